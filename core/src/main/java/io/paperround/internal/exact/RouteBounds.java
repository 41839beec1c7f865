package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.exact.RouteSearch.Known;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For one vehicle group and every set of towns: a bound on the cost of its route, tightened on demand, and the best one
 * known.
 */
final class RouteBounds {
    /**
     * Each try looks this share of the bound above it, and the last at any cost. A lower cutoff gives a smaller graph.
     */
    private static final double[] WIDTHS = {0.002, 0.008, 0.03, 0.12};

    final VehicleGroup group;
    /** By set; infinite where no route exists. */
    final double[] bounds;

    private final RouteSearch search;
    private final WorkLimit work;
    private final byte[] tries;
    private final Map<Integer, Known> known = new HashMap<>();

    RouteBounds(VehicleGroup group, RouteSearch search, int towns, WorkLimit work) {
        this.group = group;
        this.search = search;
        this.work = work;
        bounds = new double[1 << towns];
        tries = new byte[bounds.length];
        for (int set = 1; set < bounds.length; set++) {
            bounds[set] = search.leastCost(set);
        }
    }

    @Nullable
    Known route(int set) {
        return known.get(set);
    }

    boolean isSettled(int set) {
        Known route = known.get(set);
        return route != null && route.cost - search.tolerance() <= bounds[set];
    }

    /** Raises the set's bound or finds it a better route. No route is wanted that exceeds the bound by {@code gap}. */
    void tighten(int set, double gap) {
        double bound = bounds[set];
        double width = tries[set] < WIDTHS.length ? (bound - group.type.fixed) * WIDTHS[tries[set]++] : NEVER;
        double cutoff = Network.roundUp(bound + Math.min(width, gap) + 2 * RouteSearch.TOLERANCE);
        Known route = known.get(set);
        if (route != null) {
            cutoff = route.cost - search.tolerance();
        }
        work.spend(500);
        bounds[set] = Math.max(bound, search.search(set, cutoff, better -> known.put(set, better)));
    }
}
