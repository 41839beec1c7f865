package io.paperround.internal.search.route;

import io.paperround.internal.search.data.WaysRound;

/** A route takes no leg that only stands for a way round. Those that it takes are counted, so that the search can pass through them. */
final class WayRoundEvaluator {
    private final WaysRound ways;

    WayRoundEvaluator(WaysRound ways) {
        this.ways = ways;
    }

    int count(SearchRoute route) {
        int count = 0;
        for (int at = 0; at <= route.size && route.size > 0; at++) {
            count += count(route.nodes[at], route.nodes[at + 1]);
        }
        return count;
    }

    /** How many more there are with a node after a position; it may be fewer. */
    int added(SearchRoute route, int position, int node) {
        int before = route.nodes[position];
        int after = route.nodes[position + 1];
        return count(before, node) + count(node, after) - (route.size == 0 ? 0 : count(before, after));
    }

    private int count(int from, int to) {
        return ways.goesRound(from, to) ? 1 : 0;
    }
}
