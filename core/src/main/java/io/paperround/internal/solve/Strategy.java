package io.paperround.internal.solve;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.SolveOptions.Algorithm;
import io.paperround.Town;
import io.paperround.internal.Bounds;
import io.paperround.internal.Candidate;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.exact.ExactSolver;
import io.paperround.internal.search.strategy.Search;
import io.paperround.internal.search.support.SearchBudget;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides which solvers run, in what order and for how long. */
public final class Strategy {
    /** Before a proof is tried: enough steps for a good plan, in case the proof is cut short. */
    private static final int OPENING_STEPS = 40;
    /** The rest is for the search, should the proof fail. */
    private static final double PROOF_SHARE = 0.7;

    private static final double BALANCE_SHARE = 0.6;
    private static final double WHOLE_TOWNS_SHARE = 0.4;
    private static final long TIMING_NANOS_PER_STOP = 25_000;

    private final Instance instance;
    private final SolveOptions options;
    private final Consumer<Candidate> onBetter;
    private @Nullable Candidate reported;

    /** The best plan, and a bound on the cost of any plan that serves as much. */
    public record Outcome(Candidate best, OptionalDouble lowerBound) {}

    private Strategy(Instance instance, SolveOptions options, Consumer<Candidate> onBetter) {
        this.instance = instance;
        this.options = options;
        this.onBetter = onBetter;
    }

    /** The time limit counts from {@code started}, a reading of {@link System#nanoTime}. */
    public static Outcome run(Instance instance, SolveOptions options, long started, Consumer<Candidate> onBetter) {
        Optional<Duration> limit =
                options.timeLimit().isPresent() || options.iterations().isPresent()
                        ? options.timeLimit()
                        : Optional.of(SolveOptions.defaultTimeLimit(instance.problem));
        SearchBudget budget = new SearchBudget(
                limit.isEmpty()
                        ? SearchBudget.ENDLESS
                        : forSearch(instance, limit.get().toNanos()) - (System.nanoTime() - started),
                options.iterations().orElse(SearchBudget.ENDLESS),
                stopSignal(options));
        return new Strategy(instance, options, onBetter).run(budget);
    }

    /** Where a start or a break must be placed, timing the finished plan takes long enough to matter. */
    private static long forSearch(Instance instance, long nanos) {
        boolean placesTimes = Arrays.stream(instance.types)
                .anyMatch(type -> type.day.hasBreaks()
                        || (type.day.flexible && !instance.problem.peaks().isEmpty()));
        return nanos - (placesTimes ? Math.min(nanos / 3, TIMING_NANOS_PER_STOP * instance.stops) : 0);
    }

    /** Once it holds it holds for good, so that no later phase starts afresh. */
    private static BooleanSupplier stopSignal(SolveOptions options) {
        Thread caller = Thread.currentThread();
        AtomicBoolean stopped = new AtomicBoolean();
        return () -> {
            if (!stopped.get() && (caller.isInterrupted() || options.stopWhen().getAsBoolean())) {
                stopped.set(true);
            }
            return stopped.get();
        };
    }

    private Outcome run(SearchBudget budget) {
        boolean provable = isProvable();
        Search search = new Search(instance, options, budget, this::report);
        boolean balances = options.balancePercent() > 0;
        SearchBudget forCost = budget.part(balances ? 1 - BALANCE_SHARE : 1);
        Outcome cheapest =
                provable ? prove(search, forCost) : new Outcome(improve(search, forCost), OptionalDouble.empty());
        Candidate best = finished(search, cheapest.best(), false);
        if (balances) {
            best = search.balance(best, options.balancePercent(), budget.part(1), options.threads(), onBetter);
            best = finished(search, best, true);
        }
        return new Outcome(best, cheapest.lowerBound());
    }

    /** Where towns may be split, it first plans them whole: that moves many stops at once, and the plan is valid too. */
    private Candidate improve(Search search, SearchBudget budget) {
        Problem problem = instance.problem;
        if (problem.townRule() == Town.Rule.IGNORED
                && options.from().isEmpty()
                && !Feature.FIXED_FIRST_STOPS.isUsedBy(problem)
                && !budget.isSpent()) {
            Problem whole =
                    problem.toBuilder().townRule(Town.Rule.SPLIT_OVERSIZED).build();
            if (whole.towns().size() <= instance.stops / 2) {
                // With all the iterations it finds just the plan that it would with whole towns.
                SearchBudget part = budget.steps(budget.iterations, WHOLE_TOWNS_SHARE);
                Search byTowns = new Search(new Instance(whole), options, part, this::report);
                search.adopt(byTowns.improve(part.part(1), options.threads()).tours());
            }
        }
        return search.improve(budget.part(1), options.threads());
    }

    /** The last plan that is reported is the one that is returned. */
    private Candidate finished(Search search, Candidate plan, boolean balanced) {
        Candidate finished = search.finish(plan, balanced);
        if (!finished.tours().equals(plan.tours())) {
            onBetter.accept(finished);
        }
        return finished;
    }

    private boolean isProvable() {
        if (options.algorithm() == Algorithm.SEARCH) {
            return false;
        }
        Optional<String> refusal = ExactSolver.refusal(instance, options);
        if (refusal.isPresent() && options.algorithm() == Algorithm.EXACT) {
            throw new InputException(
                    "The problem is beyond the exact solver: " + refusal.get() + ". Use the algorithm auto");
        }
        return refusal.isEmpty();
    }

    /** One after the other, not side by side: that keeps a run repeatable, and leaves a core to the JIT compiler. */
    private Outcome prove(Search search, SearchBudget budget) {
        boolean auto = options.algorithm() == Algorithm.AUTO;
        Candidate opening = auto ? search.open(budget.part(1 - PROOF_SHARE), OPENING_STEPS) : search.best();
        SearchBudget forProof = budget.part(auto ? PROOF_SHARE : 1);
        ExactSolver.Result result = ExactSolver.solve(instance, opening, forProof::isCutOff);
        Candidate best = result.best() == null ? opening : result.best();
        report(best);
        OptionalDouble bound = result.lowerBound();
        if (auto && (bound.isEmpty() || best.cost() - bound.getAsDouble() > Bounds.PROOF_GAP)) {
            Candidate searched = improve(search, budget.part(1));
            best = searched.isBetterThan(best) ? searched : best;
        }
        return new Outcome(best, bound);
    }

    /** From an earlier plan, one that costs more may be better because it moves less; the search knows. */
    private void report(Candidate candidate) {
        if (reported == null
                || candidate.isBetterThan(reported)
                || options.from().isPresent()) {
            reported = candidate;
            onBetter.accept(candidate);
        }
    }
}
