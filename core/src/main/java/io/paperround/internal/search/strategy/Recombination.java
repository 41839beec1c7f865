package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.construct.InitialPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.SearchFeatures;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.RoutePool;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Settles which vehicles serve which districts, or which towns are served at all, where routes are short. Steps cannot: to
 * use a small van far out and a large one nearer, dozens of routes must change at once. So it cools the plan once to gather
 * routes, and lets their {@link RouteRelaxation} choose among them.
 */
final class Recombination {
    private Recombination() {}

    static boolean suits(ParallelAnnealers parallel, PlanSnapshot start, SearchBudget budget) {
        SearchData data = parallel.data;
        StrategyParameters.Mix parameters = data.parameters.strategy().mix();
        int towns = data.towns.length;
        boolean hasChoice = start.isComplete()
                ? data.instance.types.length > 1
                        && start.unserved().isEmpty()
                        && start.tours().size() >= parameters.fewestRoutes()
                : parallel.annealers[0].plan.unservedTowns.differInWorth
                        && start.tours().size() > 1;
        return hasChoice
                && data.waysRound == null
                && SearchFeatures.DECOMPOSITION.covers(data.instance.problem)
                && !parallel.evaluator.traits.hasEarlierPlan()
                && towns <= parameters.mostTowns()
                && parallel.towns.size() - start.unserved().size()
                        <= parameters.mostTownsPerRoute() * start.tours().size()
                && parallel.steps(budget) * parallel.workers.size
                        >= (start.isComplete() ? parameters.fewestStepsPerTown() : parameters.fewestStepsToTrade())
                                * towns;
    }

    /** So high that worth comes first, and no higher, so that cost still counts. */
    private static double[] penalties(ParallelAnnealers parallel) {
        PlanSnapshot best = parallel.best();
        SearchData data = parallel.data;
        double perWorth = data.parameters.strategy().mix().routesPerWorth()
                * Math.max(1e-6, best.cost())
                / Math.max(1, best.tours().size())
                / Math.max(1, parallel.annealers[0].plan.unservedTowns.meanWorth);
        double[] penalties = new double[best.unserved().isEmpty() ? 0 : data.towns.length];
        Arrays.setAll(penalties, town -> data.instance.prize[town] + perWorth * (double) data.firstStops.worth[town]);
        return penalties;
    }

    /** The routes chosen, with the towns that they lack put in roughly; or the best plan, if that serves more. */
    static PlanSnapshot choose(
            ParallelAnnealers parallel, PlanSnapshot start, CoolingSchedule cooling, SearchBudget budget) {
        StrategyParameters.Mix parameters = parallel.data.parameters.strategy().mix();
        List<RoutePool> pools = new ArrayList<>();
        for (Annealer annealer : parallel.annealers) {
            pools.add(new RoutePool(parameters.poolBits()));
            annealer.collectIn(pools.get(pools.size() - 1));
        }
        PlanSnapshot chosen = start;
        for (int pass = 0; pass < (start.isComplete() ? 1 : parameters.passesToTrade()); pass++) {
            SearchBudget part = budget.part(parameters.share());
            CoolingSchedule schedule = pass == 0 ? cooling : cooling.noHotterThan(parameters.handoverTemperature());
            DecompositionSearch.run(parallel, chosen, schedule.endingAt(parameters.lastTemperature()), part);
            budget.count(part.iterations, 1);
            chosen = rounded(parallel, pools, budget);
        }
        Arrays.stream(parallel.annealers).forEach(annealer -> annealer.collectIn(null));
        return chosen;
    }

    private static PlanSnapshot rounded(ParallelAnnealers parallel, List<RoutePool> pools, SearchBudget budget) {
        if (budget.isCutOff()) {
            return parallel.best();
        }
        List<Tour> tours =
                new RouteRelaxation(parallel.data, RoutePool.merged(pools), penalties(parallel), budget).rounded();
        if (budget.isCutOff()) {
            return parallel.best();
        }
        PlanSnapshot rounded = new InitialPlan(parallel.annealers[0], parallel.towns).from(tours, false);
        parallel.offer(rounded);
        return rounded.missed() <= parallel.best().missed() ? rounded : parallel.best();
    }
}
