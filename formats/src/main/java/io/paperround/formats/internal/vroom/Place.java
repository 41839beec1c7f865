package io.paperround.formats.internal.vroom;

import io.paperround.Location;
import org.jspecify.annotations.Nullable;

/** Where a job is, or a vehicle starts or ends: by coordinates, by its position in the matrices, or by both. */
record Place(Location.@Nullable LatLon location, @Nullable Integer index) {
    static final Place NOWHERE = new Place(null, null);

    Place at(Location.LatLon where) {
        return new Place(where, index);
    }

    Place at(int position) {
        return new Place(location, position);
    }

    boolean isGiven() {
        return location != null || index != null;
    }
}
