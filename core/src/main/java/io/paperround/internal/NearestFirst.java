package io.paperround.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;

/** A quick, plausible order for a town's stops: always on to the nearest, by off-peak seconds. */
public final class NearestFirst {
    private NearestFirst() {}

    /** The work grows with the square of the stops. {@code from} and {@code placeOf} number places as the legs do. */
    public static <T> List<T> order(List<T> stops, int from, ToIntFunction<T> placeOf, Legs legs) {
        List<T> order = new ArrayList<>(stops);
        int here = from;
        for (int next = 0; next < order.size() - 1; next++) {
            double shortest = Legs.NO_WAY;
            for (int i = next; i < order.size(); i++) {
                double seconds = legs.seconds(here, placeOf.applyAsInt(order.get(i)));
                if (seconds < shortest) {
                    shortest = seconds;
                    Collections.swap(order, next, i);
                }
            }
            here = placeOf.applyAsInt(order.get(next));
        }
        return order;
    }
}
