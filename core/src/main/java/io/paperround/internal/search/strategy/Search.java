package io.paperround.internal.search.strategy;

import static io.paperround.internal.search.route.RouteEvaluator.ANY_DAY;

import io.paperround.SolveOptions;
import io.paperround.internal.Candidate;
import io.paperround.internal.Feature;
import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.construct.InitialPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.Replanning;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.support.WorkerPool;
import io.paperround.internal.search.town.TownPathIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The search from end to end: prepare its data, build a first plan, improve it. {@code docs/search.md} explains it. */
public final class Search {
    /** A first plan may take this long even when no time is left, which is enough for some hundreds of stops. */
    private static final long GRACE_NANOS = 200_000_000;

    private final SearchData data;

    private final AnnealerFactory factory;
    private final Consumer<Candidate> onBetter;

    /** The worth and the prizes of the towns that are proven unservable. */
    private long hopeless;

    private double hopelessPrizes;

    private final PlanSnapshot first;

    private PlanSnapshot best;

    /** Builds the first plan. There must always be one, so a budget that runs out only hurries it. */
    public Search(Instance instance, SolveOptions options, SearchBudget budget, Consumer<Candidate> onBetter) {
        this(instance, options, afterGrace(budget), onBetter);
    }

    Search(Instance instance, SolveOptions options, BooleanSupplier hurried, Consumer<Candidate> onBetter) {
        this.onBetter = onBetter;
        data = new SearchData(instance, hurried);

        List<Integer> towns = new ArrayList<>();
        try (WorkerPool workers = new WorkerPool(data.hasTowns ? options.threads() : 1)) {
            TownPathIndex pathIndex = new TownPathIndex(data, workers, options.seed());
            listServable(towns);
            StepRate rate = new StepRate(data.parameters.parallel().measurement());
            factory = new AnnealerFactory(data, pathIndex, Replanning.of(data, options), towns, options.seed(), rate);
        }
        // Until costs are known no town is worth moving, but one that no longer fits its vehicle still may.
        factory.movePrice =
                data.legs.missingLeg / 8 * Arrays.stream(data.rate).min().orElse(1);
        Annealer builder = factory.annealer(ANY_DAY);
        PlanSnapshot start = new InitialPlan(builder, towns).fresh();
        factory.movePrice = data.parameters.strategy().phases().movePrice()
                * start.cost()
                / Math.max(1, towns.size() - start.unserved().size());
        first = start.scored(start.cost() + factory.movePrice * builder.plan.moved);
        best = first;

        onBetter.accept(best());
    }

    private static BooleanSupplier afterGrace(SearchBudget budget) {
        long begun = System.nanoTime();
        return () -> budget.isCutOff() && System.nanoTime() - begun > GRACE_NANOS;
    }

    /** Lists the towns that are worth trying, and sums up the others. */
    private void listServable(List<Integer> towns) {
        boolean[] unservable = InfeasibilityProofs.hopeless(data.instance, data::isHurried);
        double[] inGroup = data.links.summed(town -> unservable[town] ? 1 : 0);
        for (int town = 0; town < unservable.length; town++) {
            if (inGroup[town] > 0) {
                hopeless += data.firstStops.worth[town];
                hopelessPrizes += data.instance.prize[town];
            } else {
                towns.add(town);
            }
        }
    }

    public Candidate best() {
        return candidate(best);
    }

    private Candidate candidate(PlanSnapshot plan) {
        return new Candidate(plan.tours(), plan.missed() + hopeless, plan.cost() + hopelessPrizes);
    }

    /**
     * The plan without the optional towns that do not pay, and with its ties in cost settled. One that starts from an
     * earlier plan keeps the order that its drivers know.
     *
     * @param balanced whether its longest day may grow no longer
     */
    public Candidate finish(Candidate plan, boolean balanced) {
        if (plan.tours().isEmpty()) {
            return plan;
        }
        // Any limit on the day has routes timed just as the checker times them, which takes too long on a large plan.
        boolean timesAll =
                data.instance.stops <= data.parameters.strategy().ties().mostStopsTimed();
        double longestDay =
                balanced ? MakespanBisection.longestDay(plan.tours(), factory) : timesAll ? Double.MAX_VALUE : ANY_DAY;
        Annealer annealer = Feature.PRIZES.isUsedBy(data.instance.problem) ? factory.annealer(longestDay) : null;
        WorkingPlan working = annealer == null ? new WorkingPlan(data, factory.evaluator(longestDay)) : annealer.plan;
        working.load(Subproblem.whole(plan.tours(), List.of(), data));
        double before = working.snapshot().cost();
        if (annealer != null) {
            new PrizePruning(annealer).run();
        }
        PlanSnapshot settled = factory.replanning.applies() ? working.snapshot() : new TieBreaks(working).settle();
        return new Candidate(settled.tours(), plan.missed(), plan.cost() + settled.cost() - before);
    }

    /** Takes up a plan that was found by other means, if it is better. Its tours keep this problem's rules. */
    public void adopt(List<Tour> tours) {
        offer(factory.repaired(tours, ANY_DAY));
    }

    /** A few quick steps on one thread, which repair the worst of the first plan. */
    public Candidate open(SearchBudget budget, long steps) {
        Annealer annealer = factory.annealer(ANY_DAY);
        annealer.load(Subproblem.whole(best, data), false);
        CoolingSchedule cooling = factory.cooling(best);
        annealer.anneal(cooling.noHotterThan(cooling.last()), budget.steps(steps, 1), steps, 1);
        offer(annealer.best());
        return best();
    }

    /** Spends a budget on bettering the best plan so far. */
    public Candidate improve(SearchBudget budget, int threads) {
        if (factory.towns.isEmpty() || budget.isSpent()) {
            return best();
        }
        try (WorkerPool workers = new WorkerPool(threads)) {
            RouteEvaluator evaluator = factory.evaluator(ANY_DAY);
            Cycles cycles = new Cycles(
                    data.parameters.strategy().lengths(),
                    budget,
                    ParallelAnnealers.assumedPerSecond(data, evaluator),
                    !best.isComplete() && !Packing.isTooSmall(data, evaluator, factory.towns, best));
            AnnealerFactory relaxed = factory.relaxed();
            boolean mayGain = true;
            while (mayGain && cycles.hasNext()) {
                mayGain = new Cycle(factory, workers, cycles.next(), this::offer).run(best, relaxed);
            }
        }
        if (factory.replanning.applies()) {
            PlanSnapshot restored = new OrderRestoration(factory.annealer(ANY_DAY).plan, first).restore(best);
            best = first.isBetterThan(restored) ? first : restored;
        }
        return best();
    }

    /** Spends a budget on shortening a plan's longest day, at a cost of up to so many percent more. */
    public Candidate balance(
            Candidate cheapest, double percent, SearchBudget budget, int threads, Consumer<Candidate> onShorter) {
        if (budget.isCutOff()) {
            return cheapest;
        }
        try (WorkerPool workers = new WorkerPool(threads)) {
            MakespanBisection balance = new MakespanBisection(
                    factory, workers, factory.cooling(best), cheapest.cost() * (1 + percent / 100) - hopelessPrizes);
            PlanSnapshot start = factory.repaired(cheapest.tours(), ANY_DAY);
            best = balance.shorten(start, budget, shorter -> onShorter.accept(candidate(shorter)));
        }
        return best();
    }

    private void offer(@Nullable PlanSnapshot valid) {
        if (valid != null && valid.isBetterThan(best)) {
            best = valid;
            onBetter.accept(best());
        }
    }
}
