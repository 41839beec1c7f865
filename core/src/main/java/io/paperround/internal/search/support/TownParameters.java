package io.paperround.internal.search.support;

/** How the paths through towns are tabled. */
public record TownParameters(Tables tables, Paths paths, Timely timely) {
    static final TownParameters DEFAULT = new TownParameters(Tables.DEFAULT, Paths.DEFAULT, Timely.DEFAULT);

    /**
     * The size of the tables. An endpoint is a stop where a route may enter or leave its town.
     *
     * @param entries a table takes endpoints × endpoints × stops; all of them together keep to about so many
     * @param fewestEndpoints of a town that has so many stops
     * @param mostEndpoints of any town
     * @param facingTowns a large town's endpoints face so many of its neighbours
     * @param mostRounds of refining
     * @param mostTownsTabled with more, the legs between towns are worked out as needed
     */
    public record Tables(
            double entries,
            int fewestEndpoints,
            int mostEndpoints,
            int facingTowns,
            int mostRounds,
            int mostTownsTabled) {
        static final Tables DEFAULT = new Tables(
                /* entries= */ 400_000,
                /* fewestEndpoints= */ 8,
                /* mostEndpoints= */ 28,
                /* facingTowns= */ 12,
                /* mostRounds= */ 60,
                /* mostTownsTabled= */ 2000);
    }

    /**
     * The search for an order that suits a town's windows. Weights are in seconds of driving.
     *
     * @param roomWeight of each second by which it may start later or ends sooner
     * @param latenessWeight of each second by which it misses a window whenever it starts
     * @param temperature at first, in mean legs
     * @param triesPerStop the changes that it tries
     * @param mostWork the stops that it times in all
     */
    public record Timely(
            double roomWeight, double latenessWeight, double temperature, int triesPerStop, long mostWork) {
        static final Timely DEFAULT = new Timely(
                /* roomWeight= */ 0.5,
                /* latenessWeight= */ 100,
                /* temperature= */ 0.4,
                /* triesPerStop= */ 150,
                /* mostWork= */ 3_000_000);
    }

    /**
     * The search for one path.
     *
     * @param kicks the fewest that a path gets in a round
     * @param mostFirstKicks for a town's first path
     * @param kickSpan the stops that a short kick spans
     * @param reversalChance that a path gets a new end by a reversal, and not by moving the stop
     */
    public record Paths(int kicks, int mostFirstKicks, int kickSpan, double reversalChance) {
        static final Paths DEFAULT =
                new Paths(/* kicks= */ 4, /* mostFirstKicks= */ 100, /* kickSpan= */ 30, /* reversalChance= */ 0.6);
    }
}
