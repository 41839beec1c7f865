package io.paperround.internal.search;

import org.jspecify.annotations.Nullable;

/** Places one stop: a town of one anywhere between towns, or a stop of a larger town among the others of its town. */
final class StopPlacer extends Placer {
    private static final int LONG_RUN = 40;
    private static final int NEIGHBOURS_IN_LONG_RUN = 16;

    private final LegTable legs;
    private final int[] townOf;
    private final boolean pricesMetres;
    private boolean betweenTowns;

    private @Nullable Run bestRun;
    private int bestPosition;
    private double bestIn;
    private double bestOut;

    StopPlacer(Draft draft, Dice dice) {
        super(draft, dice);
        legs = terrain.legs;
        townOf = terrain.townOf;
        // Where legs follow from positions, metres go with seconds and the rate covers both.
        pricesMetres = rules.limits.countsMetres && !terrain.instance.legs.hasPositions();
    }

    @Override
    double place(int town) {
        reset(terrain.hasTowns);
        tryRuns(town);
        return insertBest(terrain.towns[town][0]);
    }

    /** Places a stop after one of the positions from {@code first} to {@code last}, if it fits after any. */
    boolean placeWithin(Run run, int stop, int first, int last) {
        reset(false);
        rules.update(run);
        if (rules.overload(rules.load.leastAdded(run, stop)) != Rules.REFUSED) {
            scanShortestFirst(run, stop, first, last, 0);
        }
        return insertBest(stop) != Rules.REFUSED;
    }

    /** The same by distance alone, which spares working out the run's times and loads after every stop. */
    void placeBlindly(Run run, int stop, int first, int last) {
        int at = legs.shortestDetour(run, stop, first, last);
        draft.insert(run, at, stop, legs.seconds(run.stops[at], stop), legs.seconds(stop, run.stops[at + 1]));
    }

    private void reset(boolean onlyBetweenTowns) {
        betweenTowns = onlyBetweenTowns;
        bound = Rules.REFUSED;
        bestRun = null;
    }

    private double insertBest(int stop) {
        if (bestRun != null) {
            draft.insert(draft.real(bestRun), bestPosition, stop, bestIn, bestOut);
        }
        return bound;
    }

    @Override
    boolean hasRoom() {
        return bestRun != null;
    }

    @Override
    void tryRun(Run run, int town, double fee) {
        int stop = terrain.hasTowns ? terrain.centre[town] : town;
        if (rules.clock.hasWindows) {
            scan(run, stop, rules.clock.firstChance(run, stop), rules.clock.lastChance(run, stop), fee);
        } else if (run.size <= LONG_RUN || terrain.hasTowns) {
            scanShortestFirst(run, stop, 0, run.size, fee);
        } else {
            scanNearby(run, stop, fee);
        }
    }

    /** In a long run, only beside the stop's neighbours, across the last cut, and next to the depots. */
    private void scanNearby(Run run, int stop, double fee) {
        int[] near = terrain.near[stop];
        for (int i = 0; i < NEIGHBOURS_IN_LONG_RUN; i++) {
            if (draft.runIdOf[near[i]] == run.id) {
                scan(run, stop, draft.positionOf[near[i]] - 1, draft.positionOf[near[i]], fee);
            }
        }
        if (draft.isTouched(run) && run.cutAt >= 0) {
            int cut = draft.runOf(run.cutAt) == run ? draft.positionOf[run.cutAt] : 0;
            scan(run, stop, cut, Math.min(run.size, cut + 1), fee);
        }
        scan(run, stop, 0, 0, fee);
        scan(run, stop, run.size, run.size, fee);
        if (bestRun == null) {
            scan(run, stop, 0, run.size, fee);
        }
    }

    /** The shortest detour is usually the answer, and finding it needs no rule. Only if it is not are the rest tried. */
    private void scanShortestFirst(Run run, int stop, int first, int last, double fee) {
        int at = legs.shortestDetour(run, stop, first, last);
        double in = legs.secondsInto(run.stops[at], stop);
        double out = legs.seconds(stop, run.stops[at + 1]);
        double least = fee + terrain.rate[run.kind.index] * (in + out - run.legs[at]);
        if (pricesMetres || (least < bound && !(consider(run, at, stop, in, out, fee) && bound <= least))) {
            scan(run, stop, first, last, fee);
        }
    }

    private void scan(Run run, int stop, int first, int last, double fee) {
        int[] stops = run.stops;
        double[] seconds = run.legs;
        double rate = terrain.rate[run.kind.index];
        double longest = pricesMetres ? Rules.REFUSED : (bound - fee) / rate;
        double in = legs.secondsInto(stops[first], stop);
        for (int at = first; at <= last; at++) {
            double out = legs.seconds(stop, stops[at + 1]);
            if (in + out - seconds[at] < longest && consider(run, at, stop, in, out, fee) && !pricesMetres) {
                longest = (bound - fee) / rate;
            }
            in = legs.symmetric ? out : legs.secondsInto(stops[at + 1], stop);
        }
    }

    private boolean consider(Run run, int at, int stop, double in, double out, double fee) {
        if (betweenTowns && townOf[run.stops[at]] >= 0 && townOf[run.stops[at]] == townOf[run.stops[at + 1]]) {
            return false;
        }
        double detour = in + out - run.legs[at];
        double price = pricesMetres && Math.abs(detour) < legs.gap / 2
                ? run.kind.perSecond * detour + run.kind.perMetre * rules.detourMetres(run, at, stop, in, out)
                : terrain.rate[run.kind.index] * detour;
        price += fee + rules.toll(run, at, stop, in, out);
        if (price >= bound || (run.size > 0 && dice.chance(blink))) {
            return false;
        }
        bound = price;
        bestRun = run;
        bestPosition = at;
        bestIn = in;
        bestOut = out;
        return true;
    }
}
