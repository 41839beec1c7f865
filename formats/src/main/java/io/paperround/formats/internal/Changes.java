package io.paperround.formats.internal;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.internal.VehicleNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * How a plan differs from the earlier one it started from.
 *
 * @param townsKept how many towns stay with their vehicle
 * @param stopsAdded today's ids of the stops that the earlier plan did not know
 * @param stopsRemoved the earlier plan's ids of the stops that the problem no longer has
 * @param vehiclesGone the vehicles of the earlier plan that the fleet no longer has
 */
public record Changes(
        int townsKept,
        List<Move> townsMoved,
        List<String> stopsAdded,
        List<String> stopsRemoved,
        List<String> vehiclesGone) {
    /** A town that another vehicle now serves. */
    public record Move(String town, String from, String to) {}

    public static Changes between(Outline earlier, Plan plan) {
        return between(new StatedPlan(earlier, OptionalDouble.empty()), plan);
    }

    public static Changes between(StatedPlan stated, Plan plan) {
        Outline earlier = stated.outline();
        Problem problem = plan.problem();
        VehicleNames names = new VehicleNames(problem.fleet());
        Map<String, String> before = new HashMap<>();
        Set<String> known = new LinkedHashSet<>();
        Set<String> gone = new LinkedHashSet<>();
        for (Itinerary route : earlier.routes()) {
            VehicleNames.Slot slot = names.find(route.vehicle());
            boolean exists = slot != null
                    && slot.number() <= problem.fleet().get(slot.kind()).count();
            // With a fleet grown from one to several, "van" has become "van-1".
            String name =
                    slot != null && exists ? problem.fleet().get(slot.kind()).nameOf(slot.number()) : route.vehicle();
            if (!exists && !route.stops().isEmpty()) {
                gone.add(name);
            }
            route.stops().forEach(id -> before.putIfAbsent(id, name));
            known.addAll(route.stops());
        }
        known.addAll(earlier.unserved());
        problem.depots().forEach(depot -> known.remove(depot.id()));

        Map<String, String> now = new HashMap<>();
        for (Route route : plan.routes()) {
            route.visits().forEach(visit -> now.put(visit.stop().id(), route.vehicle()));
        }
        int kept = 0;
        List<Move> moved = new ArrayList<>();
        for (Town town : problem.towns()) {
            String to = now.get(town.stops().get(0).id());
            Map<String, Integer> shares = shares(town, before);
            int most = shares.values().stream().max(Integer::compare).orElse(0);
            if (to == null || most == 0) {
                continue;
            }
            if (shares.getOrDefault(to, 0) == most) {
                kept++;
            } else {
                shares.values().removeIf(share -> share < most);
                moved.add(new Move(town.name(), shares.keySet().iterator().next(), to));
            }
        }
        return new Changes(
                kept,
                moved,
                problem.stops().stream()
                        .map(Stop::id)
                        .filter(id -> !known.contains(id))
                        .toList(),
                known.stream()
                        .filter(id -> problem.stop(id).isEmpty())
                        .map(id -> stated.formerIds().getOrDefault(id, id))
                        .toList(),
                List.copyOf(gone));
    }

    /** How many of a town's stops each vehicle served. A town that was divided belongs to the one with most. */
    private static Map<String, Integer> shares(Town town, Map<String, String> vehicleOf) {
        Map<String, Integer> shares = new LinkedHashMap<>();
        for (Stop stop : town.stops()) {
            String vehicle = vehicleOf.get(stop.id());
            if (vehicle != null) {
                shares.merge(vehicle, 1, Integer::sum);
            }
        }
        return shares;
    }
}
