package io.paperround.internal.exact;

import java.util.function.BooleanSupplier;

/** Counts work in steps of a few nanoseconds, so that a hopeless proof ends at the same point on every machine. */
final class WorkLimit {
    static final long MOST_STEPS = 4_000_000_000L;

    private static final long STEPS_BETWEEN_POLLS = 50_000;

    private final BooleanSupplier stop;
    private long steps;
    private long mostSteps = MOST_STEPS;
    private long nextPoll;

    /** Unwinds the solver. Bounds only ever change from one valid value to another, so they survive it. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    WorkLimit(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Lowers the allowance to so many steps from now, if more is left. */
    void allow(long more) {
        mostSteps = Math.min(mostSteps, steps + more);
        nextPoll = Math.min(nextPoll, mostSteps);
    }

    void spend(long more) {
        steps += more;
        if (steps >= nextPoll) {
            nextPoll = Math.min(mostSteps, steps + STEPS_BETWEEN_POLLS);
            if (steps > mostSteps || stop.getAsBoolean()) {
                throw new Spent();
            }
        }
    }

    /** The bytes that the tables may take, and again the bytes that the work on one route may take. */
    static long memoryShare() {
        return Math.min(200L << 20, Runtime.getRuntime().maxMemory() / 5);
    }
}
