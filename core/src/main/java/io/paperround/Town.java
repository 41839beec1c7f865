package io.paperround;

import java.util.List;

/**
 * Stops that one vehicle serves one after another, or that all stay unserved.
 *
 * @param name the town's name, or the stop's id for a stop that stands alone
 */
public record Town(String name, List<Stop> stops) {
    public Town {
        stops = List.copyOf(stops);
    }

    /** Which towns are kept whole. The stops of any other stand alone, and keep their town's name in the plan. */
    public enum Rule {
        WHOLE,
        /** All but the towns that fit no vehicle. */
        SPLIT_OVERSIZED,
        IGNORED
    }
}
