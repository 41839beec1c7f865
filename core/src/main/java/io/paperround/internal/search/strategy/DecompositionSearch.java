package io.paperround.internal.search.strategy;

import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.parallel.Epochs;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.support.AnnealParameters;
import io.paperround.internal.search.support.SearchBudget;

/** For large problems: one plan, cooled once, in many {@link Epochs}. */
final class DecompositionSearch {
    private DecompositionSearch() {}

    static boolean suits(ParallelAnnealers parallel, SearchBudget budget) {
        double most = parallel.data.parameters.strategy().singlePlan().mostStepsPerTownSquared();
        double stepsPerTownSquared = parallel.steps(budget) / Math.pow(parallel.data.towns.length, 2);
        // Routes that are named in an earlier plan cannot be exchanged between plans.
        // Only a population may pass through ways round.
        return parallel.evaluator.traits.hasEarlierPlan()
                || (parallel.data.waysRound == null
                        && stepsPerTownSquared
                                < (Epochs.divides(parallel, parallel.best()) ? most : most / 5)
                                        / (parallel.data.hasTowns ? 4 : 1));
    }

    static void run(ParallelAnnealers parallel, PlanSnapshot start, CoolingSchedule cooling, SearchBudget budget) {
        Epochs epochs = new Epochs(
                parallel,
                cooling,
                budget,
                parallel.data.parameters.strategy().singlePlan().fewestEpochs());
        PlanSnapshot current = start;
        while (!budget.isSpent()) {
            AnnealParameters.Unserved unserved =
                    parallel.data.parameters.anneal().unserved();
            double mayLoseUntil = unserved.areFew(current.unserved().size(), parallel.towns.size())
                    ? unserved.packingShare()
                    : unserved.tradingShare();
            if (!budget.isBefore(mayLoseUntil)
                    && current.missed() > parallel.best().missed()) {
                current = parallel.best();
            }
            current = epochs.next(current, true);
        }
    }
}
