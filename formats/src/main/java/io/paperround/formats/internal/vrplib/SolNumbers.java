package io.paperround.formats.internal.vrplib;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.internal.Feature;
import io.paperround.internal.VehicleNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a {@code .sol} file gives to places and vehicles. Customer k is the k-th stop, 0 is the first depot,
 * and any other depots follow the stops. In a benchmark with several depots, k is node k + 1 throughout. Route r
 * belongs to the fleet's r-th vehicle.
 */
final class SolNumbers {
    private final Problem problem;
    private final VehicleNames names;
    private final List<String> places = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final boolean reloads;
    private final boolean byNode;

    SolNumbers(Problem problem) {
        this.problem = problem;
        names = new VehicleNames(problem.fleet());
        reloads = Feature.RELOADS.isUsedBy(problem);
        List<Depot> depots = problem.depots();
        places.add(depots.get(0).id());
        problem.stops().forEach(stop -> places.add(stop.id()));
        depots.subList(1, depots.size()).forEach(depot -> places.add(depot.id()));
        byNode = depots.size() > 1
                && isBenchmark(problem)
                && Set.copyOf(places).containsAll(countedFromOne(places.size()));
        if (byNode) {
            places.sort(Comparator.comparingInt(Integer::parseInt));
        }
        places.forEach(id -> numbers.put(id, numbers.size()));
    }

    /** Whether the vehicles are a benchmark's rows, each named by its number. */
    static boolean hasNumberedFleet(Problem problem) {
        List<Vehicle> fleet = problem.fleet();
        return isBenchmark(problem)
                && fleet.stream().map(vehicle -> vehicle.nameOf(1)).toList().equals(countedFromOne(fleet.size()));
    }

    private static boolean isBenchmark(Problem problem) {
        return problem.travel() instanceof TravelMatrix matrix
                ? !matrix.hasUnits()
                : problem.travel() instanceof Travel.Plane;
    }

    private static List<String> countedFromOne(int last) {
        return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).toList();
    }

    /** The id of a stop, or of a depot if vehicles may reload; else null. */
    @Nullable
    String place(int number) {
        String id = number < places.size() ? places.get(number) : null;
        return id == null || (!reloads && problem.depot(id).isPresent()) ? null : id;
    }

    int ofPlace(String id) {
        return Objects.requireNonNull(numbers.get(id));
    }

    /** For a number that {@link #place} does not know. */
    String explanation() {
        String customers = byNode
                ? "A customer's number is its node's less one, up to " + (places.size() - 1)
                : "The customers are numbered from 1 to " + problem.stops().size();
        return customers
                + (reloads
                        ? ", and " + ofPlace(problem.depots().get(0).id()) + " is a reload"
                        : "; leave out the depot");
    }

    String vehicle(int number) {
        List<Vehicle> fleet = problem.fleet();
        int kind = 0;
        int left = number;
        while (kind < fleet.size() - 1 && left > share(fleet.get(kind))) {
            left -= share(fleet.get(kind++));
        }
        return fleet.get(kind).nameOf(left);
    }

    long ofVehicle(String name) {
        VehicleNames.Slot slot = Objects.requireNonNullElse(names.find(name), new VehicleNames.Slot(0, 1));
        long number = slot.number();
        for (Vehicle earlier : problem.fleet().subList(0, slot.kind())) {
            number += share(earlier);
        }
        return number;
    }

    /** A kind with no limit takes one number for each stop, the most that a plan can use. */
    private int share(Vehicle kind) {
        return kind.count() == Vehicle.UNLIMITED ? problem.stops().size() : kind.count();
    }
}
