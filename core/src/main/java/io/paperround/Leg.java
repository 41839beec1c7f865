package io.paperround;

import java.util.Objects;

/** The drive from one stop or depot straight to another, by their ids. */
public record Leg(String from, String to) {
    public Leg {
        Objects.requireNonNull(from);
        Objects.requireNonNull(to);
    }
}
