package io.paperround.internal.search;

import io.paperround.internal.Tour;

/**
 * How hot the search is as its budget is spent: from {@code hot} to {@code cold} by equal ratios, both in units of a
 * typical leg's cost.
 *
 * @param leg the cost of a typical leg between towns
 * @param legInTown the cost of a typical leg inside a town
 */
record Cooling(double leg, double legInTown, double hot, double cold) {
    private static final double HOT = 2;
    private static final double COLD = 0.045;

    /** With fewer steps to a town than this, the search starts cooler. */
    private static final double AMPLE_STEPS_PER_TOWN = 2000;

    private static final double EARLY = 0.4;

    /** Over this last share the heat falls to nothing, so that no route is left a step from its best. */
    private static final double QUENCH = 0.08;

    private static final double IN_TOWNS = 0.3;

    /** From hot to cold, by the legs of this plan. */
    static Cooling toSuit(Sketch plan, Terrain terrain) {
        return new Cooling(typicalLeg(plan, terrain, false), typicalLeg(plan, terrain, true), HOT, COLD);
    }

    /** The mean cost of a plan's legs inside towns, or of those between towns; never zero. */
    private static double typicalLeg(Sketch plan, Terrain terrain, boolean inTown) {
        double total = 0;
        int count = 0;
        for (Tour tour : plan.tours()) {
            for (int i = 1; i < tour.stops.length; i++) {
                if ((terrain.townOf[tour.stops[i - 1]] == terrain.townOf[tour.stops[i]]) == inTown) {
                    total += terrain.rate[tour.kind] * terrain.legs.seconds(tour.stops[i - 1], tour.stops[i]);
                    count++;
                }
            }
        }
        return total > 0
                ? total / count
                : Math.max(1e-6, plan.cost() / (1 + 2 * plan.tours().size()));
    }

    /** The fewer steps there are to a town, the less of the first plan can be melted and still be rebuilt in time. */
    Cooling withStepsPerTown(double steps) {
        return noHotterThan(Math.max(2 * COLD, HOT * StrictMath.pow(steps / AMPLE_STEPS_PER_TOWN, 0.3)));
    }

    double heat(double spent) {
        return leg * hot * StrictMath.pow(cold / hot, spent) * Math.min(1, (1 - spent) / QUENCH);
    }

    double heatInTowns(double spent) {
        return heat(spent) * IN_TOWNS * Math.min(1, legInTown / leg);
    }

    boolean isEarly(double spent) {
        return spent < EARLY;
    }

    /** Keeps the price of overload from drifting so far that it could not come back in time. */
    double withinReason(double overloadPrice) {
        return Math.max(0.05 * leg, Math.min(1e5 * leg, overloadPrice));
    }

    Cooling endingAt(double heat) {
        return new Cooling(leg, legInTown, hot, heat);
    }

    Cooling noHotterThan(double heat) {
        return new Cooling(leg, legInTown, Math.min(hot, heat), Math.min(cold, heat));
    }
}
