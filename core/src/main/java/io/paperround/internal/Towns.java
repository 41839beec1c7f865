package io.paperround.internal;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Groups stops into the towns that the problem's town rule keeps whole. */
public final class Towns {
    private Towns() {}

    public static List<Town> of(Problem problem) {
        Map<String, List<Stop>> whole = new HashMap<>();
        if (problem.townRule() != Town.Rule.IGNORED) {
            for (Stop stop : problem.stops()) {
                if (stop.town() != null) {
                    whole.computeIfAbsent(stop.town(), name -> new ArrayList<>())
                            .add(stop);
                }
            }
        }
        if (problem.townRule() == Town.Rule.SPLIT_OVERSIZED) {
            whole.values().removeIf(stops -> problem.fleet().stream().noneMatch(vehicle -> holds(vehicle, stops)));
        }
        List<Town> towns = new ArrayList<>();
        for (Stop stop : problem.stops()) {
            String name = stop.town();
            List<Stop> members = name == null ? null : whole.get(name);
            if (name == null || members == null) {
                towns.add(new Town(stop.id(), List.of(stop)));
            } else if (members.get(0).id().equals(stop.id())) {
                towns.add(new Town(name, members));
            }
        }
        return List.copyOf(towns);
    }

    private static boolean holds(Vehicle vehicle, List<Stop> stops) {
        Load deliver = stops.stream().map(Stop::deliver).reduce(Load.NONE, Load::plus);
        Load collect = stops.stream().map(Stop::collect).reduce(Load.NONE, Load::plus);
        return stops.size() <= vehicle.maxStops()
                && stops.stream().allMatch(stop -> vehicle.skills().containsAll(stop.skills()))
                && vehicle.capacity().amounts().entrySet().stream()
                        .allMatch(limit -> deliver.get(limit.getKey())
                                        .max(collect.get(limit.getKey()))
                                        .compareTo(limit.getValue())
                                <= 0);
    }
}
