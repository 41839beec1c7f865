package io.paperround;

import java.util.List;

/** One vehicle's stops in order, by id and without the depot. The vehicle is named as by {@link Vehicle#nameOf}. */
public record Itinerary(String vehicle, List<String> stops) {
    public Itinerary {
        stops = List.copyOf(stops);
    }
}
