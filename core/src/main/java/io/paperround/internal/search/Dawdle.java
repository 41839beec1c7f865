package io.paperround.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a leg is priced by its departure, a slower way through the towns before a long leg pays if it starts that leg
 * just after a peak. Every move towards such a way is a loss until the last, so this aims at the peak's end directly.
 */
final class Dawdle {
    private static final int TRIES = 60;

    /** Only so many stops before the leg are reordered. */
    private static final int REACH = 20;

    private final Draft draft;
    private final Terrain terrain;
    private final ClockRule clock;
    private final Dice dice;

    Dawdle(Draft draft, Dice dice) {
        this.draft = draft;
        this.dice = dice;
        terrain = draft.terrain;
        clock = draft.rules.clock;
    }

    /** Leaves the run as it is unless a slower way makes it cheaper. */
    void along(Run run) {
        for (int at = 3; at <= run.size; at++) {
            draft.rules.update(run);
            double leaves = clock.bestDeparture(run.stops[at], run.stops[at + 1], run.legs[at], run.departure[at]);
            if (leaves > run.departure[at]) {
                delay(run, Math.max(1, at - REACH), at, leaves);
            }
        }
    }

    private void delay(Run run, int first, int last, double target) {
        int[] before = Arrays.copyOfRange(run.stops, first, last + 1);
        int[] slower = aim(before.clone(), run.stops[first - 1], run.departure[first - 1], target);
        if (slower != null) {
            double score = draft.rules.price(run);
            draft.replace(run, first, slower.length, slower, slower.length);
            if (draft.rules.price(run) > score) {
                draft.replace(run, first, before.length, before, before.length);
            }
        }
    }

    /** Moves all but the last stop about in their towns. Returns the order that ended soonest after the target, if any did. */
    private int @Nullable [] aim(int[] stops, int origin, double start, double target) {
        int[] best = null;
        double overshoot = Rules.REFUSED;
        double miss = target - endOf(stops, origin, start);
        for (int left = TRIES; left > 0; left--) {
            int from = dice.below(stops.length - 1);
            int to = dice.below(stops.length - 1);
            if (from == to || terrain.townOf[stops[from]] != terrain.townOf[stops[to]]) {
                continue;
            }
            move(stops, from, to);
            double late = endOf(stops, origin, start) - target;
            if (late >= 0 && late < overshoot) {
                overshoot = late;
                best = stops.clone();
            }
            if (Math.abs(late) < miss) {
                miss = Math.abs(late);
            } else {
                move(stops, to, from);
            }
        }
        return best;
    }

    private static void move(int[] stops, int from, int to) {
        int stop = stops[from];
        if (from < to) {
            System.arraycopy(stops, from + 1, stops, from, to - from);
        } else {
            System.arraycopy(stops, to, stops, to + 1, from - to);
        }
        stops[to] = stop;
    }

    /** When the vehicle leaves the last of the stops; infinite if they cannot be driven in this order. */
    private double endOf(int[] stops, int origin, double start) {
        double time = start;
        int from = origin;
        for (int stop : stops) {
            double leg = terrain.legs.seconds(from, stop);
            if (leg >= terrain.legs.gap) {
                return Rules.REFUSED;
            }
            time = clock.leave(stop, time + clock.drive(from, stop, leg, time));
            from = stop;
        }
        return time;
    }
}
