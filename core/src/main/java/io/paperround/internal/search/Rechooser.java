package io.paperround.internal.search;

import io.paperround.internal.Ranking;
import java.util.Arrays;

/** Chooses anew where a run enters and leaves its towns, once their order or their neighbours have changed. */
final class Rechooser {
    final Passage passage;

    private final Draft draft;
    private final Terrain terrain;
    private final Rules rules;
    /** Per town, the order it had when it was last taken out, which may suit its windows better than any in its table. */
    private final int[][] lastOrder;

    private final double[] lastSeconds;
    private final Ints chosen = new Ints();
    private final Ints before = new Ints();

    Rechooser(Draft draft, Atlas atlas) {
        this.draft = draft;
        terrain = draft.terrain;
        rules = draft.rules;
        passage = new Passage(draft, atlas);
        lastOrder = new int[atlas.towns.length][];
        Arrays.setAll(lastOrder, town -> terrain.towns[town].clone());
        lastSeconds = new double[atlas.towns.length];
        Arrays.fill(lastSeconds, Rules.REFUSED);
    }

    /** Notes the order of the town that starts at a position, before it is taken out. */
    void remember(Run run, int position) {
        int town = terrain.townOf[run.stops[position]];
        System.arraycopy(run.stops, position, lastOrder[town], 0, lastOrder[town].length);
        lastSeconds[town] = run.seconds(position, position + lastOrder[town].length - 1);
    }

    /**
     * Finds the best way through a run's towns from {@code first} up to {@code until}, with a new town before the one at
     * {@code slot}, and returns how many more seconds it takes than the way they have now.
     */
    double tryWith(Run run, int first, int until, int town, int slot) {
        int[] starts = run.townStarts.values;
        passage.start(run, starts[first] - 1, town, false);
        for (int i = first; i <= until; i++) {
            if (i == slot) {
                passage.through(town, lastOrder[town], 0, lastSeconds[town]);
            }
            if (i < until) {
                passage.through(run, starts[i]);
            }
        }
        return passage.finish(run, starts[until]) - run.seconds(starts[first] - 1, starts[until]);
    }

    /** Rechooses the two towns that a removal has brought together; {@code slot} is the second's place in the run. */
    void mend(Run run, int slot) {
        int towns = run.countTowns(terrain.townOf);
        int first = Math.max(0, slot - 1);
        int until = Math.min(towns, slot + 1);
        int[] starts = run.townStarts.values;
        if (starts[until] - starts[first] > until - first
                && tryWith(run, first, until, -1, -1) < -Ranking.LEAST_SAVING) {
            passage.write(chosen);
            draft.replace(run, starts[first], chosen.size, chosen.values, chosen.size);
        }
    }

    /** Rechooses along a whole run, peaks included, and keeps the result if it is truly no worse. */
    void whole(Run run) {
        int towns = run.countTowns(terrain.townOf);
        if (towns == run.size) {
            return;
        }
        passage.start(run, 0, -1, true);
        for (int i = 0; i < towns; i++) {
            passage.through(run, run.townStarts.values[i]);
        }
        if (passage.finish(run, run.size + 1) == Rules.REFUSED) {
            return;
        }
        passage.write(chosen);
        if (Arrays.equals(chosen.values, 0, run.size, run.stops, 1, run.size + 1)) {
            return;
        }
        double score = rules.price(run);
        before.size = 0;
        before.add(run.stops, 1, run.size);
        draft.replace(run, 1, run.size, chosen.values, run.size);
        if (rules.price(run) > score) {
            draft.replace(run, 1, run.size, before.values, run.size);
        }
    }
}
