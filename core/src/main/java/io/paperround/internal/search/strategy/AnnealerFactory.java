package io.paperround.internal.search.strategy;

import io.paperround.internal.Feature;
import io.paperround.internal.Tour;
import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.construct.InitialPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.WaysRound;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.route.Replanning;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.support.WorkerPool;
import io.paperround.internal.search.town.TownPathIndex;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the annealers for one problem. Each gets a random stream of its own, in a fixed order, so a run can be repeated. */
final class AnnealerFactory {
    final SearchData data;
    final TownPathIndex pathIndex;
    final Replanning replanning;

    /** All but the hopeless ones. */
    final List<Integer> towns;

    /** What moving a town from its earlier vehicle must save, in the evaluators made from now on. */
    double movePrice;

    private final long seed;
    private final StepRate rate;
    /** Shared by the aggregated or relaxed problems, whose steps are of another sort. */
    private final StepRate derivedRate;

    private long streams;

    AnnealerFactory(
            SearchData data,
            TownPathIndex pathIndex,
            Replanning replanning,
            List<Integer> towns,
            long seed,
            StepRate rate) {
        this.data = data;
        this.pathIndex = pathIndex;
        this.replanning = replanning;
        this.towns = towns;
        this.seed = seed;
        this.rate = rate;
        derivedRate = new StepRate(data.parameters.parallel().measurement());
    }

    /** For this problem aggregated, with a stop for each town, and no earlier plan. */
    AnnealerFactory forAggregated(SearchData aggregated, WorkerPool workers) {
        TownPathIndex empty = new TownPathIndex(aggregated, workers, seed);
        return new AnnealerFactory(aggregated, empty, Replanning.none(aggregated), towns, random().next(), derivedRate);
    }

    /** For this problem with its ways round; null if it needs none. */
    @Nullable
    AnnealerFactory relaxed() {
        WaysRound ways =
                replanning.applies() ? null : WaysRound.of(data, towns, evaluator(RouteEvaluator.ANY_DAY)::fitsAlone);
        return ways == null
                ? null
                : new AnnealerFactory(data.relaxed(ways), pathIndex, replanning, towns, random().next(), derivedRate);
    }

    /** By the legs of a plan. From an earlier plan it is mild, so that towns do not wander from their vehicles. */
    CoolingSchedule cooling(PlanSnapshot plan) {
        // Windows leave a stop few places, so that each change costs more.
        boolean isStiff = !data.hasTowns && Feature.TIME_WINDOWS.isUsedBy(data.instance.problem);
        CoolingSchedule usual = CoolingSchedule.toSuit(plan, data)
                .times(isStiff ? data.parameters.anneal().cooling().heatWithWindows() : 1);
        return replanning.applies() ? usual.noHotterThan(Math.max(movePrice / usual.leg(), 2 * usual.last())) : usual;
    }

    RouteEvaluator evaluator(double longestDay) {
        return new RouteEvaluator(data, replanning, movePrice, longestDay);
    }

    Annealer annealer(double longestDay) {
        return new Annealer(data, pathIndex, evaluator(longestDay), random());
    }

    /** A valid plan with the valid part of some tours. */
    PlanSnapshot repaired(List<Tour> tours, double longestDay) {
        return new InitialPlan(annealer(longestDay), towns).from(tours, false);
    }

    ParallelAnnealers parallel(
            WorkerPool workers, double longestDay, PlanSnapshot start, Consumer<PlanSnapshot> onBetter) {
        Annealer[] annealers = new Annealer[workers.size];
        long firstStream = streams;
        streams += workers.size;
        // Each thread makes its own, so that no two write to neighbouring memory.
        workers.together(thread -> annealers[thread] =
                new Annealer(data, pathIndex, evaluator(longestDay), new SeededRandom(seed, firstStream + thread)));
        return new ParallelAnnealers(workers, annealers, random(), towns, rate, start, onBetter);
    }

    private SeededRandom random() {
        return new SeededRandom(seed, streams++);
    }
}
