package io.paperround;

import io.paperround.internal.Require;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** How to solve. The defaults suit most uses: set a time limit and nothing else. */
public final class SolveOptions {
    private final Builder parts;

    /** Which solver runs. */
    public enum Algorithm {
        /** Searches, and proves the plan the best where the problem and the time allow. */
        AUTO,
        /** Only the proof; a problem beyond its reach is an {@link InputException}. */
        EXACT,
        /** Only the search. */
        SEARCH
    }

    private SolveOptions(Builder parts) {
        this.parts = parts;
    }

    public static SolveOptions defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The limit when neither a time nor iterations are given: 5 s up to 250 stops, 1 s more per 50, at most 120 s. */
    public static Duration defaultTimeLimit(Problem problem) {
        return Duration.ofSeconds(Math.max(5, Math.min(120, problem.stops().size() / 50)));
    }

    public Builder toBuilder() {
        return parts.copy();
    }

    public Algorithm algorithm() {
        return parts.algorithm;
    }

    public Optional<Duration> timeLimit() {
        return parts.timeLimit;
    }

    public OptionalLong iterations() {
        return parts.iterations;
    }

    public long seed() {
        return parts.seed;
    }

    public int threads() {
        return parts.threads;
    }

    public Optional<Outline> from() {
        return parts.from;
    }

    public OptionalInt maxMoves() {
        return parts.maxMoves;
    }

    public double balancePercent() {
        return parts.balancePercent;
    }

    public Consumer<Progress> onProgress() {
        return parts.onProgress;
    }

    public BooleanSupplier stopWhen() {
        return parts.stopWhen;
    }

    /** Collects the parts of {@link SolveOptions}. */
    public static final class Builder {
        private static final int MOST_THREADS = 1024;

        private Algorithm algorithm = Algorithm.AUTO;
        private Optional<Duration> timeLimit = Optional.empty();
        private OptionalLong iterations = OptionalLong.empty();
        private long seed = 1;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Optional<Outline> from = Optional.empty();
        private OptionalInt maxMoves = OptionalInt.empty();
        private double balancePercent;
        private Consumer<Progress> onProgress = progress -> {};
        private BooleanSupplier stopWhen = () -> false;

        private Builder() {}

        private Builder copy() {
            Builder copy = new Builder();
            copy.algorithm = algorithm;
            copy.timeLimit = timeLimit;
            copy.iterations = iterations;
            copy.seed = seed;
            copy.threads = threads;
            copy.from = from;
            copy.maxMoves = maxMoves;
            copy.balancePercent = balancePercent;
            copy.onProgress = onProgress;
            copy.stopWhen = stopWhen;
            return copy;
        }

        public Builder algorithm(Algorithm algorithm) {
            this.algorithm = Objects.requireNonNull(algorithm);
            return this;
        }

        /** Counted from the call to {@link Solver#solve}. Zero gives the first plan that is built. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative() || limit.toDays() > 365) {
                throw new InputException("The time limit is " + limit.toSeconds() + " s; give from 0 s to a year");
            }
            timeLimit = Optional.of(limit);
            return this;
        }

        /** Steps of the search on each thread. With no time limit, the same seed and threads give the same plan. */
        public Builder iterations(long count) {
            if (count < 0) {
                throw new InputException("The number of iterations is " + count + "; give 0 or more");
            }
            iterations = OptionalLong.of(count);
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** The default is one for each core. */
        public Builder threads(int count) {
            if (count < 1 || count > MOST_THREADS) {
                throw new InputException("The number of threads is " + count + "; give from 1 to " + MOST_THREADS);
            }
            threads = count;
            return this;
        }

        /**
         * Starts from an earlier plan, and keeps each town with its vehicle unless moving it pays. Stops and vehicles
         * that no longer exist are passed over.
         */
        public Builder from(Outline earlier) {
            from = Optional.of(earlier);
            return this;
        }

        /** At most this many towns of the earlier plan are served by another vehicle. */
        public Builder maxMoves(int towns) {
            maxMoves = OptionalInt.of(Require.atLeast(0, towns, "The most towns to move"));
            return this;
        }

        /** Pays up to this much more than the cheapest plan found to shorten the longest working day. */
        public Builder balancePercent(double percent) {
            balancePercent = Require.figure(percent, "The percentage to pay for balance");
            return this;
        }

        /** Told of better plans, one call at a time, from a solver thread. It should return quickly. */
        public Builder onProgress(Consumer<Progress> listener) {
            onProgress = Objects.requireNonNull(listener);
            return this;
        }

        /** Asked often, from several threads. Once it is true the solver returns the best plan so far. */
        public Builder stopWhen(BooleanSupplier condition) {
            stopWhen = Objects.requireNonNull(condition);
            return this;
        }

        public SolveOptions build() {
            if (maxMoves.isPresent() && from.isEmpty()) {
                throw new InputException("A limit on moves needs an earlier plan to start from; give one");
            }
            return new SolveOptions(copy());
        }
    }
}
