package io.paperround.formats.internal;

import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.Route;
import java.util.List;

/**
 * The sums over some routes.
 *
 * @param longestDay the most seconds between one vehicle's going out and its coming back
 */
public record Totals(
        int stops, double drivingSeconds, double metres, double longestDay, Load delivered, Load collected) {
    public static Totals of(Plan plan) {
        return of(plan.routes());
    }

    public static Totals of(List<Route> routes) {
        int stops = 0;
        double driving = 0;
        double metres = 0;
        double longest = 0;
        Load delivered = Load.NONE;
        Load collected = Load.NONE;
        for (Route route : routes) {
            stops += route.visits().size();
            driving += route.drivingSeconds();
            metres += route.metres();
            longest = Math.max(longest, route.back() - route.out());
            delivered = delivered.plus(route.startLoad());
            collected =
                    collected.plus(route.visits().get(route.visits().size() - 1).load());
        }
        return new Totals(stops, driving, metres, longest, delivered, collected);
    }
}
