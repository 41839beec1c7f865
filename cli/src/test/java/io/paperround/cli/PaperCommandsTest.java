package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands of a researcher: generate, study, and solve with the paper's algorithms. */
class PaperCommandsTest {
    @TempDir
    Path folder;

    private String out = "";
    private String err = "";

    @Test
    void aSheetWithTheOptionsOfItsNoticeIsTheSameProblemAsTheJson() {
        assertThat(run("generate --stops 12 --towns 4 --seed 3 --out @p.json")).isZero();
        assertThat(run("generate --stops 12 --towns 4 --seed 3 --out @p.csv --forbid-out @legs.csv"))
                .isZero();
        String options = err.substring(err.indexOf("--capacity"), err.indexOf("--forbid "));

        assertThat(run("solve @p.csv " + options + "--forbid @legs.csv --algorithm exact --json"))
                .isZero();
        double fromSheet = cost();
        assertThat(run("solve @p.json --algorithm exact --json")).isZero();
        assertThat(cost()).isEqualTo(fromSheet);
    }

    @Test
    void solveRepeatsARunOfTheStudy() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        assertThat(run("generate --stops 12 --towns 3 --out @in/made.xml")).isZero();
        assertThat(run("study @in --out @out --runs 2 --algorithms dfa,ea --populations none --param population=8"))
                .isZero();
        assertThat(out).contains("The optimum is proven on 1 of 1", "At equal evaluations");
        assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
        List<String> runs = Files.readAllLines(folder.resolve("out/runs.csv"));
        String row = runs.stream()
                .filter(line -> line.startsWith("made,dfa,8,2,"))
                .findFirst()
                .orElseThrow();

        assertThat(run("solve @in/made.xml --algorithm dfa --seed 2 --param population=8 --iterations 100000 --json"))
                .isZero();
        assertThat(cost()).isCloseTo(Double.parseDouble(row.split(",")[4]), within(0.01));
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
        assertThat(run(command)).isEqualTo(Exit.BAD_INPUT);
        assertThat(err).startsWith("Error: ");
        assertThat(folder).isEmptyDirectory();
    }

    private double cost() {
        return Double.parseDouble(out.replaceFirst("(?s).*?\"cost\" ?: ?([0-9.]+).*", "$1"));
    }

    /** A word that starts with @ names a file in the folder. */
    private int run(String command) {
        ByteArrayOutputStream results = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(results, true, StandardCharsets.UTF_8),
                new PrintStream(messages, true, StandardCharsets.UTF_8),
                false,
                System.nanoTime());
        int status = Main.run(
                terminal,
                Arrays.stream(command.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
        terminal.signals().finished(status);
        out = results.toString(StandardCharsets.UTF_8);
        err = messages.toString(StandardCharsets.UTF_8);
        return status;
    }
}
