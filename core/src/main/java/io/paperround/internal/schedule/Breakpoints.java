package io.paperround.internal.schedule;

import io.paperround.internal.Instance;

/**
 * How much later a vehicle can go out before a timing changes its shape. Until then every time and cost is linear in
 * the start, so the best start is one of these points.
 */
final class Breakpoints {
    /** An edge that is nearer than this has been reached, but for rounding. */
    static final double REACHED = 5e-7;

    /** Just past an edge that still counts as inside. */
    private static final double NUDGE = 1e-3;

    /** To the nearest edge of a window or a limit. */
    double major;

    /** To the nearest edge of a peak or of a break. Every node crosses these, so they are many. */
    double minor;

    /** Off for a vehicle that has no choice of start. */
    boolean on;

    void clear(boolean wanted) {
        on = wanted;
        major = Double.POSITIVE_INFINITY;
        minor = Double.POSITIVE_INFINITY;
    }

    /** Notes where a figure with this slope meets an edge. */
    void note(double value, double slope, double edge) {
        if (on && slope != 0) {
            major = Math.min(major, distance(value, slope, edge));
        }
    }

    /** The same for an edge past which something jumps. */
    void noteLimit(double value, double slope, double edge) {
        if (on && slope != 0) {
            major = Math.min(major, distanceToLimit(value, slope, edge));
        }
    }

    void noteMinor(double value, double slope, double edge, boolean isLimit) {
        if (on && slope != 0) {
            minor = Math.min(minor, isLimit ? distanceToLimit(value, slope, edge) : distance(value, slope, edge));
        }
    }

    private static double distanceToLimit(double value, double slope, double edge) {
        return Math.abs(edge - value) <= 2 * Instance.SLACK ? NUDGE : distance(value, slope, edge);
    }

    private static double distance(double value, double slope, double edge) {
        double distance = (edge - value) / slope;
        return distance > 0 && Math.abs(edge - value) > REACHED ? distance : Double.POSITIVE_INFINITY;
    }
}
