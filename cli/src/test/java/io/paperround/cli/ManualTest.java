package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.paperround.cli.Desk.Result;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the README and the library's page tell a newcomer to run. */
@Timeout(180)
class ManualTest {
    private static final String IMPORTS =
            "import io.paperround.*; import io.paperround.formats.*; import java.nio.file.*; import java.time.*;"
                    + " import java.util.*;\n";

    private Desk desk;

    @BeforeEach
    void copyTheExample(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        Files.createDirectory(folder.resolve("examples"));
        Files.copy(Surroundings.root().resolve("examples/stops.csv"), folder.resolve("examples/stops.csv"));
    }

    @Test
    void theReadmesFirstCommandPlansTheExample() throws IOException {
        String command = Files.readAllLines(Surroundings.root().resolve("README.md")).stream()
                .filter(line -> line.startsWith("./paperround solve "))
                .findFirst()
                .orElseThrow();

        Result result = desk.run(command.replace("./paperround ", "").replace("examples/", "@examples/")
                + " --algorithm search --iterations 50");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("100 stops in 10 towns");
    }

    @Test
    void theProblemInTheManualGivesThePlanPrintedThere() throws IOException {
        List<String> blocks = blocks("docs/formats.md", "json");
        desk.write("round.json", blocks.get(0));

        assertThat(desk.run("solve @round.json --json").json()).isEqualTo(new ObjectMapper().readTree(blocks.get(1)));
    }

    /** A page's blocks are compiled as the body of one method, so a later one may build on an earlier. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/library.md"})
    void theJavaCompilesAndRuns(String page) throws IOException, InterruptedException {
        List<String> lines =
                blocks(page, "java").stream().flatMap(String::lines).toList();
        desk.write(
                "Example.java",
                IMPORTS + "class Example { public static void main(String[] args) throws Exception {\n"
                        + lines.stream()
                                .filter(line -> !line.startsWith("import "))
                                .collect(Collectors.joining("\n"))
                        + "\n}}");

        Result result = desk.await(desk.java("Example.java").start());

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("van-1");
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Surroundings.root().resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
