package io.paperround.internal.search.insert;

import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.SeededRandom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Places one stop: a town of one anywhere between towns, or a stop of a larger town among the others of its town. */
public final class StopInsertion extends Insertion {
    private final int longRoute;
    private final int neighboursInLongRoute;

    private final LegTable usual;
    private final boolean driveAlike;
    private final boolean bySeconds;
    /** Whether the positions worth trying are so few that no short cut pays. */
    private final boolean scansRange;

    private final boolean hasWorkingDay;

    private boolean betweenJobs;

    private @Nullable SearchRoute bestRoute;
    private int bestPosition;
    private double bestIn;
    private double bestOut;

    public StopInsertion(WorkingPlan plan, SeededRandom random) {
        super(plan, random);
        InsertParameters.Candidates parameters = data.parameters.insert().candidates();
        longRoute = parameters.longRoute();
        neighboursInLongRoute = parameters.neighboursInLongRoute();

        usual = data.legs;
        driveAlike = Arrays.stream(data.legsOf).allMatch(table -> table == usual);
        hasWorkingDay = evaluator.traits.hasWorkingDay() && !evaluator.traits.pricesInsertions();
        bySeconds = evaluator.costFollowsSeconds;
        scansRange = evaluator.traits.hasWindows();
    }

    @Override
    public double place(int job) {
        reset(data.hasTowns);
        bound = ceiling;
        tryRoutes(job);
        return insertBest(data.towns[job][0]);
    }

    /** Places a stop after one of the positions from {@code first} to {@code last}, if it fits after any. */
    public boolean placeWithin(SearchRoute route, int stop, int first, int last) {
        reset(false);
        if (evaluator.admits(route, stop)) {
            scanShortestFirst(route, stop, first, last, 0);
        }
        return insertBest(stop) != RouteEvaluator.REFUSED;
    }

    /** The same by distance alone, which spares working out the route's times and loads after every stop. */
    void placeByDistance(SearchRoute route, int stop, int first, int last) {
        LegTable legs = legsOf(route);
        int at = route.shortestDetour(legs, stop, first, last);
        plan.insert(route, at, stop, legs.seconds(route.nodes[at], stop), legs.seconds(stop, route.nodes[at + 1]));
    }

    /** Where all vehicles drive alike, the inner loops are measurably quicker for not asking the route. */
    private LegTable legsOf(SearchRoute route) {
        return driveAlike ? usual : route.table;
    }

    private void reset(boolean onlyBetweenJobs) {
        betweenJobs = onlyBetweenJobs;
        bound = RouteEvaluator.REFUSED;
        bestRoute = null;
    }

    private double insertBest(int stop) {
        if (bestRoute == null) {
            return RouteEvaluator.REFUSED;
        }
        plan.insert(plan.opened(bestRoute), bestPosition, stop, bestIn, bestOut);
        return bound;
    }

    @Override
    boolean hasRoom() {
        return bestRoute != null;
    }

    @Override
    void tryRoute(SearchRoute route, int job, double routeCost) {
        int stop = data.hasTowns ? data.centre[job] : job;
        int first = evaluator.firstPosition(route, stop);
        int last = evaluator.lastPosition(route, stop);
        if (scansRange || first > last) {
            scan(route, stop, first, last, routeCost);
        } else if (last - first <= longRoute || data.hasTowns) {
            scanShortestFirst(route, stop, first, last, routeCost);
        } else {
            scanNearby(route, stop, routeCost);
        }
    }

    /** In a long route, only beside the stop's neighbours, across the last cut, and next to the depots. */
    private void scanNearby(SearchRoute route, int stop, double routeCost) {
        int[] near = data.near[stop];
        for (int i = 0, most = Math.min(near.length, neighboursInLongRoute); i < most; i++) {
            if (plan.routeIdOf[near[i]] == route.id) {
                scan(route, stop, plan.positionOf[near[i]] - 1, plan.positionOf[near[i]], routeCost);
            }
        }
        if (plan.isTouched(route) && route.cutAt >= 0) {
            int cut = plan.routeOf(route.cutAt) == route ? plan.positionOf[route.cutAt] : 0;
            scan(route, stop, cut, Math.min(route.size, cut + 1), routeCost);
        }
        scan(route, stop, 0, 0, routeCost);
        scan(route, stop, route.size, route.size, routeCost);
        if (bestRoute == null) {
            scan(route, stop, 0, route.size, routeCost);
        }
    }

    /**
     * The shortest detour is usually the answer, and finding it needs no rule. Only if it is not are the rest tried.
     */
    private void scanShortestFirst(SearchRoute route, int stop, int first, int last, double routeCost) {
        LegTable legs = legsOf(route);
        int at = route.shortestDetour(legs, stop, first, last);
        double in = legs.secondsInto(route.nodes[at], stop);
        double out = legs.seconds(stop, route.nodes[at + 1]);
        double least = routeCost + data.rate[route.type.index] * (in + out - route.legs[at]);
        if (!bySeconds || (least < bound && !(consider(route, at, stop, in, out, routeCost) && bound <= least))) {
            scan(route, stop, first, last, routeCost);
        }
    }

    private void scan(SearchRoute route, int stop, int first, int last, double routeCost) {
        LegTable legs = legsOf(route);
        int[] nodes = route.nodes;
        double[] seconds = route.legs;
        double rate = evaluator.estimates.drivingCost(route, 1);
        double longest = bySeconds ? (bound - routeCost) / rate : RouteEvaluator.REFUSED;
        double in = legs.secondsInto(nodes[first], stop);
        for (int at = first; at <= last; at++) {
            double out = legs.seconds(stop, nodes[at + 1]);
            if (in + out - seconds[at] < longest && consider(route, at, stop, in, out, routeCost) && bySeconds) {
                longest = (bound - routeCost) / rate;
            }
            in = legs.symmetric ? out : legs.secondsInto(nodes[at + 1], stop);
        }
    }

    private boolean consider(SearchRoute route, int at, int stop, double in, double out, double routeCost) {
        if (betweenJobs && route.isInsideJob(at)) {
            return false;
        }
        double price = routeCost
                + (hasWorkingDay
                        ? evaluator.estimates.ofStop(route, at, stop, in, out, RouteEvaluator.REFUSED)
                        : evaluator.detourCost(route, at, stop, in, out)
                                + evaluator.positionCost(route, at, stop, in, out));
        if (price >= bound || (route.size > 0 && random.chance(blink))) {
            return false;
        }
        bound = price;
        bestRoute = route;
        bestPosition = at;
        bestIn = in;
        bestOut = out;
        return true;
    }
}
