package io.paperround.formats.internal.summary;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.internal.RouteEvent;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.Waypoint;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a route that is driven with one load.
 *
 * @param label {@code trip 2}; empty for a route's only trip
 * @param depot where it is loaded; the first stop, on a route that starts there
 */
public record Trip(Route route, String label, Waypoint depot, double leaves, Load load, List<Service> services) {
    public static List<Trip> of(Problem problem, Route route) {
        List<Trip> trips = new ArrayList<>();
        new RouteEvents(problem, route)
                .forEach(
                        start -> begin(trips, route, start, start.time()),
                        drive -> {},
                        wait -> {},
                        pause -> {},
                        service -> trips.get(trips.size() - 1).services.add(service),
                        reloading -> begin(trips, route, reloading, reloading.until()),
                        end -> {});
        return trips;
    }

    private static void begin(List<Trip> trips, Route route, RouteEvent loading, double leaves) {
        String label = route.reloads().isEmpty() ? "" : "trip " + (trips.size() + 1);
        trips.add(new Trip(route, label, loading.place(), leaves, loading.load(), new ArrayList<>()));
    }

    /** {@code van-1, trip 2}, or the vehicle alone. */
    public String name() {
        return route.vehicle() + (label.isEmpty() ? "" : ", " + label);
    }

    /** What follows "leaves": {@code at 08:15}, after the depot if the route has several trips. */
    public String leaving(Units units) {
        return (label.isEmpty() ? "" : Agenda.name(depot) + " ") + "at " + units.time(leaves);
    }

    public List<Stop> stops() {
        return services.stream().map(Service::stop).toList();
    }
}
