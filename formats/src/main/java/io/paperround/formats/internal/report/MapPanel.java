package io.paperround.formats.internal.report;

import io.paperround.Route;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.formats.internal.summary.Stay;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The map of the whole plan, beside the list of vehicles that is its legend. */
final class MapPanel {
    private static final int MOST_TOWNS_LISTED = 8;

    private final PlanDocument document;
    private final Units units;

    MapPanel(PlanDocument document, Units units) {
        this.document = document;
        this.units = units;
    }

    Markup html(Optional<PlanDrawing> map, Optional<Tiles> tiles) {
        Markup html = new Markup().add("<section class=\"card routes{}\">", map.isPresent() ? " mapped" : "");
        if (map.isPresent()) {
            figure(html, map.get(), tiles.filter(named -> map.get().frame().isGlobe));
        } else {
            html.add(
                    "<h2>Routes</h2><p class=\"hint\">There is no map, as not every stop and depot has coordinates.</p>");
        }
        html.add("<div class=\"fleet\">")
                .add(document.plan().routes().isEmpty() ? "<p class=\"idle\">No vehicle goes out.</p><ol>" : "<ol>");
        for (int number = 0; number < document.plan().routes().size(); number++) {
            vehicle(html, number);
        }
        return html.add("</ol></div></section>");
    }

    /** Where the script finds a table's row on the map, as an attribute; nothing if there is no map. */
    static Markup position(Optional<Frame> frame, Waypoint place) {
        Markup attribute = new Markup();
        frame.map(map -> map.spot(place.located()))
                .ifPresent(spot -> attribute.add(" data-at=\"{} {}\"", spot.x(), spot.y()));
        return attribute;
    }

    private void figure(Markup html, PlanDrawing map, Optional<Tiles> tiles) {
        Frame frame = map.frame();
        html.add("<figure id=\"map\" data-units=\"{}\"", Double.toString(frame.unitsAPixel()));
        if (frame.isGlobe) {
            html.add(" data-world=\"{}\"", frame.corner.x() + " " + frame.corner.y() + " " + frame.scale);
        }
        tiles.ifPresent(named -> html.add(" data-tiles=\"{}\"", named.template()));
        html.add(">{}<figcaption>", map.svg("Map of the routes"))
                .add(
                        document.lines().isEmpty()
                                ? "Straight lines show the order of the stops."
                                : "Lines follow the roads; a dotted one leads from a stop to its nearest road.")
                .add(document.missed().isEmpty() ? "" : " <b class=\"cross\">×</b> is an unserved stop.")
                .add(document.declined().isEmpty() ? "" : " <b>○</b> is an optional stop left out.");
        tiles.ifPresent(named -> html.add(" Tiles from {}, map data {}.", named.origin(), Track.ROADS_CREDIT));
        html.add("</figcaption></figure>");
    }

    private void vehicle(Markup html, int number) {
        Route route = document.plan().routes().get(number);
        List<String> facts = new ArrayList<>(List.of(Prose.count(route.visits().size(), "stop")));

        if (!document.hasClock()) {
            facts.add("cost " + units.number(route.cost()));
        } else {
            facts.add(units.time(route.out()) + "–" + units.time(route.back()));
            if (units.hasKilometres()) {
                facts.add(units.kilometres(route.metres()));
            }
        }

        html.add("<li data-route=\"{}\"><h3>{}{}</h3>", number, Overview.swatch(number), route.vehicle())
                .add("<a href=\"#driver-{}\">Driver page</a><p>{}</p>", number + 1, String.join(" · ", facts))
                .add(
                        "<p class=\"towns\">{}</p></li>",
                        Captions.line(
                                route.reloads().isEmpty() ? "" : route.reloads().size() + 1 + " trips",
                                Prose.list(Stay.towns(document.events(route)), " → ", MOST_TOWNS_LISTED)));
    }
}
