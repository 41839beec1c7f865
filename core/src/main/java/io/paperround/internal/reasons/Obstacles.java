package io.paperround.internal.reasons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names the rules that kept a group out of the routes that it was tried in. */
final class Obstacles {
    private static final int MOST_NAMED = 3;

    private Obstacles() {}

    /** Sentences that follow the group's name. The trials all failed, and the nearest miss is first. */
    static String of(List<Trial> tried, int routes) {
        Map<String, List<String>> vehiclesByRule = new LinkedHashMap<>();
        int routesTried = 0;
        for (Trial trial : tried) {
            routesTried += trial.into().isEmpty() ? 0 : 1;
            String vehicle = trial.into().isEmpty()
                    ? "an idle " + trial.into().vehicle.id()
                    : trial.route().vehicle();
            for (String rule : trial.rules()) {
                List<String> vehicles = vehiclesByRule.computeIfAbsent(rule, first -> new ArrayList<>());
                vehicles.addAll(vehicles.contains(vehicle) ? List.of() : List.of(vehicle));
            }
        }
        List<String> clauses = new ArrayList<>();
        vehiclesByRule.forEach((rule, vehicles) -> clauses.add(Easing.name(rule) + " on "
                + (vehicles.size() > MOST_NAMED ? vehicles.size() + " vehicles" : String.join(", ", vehicles))));
        boolean full = tried.stream().allMatch(trial -> trial.breaks("load"));
        return (full ? "found no room" : "found no place") + " in this plan: "
                + (routesTried > 0 && routesTried < routes
                        ? "tried in " + routesTried + " of its " + routes + " routes, "
                        : "")
                + "it would break " + String.join(", and ", clauses) + ". With it, "
                + tried.get(0).broken().get(0).message() + ".";
    }
}
