package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.cli.Desk.Result;
import io.paperround.formats.Plans;
import io.paperround.formats.Problems;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmarks with mixed fleets, several depots, reloads, prizes, backhauls and shipments. */
class DialectsTest {
    @TempDir
    Path folder;

    /** A published instance, its best known cost and, where the fleet is not the file's, its number of vehicles. */
    record Published(String name, double cost, String vehicles) {
        Path problem() {
            return Surroundings.shared("richer/" + name);
        }

        Path solution() {
            return Surroundings.shared("richer/" + name.replaceFirst("\\.\\w+$", ".sol"));
        }
    }

    static List<Published> published() throws IOException {
        return Files.readAllLines(Surroundings.shared("richer/best-known.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Published(cells[0], Double.parseDouble(cells[1]), cells[4]))
                .toList();
    }

    @Test
    void publishedSolutionsAreValidAtTheirStatedCost() throws IOException {
        for (Published file : published()) {
            String fleet = file.vehicles().isEmpty() ? "" : " --vehicles " + file.vehicles();

            Result result = new Desk(folder).run("check --json" + fleet, file.problem(), file.solution());

            assertThat(result.status()).as("%s: %s", file, result.err()).isZero();
            assertThat(result.json().get("cost").asDouble()).as("%s", file).isCloseTo(file.cost(), within(0.006));
            assertThat(result.json().get("notices")).as("%s", file).isEmpty();
        }
    }

    @Test
    void publishedSolutionsAreWrittenAsTheyWereRead() throws IOException {
        Path copy = folder.resolve("copy.sol");
        for (Published file : published()) {
            Problem problem = Problems.read(file.problem());

            Plans.write(
                    PlanChecker.check(problem, Plans.read(file.solution(), problem))
                            .plan(),
                    copy);

            assertThat(figures(copy))
                    .as("%s", file)
                    .startsWith(figures(file.solution()).toArray(String[]::new));
        }
    }

    /** The fleets are the files' own, which for shipments are larger than those of the best known plans. */
    @Test
    @Tag("unaudited")
    void theIndependentCheckerAcceptsOurPlanForEveryFile() throws IOException, InterruptedException {
        Desk desk = new Desk(folder);
        String python = Surroundings.program("python3").toString();
        String checker = Surroundings.shared("tools/reprice.py").toString();
        List<String> failures = new ArrayList<>();
        for (Published file : published()) {
            Result solved = solve(desk, file);
            Result repriced = desk.await(desk.redirected(
                            new ProcessBuilder(python, checker, file.problem().toString(), "plan.json"))
                    .start());
            if (solved.status() != 0 || repriced.status() != 0) {
                failures.add(file.name() + ": " + solved.err() + repriced.err());
            }
        }

        assertThat(failures).isEmpty();
    }

    /** Most files need few steps to serve every stop. A tight fleet gets more. */
    private static Result solve(Desk desk, Published file) {
        for (int steps = 200; ; steps *= 8) {
            Result result = desk.run("solve --threads 1 --out @plan.json --iterations " + steps, file.problem());
            if (result.status() != Exit.INCOMPLETE || steps > 100_000) {
                return result;
            }
        }
    }

    @Test
    void aBatchReadsBothTextLayouts() throws IOException {
        Desk desk = new Desk(folder);
        Files.createDirectory(folder.resolve("in"));
        desk.write("in/plain.txt", "T\nVEHICLE\nNUMBER CAPACITY\n1 9\nCUSTOMER\n0 0 0 0 0 99 0\n1 3 4 5 0 99 0\n");
        desk.write("in/paired.txt", "1 9 1\n0 0 0 0 0 99 0 0 0\n1 3 0 -5 0 99 0 2 0\n2 3 4 5 0 99 0 0 1\n");

        Result result = desk.run("batch @in --out @plans --iterations 50");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).contains("plain.txt: optimal, cost 10").containsPattern("paired.txt: \\w+, cost 12");
    }

    /** The numbers on each line of routes or cost. */
    private static List<String> figures(Path solution) throws IOException {
        return Files.readAllLines(solution).stream()
                .filter(line -> line.startsWith("Route") || line.startsWith("Cost"))
                .map(line -> line.replaceAll("[^\\d.]+", " ").strip().replaceFirst("(\\.\\d)0$", "$1"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-depots           | 240 | 1: 3 4, 2: 5 6
            two-depots-any-fleet | 240 | depot1-1: 3 4, depot2-1: 5 6
            mixed-fleet          | 180 | 1: 3, 2: 2 4
            returns              | 160 | van-1: 2 3 4
            """)
    void smallFilesReachTheirOptimum(String name, double cost, String whoServesWhom) throws IOException {
        Desk desk = new Desk(folder);
        Path problem = Path.of("src/test/resources/dialects", name + ".vrp");

        JsonNode plan = desk.run("solve --json --iterations 500 --out @plan.sol", problem)
                .json();
        JsonNode checked = desk.run("check @plan.sol --json", problem).json();

        List<String> routes = new ArrayList<>();
        for (JsonNode route : plan.get("routes")) {
            routes.add(route.get("vehicle").asText() + ": "
                    + String.join(" ", new TreeSet<>(route.findValuesAsText("id"))));
        }
        assertThat(plan.get("cost").asDouble()).isEqualTo(cost);
        assertThat(String.join(", ", routes)).isEqualTo(whoServesWhom);
        assertThat(checked.get("routes")).isEqualTo(plan.get("routes"));
    }
}
