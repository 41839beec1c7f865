package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.construct.InitialPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.VehiclePool;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Serves the last few towns of a tight problem, with little regard to cost. Two methods take turns, in ever longer tries:
 * leaving out the towns that are easiest to place, and overloading vehicles at a rising price.
 */
final class Packing {
    private final StrategyParameters.Pack parameters;
    private final ParallelAnnealers parallel;
    private final CoolingSchedule cooling;
    private final SearchBudget budget;

    Packing(ParallelAnnealers parallel, CoolingSchedule cooling, SearchBudget budget) {
        parameters = parallel.data.parameters.strategy().pack();
        this.parallel = parallel;
        // Heat would move towns from their earlier vehicles for nothing.
        this.cooling = cooling.heldAt(
                parallel.evaluator.traits.hasEarlierPlan() ? cooling.initial() : parameters.temperature());
        this.budget = budget;
    }

    /** A plan that serves more than the given one; or that plan itself. */
    PlanSnapshot pack(PlanSnapshot start) {
        long required = start.unserved().stream()
                .filter(town -> parallel.data.firstStops.worth[town] > 0)
                .count();
        if (required == 0
                || !parallel.data.parameters.anneal().unserved().areFew((int) required, parallel.towns.size())
                || isTooSmall(parallel.data, parallel.evaluator, parallel.towns, start)) {
            return start;
        }
        PlanSnapshot fullest = start;
        PlanSnapshot[] ends = new PlanSnapshot[parallel.workers.size];
        SearchBudget part = budget.part(parameters.share());
        double steps = parameters.firstSteps();
        for (int turn = 0; !fullest.isComplete() && !part.isSpent(); turn++) {
            int method = turn;
            PlanSnapshot from = fullest;
            long count = Math.min((long) steps, part.stepsIn(1 - part.spent()));
            parallel.workers.together(thread ->
                    ends[thread] = tryFrom(from, parallel.annealers[thread], (method + thread) % 2 == 0, part, count));
            part.count(count, 1);
            budget.count(count, 1);
            for (PlanSnapshot end : ends) {
                parallel.offer(end);
                fullest = end.missed() < fullest.missed() ? end : fullest;
            }
            steps *= parameters.growth();
        }
        return fullest;
    }

    /** Whether every vehicle is out, and together they cannot hold the load. */
    static boolean isTooSmall(SearchData data, RouteEvaluator evaluator, List<Integer> towns, PlanSnapshot plan) {
        int[] required = towns.stream()
                .filter(town -> data.firstStops.worth[town] > 0)
                .flatMapToInt(town -> Arrays.stream(data.towns[town]))
                .toArray();
        return Arrays.stream(VehiclePool.idleBeside(plan.tours(), data.instance.types))
                        .allMatch(idle -> idle == 0)
                && !evaluator.couldServe(plan.tours(), List.of(new Tour(0, Tour.ANY, required)));
    }

    private PlanSnapshot tryFrom(
            PlanSnapshot from, Annealer annealer, boolean overloads, SearchBudget part, long steps) {
        PlanSnapshot forced = overloads ? new InitialPlan(annealer, parallel.towns).from(from.tours(), true) : from;
        boolean isForced = forced.missed() < from.missed();
        annealer.load(Subproblem.whole(isForced ? forced : from, parallel.data), isForced);
        annealer.pack(cooling, part, steps);
        return Objects.requireNonNullElse(annealer.best(), from);
    }
}
