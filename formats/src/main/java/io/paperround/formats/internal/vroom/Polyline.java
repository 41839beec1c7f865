package io.paperround.formats.internal.vroom;

import io.paperround.Location;
import java.util.List;

/** The encoded polyline format, at five decimals. */
final class Polyline {
    private static final double SCALE = 1e5;

    private Polyline() {}

    /** A point that repeats the one before is left out, but a line always has two. */
    static String encode(List<Location.LatLon> points) {
        StringBuilder text = new StringBuilder();
        long lat = 0;
        long lon = 0;
        int written = 0;
        for (Location.LatLon point : points) {
            long north = Math.round(point.lat() * SCALE) - lat;
            long east = Math.round(point.lon() * SCALE) - lon;
            if (written < 2 || north != 0 || east != 0) {
                append(text, north);
                append(text, east);
                lat += north;
                lon += east;
                written++;
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, long change) {
        long bits = change < 0 ? ~(change << 1) : change << 1;
        for (; bits >= 0x20; bits >>= 5) {
            text.append((char) ((0x20 | (bits & 0x1F)) + 63));
        }
        text.append((char) (bits + 63));
    }
}
