package io.paperround.internal.search.insert;

import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.EntryExitOptimiser;
import io.paperround.internal.search.town.TownPathIndex;

/**
 * Places a whole town. The positions between towns are ranked by a rough estimate, and the best few are tried properly,
 * with the entries and exits of the town and of both its neighbours chosen together.
 */
public final class TownInsertion extends Insertion {

    private final InsertParameters.WholeTown parameters;
    private final TownPathIndex pathIndex;
    private final EntryExitOptimiser entryExit;
    private final IntraTownSearch intraTown;

    /** Its positions count towns, not stops. */
    private final Shortlist listed;

    private final IntList best = new IntList();
    private final IntList tried = new IntList();

    public TownInsertion(
            WorkingPlan plan,
            SeededRandom random,
            TownPathIndex pathIndex,
            EntryExitOptimiser entryExit,
            IntraTownSearch intraTown) {
        super(plan, random);
        parameters = data.parameters.insert().wholeTown();
        this.pathIndex = pathIndex;
        this.entryExit = entryExit;
        this.intraTown = intraTown;
        listed = new Shortlist(parameters.mostListed(), data);
    }

    @Override
    boolean hasRoom() {
        return listed.size > 0;
    }

    @Override
    void tryRoute(SearchRoute route, int town, double routeCost) {
        int towns = route.jobCount();
        int stop = data.centre[town];
        for (int index = 0; index <= towns; index++) {
            int position = route.jobStart(index) - 1;
            int before = route.nodes[position];
            int after = route.nodes[position + 1];
            double direct = route.size == 0 ? 0 : pathIndex.between(before, after);
            double links = pathIndex.between(before, stop) + pathIndex.between(stop, after);
            double estimate = routeCost + data.rate[route.type.index] * (links - direct);
            if (estimate >= listed.cutOff()) {
                continue;
            }
            // Choosing the neighbours' entries and exits anew may win back what their present leg exceeds the shortest.
            double driving = links + pathIndex.towns[town].shortest - Math.max(0, route.legs[position] - direct);
            double positionCost = evaluator.jobPositionCost(route, position, town, driving);
            if (positionCost != RouteEvaluator.REFUSED
                    && (listed.size == 0 || route.size == 0 || !random.chance(parameters.blinkRate()))) {
                listed.offer(route, index, routeCost + positionCost, estimate + positionCost);
            }
        }
    }

    @Override
    public double place(int town) {
        listed.size = 0;
        tryRoutes(town);
        double added = placeListed(town);
        if (added == RouteEvaluator.REFUSED && listed.isFull()) {
            listed.size = 0;
            tryIdleVehicles(town);
            added = placeListed(town);
        }
        return added;
    }

    private double placeListed(int town) {
        int chosen = -1;
        double least = RouteEvaluator.REFUSED;
        int fitting = 0;
        for (int i = 0; i < listed.size && fitting < parameters.mostTried(); i++) {
            Shortlist.Entry entry = listed.get(i);
            SearchRoute route = entry.route;
            double rate = data.rate[route.type.index];
            if (chosen >= 0
                    && entry.estimate + rate * pathIndex.towns[town].shortest
                            > least + (least - listed.get(chosen).known) * parameters.estimateMargin()) {
                break;
            }
            double price =
                    entry.known + rate * entryExit.tryWith(route, first(i), until(route, i), town, entry.position);
            price = price < least && !admitsWayFound(route, i) ? RouteEvaluator.REFUSED : price;
            if (price == RouteEvaluator.REFUSED
                    && chosen < 0
                    && evaluator.mayFitInLongerOrder(route, town)
                    && entry.estimate < ceiling
                    && buildAt(route, entry.position, town)) {
                return entry.estimate;
            }
            fitting += price == RouteEvaluator.REFUSED ? 0 : 1;
            if (price < least) {
                least = price;
                chosen = i;
                best.size = 0;
                best.add(tried.values, 0, tried.size);
            }
        }
        if (least >= ceiling) {
            return RouteEvaluator.REFUSED;
        }
        SearchRoute route = listed.get(chosen).route;
        int from = route.jobStart(first(chosen));
        int span = route.jobStart(until(route, chosen)) - from;
        plan.replace(plan.opened(route), from, span, best.values, best.size);
        return least;
    }

    private int first(int candidate) {
        return Math.max(0, listed.get(candidate).position - 1);
    }

    private int until(SearchRoute route, int candidate) {
        return Math.min(route.jobCount(), listed.get(candidate).position + 1);
    }

    /** Writes out the way just found, and tells whether the route may take it. */
    private boolean admitsWayFound(SearchRoute route, int candidate) {
        entryExit.write(tried);

        return evaluator.admitsBetween(
                route, route.jobStart(first(candidate)) - 1, route.jobStart(until(route, candidate)), tried);
    }

    private boolean buildAt(SearchRoute route, int index, int town) {
        return intraTown.build(route, route.jobStart(index) - 1, town);
    }
}
