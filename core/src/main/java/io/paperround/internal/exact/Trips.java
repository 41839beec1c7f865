package io.paperround.internal.exact;

import io.paperround.internal.Instance;

/** What one trip may hold, and in which order. A set of stops has a bit for each, by its number in the {@link Network}. */
final class Trips {
    private final Network network;
    /** By set of towns. */
    private final int[] stops;

    private final boolean[] possible;
    /** By place: the stops of its town, and those that it may not precede. */
    private final int[] neighbours;

    private final int[] earlier;

    Trips(Network network, VehicleGroup group) {
        this.network = network;
        stops = new int[1 << network.towns];
        possible = new boolean[stops.length];
        for (int set = 1; set < stops.length; set++) {
            int town = Integer.numberOfTrailingZeros(set);
            stops[set] = stops[set & (set - 1)] | ((1 << network.size(town)) - 1) << network.first[town];
            possible[set] = group.holds(set) && group.precedence.isClosed(set);
        }
        neighbours = new int[network.places];
        earlier = new int[network.places];
        for (int town = 0; town < network.towns; town++) {
            int first = network.first[town];
            for (int i = 0; i < network.size(town); i++) {
                neighbours[first + i] = stops[1 << town];
                earlier[first + i] =
                        stops[group.precedence.earlierTowns(town)] | group.precedence.earlierStops(town, i) << first;
            }
        }
    }

    int stopsOf(int towns) {
        return stops[towns];
    }

    /** As far as that does not depend on the order. */
    boolean isPossible(int towns) {
        return possible[towns];
    }

    /** Of the stops that are left of a trip, those that may follow a place. */
    int choices(int place, int left) {
        int choices = (left & neighbours[place]) != 0 ? left & neighbours[place] : left;
        for (int rest = choices; rest != 0; rest &= rest - 1) {
            choices &= (earlier[Integer.numberOfTrailingZeros(rest)] & left) == 0 ? -1 : ~(rest & -rest);
        }
        return choices;
    }

    /** Whether the load fits while some of a trip's stops are left. */
    boolean hasRoom(int trip, int left) {
        Instance instance = network.instance;
        for (int dimension = 0; dimension < instance.dimensions; dimension++) {
            long load = 0;
            for (int rest = trip; rest != 0; rest &= rest - 1) {
                int at = network.original[Integer.numberOfTrailingZeros(rest)] * instance.dimensions + dimension;
                load += (left & rest & -rest) != 0 ? instance.deliver[at] : instance.collect[at];
            }
            if (load > network.type.capacity[dimension]) {
                return false;
            }
        }
        return true;
    }
}
