package io.paperround.internal.search.strategy;

import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.support.SearchBudget;

/** Spends a budget on cooling a plan, by the methods that suit it. */
final class Improvement {
    private Improvement() {}

    /** The annealers' best plan is the result. False if there is no point in giving it more time. */
    static boolean run(ParallelAnnealers parallel, PlanSnapshot from, CoolingSchedule hottest, SearchBudget budget) {
        SearchData data = parallel.data;
        // A step on towns also reorders their stops, so it does the work of several.
        CoolingSchedule cooling = hottest.withStepsPerTown(
                parallel.steps(budget) * parallel.workers.size * (data.hasTowns ? 5 : 1) / data.towns.length);
        for (Annealer annealer : parallel.annealers) {
            annealer.startOverloadPrice(cooling);
        }
        PlanSnapshot start = new Packing(parallel, cooling, budget).pack(from);
        start = new FleetMinimisation(parallel, cooling, budget).minimise(start);
        if (Recombination.suits(parallel, start, budget)) {
            start = Recombination.choose(parallel, start, cooling, budget);
            cooling = cooling.noHotterThan(data.parameters.strategy().mix().handoverTemperature());
        }
        SearchBudget rest = budget.part(1);
        if (DecompositionSearch.suits(parallel, rest)) {
            DecompositionSearch.run(parallel, start, cooling, rest);
            return true;
        }
        return new PopulationSearch(parallel, start, cooling, rest).run();
    }
}
