package io.paperround.internal.search;

import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.List;

/**
 * The load never exceeds the capacity. Overload is measured, not just refused, so that the search can pass through it.
 *
 * <p>An item is a stop by its number, or a whole town by {@link #item}. There is always a first dimension, if only
 * of zeros, and the busiest methods take it outside their loops: most problems have no other, and never start the loop.
 */
final class LoadRule {
    /** Whether the load can rise along a route. If not, the total delivered is all that counts. */
    final boolean hasReturns;

    private final int stops;
    private final int dimensions;
    private final long[] capacity;
    private final long[] deliver;
    private final long[] collect;
    /** Per dimension, what makes a typical town's amount count as 1. */
    private final double[] scale;

    LoadRule(Instance instance) {
        stops = instance.stops;
        dimensions = Math.max(1, instance.dimensions);
        capacity = new long[instance.kinds.length * dimensions];
        for (Kind kind : instance.kinds) {
            System.arraycopy(kind.capacity, 0, capacity, kind.index * dimensions, instance.dimensions);
        }
        deliver = Arrays.copyOf(instance.deliver, (stops + instance.towns.length) * dimensions);
        collect = Arrays.copyOf(instance.collect, deliver.length);
        scale = new double[dimensions];
        boolean rises = false;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            double total = 0;
            for (int stop = 0; stop < stops; stop++) {
                int at = stop * dimensions + dimension;
                deliver[item(instance.townOf[stop]) * dimensions + dimension] += deliver[at];
                collect[item(instance.townOf[stop]) * dimensions + dimension] += collect[at];
                total += Math.max(deliver[at], collect[at]);
                rises |= collect[at] > deliver[at];
            }
            scale[dimension] = instance.towns.length / Math.max(1, total);
        }
        hasReturns = rises;
    }

    int item(int town) {
        return stops + town;
    }

    /** How much room an item takes, in typical towns' worth. */
    double bulk(int item) {
        double bulk = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int at = item * dimensions + dimension;
            bulk += scale[dimension] * Math.max(deliver[at], collect[at]);
        }
        return bulk;
    }

    /** How much fuller the vehicle leaves a stop than it came; negative if emptier. */
    double rise(int stop) {
        double rise = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            rise += scale[dimension]
                    * (collect[stop * dimensions + dimension] - deliver[stop * dimensions + dimension]);
        }
        return rise;
    }

    /** Adds a stop's amounts to a run's totals, or with sign -1 takes them off. */
    void count(Run run, int stop, int sign) {
        count(run, stop * dimensions, 0, sign);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            count(run, stop * dimensions, dimension, sign);
        }
    }

    private void count(Run run, int amounts, int dimension, int sign) {
        run.delivered[dimension] += sign * deliver[amounts + dimension];
        if (hasReturns) {
            run.collected[dimension] += sign * collect[amounts + dimension];
        }
    }

    void update(Run run) {
        double excess = over(run.kind, 0, hasReturns ? profile(run, 0) : run.delivered[0]);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            excess += over(run.kind, dimension, hasReturns ? profile(run, dimension) : run.delivered[dimension]);
        }
        run.excess = excess;
    }

    private long profile(Run run, int dimension) {
        if (run.onBoard.length < (run.size + 1) * dimensions) {
            run.onBoard = new long[run.stops.length * dimensions];
            run.mostBefore = new long[run.onBoard.length];
            run.mostAfter = new long[run.onBoard.length];
        }
        int[] visits = run.stops;
        long[] onBoard = run.onBoard;
        long[] before = run.mostBefore;
        long[] after = run.mostAfter;
        int base = dimension * (run.size + 1);
        long load = run.delivered[dimension];
        long most = load;
        onBoard[base] = load;
        before[base] = load;
        for (int at = 1; at <= run.size; at++) {
            int amounts = visits[at] * dimensions + dimension;
            load += collect[amounts] - deliver[amounts];
            most = larger(most, load);
            onBoard[base + at] = load;
            before[base + at] = most;
        }
        most = load;
        for (int at = base + run.size; at >= base; at--) {
            most = larger(most, onBoard[at]);
            after[at] = most;
        }
        return most;
    }

    /** The least overload that an item adds to a run, wherever it goes. */
    double leastAdded(Run run, int item) {
        double excess = leastWith(run, item * dimensions, 0);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            excess += leastWith(run, item * dimensions + dimension, dimension);
        }
        return excess - run.excess;
    }

    private double leastWith(Run run, int at, int dimension) {
        long most = run.delivered[dimension] + deliver[at];
        if (hasReturns) {
            most = larger(most, run.collected[dimension] + collect[at]);
            most = larger(most, run.mostAfter[dimension * (run.size + 1)] + Math.min(deliver[at], collect[at]));
        }
        return over(run.kind, dimension, most);
    }

    /** The overload that an item adds after a position, leaving aside any rise inside a town. Needs returns. */
    double added(Run run, int position, int item) {
        double excess = with(run, position, item * dimensions, 0);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            excess += with(run, dimension * (run.size + 1) + position, item * dimensions + dimension, dimension);
        }
        return excess - run.excess;
    }

    private double with(Run run, int here, int at, int dimension) {
        return over(run.kind, dimension, larger(run.mostBefore[here] + deliver[at], run.mostAfter[here] + collect[at]));
    }

    /** Whether the vehicles of some tours hold, all together, what the stops of others take and return. */
    boolean couldCarry(List<Tour> vehicles, List<Tour> served) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            double room = 0;
            for (Tour tour : vehicles) {
                room += (double) capacity[tour.kind * dimensions + dimension];
            }
            long delivered = 0;
            long collected = 0;
            for (Tour tour : served) {
                for (int stop : tour.stops) {
                    delivered += deliver[stop * dimensions + dimension];
                    collected += collect[stop * dimensions + dimension];
                }
            }
            if ((double) Math.max(delivered, collected) > room) {
                return false;
            }
        }
        return true;
    }

    /** How many towns of typical size a vehicle holds. */
    double typicalTownsIn(Kind kind) {
        double towns = Double.POSITIVE_INFINITY;
        for (int dimension = 0; dimension < kind.capacity.length; dimension++) {
            towns = Math.min(towns, scale[dimension] * (double) kind.capacity[dimension]);
        }
        return towns;
    }

    /** Writes what is on board after a position, with the deliveries of a town that is to follow, if not -1. */
    void board(Run run, int position, int town, long[] load) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            load[dimension] = run.onBoard[dimension * (run.size + 1) + position]
                    + (town < 0 ? 0 : deliver[item(town) * dimensions + dimension]);
        }
    }

    /** Turns the load on entering a town into the load on leaving it. */
    void pass(int town, long[] load) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            load[dimension] +=
                    collect[item(town) * dimensions + dimension] - deliver[item(town) * dimensions + dimension];
        }
    }

    /** Whether some order of a town's stops could overload a vehicle that enters with this load. */
    boolean orderMatters(Kind kind, int town, long[] load) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (over(kind, dimension, load[dimension] + collect[item(town) * dimensions + dimension]) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Writes, from an index on, how far the load rises above its start when a town is driven in this order. */
    void swell(int[] path, int from, int count, long[] swell, int at) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long load = 0;
            long most = 0;
            for (int i = from; i < from + count; i++) {
                load += collect[path[i] * dimensions + dimension] - deliver[path[i] * dimensions + dimension];
                most = larger(most, load);
            }
            swell[at + dimension] = most;
        }
    }

    /** The overload inside a town from such a rise, beyond any on entering or leaving it. */
    double inside(Kind kind, int town, long[] entering, long[] swell, int at) {
        double excess = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int amounts = item(town) * dimensions + dimension;
            long atEnds = entering[dimension] + larger(0, collect[amounts] - deliver[amounts]);
            excess +=
                    over(kind, dimension, entering[dimension] + swell[at + dimension]) - over(kind, dimension, atEnds);
        }
        return excess;
    }

    private double over(Kind kind, int dimension, long load) {
        return scale[dimension] * (double) larger(0, load - capacity[kind.index * dimensions + dimension]);
    }

    /** Without a branch, which the processor would guess wrong half the time. */
    private static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }
}
