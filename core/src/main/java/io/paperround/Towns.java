package io.paperround;

import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.Legs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups stops into the towns that the problem's town rule keeps whole. */
final class Towns {
    private Towns() {}

    static List<Town> of(Problem problem) {
        Map<String, List<Stop>> whole = new LinkedHashMap<>();
        if (problem.townRule() != Town.Rule.IGNORED) {
            for (Stop stop : problem.stops()) {
                if (stop.town() != null) {
                    whole.computeIfAbsent(stop.town(), name -> new ArrayList<>())
                            .add(stop);
                }
            }
        }
        List<Town> towns = listed(problem, whole);
        if (problem.townRule() != Town.Rule.SPLIT_OVERSIZED) {
            return towns;
        }
        for (Town town : new InfeasibilityProofs(problem, new Legs(problem)).divided(towns)) {
            String name = town.stops().get(0).town();
            if (name != null
                    && whole.getOrDefault(name, List.of()).size() > town.stops().size()) {
                whole.remove(name);
            }
        }
        return listed(problem, whole);
    }

    private static List<Town> listed(Problem problem, Map<String, List<Stop>> whole) {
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
}
