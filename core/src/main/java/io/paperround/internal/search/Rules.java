package io.paperround.internal.search;

import io.paperround.internal.Kind;

/**
 * All the rules of one route, for one thread. Moves ask here what a change would cost, and never know a rule
 * themselves. Those answers only guide them: {@link #price} decides what is accepted.
 */
final class Rules {
    static final double REFUSED = Double.POSITIVE_INFINITY;

    final LoadRule load;
    final ClockRule clock;
    final LimitRule limits;
    final HomeRule homes;
    /** What moving a town from its earlier vehicle must save. */
    final double movePrice;

    /** The price of a typical town's worth of overload; infinite while none is allowed. */
    double overloadPrice = REFUSED;
    /** Whether an insertion may leave a gap, for a later one to close. */
    boolean allowsGaps;

    private final Terrain terrain;
    private final double gap;
    private final boolean timed;
    private final boolean hasHomes;
    private final boolean usesEveryVehicle;

    Rules(Terrain terrain, HomeRule homes, double movePrice, double longestDay) {
        this.terrain = terrain;
        this.homes = homes;
        this.movePrice = movePrice;
        load = new LoadRule(terrain.instance);
        clock = new ClockRule(terrain, longestDay);
        limits = new LimitRule(terrain);
        gap = terrain.legs.gap;
        timed = clock.binds || clock.hasPeaks;
        hasHomes = homes.applies();
        usesEveryVehicle = terrain.instance.problem.usesEveryVehicle();
    }

    void update(Run run) {
        if (run.stale) {
            run.stale = false;
            load.update(run);
            if (timed) {
                clock.update(run);
            }
            if (limits.countsMetres) {
                limits.update(run);
            }
        }
    }

    /** Sets a run's cost and overload, and returns the two together at today's prices. */
    double price(Run run) {
        update(run);
        double offPeak = run.seconds(0, run.size + 1);
        Kind kind = run.kind;
        if (run.size == 0) {
            run.cost = 0;
        } else if (offPeak >= gap || run.late || !limits.isKept(run)) {
            run.cost = REFUSED;
        } else {
            run.cost = kind.fixed + kind.perSecond * (timed ? run.driving : offPeak) + kind.perMetre * run.metres;
        }
        return score(run);
    }

    /** Whether a run breaks no rule, and carries no overload. */
    boolean holds(Run run) {
        return price(run) != REFUSED && run.excess == 0;
    }

    /** A priced run's cost, with its overload and its moved towns. */
    double score(Run run) {
        return run.cost + overload(run.excess) + movePrice * run.moved;
    }

    double overload(double excess) {
        return excess > 0 ? overloadPrice * excess : 0;
    }

    /** The least that a run charges for a town, driving aside. Brings the run up to date. */
    double fee(Run run, int town, boolean mayMove) {
        if (!limits.admits(run, town, terrain.hasTowns ? terrain.towns[town].length : 1)) {
            return REFUSED;
        }
        update(run);
        double fee = overload(load.leastAdded(run, load.item(town)));
        if (hasHomes && homes.isMoved(town, run)) {
            fee += mayMove ? movePrice : REFUSED;
        }
        if (run.size == 0) {
            fee += usesEveryVehicle ? -gap * terrain.rate[run.kind.index] : run.kind.fixed;
        }
        return fee;
    }

    /** What a stop costs after a position beyond its driving and its fee, given the legs into and out of it. */
    double toll(Run run, int position, int stop, double in, double out) {
        if ((in >= gap || out >= gap) && !allowsGaps) {
            return REFUSED;
        }
        if (clock.binds && !clock.admits(run, position, stop, in, out)) {
            return REFUSED;
        }
        if (limits.countsMetres && !limits.admitsMetres(run, detourMetres(run, position, stop, in, out))) {
            return REFUSED;
        }
        return loadToll(run, position, stop);
    }

    /** What the overload from an item costs after a position, beyond the least it costs anywhere in the run. */
    double loadToll(Run run, int position, int item) {
        return load.hasReturns ? overload(load.added(run, position, item) - load.leastAdded(run, item)) : 0;
    }

    double detourMetres(Run run, int position, int stop, double in, double out) {
        int before = run.stops[position];
        int after = run.stops[position + 1];
        return limits.metres(before, stop, in)
                + limits.metres(stop, after, out)
                - (run.size == 0 ? 0 : limits.metres(before, after, run.legs[position]));
    }

    /** How many towns of typical size a vehicle could take, by its capacity and its limit on stops; at least one. */
    double typicalTownsIn(Kind kind) {
        double byStops = kind.maxStops * (double) terrain.towns.length / terrain.instance.stops;
        return Math.max(1, Math.min(byStops, load.typicalTownsIn(kind)));
    }

    /** Whether so many towns on so many routes may leave these vehicles idle. */
    boolean allowsIdle(long idle, int routes, int towns) {
        return !usesEveryVehicle || idle == 0 || routes == towns;
    }
}
