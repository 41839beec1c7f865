package io.paperround.roads.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Location.LatLon;
import io.paperround.Problem;
import io.paperround.TravelMatrix;
import io.paperround.roads.RoadNetwork;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real roads: mountain passes, tunnels, and huts far from any road. */
class AndorraTest {
    @TempDir
    static Path cache;

    private final Path extract = Surroundings.shared("roads/andorra.osm.pbf");
    private final List<String> warnings = new ArrayList<>();

    @Test
    void farStopsAreServedWithAWarningThatGivesTheDistance() throws IOException {
        TravelMatrix matrix = matrix(points(), 5000);

        assertThat(matrix.offRoad()).isEmpty();
        for (int row = 0; row < matrix.size(); row++) {
            assertThat(matrix.seconds(0, row) + matrix.seconds(row, 0)).isFinite();
        }
        assertThat(warnings).anyMatch(warning -> warning.startsWith("Stop 42 is 2.2 km from the nearest road"));
        for (String id : List.of("40", "44", "45")) {
            assertThat(warnings).anyMatch(warning -> warning.matches("Stop " + id + " is [12]\\.\\d km from .*"));
        }
    }

    @Test
    void aStopBeyondTheLimitOrOutsideTheMapHasNoWay() throws IOException {
        List<LatLon> points = new ArrayList<>(points());
        points.add(new LatLon(41.39, 2.17));
        TravelMatrix matrix = matrix(points, 2000);

        assertThat(matrix.offRoad()).containsOnlyKeys("42", "105").containsEntry("105", "is outside the map");
        assertThat(matrix.seconds(0, matrix.rows().get("42"))).isEqualTo(TravelMatrix.NO_WAY);
    }

    @Test
    void theTableEqualsPairwiseSearches() throws IOException {
        try (EmbeddedMap map = EmbeddedMap.open(extract, cache, note -> {})) {
            Pairwise.assertSameAsTable(map, points());
        }
    }

    @Test
    void aDownloadThatIsCutShortOrDamagedIsAnInputError(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(extract);
        byte[] damaged = whole.clone();
        Arrays.fill(damaged, whole.length - 50_000, whole.length - 49_000, (byte) 7);

        for (byte[] bytes : List.of(
                Arrays.copyOf(whole, 40),
                Arrays.copyOf(whole, whole.length / 2),
                Arrays.copyOf(whole, whole.length - 10),
                damaged)) {
            Path file = Files.write(folder.resolve("broken.osm.pbf"), bytes);
            assertThatThrownBy(() -> RoadNetwork.ofExtract(file, cache))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("broken.osm.pbf", "damaged or cut short");
        }
    }

    private TravelMatrix matrix(List<LatLon> points, double maxSnapMetres) {
        Problem round = TinyMap.round(points);
        try (RoadNetwork roads = RoadNetwork.ofExtract(extract, cache)) {
            return roads.matrix(round, maxSnapMetres, warnings::add);
        }
    }

    /** The depot, then stops 1 to 104. Names may hold commas, so cells are counted from the end. */
    private static List<LatLon> points() throws IOException {
        return Files.readAllLines(Surroundings.shared("stops/andorra.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> new LatLon(
                        Double.parseDouble(cells[cells.length - 4]), Double.parseDouble(cells[cells.length - 3])))
                .toList();
    }
}
