package io.paperround;

import java.util.List;
import java.util.Objects;

/** One vehicle's stops in order, by id, without its start and end. A depot's id among them is a reload. The vehicle is named as by {@link Vehicle#nameOf}. */
public record Itinerary(String vehicle, List<String> stops) {
    public Itinerary {
        Objects.requireNonNull(vehicle);
        stops = List.copyOf(stops);
    }
}
