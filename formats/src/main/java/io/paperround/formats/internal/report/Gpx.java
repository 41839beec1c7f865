package io.paperround.formats.internal.report;

import io.paperround.Location.LatLon;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A plan as GPX 1.1: a route of stops for each vehicle to navigate by, and its track where the roads are known. */
public final class Gpx {
    private final PlanDocument document;
    private final Units units;
    private final Markup xml = new Markup();

    private Gpx(PlanDocument document) {
        this.document = document;
        units = new Units(document);
    }

    /** Refuses, before any time is spent on solving, a problem with no latitudes and longitudes. */
    public static void require(Problem problem) {
        Track.requireOnGlobe(problem, "GPX");
    }

    /** Leaves the stream open. */
    public static void write(PlanDocument document, OutputStream out) throws IOException {
        require(document.problem());
        out.write(new Gpx(document).gpx().toString().getBytes(StandardCharsets.UTF_8));
    }

    private Markup gpx() {
        boolean hasRoads = !document.lines().isEmpty();
        xml.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .add("<gpx xmlns=\"http://www.topografix.com/GPX/1/1\" version=\"1.1\" creator=\"Paperround\">\n")
                .add("  <metadata><name>{}</name>", Overview.title(document));
        if (hasRoads) {
            xml.add("<copyright author=\"OpenStreetMap contributors\">")
                    .add("<license>https://www.openstreetmap.org/copyright</license></copyright>");
        }
        xml.add("</metadata>\n");
        document.problem().depots().forEach(depot -> point("wpt", Waypoint.of(depot), "Depot"));
        for (Unserved left : document.plan().unserved()) {
            point("wpt", Waypoint.of(left.stop()), "Unserved: " + left.reason());
        }
        document.plan().routes().forEach(this::route);
        if (hasRoads) {
            document.plan().routes().forEach(this::track);
        }
        return xml.add("</gpx>\n");
    }

    private void route(Route route) {
        xml.add("  <rte>\n    <name>{}</name>\n", route.vehicle());
        document.events(route)
                .forEach(
                        start -> depot(start.place(), "Leave at ", start.time()),
                        drive -> {},
                        wait -> {},
                        pause -> {},
                        service -> point("rtept", service.place(), describe(service.stop(), service.arrival())),
                        reloading -> {},
                        end -> depot(end.place(), "Back at ", end.time()));
        xml.add("  </rte>\n");
    }

    private void depot(Waypoint place, String verb, double time) {
        if (place.isDepot()) {
            point("rtept", place, verb + units.time(time));
        }
    }

    private String describe(Stop stop, double arrival) {
        String text = units.time(arrival) + ", stop " + stop.id() + (stop.town() == null ? "" : " in " + stop.town());
        return document.problem().dimensions().isEmpty()
                ? text
                : text + ": deliver " + units.deliveries(stop.deliver()) + ", collect " + units.returns(stop.collect());
    }

    private void track(Route route) {
        xml.add("  <trk>\n    <name>{}</name>\n    <trkseg>\n", route.vehicle());
        Track.whole(document, route).forEach(point -> xml.add("      <trkpt {}/>\n", position(point)));
        xml.add("    </trkseg>\n  </trk>\n");
    }

    private void point(String element, Waypoint place, String description) {
        xml.add(element.equals("wpt") ? "  " : "    ")
                .add("<{} {}>", element, position(place.onGlobe()))
                .add("<name>{}</name><desc>{}</desc></{}>\n", place.title(), description, element);
    }

    private static Markup position(LatLon point) {
        return new Markup().add("lat=\"{}\" lon=\"{}\"", Track.degrees(point.lat()), Track.degrees(point.lon()));
    }
}
