package io.paperround.internal.search.strategy;

import io.paperround.internal.Ranking;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.ProblemTraits;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.Objects;

/**
 * Settles ties in cost as a dispatcher would: fewer routes, then the earlier sum of times back, then fewer calls at one
 * door. It is a descent on the finished plan, so the search itself pays nothing for it.
 */
final class TieBreaks {
    private static final double SAME_TIME = 1e-4;

    private final StrategyParameters.Ties parameters;
    private final WorkingPlan plan;
    private final SearchData data;
    private final IntList one = new IntList();
    private final IntList other = new IntList();

    /** Whether every position is tried, and not only those beside a near stop that leave the driving as it is. */
    private final boolean thorough;

    /** Whether equal costs mean equal times back, so that only routes and calls are left to save. */
    private final boolean timeless;

    /** How many more nodes it may price or time. */
    private long work;

    private boolean changed;

    TieBreaks(WorkingPlan plan) {
        this.plan = plan;
        data = plan.data;
        parameters = data.parameters.strategy().ties();
        thorough = data.instance.stops <= parameters.mostStopsTriedEverywhere();
        ProblemTraits traits = plan.evaluator.traits;
        timeless = !thorough
                && data.instance.types.length == 1
                && data.instance.types[0].perSecond > 0
                && plan.evaluator.costFollowsSeconds
                && !(traits.hasWindows() || traits.hasPeaks() || traits.hasWorkingDay() || traits.pricesInsertions());
        work = parameters.mostNodesPriced() + plan.evaluator.timingWork();
    }

    PlanSnapshot settle() {
        do {
            changed = false;
            for (int i = 0; i < plan.routes.size() && hasWork(); i++) {
                if (!timeless) {
                    reverse(plan.routes.get(i), 1, plan.routes.get(i).size);
                }
                changeVehicle(i);
            }
            for (int stop = 0; stop < data.instance.stops && hasWork(); stop++) {
                if (plan.routeOf(stop) != null) {
                    linkToOthers(stop);
                }
            }
        } while (changed && hasWork());
        return plan.snapshot();
    }

    private boolean hasWork() {
        return work > plan.evaluator.timingWork();
    }

    private void changeVehicle(int index) {
        for (VehicleType type : plan.vehicles.types) {
            if (type != plan.routes.get(index).type && plan.vehicles.has(type) && hasWork()) {
                plan.begin();
                exchangeTails(plan.routes.get(index), 0, plan.open(type, EarlierPlan.NO_VEHICLE), 0);
            }
        }
        for (int i = 0; i < plan.routes.size() && index < plan.routes.size() && hasWork(); i++, work--) {
            SearchRoute route = plan.routes.get(index);
            SearchRoute second = plan.routes.get(i);
            boolean done = i > index && second.type != route.type && tryTails(route, 0, second, 0);
            if (!done && i != index && (thorough || isLevel(route, route.size, second, 0))) {
                tryTails(route, route.size, second, 0);
            }
        }
    }

    private void linkToOthers(int stop) {
        int town = data.townOf[stop];
        if (thorough) {
            for (int near = 0; near < data.instance.stops; near++) {
                link(stop, near);
            }
            return;
        }
        int[] near = data.towns[town].length > 1 ? data.nearInTown[stop] : data.near[town];
        for (int i = 0; i < Math.min(near.length, parameters.neighbours()); i++) {
            link(stop, data.towns[town].length > 1 ? near[i] : data.centre[near[i]]);
        }
    }

    /** Tries the changes that put a stop beside another, until one is kept. */
    private void link(int stop, int near) {
        SearchRoute route = Objects.requireNonNull(plan.routeOf(stop));
        SearchRoute target = plan.routeOf(near);
        if (target == null || near == stop || !hasWork()) {
            return;
        }
        if (timeless && route.jobCount() > 1 && route.table.seconds(stop, near) > 0) {
            return;
        }
        work--;
        int at = plan.positionOf[stop];
        int beside = plan.positionOf[near];
        int last = at;
        while (last < route.size && route.legs[last] == 0 && route.jobAt(last + 1) >= 0) {
            last++;
        }
        int endOfTown = route.jobStart(route.jobIndexAt(at) + 1) - 1;
        for (int side = 0; side < 2; side++) {
            int after = beside - side;
            if (move(route, at, last, target, after)
                    || (last != at && move(route, at, at, target, after))
                    || (endOfTown != at && endOfTown != last && move(route, at, endOfTown, target, after))
                    || (route == target
                            ? at < beside
                                    && isLevelReversed(route, at + 1 - side, after)
                                    && reverse(route, at + 1 - side, after)
                            : (thorough || isLevel(route, at, target, after)) && tryTails(route, at, target, after))) {
                return;
            }
        }
    }

    /** Moves the nodes from one position to another, so that they follow a position of a route. */
    private boolean move(SearchRoute route, int first, int last, SearchRoute target, int after) {
        if (route == target && after >= first - 1 && after <= last) {
            return false;
        }
        double closed = route.table.seconds(route.nodes[first - 1], route.nodes[last + 1])
                - route.legs[first - 1]
                - route.legs[last];
        double opened = target.table.seconds(target.nodes[after], route.nodes[first])
                + target.table.seconds(route.nodes[last], target.nodes[after + 1])
                - target.legs[after];
        if (!thorough
                && (Math.abs(closed + opened) > SAME_TIME || (route.legs[last] == 0 && route.legs[first - 1] == 0))) {
            return false;
        }
        boolean wholeJobs = !route.isInsideJob(first - 1) && !route.isInsideJob(last) && !target.isInsideJob(after);
        int town = route.jobAt(first);
        if (!wholeJobs
                && !(route == target
                        && route.jobAt(last) == town
                        && (route.jobAt(after) == town || route.jobAt(after + 1) == town))) {
            return false;
        }
        one.size = 0;
        one.add(route.nodes, first, last - first + 1);
        plan.begin();
        plan.remove(route, first, one.size);
        plan.replace(target, after + 1 - (route == target && after > last ? one.size : 0), 0, one.values, one.size);
        return decide();
    }

    private boolean isLevelReversed(SearchRoute route, int first, int last) {
        int[] nodes = route.nodes;
        return first < last
                && (thorough
                        || Math.abs(route.table.seconds(nodes[first - 1], nodes[last])
                                        + route.table.seconds(nodes[first], nodes[last + 1])
                                        - route.legs[first - 1]
                                        - route.legs[last])
                                <= SAME_TIME);
    }

    private boolean reverse(SearchRoute route, int first, int last) {
        if (first >= last || !plan.evaluator.canReverse(route, first, last)) {
            return false;
        }
        one.size = 0;
        one.addReversed(route.nodes, first, last - first + 1);
        plan.begin();
        plan.replace(route, first, one.size, one.values, one.size);
        return decide();
    }

    /** Whether exchanging what follows two positions drives just as much. */
    private static boolean isLevel(SearchRoute route, int at, SearchRoute second, int secondAt) {
        double crossed = route.table.seconds(route.nodes[at], second.nodes[secondAt + 1])
                + (secondAt == 0 && at == route.size
                        ? 0
                        : second.table.seconds(second.nodes[secondAt], route.nodes[at + 1]));
        return Math.abs(crossed - route.legs[at] - second.legs[secondAt]) <= SAME_TIME;
    }

    private boolean tryTails(SearchRoute route, int at, SearchRoute second, int secondAt) {
        plan.begin();
        return plan.evaluator.canCut(route, at)
                && plan.evaluator.canCut(second, secondAt)
                && exchangeTails(route, at, second, secondAt);
    }

    private boolean exchangeTails(SearchRoute route, int at, SearchRoute second, int secondAt) {
        one.size = 0;
        other.size = 0;
        one.add(route.nodes, at + 1, route.size - at);
        other.add(second.nodes, secondAt + 1, second.size - secondAt);
        plan.replace(route, at + 1, one.size, other.values, other.size);
        plan.replace(second, secondAt + 1, other.size, one.values, one.size);
        return decide();
    }

    private boolean decide() {
        for (SearchRoute route : plan.touched) {
            plan.dropEmptyTrips(route);
            work -= route.size + parameters.nodesPerTry();
        }
        boolean kept =
                plan.settle(Math.abs(plan.rise()) <= Ranking.LEAST_SAVING && plan.keepsFleetRules() && winsTie(plan));
        changed |= kept;
        return kept;
    }

    /** Whether a step that costs nothing is one that a dispatcher would take. */
    static boolean winsTie(WorkingPlan plan) {
        int routes = 0;
        double back = 0;
        int calls = 0;
        for (SearchRoute route : plan.touched) {
            SearchRoute before = Objects.requireNonNull(route.backup);
            routes += Integer.signum(route.size) - Integer.signum(before.size);
            back += back(plan, route) - back(plan, before);
            calls += calls(route) - calls(before);
        }
        return routes != 0 ? routes < 0 : Math.abs(back) > SAME_TIME ? back < 0 : calls < 0;
    }

    private static double back(WorkingPlan plan, SearchRoute route) {
        return route.size == 0 ? 0 : plan.evaluator.day(route).until();
    }

    /** Stops with no driving between them are one call. A reload is always one. */
    private static int calls(SearchRoute route) {
        int calls = 0;
        for (int at = 0; at < route.size; at++) {
            calls += route.legs[at] > 0 || route.jobAt(at + 1) < 0 ? 1 : 0;
        }
        return calls;
    }
}
