package io.paperround.internal;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
    List<Town> of(String stop) {
        if (!townOf.containsKey(stop)) {
            throw new InputException("No stop has the id " + stop);
        }
        List<Town> towns = new ArrayList<>(List.of(town(stop)));
        Set<Integer> found = new HashSet<>(Set.of(number(stop)));
        for (int next = 0; next < towns.size(); next++) {
            for (Stop member : towns.get(next).stops()) {
                for (Shipment shipment : shipments.at(member.id())) {
                    Stream.of(shipment.from(), shipment.to())
                            .filter(id -> found.add(number(id)))
                            .forEach(id -> towns.add(town(id)));
                }
            }
        }
        return towns;
    }

    /** The stops town by town, in this order but for moving each pickup ahead of its delivery. */
    List<List<String>> inOrder(List<String> stops) {
        Map<Integer, List<String>> towns =
                stops.stream().collect(Collectors.groupingBy(this::number, LinkedHashMap::new, Collectors.toList()));
        Function<Integer, List<String>> members = town -> towns.getOrDefault(town, List.of());
        return sorted(
                        towns.keySet(),
                        town -> members.apply(town).stream()
                                .flatMap(this::pickups)
                                .map(this::number))
                .stream()
                .map(town -> sorted(members.apply(town), id -> pickups(id).filter(other -> shareATown(id, other))))
                .toList();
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

    /** Depth first. A cycle is cut anywhere, and the checker reports it. */
    private static <T> List<T> sorted(Collection<T> items, Function<T, Stream<T>> before) {
        List<T> sorted = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        Deque<T> path = new ArrayDeque<>();
        for (T item : items) {
            if (seen.add(item)) {
                path.push(item);
            }
            while (!path.isEmpty()) {
                Optional<T> earlier = before.apply(path.element())
                        .filter(other -> !seen.contains(other))
                        .findFirst();
                earlier.ifPresent(seen::add);
                earlier.ifPresentOrElse(path::push, () -> sorted.add(path.pop()));
            }
        }
        return sorted;
    }

    private int number(String stop) {
        return Objects.requireNonNull(townOf.get(stop));
    }

    private Town town(String stop) {
        return problem.towns().get(number(stop));
    }
}
