package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.DayRules;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;
import io.paperround.internal.schedule.Scheduler;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The search for a route that may reload, or whose start or breaks are a choice: branch and bound over its trips and
 * their orders. No beginning then dominates another, so each route that its bound leaves open is timed whole.
 */
final class RouteEnumeration implements RouteSearch {
    static final int MOST_STOPS = 15;

    /** What may follow the first tables. A proof that needs more seldom ends, and the search has better use for the time. */
    static final long MOST_STEPS = 1_000_000_000;

    private static final long STEPS_TO_BOUND = 60;

    private final Network network;
    private final VehicleGroup group;
    private final Trips trips;
    private final PartialRouteBounds bounds;
    private final Scheduler scheduler;
    private final WorkLimit work;
    private final int[] nodes;
    private final double[] legs;
    /** Roughly how often the scheduler drives a route, for each of its nodes. */
    private final int startsPerNode;

    private Consumer<Known> found = route -> {};
    private double cutoff;
    private double least;

    /** A trip's stops, the towns of the trips after it, and the reloads that are left for those. */
    private record Trip(int stops, int laterTowns, int reloads) {}

    RouteEnumeration(Network network, VehicleGroup group, WorkLimit work) {
        this.network = network;
        this.group = group;
        this.work = work;
        Instance instance = network.instance;
        DayRules day = network.type.day;
        trips = new Trips(network, group);
        bounds = new PartialRouteBounds(network, trips, work);
        scheduler = new Scheduler(instance.problem, instance.times, day);
        nodes = new int[2 * instance.stops + 2];
        legs = new double[nodes.length];
        startsPerNode = day.flexible
                ? instance.problem.peaks().size()
                        + network.type.vehicle.breaks().size()
                : 0;
    }

    /** The rule that puts a vehicle type beyond a {@link GraphSearch}, if any does. */
    static Optional<Feature> neededFor(Instance instance, VehicleType type) {
        DayRules day = type.day;
        if (CompletionBounds.mostReloads(instance, type) > 0) {
            return Optional.of(Feature.RELOADS);
        }
        if (day.hasBreaks()) {
            return Optional.of(Feature.BREAKS);
        }
        // A later start gains only by missing a peak, or a wait that counts.
        boolean gains = day.flexible
                && (!instance.problem.peaks().isEmpty()
                        || ((day.perWorkingSecond + day.perOvertimeSecond > 0 || day.maxWorking != NEVER)
                                && Arrays.stream(instance.windows).anyMatch(hours -> Network.mayWait(hours, type))));
        return gains ? Optional.of(Feature.FLEXIBLE_START) : Optional.empty();
    }

    /** The work of its tables, and of a first bound for every set. */
    static long steps(Instance instance, VehicleType type) {
        double firstTrips = Math.pow(CompletionBounds.mostReloads(instance, type) > 0 ? 3 : 2, instance.towns.length);
        return PartialRouteBounds.tables(type) * CompletionBounds.steps(instance, type)
                + STEPS_TO_BOUND * (long) firstTrips;
    }

    static long bytes(Instance instance, VehicleType type) {
        return PartialRouteBounds.tables(type) * CompletionBounds.bytes(instance, type);
    }

    /** Trips in any order cost the same, and so may stops in any order before a wait. */
    @Override
    public double tolerance() {
        return TOLERANCE;
    }

    @Override
    public double leastCost(int set) {
        return search(set, Double.NEGATIVE_INFINITY, route -> {});
    }

    @Override
    public double search(int set, double below, Consumer<Known> onFound) {
        cutoff = below;
        found = onFound;
        least = NEVER;
        int reloads = CompletionBounds.mostReloads(network.instance, network.type);
        work.spend(reloads == 0 ? 1 : 1L << Integer.bitCount(set));
        for (int towns = group.mayDrive(set) ? set : 0; towns != 0; towns = reloads == 0 ? 0 : (towns - 1) & set) {
            if (trips.isPossible(towns) && (group.firstTowns & ~towns) == 0) {
                Trip trip = new Trip(trips.stopsOf(towns), set ^ towns, reloads);
                extend(PartialRoute.atStart(network, network.out(towns)), trip, trip.stops);
            }
        }
        return least;
    }

    private void extend(PartialRoute route, Trip trip, int left) {
        work.spend(STEPS_TO_BOUND);
        double bound = bounds.of(route, left, trip.laterTowns, trip.reloads);
        if (bound >= cutoff) {
            least = Math.min(least, bound);
            return;
        }
        nodes[route.position()] = network.original[route.place()];
        for (int rest = trips.choices(route.place(), left); rest != 0; rest &= rest - 1) {
            int next = Integer.numberOfTrailingZeros(rest);
            if (trips.hasRoom(trip.stops, left ^ 1 << next)) {
                extend(route.to(network, next, 0), trip, left ^ 1 << next);
            }
        }
        if (left == 0 && trip.laterTowns == 0) {
            price(route);
        } else if (left == 0) {
            reload(route, trip.laterTowns, trip.reloads - 1);
        }
    }

    private void reload(PartialRoute route, int later, int reloads) {
        work.spend(1L << Integer.bitCount(later));
        for (int towns = later; towns != 0; towns = reloads == 0 ? 0 : (towns - 1) & later) {
            for (int depot = network.end + 1; depot < network.places && trips.isPossible(towns); depot++) {
                Trip trip = new Trip(trips.stopsOf(towns), later ^ towns, reloads);
                extend(route.to(network, depot, network.out(towns)), trip, trip.stops);
            }
        }
    }

    private void price(PartialRoute route) {
        VehicleType type = network.type;
        int size = route.position();
        work.spend(60L * size * (1 + type.vehicle.breaks().size()) * (1 + (long) size * startsPerNode));
        nodes[size + 1] = type.end;
        for (int at = 0; at <= size; at++) {
            legs[at] = type.legs.seconds(nodes[at], nodes[at + 1]);
        }
        double metres = route.metres() + network.metres[route.place() * network.places + network.end];
        if (network.isTooFar(metres)) {
            return;
        }
        double cost = network.price(0, metres) + scheduler.time(type.day, nodes, legs, size);
        if (!scheduler.wasThorough()) {
            throw new WorkLimit.Spent();
        }
        least = Math.min(least, cost);
        if (cost < cutoff) {
            cutoff = cost - TOLERANCE;
            found.accept(new Known(cost, Arrays.copyOfRange(nodes, 1, size + 1)));
        }
    }
}
