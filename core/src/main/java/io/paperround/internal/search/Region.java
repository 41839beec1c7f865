package io.paperround.internal.search;

import io.paperround.internal.Tour;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * What one thread is given to work on: some routes with their vehicles, and some unserved towns.
 *
 * @param idle by kind, how many more vehicles it may use
 */
record Region(List<Tour> tours, List<Integer> unserved, IntUnaryOperator idle) {
    /** A whole plan, with all the vehicles that it leaves idle. */
    static Region whole(List<Tour> tours, List<Integer> unserved, Terrain terrain) {
        int[] idle = Garage.idleBeside(tours, terrain.instance.kinds);
        return new Region(tours, unserved, kind -> idle[kind]);
    }

    static Region whole(Sketch plan, Terrain terrain) {
        return whole(plan.tours(), plan.unserved(), terrain);
    }

    Region withNoIdleVehicles() {
        return new Region(tours, unserved, kind -> 0);
    }
}
