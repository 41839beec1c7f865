package io.paperround.formats.internal.vrplib;

import io.paperround.Problem;
import io.paperround.Travel;
import io.paperround.internal.Feature;
import io.paperround.internal.MessageNumbers;

/**
 * The scale on which a benchmark's {@code .sol} files state a cost. It is told from the problem's rounding and rules, so
 * it is the same for a file and for its conversion to JSON.
 */
public enum SolCost {
    PLAIN(1),
    /** Prizes and reloads. */
    TENTHS(10),
    /** Several depots, and sites that only some vehicles may visit. */
    THOUSANDTHS(1000),
    /** Mixed fleets, whose files hold 100 times the costs of their paper. */
    HUNDREDS(0.01);

    /** A file may state its cost to two decimals, rounded or cut. */
    private static final double ROUNDING = 0.011;

    /** The share of a cost by which rounding each leg to a thousandth may change it. */
    private static final double ROUNDED_LEGS = 1e-5;

    private final double factor;

    SolCost(double factor) {
        this.factor = factor;
    }

    public static SolCost of(Problem problem) {
        if (!(problem.travel() instanceof Travel.Plane plane)) {
            return PLAIN;
        }
        return switch (plane.rounding()) {
            case NEAREST_THOUSANDTH -> THOUSANDTHS;
            case DOWN_TO_TENTH ->
                Feature.PRIZES.isUsedBy(problem) || Feature.RELOADS.isUsedBy(problem) ? TENTHS : PLAIN;
            case NONE ->
                SolNumbers.hasNumberedFleet(problem) && Feature.VEHICLE_COSTS.isUsedBy(problem) ? HUNDREDS : PLAIN;
            case NEAREST, UP -> PLAIN;
        };
    }

    public String written(double cost) {
        return MessageNumbers.number(cost * factor);
    }

    /** Whether a file's figure is this cost, plain or scaled. Some files of the mixed fleets count in thousandths. */
    public boolean agrees(double stated, double cost) {
        return Math.abs(stated - cost) <= ROUNDING
                || Math.abs(stated - cost * factor) <= ROUNDING
                || (this == HUNDREDS && Math.abs(stated / THOUSANDTHS.factor - cost) <= ROUNDED_LEGS * cost);
    }
}
