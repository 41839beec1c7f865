package io.paperround.internal.search.insert;

import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * Puts a job back where it costs least. This class chooses the routes to try; a subclass tries the positions in them.
 */
public abstract class Insertion {

    final WorkingPlan plan;
    final SearchData data;
    final RouteEvaluator evaluator;
    final SeededRandom random;
    final double usualBlink;
    private final double allRoutesChance;
    private final int neighbours;
    private final boolean hasManyTypes;
    private @Nullable SearchRoute onlyRoute;

    /** The chance of passing over a position; none while a first plan is built, when each job has one try. */
    public double blink;

    /** The next job is refused wherever it would add this much or more. */
    public double ceiling = RouteEvaluator.REFUSED;

    /** Whether the next job gets a {@link #discount} on a new route. */
    public boolean discountsNewRoute;

    /** If set, the one vehicle type with which the next job may open a new route. */
    @Nullable
    public VehicleType onlyOpens;

    /**
     * The price of the best position so far: a route whose {@link RouteEvaluator#routeCost} alone is higher need not be
     * tried.
     */
    double bound = RouteEvaluator.REFUSED;

    Insertion(WorkingPlan plan, SeededRandom random) {
        this.plan = plan;
        this.random = random;
        data = plan.data;
        evaluator = plan.evaluator;
        InsertParameters.Candidates parameters = data.parameters.insert().candidates();
        usualBlink = parameters.blinkRate();
        allRoutesChance = parameters.allRoutesChance();
        neighbours = parameters.neighbours();
        hasManyTypes = data.instance.types.length > neighbours;
    }

    /**
     * Places a job and returns roughly what that added to the score, or {@link RouteEvaluator#REFUSED} if it fits
     * nowhere.
     */
    public abstract double place(int job);

    /** Places a job in a given route, if it fits there. */
    public final boolean placeIn(SearchRoute route, int job) {
        onlyRoute = route;
        ceiling = RouteEvaluator.REFUSED;
        boolean placed = place(job) != RouteEvaluator.REFUSED;
        onlyRoute = null;
        return placed;
    }

    /** Tries a job in a route whose {@link RouteEvaluator#routeCost} is known. */
    abstract void tryRoute(SearchRoute route, int job, double routeCost);

    /** Whether a position has been found that needs no overload. */
    abstract boolean hasRoom();

    final void tryRoutes(int job) {
        if (onlyRoute != null) {
            offer(onlyRoute, job, plan.moved);
            return;
        }
        if (hasManyTypes && hasFewServers(job)) {
            tryRoutesOfServers(job);
        } else {
            tryNearRoutes(job);
        }
        tryIdleVehicles(job);
    }

    private boolean hasFewServers(int job) {
        int routes = 0;
        for (int type = data.instance.nextServer(job, 0);
                type >= 0 && routes <= neighbours;
                type = data.instance.nextServer(job, type + 1)) {
            routes += Math.max(1, plan.vehicles.routesOf(type).size());
        }
        return routes <= neighbours;
    }

    /** The few vehicles that may serve a job need not be near it. */
    private void tryRoutesOfServers(int job) {
        for (int type = data.instance.nextServer(job, 0); type >= 0; type = data.instance.nextServer(job, type + 1)) {
            for (SearchRoute route : plan.vehicles.routesOf(type)) {
                offer(route, job, plan.moved);
            }
        }
    }

    /**
     * The routes to try are bits of one word, by the low six bits of their ids: that takes no branch and no store.
     * Routes that share a bit are all tried, which does no harm.
     */
    private void tryNearRoutes(int job) {
        long touched = 0;
        for (int i = 0; i < plan.touched.size(); i++) {
            touched |= 1L << plan.touched.get(i).id;
        }
        offer(touched, job);
        int[] near = data.near[job];
        int[] routeIdOf = plan.routeIdOf;
        // A far route may pass close by on its way out, so a few are drawn at random.
        long draw = random.next();
        long others = 1L << draw | 1L << (draw >> 6) | 1L << (draw >> 12);
        for (int i = 0, most = Math.min(near.length, neighbours); i < most; i++) {
            others |= 1L << routeIdOf[data.hasTowns ? data.centre[near[i]] : near[i]];
        }
        offer(others & ~touched, job);
        if (!hasRoom()
                && ((plan.vehicles.idleTotal == 0 && ceiling == RouteEvaluator.REFUSED)
                        || random.chance(allRoutesChance)
                        || blink == 0
                        || plan.unservedTowns.triesRequired())) {
            offer(~(others | touched), job);
        }
    }

    private void offer(long bits, int job) {
        int moved = plan.moved;
        int highest = plan.vehicles.highestId();
        for (long left = highest < Long.SIZE ? bits & -1L >>> (Long.SIZE - 1 - highest) : bits;
                left != 0;
                left &= left - 1) {
            for (int id = Long.numberOfTrailingZeros(left); id <= highest; id += Long.SIZE) {
                offer(plan.vehicles.route(id), job, moved);
            }
        }
    }

    private void offer(SearchRoute route, int job, int moved) {
        double routeCost = route.index < 0 ? RouteEvaluator.REFUSED : evaluator.routeCost(route, job, moved);
        if (routeCost < bound) {
            tryRoute(route, job, routeCost);
        }
    }

    final void tryIdleVehicles(int job) {
        VehicleType[] types = plan.vehicles.types;
        for (int index = nextType(job, 0);
                onlyRoute == null && index >= 0 && index < types.length;
                index = nextType(job, index + 1)) {
            VehicleType type = types[index];
            if (plan.vehicles.has(type) && (onlyOpens == null || type == onlyOpens)) {
                SearchRoute candidate = plan.vehicles.candidate(type, job);
                double routeCost = evaluator.routeCost(candidate, job, plan.moved);

                routeCost -= discountsNewRoute ? discount(type, job) : 0;
                if (routeCost < bound) {
                    tryRoute(candidate, job, routeCost);
                }
            }
        }
    }

    private int nextType(int job, int from) {
        return hasManyTypes ? data.instance.nextServer(job, from) : from;
    }

    /**
     * No job alone repays a fixed cost. And positions are priced off peak, which hides that another vehicle may be done
     * before the peak begins.
     */
    private double discount(VehicleType type, int job) {
        return (2 * type.fixed + (evaluator.traits.hasPeaks() ? data.trip(type, job) : 0)) * random.fraction();
    }
}
