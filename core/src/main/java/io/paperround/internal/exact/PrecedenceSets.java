package io.paperround.internal.exact;

import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.internal.Demand;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;
import java.util.BitSet;
import java.util.List;

/**
 * Which stops a vehicle type must serve before which, where they share a trip. Shipments, deliveries before collections
 * and fixed first stops all come to that. A set of stops within a town has a bit for each, in the town's order.
 */
final class PrecedenceSets {
    private final Instance instance;
    private final int[] earlierTowns;
    /** By town and place in it, the stops of the same town that come earlier. */
    private final int[][] earlierStops;
    /** By town, those that a shipment ties to it. */
    private final int[] partners;

    private final int[] placeInTown;
    /** The towns that any of this concerns. */
    private int ordered;

    PrecedenceSets(Instance instance, VehicleType type) {
        this.instance = instance;
        earlierTowns = new int[instance.towns.length];
        earlierStops = new int[instance.towns.length][];
        partners = new int[instance.towns.length];
        placeInTown = new int[instance.stops];
        for (int town = 0; town < earlierStops.length; town++) {
            earlierStops[town] = new int[instance.towns[town].length];
            for (int i = 0; i < earlierStops[town].length; i++) {
                placeInTown[instance.towns[town][i]] = i;
            }
        }
        for (Shipment shipment : instance.problem.shipments()) {
            int from = instance.legs.place(shipment.from());
            int to = instance.legs.place(shipment.to());
            order(from, to);
            partners[instance.townOf[from]] |= 1 << instance.townOf[to];
            partners[instance.townOf[to]] |= 1 << instance.townOf[from];
        }
        if (type.vehicle.deliveriesFirst()) {
            orderDeliveries(instance.problem.stops());
        }
        BitSet later = new BitSet();
        later.set(0, instance.stops);
        for (String id : type.vehicle.startsWith()) {
            later.clear(instance.legs.place(id));
            later.stream().forEach(stop -> order(instance.legs.place(id), stop));
        }
    }

    private void orderDeliveries(List<Stop> stops) {
        BitSet delivering = new BitSet();
        for (int stop = 0; stop < stops.size(); stop++) {
            delivering.set(stop, Demand.isSomething(stops.get(stop).deliver()));
        }
        for (int stop = 0; stop < stops.size(); stop++) {
            int later = stop;
            if (!delivering.get(stop) && Demand.isSomething(stops.get(stop).collect())) {
                delivering.stream().forEach(earlier -> order(earlier, later));
            }
        }
    }

    private void order(int earlier, int later) {
        int town = instance.townOf[later];
        ordered |= 1 << town | 1 << instance.townOf[earlier];
        if (instance.townOf[earlier] == town) {
            earlierStops[town][placeInTown[later]] |= 1 << placeInTown[earlier];
        } else {
            earlierTowns[town] |= 1 << instance.townOf[earlier];
        }
    }

    int earlierTowns(int town) {
        return earlierTowns[town];
    }

    int earlierStops(int town, int place) {
        return earlierStops[town][place];
    }

    /** Whether some stops of a town may come before all its others. */
    boolean mayBegin(int town, int subset) {
        int earlier = 0;
        for (int rest = (ordered >> town & 1) == 0 ? 0 : subset; rest != 0; rest &= rest - 1) {
            earlier |= earlierStops[town][Integer.numberOfTrailingZeros(rest)];
        }
        return (earlier & ~subset) == 0;
    }

    /** The towns of a set that may come after all its others. */
    int lastTowns(int set) {
        int last = set;
        for (int rest = set & ordered; rest != 0; rest &= rest - 1) {
            last &= ~earlierTowns[Integer.numberOfTrailingZeros(rest)];
        }
        return last;
    }

    /** Whether a set has both ends of each of its shipments. */
    boolean isClosed(int set) {
        int needed = 0;
        for (int rest = set & ordered; rest != 0; rest &= rest - 1) {
            needed |= partners[Integer.numberOfTrailingZeros(rest)];
        }
        return (needed & ~set) == 0;
    }
}
