package io.paperround.internal.search;

import java.util.List;

/** Takes strings of neighbouring towns out of a few routes (Christiaens and Vanden Berghe, 2020). */
final class Ruin {
    private static final double MEAN_REMOVED = 10;
    private static final double LONGEST_STRING = 10;
    /** How often a string spares some towns in its middle, and the chance that each is the last spared. */
    private static final double SPLIT = 0.5;

    private static final double SPLIT_ENDS = 0.1;
    private static final double WHOLE_ROUTE = 0.002;
    private static final int MOST_FROM_BACKLOG = 8;
    private static final int LONGEST_WHOLE_ROUTE = 50;

    /** The towns to put back. */
    final Ints removed = new Ints();

    private final Draft draft;
    private final Terrain terrain;
    private final Dice dice;
    private final Rechooser rechooser;

    Ruin(Draft draft, Dice dice, Rechooser rechooser) {
        this.draft = draft;
        this.dice = dice;
        this.rechooser = rechooser;
        terrain = draft.terrain;
    }

    /** Ruins the routes around a town, and takes the unserved towns there from the backlog. */
    void around(int seed) {
        List<Run> runs = draft.runs;
        double meanRun = (draft.towns.size - draft.backlog.size()) / (double) Math.max(1, runs.size());
        double longest = Math.max(2, Math.min(LONGEST_STRING, meanRun));
        int strings = (int) (1 + dice.fraction() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        long visit = draft.newVisit();
        int[] near = terrain.near[seed];
        int cut = 0;
        for (int i = -1; i < near.length && cut < strings; i++) {
            int town = i < 0 ? seed : near[i];
            int stop = terrain.hasTowns ? terrain.centre[town] : town;
            Run run = draft.runOf(stop);
            if (run == null) {
                takeIfWaiting(town);
            } else if (run.seenAt != visit) {
                run.seenAt = visit;
                cut++;
                cut(run, draft.positionOf[stop], longest);
            }
        }
        if (draft.backlog.taken.size > 0 && !runs.isEmpty() && (cut == 0 || dice.chance(0.3))) {
            // The route that could make room need not be a near one.
            Run run = runs.get(dice.below(runs.size()));
            if (run.seenAt != visit && run.size > 0) {
                cut(run, 1 + dice.below(run.size), longest);
            }
        }
    }

    /** Not all of them, or one that can never be served would spoil every try at two that can only be served together. */
    private void takeIfWaiting(int town) {
        if (draft.backlog.holds(town)
                && draft.backlog.taken.size < MOST_FROM_BACKLOG
                && (removed.size == 0 || dice.chance(0.7))) {
            draft.backlog.take(town);
            removed.add(town);
        }
    }

    private void cut(Run run, int position, double longest) {
        int towns = townsIn(run);
        int here = terrain.hasTowns ? run.townAt(position) : position - 1;
        int length = towns <= LONGEST_WHOLE_ROUTE && dice.chance(WHOLE_ROUTE)
                ? towns
                : Math.min(towns, (int) (1 + dice.fraction() * Math.min(towns, longest)));
        int spared = 0;
        if (length > 1 && length < towns && dice.chance(SPLIT)) {
            spared = 1;
            while (length + spared < towns && !dice.chance(SPLIT_ENDS)) {
                spared++;
            }
        }
        int span = length + spared;
        int earliest = Math.max(0, here - span + 1);
        int first = earliest + dice.below(Math.min(here, towns - span) - earliest + 1);
        int before = spared == 0 ? length : 1 + dice.below(length - 1);
        if (spared > 0) {
            remove(run, first + before + spared, length - before);
        }
        remove(run, first, before);
    }

    int townsIn(Run run) {
        return terrain.hasTowns ? run.countTowns(terrain.townOf) : run.size;
    }

    void remove(Run run, int firstTown, int count) {
        int from = firstTown + 1;
        int until = from + count;
        if (terrain.hasTowns) {
            run.countTowns(terrain.townOf);
            int[] starts = run.townStarts.values;
            for (int i = firstTown; i < firstTown + count; i++) {
                removed.add(terrain.townOf[run.stops[starts[i]]]);
                rechooser.remember(run, starts[i]);
            }
            from = starts[firstTown];
            until = starts[firstTown + count];
        } else {
            removed.add(run.stops, from, count);
        }
        run.cutAt = run.stops[from > 1 ? from - 1 : from];
        draft.remove(run, from, until - from);
        if (terrain.hasTowns) {
            rechooser.mend(run, firstTown);
        }
    }
}
