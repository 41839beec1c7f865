package io.paperround.formats.internal;

import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Visit;
import java.util.List;

/**
 * The sums over some routes.
 *
 * @param longestDay the most seconds between one vehicle's going out and its coming back
 * @param delivered on all trips; like what is collected, it counts shipments
 */
public record Totals(
        int stops, double drivingSeconds, double metres, double longestDay, Load delivered, Load collected) {
    private static final Totals NONE = new Totals(0, 0, 0, 0, Load.NONE, Load.NONE);

    public static Totals of(Plan plan) {
        Handovers handovers = new Handovers(plan.problem());
        return plan.routes().stream().map(route -> of(handovers, route)).reduce(NONE, Totals::plus);
    }

    public static Totals of(Handovers handovers, Route route) {
        List<Stop> stops = route.visits().stream().map(Visit::stop).toList();
        return new Totals(
                stops.size(),
                route.drivingSeconds(),
                route.metres(),
                route.workingSeconds(),
                stops.stream().map(handovers::delivered).reduce(Load.NONE, Load::plus),
                stops.stream().map(handovers::collected).reduce(Load.NONE, Load::plus));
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
