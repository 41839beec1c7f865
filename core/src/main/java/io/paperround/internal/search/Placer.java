package io.paperround.internal.search;

import io.paperround.internal.Kind;
import java.util.List;

/** Puts a town back where it costs least. This class chooses the runs to try; a subclass tries the places in them. */
abstract class Placer {
    /** How often the best place so far is passed over, so that the same towns do not always go back the same way. */
    static final double BLINK = Tune.get("blink", 0.01);

    private static final int NEIGHBOURS = (int) Tune.get("nb", 20);
    private static final int RANDOM_RUNS = (int) Tune.get("rr", 2);
    private static final int MOST_RUNS = 200;

    final Draft draft;
    final Terrain terrain;
    final Rules rules;
    final Dice dice;

    /** Whether the next town opens a new route whatever its fixed cost, which no town alone would repay. */
    boolean opensFreely;

    Placer(Draft draft, Dice dice) {
        this.draft = draft;
        this.dice = dice;
        terrain = draft.terrain;
        rules = draft.rules;
    }

    /** Places a town and returns roughly what that added to the score, or {@link Rules#REFUSED} if it fits nowhere. */
    abstract double place(int town);

    /** Tries a town in a run that charges this fee for it. */
    abstract void tryRun(Run run, int town, double fee);

    /** Whether a place has been found that needs no overload. */
    abstract boolean hasRoom();

    final void tryRuns(int town) {
        long visit = draft.newVisit();
        boolean mayMove = draft.mayMove();
        for (int i = 0; i < draft.touched.size() && i < NEIGHBOURS; i++) {
            offer(draft.touched.get(i), town, visit, mayMove);
        }
        int[] near = terrain.near[town];
        for (int i = 0; i < near.length && i < NEIGHBOURS; i++) {
            Run run = draft.runOf[terrain.hasTowns ? terrain.centre[near[i]] : near[i]];
            if (run != null) {
                offer(run, town, visit, mayMove);
            }
        }
        // A far route may pass close by on its way out, and may be the only one with room, time or the skill.
        List<Run> runs = draft.runs;
        int tries = Math.min(runs.size(), hasRoom() ? RANDOM_RUNS : MOST_RUNS);
        for (int i = 0, at = dice.below(runs.size()); i < tries; i++, at = at + 1 == runs.size() ? 0 : at + 1) {
            offer(runs.get(at), town, visit, mayMove);
        }
        tryIdleVehicles(town);
    }

    final void tryIdleVehicles(int town) {
        for (Kind kind : draft.garage.kinds) {
            if (draft.garage.has(kind)) {
                Run blank = draft.garage.blank(kind, town);
                double fee = rules.fee(blank, town, draft.mayMove());
                if (fee != Rules.REFUSED) {
                    tryRun(blank, town, opensFreely ? fee - kind.fixed * dice.fraction() * 2 : fee);
                }
            }
        }
    }

    private void offer(Run run, int town, long visit, boolean mayMove) {
        if (run.seenAt != visit) {
            run.seenAt = visit;
            double fee = rules.fee(run, town, mayMove);
            if (fee != Rules.REFUSED) {
                tryRun(run, town, fee);
            }
        }
    }
}
