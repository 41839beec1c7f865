package io.paperround.formats.internal.report;

import io.paperround.Location.LatLon;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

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
            point(
                    "wpt",
                    Waypoint.of(left.stop()),
                    (left.stop().prize().isEmpty() ? "Unserved: " : "Left out: ") + left.reason());
        }
        document.plan().routes().forEach(this::route);
        if (hasRoads) {
            document.plan().routes().stream()
                    .filter(route -> document.problem()
                            .travelOf(route.kind())
                            .equals(document.problem().travel()))
                    .forEach(this::track);
        }
        return xml.add("</gpx>\n");
    }

    private void route(Route route) {
        xml.add("  <rte>\n    <name>{}</name>\n", route.vehicle());

        List<Waypoint> places = new ArrayList<>();
        List<StringJoiner> descriptions = new ArrayList<>();
        for (Agenda.Line line : Agenda.of(document.events(route), units)) {
            String time = units.time(line.time());
            Service service = line.service();
            if (service != null || (line.event().place().isDepot() && !line.isIdle())) {
                places.add(line.event().place());
                descriptions.add(new StringJoiner(". "));
            } else if (line.kind() != Agenda.Kind.BREAK) {
                continue;
            }
            // A break is no point to drive to, so it is told at the last one.
            StringJoiner text = descriptions.get(descriptions.size() - 1);
            text.add(service != null ? describe(service.stop(), line.time()) : verb(line.kind()) + " at " + time);
            if (!line.remark().isEmpty()) {
                text.add(line.remark());
            }
        }
        for (int at = 0; at < places.size(); at++) {
            point("rtept", places.get(at), descriptions.get(at).toString());
        }
        xml.add("  </rte>\n");
    }

    private static String verb(Agenda.Kind kind) {
        return switch (kind) {
            case START -> "Leave";
            case STOP -> "Arrive";
            case RELOAD -> "Reload";
            case BREAK -> "Break";
            case WAIT -> "Wait";
            case END -> "Back";
        };
    }

    private String describe(Stop stop, double arrival) {
        String text = units.time(arrival) + ", stop " + stop.id() + (stop.town() == null ? "" : " in " + stop.town());
        return document.problem().dimensions().isEmpty()
                ? text
                : text + ": deliver " + units.deliveries(units.handovers().delivered(stop)) + ", collect "
                        + units.returns(units.handovers().collected(stop));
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
