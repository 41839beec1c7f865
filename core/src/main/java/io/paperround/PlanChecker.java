package io.paperround;

import io.paperround.internal.VehicleNames;
import io.paperround.internal.reasons.Explanation;
import io.paperround.internal.reasons.RouteChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prices a plan by plain simulation and lists every rule it breaks. Each plan passes here before a solver returns it. */
public final class PlanChecker {
    private final Problem problem;
    private final RouteCheck.Context context;
    private final VehicleNames names;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final Set<VehicleNames.Slot> used = new HashSet<>();
    private final Map<String, String> servedBy = new HashMap<>();

    private PlanChecker(Problem problem) {
        this.problem = problem;
        context = new RouteCheck.Context(problem);
        names = new VehicleNames(problem.fleet());
    }

    /**
     * Checks an outline against a problem. An unknown stop or vehicle is a broken rule, not an exception. Such a stop is
     * left out of the price; such a vehicle is priced as the fleet's first kind.
     */
    public static Verdict check(Problem problem, Outline outline) {
        PlanChecker checker = new PlanChecker(problem);
        outline.routes().forEach(checker::checkRoute);
        checker.checkTowns();
        checker.checkFirstStops();
        Explanation unserved = checker.checkLeftOut(outline.unserved());
        Plan plan = new Plan(problem, checker.routes, unserved, checker.violations.isEmpty(), OptionalDouble.empty());
        return new Verdict(plan, checker.violations);
    }

    private void checkRoute(Itinerary itinerary) {
        String name = itinerary.vehicle();
        List<String> calls = new ArrayList<>();
        boolean serves = false;
        for (String id : itinerary.stops()) {
            if (problem.depot(id).isPresent()) {
                calls.add(id);
                continue;
            }
            Optional<Stop> stop = problem.stop(id);
            if (stop.isEmpty()) {
                violations.add(new Violation("visit", name, id, name + " visits " + id + ", but no stop has that id"));
                continue;
            }
            String first = servedBy.putIfAbsent(id, name);
            if (first != null) {
                violations.add(new Violation(
                        "visit", name, id, name + " visits " + stop.get() + ", which " + first + " already serves"));
            }
            calls.add(id);
            serves = true;
        }
        if (serves) {
            VehicleNames.Slot slot = names.find(name);
            Vehicle kind = checkVehicle(name, slot);
            routes.add(new RouteCheck(
                            context, kind, slot == null ? 0 : slot.number(), calls, new Breaches(name, violations))
                    .drive());
        } else if (!calls.isEmpty()) {
            new Breaches(name, violations).add("reload", null, "reloads at " + calls.get(0) + ", but serves no stop");
        }
    }

    private void checkFirstStops() {
        Map<VehicleNames.Slot, Route> bySlot = new HashMap<>();
        routes.forEach(
                route -> Optional.ofNullable(names.find(route.vehicle())).ifPresent(slot -> bySlot.put(slot, route)));
        for (int kind = 0; kind < problem.fleet().size(); kind++) {
            Vehicle vehicle = problem.fleet().get(kind);
            List<String> first = vehicle.startsWith();
            Route route = bySlot.get(new VehicleNames.Slot(kind, 1));
            List<String> ids = route == null || first.isEmpty()
                    ? List.of()
                    : route.itinerary().stops();
            if (!ids.subList(0, Math.min(ids.size(), first.size())).equals(first)) {
                new Breaches(vehicle.nameOf(1), violations)
                        .add("starts_with", null, "must begin with " + String.join(", ", first));
            }
        }
    }

    private Vehicle checkVehicle(String name, VehicleNames.@Nullable Slot slot) {
        Vehicle kind = problem.fleet().get(slot == null ? 0 : slot.kind());
        if (slot == null) {
            violations.add(new Violation("fleet", name, null, "The fleet has no vehicle named " + name));
        } else if (slot.number() > kind.count()) {
            violations.add(new Violation(
                    "fleet",
                    name,
                    null,
                    name + " is not in the fleet, which has " + kind.count() + " of " + kind.id()));
        } else if (!used.add(slot)) {
            violations.add(new Violation("fleet", name, null, name + " is given two routes"));
        }
        return kind;
    }

    private void checkTowns() {
        List<Town> towns = problem.towns();
        Map<String, Integer> townOf = new HashMap<>();
        for (int town = 0; town < towns.size(); town++) {
            for (Stop stop : towns.get(town).stops()) {
                townOf.put(stop.id(), town);
            }
        }
        String[] enteredBy = new String[towns.size()];
        int entries = 0;
        for (Route route : routes) {
            int current = -1;
            for (String id : route.itinerary().stops()) {
                int town = townOf.getOrDefault(id, -1);
                if (town != current && town >= 0) {
                    if (enteredBy[town] != null && towns.get(town).stops().size() > 1) {
                        new Breaches(route.vehicle(), violations)
                                .add(
                                        "town",
                                        problem.stop(id).orElseThrow(),
                                        "enters " + towns.get(town).name() + " at "
                                                + problem.stop(id).orElseThrow() + ", but " + enteredBy[town]
                                                + " has already been there");
                    }
                    enteredBy[town] = route.vehicle();
                    entries++;
                }
                current = town;
            }
        }
        for (int town = 0; town < towns.size(); town++) {
            if (enteredBy[town] != null) {
                checkWhole(towns.get(town), enteredBy[town]);
            }
        }
        checkIdleVehicles(entries);
    }

    private void checkWhole(Town town, String vehicle) {
        int served = 0;
        for (Stop stop : town.stops()) {
            served += servedBy.containsKey(stop.id()) ? 1 : 0;
        }
        if (served < town.stops().size()) {
            violations.add(new Violation(
                    "town",
                    vehicle,
                    null,
                    town.name() + " is served in part: " + served + " of its "
                            + town.stops().size() + " stops"));
        }
    }

    private void checkIdleVehicles(int townsServed) {
        if (!problem.usesEveryVehicle()) {
            return;
        }
        long fleet = problem.fleet().stream().mapToLong(Vehicle::count).sum();
        if (routes.size() < Math.min(fleet, townsServed)) {
            violations.add(new Violation(
                    "fleet",
                    null,
                    null,
                    "The plan uses " + routes.size() + " of " + fleet + " vehicles, but every one must be used"));
        }
    }

    private Explanation checkLeftOut(List<String> listed) {
        for (String id : listed) {
            if (servedBy.containsKey(id) || problem.stop(id).isEmpty()) {
                String but = servedBy.containsKey(id) ? servedBy.get(id) + " serves it" : "no stop has that id";
                violations.add(new Violation("visit", servedBy.get(id), id, id + " is listed as unserved, but " + but));
            }
        }
        Set<String> declared = new HashSet<>(listed);
        List<Stop> leftOut = new ArrayList<>();
        for (Stop stop : problem.stops()) {
            if (!servedBy.containsKey(stop.id())) {
                leftOut.add(stop);
                if (!declared.contains(stop.id()) && stop.prize().isEmpty()) {
                    violations.add(new Violation("visit", null, stop.id(), "No route serves " + stop));
                }
            }
        }
        return new Explanation(new Explanation.Facts(problem, routes, violations, leftOut, PlanChecker::ofRoutes));
    }

    private static RouteChecker ofRoutes(Problem problem) {
        RouteCheck.Context context = new RouteCheck.Context(problem);
        return (kind, number, calls, broken) ->
                new RouteCheck(context, kind, number, calls, new Breaches(kind.nameOf(number), broken)).drive();
    }
}
