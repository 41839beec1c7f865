package io.paperround.internal.search.support;

/** How removed jobs are put back. */
public record InsertParameters(
        Recreate recreate, Candidates candidates, WholeTown wholeTown, IntraTown intraTown, Priced priced) {
    static final InsertParameters DEFAULT = new InsertParameters(
            Recreate.DEFAULT, Candidates.DEFAULT, WholeTown.DEFAULT, IntraTown.DEFAULT, Priced.DEFAULT);

    /**
     * The order of the jobs, and when they open routes.
     *
     * @param discountChance that the first job gets a discount on a new route
     * @param discountChanceWithPeaks the same where there are peaks
     * @param discountChanceAfterVehicleChange the same after a route has changed its vehicle
     * @param byWorthChance that unserved jobs make the order one by worth
     * @param generousChance that a step lets optional jobs cost more than their prizes, since the first in a district never pays
     * @param forceChance that its first job goes in whatever it costs
     */
    public record Recreate(
            double discountChance,
            double discountChanceWithPeaks,
            double discountChanceAfterVehicleChange,
            double byWorthChance,
            double generousChance,
            double forceChance) {
        static final Recreate DEFAULT = new Recreate(
                /* discountChance= */ 0.02,
                /* discountChanceWithPeaks= */ 0.25,
                /* discountChanceAfterVehicleChange= */ 0.5,
                /* byWorthChance= */ 0.4,
                /* generousChance= */ 0.3,
                /* forceChance= */ 0.1);
    }

    /**
     * The routes and positions that are tried.
     *
     * @param blinkRate how often the best position so far is passed over, so that jobs do not always go back the same
     *     way
     * @param allRoutesChance that all routes are tried before a new one is opened
     * @param neighbours the routes of so many near jobs are tried
     * @param longRoute with more stops, a route is tried only beside the stop's neighbours
     * @param neighboursInLongRoute beside so many
     */
    public record Candidates(
            double blinkRate, double allRoutesChance, int neighbours, int longRoute, int neighboursInLongRoute) {
        static final Candidates DEFAULT = new Candidates(
                /* blinkRate= */ 0.01,
                /* allRoutesChance= */ 0.3,
                /* neighbours= */ 20,
                /* longRoute= */ 40,
                /* neighboursInLongRoute= */ 16);
    }

    /**
     * The positions for a town, which are listed by an estimate and then tried.
     *
     * @param mostTried of the positions that fit
     * @param mostListed to fall back on, where the rules refuse the best few
     * @param estimateMargin an estimate may be this much too high, so a position is not passed over for less
     * @param blinkRate how often a position is left off the list
     */
    public record WholeTown(int mostTried, int mostListed, double estimateMargin, double blinkRate) {
        static final WholeTown DEFAULT = new WholeTown(
                /* mostTried= */ 3, /* mostListed= */ 10, /* estimateMargin= */ 0.1, /* blinkRate= */ 0.05);
    }

    /**
     * The positions that are priced in full, where estimates are rough.
     *
     * @param mostListed in one pass
     * @param mostPasses for a job that would else go unserved
     * @param mostTried of the positions that fit a single stop
     * @param mostListedInDraft for the further towns of a group, and the stops of a town
     * @param highBlinkShare divided by the number of towns, the chance that the high blink rate applies to a job
     * @param highBlinkRate how often a position is then passed over
     * @param buildAnywayStops divided by the number of stops, the chance that a town too long for a route is built stop by stop
     * @param mostReordered of the towns of one group, in one move within their trip
     */
    public record Priced(
            int mostListed,
            int mostPasses,
            int mostTried,
            int mostListedInDraft,
            double highBlinkShare,
            double highBlinkRate,
            double buildAnywayStops,
            int mostReordered) {
        static final Priced DEFAULT = new Priced(
                /* mostListed= */ 16,
                /* mostPasses= */ 4,
                /* mostTried= */ 6,
                /* mostListedInDraft= */ 5,
                /* highBlinkShare= */ 1,
                /* highBlinkRate= */ 0.5,
                /* buildAnywayStops= */ 8,
                /* mostReordered= */ 10);
    }

    /**
     * The moves inside a town.
     *
     * @param longestString of the stops removed
     * @param shortRoute up to so many stops, a route's times and loads take no longer to work out than a move does
     * @param byDistanceChance that stops go back by distance alone, in a longer route
     * @param highBlinkChance that the high blink rate applies, where there are peaks
     * @param highBlinkRate how often the best position is then passed over
     * @param sortedBuildChance that a town is built hardest stop first, and not in a random order
     * @param reverseToEndChance that a reversal reaches the town's first or last stop
     */
    public record IntraTown(
            int longestString,
            int shortRoute,
            double byDistanceChance,
            double highBlinkChance,
            double highBlinkRate,
            double sortedBuildChance,
            double reverseToEndChance) {
        static final IntraTown DEFAULT = new IntraTown(
                /* longestString= */ 6,
                /* shortRoute= */ 50,
                /* byDistanceChance= */ 0.85,
                /* highBlinkChance= */ 0.2,
                /* highBlinkRate= */ 0.5,
                /* sortedBuildChance= */ 0.8,
                /* reverseToEndChance= */ 0.2);
    }
}
