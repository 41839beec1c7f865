package io.paperround.internal.search.route;

/**
 * What kind of problem is being searched, for choosing among methods and moves. A trait may make the search quicker or
 * better, but never decides what is valid.
 *
 * @param narrowsPositions whether windows or an order leave a stop only a part of a route
 * @param hasWorkingDay whether the working time is limited or paid, or another rule of a working day bears on the clock
 * @param nonFifo whether leaving later can mean arriving sooner
 * @param canBeLate whether a window or the end of a shift can refuse a route
 * @param hasReturns whether the load can rise along a route
 * @param countsMetres whether any vehicle has a distance limit or pays by distance
 * @param pricesInsertions whether estimates are so rough that an insertion must be priced in full before it is made
 */
public record ProblemTraits(
        boolean hasWindows,
        boolean narrowsPositions,
        boolean hasWorkingDay,
        boolean hasPeaks,
        boolean nonFifo,
        boolean canBeLate,
        boolean hasReturns,
        boolean countsMetres,
        boolean hasEarlierPlan,
        boolean pricesInsertions) {
    /** Whether pricing a route means working out its schedule. */
    public boolean needsSchedule() {
        return canBeLate || hasPeaks;
    }
}
