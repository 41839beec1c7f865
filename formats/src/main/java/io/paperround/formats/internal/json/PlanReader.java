package io.paperround.formats.internal.json;

import io.paperround.InputException;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.match.ListedPlan;
import io.paperround.formats.internal.match.ListedRoute;
import io.paperround.formats.internal.match.ListedStop;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads who goes where from a plan's JSON. Times and loads are worked out afresh; here they only help to tell stops
 * apart, so a malformed one is passed over.
 */
public final class PlanReader {
    static final List<String> PLAN = List.of(
            "$schema",
            "format",
            "status",
            "cost",
            "lowerBound",
            "costs",
            "valid",
            "violations",
            "dimensions",
            "totals",
            "routes",
            "unserved",
            "shortfall",
            "changes",
            "assumptions",
            "notices");
    static final List<String> ROUTE = List.of(
            "vehicle",
            "cost",
            "costs",
            "start",
            "end",
            "out",
            "back",
            "drivingSeconds",
            "metres",
            "startLoad",
            "stops",
            "breaks");
    static final List<String> BREAK = List.of("start", "seconds", "before");
    static final List<String> VISIT = List.of(
            "id",
            "type",
            "name",
            "town",
            "lat",
            "lon",
            "x",
            "y",
            "arrival",
            "serviceStart",
            "departure",
            "waitSeconds",
            "setupSeconds",
            "lateSeconds",
            "load");
    static final List<String> UNSERVED = List.of("id", "name", "town", "lat", "lon", "x", "y", "code", "reason");

    private final List<ListedRoute> routes = new ArrayList<>();
    private final List<ListedStop> unserved = new ArrayList<>();
    private OptionalDouble cost = OptionalDouble.empty();
    private boolean hasRoutes;

    private PlanReader() {}

    public static ListedPlan read(Source source, Problem problem, Notices notices) {
        PlanReader reader = new PlanReader();
        JsonIn.read(source, notices, in -> {
            in.object(PLAN, key -> reader.read(key, in, problem));
            JsonIn.require(reader.hasRoutes, "There is no \"routes\" key, so this is not a plan");
        });
        return new ListedPlan(source.name(), false, reader.named(problem), reader.unserved, reader.cost);
    }

    private void read(String key, JsonIn in, Problem problem) throws IOException {
        switch (key) {
            case "format" -> in.format(PlanWriter.FORMAT);
            case "cost" -> cost = OptionalDouble.of(in.number());
            case "routes" -> {
                hasRoutes = true;
                routes.addAll(in.list(() -> new RouteKeys(in).route(problem)));
            }
            case "unserved" -> unserved.addAll(in.list(() -> new StopKeys(in, UNSERVED).stop(null)));
            default -> {}
        }
    }

    /** A route that names no vehicle gets the first that is free. */
    private List<ListedRoute> named(Problem problem) {
        Set<String> taken = new HashSet<>();
        routes.forEach(route -> taken.add(route.vehicle()));
        List<ListedRoute> named = new ArrayList<>();
        int number = 0;
        for (ListedRoute route : routes) {
            String name = route.vehicle();
            while (name.isEmpty() && !route.stops().isEmpty()) {
                String next = problem.fleet().get(0).nameOf(++number);
                name = taken.add(next) ? next : "";
            }
            named.add(new ListedRoute(name, route.out(), route.stops(), route.breaks(), route.back()));
        }
        return named;
    }

    private static String text(JsonIn in) throws IOException {
        return in.isText() ? in.text() : "";
    }

    private static double clock(JsonIn in) throws IOException {
        return Clocks.tryTime(text(in)).orElse(Double.NaN);
    }

    private static @Nullable List<BigDecimal> load(JsonIn in) throws IOException {
        try {
            return in.list(() -> in.isNumber() ? in.decimal() : BigDecimal.ZERO);
        } catch (InputException noList) {
            return null;
        }
    }

    private static final class RouteKeys {
        private final List<StopKeys> stops = new ArrayList<>();
        private final List<Double> breaks = new ArrayList<>();
        private String vehicle = "";
        private double out = Double.NaN;
        private double back = Double.NaN;
        private @Nullable List<BigDecimal> startLoad;

        RouteKeys(JsonIn in) throws IOException {
            in.object(ROUTE, key -> {
                switch (key) {
                    case "vehicle" -> vehicle = in.id();
                    case "out" -> out = clock(in);
                    case "back" -> back = clock(in);
                    case "startLoad" -> startLoad = load(in);
                    case "stops" -> stops.addAll(in.list(() -> new StopKeys(in, VISIT)));
                    case "breaks" -> breaks.addAll(in.list(() -> breakStart(in)));
                    default -> {}
                }
            });
        }

        private static double breakStart(JsonIn in) throws IOException {
            double[] start = {Double.NaN};
            in.object(BREAK, key -> start[0] = key.equals("start") ? clock(in) : start[0]);
            return start[0];
        }

        ListedRoute route(Problem problem) {
            JsonIn.require(
                    !vehicle.isEmpty() || problem.fleet().size() == 1,
                    "The route names no vehicle, and the fleet has several kinds; add \"vehicle\"");
            List<ListedStop> listed = new ArrayList<>();
            List<BigDecimal> onBoard = startLoad;
            for (StopKeys stop : stops) {
                listed.add(stop.stop(onBoard));
                onBoard = stop.load;
            }
            return new ListedRoute(vehicle, out, listed, breaks, back);
        }
    }

    /** An object with an id, or the bare id. */
    private static final class StopKeys {
        private final @Nullable Location location;
        private String id = "";
        private boolean isReload;
        private String name = "";
        private String town = "";
        private double arrival = Double.NaN;
        private double departure = Double.NaN;
        private @Nullable List<BigDecimal> load;

        StopKeys(JsonIn in, List<String> keys) throws IOException {
            Coordinates coordinates = new Coordinates();
            if (in.isObject()) {
                in.object(keys, key -> {
                    switch (key) {
                        case "id" -> id = in.id();
                        case "type" -> {
                            isReload = text(in).equals(PlanWriter.RELOAD);
                            JsonIn.require(isReload, "The only type is \"reload\"; leave it out for a stop");
                        }
                        case "name" -> name = text(in);
                        case "town" -> town = text(in);
                        case "lat", "lon", "x", "y" -> coordinates.read(key, in);
                        case "arrival" -> arrival = clock(in);
                        case "departure" -> departure = clock(in);
                        case "load" -> load = load(in);
                        default -> {}
                    }
                });
                JsonIn.require(!id.isEmpty(), "The stop has no \"id\"; add it");
            } else {
                id = in.id();
            }
            location = coordinates.location();
        }

        /** Its amounts are the change in what is on board. */
        ListedStop stop(@Nullable List<BigDecimal> before) {
            if (isReload) {
                return ListedStop.reload(id, name, location, arrival, departure);
            }
            List<BigDecimal> change = null;
            if (before != null && load != null && before.size() == load.size()) {
                change = new ArrayList<>();
                for (int dimension = 0; dimension < load.size(); dimension++) {
                    change.add(load.get(dimension).subtract(before.get(dimension)));
                }
            }
            return new ListedStop(id, name, town, location, change, Map.of(), arrival, departure);
        }
    }
}
