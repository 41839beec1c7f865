package io.paperround.internal;

import io.paperround.SolveOptions;
import io.paperround.internal.search.Budget;
import io.paperround.internal.search.Search;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Decides which solvers run. */
public final class Strategy {
    /** The best plan, and a bound on the cost of any plan that serves as much. */
    public record Outcome(Candidate best, OptionalDouble lowerBound) {}

    private Strategy() {}

    public static Outcome run(Instance instance, SolveOptions options, long started, Consumer<Candidate> onBetter) {
        long nanos = options.timeLimit()
                .map(Duration::toNanos)
                .orElse(options.iterations().isPresent() ? Budget.ENDLESS : SolveOptions.defaultTimeLimit(instance.problem).toNanos());
        Budget budget = new Budget(nanos == Budget.ENDLESS ? nanos : nanos - (System.nanoTime() - started), options.iterations().orElse(Budget.ENDLESS), options.stopWhen());
        Search search = new Search(instance, options, onBetter);
        return new Outcome(search.improve(budget.part(1), options.threads()), OptionalDouble.empty());
    }
}
