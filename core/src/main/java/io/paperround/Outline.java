package io.paperround;

import java.util.List;

/**
 * Who goes where, with no times or costs: a plan as it is read from a file, to be checked or to start from.
 *
 * @param unserved the ids of the stops that it knowingly leaves out
 */
public record Outline(List<Itinerary> routes, List<String> unserved) {
    public Outline {
        routes = List.copyOf(routes);
        unserved = List.copyOf(unserved);
    }

    public static Outline of(List<Itinerary> routes) {
        return new Outline(routes, List.of());
    }
}
