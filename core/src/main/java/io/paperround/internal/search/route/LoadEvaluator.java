package io.paperround.internal.search.route;

import io.paperround.Vehicle;
import io.paperround.internal.Demand;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import java.util.Arrays;
import java.util.List;

/**
 * The load never exceeds the capacity. Overload is measured, not just refused, so that the search can pass through it.
 *
 * <p>An item is a stop by its number, or a whole job by {@link #item}. There is always a first dimension, if only
 * of zeros, and the busiest methods take it outside their loops: most problems have no other, and never start the loop.
 */
final class LoadEvaluator {
    /** Whether a vehicle can be fullest between two stops. If not, the totals are all that counts. */
    final boolean hasReturns;

    /** Whether the total collected counts. Where deliveries come first, the load does not rise past that. */
    private final boolean collects;

    private final boolean hasReloads;
    private final int stops;
    private final int dimensions;
    private final long[] capacity;
    private final long[] deliver;
    private final long[] collect;
    /** Per dimension, what makes a typical job's amount count as 1. */
    private final double[] scale;

    LoadEvaluator(Instance instance) {
        stops = instance.stops;
        dimensions = Math.max(1, instance.dimensions);
        capacity = new long[instance.types.length * dimensions];
        for (VehicleType type : instance.types) {
            System.arraycopy(type.capacity, 0, capacity, type.index * dimensions, instance.dimensions);
        }
        deliver = Arrays.copyOf(instance.deliver, (stops + instance.towns.length) * dimensions);
        collect = Arrays.copyOf(instance.collect, deliver.length);
        scale = new double[dimensions];
        hasReloads = Feature.RELOADS.isUsedBy(instance.problem);
        boolean rises = hasReloads;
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
        collects = rises;
        hasReturns = rises && !isFullestAtADepot(instance);
    }

    private boolean isFullestAtADepot(Instance instance) {
        return !hasReloads
                && instance.problem.shipments().isEmpty()
                && instance.problem.fleet().stream().allMatch(Vehicle::deliveriesFirst)
                && instance.problem.stops().stream()
                        .noneMatch(stop -> Demand.isSomething(stop.deliver()) && Demand.isSomething(stop.collect()));
    }

    int item(int job) {
        return stops + job;
    }

    /** How much room an item takes, in typical jobs' worth. */
    double size(int item) {
        double size = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int at = item * dimensions + dimension;
            size += scale[dimension] * Math.max(deliver[at], collect[at]);
        }
        return size;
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

    /** Adds a stop's amounts to a route's totals, or with sign -1 takes them off. */
    void count(SearchRoute route, int stop, int sign) {
        count(route, stop * dimensions, 0, sign);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            count(route, stop * dimensions, dimension, sign);
        }
    }

    private void count(SearchRoute route, int amounts, int dimension, int sign) {
        route.delivered[dimension] += sign * deliver[amounts + dimension];
        if (collects) {
            route.collected[dimension] += sign * collect[amounts + dimension];
        }
    }

    void update(SearchRoute route) {
        double excess = overload(route, 0);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            excess += overload(route, dimension);
        }
        route.overload = excess;
    }

    private double overload(SearchRoute route, int dimension) {
        if (!hasReturns) {
            return over(route.type, dimension, larger(route.delivered[dimension], route.collected[dimension]));
        }
        return hasReloads
                ? overInTrips(route, dimension)
                : over(route.type, dimension, profile(route, dimension, 0, route.size, route.delivered[dimension]));
    }

    private double overInTrips(SearchRoute route, int dimension) {
        double excess = 0;
        for (int first = 0, last = 0; first <= route.size; first = ++last) {
            long load = 0;
            for (; route.nodes[last + 1] < stops; last++) {
                load += deliver[route.nodes[last + 1] * dimensions + dimension];
            }
            excess += over(route.type, dimension, profile(route, dimension, first, last, load));
        }
        return excess;
    }

    /** Notes the loads of the trip that leaves one position with so much and serves up to another, and returns the highest. */
    private long profile(SearchRoute route, int dimension, int first, int last, long loaded) {
        if (route.onBoard.length < (route.size + 1) * dimensions) {
            route.onBoard = new long[route.nodes.length * dimensions];
            route.mostBefore = new long[route.onBoard.length];
            route.mostAfter = new long[route.onBoard.length];
        }
        int[] nodes = route.nodes;
        long[] onBoard = route.onBoard;
        long[] before = route.mostBefore;
        long[] after = route.mostAfter;
        int base = dimension * (route.size + 1);
        long load = loaded;
        long most = load;
        onBoard[base + first] = load;
        before[base + first] = load;
        for (int at = first + 1; at <= last; at++) {
            int amounts = nodes[at] * dimensions + dimension;
            load += collect[amounts] - deliver[amounts];
            most = larger(most, load);
            onBoard[base + at] = load;
            before[base + at] = most;
        }
        most = load;
        for (int at = base + last; at >= base + first; at--) {
            most = larger(most, onBoard[at]);
            after[at] = most;
        }
        return most;
    }

    /** The least overload that an item adds to a route, wherever it goes. */
    double leastAdded(SearchRoute route, int item) {
        if (hasReloads && route.type.maxReloads > 0 && route.size > 0) {
            return 0;
        }
        double excess = leastWith(route, item * dimensions, 0);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            excess += leastWith(route, item * dimensions + dimension, dimension);
        }
        return excess - route.overload;
    }

    private double leastWith(SearchRoute route, int at, int dimension) {
        long most = route.delivered[dimension] + deliver[at];
        if (collects) {
            most = larger(most, route.collected[dimension] + collect[at]);
        }
        if (hasReturns) {
            most = larger(most, route.mostAfter[dimension * (route.size + 1)] + Math.min(deliver[at], collect[at]));
        }
        return over(route.type, dimension, most);
    }

    /** By a route's totals alone, if one job left it and another came; either may be {@link RouteEvaluator#NO_JOB}. */
    double after(SearchRoute route, int leaving, int coming) {
        double excess = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long delivered = route.delivered[dimension]
                    - amount(deliver, leaving, dimension)
                    + amount(deliver, coming, dimension);
            long collected = collects
                    ? route.collected[dimension]
                            - amount(collect, leaving, dimension)
                            + amount(collect, coming, dimension)
                    : 0;
            excess += over(route.type, dimension, larger(delivered, collected));
        }
        return excess;
    }

    private long amount(long[] amounts, int job, int dimension) {
        return job == RouteEvaluator.NO_JOB ? 0 : amounts[item(job) * dimensions + dimension];
    }

    /** The overload that an item adds after a position, leaving aside any rise inside a job. Needs returns. */
    double added(SearchRoute route, int position, int item) {
        double excess = with(route, position, item * dimensions, 0);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            excess += with(route, dimension * (route.size + 1) + position, item * dimensions + dimension, dimension);
        }
        return excess - (hasReloads ? overInTripAt(route, position) : route.overload);
    }

    private double overInTripAt(SearchRoute route, int position) {
        double excess = 0;
        for (int dimension = 0; dimension < dimensions && route.overload > 0; dimension++) {
            int here = dimension * (route.size + 1) + position;
            excess += over(route.type, dimension, larger(route.mostBefore[here], route.mostAfter[here]));
        }
        return excess;
    }

    private double with(SearchRoute route, int here, int at, int dimension) {
        return over(
                route.type,
                dimension,
                larger(route.mostBefore[here] + deliver[at], route.mostAfter[here] + collect[at]));
    }

    /** Whether the vehicles of some tours hold, all together, what the stops of others take and return. */
    boolean couldCarry(List<Tour> vehicles, List<Tour> served) {
        for (int dimension = 0; dimension < dimensions && !hasReloads; dimension++) {
            double room = 0;
            for (Tour tour : vehicles) {
                room += (double) capacity[tour.type * dimensions + dimension];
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

    /** How many jobs of typical size a vehicle holds. */
    double typicalJobsIn(VehicleType type) {
        double jobs = Double.POSITIVE_INFINITY;
        for (int dimension = 0; dimension < type.capacity.length; dimension++) {
            jobs = Math.min(jobs, scale[dimension] * (double) type.capacity[dimension]);
        }
        return jobs;
    }

    /** Writes what is on board after a position, with the deliveries of a job that is to follow, if any. */
    void board(SearchRoute route, int position, int job, long[] load) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            load[dimension] = route.onBoard[dimension * (route.size + 1) + position]
                    + (job == RouteEvaluator.NO_JOB ? 0 : deliver[item(job) * dimensions + dimension]);
        }
    }

    /** Turns the load on entering a job into the load on leaving it. */
    void pass(int job, long[] load) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            load[dimension] +=
                    collect[item(job) * dimensions + dimension] - deliver[item(job) * dimensions + dimension];
        }
    }

    /** Whether some order of a job's stops could overload a vehicle that enters with this load. */
    boolean orderMatters(VehicleType type, int job, long[] load) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (over(type, dimension, load[dimension] + collect[item(job) * dimensions + dimension]) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Writes, from an index on, how far the load rises above its start when a job is driven in this order. */
    void highestRise(int[] path, int from, int count, long[] rises, int at) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long load = 0;
            long most = 0;
            for (int i = from; i < from + count; i++) {
                load += collect[path[i] * dimensions + dimension] - deliver[path[i] * dimensions + dimension];
                most = larger(most, load);
            }
            rises[at + dimension] = most;
        }
    }

    /** The overload inside a job from such a rise, beyond any on entering or leaving it. */
    double inside(VehicleType type, int job, long[] entering, long[] rises, int at) {
        double excess = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int amounts = item(job) * dimensions + dimension;
            long atEnds = entering[dimension] + larger(0, collect[amounts] - deliver[amounts]);
            excess +=
                    over(type, dimension, entering[dimension] + rises[at + dimension]) - over(type, dimension, atEnds);
        }
        return excess;
    }

    private double over(VehicleType type, int dimension, long load) {
        return scale[dimension] * (double) larger(0, load - capacity[type.index * dimensions + dimension]);
    }

    /** Without a branch, which the processor would guess wrong half the time. */
    private static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }
}
