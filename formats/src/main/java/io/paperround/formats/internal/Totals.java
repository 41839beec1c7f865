package io.paperround.formats.internal;

import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.List;

/**
 * The sums over some routes.
 *
 * @param longestDay the most seconds between one vehicle's going out and its coming back
 */
public record Totals(
        int stops, double drivingSeconds, double metres, double longestDay, Load delivered, Load collected) {
    private static final Totals NONE = new Totals(0, 0, 0, 0, Load.NONE, Load.NONE);

    public static Totals of(Plan plan) {
        return plan.routes().stream().map(route -> of(plan.problem(), route)).reduce(NONE, Totals::plus);
    }

    public static Totals of(Problem problem, Route route) {
        List<Load> loaded = new ArrayList<>();
        List<Load> unloaded = new ArrayList<>();
        new RouteEvents(problem, route)
                .forEach(
                        start -> loaded.add(start.load()),
                        drive -> {},
                        wait -> {},
                        pause -> {},
                        service -> {},
                        reloading -> {},
                        end -> unloaded.add(end.load()));
        return new Totals(
                route.visits().size(),
                route.drivingSeconds(),
                route.metres(),
                route.back() - route.out(),
                loaded.stream().reduce(Load.NONE, Load::plus),
                unloaded.stream().reduce(Load.NONE, Load::plus));
    }

    private Totals plus(Totals other) {
        return new Totals(
                stops + other.stops,
                drivingSeconds + other.drivingSeconds,
                metres + other.metres,
                Math.max(longestDay, other.longestDay),
                delivered.plus(other.delivered),
                collected.plus(other.collected));
    }
}
