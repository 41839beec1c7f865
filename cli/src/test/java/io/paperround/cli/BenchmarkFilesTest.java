package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.cli.Desk.Result;
import io.paperround.formats.Problems;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The published benchmark files, against their published solutions and a checker that shares no code with ours. */
class BenchmarkFilesTest {
    @TempDir
    Path folder;

    @Test
    void publishedSolutionsAreValidAtTheirStatedCost() throws IOException {
        List<Path> solutions = files(".*\\.sol");
        assertThat(solutions).isNotEmpty();
        for (Path solution : solutions) {
            Path problem =
                    solution.resolveSibling(solution.getFileName().toString().replace(".sol", ".vrp"));
            String stated = Files.readString(solution).replaceFirst("(?s).*Cost", "");

            Result result = new Desk(folder).run("check --json", problem, solution);

            assertThat(result.status()).as("%s", solution).isZero();
            assertThat(result.json().get("cost").asDouble()).as("%s", solution).isEqualTo(Double.parseDouble(stated));
        }
    }

    @Test
    void everyOtherFileReads() throws IOException {
        assertThat(files(".*\\.(gvrp|vrpspd)|Osaba_(?!100_4).*"))
                .isNotEmpty()
                .allSatisfy(file ->
                        assertThat(Problems.read(file, notice -> {}).stops()).isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bizkaia/Osaba_50_1_3.xml",
                "bizkaia/english/Osaba_80_4.xml",
                "clustered/A-n32-k5-C11-V2.gvrp",
                "returns/CON3-0.vrpspd",
                "returns/r101.vrpspd",
                "plain/X-n101-k25.vrp"
            })
    void theIndependentCheckerAcceptsOurPlan(String name) throws IOException, InterruptedException {
        Desk desk = new Desk(folder);
        Path problem = Surroundings.shared("benchmarks/" + name);
        Result solved = desk.run("solve --algorithm search --iterations 300 --threads 1 --out @plan.json", problem);

        Result repriced = desk.await(desk.redirected(new ProcessBuilder(
                        Surroundings.program("python3").toString(),
                        Surroundings.shared("tools/reprice.py").toString(),
                        problem.toString(),
                        "plan.json"))
                .start());

        assertThat(solved.status()).as(solved.err()).isZero();
        assertThat(repriced.status()).as(repriced.err()).isZero();
    }

    private static List<Path> files(String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(Surroundings.shared("benchmarks").toRealPath())) {
            return all.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }
}
