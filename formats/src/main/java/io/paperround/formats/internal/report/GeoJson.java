package io.paperround.formats.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Location.LatLon;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.Handovers;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Reloading;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** A plan as an RFC 7946 feature collection: a line for each route, and a point for each depot, stop and reload. */
public final class GeoJson {
    private final PlanDocument document;
    private final Handovers handovers;
    private final JsonGenerator json;

    private GeoJson(PlanDocument document, JsonGenerator json) {
        this.document = document;
        this.json = json;
        handovers = new Handovers(document.problem());
    }

    /** Refuses, before any time is spent on solving, a problem with no latitudes and longitudes. */
    public static void require(Problem problem) {
        Track.requireOnGlobe(problem, "GeoJSON");
    }

    /** Leaves the stream open. */
    public static void write(PlanDocument document, OutputStream out) throws IOException {
        require(document.problem());
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            new GeoJson(document, json).collection();
            json.writeRaw('\n');
        }
    }

    private void collection() throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        if (!document.lines().isEmpty()) {
            json.writeStringField("attribution", "Roads " + Track.ROADS_CREDIT);
        }
        json.writeArrayFieldStart("features");
        List<Route> routes = document.plan().routes();
        for (int number = 0; number < routes.size(); number++) {
            route(routes.get(number), Palette.colour(number));
        }
        for (Depot depot : document.problem().depots()) {
            startPoint("depot", Waypoint.of(depot), Palette.INK);
            endFeature();
        }
        for (int number = 0; number < routes.size(); number++) {
            stops(routes.get(number), Palette.colour(number));
        }
        for (Unserved left : document.plan().unserved()) {
            startStop("unserved", left.stop(), left.stop().prize().isEmpty() ? Palette.ALERT : Palette.SOFT);
            json.writeStringField("code", left.code());
            json.writeStringField("reason", left.reason());
            endFeature();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void route(Route route, String colour) throws IOException {
        startGeometry("LineString");
        json.writeStartArray();
        for (LatLon point : Track.whole(document, route)) {
            position(point);
        }
        json.writeEndArray();
        startProperties("route");
        json.writeStringField("vehicle", route.vehicle());
        json.writeNumberField("stops", route.visits().size());
        json.writeStringField("out", MessageNumbers.clock(route.out()));
        json.writeStringField("back", MessageNumbers.clock(route.back()));
        number("drivingSeconds", route.drivingSeconds());
        if (document.problem().hasDistances()) {
            number("metres", route.metres());
        }
        number("cost", route.cost());
        breaks(document.events(route).pauses());
        json.writeStringField("stroke", colour);
        endFeature();
    }

    /** A break on the road has no point of its own. */
    private void breaks(List<Pause> pauses) throws IOException {
        if (!pauses.isEmpty()) {
            json.writeArrayFieldStart("breaks");
            for (Pause pause : pauses) {
                Waypoint next = pause.next();
                json.writeStartObject();
                json.writeStringField("start", MessageNumbers.clock(pause.from()));
                number("seconds", pause.taken().seconds());
                if (next != null) {
                    json.writeStringField("before", next.id());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private void stops(Route route, String colour) throws IOException {
        document.events(route)
                .forEach(
                        start -> {},
                        drive -> {},
                        wait -> {},
                        pause -> {},
                        service -> stop(route, service, colour),
                        reloading -> reload(route, reloading, colour),
                        end -> {});
    }

    private void stop(Route route, Service service, String colour) throws IOException {
        startStop("stop", service.stop(), colour);
        json.writeStringField("vehicle", route.vehicle());
        json.writeNumberField("order", service.number());
        json.writeStringField("arrival", MessageNumbers.clock(service.arrival()));
        secondsIfAny("waitSeconds", service.waitSeconds());
        secondsIfAny("lateSeconds", service.lateSeconds());
        load("load", service.load());
        endFeature();
    }

    private void reload(Route route, Reloading reloading, String colour) throws IOException {
        startPoint("reload", reloading.place(), colour);
        json.writeStringField("vehicle", route.vehicle());
        json.writeStringField("arrival", MessageNumbers.clock(reloading.arrival()));
        json.writeStringField("departure", MessageNumbers.clock(reloading.until()));
        secondsIfAny("waitSeconds", reloading.waitSeconds());
        load("load", reloading.load());
        endFeature();
    }

    private void secondsIfAny(String name, double seconds) throws IOException {
        if (seconds > 0) {
            number(name, seconds);
        }
    }

    private void startStop(String kind, Stop stop, String colour) throws IOException {
        startPoint(kind, Waypoint.of(stop), colour);
        if (stop.town() != null) {
            json.writeStringField("town", stop.town());
        }
        load("deliver", handovers.delivered(stop));
        load("collect", handovers.collected(stop));
        if (stop.prize().isPresent()) {
            number("prize", stop.prize().getAsDouble());
        }
        if (!stop.details().isEmpty()) {
            json.writeObjectFieldStart("details");
            for (Map.Entry<String, String> detail : stop.details().entrySet()) {
                json.writeStringField(detail.getKey(), detail.getValue());
            }
            json.writeEndObject();
        }
    }

    private void startPoint(String kind, Waypoint place, String colour) throws IOException {
        startGeometry("Point");
        position(place.onGlobe());
        startProperties(kind);
        json.writeStringField("id", place.id());
        json.writeStringField("name", place.name());
        json.writeStringField("marker-color", colour);
    }

    private void startGeometry(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void startProperties(String kind) throws IOException {
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
    }

    private void endFeature() throws IOException {
        json.writeEndObject();
        json.writeEndObject();
    }

    private void position(LatLon point) throws IOException {
        json.writeStartArray();
        json.writeNumber(Track.degrees(point.lon()));
        json.writeNumber(Track.degrees(point.lat()));
        json.writeEndArray();
    }

    /** A flat field for each dimension, named as in a sheet, so that a GIS can sort and style by it. */
    private void load(String name, Load load) throws IOException {
        for (String dimension : document.problem().dimensions()) {
            json.writeFieldName(Loads.field(name, dimension));
            json.writeNumber(MessageNumbers.amount(load.get(dimension)));
        }
    }

    private void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(MessageNumbers.number(value));
    }
}
