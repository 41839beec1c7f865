package io.paperround.internal;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A problem put in the form that the solvers are quickest on, with the way back to the user's names. A vehicle that is
 * singled out becomes a type of its own, vehicles that differ only in their ids become one type, and the stops are listed
 * by {@link HilbertOrder}.
 */
public final class Preprocessing {
    public final Instance instance;

    private final Problem problem;

    /** Per vehicle type of the instance, the user's vehicles that it stands for. */
    private final List<List<Members>> members;

    /** Per stop of the instance, its place in the user's list. */
    private final int[] listed;

    /** So many of a kind of vehicle, from a number on. */
    private record Members(int kind, int first, int count) {}

    /** With {@code keepVehicles} none are merged, as an earlier plan tells them apart. */
    public Preprocessing(Problem problem, boolean keepVehicles) {
        this.problem = problem;
        List<Members> parts = divided();
        List<List<Members>> apart = parts.stream().map(List::of).toList();
        Problem divided = parts.size() == problem.fleet().size() ? problem : withTypes(apart);
        VehicleKeys keys = new VehicleKeys(divided);
        Map<Object, List<Members>> alike = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Object key = keepVehicles ? i : keys.limitsAndCosts(divided.fleet().get(i));
            alike.computeIfAbsent(key, first -> new ArrayList<>()).add(parts.get(i));
        }
        members = List.copyOf(alike.values());
        instance = new Instance(HilbertOrder.ordered(members.size() == parts.size() ? divided : withTypes(members)));
        listed = new int[instance.stops];
        for (int at = 0; at < listed.length; at++) {
            listed[instance.legs.place(problem.stops().get(at).id())] = at;
        }
    }

    /** The fleet, with each vehicle apart that a stop names or that has its first stops given. */
    private List<Members> divided() {
        VehicleNames names = new VehicleNames(problem.fleet());
        Map<Integer, SortedSet<Integer>> singled = new HashMap<>();
        for (Stop stop : problem.stops()) {
            for (String name : stop.vehicles()) {
                VehicleNames.Slot slot = Objects.requireNonNull(names.find(name));
                if (!name.equals(problem.fleet().get(slot.kind()).id())) {
                    singled.computeIfAbsent(slot.kind(), kind -> new TreeSet<>())
                            .add(slot.number());
                }
            }
        }
        List<Members> parts = new ArrayList<>();
        for (int kind = 0; kind < problem.fleet().size(); kind++) {
            Vehicle vehicle = problem.fleet().get(kind);
            SortedSet<Integer> numbers = singled.getOrDefault(kind, new TreeSet<>());
            numbers.addAll(vehicle.startsWith().isEmpty() ? List.of() : List.of(1));
            int next = 1;
            for (int number : numbers) {
                parts.addAll(number > next ? List.of(new Members(kind, next, number - next)) : List.of());
                parts.add(new Members(kind, number, 1));
                next = number + 1;
            }
            if (next <= vehicle.count()) {
                parts.add(new Members(
                        kind, next, vehicle.count() - (vehicle.count() == Vehicle.UNLIMITED ? 0 : next - 1)));
            }
        }
        return parts;
    }

    private Problem withTypes(List<List<Members>> types) {
        List<Vehicle> fleet = new ArrayList<>();
        Map<String, Set<String>> typesNamed = new HashMap<>();
        for (List<Members> type : types) {
            String id = "type " + fleet.size();
            long count = type.stream().mapToLong(Members::count).sum();
            boolean unlimited = type.stream().anyMatch(part -> part.count == Vehicle.UNLIMITED);
            Vehicle like = problem.fleet().get(type.get(0).kind);
            fleet.add(like.toBuilder(id)
                    .count(unlimited ? Vehicle.UNLIMITED : (int) Math.min(count, Vehicle.UNLIMITED - 1))
                    .startsWith(type.get(0).first == 1 ? like.startsWith() : List.of())
                    .build());
            for (Members part : type) {
                Vehicle kind = problem.fleet().get(part.kind);
                for (String name : part.count == 1 ? List.of(kind.id(), kind.nameOf(part.first)) : List.of(kind.id())) {
                    typesNamed
                            .computeIfAbsent(name, first -> new LinkedHashSet<>())
                            .add(id);
                }
            }
        }
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : problem.stops()) {
            stops.add(
                    stop.vehicles().isEmpty()
                            ? stop
                            : stop.toBuilder()
                                    .vehicles(stop.vehicles().stream()
                                            .flatMap(name -> typesNamed.getOrDefault(name, Set.of()).stream())
                                            .toList())
                                    .build());
        }
        return problem.toBuilder().fleet(fleet).stops(stops).build();
    }

    /** An earlier plan by the instance's names. Routes whose vehicle is gone are left out. */
    public Outline restated(Outline earlier) {
        VehicleNames names = new VehicleNames(problem.fleet());
        List<Itinerary> routes = new ArrayList<>();
        for (Itinerary route : earlier.routes()) {
            VehicleNames.Slot slot = names.find(route.vehicle());
            for (int type = 0; slot != null && type < members.size(); type++) {
                Members part = members.get(type).get(0);
                if (part.kind == slot.kind()
                        && slot.number() >= part.first
                        && slot.number() - part.first < part.count) {
                    routes.add(new Itinerary(
                            instance.types[type].vehicle.nameOf(slot.number() - part.first + 1), route.stops()));
                }
            }
        }
        return new Outline(routes, earlier.unserved());
    }

    /**
     * The tours by the user's names, in the order of the user's fleet. Vehicles that are alike stand together, and take them in the order
     * of the user's stops, so that the same routes have the same names however they were found.
     */
    public Outline outline(List<Tour> tours) {
        Map<Integer, Tour> byFirstListed = new TreeMap<>();
        for (Tour tour : tours) {
            byFirstListed.put(
                    Arrays.stream(tour.stops)
                            .filter(node -> node < listed.length)
                            .map(stop -> listed[stop])
                            .min()
                            .orElseThrow(),
                    tour);
        }
        Outline outline = instance.outline(List.copyOf(byFirstListed.values()));
        VehicleNames names = new VehicleNames(instance.problem.fleet());
        Map<int[], Itinerary> routes = new TreeMap<>(Arrays::compare);
        for (Itinerary route : outline.routes()) {
            VehicleNames.Slot merged = Objects.requireNonNull(names.find(route.vehicle()));
            VehicleNames.Slot slot = usersOwn(merged);
            String name = problem.fleet().get(slot.kind()).nameOf(slot.number());
            routes.put(
                    new int[] {members.get(merged.kind()).get(0).kind, slot.kind(), slot.number()},
                    new Itinerary(name, route.stops()));
        }
        return new Outline(List.copyOf(routes.values()), outline.unserved());
    }

    private VehicleNames.Slot usersOwn(VehicleNames.Slot slot) {
        int number = slot.number();
        for (Members part : members.get(slot.kind())) {
            if (number <= part.count) {
                return new VehicleNames.Slot(part.kind, part.first + number - 1);
            }
            number -= part.count;
        }
        throw new IllegalStateException("The solver used more vehicles than there are");
    }
}
