package io.paperround.internal.exact;

import java.util.function.Consumer;

/** A way to bound, and to find, one vehicle type's best route through a set of towns. */
interface RouteSearch {
    /**
     * Where countless routes cost nearly the same, finding one this close to the best is quick, and the most routes that
     * a plan can have stay within the 0.01 that a proof allows.
     */
    double TOLERANCE = 0.0005;

    /** A true route. A depot among its nodes is a reload. */
    final class Known {
        final double cost;
        final int[] nodes;

        Known(double cost, int[] nodes) {
            this.cost = cost;
            this.nodes = nodes;
        }
    }

    /** After each route found, only those cheaper by more than this are looked for. */
    double tolerance();

    /** A quick bound; infinite if there is no route. */
    double leastCost(int set);

    /** Hands over ever better routes that cost less than the cutoff, and returns a cost that no route goes below. */
    double search(int set, double cutoff, Consumer<Known> found);
}
