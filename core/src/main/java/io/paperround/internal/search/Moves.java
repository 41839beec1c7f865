package io.paperround.internal.search;

import io.paperround.internal.Instance;

/** The changes that one thread proposes. Each works on the draft within a step, and tells whether it is worth pricing. */
final class Moves {
    private static final double REFIT = 0.05;
    private static final double RUIN_AFTER_REFIT = 0.5;

    /** How often insertions may leave a gap for a later one to close: while towns are unserved, and otherwise. */
    private static final double GAPS_FOR_BACKLOG = 0.3;

    private static final double GAPS = 0.02;
    private static final double TURN_ROUND = 0.02;
    private static final double CHANGE_VEHICLE = 0.1;
    private static final double TURN_IN_TOWN = 0.2;

    /** A longer way in a town can only pay by a peak, an overload or its metres, so a long run is seldom priced for one. */
    private static final double PRICE_LONGER_WAY = 0.1;

    final Recreate recreate;
    final Rechooser rechooser;

    private final Draft draft;
    private final Dice dice;
    private final Ruin ruin;
    private final Refit refit;
    private final Exchange exchange;
    private final Dawdle dawdle;
    private final TownPolish polish;
    private final boolean mixedFleet;
    private final boolean directionMatters;
    private final boolean vehicleMatters;

    Moves(Draft draft, Atlas atlas, Dice dice) {
        this.draft = draft;
        this.dice = dice;
        StopPlacer stopPlacer = new StopPlacer(draft, dice);
        rechooser = new Rechooser(draft, atlas);
        polish = new TownPolish(draft, dice, stopPlacer);
        ruin = new Ruin(draft, dice, rechooser);
        recreate = new Recreate(draft, dice, stopPlacer, new TownPlacer(draft, dice, atlas, rechooser, polish));
        exchange = new Exchange(draft, atlas, dice);
        dawdle = new Dawdle(draft, dice);
        refit = new Refit(draft, dice, ruin, exchange);
        Instance instance = draft.terrain.instance;
        mixedFleet = instance.kinds.length > 1;
        vehicleMatters = mixedFleet || draft.rules.homes.applies();
        directionMatters = !draft.terrain.legs.symmetric
                || draft.rules.clock.hasPeaks
                || draft.rules.load.hasReturns
                || instance.problem.depots().size() > 1;
    }

    /** Ruins the routes around a town and recreates them. It gives up once the score has risen by more than allowed. */
    boolean rebuild(int town, double allowance) {
        ruin.removed.size = 0;
        boolean refits = mixedFleet && dice.chance(REFIT);
        if (refits) {
            refit.around(town);
        }
        if (ruin.removed.size == 0 || dice.chance(RUIN_AFTER_REFIT)) {
            ruin.around(town);
        }
        boolean tryingBacklog = draft.backlog.taken.size > 0;
        draft.rules.allowsGaps = dice.chance(tryingBacklog ? GAPS_FOR_BACKLOG : GAPS);
        double left = tryingBacklog ? Rules.REFUSED : allowance - draft.rise();
        // A removal may break a route that the next insertion mends.
        boolean complete = recreate.place(ruin.removed, left == -Rules.REFUSED ? Rules.REFUSED : left, refits);
        draft.rules.allowsGaps = false;
        return complete;
    }

    /** Moves or turns a long stretch of the run that serves a town. */
    boolean relink(Run run, int town, double allowance) {
        double draw = dice.fraction();
        if (directionMatters && draw < TURN_ROUND) {
            return exchange.turnRound(run);
        }
        if (vehicleMatters && draw > 1 - CHANGE_VEHICLE) {
            return exchange.changeVehicle(run);
        }
        return exchange.link(town, allowance);
    }

    /** Chooses the ways through a changed run's towns anew. */
    void rechoose(Run run) {
        rechooser.whole(run);
        if (draft.rules.clock.jumps) {
            dawdle.along(run);
        }
    }

    /** Reorders stops around one that shares its town. */
    boolean polish(Run run, int stop, double allowance) {
        boolean changed = dice.chance(TURN_IN_TOWN) ? polish.turn(run, stop) : polish.reshuffle(run, stop);
        return changed
                && (run.size <= TownPolish.SHORT_RUN
                        || draft.drivingRise() <= allowance
                        || dice.chance(PRICE_LONGER_WAY));
    }
}
