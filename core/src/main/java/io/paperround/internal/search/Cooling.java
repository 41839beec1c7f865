package io.paperround.internal.search;

/**
 * How hot the search is as its budget is spent: from {@code hot} to {@code cold} by equal ratios, both in units of a
 * typical leg's cost.
 *
 * @param leg the cost of a typical leg between towns
 * @param legInTown the cost of a typical leg inside a town
 */
record Cooling(double leg, double legInTown, double hot, double cold) {
    /** Over this last share the heat falls to nothing, so that no route is left a step from its best. */
    private static final double QUENCH = 0.08;

    private static final double IN_TOWNS = 0.3;

    double heat(double spent) {
        return leg * hot * StrictMath.pow(cold / hot, spent) * Math.min(1, (1 - spent) / QUENCH);
    }

    double heatInTowns(double spent) {
        return heat(spent) * IN_TOWNS * Math.min(1, legInTown / leg);
    }

    boolean isEarly(double spent) {
        return spent < 0.4;
    }

    /** Keeps the price of overload from drifting so far that it could not come back in time. */
    double withinReason(double overloadPrice) {
        return Math.max(0.05 * leg, Math.min(1e5 * leg, overloadPrice));
    }

    Cooling noHotterThan(double heat) {
        return new Cooling(leg, legInTown, Math.min(hot, heat), Math.min(cold, heat));
    }
}
