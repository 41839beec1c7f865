package io.paperround.cli;

import io.paperround.Plan;

/** The exit statuses, which scripts rely on. */
final class Exit {
    static final int DONE = 0;
    /** Required stops are unserved, or a rule is broken. */
    static final int INCOMPLETE = 1;

    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private Exit() {}

    static int of(Plan plan) {
        return plan.status() == Plan.Status.INCOMPLETE ? INCOMPLETE : DONE;
    }
}
