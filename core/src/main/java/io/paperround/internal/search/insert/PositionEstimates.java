package io.paperround.internal.search.insert;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.town.TownPathIndex;

/** What a job is likely to add at a position, for {@link PricedInsertion} to choose which to price. */
final class PositionEstimates {
    private final SearchData data;
    private final RouteEvaluator evaluator;
    private final TownPathIndex pathIndex;

    PositionEstimates(WorkingPlan plan, TownPathIndex pathIndex) {
        this.pathIndex = pathIndex;
        data = plan.data;
        evaluator = plan.evaluator;
    }

    /** Refused where the job cannot go, or where its driving alone would cost as much as the cut-off. */
    double of(SearchRoute route, int position, int job, double cutOff) {
        int stop = data.centre[job];
        if (route.isInsideJob(position)) {
            return RouteEvaluator.REFUSED;
        }
        if (data.towns[job].length == 1) {
            return ofStop(route, position, stop, cutOff);
        }
        double through = leg(route, route.nodes[position], stop)
                + inside(route, job)
                + leg(route, stop, route.nodes[position + 1]);
        return evaluator.estimates.ofJob(route, position, job, through, direct(route, position));
    }

    double ofStop(SearchRoute route, int position, int stop, double cutOff) {
        double in = route.table.secondsInto(route.nodes[position], stop);
        double out = route.table.seconds(stop, route.nodes[position + 1]);
        return evaluator.estimates.ofStop(route, position, stop, in, out, cutOff);
    }

    /** With a new reload just before the job or just after it. */
    double withReload(SearchRoute route, int position, int job, int depot, boolean reloadsFirst, double cutOff) {
        int one = reloadsFirst ? depot : data.centre[job];
        int other = reloadsFirst ? data.centre[job] : depot;
        double through = leg(route, route.nodes[position], one)
                + leg(route, one, other)
                + inside(route, job)
                + leg(route, other, route.nodes[position + 1]);
        return evaluator.estimates.drivingCost(route, through - route.legs[position]) < cutOff
                ? evaluator.estimates.withReload(route, position, job, reloadsFirst, through, direct(route, position))
                : RouteEvaluator.REFUSED;
    }

    private double direct(SearchRoute route, int position) {
        return route.size == 0 ? 0 : leg(route, route.nodes[position], route.nodes[position + 1]);
    }

    private double inside(SearchRoute route, int job) {
        double shortest = data.hasTowns ? pathIndex.towns[job].shortest : 0;
        return shortest < data.legs.missingLeg ? data.pace[route.type.index] * shortest : 0;
    }

    /** Between towns the shortest leg stands in for the real one, whose entry and exit are only chosen afterwards. */
    private double leg(SearchRoute route, int from, int to) {
        double real = route.table.seconds(from, to);
        double shortest = data.hasTowns ? pathIndex.between(from, to) : real;
        return data.hasTowns && shortest < data.legs.missingLeg / 2
                ? Math.min(real, data.pace[route.type.index] * shortest)
                : real;
    }
}
