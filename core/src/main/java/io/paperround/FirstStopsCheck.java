package io.paperround;

import io.paperround.internal.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses stops that a vehicle is to start with, if they break a rule whatever follows them. */
final class FirstStopsCheck {
    /** More stops on the route might mend these, or the timing of its breaks might differ. */
    private static final Set<String> OPEN = Set.of("break", "max_working", "max_driving");

    private static final Set<String> BY_TRAVEL = Set.of("window", "shift", "max_km");

    private FirstStopsCheck() {}

    /** For a problem that is valid otherwise, and whose town rule and estimate of travel an option may yet replace. */
    static void onBuilding(Problem problem) {
        validate(problem, !(problem.travel() instanceof Travel.Estimate));
    }

    static void onSolving(Problem problem) {
        validate(problem, true);
        for (Vehicle vehicle : problem.fleet()) {
            if (!vehicle.startsWith().isEmpty()) {
                problem.towns().forEach(town -> keepsWhole(vehicle, town));
            }
        }
    }

    /** The first stops may end inside a town, but not leave one before all its stops are served. */
    private static void keepsWhole(Vehicle vehicle, Town town) {
        List<String> first = vehicle.startsWith();
        Set<String> ids = town.stops().stream().map(Stop::id).collect(Collectors.toSet());
        List<String> fromEntry = first.stream()
                .dropWhile(id -> !ids.contains(id))
                .limit(ids.size())
                .toList();
        for (String id : fromEntry) {
            if (!ids.contains(id)) {
                throw refusal(
                        vehicle,
                        "it leaves the town " + town.name() + " for " + id + " before all its stops are served");
            }
        }
    }

    private static void validate(Problem problem, boolean travelIsFinal) {
        if (!Feature.FIXED_FIRST_STOPS.isUsedBy(problem)) {
            return;
        }
        RouteCheck.Context context = new RouteCheck.Context(problem);
        for (Vehicle vehicle : problem.fleet()) {
            List<String> first = vehicle.startsWith();
            if (!first.isEmpty()) {
                Vehicle open =
                        vehicle.toBuilder().endAtLastStop().breaks(List.of()).build();
                List<Violation> broken = new ArrayList<>();
                new RouteCheck(context, open, 1, first, new Breaches(vehicle.nameOf(1), broken)).drive();
                broken.removeIf(violation -> mayBeMended(problem, first, violation)
                        || (!travelIsFinal && BY_TRAVEL.contains(violation.rule())));
                if (!broken.isEmpty()) {
                    throw refusal(vehicle, broken.get(0));
                }
            }
        }
    }

    private static boolean mayBeMended(Problem problem, List<String> first, Violation violation) {
        return switch (violation.rule()) {
            case "shipment" ->
                problem.shipments().stream()
                        .noneMatch(shipment -> shipment.to().equals(violation.stop())
                                && !first.subList(0, first.indexOf(shipment.to()))
                                        .contains(shipment.from()));
            // Goods that are ready later put off the start, which may miss a peak priced by departure.
            case "window", "shift" -> Feature.PEAKS_BY_DEPARTURE.isUsedBy(problem);
            default -> OPEN.contains(violation.rule());
        };
    }

    /** For a plan that lacks some first stops, because no way was found to complete their route. */
    static InputException refusal(Problem problem, Set<String> unserved) {
        Vehicle vehicle = problem.fleet().stream()
                .filter(kind -> !Collections.disjoint(kind.startsWith(), unserved))
                .findFirst()
                .orElseThrow();
        Set<String> route = new LinkedHashSet<>(vehicle.startsWith());
        for (int known = 0; known < route.size(); ) {
            known = route.size();
            for (Town town : problem.towns()) {
                List<String> ids = town.stops().stream().map(Stop::id).toList();
                route.addAll(Collections.disjoint(ids, route) ? List.of() : ids);
            }
            for (Shipment shipment : problem.shipments()) {
                List<String> ids = List.of(shipment.from(), shipment.to());
                route.addAll(Collections.disjoint(ids, route) ? List.of() : ids);
            }
        }
        String name = vehicle.nameOf(1);
        return PlanChecker.check(problem, Outline.of(List.of(new Itinerary(name, List.copyOf(route)))))
                .violations()
                .stream()
                .filter(violation -> name.equals(violation.vehicle()))
                .findFirst()
                .map(violation -> refusal(vehicle, violation))
                .orElseGet(() -> refusal(
                        vehicle,
                        problem.usesEveryVehicle()
                                ? "its route leaves too few towns for every vehicle to be used"
                                : "its route needs a stop that another vehicle starts with"));
    }

    private static InputException refusal(Vehicle vehicle, Violation violation) {
        return refusal(vehicle, violation.message());
    }

    private static InputException refusal(Vehicle vehicle, String why) {
        return new InputException("Vehicle " + vehicle.id() + " starts with " + String.join(", ", vehicle.startsWith())
                + ", which breaks a rule: " + why + ". Change the stops that it starts with, or that rule");
    }
}
