package io.paperround.formats.internal.xml;

import io.paperround.Location;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;

/** UTM zone 30N, in which the Bizkaia files give their coordinates. */
public final class Utm30 {
    // Set up by hand, since looking the zone up by name loads every projection there is.
    private final ExtendedTransverseMercatorProjection projection = new ExtendedTransverseMercatorProjection();

    public Utm30() {
        projection.setEllipsoid(Ellipsoid.WGS84);
        projection.setUTMZone(30);
        projection.initialize();
    }

    /** Whether metres east and north can be a place in the zone. */
    static boolean covers(Location.Point point) {
        return point.x() >= 100_000 && point.x() <= 900_000 && point.y() >= 0 && point.y() <= 9_300_000;
    }

    /** To seven decimals, about a centimetre. */
    public Location.LatLon toLatLon(Location.Point point) {
        ProjCoordinate degrees =
                projection.inverseProject(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
        return Location.latLon(Math.rint(degrees.y * 1e7) / 1e7, Math.rint(degrees.x * 1e7) / 1e7);
    }

    public Location.Point toPoint(Location.LatLon at) {
        ProjCoordinate metres = projection.project(new ProjCoordinate(at.lon(), at.lat()), new ProjCoordinate());
        return Location.point(metres.x, metres.y);
    }
}
