package io.paperround;

import io.paperround.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place where vehicles start or end.
 *
 * @param name for people to read; may be empty
 * @param location may be absent where a matrix gives the travel times
 */
public record Depot(String id, String name, @Nullable Location location) {
    public Depot {
        Require.text(id, "A depot's id");
        Objects.requireNonNull(name);
    }

    public static Depot at(String id, double lat, double lon) {
        return new Depot(id, "", Location.latLon(lat, lon));
    }
}
