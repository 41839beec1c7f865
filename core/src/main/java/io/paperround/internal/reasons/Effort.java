package io.paperround.internal.reasons;

/**
 * Bounds the work on reasons, which comes after the time limit. It is counted, not timed, so that a plan always gets the
 * same reasons. The unit is one position of a route that is looked at.
 */
final class Effort {
    /** For a stop that the checker drives to. */
    static final int VISIT = 40;

    private static final long OVERDRAFT = 1_000_000;

    private long left;
    private long shareEndsAt;
    private boolean thorough = true;

    Effort(long units) {
        left = units;
    }

    void spend(long units) {
        left -= units;
    }

    /** Sets aside one of so many equal parts of what is left. Unless it is thorough, the share is for one trial only. */
    void share(int parts, boolean thoroughly) {
        thorough = thoroughly;
        shareEndsAt = left - left / parts;
    }

    long leftOfShare() {
        return left - shareEndsAt;
    }

    boolean isShareSpent() {
        return !thorough || left <= shareEndsAt;
    }

    boolean isSpent() {
        return left <= 0;
    }

    /** Estimates are cheap, and may go on for a while after the trials have ended. */
    boolean mayEstimate() {
        return left > -OVERDRAFT;
    }
}
