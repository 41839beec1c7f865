package io.paperround.internal.search;

/** Chooses the town where each step starts. */
final class Seeds {
    /** How often a step starts from the focus, if there is one; and else near the last step. */
    private static final double FOCUS = 0.9;

    private static final double WANDER = 0.95;
    /** Fewer towns than this fit the processor's cache all at once. */
    private static final int FEWEST_TOWNS_TO_WANDER = 400;

    private final Draft draft;
    private final Terrain terrain;
    private final Dice dice;
    private final Ints focus = new Ints();
    private int last = -1;

    Seeds(Draft draft, Dice dice) {
        this.draft = draft;
        this.dice = dice;
        terrain = draft.terrain;
    }

    void forget() {
        last = -1;
        focus.size = 0;
    }

    /** Until they are forgotten, most steps start from these towns. */
    void focusOn(Ints towns) {
        focus.add(towns.values, 0, towns.size);
    }

    /** Unserved towns come first. Else it is mostly a town near the last, whose routes are still in the cache. */
    int next() {
        if (draft.backlog.size() > 0 && dice.chance(0.5)) {
            return draft.backlog.any(dice);
        }
        if (focus.size > 0 && dice.chance(FOCUS)) {
            last = focus.values[dice.below(focus.size)];
        } else {
            last = terrain.towns.length > FEWEST_TOWNS_TO_WANDER && dice.chance(WANDER) ? nearLast() : any();
        }
        return last;
    }

    /** A town of this draft: near the last if the one drawn is, else any. */
    int nearLast() {
        if (last < 0 || terrain.near[last].length == 0) {
            return any();
        }
        int town = terrain.near[last][dice.below(terrain.near[last].length)];
        return draft.runOf(terrain.centre[town]) == null ? any() : town;
    }

    int any() {
        return draft.towns.values[dice.below(draft.towns.size)];
    }
}
