package io.paperround.internal.search.strategy;

import static io.paperround.internal.search.route.RouteEvaluator.ANY_DAY;

import io.paperround.internal.Feature;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import io.paperround.internal.search.support.WorkerPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of the {@link Cycles}: an easier problem first where that helps, and then one cooling of the real one. */
final class Cycle {
    private final StrategyParameters parameters;
    private final AnnealerFactory factory;
    private final WorkerPool workers;
    private final SearchBudget budget;
    private final Consumer<PlanSnapshot> onBetter;

    Cycle(AnnealerFactory factory, WorkerPool workers, SearchBudget budget, Consumer<PlanSnapshot> onBetter) {
        parameters = factory.data.parameters.strategy();
        this.factory = factory;
        this.workers = workers;
        this.budget = budget;
        this.onBetter = onBetter;
    }

    /**
     * False if more cycles are pointless.
     *
     * @param relaxed the problem with its ways round, if it has any
     */
    boolean run(PlanSnapshot best, @Nullable AnnealerFactory relaxed) {
        // Annealers remember things about the paths through towns, so those are refined before there are any.
        boolean hasWindows = Feature.TIME_WINDOWS.isUsedBy(factory.data.instance.problem);
        StrategyParameters.Phases phases = parameters.phases();
        factory.pathIndex.refine(
                workers,
                budget.steps(
                        budget.iterations, hasWindows ? phases.pathTableShareWithWindows() : phases.pathTableShare()));
        ParallelAnnealers parallel = factory.parallel(workers, ANY_DAY, best, onBetter);
        if (relaxed != null) {
            relax(relaxed, parallel);
        }
        if (!AggregatedSearch.suits(parallel, budget)) {
            return Improvement.run(parallel, parallel.best(), factory.cooling(parallel.best()), budget.part(1));
        }
        StrategyParameters.Aggregation aggregation = parameters.aggregation();
        SearchBudget part = budget.part(AggregatedSearch.share(parallel.data));
        PlanSnapshot start = new AggregatedSearch(factory, parallel, part).run();
        budget.count(part.iterations, 1);
        // Mild, so as not to undo what aggregation found.
        CoolingSchedule mild = factory.cooling(start)
                .noHotterThan(aggregation.handoverTemperature())
                .endingAt(aggregation.lastTemperature());
        return Improvement.run(parallel, start, mild, budget.part(1));
    }

    /** A relaxed plan that takes no way round is a real plan, at the same cost. */
    private void relax(AnnealerFactory relaxed, ParallelAnnealers real) {
        SearchBudget part = budget.part(parameters.phases().relaxedShare());
        PlanSnapshot start = relaxed.repaired(real.best().tours(), ANY_DAY);
        Improvement.run(relaxed.parallel(workers, ANY_DAY, start, real::offer), start, relaxed.cooling(start), part);
        budget.count(part.iterations, 1);
    }
}
