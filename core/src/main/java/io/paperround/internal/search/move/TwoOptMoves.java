package io.paperround.internal.search.move;

import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.TownPathIndex;

/**
 * The changes that ruin and recreate cannot make a few jobs at a time: 2-opt reverses a stretch of one route (Croes
 * 1958), and 2-opt* exchanges the tails of two (Potvin and Rousseau 1995).
 */
final class TwoOptMoves {
    private final int neighbours;
    private final double longLegChance;
    private final WorkingPlan plan;
    private final SearchData data;
    private final TownPathIndex pathIndex;
    private final SeededRandom random;
    private final IntList first = new IntList();
    private final IntList second = new IntList();

    TwoOptMoves(WorkingPlan plan, TownPathIndex pathIndex, SeededRandom random) {
        this.pathIndex = pathIndex;
        this.plan = plan;
        this.random = random;
        data = plan.data;
        neighbours = data.parameters.move().twoOpt().neighbours();
        longLegChance = data.parameters.move().twoOpt().longLegChance();
    }

    /**
     * Links a town to a near one, by reversing the stretch between them or by exchanging the tails of their routes.
     *
     * @param allowance the most that the new links may cost more than the old
     * @return whether anything was changed
     */
    boolean link(int town, double allowance) {
        int[] near = data.near[town];
        if (near.length == 0) {
            return false;
        }
        int from = data.centre[town];
        int to = data.centre[near[random.below(Math.min(neighbours, near.length))]];
        SearchRoute a = plan.routeOf(from);
        SearchRoute b = plan.routeOf(to);
        if (a == null || b == null) {
            return false;
        }
        double longest = allowance / data.rate[a.type.index];
        boolean after = random.chance(0.5);
        int i = cut(a, from, after);
        if (a == b) {
            int j = cut(a, to, after);
            return twoOpt(a, Math.min(i, j), Math.max(i, j), longest);
        }
        if (plan.evaluator.traits.narrowsPositions() && !data.hasTowns && random.chance(longLegChance)) {
            return swapTailsWhereBest(a, b, longest);
        }
        boolean reversed = !plan.evaluator.traits.hasWindows() && random.chance(0.5);
        return swapTails(a, i, b, cut(b, to, reversed == after), reversed, longest);
    }

    /** Cuts a long leg, whose ends are no neighbours, and the leg of the other route that suits it best. */
    private boolean swapTailsWhereBest(SearchRoute a, SearchRoute b, double longest) {
        if (a.size < 2) {
            return false;
        }
        int i = 0;
        for (double left = random.fraction() * a.seconds(1, a.size); left >= 0 && i < a.size - 1; ) {
            left -= a.legs[++i];
        }
        int from = a.nodes[i];
        int to = a.nodes[i + 1];
        if (a.jobAt(i) < 0 || a.jobAt(i + 1) < 0) {
            return false;
        }
        if (!plan.evaluator.traits.hasWindows()
                && random.chance(data.parameters.move().twoOpt().reverseHalfChance())) {
            // Where deliveries come first, either half of a route may be driven backwards.
            return random.chance(0.5) ? twoOpt(a, 0, i, longest) : twoOpt(a, i, a.size, longest);
        }
        plan.evaluator.prepare(b);
        int best = -1;
        double least = RouteEvaluator.REFUSED;
        for (int j = plan.evaluator.firstPosition(b, from), last = plan.evaluator.lastPosition(b, to); j <= last; j++) {
            double added = leg(from, b.nodes[j + 1]) + data.legs.secondsInto(b.nodes[j], to) - b.legs[j];
            if (added < least) {
                least = added;
                best = j;
            }
        }
        return best >= 0 && swapTails(a, i, b, best, false, longest);
    }

    /** The position whose leg leaves a stop's town, or the one whose leg enters it. */
    private int cut(SearchRoute route, int stop, boolean after) {
        return route.jobStart(route.jobIndexAt(plan.positionOf[stop]) + (after ? 1 : 0)) - 1;
    }

    /** Between towns the shortest leg stands in for the real one, whose entry and exit are only chosen afterwards. */
    private double leg(int from, int to) {
        return data.hasTowns ? pathIndex.between(from, to) : data.legs.seconds(from, to);
    }

    private double leg(SearchRoute route, int position) {
        return data.hasTowns || route.table != data.legs
                ? leg(route.nodes[position], route.nodes[position + 1])
                : route.legs[position];
    }

    private boolean twoOpt(SearchRoute route, int i, int j, double longest) {
        int[] nodes = route.nodes;
        double added = leg(nodes[i], nodes[j]) + leg(nodes[i + 1], nodes[j + 1]);
        return j - i > 1 && added - leg(route, i) - leg(route, j) <= longest && reverse(route, i, j);
    }

    private boolean reverse(SearchRoute route, int i, int j) {
        if (!plan.evaluator.canReverse(route, i + 1, j)) {
            return false;
        }
        first.size = 0;
        first.addReversed(route.nodes, i + 1, j - i);
        plan.replace(route, i + 1, j - i, first.values, first.size);
        plan.dropEmptyTrips(route);
        return true;
    }

    /** Exchanges what a route does after one of its trips with what another does, or gives it to an idle vehicle. */
    boolean swapLaterTrips(SearchRoute route) {
        int end = endOfAnyTrip(route);
        SearchRoute other = plan.routes.get(random.below(plan.routes.size()));
        if (other == route && plan.vehicles.has(route.type) && end < route.size) {
            other = plan.opened(plan.vehicles.candidate(route.type, route.jobAt(1)));
        }
        return other != route && swapTails(route, end, other, endOfAnyTrip(other), false, RouteEvaluator.REFUSED);
    }

    private int endOfAnyTrip(SearchRoute route) {
        int at = random.below(route.size + 1);
        while (at < route.size && route.jobAt(at + 1) >= 0) {
            at++;
        }
        return at;
    }

    /** Drives a whole route the other way round, which changes its times and its loads. */
    boolean reverseRoute(SearchRoute route) {
        return route.size > 1 && reverse(route, 0, route.size);
    }

    private boolean swapTails(SearchRoute a, int i, SearchRoute b, int j, boolean reversed, double longest) {
        double added = reversed
                ? leg(a.nodes[i], b.nodes[j]) + leg(a.nodes[i + 1], b.nodes[j + 1])
                : leg(a.nodes[i], b.nodes[j + 1]) + leg(b.nodes[j], a.nodes[i + 1]);
        if (added - leg(a, i) - leg(b, j) > longest || !canSwapTails(a, i, b, j, reversed)) {
            return false;
        }
        first.size = 0;
        second.size = 0;
        if (reversed) {
            first.addReversed(b.nodes, 1, j);
            second.addReversed(a.nodes, i + 1, a.size - i);
        } else {
            first.add(b.nodes, j + 1, b.size - j);
            second.add(a.nodes, i + 1, a.size - i);
        }
        plan.replace(a, i + 1, a.size - i, first.values, first.size);
        plan.replace(b, reversed ? 1 : j + 1, reversed ? j : b.size - j, second.values, second.size);
        plan.dropEmptyTrips(a);
        plan.dropEmptyTrips(b);
        return true;
    }

    private boolean canSwapTails(SearchRoute a, int i, SearchRoute b, int j, boolean reversed) {
        RouteEvaluator evaluator = plan.evaluator;
        return evaluator.canCut(a, i)
                && evaluator.canCut(b, j)
                && (!reversed || (evaluator.canReverse(a, i + 1, a.size) && evaluator.canReverse(b, 1, j)));
    }

    /** Gives a route to another vehicle: an idle one, or one that takes this one's route in turn. */
    boolean changeVehicle(SearchRoute route) {
        VehicleType[] types = plan.vehicles.types;
        VehicleType type = types[random.below(types.length)];
        SearchRoute other = plan.vehicles.has(type) && random.chance(0.5)
                ? plan.opened(plan.vehicles.candidate(type, route.jobAt(1)))
                : plan.routes.get(random.below(plan.routes.size()));
        return other != route && swapRoutes(route, other);
    }

    boolean swapRoutes(SearchRoute one, SearchRoute other) {
        return swapTails(one, 0, other, 0, false, RouteEvaluator.REFUSED);
    }
}
