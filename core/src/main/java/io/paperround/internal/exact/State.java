package io.paperround.internal.exact;

import org.jspecify.annotations.Nullable;

/** A point on the way through a set of towns: a place, reached with a certain set of stops served. */
final class State {
    final int number;
    final int place;
    /** Intervals outside which no arrival here leads to a route that is wanted. */
    final double[] arrivals;
    /** Where such a route can go on, the most promising first. */
    final State[] next;
    /** The least that the rest of the route costs, with any lateness here but without its working time. */
    final double restCost;

    final double restDriving;
    final double restMetres;

    /** The labels that a {@link DepthFirstSearch} has left here; none dominates another. */
    DepthFirstSearch.@Nullable Label labels;

    State(
            int number,
            int place,
            double[] arrivals,
            State[] next,
            double restCost,
            double restDriving,
            double restMetres) {
        this.number = number;
        this.place = place;
        this.arrivals = arrivals;
        this.next = next;
        this.restCost = restCost;
        this.restDriving = restDriving;
        this.restMetres = restMetres;
    }
}
