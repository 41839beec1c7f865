package io.paperround.internal.search.plan;

import io.paperround.internal.Tour;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.SeededRandom;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The valid routes that one thread has met: for each vehicle type and set of towns, the cheapest. A new one may take the place of an older. */
public final class RoutePool {
    /** A route that breaks no rule. */
    public record Entry(long key, Tour tour, double cost) {}

    private final long[] keys;
    private final float[] costs;
    private final @Nullable Entry[] entries;

    /** It holds up to 2 to the power of so many routes. */
    public RoutePool(int bits) {
        keys = new long[1 << bits];
        costs = new float[keys.length];
        entries = new Entry[keys.length];
    }

    /** Takes note of a priced route. */
    public void offer(SearchRoute route) {
        if (route.size == 0 || route.excess > 0) {
            return;
        }
        long key = SeededRandom.mixed(-1L - route.type.index);
        for (int at = 1; at <= route.size; at++) {
            key += route.jobAt(at) < 0 ? 0 : SeededRandom.mixed(1L + route.nodes[at]);
        }
        int slot = (int) key & (keys.length - 1);
        if (keys[slot] != key || (float) route.cost < costs[slot]) {
            keys[slot] = key;
            costs[slot] = (float) route.cost;
            entries[slot] = new Entry(
                    key,
                    new Tour(route.type.index, Tour.ANY, Arrays.copyOfRange(route.nodes, 1, route.size + 1)),
                    route.cost);
        }
    }

    /** The routes of several pools, in an order that can be repeated. */
    public static List<Entry> merged(List<RoutePool> pools) {
        Map<Long, Entry> all = new LinkedHashMap<>();
        for (RoutePool pool : pools) {
            for (Entry entry : pool.entries) {
                if (entry != null) {
                    all.merge(entry.key, entry, (known, added) -> added.cost < known.cost ? added : known);
                }
            }
        }
        return List.copyOf(all.values());
    }
}
