package io.paperround.testing;

import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.RouteTrial;
import io.paperround.Verdict;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.Preprocessing;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleNames;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;

/**
 * The best plan of a tiny problem, by trying every order of stops, every place for a reload and every way to share the
 * towns out. It takes 8 stops, or 6 under the rules of a working day, whose routes the checker prices.
 */
public final class Enumeration {
    /** Better plans first: more priority served, then more required stops served. Cost is left to the caller. */
    public static final Comparator<Plan> BY_SERVICE = Comparator.<Plan>comparingLong(plan -> plan.unserved().stream()
                    .mapToLong(left -> left.stop().priority())
                    .sum())
            .thenComparingLong(plan -> plan.unserved().stream()
                    .filter(left -> left.stop().prize().isEmpty())
                    .count());

    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double SAME = 1e-6;

    private final Problem problem;
    private final Preprocessing preprocessed;
    private final Instance instance;
    private final RouteTrial trial;
    private final boolean plain;

    /** By kind and set of towns. */
    private final Priced[][] routes;

    private List<Tour> best;
    private long bestPriority = -1;
    private int bestStops;
    private double bestCost;
    private double bestBack;

    private record Priced(int[] stops, double cost, double back) {}

    private Enumeration(Problem problem) {
        this.problem = problem;
        preprocessed = new Preprocessing(problem, true);
        instance = preprocessed.instance;
        trial = new RouteTrial(instance.problem);
        plain = EnumSet.range(Feature.FLEXIBLE_START, Feature.SHIPMENTS).stream()
                .noneMatch(feature -> feature.isUsedBy(problem));
        routes = new Priced[instance.types.length][1 << instance.towns.length];
        for (VehicleType kind : instance.types) {
            tryOrders(kind, new int[2 * instance.stops], 0, 0, 0);
        }
    }

    /** The best plan, as the checker prices it; at equal cost with the fewest routes, then back the earliest. */
    public static Plan best(Problem problem) {
        Enumeration all = new Enumeration(problem);
        all.tryShares((1 << all.instance.towns.length) - 1, new ArrayList<>(), 0, 0, 0);
        Verdict verdict = PlanChecker.check(problem, all.preprocessed.outline(all.best));
        if (!verdict.isValid() || Math.abs(verdict.plan().cost() - all.bestCost) > 1e-6) {
            throw new AssertionError("The checker disagrees with the enumeration: " + verdict.violations());
        }
        return verdict.plan();
    }

    /** Whether any valid route, with whatever other towns, serves each town. */
    public static boolean[] servable(Problem problem) {
        Enumeration all = new Enumeration(problem);
        boolean[] servable = new boolean[all.instance.towns.length];
        for (Priced[] ofKind : all.routes) {
            for (int set = 1; set < ofKind.length; set++) {
                for (int town = 0; town < servable.length; town++) {
                    servable[town] |= ofKind[set] != null && (set >> town & 1) != 0;
                }
            }
        }
        return servable;
    }

    /** Whether some order of one town's stops is a valid route for one of a kind of vehicle, by kind and town. */
    public static boolean[][] servableAlone(Problem problem) {
        Enumeration all = new Enumeration(problem);
        boolean[][] servable = new boolean[problem.fleet().size()][all.instance.towns.length];
        for (int type = 0; type < all.routes.length; type++) {
            for (int town = 0; town < all.instance.towns.length; town++) {
                servable[all.kindOf(type)][town] |= all.routes[type][1 << town] != null;
            }
        }
        return servable;
    }

    private int kindOf(int type) {
        Outline any = preprocessed.outline(List.of(new Tour(type, Tour.ANY, new int[1])));
        return new VehicleNames(problem.fleet())
                .find(any.routes().get(0).vehicle())
                .kind();
    }

    private void tryOrders(VehicleType kind, int[] order, int length, int visited, int towns) {
        int open = -1;
        for (int stop = 0; stop < instance.stops; stop++) {
            if ((visited >> stop & 1) == 0 && (towns >> instance.townOf[stop] & 1) != 0) {
                open = instance.townOf[stop];
            }
        }
        List<String> first = kind.vehicle.startsWith();
        if (length >= Math.max(1, first.size()) && open < 0 && order[length - 1] < instance.stops) {
            int[] stops = Arrays.copyOf(order, length);
            Priced route = plain ? price(kind, stops) : checked(kind, stops);
            Priced known = routes[kind.index][towns];
            if (route != null
                    && (known == null
                            || (Math.abs(route.cost - known.cost) > SAME / 10
                                    ? route.cost < known.cost
                                    : route.back < known.back))) {
                routes[kind.index][towns] = route;
            }
            for (int depot : length - Integer.bitCount(visited) < kind.maxReloads ? kind.reloadsAt : new int[0]) {
                order[length] = depot;
                tryOrders(kind, order, length + 1, visited, towns);
            }
        }
        for (int stop = 0; stop < instance.stops && Integer.bitCount(visited) < kind.maxStops; stop++) {
            int town = instance.townOf[stop];
            boolean allowed = length >= first.size() || instance.legs.place(first.get(length)) == stop;
            if (allowed && (visited >> stop & 1) == 0 && (open < 0 || town == open) && instance.mayServe(kind, town)) {
                order[length] = stop;
                tryOrders(kind, order, length + 1, visited | 1 << stop, towns | 1 << town);
            }
        }
    }

    private Priced checked(VehicleType kind, int[] stops) {
        Outline outline = instance.outline(List.of(new Tour(kind.index, Tour.ANY, stops)));
        return trial.valid(kind.vehicle, outline.routes().get(0).stops())
                .map(route -> new Priced(stops, route.cost(), route.back()))
                .orElse(null);
    }

    private Priced price(VehicleType kind, int[] order) {
        int length = order.length;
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
                return null;
            }
        }
        double clock = kind.shiftStart;
        double driving = 0;
        double metres = 0;
        for (int i = 0; i <= length; i++) {
            int from = i == 0 ? kind.start : order[i - 1];
            int to = i == length ? kind.end : order[i];
            if (clock == NEVER || instance.legs.seconds(from, to) == Legs.NO_WAY) {
                return null;
            }
            double seconds = instance.legs.drive(from, to, clock);
            driving += seconds;
            metres += instance.legs.metres(from, to);
            clock = i == length ? clock + seconds : instance.serviceStart(to, clock + seconds) + instance.service[to];
        }
        boolean within = clock <= kind.shiftEnd + Instance.SLACK && metres <= kind.maxMetres + Instance.SLACK;
        return within ? new Priced(order, kind.fixed + driving * kind.perSecond + metres * kind.perMetre, clock) : null;
    }

    /** The first open town stays unserved, or joins any of the others on any kind of vehicle. */
    private void tryShares(int open, List<Tour> tours, int townsServed, double cost, double back) {
        if (open == 0) {
            offer(tours, townsServed, cost, back);
            return;
        }
        int first = open & -open;
        for (VehicleType kind : instance.types) {
            int used = used(tours, kind);
            for (int set = open; set != 0 && used < kind.count; set = (set - 1) & open) {
                Priced route = routes[kind.index][set];
                if ((set & first) != 0 && route != null) {
                    tours.add(new Tour(kind.index, Tour.ANY, route.stops));
                    tryShares(
                            open ^ set,
                            tours,
                            townsServed + Integer.bitCount(set),
                            cost + route.cost,
                            back + route.back);
                    tours.remove(tours.size() - 1);
                }
            }
        }
        tryShares(open ^ first, tours, townsServed, cost + instance.prize[Integer.numberOfTrailingZeros(first)], back);
    }

    private static int used(List<Tour> tours, VehicleType kind) {
        int used = 0;
        for (Tour tour : tours) {
            used += tour.type == kind.index ? 1 : 0;
        }
        return used;
    }

    private void offer(List<Tour> tours, int townsServed, double cost, double back) {
        long fleet = 0;
        for (VehicleType kind : instance.types) {
            fleet += kind.count;
            if (!kind.vehicle.startsWith().isEmpty() && used(tours, kind) == 0) {
                return;
            }
        }
        if (instance.problem.usesEveryVehicle() && tours.size() < Math.min(fleet, townsServed)) {
            return;
        }
        long priority = 0;
        int stops = 0;
        for (Tour tour : tours) {
            for (int node : tour.stops) {
                if (node < instance.stops) {
                    priority += instance.problem.stops().get(node).priority();
                    stops += instance.problem.stops().get(node).prize().isEmpty() ? 1 : 0;
                }
            }
        }
        boolean better;
        if (priority != bestPriority || stops != bestStops) {
            better = priority != bestPriority ? priority > bestPriority : stops > bestStops;
        } else if (Math.abs(cost - bestCost) > SAME / 10) {
            better = cost < bestCost;
        } else {
            better = tours.size() != best.size() ? tours.size() < best.size() : back < bestBack;
        }
        if (better) {
            best = List.copyOf(tours);
            bestPriority = priority;
            bestStops = stops;
            bestCost = cost;
            bestBack = back;
        }
    }
}
