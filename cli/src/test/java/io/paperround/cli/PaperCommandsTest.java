package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands of a researcher: generate, study, and solve with the paper's algorithms. */
class PaperCommandsTest {
    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void sitDown() {
        desk = new Desk(folder);
    }

    @Test
    void aSheetWithTheOptionsOfItsNoticeIsTheSameProblemAsTheJson() throws IOException {
        done("generate --stops 12 --towns 4 --seed 3 --out @p.json");
        String notice = done("generate --stops 12 --towns 4 --seed 3 --out @p.csv --forbid-out @legs.csv")
                .err();
        String options = notice.substring(notice.indexOf("--capacity"), notice.indexOf("--forbid "));

        assertThat(cost("solve @p.csv " + options + "--forbid @legs.csv --algorithm exact"))
                .isEqualTo(cost("solve @p.json --algorithm exact"));
    }

    @Test
    void solveRepeatsARunOfTheStudy() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        done("generate --stops 12 --towns 3 --out @in/made.xml");
        Desk.Result study =
                done("study @in --out @out --runs 2 --algorithms dfa,ea --populations none --param population=8");
        String row = Files.readAllLines(folder.resolve("out/runs.csv")).stream()
                .filter(line -> line.startsWith("made,dfa,8,2,"))
                .findFirst()
                .orElseThrow();

        assertThat(study.out()).contains("The optimum is proven on 1 of 1 instance;", "At equal evaluations");
        assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
        assertThat(cost("solve @in/made.xml --algorithm dfa --seed 2 --param population=8 --iterations 100000"))
                .isCloseTo(Double.parseDouble(row.split(",")[4]), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate --stops 0 --out @p.json",
                "generate --stops 5 --towns 6 --out @p.csv",
                "generate --stops 5001 --out @p.xml",
                "generate --out @p.txt",
                "generate --capacity 300 --out @p.json",
                "generate --out @p.csv --forbid-out @p.csv",
                "study @missing --out @out",
                "study @. --out @out",
                "study @. --out @out --runs 0",
                "study @. --out @out --algorithms tabu",
                "study @. --out @out --populations many"
            })
    void badInputWritesNothing(String command) {
        Desk.Result result = desk.run(command);

        assertThat(result.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(result.err()).startsWith("Error: ");
        assertThat(folder).isEmptyDirectory();
    }

    private double cost(String solve) throws IOException {
        return done(solve + " --json").json().get("cost").doubleValue();
    }

    private Desk.Result done(String command) {
        Desk.Result result = desk.run(command);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }
}
