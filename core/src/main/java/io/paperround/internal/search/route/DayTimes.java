package io.paperround.internal.search.route;

/** A route's figures under the rules of a working day. They are kept apart, so that other problems never touch them. */
final class DayTimes {
    /** The scheduler's price; not a number while it is out of date. */
    double cost = Double.NaN;

    /** Whether that price is only a draft's. */
    boolean rough;

    /** The start and the working time that it last had, which a like route may well share. */
    double out;

    double working;

    /** Whether the figures below, which only estimates need, are out of date. */
    boolean stale = true;

    /** Per position, the seconds of off-peak driving and of work until it is left. */
    double[] worked = {};

    /** Per position, by when the goods of its trip must be ready. */
    double[] readyBy = {};

    double offPeak;

    void forget() {
        cost = Double.NaN;
        stale = true;
    }

    void copyPriceOf(DayTimes other) {
        cost = other.cost;
        rough = other.rough;
        out = other.out;
        working = other.working;
    }
}
