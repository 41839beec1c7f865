package io.paperround.internal.search;

import java.util.Arrays;
import java.util.Objects;

/** Works on the stops inside towns against the true schedule and load, which the path tables know nothing of. */
final class TownPolish {
    private static final int LONGEST_STRING = 6;
    /** Up to so many stops, a run's times and loads take no longer to work out than a move does. */
    static final int SHORT_RUN = 50;

    /** How often stops go back by distance alone, in a run longer than that. */
    private static final double BLIND = 0.85;

    private static final double WILD = 0.2;

    private final Draft draft;
    private final Terrain terrain;
    private final Dice dice;
    private final StopPlacer placer;
    private final Ints removed = new Ints();
    /** Per town, how many of its stops are out. */
    private final int[] out;

    private final double[] closingFirst;
    private final double[] emptyingFirst;
    private boolean blind;

    TownPolish(Draft draft, Dice dice, StopPlacer placer) {
        this.draft = draft;
        this.dice = dice;
        this.placer = placer;
        terrain = draft.terrain;
        out = new int[terrain.hasTowns ? terrain.towns.length : 0];
        closingFirst = new double[terrain.hasTowns ? terrain.instance.stops : 0];
        emptyingFirst = new double[closingFirst.length];
        Arrays.setAll(closingFirst, draft.rules.clock::closingOfStop);
        Arrays.setAll(emptyingFirst, stop -> Math.signum(draft.rules.load.rise(stop)));
    }

    /** Builds a town stop by stop after a position. If one does not fit, the run is left as it was. */
    boolean build(Run listed, int position, int town) {
        removed.size = 0;
        removed.add(terrain.towns[town], 0, terrain.towns[town].length);
        dice.shuffle(removed.values, removed.size);
        if (dice.chance(0.8)) {
            removed.sortBy(draft.rules.clock.hasWindows(town) ? closingFirst : emptyingFirst);
        }
        Run run = listed;
        for (int placed = 0; placed < removed.size; placed++) {
            if (!placer.placeWithin(run, removed.values[placed], position, position + placed)) {
                if (placed > 0) {
                    draft.remove(run, position + 1, placed);
                    run.countTowns(terrain.townOf);
                }
                return false;
            }
            run = Objects.requireNonNull(draft.runOf(removed.values[0]));
        }
        return true;
    }

    /** Takes out a few strings around a stop, and puts each stop back within its town. False if one no longer fits. */
    boolean reshuffle(Run run, int seed) {
        removed.size = 0;
        cut(run, seed);
        int[] near = terrain.nearInTown[seed];
        for (int strings = dice.below(3); strings > 0; strings--) {
            cut(run, near[dice.below(near.length)]);
        }
        dice.shuffle(removed.values, removed.size);
        // By peak the best order is often not a short one: a leg may be worth delaying until the peak is over.
        placer.blink = draft.rules.clock.hasPeaks && dice.chance(WILD) ? 0.5 : Placer.BLINK;
        blind = !draft.rules.clock.hasWindows(terrain.townOf[seed]) && run.size > SHORT_RUN && dice.chance(BLIND);
        boolean fits = true;
        for (int i = 0; i < removed.size; i++) {
            int stop = removed.values[i];
            fits = fits && putBack(run, stop);
            out[terrain.townOf[stop]]--;
        }
        placer.blink = Placer.BLINK;
        return fits;
    }

    /** The string may run on into the next town, but leaves a stop of each to hold its place. */
    private void cut(Run run, int stop) {
        if (draft.runOf(stop) == null) {
            return;
        }
        int length = 1 + dice.below(LONGEST_STRING);
        int first = Math.max(1, draft.positionOf[stop] - dice.below(length));
        int end = Math.min(run.size + 1, first + length);
        for (int at = end - 1; at >= first - 1; at--) {
            int town = terrain.townOf[run.stops[at]];
            if (at >= first && out[town] < terrain.towns[town].length - 1) {
                out[town]++;
                removed.add(run.stops[at]);
            } else {
                if (end > at + 1) {
                    draft.remove(run, at + 1, end - at - 1);
                }
                end = at;
            }
        }
    }

    private boolean putBack(Run run, int stop) {
        int town = terrain.townOf[stop];
        int anchor = 0;
        while (draft.runOf(terrain.towns[town][anchor]) == null) {
            anchor++;
        }
        int first = draft.positionOf[terrain.towns[town][anchor]];
        while (terrain.townOf[run.stops[first]] == town) {
            first--;
        }
        int last = first + terrain.towns[town].length - out[town];
        if (blind) {
            placer.placeBlindly(run, stop, first, last);
        }
        return blind || placer.placeWithin(run, stop, first, last);
    }

    /** Turns a stretch of a town, from a stop to a near one or to the town's end. */
    boolean turn(Run run, int stop) {
        int[] near = terrain.nearInTown[stop];
        int i = draft.positionOf[stop];
        int j = draft.positionOf[near[dice.below(near.length)]];
        int side = dice.below(2);
        int from = Math.min(i, j) + side;
        int count = Math.abs(i - j);
        if (dice.chance(0.2)) {
            run.countTowns(terrain.townOf);
            int town = run.townAt(i);
            from = side == 0 ? run.townStarts.values[town] : i;
            count = side == 0 ? i + 1 - from : run.townStarts.values[town + 1] - i;
        }
        removed.size = 0;
        removed.addReversed(run.stops, from, count);
        draft.replace(run, from, count, removed.values, count);
        return count > 1;
    }
}
