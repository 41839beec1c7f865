package io.paperround;

import java.time.Duration;

/** The best plan so far, while a solver runs. Only solvers implement it. */
public interface Progress {
    /** Since the solver started. */
    Duration elapsed();

    double cost();

    int routeCount();

    /** Of stops. */
    int unservedCount();

    /** Of those, the ones with no prize. The plan is incomplete while there are any. */
    default int requiredUnservedCount() {
        return unservedCount();
    }

    /** Works out the whole plan, which takes time on a large problem. It may be called later, from any thread. */
    Plan plan();
}
