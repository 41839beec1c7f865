package io.paperround.internal.search.support;

/**
 * The search's tunable values, in a record for each package. Other values would give other plans, but valid ones; a value
 * that correctness rests on is a constant of its class.
 */
public record SearchParameters(
        DataParameters data,
        RouteParameters route,
        TownParameters town,
        InsertParameters insert,
        MoveParameters move,
        AnnealParameters anneal,
        ConstructParameters construct,
        ParallelParameters parallel,
        StrategyParameters strategy) {
    public static final SearchParameters DEFAULT = new SearchParameters(
            DataParameters.DEFAULT,
            RouteParameters.DEFAULT,
            TownParameters.DEFAULT,
            InsertParameters.DEFAULT,
            MoveParameters.DEFAULT,
            AnnealParameters.DEFAULT,
            ConstructParameters.DEFAULT,
            ParallelParameters.DEFAULT,
            StrategyParameters.DEFAULT);

    /** For an aggregated problem with windows or a mixed fleet, where a large ruin seldom fits together again. */
    public SearchParameters withShortStrings() {
        MoveParameters shorter = move.withStrings(
                strategy.aggregation().tightRemoved(), strategy.aggregation().tightString());
        return new SearchParameters(data, route, town, insert, shorter, anneal, construct, parallel, strategy);
    }
}
