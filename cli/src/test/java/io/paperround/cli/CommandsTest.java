package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.paperround.cli.Desk.Result;
import io.paperround.planner.internal.Option;
import io.paperround.planner.internal.Options;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve}, {@code check} and {@code convert}, from the command line to the files. */
class CommandsTest {
    private static final String STOPS = """
            id,town,lat,lon,deliver,collect
            depot,,52.0,-2.7,,
            1,Ross,52.01,-2.7,4,1
            2,Ross,52.02,-2.7,5,0
            3,Hay,52.0,-2.8,6,2
            """;

    private Desk desk;

    @BeforeEach
    void layOutTheDesk(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.write("stops.csv", STOPS);
    }

    @Test
    void solveWritesEveryFormatAndCheckAgreesWithIt() throws IOException {
        Result solved = desk.run("solve @stops.csv --capacity 10 --json --trace @trace.csv --out @p.json --out @p.csv"
                + " --out @p.xlsx --out @p.html --out @p.geojson --out @p.gpx --out @p.sol --out @p.txt");

        assertThat(solved.status()).isZero();
        assertThat(solved.json().get("status").asText()).isEqualTo("optimal");
        assertThat(desk.folder().resolve("p.json")).hasContent(solved.out());
        assertThat(desk.folder().resolve("p.txt")).content().contains("Optimal", "Ross", "Hay");
        assertThat(desk.folder().resolve("trace.csv")).content().startsWith("seconds,cost,routes,unserved\n");
        assertThat(solved.err().lines()).hasSize(8).allMatch(line -> line.startsWith("Wrote "));
        for (String plan : new String[] {"p.json", "p.csv", "p.xlsx", "p.sol"}) {
            Result checked = desk.run("check @stops.csv @" + plan + " --capacity 10 --json");

            assertThat(checked.status()).as(plan).isZero();
            assertThat(checked.json().get("cost")).isEqualTo(solved.json().get("cost"));
        }
    }

    @Test
    void checkPricesABrokenPlanAndListsEveryRule() throws IOException {
        desk.write("today.csv", "vehicle,id\nvan-1,1\nvan-1,3\nvan-1,2\n");

        Result text = desk.run("check @stops.csv @today.csv --capacity 10 --shift 06:00-06:10");
        JsonNode json = desk.run("check @stops.csv @today.csv --capacity 10 --shift 06:00-06:10 --json")
                .json();

        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out()).contains("3 broken rules", "15 of 10", "its shift ends at 06:10");
        assertThat(json.get("valid").asBoolean()).isFalse();
        assertThat(json.findValuesAsText("rule")).containsExactlyInAnyOrder("load", "shift", "town");
    }

    @Test
    void aConvertedProblemGivesTheSamePlan() {
        String options = " --capacity 10 --shift 07:55-15:00 --peak 08:00-10:00x1.3 --service 30";
        String search = " --algorithm search --iterations 50 --threads 2 --seed 7 --json";

        assertThat(desk.run("convert @stops.csv --out @round.json" + options).status())
                .isZero();
        assertThat(desk.run("solve @round.json" + search)).isEqualTo(desk.run("solve @stops.csv" + options + search));
    }

    @Test
    void aBadSheetNamesEveryCellAndTouchesNoOutput() throws IOException {
        desk.write("bad.csv", STOPS.replace("52.01", "n/a").replace("6,2", "-6,2"));
        Path old = desk.write("old.json", "yesterday");

        Result result = desk.run("solve @bad.csv --out @old.json --out @new.csv");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("bad.csv, row 3, column lat, value \"n/a\"", "row 5, column deliver");
        assertThat(old).hasContent("yesterday");
        assertThat(desk.folder().toFile().list()).containsExactlyInAnyOrder("stops.csv", "bad.csv", "old.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove @stops.csv                                         | nearest known command is "solve"
            solve                                                    | INPUT
            solve @none.csv --out @p.json                            | no such file
            solve @stops.csv --capcity 3                             | nearest known option is "--capacity"
            solve @stops.csv --capacity -5 --out @p.json             | --capacity "-5"
            solve @stops.csv -o @p.json                              | nearest known option is "--out"
            check @stops.csv @p.json --time-limit 3                  | an option of solve
            solve @stops.csv --seed 1 --seed 2                       | only once
            solve @stops.csv --out @p.json --out @p.pdf              | end its name with .json
            solve @stops.csv --out @p.json --out @missing/p.csv      | there is no folder
            solve @stops.csv --out @p.json --out @./p.json           | named twice
            solve @stops.csv --out @./stops.csv                      | would replace the input
            solve @stops.csv --tiles http://127.0.0.1/{z}/{x}/{y}    | only to a map
            check @stops.csv @none.json                              | no such file
            convert @stops.csv                                       | --out
            convert @stops.csv --out @p.csv                          | .json or .lp
            """)
    void badUsageExitsWithTwo(String line, String message) {
        Result result = desk.run(line);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(desk.folder().toFile().list()).containsExactly("stops.csv");
        assertThat(desk.folder().resolve("stops.csv")).hasContent(STOPS);
    }

    @Test
    void progressShowsOnATerminalOnly() {
        String line = "solve @stops.csv --algorithm search --time-limit 0.5";

        assertThat(desk.run(true, line).err()).contains("\r\033[K", " of 0.5 s: ");
        assertThat(desk.run(false, line).err()).doesNotContain("\r", "\033");
    }

    @Test
    void vroomIsAnsweredInItsOwnFormEvenWhenRefused() throws IOException {
        String request = """
                {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0}], "jobs": [{"id": 5, "location_index": 1}],
                 "matrices": {"car": {"durations": [[0, 10], [20, 0]]}}}
                """;
        desk.write("request.json", request);
        desk.write("refused.json", request.replace("\"id\": 5", "\"idd\": 5"));

        assertThat(desk.run("solve @request.json --vroom")
                        .json()
                        .at("/summary/cost")
                        .asInt())
                .isEqualTo(30);
        Result refused = desk.run("solve @refused.json --vroom");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.json().get("code").asInt()).isEqualTo(2);
    }

    @Test
    void aFailedRoadServerIsVroomsRoutingError() throws IOException {
        desk.write("request.json", """
                {"vehicles": [{"id": 1, "start": [-2.7, 52]}], "jobs": [{"id": 5, "location": [-2.7, 52.1]}]}""");
        HttpServer osrm = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        osrm.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        osrm.start();
        try {
            Result failed = desk.run("solve @request.json --vroom --osrm http://127.0.0.1:"
                    + osrm.getAddress().getPort());

            assertThat(failed.status()).isEqualTo(3);
            assertThat(failed.json().get("code").asInt()).isEqualTo(3);
        } finally {
            osrm.stop(0);
        }
    }

    @Test
    void helpAndTheManualNameEveryOption() throws IOException {
        String help = desk.run("solve --help").out();
        String manual = Files.readString(Surroundings.root().resolve("docs/cli.md"));

        for (Option<?> option : Options.all()) {
            if (option.group() != Option.Group.JOB) {
                assertThat(help).contains(option.toString());
                assertThat(manual).containsPattern("`" + option + "[ `]");
            }
        }
        assertThat(Pattern.compile("(?m)^\\| `(--[a-z-]+)")
                        .matcher(manual)
                        .results()
                        .map(row -> row.group(1)))
                .isNotEmpty()
                .allSatisfy(documented -> assertThat(help).containsPattern(documented + "[ =\\[\\n]"));
        assertThat(desk.run("--help").out()).contains("solve", "check", "convert", "serve", "Exit status");
        assertThat(desk.run("--version").out()).startsWith("Paperround ");
        assertThat(desk.run("").status()).isEqualTo(2);
    }

    @Test
    void theLaunchersWarmUpRuns() throws IOException {
        assertThat(ClassArchiveWarmUp.warmUp(Files.createDirectory(desk.folder().resolve("stage")), System.err))
                .isZero();
    }
}
