package io.paperround.internal.search;

import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A start for many single stops and one kind of vehicle. Each route begins at the farthest stop left, and takes the stop
 * whose share of a trip out there most exceeds its detour. That draws routes out towards the depot, so that their stops
 * lie on the way. The savings method starts cheaper, but with round clumps that the search has no time to undo.
 */
final class Petals {
    private static final int FEWEST_STOPS = 400;
    private static final int LONGEST_ROUTE = 400;
    private static final int CANDIDATES_PER_STOP = 8;
    private static final int MISFITS = 30;
    /** How many times a stop's share of the trip counts against its detour. Less leaves far stops behind. */
    private static final double PULL = 5;

    private final Draft draft;
    private final StopPlacer placer;
    private final LegTable legs;
    private final Kind kind;
    private final double[] fromDepot;
    private final Ints left = new Ints();
    private final int[] candidates;
    private final double[] detour;
    private final double[] prize;
    private int count;
    private double stopsPerRoute;

    Petals(Draft draft, StopPlacer placer, List<Integer> stops) {
        this.draft = draft;
        this.placer = placer;
        legs = draft.terrain.legs;
        kind = draft.terrain.instance.kinds[0];
        fromDepot = draft.terrain.fromDepot;
        stops.forEach(left::add);
        left.sortBy(fromDepot);
        candidates = new int[stops.size()];
        detour = new double[stops.size()];
        prize = new double[stops.size()];
        stopsPerRoute = Math.min(LONGEST_ROUTE, stopsThatFit(draft));
    }

    static boolean suits(Draft draft) {
        Instance instance = draft.terrain.instance;
        ClockRule clock = draft.rules.clock;
        return !draft.terrain.hasTowns
                && instance.stops >= FEWEST_STOPS
                && instance.kinds.length == 1
                && !clock.hasWindows
                && (clock.binds || stopsThatFit(draft) <= LONGEST_ROUTE);
    }

    private static double stopsThatFit(Draft draft) {
        return draft.rules.typicalTownsIn(draft.terrain.instance.kinds[0]);
    }

    /** Valid tours, until the stops, the vehicles or the time run out. */
    List<Tour> tours(BooleanSupplier hurried) {
        draft.load(new Region(List.of(), List.of(), kinds -> left.size));
        while (left.size > 0 && draft.runs.size() < kind.count && !hurried.getAsBoolean()) {
            int seed = left.values[--left.size];
            if (draft.runIdOf[seed] == 0) {
                draft.begin();
                Run run = draft.open(kind, EarlierPlan.NO_HOME);
                if (placer.placeWithin(run, seed, 0, 0)) {
                    shortlist(seed);
                    fill(run);
                    stopsPerRoute = Math.min(LONGEST_ROUTE, 0.8 * stopsPerRoute + 0.2 * run.size);
                }
                draft.settle(draft.rise() != Rules.REFUSED);
            }
        }
        return draft.sketch().tours();
    }

    /** The stops that look best for a route to the seed and back. A sample finds the cut-off without sorting them all. */
    private void shortlist(int seed) {
        double pull = PULL * 2 / stopsPerRoute;
        int wanted = 60 + (int) (CANDIDATES_PER_STOP * stopsPerRoute);
        int kept = 0;
        for (int i = 0; i < left.size; i++) {
            int stop = left.values[i];
            if (draft.runIdOf[stop] == 0) {
                left.values[kept] = stop;
                detour[kept++] = fromDepot[stop] + legs.secondsInto(stop, seed) - fromDepot[seed];
            }
        }
        left.size = kept;
        int step = Math.max(1, wanted / 15);
        double[] sample = new double[(kept + step - 1) / step];
        Arrays.setAll(sample, i -> detour[i * step] - pull * fromDepot[left.values[i * step]]);
        Arrays.sort(sample);
        double cutOff = wanted / step < sample.length ? sample[wanted / step] : Rules.REFUSED;
        count = 0;
        for (int i = 0; i < kept && count < 4 * wanted; i++) {
            int stop = left.values[i];
            if (detour[i] - pull * fromDepot[stop] <= cutOff) {
                candidates[count] = stop;
                prize[count] = pull * fromDepot[stop];
                detour[count++] = detour[i];
            }
        }
    }

    /** A candidate's detour may be out of date, when the leg it would use is gone; it is checked before it is taken. */
    private void fill(Run run) {
        for (int misfits = 0; count > 0 && misfits < MISFITS; ) {
            int best = 0;
            double least = Rules.REFUSED;
            for (int i = 0; i < count; i++) {
                if (detour[i] - prize[i] < least) {
                    least = detour[i] - prize[i];
                    best = i;
                }
            }
            int stop = candidates[best];
            double now = detourAt(run, legs.shortestDetour(run, stop, 0, run.size), stop);
            if (now > detour[best] + 1e-6) {
                detour[best] = now;
                continue;
            }
            candidates[best] = candidates[--count];
            detour[best] = detour[count];
            prize[best] = prize[count];
            if (placer.placeWithin(run, stop, 0, run.size)) {
                int at = draft.positionOf[stop];
                for (int i = 0; i < count; i++) {
                    double beside = Math.min(detourAt(run, at - 1, candidates[i]), detourAt(run, at, candidates[i]));
                    detour[i] = Math.min(detour[i], beside);
                }
            } else {
                misfits++;
            }
        }
    }

    private double detourAt(Run run, int at, int stop) {
        return legs.seconds(run.stops[at], stop) + legs.secondsInto(stop, run.stops[at + 1]) - run.legs[at];
    }
}
