package io.paperround.formats.internal.report;

import io.paperround.Depot;
import io.paperround.Itinerary;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Location.LatLon;
import io.paperround.Outline;
import io.paperround.Peak;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.PlanDocument;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Small plans with figures that are easy to work out. */
final class Rounds {
    /** Would end an attribute, an element and a template's blank, and is not legal XML. */
    static final String AWKWARD = "\"'><script>alert(1)</script>{}&\u0001=SUM(A1)";

    private Rounds() {}

    interface Writer {
        void write(PlanDocument document, OutputStream out) throws IOException;
    }

    /**
     * The van leaves at 06:00 with 9 for a and b in Alton, and leaves c out. Every leg is 10 km and takes 30 minutes,
     * but b to the depot takes an hour in the peak.
     */
    static PlanDocument small(String text, BiFunction<Double, Double, Location> at) {
        Problem problem = Problem.builder()
                .name(text)
                .depot(new Depot("depot", text, at.apply(43.0, -3.0)))
                .stop(stop("a", text, at.apply(43.1, -3.0))
                        .deliver(2)
                        .collect(6)
                        .build())
                .stop(stop("b", text, at.apply(43.1, -2.9))
                        .deliver(7)
                        .collect(1)
                        .build())
                .stop(stop("c", text, at.apply(43.0, -2.9))
                        .town("Brill" + text)
                        .deliver(Load.of(50))
                        .build())
                .vehicle(Vehicle.builder("van" + text)
                        .count(1)
                        .capacity(20)
                        .shift(Window.startingAt(6 * 3600))
                        .build())
                .peak(new Peak(7 * 3600, 9 * 3600, 2))
                .travel(TravelMatrix.of(List.of("depot", "a", "b", "c"), filled(1800))
                        .withMetres(filled(10_000)))
                .build();
        return document(problem, List.of(new Itinerary("van" + text, List.of("a", "b"))), List.of("c"));
    }

    static PlanDocument small(String text) {
        return small(text, Location::latLon);
    }

    /** The leg from a to b goes round a corner. */
    static PlanDocument onRoads(PlanDocument small) {
        List<LatLon> road = List.of(new LatLon(43.1, -3), new LatLon(43.15, -0.0000001), new LatLon(43.1, -2.9));
        return small.withLines(Map.of(new Leg("a", "b"), road));
    }

    static PlanDocument document(Problem problem, List<Itinerary> routes, List<String> unserved) {
        return PlanDocument.of(
                PlanChecker.check(problem, new Outline(routes, unserved)).plan());
    }

    static String written(Writer writer, PlanDocument document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(document, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    static Document xml(String text) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)));
    }

    private static Stop.Builder stop(String id, String text, Location location) {
        return Stop.builder(id)
                .name("Shop" + text)
                .town("Alton" + text)
                .location(location)
                .detail("Door" + text, "Side" + text);
    }

    private static double[][] filled(double value) {
        double[][] table = new double[4][4];
        for (int row = 0; row < table.length; row++) {
            Arrays.fill(table[row], value);
            table[row][row] = 0;
        }
        return table;
    }
}
