package io.paperround.formats.internal.json;

import static io.paperround.formats.internal.json.Fixtures.read;
import static io.paperround.formats.internal.json.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Notices;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.Rounds;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemJsonTest {
    private static final String PLACES =
            "\"depots\": [{\"id\": \"d\", \"lat\": 1, \"lon\": 1}], \"stops\": [{\"id\": 7, \"lat\": 1, \"lon\": 2}]";

    @Test
    void versionOneReadsAndWritesBackUnchanged() throws IOException {
        String stored = Fixtures.text("problem-1.json");
        Problem problem = read(stored);

        assertThat(problem.stop("007").orElseThrow().windows())
                .containsExactly(new Window(22_800, 25_200.5), Window.startingAt(90_000));
        assertThat(problem.fleet().get(0).capacity()).isEqualTo(Load.of(20).with("kg", 0.3));
        assertThat(written(problem)).isEqualTo(stored);
    }

    @Test
    void theWorkingDayReadsAndWritesBackUnchanged() throws IOException {
        String stored = Fixtures.text("problem-1-day.json");
        Problem problem = read(stored);

        Vehicle van = problem.fleet().get(0);
        assertThat(van.breaks())
                .containsExactly(Break.of(1800, new Window(39_600, 46_800)), new Break(600, List.of(), true));
        assertThat(van.breakAfterDriving()).contains(new BreakAfterDriving(16_200, 2700));
        assertThat(problem.travelOf(problem.fleet().get(1))).isEqualTo(new Travel.Estimate(1.1, 15));
        assertThat(problem.stop("a").orElseThrow().ready()).isEqualTo(25_200);
        assertThat(problem.stop("b").orElseThrow().prize()).hasValue(0);
        assertThat(problem.shipments())
                .containsExactly(new Shipment("b", "c", Load.of(3)), new Shipment("a", "c", Load.NONE));
        assertThat(written(problem)).isEqualTo(stored);
    }

    @Test
    void shipmentsAheadOfTheStopsDoNotMakeItARequestForVroom() {
        assertThat(JsonKind.of(Source.of("round.json", "{\"shipments\": [], " + PLACES + "}")))
                .isEqualTo(JsonKind.PROBLEM);
    }

    @ParameterizedTest
    @CsvSource({
        "problem-1-estimate.json, 2223.90",
        "problem-1-plane.json, 6",
        "problem-1-weights.json, 7",
        "problem-1-titles.json, 1000"
    })
    void versionOneKeepsEachKindOfTravel(String name, double cost) throws IOException {
        String stored = Fixtures.text(name);
        Problem problem = read(stored);

        assertThat(PlanChecker.check(problem, Rounds.outline("van-1 a")).plan().cost())
                .isCloseTo(cost, within(0.01));
        assertThat(written(problem)).isEqualTo(stored);
    }

    @Test
    void randomProblemsWithEveryRuleComeBackFieldForField() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem =
                    seed < 150 ? RandomProblems.of(seed, seed % 9) : RandomProblems.workingDay(seed, 2 + seed % 5);

            assertThat(read(written(problem)))
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .withComparatorForType(Comparator.naturalOrder(), BigDecimal.class)
                    .ignoringFields("towns", "stopsById", "depotsById")
                    .isEqualTo(problem);
        }
    }

    @Test
    void townsSpelledNearlyAlikeStayTwoWithANotice() {
        String json = """
                {"format": 1, "depots": [{"id": "d", "lat": 1, "lon": 1}], "fleet": [{"id": "van"}], "stops": [
                  {"id": "a", "town": "Deusto", "lat": 1, "lon": 2}, {"id": "b", "town": "DEUSTO", "lat": 1, "lon": 3}]}
                """;
        List<String> notices = new ArrayList<>();

        Problem problem = ProblemReader.read(Source.of("round.json", json), Notices.asText(notices::add));

        assertThat(problem.towns()).hasSize(2);
        assertThat(notices).singleElement().asString().contains("Deusto", "DEUSTO", "two towns");
    }

    @Test
    void whatWouldHaveNoEffectGetsANotice() {
        String json = """
                {"depots": [{"id": "d"}], "fleet": [{"capacity": {"Kg": 5}}],
                 "stops": [{"id": "a", "deliver": {"kg": 9, "units": null}, "details": {"Door": null}}],
                 "travel": {"matrix": {"rows": {"d": 0, "a": 0}, "seconds": [[0]], "peakSeconds": [[0]]}}}
                """;
        List<String> notices = new ArrayList<>();

        ProblemReader.read(Source.of("round.json", json), Notices.asText(notices::add));

        assertThat(notices).hasSize(2);
        assertThat(notices.get(0)).contains("capacity in Kg, which no stop has, and none in kg");
        assertThat(notices.get(1)).contains("peakSeconds are not used");
    }

    @Test
    void shortFormsAndDefaults() {
        Problem problem = read("{" + PLACES + ", \"peaks\": [\"08:00-10:00x1.3\"], \"name\": null}");

        assertThat(problem.stops().get(0).id()).isEqualTo("7");
        assertThat(problem.peaks()).containsExactly(new Peak(28_800, 36_000, 1.3));
        assertThat(problem.travel()).isEqualTo(Travel.ESTIMATE);
        assertThat(problem.fleet()).singleElement().returns(Vehicle.UNLIMITED, Vehicle::count);
    }

    @Test
    void everyFaultIsReportedAtOnceWithItsLine() {
        String json = """
                {"depots": [{"id": "d", "lat": 1, "lon": 1}],
                 "stops": [
                  {"id": "a", "lat": 91, "lon": 1},
                  {"id": "a", "lat": 1, "lon": 1, "deliver": -3},
                  {"id": "c", "lat": 1, "lon": 1, "colect": {"deep": [1]}},
                  {"lat": 1, "lon": 1}],
                 "fleet": [{"capacity": "240"}]}
                """;

        assertThatThrownBy(() -> read(json))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.faults())
                                .extracting(fault -> fault.row() + " " + fault.column() + " " + fault.value())
                                .containsExactly(
                                        "3 lat 91",
                                        "4 id a",
                                        "4 deliver -3",
                                        "5 null null",
                                        "6 stops null",
                                        "7 capacity 240"))
                .hasMessageContaining(
                        "round.json, row 5: Unknown key \"colect\"; the nearest known key is \"collect\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "fleet": []                                                          | There are no vehicles
            "fleet": [{"count": 0}]                                              | give 1 or more
            "fleet": [{"count": 1.5}]                                            | Give a whole number
            "fleet": [{"start": "d", "startsAtFirstStop": true}]                 | not both
            "fleet": [{"capacity": 1e999999999}]                                 | too large
            "fleet": [{"shift": {"from": "6:99"}}]                               | value "6:99": Not a time
            "travel": {"matrix": {"ids": [], "seconds": []}}                     | The matrix is empty
            "travel": {"matrix": {"ids": ["d", "7"], "seconds": [[0, 1], [1]]}}  | not square
            "travel": {"matrix": {"ids": ["d", "7"], "seconds": [[0,-1],[1,0]]}} | value "-1"
            "travel": {"matrix": {"ids": ["d"], "seconds": [[0]]}}               | no row for 7
            "travel": {"plane": {}, "estimate": {}}                              | exactly one
            "forbidden": [{"from": "d", "to": "8"}]                              | value "8": No stop or depot
            "peaks": [{"from": 0, "until": 10}]                                  | needs from, until and factor
            "vehicles": []                                                       | name, depots, stops, fleet
            "townRule": "Whole"                                                  | whole, splitOversized, ignored
            "name": "a", "name": "b"                                             | Duplicate field 'name'
            "service": NaN                                                       | 'NaN'; give a number
            "service": 1,                                                        | delete the last comma
            "peaks": ["08:00-10:00x1.3",]                                        | delete the last comma
            "name": 'Monday'                                                     | in double quotes
            "name": "a" "service": 1                                             | ('"'): was expecting comma
            "name": "a"} {"b": 1                                                 | Nothing may follow
            "name": ["a"                                                         | Not valid JSON
            """)
    void refuses(String part, String message) {
        assertThatThrownBy(() -> read("{" + PLACES + ", " + part + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("round.json")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "fleet": [{"shift": "06:00-09:00", "breaks": [{"seconds": 60, "windows": ["11:00-12:00"]}]}] | does not fit in its shift
            "fleet": [{"breaks": [{"seconds": 60}]}]                 | so it is never due
            "fleet": [{"breaks": [{"always": true}]}]                | A break needs seconds
            "fleet": [{"breakAfterDriving": {"seconds": 60}}]        | needs drivingSeconds and seconds
            "fleet": [{"reloadsAt": ["quay"]}]                       | reloads at quay, but no depot has that id
            "fleet": [{"startsWith": [8]}]                           | starts with 8, but no stop has that id
            "fleet": [{"startsWith": [7], "maxStops": 0}]            | starts with 7, which breaks a rule
            "fleet": [{"profile": "bike"}]                           | no travel of that name
            "fleet": [{"speedFactor": 0}]                            | from 0.01 to 100
            "shipments": [{"from": 7, "to": 7}]                      | goes to itself
            "shipments": [{"from": 7, "to": "d"}]                    | names d, but no stop has that id
            "shipments": [{"from": 7}]                               | needs from and to
            """)
    void aContradictionInTheWorkingDayNamesItsLine(String part, String message) {
        assertThatThrownBy(() -> read("{" + PLACES + ",\n" + part + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("round.json, row 2")
                .hasMessageContaining(message);
    }

    @Test
    void aNewerFormatGetsOneClearMessage() {
        assertThatThrownBy(() -> read("{\"breaks\": [], " + PLACES + ", \"format\": 2}"))
                .hasMessage("round.json: The file has format 2, which is newer than this version of Paperround reads;"
                        + " upgrade Paperround");
    }

    @Test
    void aCommentAboveTheObjectIsNamedAsAFaultInJson() {
        Source source = Source.of("round.json", "// Monday\n{" + PLACES + "}");

        assertThat(InputFormat.of(source)).isEqualTo(InputFormat.JSON);
        assertThatThrownBy(() -> ProblemReader.read(source, notice -> {}))
                .hasMessageStartingWith("round.json, row 1: Not valid JSON: it cannot hold comments");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read("{\"stops\": " + "[".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting 32 deep");
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
        String stored = Fixtures.text("problem-1.json");
        String[] scraps = {"", "{", "}", "[", "]", ",", "\"", "null", "-1", "1e400", "true", "{}", "[]", "\"x\""};
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            int from = random.nextInt(stored.length() - 12);
            String damaged = stored.substring(0, from)
                    + scraps[random.nextInt(scraps.length)]
                    + stored.substring(from + random.nextInt(12));
            try {
                read(damaged);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1500);
    }
}
