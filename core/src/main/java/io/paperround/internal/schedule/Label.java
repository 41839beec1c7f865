package io.paperround.internal.schedule;

import org.jspecify.annotations.Nullable;

/**
 * One way to time a route as far as some moment. A slope says how a figure changes for each second that the vehicle
 * goes out later, which tells {@link Breakpoints} how far that may go before something else happens.
 */
final class Label {
    private static final double SAME = 1e-7;

    double time;
    double slope;

    double driving;
    double drivingSlope;

    /** The off-peak seconds that are left of the present leg. */
    double left;

    double leftSlope;

    /** The driving since the last rest that was long enough. */
    double spell;

    /** Since when the vehicle has neither driven nor worked. */
    double still;

    double stillSlope;

    double lateCost;

    /** Seconds that the best of days would not spend: waiting, and breaks after driving. */
    double lost;

    /** A bit for each timed break that is taken, or not due because the vehicle went out after it. */
    long settled;

    /** How many breaks interrupt a leg. Where it costs nothing, a driver rests at a stop. */
    int roadside;

    int pauses;

    @Nullable
    Pause last;

    Label copy() {
        Label copy = new Label();
        copy.time = time;
        copy.slope = slope;
        copy.driving = driving;
        copy.drivingSlope = drivingSlope;
        copy.left = left;
        copy.leftSlope = leftSlope;
        copy.spell = spell;
        copy.still = still;
        copy.stillSlope = stillSlope;
        copy.lateCost = lateCost;
        copy.lost = lost;
        copy.settled = settled;
        copy.roadside = roadside;
        copy.pauses = pauses;
        copy.last = last;
        return copy;
    }

    /** Notes that the vehicle has driven or worked until now. */
    void stir() {
        still = time;
        stillSlope = slope;
    }

    /** Whether the other label, at the same node with the same breaks taken, can be dropped for this one. */
    boolean dominates(Label other) {
        return isNoWorseThan(other) && (roadside <= other.roadside || !other.isNoWorseThan(this));
    }

    private boolean isNoWorseThan(Label other) {
        return time <= other.time + SAME
                && driving <= other.driving + SAME
                && spell <= other.spell + SAME
                && lateCost <= other.lateCost + SAME;
    }
}
