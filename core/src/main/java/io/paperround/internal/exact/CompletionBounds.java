package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;

/**
 * The least that the rest of a route adds to some sum over its legs, whatever the clock says: Held and Karp's programme
 * within a trip, and a partition of the later towns into trips. A depot is 0 for the end, and from 1 for a reload.
 */
final class CompletionBounds {
    private final int places;
    private final int depots;
    /** By the depot that ends the trip, at {@code stopsLeft * places + place}. */
    private final double[][] inTrip;
    /**
     * By the reloads still allowed, at {@code towns * depots + depot}: from leaving that depot to the end. One layer
     * serves a vehicle that cannot run short of reloads.
     */
    private final double[][] laterTrips;

    CompletionBounds(Network network, Trips trips, double[] table, WorkLimit work) {
        places = network.places;
        depots = places - network.end;
        inTrip = new double[depots][places << network.start];
        for (int depot = 0; depot < depots; depot++) {
            for (int left = 0; left < 1 << network.start; left++) {
                work.spend((long) places * network.start);
                for (int from = 0; from < places; from++) {
                    double least = left == 0 ? table[from * places + network.end + depot] : NEVER;
                    for (int rest = trips.choices(from, left); rest != 0; rest &= rest - 1) {
                        int next = Integer.numberOfTrailingZeros(rest);
                        least = Math.min(
                                least, table[from * places + next] + inTrip[depot][(left ^ 1 << next) * places + next]);
                    }
                    inTrip[depot][left * places + from] = least;
                }
            }
        }
        laterTrips = new double[layers(network.instance, network.type)][depots << network.towns];
        for (int layer = 0; layer < laterTrips.length; layer++) {
            int reloads = isUnlimited(network.instance, network.type) ? 1 : layer;
            for (int towns = 1; towns < 1 << network.towns; towns++) {
                work.spend(((long) depots * depots) << Integer.bitCount(towns));
                for (int depot = 1; depot < depots; depot++) {
                    laterTrips[layer][towns * depots + depot] = divided(trips, network.end + depot, towns, reloads);
                }
            }
        }
    }

    static int mostReloads(Instance instance, VehicleType type) {
        return Math.max(0, Math.min(type.maxReloads, instance.towns.length - 1));
    }

    private static boolean isUnlimited(Instance instance, VehicleType type) {
        return type.maxReloads >= instance.towns.length - 1;
    }

    private static int layers(Instance instance, VehicleType type) {
        return Math.min(mostReloads(instance, type), isUnlimited(instance, type) ? 1 : Integer.MAX_VALUE);
    }

    static long steps(Instance instance, VehicleType type) {
        long depots = 1L + type.reloadsAt.length;
        return bytes(instance, type) / 8 * instance.stops
                + layers(instance, type) * depots * depots * (long) Math.pow(3, instance.towns.length);
    }

    static long bytes(Instance instance, VehicleType type) {
        long depots = 1L + type.reloadsAt.length;
        return (8L << instance.stops) * depots * (instance.stops + 1 + depots + layers(instance, type));
    }

    private double divided(Trips trips, int place, int towns, int reloads) {
        double least = NEVER;
        for (int trip = towns; trip != 0; trip = (trip - 1) & towns) {
            if (trips.isPossible(trip)) {
                least = Math.min(least, from(place, trips.stopsOf(trip), towns ^ trip, reloads));
            }
        }
        return least;
    }

    /** From a place, through the stops that are left of its trip, then through the later towns. */
    double from(int place, int stopsLeft, int laterTowns, int reloads) {
        int cell = stopsLeft * places + place;
        double least = laterTowns == 0 ? inTrip[0][cell] : NEVER;
        for (int depot = 1; laterTowns != 0 && reloads > 0 && depot < depots; depot++) {
            double[] later = laterTrips[Math.min(reloads, laterTrips.length) - 1];
            least = Math.min(least, inTrip[depot][cell] + later[laterTowns * depots + depot]);
        }
        return least;
    }
}
