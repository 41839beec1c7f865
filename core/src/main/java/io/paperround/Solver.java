package io.paperround;

import io.paperround.internal.Candidate;
import io.paperround.internal.FeatureSupport;
import io.paperround.internal.Instance;
import io.paperround.internal.LazyProgress;
import io.paperround.internal.Preprocessing;
import io.paperround.internal.reasons.Explanation;
import io.paperround.internal.search.data.SearchFeatures;
import io.paperround.internal.solve.Strategy;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;

/** Plans routes. Calls share no state, so several may run at once. */
public final class Solver {
    private Solver() {}

    public static Plan solve(Problem problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /**
     * The best plan found within the limits. Stops that cannot be served are listed in it with their reasons. An
     * interrupt ends the run early, with the best plan so far and the thread's flag still set.
     *
     * @throws InputException if the options do not suit the problem
     */
    public static Plan solve(Problem problem, SolveOptions options) {
        return solve(problem, options, SearchFeatures.SEARCH);
    }

    /** The search builds the first plan for every algorithm, so what it lacks cannot be planned at all. */
    static Plan solve(Problem problem, SolveOptions options, FeatureSupport search) {
        long started = System.nanoTime();
        Optional<String> unsupported = search.unsupported(problem, options);
        if (unsupported.isPresent()) {
            throw new InputException(
                    "The solver cannot plan a problem that has " + unsupported.get() + ". Remove that");
        }
        FirstStopsCheck.onSolving(problem);
        Preprocessing preprocessed = new Preprocessing(problem, options.from().isPresent());
        Instance instance = preprocessed.instance;
        SolveOptions restated = options.from()
                .map(earlier ->
                        options.toBuilder().from(preprocessed.restated(earlier)).build())
                .orElse(options);
        Strategy.Outcome outcome = Strategy.run(instance, restated, started, best -> {
            if (!best.firstStopsLeftOut(instance).isEmpty()) {
                return;
            }
            BitSet unserved = new BitSet();
            unserved.set(0, instance.stops);
            best.tours().forEach(tour -> Arrays.stream(tour.stops).forEach(unserved::clear));
            long required = unserved.stream()
                    .filter(stop -> instance.problem.stops().get(stop).prize().isEmpty())
                    .count();
            Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
            options.onProgress()
                    .accept(new LazyProgress(
                            elapsed,
                            best.cost(),
                            best.tours().size(),
                            unserved.cardinality(),
                            (int) required,
                            () -> Explanation.under(checked(problem, preprocessed, best), options)));
        });
        Set<String> leftOut = outcome.best().firstStopsLeftOut(instance);
        if (!leftOut.isEmpty()) {
            throw FirstStopsCheck.refusal(problem, leftOut);
        }
        Plan plan = Explanation.under(checked(problem, preprocessed, outcome.best()), options);
        return outcome.lowerBound().isPresent()
                ? plan.withLowerBound(outcome.lowerBound().getAsDouble())
                : plan;
    }

    private static Plan checked(Problem problem, Preprocessing preprocessed, Candidate candidate) {
        Verdict verdict = PlanChecker.check(problem, preprocessed.outline(candidate.tours()));
        if (!verdict.isValid()) {
            throw new IllegalStateException("The solver made a plan that breaks a rule: "
                    + verdict.violations().get(0).message());
        }
        return verdict.plan();
    }
}
