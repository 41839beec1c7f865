package io.paperround.internal.search;

import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Drivers and shops know yesterday's order, so a route gets it back wherever the search changed it for next to nothing. */
final class Habit {
    private final Draft draft;
    private final Map<Integer, int[]> usual = new HashMap<>();
    private final int[] usualPosition;

    /** The first plan is the earlier one, mended for today. */
    Habit(Draft draft, Sketch first) {
        this.draft = draft;
        usualPosition = new int[draft.terrain.instance.stops];
        for (Tour tour : first.tours()) {
            usual.put(draft.rules.homes.earlier.homeOf(tour), tour.stops);
            for (int i = 0; i < tour.stops.length; i++) {
                usualPosition[tour.stops[i]] = i;
            }
        }
    }

    Sketch restore(Sketch plan) {
        draft.load(Region.whole(plan, draft.terrain));
        for (Run run : draft.runs) {
            int[] before = usual.get(run.home);
            int[] now = Arrays.copyOfRange(run.stops, 1, run.size + 1);
            boolean restored = run.home == EarlierPlan.NO_HOME
                    || (before != null
                            && hasSameStops(before, now)
                            && tryOrder(run, before, draft.rules.movePrice / 4));
            if (!restored && runsBackwards(now)) {
                Ints turned = new Ints();
                turned.addReversed(now, 0, now.length);
                tryOrder(run, turned.values, 1e-6);
            }
        }
        return draft.sketch();
    }

    private static boolean hasSameStops(int[] one, int[] other) {
        return Arrays.equals(
                Arrays.stream(one).sorted().toArray(),
                Arrays.stream(other).sorted().toArray());
    }

    private boolean runsBackwards(int[] stops) {
        int onward = 0;
        for (int i = 1; i < stops.length; i++) {
            onward += Integer.signum(usualPosition[stops[i]] - usualPosition[stops[i - 1]]);
        }
        return onward < 0;
    }

    private boolean tryOrder(Run run, int[] stops, double margin) {
        draft.begin();
        draft.replace(run, 1, run.size, stops, run.size);
        return draft.settle(draft.rise() <= margin);
    }
}
