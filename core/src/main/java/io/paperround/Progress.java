package io.paperround;

import java.time.Duration;
import java.util.function.Supplier;

/** The best plan so far, while a solver runs. */
public final class Progress {
    private final Duration elapsed;
    private final double cost;
    private final int routes;
    private final int unservedStops;
    private final Supplier<Plan> plan;

    Progress(Duration elapsed, double cost, int routes, int unservedStops, Supplier<Plan> plan) {
        this.elapsed = elapsed;
        this.cost = cost;
        this.routes = routes;
        this.unservedStops = unservedStops;
        this.plan = plan;
    }

    /** Progress to a plan that is already worked out. */
    public static Progress of(Duration elapsed, Plan plan) {
        return new Progress(
                elapsed, plan.cost(), plan.routes().size(), plan.unserved().size(), () -> plan);
    }

    /** Since the solver started. */
    public Duration elapsed() {
        return elapsed;
    }

    public double cost() {
        return cost;
    }

    public int routes() {
        return routes;
    }

    public int unservedStops() {
        return unservedStops;
    }

    /** Works out the whole plan, which takes time on a large problem. It may be called later, from any thread. */
    public Plan plan() {
        return plan.get();
    }
}
