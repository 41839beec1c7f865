package io.paperround.internal.search.construct;

import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.town.EntryExitOptimiser;
import io.paperround.internal.search.town.TownPathIndex;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Appends unserved towns to routes in a given order, as next fit packs bins. It seeks no good position, so it is quick.
 */
final class NextFitRoutes {
    /** In place of a stop of the route to add to. */
    private static final int NEW_ROUTE = -1;

    private final WorkingPlan plan;
    private final SearchData data;
    private final VehicleType[] types;
    private final TownPathIndex pathIndex;
    private final EntryExitOptimiser entryExit;
    private final IntList towns = new IntList();

    NextFitRoutes(WorkingPlan plan, TownPathIndex pathIndex, EntryExitOptimiser entryExit) {
        this.plan = plan;
        this.pathIndex = pathIndex;
        this.entryExit = entryExit;
        data = plan.data;
        types = data.instance.types;
    }

    /** The whole tour if it is valid; else its towns one after another, passing over those that do not fit. */
    void keepValidPart(Tour tour) {
        VehicleType type = types[tour.type];
        int earlierVehicle = plan.evaluator.replanning.earlier().vehicleOf(tour);
        if (append(type, earlierVehicle, NEW_ROUTE, tour.stops, false)) {
            optimiseEntries(tour.stops[0]);
            return;
        }
        int anchor = NEW_ROUTE;
        for (int at = 0; at < tour.stops.length && !data.isHurried(); ) {
            // A reload goes with the town that follows it.
            int first = data.townOf[tour.stops[at]] < 0 ? at + 1 : at;
            int until = first + data.towns[data.townOf[tour.stops[first]]].length;
            if ((first > at
                            && anchor != NEW_ROUTE
                            && append(type, earlierVehicle, anchor, Arrays.copyOfRange(tour.stops, at, until), false))
                    || append(type, earlierVehicle, anchor, Arrays.copyOfRange(tour.stops, first, until), false)) {
                anchor = tour.stops[first];
            }
            at = until;
        }
    }

    /** An earlier plan's routes stay as their drivers know them. */
    private void optimiseEntries(int anchor) {
        if (data.hasTowns && !plan.evaluator.traits.hasEarlierPlan()) {
            plan.begin();
            entryExit.optimise(Objects.requireNonNull(plan.routeOf(anchor)));
            plan.settle(plan.rise() <= 0);
        }
    }

    /**
     * Takes the towns in batches that grow while they fit, so that even one route of all is priced only a few times.
     */
    void appendAll(int[] order) {
        int anchor = NEW_ROUTE;
        int extended = 0;
        for (int at = 0, batch = 1; at < order.length; ) {
            // With no vehicle left, each route in turn takes what it can.
            if (anchor == NEW_ROUTE && plan.vehicles.idleTotal == 0 && extended < plan.routes.size()) {
                anchor = plan.routes.get(extended++).nodes[1];
            }
            batch = Math.min(batch, order.length - at);
            int[] stops = stopsOf(order, at, at + batch);
            boolean fits = false;
            for (int type = 0; type < (anchor == NEW_ROUTE ? types.length : 1) && !fits; type++) {
                fits = append(types[type], EarlierPlan.NO_VEHICLE, anchor, stops, true);
            }
            if (!fits && batch == 1 && anchor != NEW_ROUTE) {
                fits = appendAfterReload(anchor, stops);
            }
            if (fits) {
                anchor = stops[0];
                at += batch;
                batch *= 2;
            } else if (batch > 1) {
                batch /= 2;
            } else {
                at += anchor == NEW_ROUTE ? 1 : 0;
                anchor = NEW_ROUTE;
            }
        }
    }

    private boolean appendAfterReload(int anchor, int[] stops) {
        SearchRoute route = Objects.requireNonNull(plan.routeOf(anchor));
        return route.mayReloadAgain()
                && append(
                        route.type,
                        route.earlierVehicle,
                        anchor,
                        IntStream.concat(IntStream.of(route.type.reloadsAt[0]), Arrays.stream(stops))
                                .toArray(),
                        true);
    }

    private int[] stopsOf(int[] order, int from, int until) {
        IntList stops = new IntList();
        for (int i = from; i < until; i++) {
            for (int town : data.links.group[order[i]]) {
                int[] path = data.hasTowns ? pathIndex.towns[town].safePath() : data.towns[town];
                stops.add(path, 0, path.length);
            }
        }
        return stops.toArray();
    }

    /**
     * Adds stops to the end of the route that has the anchor, or to a new route of this type and earlier vehicle, if
     * they fit.
     */
    private boolean append(VehicleType type, int earlierVehicle, int anchor, int[] stops, boolean checksFleet) {
        if (anchor == NEW_ROUTE && !plan.vehicles.has(type)) {
            return false;
        }
        plan.begin();
        towns.size = 0;
        data.addTownsOf(stops, towns);
        for (int i = 0; i < towns.size; i++) {
            if (!plan.unservedTowns.holds(towns.values[i])) {
                return plan.settle(false);
            }
        }
        for (int i = 0; i < towns.size; i++) {
            if (plan.unservedTowns.holds(towns.values[i])) {
                plan.unservedTowns.take(towns.values[i]);
            }
        }
        SearchRoute route =
                anchor == NEW_ROUTE ? plan.open(type, earlierVehicle) : Objects.requireNonNull(plan.routeOf(anchor));
        plan.replace(route, route.size + 1, 0, stops, stops.length);
        if (data.hasTowns && plan.rise() == RouteEvaluator.REFUSED) {
            entryExit.mend(route);
        }
        return plan.settle(plan.rise() != RouteEvaluator.REFUSED && (!checksFleet || plan.keepsFleetRules()));
    }
}
