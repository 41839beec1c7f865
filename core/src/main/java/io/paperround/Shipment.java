package io.paperround;

import java.util.Objects;

/** Goods that one vehicle takes from one stop to another on one trip. Either both stops are served, or neither is. */
public record Shipment(String from, String to, Load amount) {
    public Shipment {
        Objects.requireNonNull(amount);
        if (from.equals(Objects.requireNonNull(to))) {
            throw new InputException("The shipment from " + from + " to " + to + " goes to itself; name two stops");
        }
    }
}
