package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.cli.Desk.Result;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs of the kinds that have broken other routing tools, as a user would type them. */
@ParameterizedClass
@ValueSource(strings = {"auto", "exact", "search"})
class HardCasesTest {
    private static final String HEADER = "id,town,deliver,collect\ndepot,,,\n";
    private static final String A_FIRST = ",depot,a,b\ndepot,0,10,20\na,20,0,10\nb,10,20,0\n";

    private final String algorithm;

    @TempDir
    Path folder;

    HardCasesTest(String algorithm) {
        this.algorithm = algorithm;
    }

    @Test
    void allDeliveriesLeaveTheDepotTogether() throws IOException {
        JsonNode plan = solve("a,,20,15\nb,,20,0\nc,,20,0\n", uniform(10, "a", "b", "c"), "--capacity 50", 0);

        assertThat(plan.get("routes")).hasSize(2);
    }

    @Test
    void returnsDecideTheOrder() throws IOException {
        JsonNode plan = solve("a,T,2,6\nb,T,7,1\n", A_FIRST, "--capacity 10", 0);

        assertThat(plan.findValuesAsText("id")).containsExactly("b", "a");
    }

    @Test
    void aShiftExactlyAsLongAsTheBestTour() throws IOException {
        JsonNode plan = solve("a,A,1,0\nb,B,1,0\n", A_FIRST, "--vehicles 1 --shift 06:00-06:00:30", 0);

        assertThat(plan.get("cost").asDouble()).isEqualTo(30);
    }

    @Test
    void aTownTooLargeForAnyVehicle() throws IOException {
        String stops = "a,Soldeu,110,0\nb,Soldeu,110,0\nc,Ordino,5,0\n";

        JsonNode plan = solve(stops, uniform(10, "a", "b", "c"), "--capacity 200", 1);

        assertThat(plan.get("status").asText()).isEqualTo("incomplete");
        assertThat(plan.get("routes").findValuesAsText("id")).containsExactly("c");
        assertThat(plan.at("/unserved/0/reason").asText()).contains("Soldeu", "220", "200", "--split-towns");
        solve(stops, uniform(10, "a", "b", "c"), "--capacity 200 --split-towns", 0);
    }

    @Test
    void demandAboveTheWholeFleet() throws IOException {
        JsonNode plan = solve("a,,9,0\nb,,5,0\nc,,5,0\n", uniform(10, "a", "b", "c"), "--capacity 10 --vehicles 1", 1);

        assertThat(plan.get("unserved").findValuesAsText("id")).containsExactly("a");
    }

    @Test
    void aStopWithEveryLegIntoItForbidden() throws IOException {
        new Desk(folder).write("forbid.csv", "from,to\ndepot,b\na,b\n");

        JsonNode plan = solve("a,Ross,1,0\nb,Hay,1,0\n", A_FIRST, "--forbid @forbid.csv", 1);

        assertThat(plan.get("unserved").findValuesAsText("town")).containsExactly("Hay");
    }

    @Test
    void aTownReachedOnlyThroughAnother() throws IOException {
        JsonNode plan = solve("a,A,1,0\nb,B,1,0\n", ",depot,a,b\ndepot,0,10,\na,10,0,10\nb,10,,0\n", "--seed 1", 0);

        assertThat(plan.findValuesAsText("id")).containsExactly("a", "b");
    }

    @Test
    void aOneWayRingLongerThanTheShift() throws IOException {
        String ring = ",depot,a,b,c,d\ndepot,0,5,,,\na,,0,5,,\nb,,,0,5,\nc,,,,0,5\nd,5,,,,0\n";

        JsonNode plan = solve("a,,1,0\nb,,1,0\nc,,1,0\nd,,1,0\n", ring, "--shift 06:00-06:00:20", 1);

        assertThat(plan.get("unserved")).hasSize(4);
    }

    @Test
    void hugeCellsAddExactly() throws IOException {
        JsonNode plan = solve("a,,1,0\nb,,1,0\n", uniform(Integer.MAX_VALUE, "a", "b"), "--vehicles 1", 0);

        assertThat(plan.get("cost").asLong()).isEqualTo(3L * Integer.MAX_VALUE);
    }

    @Test
    void decimalAmountsAddExactly() throws IOException {
        solve("a,T,0.1,0\nb,T,0.2,0\n", A_FIRST, "--capacity 0.3", 0);
    }

    @Test
    void stopsAnHourAwayStayUnservedEvenIfAnEarlierPlanServedThem() throws IOException {
        new Desk(folder).write("earlier.csv", "vehicle,id\nvan,a\nvan,b\n");
        String options =
                "--vehicles 1 --shift 06:00-06:01:40" + (algorithm.equals("exact") ? "" : " --from @earlier.csv");

        assertThat(solve("a,,1,0\nb,,1,0\n", uniform(3600, "a", "b"), options, 1)
                        .get("routes"))
                .isEmpty();
    }

    @Test
    void stopsAtTheDepotAndNoStopsAtAll() throws IOException {
        assertThat(solve("a,,1,0\nb,,1,0\n", uniform(0, "a", "b"), "--seed 1", 0)
                        .get("cost")
                        .asDouble())
                .isZero();
        assertThat(solve("", uniform(0), "--capacity 5", 0).get("routes")).isEmpty();
    }

    private JsonNode solve(String stops, String matrix, String options, int status) throws IOException {
        Desk desk = new Desk(folder);
        desk.write("stops.csv", HEADER + stops);
        desk.write("matrix.csv", matrix);
        Result result = desk.run("solve @stops.csv --matrix @matrix.csv --json --iterations 100 --algorithm "
                + algorithm + " " + options);
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        return result.json();
    }

    private static String uniform(long seconds, String... stops) {
        String[] ids = ("depot " + String.join(" ", stops)).strip().split(" ", -1);
        StringBuilder matrix = new StringBuilder("," + String.join(",", ids));
        for (String from : ids) {
            matrix.append('\n').append(from);
            for (String to : ids) {
                matrix.append(',').append(from.equals(to) ? 0 : seconds);
            }
        }
        return matrix + "\n";
    }
}
