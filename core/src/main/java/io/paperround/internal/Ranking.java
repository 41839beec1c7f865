package io.paperround.internal;

/** Which of two plans is better: more priority served, then more required stops served, then lower cost. */
public final class Ranking {
    /** A smaller saving is rounding. */
    public static final double LEAST_SAVING = 1e-7;

    private Ranking() {}

    /** Each plan is given by the {@link Instance#worth} of the towns it misses, and by its cost. */
    public static boolean prefers(long missed, double cost, long otherMissed, double otherCost) {
        return missed == otherMissed ? cost < otherCost - LEAST_SAVING : missed < otherMissed;
    }
}
