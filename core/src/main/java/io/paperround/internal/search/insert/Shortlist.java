package io.paperround.internal.search.insert;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import java.util.Arrays;

/** The few positions with the lowest estimates, lowest first. */
final class Shortlist {
    static final class Entry {
        SearchRoute route;
        int position;

        /** A depot to reload at, before the job or after it; or {@link #NO_RELOAD}. */
        int reload;

        boolean reloadsFirst;

        /** A part of its price that is known already. */
        double known;

        double estimate;

        Entry(SearchRoute any) {
            route = any;
        }
    }

    static final int NO_RELOAD = -1;

    private final Entry[] entries;
    int size;

    Shortlist(int most, SearchData data) {
        SearchRoute any = new SearchRoute(data, data.instance.types[0]);
        entries = new Entry[most];
        Arrays.setAll(entries, i -> new Entry(any));
    }

    boolean isFull() {
        return size == entries.length;
    }

    /** An estimate must be lower than this to be listed. */
    double cutOff() {
        return isFull() ? entries[size - 1].estimate : RouteEvaluator.REFUSED;
    }

    Entry get(int index) {
        return entries[index];
    }

    void offer(SearchRoute route, int position, double known, double estimate) {
        offer(route, position, NO_RELOAD, false, known, estimate);
    }

    void offer(SearchRoute route, int position, int reload, boolean reloadsFirst, double known, double estimate) {
        if (estimate >= cutOff()) {
            return;
        }
        int at = isFull() ? size - 1 : size++;
        Entry entry = entries[at];
        for (; at > 0 && entries[at - 1].estimate > estimate; at--) {
            entries[at] = entries[at - 1];
        }
        entries[at] = entry;
        entry.route = route;
        entry.position = position;
        entry.reload = reload;
        entry.reloadsFirst = reloadsFirst;
        entry.known = known;
        entry.estimate = estimate;
    }
}
