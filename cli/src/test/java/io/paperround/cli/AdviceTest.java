package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.cli.Desk.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the advice for unserved stops, types what it says, and solves again. */
class AdviceTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("paperround.root"), "examples", "stops.csv");
    private static final String QUICKLY = " --iterations 100 --threads 1";

    @TempDir
    Path folder;

    @Test
    void theLimitOnMovesIsNamed() throws IOException {
        solve("--capacity 240 --out @earlier.json");
        String smaller = "--capacity 200 --from @earlier.json ";
        JsonNode plan = solve(smaller + "--max-moves 0");

        assertThat(plan.get("unserved").findValuesAsText("code")).containsOnly("max_moves");
        assertThat(reasons(plan))
                .allMatch(reason -> reason.contains("limit on moves") && !reason.contains("more time"));
        assertThat(solve(smaller
                                + found(
                                        "(--max-moves \\d+)",
                                        plan.get("shortfall").asText()))
                        .get("unserved"))
                .isEmpty();
    }

    @Test
    void theShortfallIsGivenOnceWithVehiclesThatSuffice() throws IOException {
        String twoVans = "--capacity 240 --vehicles 2";
        JsonNode plan = solve(twoVans);
        String shortfall = plan.get("shortfall").asText();

        assertThat(reasons(plan)).noneMatch(reason -> reason.contains("shortfall") || reason.contains("vehicle like"));
        assertThat(new Desk(folder).run("solve " + twoVans + QUICKLY, EXAMPLE).out())
                .containsOnlyOnce("shortfall");
        int more = Integer.parseInt(found("add (\\d+) vehicles like van", shortfall));
        assertThat(more).isEqualTo(2);
        assertThat(solve("--capacity 240 --vehicles " + (2 + more)).get("unserved"))
                .isEmpty();
        assertThat(solve(twoVans + " " + found("(--reload \\w+)", shortfall)).get("unserved"))
                .isEmpty();
    }

    @Test
    void townsWhollyOutOfReachAreNotAdvisedToBeSplit() throws IOException {
        JsonNode plan = solve("--shift 06:00-07:30");
        List<String> stillLeft =
                solve("--shift 06:00-07:30 --split-towns").get("unserved").findValuesAsText("id");

        assertThat(stillLeft).containsAll(plan.get("unserved").findValuesAsText("id"));
        assertThat(reasons(plan)).isNotEmpty().noneMatch(reason -> reason.contains("--split-towns"));
        JsonNode first = plan.at("/unserved/0");
        String end =
                found("end the shift of van at ([\\d:]+)", first.get("reason").asText());
        assertThat(solve("--shift 06:00-" + end).get("unserved").findValuesAsText("town"))
                .doesNotContain(first.get("town").asText());
    }

    @Test
    void closingTimesAreNotCalledLackOfRoom() throws IOException {
        Desk desk = new Desk(folder);
        desk.write("times.csv", ",depot,a,b\ndepot,0,600,660\na,600,0,1200\nb,660,1200,0\n");
        String sheet = "id,deliver,closes\ndepot,,\na,5,%s\nb,5,%s\n";
        String command = "solve @stops.csv --matrix @times.csv --capacity 100 --json --vehicles ";
        desk.write("stops.csv", sheet.formatted("06:15", "06:15"));
        String reason = desk.run(command + 1).json().at("/unserved/0/reason").asText();

        assertThat(reason).contains("closing times", "add 1 vehicle like van").doesNotContain("room", "capacity");
        assertThat(desk.run(command + 2).status()).isZero();
        String until = found("open until ([\\d:]+)", reason);
        desk.write(
                "stops.csv",
                found("keep stop (\\w)", reason).equals("a")
                        ? sheet.formatted(until, "06:15")
                        : sheet.formatted("06:15", until));
        assertThat(desk.run(command + 1).status()).isZero();
    }

    private JsonNode solve(String options) throws IOException {
        Result result = new Desk(folder).run("solve --json " + options + QUICKLY, EXAMPLE);
        assertThat(result.status()).as(result.err()).isLessThan(2);
        return result.json();
    }

    private static List<String> reasons(JsonNode plan) {
        return plan.get("unserved").findValuesAsText("reason");
    }

    private static String found(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return matcher.group(1);
    }
}
