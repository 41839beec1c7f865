package io.paperround.study.internal.algorithm;

import io.paperround.Plan;
import java.util.List;

/**
 * What one run found, and how fast.
 *
 * @param convergenceSeconds when the best plan was found
 * @param curve the best cost after each {@link #mark} that the run reached
 * @param outOfTime whether the time limit ended it
 */
public record Outcome(
        Plan plan, long evaluations, double seconds, double convergenceSeconds, List<Double> curve, boolean outOfTime) {
    public static final int MARKS_PER_DECADE = 10;

    /** The evaluations at a point of the curve: 100 at the first, and ten times more every ten points. */
    public static long mark(int point) {
        return Math.round(StrictMath.pow(10, 2 + point / (double) MARKS_PER_DECADE));
    }
}
