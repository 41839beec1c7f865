package io.paperround.internal.reasons;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Vehicle;
import io.paperround.Violation;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleNames.Slot;
import io.paperround.internal.VehicleType;
import io.paperround.internal.reasons.DraftRoute.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Tries groups in routes with the checker, at the likeliest spots. Success proves that it can be done; failure nothing. */
final class Trials {
    private static final int MOST_ROUTES = 8;
    private static final int MOST_SPOTS = 3;

    final Instance instance;
    final MoveLimit moveLimit;
    final Effort effort;

    private final RouteChecker checker;

    /** Per vehicle type, the first that would drive a town in the same order. */
    private final int[] drivesLike;

    Trials(Instance instance, RouteChecker checker, MoveLimit moveLimit, Effort effort) {
        this.instance = instance;
        this.checker = checker;
        this.moveLimit = moveLimit;
        this.effort = effort;
        drivesLike = new int[instance.types.length];
        Map<List<Object>, Integer> first = new HashMap<>();
        for (VehicleType type : instance.types) {
            List<Object> key =
                    List.of(type.legs, type.start, type.end, type.shiftStart, type.vehicle.deliveriesFirst());
            drivesLike[type.index] = first.computeIfAbsent(key, unseen -> type.index);
        }
    }

    Trials with(Effort other) {
        return new Trials(instance, checker, moveLimit, other);
    }

    DraftRoute empty(Vehicle vehicle, Slot slot) {
        VehicleType type = instance.types[slot.kind()];
        return new DraftRoute(instance, vehicle, slot, new int[] {type.start, type.end});
    }

    /**
     * The best trial in each route that is tried, nearest to success first. There is one at least, if there is a route.
     *
     * @param cheapest whether to go on after one that serves
     */
    List<Trial> in(List<DraftRoute> routes, LeftOut group, boolean cheapest) {
        List<List<Spot>> ranked = new ArrayList<>();
        for (DraftRoute route : withinReach(routes, group)) {
            effort.spend(route.nodes.length);
            ranked.add(route.spots(block(group, route), MOST_SPOTS));
        }
        ranked.removeIf(List::isEmpty);
        ranked.sort(Comparator.comparing(
                spots -> spots.get(0),
                Comparator.<Spot>comparingInt(spot -> 2 * spot.faults() + obstacles(group, spot.route()))
                        .thenComparingDouble(Spot::cost)));
        Map<DraftRoute, Trial> best = new LinkedHashMap<>();
        boolean done = false;
        for (int rank = 0; rank < MOST_SPOTS; rank++) {
            for (List<Spot> spots : ranked.subList(0, Math.min(MOST_ROUTES, ranked.size()))) {
                if (rank < spots.size() && !done) {
                    Spot spot = spots.get(rank);
                    Trial trial = check(spot.route(), spot.nodes(), moveLimit.moves(group, spot.route().slot));
                    best.merge(spot.route(), trial, Trials::better);
                    done = (trial.serves() && !cheapest) || effort.isShareSpent();
                }
            }
        }
        return best.values().stream().sorted(Trial.NEAREST_FIRST).toList();
    }

    /** What the likeliest spot seems to add to the cost, if it seems to break no rule. The checker is not asked. */
    OptionalDouble estimate(List<DraftRoute> routes, LeftOut group) {
        List<Spot> spots = new ArrayList<>();
        for (DraftRoute route : routes) {
            effort.spend(route.nodes.length);
            spots.addAll(obstacles(group, route) == 0 ? route.spots(block(group, route), 1) : List.of());
        }
        return spots.stream()
                .filter(spot -> spot.faults() == 0)
                .mapToDouble(Spot::cost)
                .min();
    }

    private static Trial better(Trial one, Trial other) {
        int order = Trial.NEAREST_FIRST.compare(other, one);
        return order < 0 || (order == 0 && other.route().cost() < one.route().cost()) ? other : one;
    }

    private int obstacles(LeftOut group, DraftRoute route) {
        return (group.allows(route.vehicle, route.slot.number()) ? 0 : 16)
                + (moveLimit.allows(moveLimit.moves(group, route.slot)) ? 0 : 1);
    }

    /** If there is no effort left to look at them all: the empty ones, and the one that passes nearest. */
    private List<DraftRoute> withinReach(List<DraftRoute> routes, LeftOut group) {
        long positions = 0;
        for (DraftRoute route : routes) {
            positions += route.nodes.length;
        }
        if (positions <= effort.leftOfShare()) {
            return routes;
        }
        effort.spend(routes.size() / 2);
        List<DraftRoute> few = new ArrayList<>();
        DraftRoute nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (DraftRoute route : routes) {
            double seconds = StopOrder.seconds(route.type.legs, route.nodes[route.nodes.length / 2], group.place);
            if (route.isEmpty()) {
                few.add(route);
            } else if (seconds < least && group.allows(route.vehicle, route.slot.number())) {
                nearest = route;
                least = seconds;
            }
        }
        few.addAll(nearest == null ? List.of() : List.of(nearest));
        return few.isEmpty() ? routes.subList(0, Math.min(1, routes.size())) : few;
    }

    /** In the order that does best on a tour to the group alone. */
    Block block(LeftOut group, DraftRoute route) {
        Block block = group.blocks.get(drivesLike[route.type.index]);
        if (block == null) {
            block = group.group.stops().size() == 1
                    ? new Block(instance, route.type.legs, new int[] {group.place})
                    : bestOrder(group, empty(route.vehicle, new Slot(route.slot.kind(), Integer.MAX_VALUE)));
            group.blocks.put(drivesLike[route.type.index], block);
        }
        return block;
    }

    private Block bestOrder(LeftOut group, DraftRoute alone) {
        List<int[]> orders = StopOrder.of(instance, alone.type, group.group, effort);
        Block best = null;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < orders.size() && fewest > 0; i++) {
            Block block = new Block(instance, alone.type.legs, orders.get(i));
            int broken = orders.size() == 1 || effort.isSpent() ? 0 : faults(block, alone);
            best = broken < fewest ? block : best;
            fewest = Math.min(fewest, broken);
        }
        return Objects.requireNonNull(best);
    }

    /** Among orders that overload, one whose load rises on the way asks for a larger vehicle than it need. */
    private int faults(Block block, DraftRoute alone) {
        Trial trial = check(alone, alone.spots(block, 1).get(0).nodes(), 0);
        boolean rises = IntStream.range(0, block.most.length)
                .anyMatch(at -> block.most[at] > Math.max(block.before[at], block.after[at]));
        return 2 * trial.rules().size() + (rises && trial.breaks("load") ? 1 : 0);
    }

    Trial check(DraftRoute into, int[] nodes, int moves) {
        Problem problem = instance.problem;
        List<String> calls = new ArrayList<>();
        for (int at = 1; at < nodes.length - 1; at++) {
            calls.add(
                    nodes[at] < instance.stops
                            ? problem.stops().get(nodes[at]).id()
                            : problem.depots().get(nodes[at] - instance.stops).id());
        }
        effort.spend(Effort.VISIT * visits(into, nodes.length));
        List<Violation> broken = new ArrayList<>();
        Route route = checker.drive(into.vehicle, into.slot.number(), calls, broken);
        return new Trial(into, route, broken, moves, moveLimit.allows(moves));
    }

    /** Roughly what it takes to time a route. With a free start, its breaks are placed anew for many starts. */
    private static long visits(DraftRoute route, long size) {
        boolean breaks = route.type.day.hasBreaks();
        if (!route.vehicle.flexibleStart() || !breaks) {
            return size * (breaks || route.vehicle.flexibleStart() ? 3 : 1);
        }
        return route.vehicle.breakAfterDriving().isPresent() ? 500 + 2 * size * size : size * (8 + size / 2);
    }
}
