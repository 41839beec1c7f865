package io.paperround.internal.search;

/** Puts removed towns back one by one, in an order drawn from a few that each suit some problems. */
final class Recreate {
    private static final double OPENS_FREELY = 0.02;
    private static final double OPENS_FREELY_WITH_PEAKS = 0.25;
    private static final double OPENS_FREELY_AFTER_REFIT = 0.5;

    /** How often unserved towns make the order one by worth. */
    private static final double BY_WORTH = 0.4;

    private final Draft draft;
    private final Terrain terrain;
    private final Dice dice;
    private final Placer stopPlacer;
    private final Placer townPlacer;
    private final boolean mostlySingle;
    private final double[] largestFirst;
    private final double[] farthestFirst;
    private final double[] closingFirst;
    private final double[] worthiestFirst;
    private final double[] leanestFirst;

    Recreate(Draft draft, Dice dice, Placer stopPlacer, Placer townPlacer) {
        this.draft = draft;
        this.dice = dice;
        this.stopPlacer = stopPlacer;
        this.townPlacer = townPlacer;
        terrain = draft.terrain;
        int towns = terrain.towns.length;
        largestFirst = new double[towns];
        farthestFirst = new double[towns];
        closingFirst = new double[towns];
        worthiestFirst = new double[towns];
        leanestFirst = new double[towns];
        int single = 0;
        for (int town = 0; town < towns; town++) {
            double bulk = draft.rules.load.bulk(draft.rules.load.item(town));
            largestFirst[town] = -bulk;
            farthestFirst[town] = -terrain.fromDepot[town];
            closingFirst[town] = draft.rules.clock.closing(town);
            worthiestFirst[town] = -terrain.instance.worth[town];
            leanestFirst[town] = bulk / terrain.instance.worth[town];
            single += terrain.towns[town].length == 1 ? 1 : 0;
        }
        mostlySingle = 3 * single > 2 * towns;
    }

    /**
     * Places the towns, and leaves in the backlog those that fit nowhere.
     *
     * @param allowance how much the score may rise before the step is lost, or infinite to go on regardless
     * @param refitted whether a {@link Refit} took them out, so that they may well need a route of their own
     * @return false if it gave up
     */
    boolean place(Ints towns, double allowance, boolean refitted) {
        order(towns);
        double left = allowance;
        double usual = draft.rules.clock.hasPeaks ? OPENS_FREELY_WITH_PEAKS : OPENS_FREELY;
        boolean opensFreely = dice.chance(refitted ? OPENS_FREELY_AFTER_REFIT : usual);
        for (int i = 0; i < towns.size; i++) {
            Placer placer = placerOf(towns.values[i]);
            placer.opensFreely = opensFreely && i == 0;
            placer.blink = Placer.BLINK;
            double added = placer.place(towns.values[i]);
            if (added == Rules.REFUSED) {
                draft.backlog.leave(towns.values[i]);
                if (draft.backlog.taken.size == 0) {
                    return false;
                }
            } else {
                left -= added;
                if (left < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    Placer placerOf(int town) {
        return !terrain.hasTowns || (mostlySingle && terrain.towns[town].length == 1) ? stopPlacer : townPlacer;
    }

    /** The order for a first plan: what matters most, then what is hardest to fit. */
    void orderForStart(Ints towns) {
        dice.shuffle(towns.values, towns.size);
        towns.sortBy(farthestFirst);
        towns.sortBy(worthiestFirst);
    }

    private void order(Ints towns) {
        dice.shuffle(towns.values, towns.size);
        // Of 11 draws 4 are by size, 3 by distance and 4 at random; windows add 2.
        int draw = dice.below(draft.rules.clock.hasWindows ? 13 : 11);
        if (draft.backlog.taken.size > 0 && dice.chance(BY_WORTH)) {
            towns.sortBy(dice.chance(0.5) ? worthiestFirst : leanestFirst);
        } else if (draw < 4) {
            towns.sortBy(largestFirst);
        } else if (draw < 6) {
            towns.sortBy(farthestFirst);
        } else if (draw < 7) {
            towns.sortBy(terrain.fromDepot);
        } else if (draw >= 11) {
            towns.sortBy(closingFirst);
        }
    }
}
