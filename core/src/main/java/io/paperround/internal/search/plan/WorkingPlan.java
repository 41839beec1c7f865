package io.paperround.internal.search.plan;

import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The plan, or the part of it, that one thread works on. A step changes it in place between {@link #begin} and either
 * {@link #keep} or {@link #undo}; only the routes that it touches are saved.
 */
public final class WorkingPlan {
    private static final int[] NO_NODES = {};

    public final SearchData data;
    public final RouteEvaluator evaluator;
    public final List<SearchRoute> routes = new ArrayList<>();
    public final List<SearchRoute> touched = new ArrayList<>();
    /** Per stop, the {@link SearchRoute#id} of its route; 0 while it is out, or belongs to another thread. */
    public final int[] routeIdOf;

    public final int[] positionOf;
    public final VehiclePool vehicles;
    public final UnservedTowns unservedTowns;
    /** The towns this thread may work on. */
    public final IntList towns = new IntList();

    double cost;
    public int overloadedRoutes;
    /** What a step pays besides for each further route, times its vehicle's {@link JobMeasures#wastefulness}. */
    public double routeSurcharge;

    private final double[] wastefulness;

    /** How many jobs have left their earlier vehicle. */
    public int moved;

    private final IntList changedNodes = new IntList();
    private long step;
    private long visit;
    private int movedBefore;

    public WorkingPlan(SearchData data, RouteEvaluator evaluator) {
        this.data = data;
        this.evaluator = evaluator;

        // Reloads write to the depots' entries, which nothing reads.
        routeIdOf = new int[data.townOf.length];
        positionOf = new int[data.townOf.length];
        vehicles = new VehiclePool(data, evaluator.replanning);
        unservedTowns = new UnservedTowns(data);
        wastefulness = evaluator.jobs.wastefulness();
    }

    /** Replaces the whole plan. */
    public void load(Subproblem subproblem) {
        List<Tour> tours = subproblem.tours();
        for (int i = routes.size() - 1; i >= 0; i--) {
            vehicles.putBack(routes.get(i));
        }
        routes.clear();
        Arrays.fill(routeIdOf, 0);
        towns.size = 0;
        cost = 0;
        overloadedRoutes = 0;
        moved = 0;
        begin();
        for (Tour tour : tours) {
            SearchRoute route = open(
                    data.instance.types[tour.type],
                    evaluator.replanning.earlier().vehicleOf(tour));
            replace(route, 1, 0, tour.stops, tour.stops.length);
            data.addTownsOf(tour.stops, towns);
            evaluator.price(route);
        }
        keep();
        for (int i = 0; i < tours.size(); i++) {
            routes.get(i).tour = tours.get(i);
        }
        vehicles.setIdle(subproblem.idle());
        unservedTowns.reset(subproblem.unserved());
        for (int town : subproblem.unserved()) {
            towns.add(town);
        }
    }

    @Nullable
    public SearchRoute routeOf(int node) {
        return routeIdOf[node] == 0 ? null : vehicles.route(routeIdOf[node]);
    }

    public void begin() {
        step++;
        touched.clear();
        movedBefore = moved;
    }

    /** A new mark for {@link SearchRoute#seenAt}. */
    public long newVisit() {
        return ++visit;
    }

    public boolean isTouched(SearchRoute route) {
        return route.touchedAt == step;
    }

    private void touch(SearchRoute route) {
        if (route.touchedAt != step) {
            route.touchedAt = step;
            if (route.backup == null) {
                route.backup = new SearchRoute(data, route.type);
            }
            route.backup.copyFrom(route);
            touched.add(route);
        }
        route.changed();
    }

    public SearchRoute open(VehicleType type, int earlierVehicle) {
        SearchRoute route = vehicles.take(type, earlierVehicle);
        route.index = routes.size();
        routes.add(route);
        touch(route);
        return route;
    }

    /**
     * The route itself, or a newly opened one in place of one of the pool's {@link VehiclePool#candidate candidates}.
     */
    public SearchRoute opened(SearchRoute route) {
        return route.index < 0 ? open(route.type, route.earlierVehicle) : route;
    }

    public void insert(SearchRoute route, int after, int node, double in, double out) {
        touch(route);
        route.reserve(route.size + 1);
        int[] nodes = route.nodes;
        double[] seconds = route.legs;
        int last = ++route.size;
        nodes[last + 1] = nodes[last];
        for (int at = last; at > after + 1; at--) {
            int shifted = nodes[at - 1];
            nodes[at] = shifted;
            seconds[at] = seconds[at - 1];
            positionOf[shifted] = at;
        }
        nodes[after + 1] = node;
        seconds[after] = in;
        seconds[after + 1] = out;
        positionOf[node] = after + 1;
        routeIdOf[node] = route.id;
        moved -= route.movedJobs();
        evaluator.count(route, node, 1);
        moved += route.movedJobs();
    }

    public void remove(SearchRoute route, int from, int count) {
        replace(route, from, count, NO_NODES, 0);
    }

    /** Puts the first {@code added} nodes of an array in place of {@code removed} nodes from a position on. */
    public void replace(SearchRoute route, int from, int removed, int[] source, int added) {
        touch(route);
        for (int at = from; at < from + removed; at++) {
            // In an exchange the other route may have taken the node already.
            int node = route.nodes[at];
            routeIdOf[node] = routeIdOf[node] == route.id ? 0 : routeIdOf[node];
        }
        moved -= route.movedJobs();
        evaluator.replace(route, from, removed, source, added);
        moved += route.movedJobs();
        for (int i = 0; i < added; i++) {
            routeIdOf[source[i]] = route.id;
        }
        int[] nodes = route.nodes;
        for (int at = from; at <= route.size; at++) {
            positionOf[nodes[at]] = at;
        }
    }

    /** Gives a route the nodes of a changed copy of it. */
    public void adopt(SearchRoute route, SearchRoute draft) {
        int shorter = Math.min(route.size, draft.size);
        int head = 0;
        while (head < shorter && route.nodes[head + 1] == draft.nodes[head + 1]) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && route.nodes[route.size - tail] == draft.nodes[draft.size - tail]) {
            tail++;
        }
        changedNodes.size = 0;
        changedNodes.add(draft.nodes, head + 1, draft.size - head - tail);
        replace(route, head + 1, route.size - head - tail, changedNodes.values, changedNodes.size);
        route.takeTimesOf(draft);
    }

    /** Takes out each reload that a change has left with no stop before it or after it. */
    public void dropEmptyTrips(SearchRoute route) {
        for (int at = route.size; at > 0 && data.hasReloads; at--) {
            if (route.jobAt(at) < 0 && (at == 1 || route.jobAt(at + 1) < 0)) {
                remove(route, at, 1);
            }
        }
    }

    /** Prices what the step has touched, and returns how much the score has risen; infinite if a rule is broken. */
    public double rise() {
        double rise = unservedTowns.prizeFactor * unservedTowns.prizeRise();
        for (int i = 0; i < touched.size(); i++) {
            SearchRoute route = touched.get(i);
            SearchRoute before = Objects.requireNonNull(route.backup);
            rise += evaluator.price(route) - evaluator.score(before);
            if (route.size == 0 || before.size == 0) {
                rise += routeSurcharge
                        * wastefulness[route.type.index]
                        * (Integer.signum(route.size) - Integer.signum(before.size));
            }
        }
        return rise;
    }

    /** How much more the step's off-peak driving costs: a quick guide to {@link #rise}, with no rule in it. */
    public double drivingRise() {
        double rise = 0;
        for (int i = 0; i < touched.size(); i++) {
            SearchRoute route = touched.get(i);
            SearchRoute before = Objects.requireNonNull(route.backup);
            rise += data.rate[route.type.index]
                    * (route.seconds(0, route.size + 1) - before.seconds(0, before.size + 1));
        }
        return rise;
    }

    /** Many steps put everything back where it was. */
    public boolean hasChanged() {
        return touched.stream().anyMatch(route -> {
            SearchRoute before = Objects.requireNonNull(route.backup);
            return route.cost != before.cost
                    || !Arrays.equals(route.nodes, 0, route.size + 2, before.nodes, 0, before.size + 2);
        });
    }

    /** Whether the step keeps the rules that span routes. */
    public boolean keepsFleetRules() {
        int empty = 0;
        for (int i = 0; i < touched.size(); i++) {
            empty += touched.get(i).size == 0 ? 1 : 0;
        }
        return evaluator.keepsFleetRules(
                routes.size() - empty, vehicles.idleTotal + empty, towns.size - unservedTowns.size(), moved);
    }

    /** Keeps the step or undoes it, and returns which. */
    public boolean settle(boolean kept) {
        if (kept) {
            keep();
        } else {
            undo();
        }
        return kept;
    }

    /** Ends a step whose routes are priced. */
    public void keep() {
        for (int i = 0; i < touched.size(); i++) {
            SearchRoute route = touched.get(i);
            SearchRoute before = Objects.requireNonNull(route.backup);
            cost += route.cost - before.cost;
            overloadedRoutes += (route.excess > 0 ? 1 : 0) - (before.excess > 0 ? 1 : 0);
            route.tour = null;
            closeIfEmpty(route);
        }
        unservedTowns.keep();
    }

    public void undo() {
        for (int i = 0; i < touched.size(); i++) {
            SearchRoute route = touched.get(i);
            route.copyFrom(Objects.requireNonNull(route.backup));
            for (int at = 1; at <= route.size; at++) {
                routeIdOf[route.nodes[at]] = route.id;
                positionOf[route.nodes[at]] = at;
            }
            closeIfEmpty(route);
        }
        for (int i = 0; i < unservedTowns.taken.size; i++) {
            for (int stop : data.towns[unservedTowns.taken.values[i]]) {
                routeIdOf[stop] = 0;
            }
        }
        unservedTowns.undo();
        moved = movedBefore;
    }

    private void closeIfEmpty(SearchRoute route) {
        if (route.size == 0) {
            SearchRoute last = routes.remove(routes.size() - 1);
            if (last != route) {
                routes.set(route.index, last);
                last.index = route.index;
            }
            vehicles.putBack(route);
        }
    }

    public double score() {
        return cost + unservedTowns.forgone + evaluator.movePrice * moved;
    }

    public PlanSnapshot snapshot() {
        List<Tour> tours = new ArrayList<>(routes.size());
        cost = 0;
        for (SearchRoute route : routes) {
            if (route.tour == null) {
                route.tour = new Tour(
                        route.type.index,
                        evaluator.replanning.numberOf(route),
                        Arrays.copyOfRange(route.nodes, 1, route.size + 1));
            }
            tours.add(route.tour);
            cost += route.cost;
        }
        return new PlanSnapshot(
                tours, unservedTowns.toList(), unservedTowns.missed, cost + unservedTowns.forgone, score());
    }
}
