package io.paperround.internal.search.strategy;

import static io.paperround.internal.search.route.RouteEvaluator.ANY_DAY;

import io.paperround.internal.Tour;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.SearchFeatures;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plans many towns first as their {@link AggregatedProblem}, on which the search takes some fifteen times as many steps. */
final class AggregatedSearch {
    private static final int STEPS_PER_STEP = 15;

    private final StrategyParameters.Aggregation parameters;
    private final AnnealerFactory factory;
    private final ParallelAnnealers parallel;
    private final SearchBudget budget;
    private double margin;
    private List<Tour> tours;
    private PlanSnapshot real;

    AggregatedSearch(AnnealerFactory factory, ParallelAnnealers parallel, SearchBudget budget) {
        parameters = parallel.data.parameters.strategy().aggregation();
        this.factory = factory;
        this.parallel = parallel;
        this.budget = budget;
        margin = 1 + parameters.marginStep() / 2;
        real = parallel.best();
        tours = AggregatedProblem.shrink(real.tours(), parallel.data);
    }

    /** With few towns for the time, the real search does as well. */
    static boolean suits(ParallelAnnealers parallel, SearchBudget budget) {
        int towns = parallel.data.towns.length;
        StrategyParameters.Aggregation parameters =
                parallel.data.parameters.strategy().aggregation();
        return parallel.data.hasTowns
                && towns <= Math.min(parameters.mostTowns(), parallel.steps(budget))
                && SearchFeatures.AGGREGATION.covers(parallel.data.instance.problem)
                && !parallel.evaluator.traits.hasEarlierPlan()
                && (DecompositionSearch.suits(parallel, budget)
                        || (AggregatedProblem.isTight(parallel.data) && towns >= parameters.fewestTightTowns()));
    }

    /** Of a cycle. */
    static double share(SearchData data) {
        StrategyParameters.Aggregation parameters = data.parameters.strategy().aggregation();
        return AggregatedProblem.isTight(data) ? parameters.tightShare() : parameters.share();
    }

    /** A real plan for the real search to go on from. Its towns' orders have yet to settle, so it may not be the best. */
    PlanSnapshot run() {
        PlanSnapshot best = cool(Double.POSITIVE_INFINITY, parameters.mainShare());
        for (int left = parameters.retries(); left > 0 && !routesHold(); left--) {
            margin += parameters.marginStep();
            cool(parameters.retryTemperature(), 1.0 / left);
            best = real.isBetterThan(best) ? real : best;
        }
        return best;
    }

    private PlanSnapshot cool(double hottest, double share) {
        if (budget.isCutOff()) {
            return real;
        }
        AggregatedProblem aggregated = new AggregatedProblem(parallel.data, factory.pathIndex, real, margin);
        if (budget.isCutOff()) {
            return real;
        }
        AnnealerFactory aggregatedFactory = factory.forAggregated(aggregated.data, parallel.workers);
        PlanSnapshot start = aggregatedFactory.repaired(tours, ANY_DAY);
        ParallelAnnealers annealers = aggregatedFactory.parallel(parallel.workers, ANY_DAY, start, better -> {});
        CoolingSchedule usual = factory.cooling(real);
        CoolingSchedule cooling = AggregatedProblem.isTight(parallel.data)
                ? usual.times(parameters.tightHeat())
                : usual.endingAt(parameters.lastTemperature());
        SearchBudget part = budget.part(share);
        Improvement.run(annealers, start, cooling.noHotterThan(hottest), part.times(STEPS_PER_STEP));
        budget.count(part.iterations, 1);
        tours = annealers.best().tours();
        real = factory.repaired(aggregated.expand(tours, real), ANY_DAY);
        parallel.offer(real);
        return real;
    }

    private boolean routesHold() {
        List<Tour> kept = AggregatedProblem.shrink(real.tours(), parallel.data);
        return kept.size() == tours.size()
                && IntStream.range(0, kept.size()).allMatch(i -> Arrays.equals(kept.get(i).stops, tours.get(i).stops));
    }
}
