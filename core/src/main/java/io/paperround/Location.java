package io.paperround;

import io.paperround.internal.Require;

/** Where a stop or a depot is: on the globe, or on a plane. */
public sealed interface Location {
    static LatLon latLon(double lat, double lon) {
        return new LatLon(lat, lon);
    }

    static Point point(double x, double y) {
        return new Point(x, y);
    }

    /** Degrees in WGS 84. */
    record LatLon(double lat, double lon) implements Location {
        public LatLon {
            if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
                throw new InputException("Latitude " + lat + " and longitude " + lon
                        + " are not on the globe; latitude runs from -90 to 90 and longitude from -180 to 180");
            }
        }
    }

    /** A point on a plane, as benchmark files give them. */
    record Point(double x, double y) implements Location {
        public Point {
            if (!Require.isFigure(Math.abs(x)) || !Require.isFigure(Math.abs(y))) {
                throw new InputException("The point " + x + ", " + y + " is out of range; give numbers within 10^12");
            }
        }
    }
}
