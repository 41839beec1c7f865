package io.paperround.testing;

import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Verdict;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The best plan of a problem of up to 8 stops, by trying every order of stops and every way to share them out. */
public final class Enumeration {
    /** Better plans first: more priority served, then more stops served. Cost is left to the caller. */
    public static final Comparator<Plan> BY_SERVICE = Comparator.<Plan>comparingLong(plan -> plan.unserved().stream()
                    .mapToLong(left -> left.stop().priority())
                    .sum())
            .thenComparingInt(plan -> plan.unserved().size());

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Instance instance;
    /** By kind and set of towns. */
    private final double[][] routeCost;

    private final int[][][] routeStops;
    private List<Tour> best = List.of();
    private long bestPriority;
    private int bestStops;
    private double bestCost;

    private Enumeration(Problem problem) {
        instance = new Instance(problem);
        routeCost = new double[instance.types.length][1 << instance.towns.length];
        routeStops = new int[instance.types.length][1 << instance.towns.length][];
        for (VehicleType kind : instance.types) {
            Arrays.fill(routeCost[kind.index], NEVER);
            tryOrders(kind, new int[instance.stops], 0, 0, 0);
        }
    }

    /** The best plan, as the checker prices it. */
    public static Plan best(Problem problem) {
        Enumeration all = new Enumeration(problem);
        all.tryShares((1 << all.instance.towns.length) - 1, new ArrayList<>(), 0, 0);
        Verdict verdict = PlanChecker.check(problem, all.instance.outline(all.best));
        if (!verdict.isValid() || Math.abs(verdict.plan().cost() - all.bestCost) > 1e-6) {
            throw new AssertionError("The checker disagrees with the enumeration: " + verdict.violations());
        }
        return verdict.plan();
    }

    /** Whether any valid route, with whatever other towns, serves each town. */
    public static boolean[] servable(Problem problem) {
        Enumeration all = new Enumeration(problem);
        boolean[] servable = new boolean[all.instance.towns.length];
        for (double[] costs : all.routeCost) {
            for (int set = 1; set < costs.length; set++) {
                for (int town = 0; town < servable.length; town++) {
                    servable[town] |= costs[set] != NEVER && (set >> town & 1) != 0;
                }
            }
        }
        return servable;
    }

    /** Whether some order of one town's stops is a valid route for a kind of vehicle, by kind and town. */
    public static boolean[][] servableAlone(Problem problem) {
        Enumeration all = new Enumeration(problem);
        boolean[][] servable = new boolean[all.routeCost.length][all.instance.towns.length];
        for (int kind = 0; kind < servable.length; kind++) {
            for (int town = 0; town < servable[kind].length; town++) {
                servable[kind][town] = all.routeCost[kind][1 << town] != NEVER;
            }
        }
        return servable;
    }

    private void tryOrders(VehicleType kind, int[] order, int length, int visited, int towns) {
        int open = -1;
        for (int stop = 0; stop < instance.stops; stop++) {
            if ((visited >> stop & 1) == 0 && (towns >> instance.townOf[stop] & 1) != 0) {
                open = instance.townOf[stop];
            }
        }
        if (length > 0 && open < 0) {
            double cost = price(kind, order, length);
            if (cost < routeCost[kind.index][towns]) {
                routeCost[kind.index][towns] = cost;
                routeStops[kind.index][towns] = Arrays.copyOf(order, length);
            }
        }
        for (int stop = 0; stop < instance.stops && length < kind.maxStops; stop++) {
            int town = instance.townOf[stop];
            if ((visited >> stop & 1) == 0 && (open < 0 || town == open) && instance.mayServe(kind, town)) {
                order[length] = stop;
                tryOrders(kind, order, length + 1, visited | 1 << stop, towns | 1 << town);
            }
        }
    }

    private double price(VehicleType kind, int[] order, int length) {
        for (int dimension = 0; dimension < instance.dimensions; dimension++) {
            long load = 0;
            for (int i = 0; i < length; i++) {
                load += instance.deliver[order[i] * instance.dimensions + dimension];
            }
            for (int i = 0; i < length && load <= kind.capacity[dimension]; i++) {
                int at = order[i] * instance.dimensions + dimension;
                load += instance.collect[at] - instance.deliver[at];
            }
            if (load > kind.capacity[dimension]) {
                return NEVER;
            }
        }
        double clock = kind.shiftStart;
        double driving = 0;
        double metres = 0;
        for (int i = 0; i <= length; i++) {
            int from = i == 0 ? kind.start : order[i - 1];
            int to = i == length ? kind.end : order[i];
            if (clock == NEVER || instance.legs.seconds(from, to) == Legs.NO_WAY) {
                return NEVER;
            }
            double seconds = instance.legs.drive(from, to, clock);
            driving += seconds;
            metres += instance.legs.metres(from, to);
            clock = i == length ? clock + seconds : instance.serviceStart(to, clock + seconds) + instance.service[to];
        }
        boolean within = clock <= kind.shiftEnd + Instance.SLACK && metres <= kind.maxMetres + Instance.SLACK;
        return within ? kind.fixed + driving * kind.perSecond + metres * kind.perMetre : NEVER;
    }

    /** The first open town stays unserved, or joins any of the others on any kind of vehicle. */
    private void tryShares(int open, List<Tour> tours, int townsServed, double cost) {
        if (open == 0) {
            offer(tours, townsServed, cost);
            return;
        }
        int first = open & -open;
        for (VehicleType kind : instance.types) {
            int used = 0;
            for (Tour tour : tours) {
                used += tour.type == kind.index ? 1 : 0;
            }
            for (int set = open; set != 0 && used < kind.count; set = (set - 1) & open) {
                if ((set & first) != 0 && routeCost[kind.index][set] != NEVER) {
                    tours.add(new Tour(kind.index, Tour.ANY, routeStops[kind.index][set]));
                    tryShares(
                            open ^ set, tours, townsServed + Integer.bitCount(set), cost + routeCost[kind.index][set]);
                    tours.remove(tours.size() - 1);
                }
            }
        }
        tryShares(open ^ first, tours, townsServed, cost);
    }

    private void offer(List<Tour> tours, int townsServed, double cost) {
        long fleet = 0;
        for (VehicleType kind : instance.types) {
            fleet += kind.count;
        }
        if (instance.problem.usesEveryVehicle() && tours.size() < Math.min(fleet, townsServed)) {
            return;
        }
        long priority = 0;
        int stops = 0;
        for (Tour tour : tours) {
            for (int stop : tour.stops) {
                priority += instance.problem.stops().get(stop).priority();
                stops++;
            }
        }
        if (priority != bestPriority
                ? priority > bestPriority
                : stops != bestStops ? stops > bestStops : cost < bestCost) {
            best = List.copyOf(tours);
            bestPriority = priority;
            bestStops = stops;
            bestCost = cost;
        }
    }
}
