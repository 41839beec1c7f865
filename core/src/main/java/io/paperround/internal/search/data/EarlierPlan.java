package io.paperround.internal.search.data;

import io.paperround.Itinerary;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleNames;
import io.paperround.internal.search.support.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The plan that {@code --from} gives, as far as its vehicles and stops still exist. Its vehicles are numbered from 0.
 * A town that was split belongs to the one that had most of its stops; a town whose vehicle is gone belongs to none.
 */
public final class EarlierPlan {
    public static final int NO_VEHICLE = -1;

    private final Instance instance;
    private final Map<VehicleNames.Slot, Integer> numberOf = new HashMap<>();
    private final List<VehicleNames.Slot> vehicles = new ArrayList<>();
    private final List<List<Integer>> stops = new ArrayList<>();
    private final int[] vehicleOfTown;

    public EarlierPlan(Instance instance, List<Itinerary> routes) {
        this.instance = instance;
        vehicleOfTown = new int[instance.towns.length];
        Arrays.fill(vehicleOfTown, NO_VEHICLE);
        read(routes);
        assignTowns();
    }

    private void read(List<Itinerary> routes) {
        VehicleNames names = new VehicleNames(instance.problem.fleet());
        boolean[] seen = new boolean[instance.stops];
        for (Itinerary route : routes) {
            VehicleNames.Slot slot = names.find(route.vehicle());
            if (slot == null || slot.number() > instance.types[slot.kind()].count) {
                continue;
            }
            int number = numberOf.computeIfAbsent(slot, unseen -> vehicles.size());
            if (number == vehicles.size()) {
                vehicles.add(slot);
                stops.add(new ArrayList<>());
            }
            for (String id : route.stops()) {
                if (instance.problem.depot(id).isPresent()) {
                    stops.get(number).add(instance.legs.place(id));
                } else if (instance.problem.stop(id).isPresent() && !seen[instance.legs.place(id)]) {
                    seen[instance.legs.place(id)] = true;
                    stops.get(number).add(instance.legs.place(id));
                }
            }
        }
    }

    private void assignTowns() {
        int[] most = new int[vehicleOfTown.length];
        int[] here = new int[vehicleOfTown.length];
        for (int number = 0; number < size(); number++) {
            List<Integer> served = stops.get(number).stream()
                    .filter(node -> node < instance.stops)
                    .toList();
            for (int stop : served) {
                int town = instance.townOf[stop];
                if (++here[town] > most[town]) {
                    most[town] = here[town];
                    vehicleOfTown[town] = number;
                }
            }
            for (int stop : served) {
                here[instance.townOf[stop]] = 0;
            }
        }
    }

    /** A town that another vehicle must now start with, or that is tied to one, has to move, and that is not counted. */
    public void releaseFirstStops(SearchData data) {
        for (int town = 0; town < vehicleOfTown.length; town++) {
            int type = data.firstStops.typeOf[town];
            for (int i = 0; type != FirstStops.FREE && i < data.links.group[town].length; i++) {
                int tied = data.links.group[town][i];
                vehicleOfTown[tied] = vehicleOf(tied) != NO_VEHICLE
                                && vehicle(vehicleOf(tied)).kind() == type
                        ? vehicleOf(tied)
                        : NO_VEHICLE;
            }
        }
    }

    /** How many vehicles there are. */
    public int size() {
        return vehicles.size();
    }

    public VehicleNames.Slot vehicle(int number) {
        return vehicles.get(number);
    }

    public int vehicleOf(int town) {
        return vehicleOfTown[town];
    }

    public int vehicleOf(Tour tour) {
        return tour.number == Tour.ANY
                ? NO_VEHICLE
                : numberOf.getOrDefault(new VehicleNames.Slot(tour.type, tour.number), NO_VEHICLE);
    }

    /** Its routes with each town gathered on its vehicle, and given its new stops. They may break today's other rules. */
    public List<Tour> tours(SearchData data) {
        List<Tour> tours = new ArrayList<>();
        for (int number = 0; number < size(); number++) {
            Map<Integer, List<Integer>> orders = new LinkedHashMap<>();
            for (int stop : stops.get(number)) {
                if (stop >= instance.stops) {
                    // A reload has a key that no town has.
                    orders.put(-1 - orders.size(), List.of(stop));
                } else if (vehicleOf(instance.townOf[stop]) == number) {
                    orders.computeIfAbsent(instance.townOf[stop], town -> new ArrayList<>())
                            .add(stop);
                }
            }
            IntList route = new IntList();
            orders.forEach(
                    (town, order) -> (town < 0 ? order : withNewStops(town, order, data.legs)).forEach(route::add));
            int[] nodes = data.withoutEmptyTrips(route.toArray());
            if (nodes.length > 0) {
                tours.add(new Tour(vehicle(number).kind(), vehicle(number).number(), nodes));
            }
        }
        return tours;
    }

    /** Each new stop goes after the nearest one. */
    private List<Integer> withNewStops(int town, List<Integer> order, LegTable legs) {
        Set<Integer> known = new HashSet<>(order);
        for (int stop : instance.towns[town]) {
            if (!known.contains(stop)) {
                int nearest = 0;
                for (int i = 1; i < order.size(); i++) {
                    if (legs.seconds(order.get(i), stop) < legs.seconds(order.get(nearest), stop)) {
                        nearest = i;
                    }
                }
                order.add(nearest + 1, stop);
            }
        }
        return order;
    }
}
