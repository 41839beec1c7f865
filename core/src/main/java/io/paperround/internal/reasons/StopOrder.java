package io.paperround.internal.reasons;

import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.NearestFirst;
import io.paperround.internal.Precedence;
import io.paperround.internal.TownGroup;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** A few likely orders for a group's stops: a short one, one that unloads early, and one by closing times. */
final class StopOrder {
    private static final int LARGEST_TOWN_ORDERED = 300;
    private static final int MOST_PASSES = 8;

    /** Stands for a missing leg, so that sums can still be compared. */
    private static final double MISSING = 1e9;

    private StopOrder() {}

    static double seconds(Legs legs, int from, int to) {
        return Math.min(MISSING, legs.seconds(from, to));
    }

    static List<int[]> of(Instance instance, VehicleType type, TownGroup group, Effort effort) {
        ToIntFunction<Stop> placeOf = stop -> instance.legs.place(stop.id());
        List<Stop> wished = new ArrayList<>();
        for (Town town : group.towns()) {
            int from = wished.isEmpty() ? type.start : placeOf.applyAsInt(wished.get(wished.size() - 1));
            int size = town.stops().size();
            wished.addAll(
                    size > LARGEST_TOWN_ORDERED
                            ? town.stops()
                            : untangled(
                                    NearestFirst.order(town.stops(), from, placeOf, type.legs), from, type, effort));
        }
        Comparator<Stop> byGrowth = Comparator.comparingLong(stop -> growing(instance, placeOf.applyAsInt(stop)));
        Comparator<Stop> byClosing =
                Comparator.comparingDouble(stop -> Block.closes(instance, placeOf.applyAsInt(stop)));
        List<Stop> unloading = wished.stream().sorted(byGrowth).toList();
        Set<List<Stop>> orders = new LinkedHashSet<>();
        for (List<Stop> order :
                List.of(wished, unloading, unloading.stream().sorted(byClosing).toList())) {
            orders.add(Precedence.order(group, order, type.vehicle.deliveriesFirst())
                    .or(() -> Precedence.order(group, order, false))
                    .orElseGet(group::stops));
        }
        return orders.stream()
                .map(order -> order.stream().mapToInt(placeOf).toArray())
                .toList();
    }

    private static long growing(Instance instance, int stop) {
        long count = 0;
        for (int dimension = 0; dimension < instance.dimensions; dimension++) {
            count += Block.change(instance, stop, dimension) > 0 ? 1 : 0;
        }
        return count;
    }

    /** 2-opt, for legs that may differ by direction. */
    private static List<Stop> untangled(List<Stop> stops, int from, VehicleType type, Effort effort) {
        Legs legs = type.legs;
        List<Integer> places = new ArrayList<>(List.of(from));
        stops.forEach(stop -> places.add(legs.place(stop.id())));
        places.add(type.end);
        boolean shorter = true;
        for (int pass = 0; shorter && pass < MOST_PASSES && !effort.isShareSpent(); pass++) {
            effort.spend(2L * stops.size() * stops.size());
            shorter = false;
            for (int first = 1; first < stops.size(); first++) {
                double turned = 0;
                for (int last = first + 1; last <= stops.size(); last++) {
                    int before = places.get(first - 1);
                    int end = places.get(last);
                    int after = places.get(last + 1);
                    turned += seconds(legs, end, places.get(last - 1)) - seconds(legs, places.get(last - 1), end);
                    double gain = seconds(legs, before, places.get(first))
                            + seconds(legs, end, after)
                            - seconds(legs, before, end)
                            - seconds(legs, places.get(first), after);
                    if (gain - turned > Instance.SLACK) {
                        Collections.reverse(places.subList(first, last + 1));
                        Collections.reverse(stops.subList(first - 1, last));
                        turned = -turned;
                        shorter = true;
                    }
                }
            }
        }
        return stops;
    }
}
