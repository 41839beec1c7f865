package io.paperround.internal.search;

import io.paperround.internal.Kind;
import org.jspecify.annotations.Nullable;

/** Puts a town back where it costs least. This class chooses the runs to try; a subclass tries the places in them. */
abstract class Placer {
    /** How often the best place so far is passed over, so that the same towns do not always go back the same way. */
    static final double BLINK = 0.01;

    /** How often all routes are tried before a new one is opened. */
    private static final double THOROUGH = 0.3;

    private static final int NEIGHBOURS = 20;

    final Draft draft;
    final Terrain terrain;
    final Rules rules;
    final Dice dice;

    /** The chance of passing over a place; none while a first plan is built, when each town has one try. */
    double blink;

    /** Whether the next town gets a {@link #discount} on a new route. */
    boolean opensFreely;

    /** If set, the one kind of vehicle with which the next town may open a new route. */
    @Nullable
    Kind onlyOpens;

    /** The price of the best place so far: a run whose fee alone is higher need not be tried. */
    double bound = Rules.REFUSED;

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

    /**
     * The runs to try are bits of one word, by the low six bits of their ids: that takes no branch and no store. Runs
     * that share a bit are all tried, which does no harm.
     */
    final void tryRuns(int town) {
        long touched = 0;
        for (int i = 0; i < draft.touched.size(); i++) {
            touched |= 1L << draft.touched.get(i).id;
        }
        offer(touched, town);
        int[] near = terrain.near[town];
        int[] runIdOf = draft.runIdOf;
        // A far route may pass close by on its way out, so a few are drawn by lot.
        long lot = dice.next();
        long others = 1L << lot | 1L << (lot >> 6) | 1L << (lot >> 12);
        for (int i = 0, most = Math.min(near.length, NEIGHBOURS); i < most; i++) {
            others |= 1L << runIdOf[terrain.hasTowns ? terrain.centre[near[i]] : near[i]];
        }
        offer(others & ~touched, town);
        if (!hasRoom()
                && (draft.garage.idleTotal == 0
                        || dice.chance(THOROUGH)
                        || blink == 0
                        || draft.backlog.taken.size > 0)) {
            offer(~(others | touched), town);
        }
        tryIdleVehicles(town);
    }

    private void offer(long bits, int town) {
        boolean mayMove = draft.mayMove();
        int highest = draft.garage.highestId();
        for (long left = highest < Long.SIZE ? bits & -1L >>> (Long.SIZE - 1 - highest) : bits;
                left != 0;
                left &= left - 1) {
            for (int id = Long.numberOfTrailingZeros(left); id <= highest; id += Long.SIZE) {
                Run run = draft.garage.run(id);
                double fee = run.index < 0 ? Rules.REFUSED : rules.fee(run, town, mayMove);
                if (fee < bound) {
                    tryRun(run, town, fee);
                }
            }
        }
    }

    final void tryIdleVehicles(int town) {
        for (Kind kind : draft.garage.kinds) {
            if (draft.garage.has(kind) && (onlyOpens == null || kind == onlyOpens)) {
                Run blank = draft.garage.blank(kind, town);
                double fee = rules.fee(blank, town, draft.mayMove());
                fee -= opensFreely ? discount(kind, town) : 0;
                if (fee < bound) {
                    tryRun(blank, town, fee);
                }
            }
        }
    }

    /**
     * No town alone repays a fixed cost. And places are priced off peak, which hides that another vehicle may be done
     * before the peak begins.
     */
    private double discount(Kind kind, int town) {
        return (2 * kind.fixed + (rules.clock.hasPeaks ? terrain.trip(kind, town) : 0)) * dice.fraction();
    }
}
