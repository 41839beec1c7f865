package io.paperround;

import static io.paperround.internal.Instance.SLACK;
import static io.paperround.internal.MessageNumbers.clock;
import static io.paperround.internal.MessageNumbers.length;
import static io.paperround.internal.MessageNumbers.number;

import io.paperround.internal.Legs;
import io.paperround.internal.Shipments;
import io.paperround.internal.VehicleNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Drives one route from its start to its end, and notes each rule that it breaks on the way. */
final class RouteCheck {
    private final Problem problem;
    private final Shipments shipments;
    private final Legs legs;
    private final Vehicle vehicle;
    private final int number;
    private final Breaches breaches;

    /** The ids from start to end, and their numbers as places. */
    private final List<String> ids = new ArrayList<>();

    private final int[] places;
    private final RouteClock routeClock;
    private final List<TakenBreak> breaks;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Reload> reloads = new ArrayList<>();

    /** What all the routes of a problem share. */
    record Context(Problem problem, Legs legs, Shipments shipments, Timings timings) {
        Context(Problem problem) {
            this(problem, new Legs(problem), new Shipments(problem), new Timings(problem));
        }
    }

    /**
     * For one of a kind of vehicle, counted from 1; or 0 for whichever of them suits the stops.
     *
     * @param calls the ids of known stops, and of depots to reload at
     */
    RouteCheck(Context context, Vehicle vehicle, int number, List<String> calls, Breaches breaches) {
        this.vehicle = vehicle;
        this.number = number;
        this.breaches = breaches;
        problem = context.problem;
        shipments = context.shipments;
        legs = context.legs.of(vehicle);
        ids.add(problem.startOf(vehicle).map(Depot::id).orElse("the start"));
        ids.addAll(calls);
        ids.add(problem.endOf(vehicle).map(Depot::id).orElse("the end"));
        places = new int[ids.size()];
        places[0] = legs.place(problem.startOf(vehicle));
        for (int at = 1; at <= calls.size(); at++) {
            places[at] = legs.place(ids.get(at));
        }
        places[places.length - 1] = legs.place(problem.endOf(vehicle));
        Timings.Timing timing = context.timings.of(
                vehicle, legs, places, Math.max(vehicle.shift().from(), ready(tripAfter(0))));
        breaks = timing.breaks();
        routeClock = new RouteClock(problem, vehicle, legs, timing.out(), breaks, breaches);
    }

    Route drive() {
        Load startLoad = Load.NONE;
        int at = 0;
        while (at < places.length - 1) {
            List<Stop> stops = tripAfter(at);
            TripCheck trip = new TripCheck(shipments, vehicle, ids.get(at), stops, breaches);
            if (at == 0) {
                startLoad = trip.load();
            } else {
                reload(at, stops, trip.load());
            }
            if (stops.isEmpty()) {
                breaches.add(
                        "reload",
                        null,
                        "serves no stop between " + ids.get(at) + " and " + ids.get(at + 1) + "; no trip may be empty");
            }
            for (Stop stop : stops) {
                serve(++at, stop, trip);
            }
            trip.end(stops);
            at++;
        }
        call(at, null, arrival -> arrival, 0);
        Route.Totals totals = routeClock.finish();
        checkLimits(totals.metres());
        return new Route(breaches.vehicle(), vehicle, startLoad, visits, reloads, breaks, totals);
    }

    private List<Stop> tripAfter(int position) {
        List<Stop> stops = new ArrayList<>();
        for (int at = position + 1; places[at] < problem.stops().size(); at++) {
            stops.add(problem.stops().get(places[at]));
        }
        return stops;
    }

    private static double ready(List<Stop> trip) {
        return trip.stream().mapToDouble(Stop::ready).max().orElse(0);
    }

    /** A forbidden leg is priced as if it were driven. */
    private Call call(int at, @Nullable Stop stop, DoubleUnaryOperator opening, double work) {
        boolean road = legs.secondsIfAllowed(places[at - 1], places[at]) != Legs.NO_WAY;
        if (!road || legs.isForbidden(places[at - 1], places[at])) {
            String why = road ? ", a forbidden leg" : ", but there is no way between them";
            breaches.add("leg", stop, "drives from " + ids.get(at - 1) + " to " + ids.get(at) + why);
        }
        return routeClock.call(at - 1, places[at - 1], places[at], opening, work);
    }

    private void reload(int at, List<Stop> trip, Load load) {
        Depot depot = problem.depot(ids.get(at)).orElseThrow();
        if (!vehicle.reloadsAt().contains(depot.id())) {
            breaches.add("reload", null, "reloads at " + depot.id() + ", where it may not");
        }
        Call call = call(at, null, arrival -> Math.max(arrival, ready(trip)), vehicle.reloadSeconds());
        reloads.add(new Reload(depot, at - 1, call, load));
    }

    private void serve(int at, Stop stop, TripCheck trip) {
        double setup = stop.setup() > 0 && !legs.isSamePlace(places[at - 1], places[at]) ? stop.setup() : 0;
        Call call = call(at, stop, arrival -> opening(stop, arrival), setup + problem.serviceAt(stop));
        double late = checkWindows(stop, call.start());
        trip.serve(stop);
        checkVehicle(stop);
        visits.add(new Visit(stop, call, setup, late, trip.load()));
    }

    private static double opening(Stop stop, double arrival) {
        for (Window window : stop.windows()) {
            if (arrival <= window.until() + SLACK) {
                return Math.max(arrival, window.from());
            }
        }
        return arrival;
    }

    /** Returns how late the work begins. */
    private double checkWindows(Stop stop, double start) {
        double closed = stop.windows().isEmpty() ? start : 0;
        for (Window window : stop.windows()) {
            closed = Math.max(closed, window.until());
        }
        if (start > closed + stop.lateSeconds() + SLACK) {
            String grace =
                    stop.lateSeconds() > 0 ? ", and may be served up to " + length(stop.lateSeconds()) + " late" : "";
            breaches.add(
                    "window",
                    stop,
                    "reaches " + stop + " at " + clock(start) + "; it closes at " + clock(closed) + grace);
        }
        return start > closed + SLACK ? start - closed : 0;
    }

    private void checkVehicle(Stop stop) {
        for (String skill : stop.skills()) {
            if (!vehicle.skills().contains(skill)) {
                breaches.add("skills", stop, "lacks the skill \"" + skill + "\" that " + stop + " needs");
            }
        }
        if (!VehicleNames.allows(stop, vehicle, number)) {
            breaches.add(
                    "vehicles",
                    stop,
                    "serves " + stop + ", which only " + String.join(" or ", stop.vehicles()) + " may serve");
        }
    }

    private void checkLimits(double metres) {
        if (visits.size() > vehicle.maxStops()) {
            breaches.add("max_stops", null, "makes " + visits.size() + " stops; its limit is " + vehicle.maxStops());
        }
        if (metres > vehicle.maxMetres() + SLACK) {
            breaches.add(
                    "max_km",
                    null,
                    "drives " + number(metres / 1000) + " km; its limit is " + number(vehicle.maxMetres() / 1000)
                            + " km");
        }
        if (reloads.size() > vehicle.maxReloads()) {
            breaches.add(
                    "reload",
                    null,
                    "reloads " + reloads.size() + (reloads.size() == 1 ? " time" : " times") + "; its limit is "
                            + vehicle.maxReloads());
        }
    }
}
