package io.paperround.formats.internal.report;

import io.paperround.Location;
import io.paperround.Location.LatLon;
import io.paperround.Location.Point;
import java.util.ArrayList;
import java.util.List;

/** Fits locations into a drawing: the globe by Web Mercator, as map tiles have it, and a plane as it is. */
final class Frame {
    private static final double EQUATOR_METRES = 40_075_017;
    private static final double MERCATOR_LIMIT = 85.05;

    /** What a drawing of a single point spans: 400 m at the equator, or a ten-thousandth of a plane's unit. */
    private static final double LEAST_GLOBE_SPAN = 1e-5;

    private static final double LEAST_PLANE_SPAN = 1e-4;

    final int width;
    final int height;
    final boolean isGlobe;

    /** Pixels to a unit of the plane, or to the whole width of the world. */
    final double scale;

    /** The drawing's top left corner before scaling. */
    final Spot corner;

    private final double homeLon;

    /**
     * Frames all of {@code shown}, which is not empty.
     *
     * @param ifNear framed too, but for those so far off that the rest would shrink to a dot
     */
    Frame(List<Location> shown, List<Location> ifNear, int width, int height) {
        this.width = width;
        this.height = height;
        isGlobe = shown.get(0) instanceof LatLon;
        homeLon = shown.get(0) instanceof LatLon point ? point.lon() : 0;
        List<Spot> spots = new ArrayList<>(shown.stream().map(this::project).toList());
        Box core = Box.around(spots);
        double span = Math.max(core.width(), core.height());
        Box near = core.grown(span == 0 ? Double.POSITIVE_INFINITY : span);
        ifNear.stream().map(this::project).filter(near::contains).forEach(spots::add);
        Box box = Box.around(spots);
        double margin = Math.min(48, Math.min(width, height) / 8.0);
        double least = isGlobe ? LEAST_GLOBE_SPAN : LEAST_PLANE_SPAN;
        scale = Math.min(
                (width - 2 * margin) / Math.max(box.width(), least),
                (height - 2 * margin) / Math.max(box.height(), least));
        corner = new Spot(box.centre().x() - width / 2.0 / scale, box.centre().y() - height / 2.0 / scale);
    }

    Spot spot(Location location) {
        Spot projected = project(location);
        return new Spot((projected.x() - corner.x()) * scale, (projected.y() - corner.y()) * scale);
    }

    /** Metres to a pixel at the middle of the drawing, or units of the plane. */
    double unitsAPixel() {
        double middle = corner.y() + height / 2.0 / scale;
        return (isGlobe ? EQUATOR_METRES / Math.cosh(Math.PI * (1 - 2 * middle)) : 1) / scale;
    }

    private Spot project(Location location) {
        if (location instanceof Point point) {
            return new Spot(point.x(), -point.y());
        }
        LatLon point = (LatLon) location;
        // A round that crosses the date line stays in one piece.
        double lon = homeLon + Math.IEEEremainder(point.lon() - homeLon, 360);
        double lat = Math.toRadians(Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, point.lat())));
        return new Spot(0.5 + lon / 360, 0.5 - Math.log(Math.tan(Math.PI / 4 + lat / 2)) / (2 * Math.PI));
    }
}
