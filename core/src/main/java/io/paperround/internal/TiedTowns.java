package io.paperround.internal;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A town and those that shipments tie to it, which share a trip and so change vehicle together. */
final class TiedTowns {
    private final Problem problem;
    private final Shipments shipments;
    private final Map<String, Integer> townOf = new HashMap<>();

    TiedTowns(Problem problem) {
        this.problem = problem;
        shipments = new Shipments(problem);
        for (int town = 0; town < problem.towns().size(); town++) {
            for (Stop stop : problem.towns().get(town).stops()) {
                townOf.put(stop.id(), town);
            }
        }
    }

    /** False for a depot. */
    boolean shareATown(String one, String other) {
        return townOf.containsKey(one) && Objects.equals(townOf.get(one), townOf.get(other));
    }

    /** The stop's own town first. */
    TownGroup of(String stop) {
        if (!townOf.containsKey(stop)) {
            throw new InputException("No stop has the id " + stop);
        }
        List<Town> ownFirst = new ArrayList<>(problem.towns());
        Collections.swap(ownFirst, 0, number(stop));
        return TownGroup.of(ownFirst, shipments).get(0);
    }

    /** The stops town by town, in this order but for moving each pickup ahead of its delivery. */
    List<List<String>> inOrder(TownGroup group, List<String> ids) {
        List<Stop> wished =
                ids.stream().map(id -> problem.stop(id).orElseThrow()).toList();
        // Shipments in a circle have no order, and the checker reports that.
        return List.copyOf(Precedence.order(group, wished, false).orElse(wished).stream()
                .map(Stop::id)
                .collect(Collectors.groupingBy(this::number, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Whether no delivery in the list comes before a pickup that it needs. */
    boolean isInOrder(List<String> stops) {
        Set<String> ahead = new HashSet<>(stops);
        return stops.stream().allMatch(id -> ahead.remove(id) && pickups(id).noneMatch(ahead::contains));
    }

    private Stream<String> pickups(String stop) {
        return shipments.at(stop).stream()
                .filter(shipment -> shipment.to().equals(stop))
                .map(Shipment::from);
    }

    private int number(String stop) {
        return Objects.requireNonNull(townOf.get(stop));
    }
}
