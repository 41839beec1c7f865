package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The working day from the command line. Every leg takes 30 minutes, and the shift is 06:00-15:00. */
class WorkingDayCommandsTest {
    private static final String QUICKLY = " --iterations 200 --threads 1";
    private static final String SHEET = " --matrix @m.csv --shift 06:00-15:00 --json" + QUICKLY;

    private Desk desk;

    @BeforeEach
    void writeTheLegs(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.write("m.csv", ",depot,A,B\ndepot,0,1800,1800\nA,1800,0,1800\nB,1800,1800,0\n");
    }

    /** Each example is given twice: in JSON, and as a sheet of stops with a sheet of vans. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'costPerHour': 0, 'costPerWorkingHour': 20 | 'windows': ['10:00'] | Cost per working hour/20 | opens/10:00 | 06:00:00 10:30:00 0 90.0
            'costPerHour': 0, 'costPerWorkingHour': 20, 'flexibleStart': true | 'windows': ['10:00'] | cost_per_working_hour,flexible_start/20,yes | opens/10:00 | 09:30:00 10:30:00 0 20.0
            'maxWorkingSeconds': 7200, 'flexibleStart': true | 'windows': ['10:00'] | Max hours,Flexible start/2,yes | opens/10:00 | 09:30:00 10:30:00 0 3600.0
            'breaks': [{'seconds': 1800, 'windows': ['08:00-09:00']}] | 'windows': ['10:00'] | Break/30 min 8:00-9:00 | opens/10:00 | 06:00:00 10:30:00 1 3600.0
            'breaks': [{'seconds': 1800, 'windows': ['08:00-09:00']}] | 'deliver': 1 | Break/30 min 8:00-9:00 | deliver/1 | 06:00:00 07:00:00 0 3600.0
            'count': 1 | 'windows': [{'until': '06:20'}], 'lateSeconds': 1800, 'costPerLateHour': 600 | count/1 | closes,late,cost_per_late_hour/06:20,30 min,600 | 06:00:00 07:00:00 0 3700.0
            """)
    void oneStop(String van, String stop, String vanColumns, String stopColumns, String expected) throws IOException {
        writeJson(van, "{'id': 'A', " + stop + "}", "");
        desk.write("vans.csv", "id," + vanColumns.replace("/", "\nvan,"));
        desk.write("s.csv", "id," + stopColumns.replace("/", "\ndepot\nA,"));

        for (String line : List.of("solve @p.json --json" + QUICKLY, "solve @s.csv --fleet @vans.csv" + SHEET)) {
            JsonNode plan = planned(line);
            JsonNode route = plan.at("/routes/0");
            assertThat(route.get("out").asText() + " " + route.get("back").asText() + " "
                            + route.path("breaks").size() + " "
                            + plan.get("cost").asDouble())
                    .as(line)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aLimitOnHoursIsMetByTheOption() throws IOException {
        writeJson("'maxWorkingSeconds': 7200", "{'id': 'A', 'windows': ['10:00']}", "");

        assertThat(desk.run("solve @p.json" + QUICKLY).status()).isEqualTo(1);
        assertThat(planned("solve @p.json --json --flexible-start" + QUICKLY)
                        .at("/routes/0/out")
                        .asText())
                .isEqualTo("09:30:00");
    }

    @Test
    void aSecondTripWaitsForItsGoods() throws IOException {
        writeJson(
                "'count': 1, 'capacity': 10, 'reloadsAt': ['depot'], 'reloadSeconds': 900",
                "{'id': 'A', 'deliver': 8}, {'id': 'B', 'deliver': 8, 'ready': '08:00'}",
                "");
        desk.write("s.csv", "id,deliver,ready\ndepot,,\nA,8,\nB,8,08:00\n");

        for (String line : List.of(
                "solve @p.json --json" + QUICKLY, "solve @s.csv --vehicles 1 --capacity 10 --reload 15min" + SHEET)) {
            JsonNode route = planned(line).at("/routes/0");
            assertThat(route.get("stops").findValuesAsText("id")).as(line).containsExactly("A", "depot", "B");
            assertThat(route.at("/stops/1/departure").asText()).isEqualTo("08:15:00");
            assertThat(route.get("back").asText()).isEqualTo("09:15:00");
        }
    }

    @Test
    void aStopThatIsNotWorthItIsLeftOut() throws IOException {
        desk.write("s.csv", "id,prize\ndepot,\nA,3000\n");

        JsonNode plan = planned("solve @s.csv" + SHEET);

        assertThat(plan.get("cost").asDouble()).isEqualTo(3000);
        assertThat(plan.get("status").asText()).isEqualTo("optimal");
    }

    @Test
    void aSheetConvertsWithEveryRuleAndOption() throws IOException {
        desk.write("s.csv", "id,ship_to,ship_amount,vehicles\ndepot,,,\nA,,,van-2\nB,A,3,\n");

        Desk.Result result = desk.run(
                "convert --reload @s.csv --matrix @m.csv --capacity 5 --break 30min@11-13 --flexible-start --out @c.json");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(desk.folder().resolve("c.json"))
                .content()
                .contains("\"reloadsAt\": [\"depot\"]", "\"flexibleStart\": true", "\"seconds\": 1800");
        JsonNode route = planned("solve @c.json --json" + QUICKLY).at("/routes/0");
        assertThat(route.get("vehicle").asText()).isEqualTo("van-2");
        assertThat(route.get("stops").findValuesAsText("id")).containsExactly("B", "A");
    }

    @Test
    void aSettingsFileHoldsTheOptions() throws IOException {
        desk.write("s.csv", "id,deliver,opens\ndepot,,\nA,8,10:00\nB,8,10:00\n");
        desk.write("day.txt", "flexible-start\nreload\nbreak = 30 min 10:00-11:00\nvehicles = 1\ncapacity = 10\n");

        JsonNode route = planned("solve @s.csv --settings @day.txt" + SHEET).at("/routes/0");

        assertThat(route.get("stops")).hasSize(3);
        assertThat(route.get("breaks")).hasSize(1);
    }

    @Test
    void stopsMayNameVehiclesThatOnlyTheFleetsSheetHas() throws IOException {
        writeJson("'count': 1", "{'id': 'A', 'vehicles': ['bike']}", "");
        desk.write("vans.csv", "id\nlorry\nbike\n");
        desk.write("others.csv", "id\nlorry\n");

        assertThat(planned("solve @p.json --json --fleet @vans.csv" + QUICKLY)
                        .at("/routes/0/vehicle")
                        .asText())
                .isEqualTo("bike");
        refuses("solve @p.json --fleet @others.csv", "others.csv: Stop A may be served by bike");
        refuses("solve @p.json", "p.json, row 1: Stop A may be served by bike");
    }

    @Test
    void aContradictionIsBadInput() throws IOException {
        writeJson("'count': 2", "{'id': 'A', 'vehicles': ['van-2']}", "");
        refuses("solve @p.json --break 30min@16:00-17:00", "does not fit in its shift");
        refuses("solve @p.json --vehicles 1", "Stop A may be served by van-2");
        refuses("solve @p.json --reload=soon", "--reload \"soon\": This is not a length of time");
        desk.write("s.csv", "id,ship_to,ship_amount\ndepot,,\nA,A,3\n");
        refuses(
                "solve @s.csv" + SHEET,
                "s.csv, row 3, column ship_to, value \"A\": The shipment from A to A goes to itself");
    }

    @Test
    void thePapersAlgorithmsAndModelRefuseByName() throws IOException {
        writeJson("'capacity': 9", "{'id': 'A'}, {'id': 'B'}", "'shipments': [{'from': 'A', 'to': 'B'}],");

        refuses("solve @p.json --algorithm dfa --reload", "reloads (vehicle van), shipments");
        refuses("convert @p.json --out @p.lp --break 30min@11-13", "breaks (vehicle van), shipments");
    }

    private void writeJson(String van, String stops, String more) throws IOException {
        desk.write(
                "p.json",
                ("{" + more + "'depots': [{'id': 'depot'}], 'fleet': [{'shift': '06:00-15:00', " + van
                                + "}], 'stops': [" + stops
                                + "], 'travel': {'matrix': {'ids': ['depot', 'A', 'B'], 'seconds': [[0, 1800, 1800], [1800, 0, 1800], [1800, 1800, 0]]}}}")
                        .replace('\'', '"'));
    }

    private JsonNode planned(String line) throws IOException {
        Desk.Result result = desk.run(line);
        assertThat(result.status()).as(result.err()).isZero();
        return result.json();
    }

    private void refuses(String line, String message) {
        Desk.Result result = desk.run(line);
        assertThat(result.status()).as(line).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}
