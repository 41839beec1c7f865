package io.paperround.internal.search.support;

/** Which moves a step makes, and how large they are. */
public record MoveParameters(
        Chances chances,
        Seeds seeds,
        Strings strings,
        TwoOpt twoOpt,
        VehicleChange vehicleChange,
        District district,
        Eject eject,
        Exchange exchange,
        Delay delay) {
    static final MoveParameters DEFAULT = new MoveParameters(
            Chances.DEFAULT,
            Seeds.DEFAULT,
            Strings.DEFAULT,
            TwoOpt.DEFAULT,
            VehicleChange.DEFAULT,
            District.DEFAULT,
            Eject.DEFAULT,
            Exchange.DEFAULT,
            Delay.DEFAULT);

    MoveParameters withStrings(double meanRemoved, double longestString) {
        Strings changed = new Strings(
                meanRemoved,
                longestString,
                strings.splitChance,
                strings.splitEndChance,
                strings.wholeRouteChance,
                strings.longestWholeRoute,
                strings.mostUnserved,
                strings.unservedChance,
                strings.farRouteChance);
        return new MoveParameters(chances, seeds, changed, twoOpt, vehicleChange, district, eject, exchange, delay);
    }

    /**
     * The chances of each kind of move.
     *
     * @param vehicleChangeRemoval that a ruin begins with a change of vehicle, in a mixed fleet
     * @param stringsAfterVehicleChange that strings are then removed as well
     * @param missingLegsWhileUnserved that insertions may use a leg that cannot be driven, for a later one to replace
     * @param missingLegs the same when no unserved job is being tried
     * @param reverseRoute that a whole route is reversed, in place of a 2-opt move
     * @param changeVehicle that it changes its vehicle instead
     * @param reorderRoute that it is reordered as a whole instead, where roads are few
     * @param swapLaterTrips that it exchanges its later trips instead, where there are reloads
     * @param reverseInTown that a move inside a town is a reversal
     * @param priceLongerWay that a long route is priced for a longer way in a town, which only a rule can make pay
     * @param dropReload that a ruin tries to do without a reload of a route that it has cut
     * @param linkOfAnyLength that a 2-opt move is priced however much more it drives, where insertions are priced too
     * @param townsRebuiltWhole divided by the towns that shipments tie to the seed, the chance of a ruin; else some are reordered
     */
    public record Chances(
            double vehicleChangeRemoval,
            double stringsAfterVehicleChange,
            double missingLegsWhileUnserved,
            double missingLegs,
            double reverseRoute,
            double changeVehicle,
            double reorderRoute,
            double swapLaterTrips,
            double reverseInTown,
            double priceLongerWay,
            double dropReload,
            double linkOfAnyLength,
            double townsRebuiltWhole) {
        static final Chances DEFAULT = new Chances(
                /* vehicleChangeRemoval= */ 0.15,
                /* stringsAfterVehicleChange= */ 0.5,
                /* missingLegsWhileUnserved= */ 0.3,
                /* missingLegs= */ 0.02,
                /* reverseRoute= */ 0.02,
                /* changeVehicle= */ 0.1,
                /* reorderRoute= */ 0.03,
                /* swapLaterTrips= */ 0.5,
                /* reverseInTown= */ 0.2,
                /* priceLongerWay= */ 0.1,
                /* dropReload= */ 0.7,
                /* linkOfAnyLength= */ 0.1,
                /* townsRebuiltWhole= */ 2);
    }

    /**
     * Where a step starts.
     *
     * @param unservedChance that a step starts from an unserved town, if there is one
     * @param focusChance that it otherwise starts from the focus, if there is one
     * @param nearLastChance that it otherwise starts near the last step
     * @param mostTownsInCache so many fit the processor's cache all at once, and staying near gains nothing
     */
    public record Seeds(double unservedChance, double focusChance, double nearLastChance, int mostTownsInCache) {
        static final Seeds DEFAULT = new Seeds(
                /* unservedChance= */ 0.5,
                /* focusChance= */ 0.9,
                /* nearLastChance= */ 0.95,
                /* mostTownsInCache= */ 400);
    }

    /**
     * String removal.
     *
     *
     * @param meanRemoved the jobs that a step removes on average
     * @param longestString in jobs
     * @param splitChance that a string spares some jobs in its middle
     * @param splitEndChance that each of them is the last spared
     * @param wholeRouteChance that a string is a whole route
     * @param longestWholeRoute in jobs
     * @param mostUnserved the unserved jobs that one step tries
     * @param unservedChance that a near unserved job is among them
     * @param farRouteChance that a route anywhere is cut to make room for them
     */
    public record Strings(
            double meanRemoved,

            double longestString,

            double splitChance,
            double splitEndChance,
            double wholeRouteChance,
            int longestWholeRoute,
            int mostUnserved,
            double unservedChance,
            double farRouteChance) {
        static final Strings DEFAULT = new Strings(
                /* meanRemoved= */ 10,

                /* longestString= */ 10,

                /* splitChance= */ 0.5,
                /* splitEndChance= */ 0.1,
                /* wholeRouteChance= */ 0.002,
                /* longestWholeRoute= */ 50,
                /* mostUnserved= */ 8,
                /* unservedChance= */ 0.7,
                /* farRouteChance= */ 0.3);
    }

    /**
     * The 2-opt and 2-opt* moves.
     *
     * @param neighbours a job is linked to one of so many near ones
     * @param longLegChance that tails are exchanged at a long leg instead, where few positions suit each leg
     * @param reverseHalfChance that the route is then reversed on one side of that leg instead, if it has no windows
     * @param kicks of the search that reorders a whole route
     */
    public record TwoOpt(int neighbours, double longLegChance, double reverseHalfChance, int kicks) {
        static final TwoOpt DEFAULT = new TwoOpt(
                /* neighbours= */ 10, /* longLegChance= */ 0.3, /* reverseHalfChance= */ 0.3, /* kicks= */ 30);
    }

    /**
     * The removal that goes with a change of vehicle.
     *
     * @param mostRemoved in jobs
     * @param extraRouteChance that one more route is emptied
     * @param nearRouteChance that each near job, in turn, is the one whose route is emptied
     */
    public record VehicleChange(int mostRemoved, double extraRouteChance, double nearRouteChance) {
        static final VehicleChange DEFAULT =
                new VehicleChange(/* mostRemoved= */ 60, /* extraRouteChance= */ 0.3, /* nearRouteChance= */ 0.3);
    }

    /**
     * The exchange of a route's jobs for a district of unserved ones.
     *
     * @param chance that a step from an unserved job tries it
     * @param usualJobs with more in the route or in the district, it is tried less often
     * @param mostJobs of the district
     * @param nearChance that each near job is of the district
     */
    public record District(double chance, double usualJobs, int mostJobs, double nearChance) {
        static final District DEFAULT =
                new District(/* chance= */ 0.05, /* usualJobs= */ 12, /* mostJobs= */ 200, /* nearChance= */ 0.95);
    }

    /**
     * Making room for one unserved job.
     *
     * @param widenChance that the string in its way may grow by a job at either end, each time
     * @param extraChance that one more job, anywhere in the route, is taken out
     * @param anyLossChance that it goes on though they weigh too much, since they may fit elsewhere
     */
    public record Eject(double widenChance, double extraChance, double anyLossChance) {
        static final Eject DEFAULT =
                new Eject(/* widenChance= */ 0.3, /* extraChance= */ 0.3, /* anyLossChance= */ 0.1);
    }

    /**
     * Exchanging jobs by their loads.
     *
     * @param routes with whose jobs those of an overloaded route are compared
     */
    public record Exchange(int routes) {
        static final Exchange DEFAULT = new Exchange(/* routes= */ 8);
    }

    /**
     * Delaying a leg until a peak is over.
     *
     * @param tries the reorderings tried for each leg
     * @param mostStops only so many before the leg are reordered
     */
    public record Delay(int tries, int mostStops) {
        static final Delay DEFAULT = new Delay(/* tries= */ 60, /* mostStops= */ 20);
    }
}
