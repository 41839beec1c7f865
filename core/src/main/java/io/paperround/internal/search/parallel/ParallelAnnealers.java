package io.paperround.internal.search.parallel;

import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.ParallelParameters;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.support.WorkerPool;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The threads' annealers under one set of rules, and the best valid plan that they have found. */
public final class ParallelAnnealers {
    public final SearchData data;

    /** All but the hopeless ones. */
    public final List<Integer> towns;

    /** The first thread's, to ask between epochs. */
    public final RouteEvaluator evaluator;

    public final WorkerPool workers;
    public final Annealer[] annealers;
    public final SeededRandom random;

    private final Consumer<PlanSnapshot> onBetter;
    private final StepRate rate;
    private final double assumedPerSecond;
    private PlanSnapshot best;

    public ParallelAnnealers(
            WorkerPool workers,
            Annealer[] annealers,
            SeededRandom random,
            List<Integer> towns,
            StepRate rate,
            PlanSnapshot start,
            Consumer<PlanSnapshot> onBetter) {
        this.workers = workers;
        this.towns = towns;
        this.annealers = annealers;
        this.random = random;
        this.onBetter = onBetter;
        data = annealers[0].plan.data;
        evaluator = annealers[0].plan.evaluator;
        best = start;
        this.rate = rate;
        assumedPerSecond = assumedPerSecond(data, evaluator);
        annealers[0].reportTo(rate);
    }

    public PlanSnapshot best() {
        return best;
    }

    /** Called between epochs only, and in the threads' order, so that a run can be repeated. */
    public void offer(@Nullable PlanSnapshot valid) {
        if (valid != null && valid.isBetterThan(best)) {
            best = valid;
            onBetter.accept(valid);
        }
    }

    /** Roughly how many steps each thread gets from a budget. Method, temperature and epochs rest on it, not the end. */
    public double steps(SearchBudget budget) {
        return budget.expectedSteps(budget.isByTimeAlone() ? rate.perSecond(assumedPerSecond) : assumedPerSecond);
    }

    /** The same on every machine, for a run that must be repeatable and for one that has yet to measure. */
    public static double assumedPerSecond(SearchData data, RouteEvaluator evaluator) {
        ParallelParameters.Speed speed = data.parameters.parallel().speed();
        double perSecond = data.hasTowns ? speed.onTowns() : speed.onStops();
        perSecond /= evaluator.traits.needsSchedule() ? speed.scheduleSlowdown() : 1;
        perSecond /= evaluator.traits.hasReturns() ? speed.returnsSlowdown() : 1;
        perSecond /= evaluator.traits.pricesInsertions() ? speed.pricingSlowdown() : 1;
        return perSecond;
    }
}
