package io.paperround.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole races, with a script in the place of HGS-CVRP that answers with given routes and claims they cost 1. */
@DisabledOnOs(OS.WINDOWS)
class BenchmarkTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    @BeforeEach
    void writeProblem() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("tiny")).resolve("box.vrp"), """
                NAME : box
                TYPE : CVRP
                DIMENSION : 4
                EDGE_WEIGHT_TYPE : EUC_2D
                CAPACITY : 10
                NODE_COORD_SECTION
                1 0 0
                2 30 0
                3 30 40
                4 0 40
                DEMAND_SECTION
                1 0
                2 1
                3 1
                4 1
                DEPOT_SECTION
                1
                -1
                EOF
                """);
        Files.writeString(folder.resolve("best.csv"), "file,cost\ntiny/box.vrp,140\n");
    }

    private String script(String name, String body) throws IOException {
        Path script = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script.toString();
    }

    private String race(String route, String... more) throws IOException {
        String peer =
                script("peer", "printf 'Route #1: " + route + "\\nCost 1\\n' >\"$2\"; echo 'x;1;1;0.2' >\"$2.PG.csv\"");
        List<String> args = new ArrayList<>(List.of(
                folder.resolve("tiny").toString(),
                "--best-known=" + folder.resolve("best.csv"),
                "--out=" + folder.resolve("out"),
                "--solvers=hgs",
                "--hgs=" + peer));
        args.addAll(List.of(more));
        PrintWriter writer = new PrintWriter(said, true);
        assertThat(Benchmark.commandLine().setOut(writer).setErr(writer).execute(args.toArray(String[]::new)))
                .as(said::toString)
                .isZero();
        return Files.readString(folder.resolve("out/report.md"));
    }

    @Test
    void repricesPlansAndResumes() throws IOException {
        // 30 + 50 + 30 + 50 = 160 against 140
        assertThat(race("1 3 2", "--seeds=1")).contains("| box.vrp | 140 | 14.29% |");
        assertThat(race("1 2 3", "--seeds=1,2")).contains("| box.vrp | 140 | 7.14% |");
        assertThat(race("1 2 3", "--seeds=1", "--again")).contains("| box.vrp | 140 | 0.00% |");
    }

    @Test
    void failsAPlanThatBreaksARule() throws IOException {
        assertThat(race("1 2", "--seeds=1")).contains("| box.vrp | 140 | failed |", "No route serves");
    }

    @Test
    void failsAPlanThatTheOutsideCheckerRefuses() throws IOException {
        String checker = script("checker", "grep -o '\"cost\":140' \"$2\"; exit 1");
        assertThat(race("1 2 3", "--seeds=1", "--reprice=" + checker))
                .contains("the outside checker says: \"cost\":140");
    }

    @Test
    void pinsEachLaneToItsOwnCore() {
        Cores cores = Cores.parse("2-3,8");
        assertThat(cores.pinning(2, 1)).containsExactly("taskset", "-c", "8");
        assertThat(cores.pinning(0, 2)).containsExactly("taskset", "-c", "2,3");
    }
}
