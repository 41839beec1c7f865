package io.paperround.internal.search.support;

/**
 * What is worked out about a problem before the search starts.
 *
 * @param nearTowns the length of a town's list of neighbours
 * @param nearStopsInTown the length of a stop's list of neighbours in its own town
 * @param centreSample about how many stops a town's most central stop is measured against
 * @param mostPlacesInTable with more places, legs are worked out as needed
 * @param mostPlacesWithTowns the same where most stops are in towns, which ask for the same legs again and again
 * @param mostPlacesForWaysRound finding them takes the cube of this
 * @param wayRoundShare a way round stands in for a leg if it takes less than this share of its time
 * @param sparseShare roads are few if, from more than this share of the stops, the stop after next lies round such a way
 * @param wayRoundSurcharge in short legs, when a route is reordered by its legs alone
 * @param otherKindFactor a delivery and a collection that must wait for it count as so many times farther apart
 *
 */
public record DataParameters(
        int nearTowns,
        int nearStopsInTown,
        int centreSample,
        int mostPlacesInTable,
        int mostPlacesWithTowns,
        int mostPlacesForWaysRound,
        double wayRoundShare,
        double sparseShare,
        double wayRoundSurcharge,
        double otherKindFactor) {
    static final DataParameters DEFAULT = new DataParameters(
            /* nearTowns= */ 40,
            /* nearStopsInTown= */ 8,
            /* centreSample= */ 24,
            /* mostPlacesInTable= */ 2100,
            /* mostPlacesWithTowns= */ 3000,
            /* mostPlacesForWaysRound= */ 800,
            /* wayRoundShare= */ 0.5,
            /* sparseShare= */ 0.15,
            /* wayRoundSurcharge= */ 3,
            /* otherKindFactor= */ 3);
}
