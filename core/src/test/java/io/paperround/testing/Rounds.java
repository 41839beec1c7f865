package io.paperround.testing;

import io.paperround.Depot;
import io.paperround.Itinerary;
import io.paperround.Location;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.util.ArrayList;
import java.util.List;

/** Short ways to write small problems whose arithmetic can be followed by eye. */
public final class Rounds {
    public static final double SIX = 6 * 3600;
    /** A matrix cell with no way. */
    public static final double X = TravelMatrix.NO_WAY;

    private Rounds() {}

    /** A problem on a plane with the depot at the origin, where a metre takes a second. */
    public static Problem.Builder onPlane(Vehicle.Builder vehicle, Stop.Builder... stops) {
        Problem.Builder problem = Problem.builder()
                .depot(new Depot("depot", "", Location.point(0, 0)))
                .travel(new Travel.Plane(Travel.Rounding.NONE))
                .vehicle(vehicle.build());
        for (Stop.Builder stop : stops) {
            problem.stop(stop.build());
        }
        return problem;
    }

    /** A problem whose matrix has the depot first and then the stops in order. */
    public static Problem.Builder onMatrix(double[][] seconds, Vehicle.Builder vehicle, Stop.Builder... stops) {
        List<String> ids = new ArrayList<>(List.of("depot"));
        for (Stop.Builder stop : stops) {
            ids.add(stop.build().id());
        }
        return onPlane(vehicle, stops).travel(TravelMatrix.of(ids, seconds));
    }

    public static Stop.Builder stop(String id) {
        return Stop.builder(id);
    }

    /** A stop on the x axis. */
    public static Stop.Builder stop(String id, double x) {
        return stop(id, x, 0);
    }

    public static Stop.Builder stop(String id, double x, double y) {
        return Stop.builder(id).location(Location.point(x, y));
    }

    public static Vehicle.Builder van() {
        return Vehicle.builder("van");
    }

    /** In seconds after 06:00. */
    public static Window between(double from, double until) {
        return new Window(SIX + from, SIX + until);
    }

    /** From routes such as {@code "van-1 a b c"}. */
    public static Outline outline(String... routes) {
        List<Itinerary> itineraries = new ArrayList<>();
        for (String route : routes) {
            List<String> words = List.of(route.split(" "));
            itineraries.add(new Itinerary(words.get(0), words.subList(1, words.size())));
        }
        return Outline.of(itineraries);
    }

    /** Each route's stop ids, such as {@code "a b c"}. */
    public static List<String> orders(Plan plan) {
        return plan.routes().stream()
                .map(route -> String.join(" ", route.itinerary().stops()))
                .toList();
    }
}
