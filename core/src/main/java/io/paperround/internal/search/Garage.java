package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The vehicles that a draft is not using. */
final class Garage {
    final Kind[] kinds;
    long idleTotal;

    private final HomeRule homes;
    private final int[] idle;
    private final boolean[] homeInUse;
    private final Run[] blanks;
    private final List<Run> spare = new ArrayList<>();
    private Run[] byId;
    private int built;

    Garage(Kind[] kinds, HomeRule homes) {
        this.kinds = kinds;
        this.homes = homes;
        idle = new int[kinds.length];
        homeInUse = new boolean[homes.earlier.size()];
        blanks = new Run[kinds.length];
        for (Kind kind : kinds) {
            blanks[kind.index] = new Run(kind);
            blanks[kind.index].index = -1;
        }
        byId = new Run[] {blanks[0]};
    }

    /** Per kind, the vehicles that these tours leave idle. */
    static int[] idleBeside(List<Tour> tours, Kind[] kinds) {
        int[] idle = new int[kinds.length];
        // No plan has a billion routes, and the count must not overflow when one comes back.
        Arrays.setAll(idle, kind -> Math.min(kinds[kind].count, 1 << 30));
        for (Tour tour : tours) {
            idle[tour.kind]--;
        }
        return idle;
    }

    void setIdle(IntUnaryOperator counts) {
        idleTotal = 0;
        for (int kind = 0; kind < idle.length; kind++) {
            idle[kind] = counts.applyAsInt(kind);
            idleTotal += idle[kind];
        }
    }

    boolean has(Kind kind) {
        return idle[kind.index] > 0;
    }

    /** An empty run to try a town in: the town's own earlier vehicle if that is idle. See {@link Draft#real}. */
    Run blank(Kind kind, int town) {
        Run blank = blanks[kind.index];
        int home = homes.homeOf(town, kind);
        blank.home = home != EarlierPlan.NO_HOME && !homeInUse[home] ? home : EarlierPlan.NO_HOME;
        return blank;
    }

    Run take(Kind kind, int home) {
        Run run = spare.isEmpty() ? build(kind) : spare.remove(spare.size() - 1);
        run.copyFrom(blanks[kind.index]);
        run.home = home;
        run.touchedAt = -1;
        note(run, true);
        return run;
    }

    private Run build(Kind kind) {
        Run run = new Run(kind);
        run.id = ++built;
        byId = run.id < byId.length ? byId : Arrays.copyOf(byId, 2 * run.id);
        byId[run.id] = run;
        return run;
    }

    Run run(int id) {
        return byId[id];
    }

    /** No run's id is higher. */
    int highestId() {
        return built;
    }

    void putBack(Run run) {
        run.index = -1;
        spare.add(run);
        note(run, false);
    }

    private void note(Run run, boolean inUse) {
        idle[run.kind.index] += inUse ? -1 : 1;
        idleTotal += inUse ? -1 : 1;
        if (run.home != EarlierPlan.NO_HOME) {
            homeInUse[run.home] = inUse;
        }
    }
}
