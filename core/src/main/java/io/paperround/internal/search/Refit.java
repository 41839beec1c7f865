package io.paperround.internal.search;

import io.paperround.internal.Kind;

/**
 * A ruin for a mixed fleet. A larger vehicle pays only once it has taken over a neighbour's towns, and a smaller one
 * only once it has shed some. So it gives a route to another vehicle, and takes out those towns in the same step.
 */
final class Refit {
    private static final int MOST_REMOVED = 60;
    private static final double ONE_MORE_ROUTE = 0.3;

    /** The chance that each near town, in turn, is the one whose route is dissolved. */
    private static final double NEAREST_ROUTE = 0.3;

    private final Draft draft;
    private final Terrain terrain;
    private final Dice dice;
    private final Ruin ruin;
    private final Exchange exchange;

    Refit(Draft draft, Dice dice, Ruin ruin, Exchange exchange) {
        this.draft = draft;
        this.dice = dice;
        this.ruin = ruin;
        this.exchange = exchange;
        terrain = draft.terrain;
    }

    /** Adds to what the ruin has removed. It does nothing if the kind of vehicle drawn has none idle. */
    void around(int town) {
        Run old = draft.runOf(terrain.centre[town]);
        Kind kind = draft.garage.kinds[dice.below(draft.garage.kinds.length)];
        if (old == null || kind == old.kind || !draft.garage.has(kind)) {
            return;
        }
        Run run = draft.real(draft.garage.blank(kind, town));
        exchange.swapRoutes(old, run);
        boolean fits = draft.rules.holds(run);
        boolean fromStart = dice.chance(0.5);
        while (!draft.rules.holds(run) && ruin.removed.size < MOST_REMOVED) {
            ruin.remove(run, fromStart ? 0 : ruin.townsIn(run) - 1, 1);
        }
        for (int routes = (fits ? 1 : 0) + (dice.chance(ONE_MORE_ROUTE) ? 1 : 0); routes > 0; routes--) {
            dissolveNear(town, run);
        }
    }

    private void dissolveNear(int town, Run kept) {
        for (int near : terrain.near[town]) {
            Run run = draft.runOf(terrain.centre[near]);
            if (run != null
                    && run != kept
                    && ruin.removed.size + ruin.townsIn(run) <= MOST_REMOVED
                    && dice.chance(NEAREST_ROUTE)) {
                ruin.remove(run, 0, ruin.townsIn(run));
                return;
            }
        }
    }
}
