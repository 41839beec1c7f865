package io.paperround.internal.search.strategy;

import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.construct.InitialPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * For problems small enough to be cooled many times. Several plans are cooled apart; then, generation after generation,
 * each takes some routes from another, is repaired, and keeps the change if it is better. Once they are alike, all begins anew.
 */
final class PopulationSearch {
    private static final int TOWN_STEP_WEIGHT = 15;

    private final StrategyParameters.Population parameters;
    private final StrategyParameters.Offspring offspring;
    private final ParallelAnnealers parallel;
    private final SearchData data;
    private final CoolingSchedule cooling;
    private final SearchBudget budget;
    private final int threads;
    private final PlanSnapshot start;
    private final List<Integer> towns;
    private final RouteExchangeCrossover[] crossovers;
    /** Towns are few and each step on them takes long, so they get this many times fewer. */
    private final int weight;

    PopulationSearch(ParallelAnnealers parallel, PlanSnapshot start, CoolingSchedule cooling, SearchBudget budget) {
        this.parallel = parallel;
        this.cooling = cooling;
        this.budget = budget;
        data = parallel.data;
        parameters = data.parameters.strategy().population();
        offspring = data.parameters.strategy().offspring();
        threads = parallel.workers.size;
        this.start = start;
        towns = parallel.towns;
        crossovers = new RouteExchangeCrossover[threads];
        Arrays.setAll(crossovers, thread -> new RouteExchangeCrossover(data, parallel.annealers[thread].random));
        weight = data.hasTowns ? TOWN_STEP_WEIGHT : 1;
    }

    /** False if it ended early, since fresh populations find nothing better. */
    boolean run() {
        int fruitless = 0;
        boolean isFirst = true;
        while (fruitless < parameters.fruitlessRestarts() && !budget.isSpent()) {
            PlanSnapshot before = parallel.best();
            PlanSnapshot[] plans = initialPlans();
            if (isFirst && Arrays.stream(plans).allMatch(before::isBetterThan)) {
                // What an earlier cycle found must not be lost to the mix.
                plans[plans.length - 1] = before;
            }
            isFirst = false;
            for (int idle = 0; idle < parameters.patience() && !budget.isSpent(); ) {
                idle = generation(plans) ? 0 : idle + 1;
            }
            fruitless = parallel.best().isBetterThan(before) ? 0 : fruitless + 1;
        }
        return fruitless < parameters.fruitlessRestarts();
    }

    private PlanSnapshot[] initialPlans() {
        double affordable = parameters.initialShare() * parallel.steps(budget);
        double wanted = parameters.initialStepsPerTown() * towns.size() / weight;
        int each = (int) Math.max(
                Math.ceil(parameters.fewestPlans() / threads),
                Math.min(parameters.mostPlans() / (double) threads, affordable / wanted));
        long steps = (long) Math.max(1, Math.min(wanted, affordable / each));
        PlanSnapshot[] plans = new PlanSnapshot[each * threads];
        Arrays.fill(plans, start);
        for (int turn = 0; turn < each && !budget.isCutOff(); turn++) {
            int first = turn * threads;
            parallel.workers.together(thread -> {
                Annealer annealer = parallel.annealers[thread];

                PlanSnapshot from = data.waysRound == null ? start : forced(annealer);
                annealer.load(Subproblem.whole(from, data), from.isComplete() || from.missed() < start.missed());
                plans[first + thread] = cool(
                        annealer,
                        cooling,
                        budget.steps(steps, parameters.initialShare() * parameters.overrun() / each),
                        start);
            });
            budget.count(steps, 1);
            Arrays.stream(plans, first, first + threads).forEach(parallel::offer);
        }
        return plans;
    }

    /** The start with its unserved towns forced in, at a penalty. */
    private PlanSnapshot forced(Annealer annealer) {
        return start.isComplete() ? start : new InitialPlan(annealer, towns).from(start.tours(), true);
    }

    /** Gives each plan one child, and tells whether any was better than its parent. */
    private boolean generation(PlanSnapshot[] plans) {
        PlanSnapshot[] children = new PlanSnapshot[plans.length];
        int offset = 1 + parallel.random.below(plans.length - 1);
        long steps = Math.min(
                Math.min(offspring.mostSteps(), offspring.stepsPerTown() * towns.size()) / weight + 1,
                budget.stepsIn(1.0 / plans.length));
        CoolingSchedule mild = cooling.noHotterThan(offspring.temperature());
        parallel.workers.together(thread -> {
            for (int i = thread; i < plans.length; i += threads) {
                children[i] = budget.isCutOff()
                        ? plans[i]
                        : child(thread, plans[i], plans[(i + offset) % plans.length], mild, steps);
            }
        });
        budget.count(steps, plans.length / threads);
        boolean improved = false;
        for (int i = 0; i < plans.length; i++) {
            if (children[i].isBetterThan(plans[i])) {
                plans[i] = children[i];
                parallel.offer(plans[i]);
                improved = true;
            }
        }
        return improved;
    }

    private PlanSnapshot child(
            int thread, PlanSnapshot recipient, PlanSnapshot donor, CoolingSchedule mild, long steps) {
        Annealer annealer = parallel.annealers[thread];
        boolean complete = recipient.isComplete();
        PlanSnapshot crossed =
                new InitialPlan(annealer, towns).from(crossovers[thread].cross(recipient, donor), complete);
        if (!crossed.isComplete() && annealer.plan.overloadedRoutes > 0) {
            return recipient;
        }
        annealer.load(Subproblem.whole(crossed, data), crossed.isComplete());
        annealer.seeds.focusOn(crossovers[thread].disturbed);
        return cool(annealer, mild, budget.steps(steps, offspring.mostShare()), recipient);
    }

    private PlanSnapshot cool(Annealer annealer, CoolingSchedule schedule, SearchBudget part, PlanSnapshot fallback) {
        annealer.anneal(schedule, part, part.iterations, 1);
        annealer.repairOverload(budget);
        return Objects.requireNonNullElse(annealer.best(), fallback);
    }
}
