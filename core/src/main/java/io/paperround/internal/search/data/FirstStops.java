package io.paperround.internal.search.data;

import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stops that vehicles must start with. The search moves them like any others, but only back to their own places,
 * and a plan that lacks one ranks below every plan that has them all.
 */
public final class FirstStops {
    public static final int FREE = -1;

    public final boolean any;

    /** Per place, its index among its vehicle's first stops, or {@link #FREE}. */
    public final int[] rank;

    /** Per town, the vehicle type that starts with one of its stops, or {@link #FREE}. */
    public final int[] typeOf;

    /** {@link Instance#worth}, with more for these towns than all the others are worth. */
    public final long[] worth;

    private final Instance instance;
    private final long weight;

    FirstStops(Instance instance) {
        this.instance = instance;
        rank = new int[instance.legs.nowhere + 1];
        typeOf = new int[instance.towns.length];
        Arrays.fill(rank, FREE);
        Arrays.fill(typeOf, FREE);
        int count = 0;
        for (VehicleType type : instance.types) {
            int[] stops = of(type);
            for (int i = 0; i < stops.length; i++, count++) {
                rank[stops[i]] = i;
                typeOf[instance.townOf[stops[i]]] = type.index;
            }
        }
        any = count > 0;
        weight = any ? Math.min(Arrays.stream(instance.worth).sum() + 1, Long.MAX_VALUE / 2 / count) : Long.MAX_VALUE;
        worth = instance.worth.clone();
        Arrays.setAll(worth, town -> worth[town] + (typeOf[town] == FREE ? 0 : weight));
    }

    private int[] of(VehicleType type) {
        return type.vehicle.startsWith().stream().mapToInt(instance.legs::place).toArray();
    }

    /** Whether a plan that misses so much worth lacks some of these stops. */
    public boolean areMissed(long missed) {
        return missed >= weight;
    }

    /** For each such vehicle, its first stops and then whatever is tied to them. The tours may break rules. */
    public List<Tour> tours(TownLinks links) {
        List<Tour> tours = new ArrayList<>();
        for (VehicleType type : instance.types) {
            int[] first = of(type);
            int[] lastFirst = IntStream.range(0, first.length)
                    .map(i -> instance.townOf[first[first.length - 1 - i]])
                    .toArray();
            IntStream towns = IntStream.concat(
                    Arrays.stream(lastFirst),
                    Arrays.stream(lastFirst).flatMap(town -> Arrays.stream(links.group[town])));
            int[] stops = IntStream.concat(
                            Arrays.stream(first), towns.flatMap(town -> Arrays.stream(instance.towns[town])))
                    .distinct()
                    .toArray();
            if (stops.length > 0) {
                tours.add(new Tour(type.index, 1, stops));
            }
        }
        return tours;
    }
}
