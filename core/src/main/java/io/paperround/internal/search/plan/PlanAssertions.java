package io.paperround.internal.search.plan;

import io.paperround.PlanChecker;
import io.paperround.Route;
import io.paperround.Verdict;
import io.paperround.Violation;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.search.data.FirstStops;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The assert mode: with {@code -Dpaperround.assert=true} the checker goes over the plan after every accepted move. */
public final class PlanAssertions {
    public static final boolean ON = Boolean.getBoolean("paperround.assert");

    private PlanAssertions() {}

    public static void check(WorkingPlan plan) {
        if (plan.data.waysRound != null && plan.overloadedRoutes > 0) {
            // The checker cannot price a leg that has no road.
            return;
        }
        Instance instance = plan.data.instance;
        double kept = plan.cost;
        PlanSnapshot snapshot = plan.snapshot();
        Verdict verdict = PlanChecker.check(instance.problem, instance.outline(snapshot.tours()));
        long overloaded = verdict.violations().stream()
                .filter(violation -> violation.rule().equals("load"))
                .map(Violation::vehicle)
                .distinct()
                .count();
        require(
                overloaded == plan.overloadedRoutes,
                "counts " + plan.overloadedRoutes + " overloaded routes, not " + overloaded);
        for (Violation violation : verdict.violations()) {
            require(
                    violation.rule().equals("load")
                            || (violation.rule().equals("starts_with") && lacksAFirstStop(plan)),
                    "accepted this: " + violation.message());
        }
        double cost = verdict.plan().routes().stream().mapToDouble(Route::cost).sum();
        double error =
                plan.routes.stream().anyMatch(plan.evaluator::mayOverprice) ? cost - kept : Math.abs(cost - kept);
        require(error <= 1e-4 + 1e-9 * cost, "prices its plan at " + kept + ", not " + cost);
        int placed = 0;
        for (Tour tour : snapshot.tours()) {
            placed += (int) Arrays.stream(tour.stops)
                    .filter(node -> node < instance.stops)
                    .map(stop -> instance.townOf[stop])
                    .distinct()
                    .count();
        }
        require(placed + snapshot.unserved().size() == plan.towns.size, "has lost or doubled a town");
    }

    /** It is unserved for the moment, or another thread has it. */
    private static boolean lacksAFirstStop(WorkingPlan plan) {
        return IntStream.range(0, plan.data.instance.stops)
                .anyMatch(stop -> plan.data.firstStops.rank[stop] != FirstStops.FREE && plan.routeOf(stop) == null);
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError("The search " + fault);
        }
    }
}
