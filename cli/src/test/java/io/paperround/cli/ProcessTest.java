package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.cli.Desk.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    private static final String STOPS =
            "id,town,lat,lon,deliver\ndepot,,43,-3,\n1,Güeñes,43.1,-3,4\n2,Zalla,43,-3.1,9\n";

    @TempDir
    Path folder;

    @Test
    void aSignalKeepsThePlanAndItsExitStatusInAnyLocale() throws IOException, InterruptedException {
        Desk desk = new Desk(folder);
        desk.write("stops.csv", STOPS);
        ProcessBuilder solve = desk.process(
                "-Dpaperround.terminal=true",
                "solve stops.csv --capacity 5 --algorithm search --threads 1 --time-limit 1000 --out plan.json");
        solve.environment().put("LC_ALL", "C");
        Process process = solve.start();
        try {
            while (process.isAlive()
                    && !Files.readString(folder.resolve("stderr")).contains("cost")) {
                Thread.sleep(20);
            }
        } finally {
            process.destroy();
        }

        Result result = desk.await(process);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("Stopped early");
        assertThat(result.out()).contains("Güeñes");
        assertThat(folder.resolve("plan.json")).content().contains("\"incomplete\"");
    }

    @Test
    void runningOutOfMemorySaysWhatToDo() throws IOException, InterruptedException {
        Desk desk = new Desk(folder);
        desk.write("stops.csv", STOPS.repeat(500_000));

        Result result = desk.await(desk.process("-Xmx24m", "solve stops.csv").start());

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err().lines()).singleElement().asString().contains("Out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void solvingLoadsNeitherTheServerNorTheMapsNorADataBinder() throws IOException, InterruptedException {
        Desk desk = new Desk(folder);
        desk.write("stops.csv", STOPS);

        Result result = desk.await(desk.process("-verbose:class", "solve stops.csv --iterations 5 --out plan.json")
                .start());

        assertThat(result.status()).isZero();
        assertThat(result.out().lines())
                .anyMatch(line -> line.contains("io.paperround.Solver "))
                .noneMatch(line -> line.matches(".* (io.javalin|com.graphhopper|com.fasterxml.jackson.databind).*"));
    }
}
