package io.paperround.roads.internal;

import static io.paperround.roads.internal.TinyMap.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Itinerary;
import io.paperround.Leg;
import io.paperround.Location;
import io.paperround.Location.LatLon;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.internal.Notices;
import io.paperround.roads.RoadNetwork;
import io.paperround.testing.Rounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedMapTest {
    private static final String STREET = "highway=residential";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aOneWayStreetIsDrivenOneWay() throws IOException {
        TravelMatrix matrix = matrix(TinyMap.block(STREET + " oneway=yes"), 5000, at(200, 0), at(700, 0));

        assertThat(matrix.metres(0, 1)).isCloseTo(500, within(1.0));
        assertThat(matrix.seconds(0, 1)).as("500 m at 30 km/h").isCloseTo(60, within(0.1));
        assertThat(matrix.metres(1, 0)).as("round the block").isCloseTo(3500, within(1.0));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STREET + " access=no",
                STREET + " motor_vehicle=no",
                STREET + " access=private",
                "highway=pedestrian",
                "highway=footway",
                "highway=construction"
            })
    void aClosedStreetIsNotDriven(String tags) throws IOException {
        TravelMatrix matrix = matrix(TinyMap.block(tags), 5000, at(0, 100), at(1000, 100));

        assertThat(matrix.metres(0, 1)).isCloseTo(900 + 1000 + 900, within(1.0));
    }

    @Test
    void aStopAboveATunnelIsServedFromAStreet() throws IOException {
        TravelMatrix matrix = matrix(TinyMap.block(STREET + " tunnel=yes"), 5000, at(0, 500), at(300, 10));

        assertThat(matrix.metres(0, 1)).isCloseTo(490, within(1.0));
    }

    @Test
    void aFarStopIsServedFromTheNearestRoadWithAWarning() throws IOException {
        TravelMatrix matrix = matrix(TinyMap.block(STREET), 5000, at(0, 0), at(400, -2200));

        assertThat(matrix.metres(0, 1)).isCloseTo(400, within(1.0));
        assertThat(warnings).singleElement().asString().contains("Stop 1 is 2.2 km from the nearest road");
    }

    @Test
    void stopsBeyondTheLimitOrOutsideTheMapAreUnservedWithTheReason() throws IOException {
        LatLon[] points = {at(0, 0), at(400, -2200), at(9000, 0), at(1000, 500)};
        TravelMatrix matrix = matrix(TinyMap.block(STREET), 2000, points);

        assertThat(matrix.offRoad())
                .isEqualTo(Map.of(
                        "1", "is 2.2 km from the nearest road, beyond the limit of 2.0 km", "2", "is outside the map"));
        Plan plan = Solver.solve(
                TinyMap.round(List.of(points)).toBuilder().travel(matrix).build(),
                SolveOptions.builder().iterations(10).build());
        assertThat(plan.outline().unserved()).containsExactly("1", "2");
        assertThat(plan.routes().get(0).metres()).isCloseTo(3000, within(1.0));
    }

    @Test
    void aRoadIsFoundKilometresAwayInsideTheMap() throws IOException {
        TinyMap valley = new TinyMap().street(STREET, at(0, 20_000), at(0, 0), at(20_000, 0));
        TravelMatrix matrix = matrix(valley, 5000, at(0, 0), at(4900, 9000), at(9000, 5100));

        assertThat(matrix.metres(0, 1)).isCloseTo(9000, within(1.0));
        assertThat(matrix.offRoad().get("2")).startsWith("is 5.1 km from the nearest road");
    }

    @Test
    void aDepotOffTheMapIsAnInputError() {
        assertThatThrownBy(() -> matrix(TinyMap.block(STREET), 5000, at(90_000, 0), at(0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("The depot is outside the map", "map.osm");
    }

    @Test
    void placesWithoutLatitudeAndLongitudeAreNamed() {
        List<Stop> stops = List.of(
                Stop.builder("a").build(),
                Stop.builder("b").location(Location.point(1, 2)).build());

        assertThatThrownBy(() -> new Places(List.of(Depot.at("depot", 0, 0)), stops))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none for a, b");
    }

    @Test
    void tooManyPointsAreRefusedBeforeAnyTableIsMade() {
        assertThatThrownBy(() -> Places.requireRoom(10_001, Long.MAX_VALUE))
                .hasMessageContainingAll("10,001", "10,000");
        assertThatThrownBy(() -> Places.requireRoom(5000, 256 << 20)).hasMessageContainingAll("762 MB", "256 MB");
    }

    @Test
    void stopsAtOnePointShareARow() throws IOException {
        TravelMatrix matrix = matrix(TinyMap.block(STREET), 5000, at(0, 0), at(500, 0), at(500, 0));

        assertThat(matrix.rows()).isEqualTo(Map.of("depot", 0, "1", 1, "2", 1));
    }

    @Test
    void linesLeadThroughAReloadButNotForAnotherProfile() throws IOException {
        Problem round = TinyMap.round(List.of(at(200, -30), at(700, -30), at(900, -30), at(500, -30))).toBuilder()
                .profile("cycle", new Travel.Estimate(1.1, 15))
                .fleet(List.of(
                        Vehicle.builder("van").reloadsAt(List.of("depot")).build(),
                        Vehicle.builder("bike").profile("cycle").build()))
                .build();
        Plan plan = PlanChecker.check(round, Rounds.outline("van 1 depot 2", "bike 3"))
                .plan();

        try (Roads roads = Roads.osm(extract(TinyMap.block(STREET)), folder, note -> {})) {
            assertThat(roads.lines(plan, Notices.asText(warnings::add)))
                    .containsOnlyKeys(
                            new Leg("depot", "1"), new Leg("1", "depot"), new Leg("depot", "2"), new Leg("2", "depot"));
            assertThat(warnings).singleElement().asString().contains("bike", "straight lines", "cycle");
        }
    }

    @Test
    void linesFollowTheStreetsAlsoFromJustOutsideThem() throws IOException {
        Problem round = TinyMap.round(List.of(at(200, -30), at(700, -30)));
        Plan plan = PlanChecker.check(round, Outline.of(List.of(new Itinerary("van", List.of("1")))))
                .plan();

        try (Roads roads = Roads.osm(extract(TinyMap.block(STREET + " oneway=yes")), folder, note -> {})) {
            Map<Leg, List<LatLon>> lines = roads.lines(plan, Notices.asText(warnings::add));

            assertLine(lines.get(new Leg("depot", "1")), at(200, 0), at(700, 0));
            assertLine(
                    lines.get(new Leg("1", "depot")),
                    at(700, 0),
                    at(1000, 0),
                    at(1000, 1000),
                    at(0, 1000),
                    at(0, 0),
                    at(200, 0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theTableEqualsPairwiseSearchesOnRandomTowns(int seed) throws IOException {
        Random random = new Random(seed);
        Path extract = extract(TinyMap.town(random, 4 * seed));
        List<LatLon> points = randomPoints(random, 300 * (4 * seed - 1), 40);

        try (EmbeddedMap map = EmbeddedMap.open(extract, folder, note -> {})) {
            Pairwise.assertSameAsTable(map, points);
        }
    }

    @Test
    void severalThreadsShareOneMap() throws IOException {
        Random random = new Random(5);
        try (EmbeddedMap map = EmbeddedMap.open(extract(TinyMap.town(random, 12)), folder, note -> {})) {
            List<LatLon> points = randomPoints(random, 3300, 150);
            TravelTable alone = map.table(points);
            List<List<LatLon>> lines = map.lines(points);

            Stream.generate(() -> CompletableFuture.runAsync(
                            () -> {
                                assertThat(map.table(points).seconds).isDeepEqualTo(alone.seconds);
                                assertThat(map.lines(points)).isEqualTo(lines);
                            },
                            task -> new Thread(task).start()))
                    .limit(6)
                    .toList()
                    .forEach(CompletableFuture::join);
        }
    }

    private static List<LatLon> randomPoints(Random random, double side, int count) {
        return Stream.generate(() -> at(random.nextDouble(100, side), random.nextDouble(100, side)))
                .limit(count)
                .toList();
    }

    private static void assertLine(List<LatLon> line, LatLon... corners) {
        assertThat(line).hasSameSizeAs(corners);
        for (int corner = 0; corner < corners.length; corner++) {
            assertThat(line.get(corner).lat()).isCloseTo(corners[corner].lat(), within(1e-5));
            assertThat(line.get(corner).lon()).isCloseTo(corners[corner].lon(), within(1e-5));
        }
    }

    private Path extract(TinyMap map) throws IOException {
        return map.write(folder.resolve("map.osm"));
    }

    private TravelMatrix matrix(TinyMap map, double maxSnapMetres, LatLon... points) throws IOException {
        try (RoadNetwork roads = RoadNetwork.ofExtract(extract(map), folder)) {
            return roads.matrix(TinyMap.round(List.of(points)), maxSnapMetres, warnings::add);
        }
    }
}
