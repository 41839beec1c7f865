package io.paperround.internal.search;

/**
 * How hot the search is as its budget is spent: from {@code hot} to {@code cold} by equal ratios, both in units of a
 * typical leg's cost.
 *
 * @param leg the cost of a typical leg between towns
 * @param legInTown the cost of a typical leg inside a town
 * @param from the share of the budget that is spent when the cooling starts
 * @param until the share at which it ends
 */
record Cooling(double leg, double legInTown, double hot, double cold, double from, double until) {
    private static final double IN_TOWNS = Tune.get("inner", 0.3);

    double heat(double spent) {
        return leg * hot * StrictMath.pow(cold / hot, along(spent));
    }

    double heatInTowns(double spent) {
        return heat(spent) * IN_TOWNS * Math.min(1, legInTown / leg);
    }

    boolean isEarly(double spent) {
        return along(spent) < 0.4;
    }

    /** Keeps the price of overload from drifting so far that it could not come back in time. */
    double withinReason(double overloadPrice) {
        return Math.max(0.05 * leg, Math.min(1e5 * leg, overloadPrice));
    }

    Cooling over(double start, double end) {
        return new Cooling(leg, legInTown, hot, cold, start, end);
    }

    Cooling startingAt(double heat) {
        return new Cooling(leg, legInTown, heat, Math.min(cold, heat), from, until);
    }

    private double along(double spent) {
        return until > from ? Math.max(0, Math.min(1, (spent - from) / (until - from))) : 1;
    }
}
