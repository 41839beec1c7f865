package io.paperround.internal.search.support;

/** How one thread anneals. */
public record AnnealParameters(Step step, Unserved unserved, Overload overload, Cooling cooling) {
    static final AnnealParameters DEFAULT =
            new AnnealParameters(Step.DEFAULT, Unserved.DEFAULT, Overload.DEFAULT, Cooling.DEFAULT);

    /**
     * What one step does besides its ruin and recreate.
     *
     * @param twoOptMoves the 2-opt moves that it tries
     * @param stopsPerIntraTownMove it tries one move inside a town for so many stops of an average town
     * @param mostIntraTownMoves but no more than these
     * @param ejectionsToPack the ejections that it tries while it packs the last few towns
     * @param ejectionsToTrade the same while it chooses among many towns by their worth
     * @param loadExchanges those that it tries while it packs by overload
     * @param loadExchangeNoise in temperatures
     */
    public record Step(
            int twoOptMoves,
            int stopsPerIntraTownMove,
            int mostIntraTownMoves,
            int ejectionsToPack,
            int ejectionsToTrade,
            int loadExchanges,
            double loadExchangeNoise) {
        static final Step DEFAULT = new Step(
                /* twoOptMoves= */ 2,
                /* stopsPerIntraTownMove= */ 4,
                /* mostIntraTownMoves= */ 8,
                /* ejectionsToPack= */ 20,
                /* ejectionsToTrade= */ 100,
                /* loadExchanges= */ 10,
                /* loadExchangeNoise= */ 3);
    }

    /**
     * What is accepted while towns are unserved. Shares are of a cooling, from its start.
     *
     * @param few with no more unserved towns than these and the share, the fleet may be tight and not too small
     * @param fewShare of all towns
     * @param packingShare in which towns that are hard to place then come first
     * @param tradingShare in which, with more unserved, a step may lose worth
     * @param firstWorth the temperature of the worth at first, in mean towns
     * @param lastWorth the same at the end of that share
     * @param tradingHeat the temperature of the cost is meanwhile higher by up to so many times
     * @param prizeBonus at first, prizes count for so many times more
     * @param prizeShare over which that falls to nothing
     */
    public record Unserved(
            int few,
            double fewShare,
            double packingShare,
            double tradingShare,
            double firstWorth,
            double lastWorth,
            double tradingHeat,
            double prizeBonus,
            double prizeShare) {
        static final Unserved DEFAULT = new Unserved(
                /* few= */ 3,
                /* fewShare= */ 0.05,
                /* packingShare= */ 0.4,
                /* tradingShare= */ 0.85,
                /* firstWorth= */ 0.3,
                /* lastWorth= */ 0.1,
                /* tradingHeat= */ 6,
                /* prizeBonus= */ 1,
                /* prizeShare= */ 0.7);

        public boolean areFew(int unserved, int towns) {
            return unserved <= few + fewShare * towns;
        }
    }

    /**
     * The penalty on routes that carry too much.
     *
     * @param firstPrice in typical legs
     * @param targetShare the price settles where the plan is overloaded for this share of the time
     * @param priceStep how fast it moves there
     * @param repairSteps the most steps spent on driving overload out
     * @param repairPriceRise how many times the price rises over those steps
     * @param packingPrice in temperatures, where a try at packing starts
     * @param packingPriceRise how many times the price rises over that try
     */
    public record Overload(
            double firstPrice,
            double targetShare,
            double priceStep,
            int repairSteps,
            double repairPriceRise,
            double packingPrice,
            double packingPriceRise) {
        static final Overload DEFAULT = new Overload(
                /* firstPrice= */ 5,
                /* targetShare= */ 0.7,
                /* priceStep= */ 1.02,
                /* repairSteps= */ 600,
                /* repairPriceRise= */ 1000,
                /* packingPrice= */ 10,
                /* packingPriceRise= */ 10);
    }

    /**
     * Temperatures are in typical legs.
     *
     * @param initial the temperature at the start
     * @param last the temperature at the end, before the quench
     * @param ampleStepsPerTown with fewer steps to a town, the search starts cooler
     * @param quenchShare over this last share the temperature falls to zero, so that no route is left a step from its best
     * @param inTowns the share of the temperature that applies inside towns
     * @param routeSurcharge in temperatures, for a vehicle whose whole cost another type would save
     * @param heatWithWindows single stops with windows are annealed so many times hotter
     */
    public record Cooling(
            double initial,
            double last,
            double ampleStepsPerTown,
            double quenchShare,
            double inTowns,
            double routeSurcharge,
            double heatWithWindows) {
        static final Cooling DEFAULT = new Cooling(
                /* initial= */ 2.5,
                /* last= */ 0.05,
                /* ampleStepsPerTown= */ 2000,
                /* quenchShare= */ 0.08,
                /* inTowns= */ 0.3,
                /* routeSurcharge= */ 15,
                /* heatWithWindows= */ 2);
    }
}
