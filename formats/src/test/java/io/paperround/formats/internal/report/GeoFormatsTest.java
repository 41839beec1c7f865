package io.paperround.formats.internal.report;

import static io.paperround.formats.internal.report.Rounds.AWKWARD;
import static io.paperround.formats.internal.report.Rounds.onRoads;
import static io.paperround.formats.internal.report.Rounds.small;
import static io.paperround.formats.internal.report.Rounds.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.paperround.InputException;
import io.paperround.Itinerary;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.formats.internal.PlanDocument;
import java.io.IOException;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class GeoFormatsTest {
    @Test
    void geoJsonHasALineForTheRouteAndAPointForEachPlace() throws IOException {
        JsonNode features = geoJson(small("")).get("features");

        assertThat(features.findValuesAsText("kind")).containsExactly("route", "depot", "stop", "stop", "unserved");
        assertThat(features.at("/0/geometry/coordinates")).hasToString("[[-3,43],[-3,43.1],[-2.9,43.1],[-3,43]]");
        assertThat(features.at("/0/properties/drivingSeconds").asDouble()).isEqualTo(1800 + 1800 + 3600);
        JsonNode first = features.at("/2/properties");
        assertThat(first.get("arrival").asText()).isEqualTo("06:30:00");
        assertThat(first.get("load").asInt()).isEqualTo(9 - 2 + 6);
        assertThat(first.at("/details/Door").asText()).isEqualTo("Side");
        assertThat(features.at("/4/properties/reason").asText()).isNotEmpty();
    }

    @Test
    void geoJsonFollowsTheRoadsAndCreditsThem() throws IOException {
        JsonNode collection = geoJson(onRoads(small("")));

        assertThat(collection.at("/features/0/geometry/coordinates/2/1").asDouble())
                .isEqualTo(43.15);
        assertThat(collection.get("attribution").asText()).contains("OpenStreetMap");
        assertThat(geoJson(small("")).has("attribution")).isFalse();
    }

    @Test
    void aRouteOfOneStopAndNoDepotIsStillALine() throws IOException {
        Vehicle open = Vehicle.builder("van")
                .count(1)
                .startAtFirstStop()
                .endAtLastStop()
                .build();
        Problem problem = small("").problem().toBuilder().fleet(List.of(open)).build();
        PlanDocument document =
                Rounds.document(problem, List.of(new Itinerary("van", List.of("a"))), List.of("b", "c"));

        assertThat(geoJson(document).at("/features/0/geometry/coordinates")).hasToString("[[-3,43.1],[-3,43.1]]");
    }

    @Test
    void gpxHasARouteOfStopsAndATrackOnlyOnRoads() throws Exception {
        Document straight = Rounds.xml(written(Gpx::write, small("")));
        Document roads = Rounds.xml(written(Gpx::write, onRoads(small(""))));

        assertThat(find(straight, "count(/gpx/rte/rtept)")).isEqualTo("4");
        assertThat(find(straight, "/gpx/rte/rtept[2]/desc")).isEqualTo("06:30, stop a in Alton: deliver 2, collect 6");
        assertThat(find(straight, "/gpx/wpt[2]/desc")).startsWith("Unserved: ");
        assertThat(find(straight, "count(//trk | //copyright)")).isEqualTo("0");
        assertThat(find(roads, "/gpx/trk/trkseg/trkpt[3]/@lon")).isEqualTo("-0.0000001");
        assertThat(find(roads, "//copyright/@author")).contains("OpenStreetMap");
    }

    @Test
    void usersTextStaysText() throws Exception {
        assertThat(geoJson(small(AWKWARD)).at("/features/2/properties/name").asText())
                .isEqualTo("Shop" + AWKWARD);
        assertThat(find(Rounds.xml(written(Gpx::write, small(AWKWARD))), "/gpx/rte/rtept[2]/name"))
                .isEqualTo("Shop" + AWKWARD.replace('\u0001', '\ufffd'));
    }

    @Test
    void bothRefuseAProblemThatIsNotOnTheGlobe() {
        assertThatThrownBy(() -> GeoJson.require(small("", Location::point).problem()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("GeoJSON needs a latitude", "depot has only x and y");
        assertThatThrownBy(() -> written(Gpx::write, small("", (lat, lon) -> null)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("GPX needs a latitude", "depot has no coordinates", ".html");
    }

    private static JsonNode geoJson(PlanDocument document) throws IOException {
        return new ObjectMapper().readTree(written(GeoJson::write, document));
    }

    private static String find(Document xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml);
    }
}
