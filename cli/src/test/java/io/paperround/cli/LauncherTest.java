package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.cli.Desk.Result;
import io.paperround.testing.Surroundings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./paperround} in a checkout with a space in its path, with stand-ins for Maven and Java. */
@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Desk desk;
    private Path checkout;

    @BeforeEach
    void checkOut(@TempDir Path temporary) throws IOException {
        desk = new Desk(temporary.toRealPath());
        checkout = desk.folder().resolve("my checkout");
        Files.createDirectories(checkout.resolve("cli/src/main/sh"));
        for (String script : List.of("paperround", "cli/src/main/sh/launch.sh")) {
            Files.copy(
                    Surroundings.root().resolve(script), checkout.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createSymbolicLink(desk.folder().resolve("link"), Path.of("my checkout/paperround"));
        program("mvn", "echo built >>../builds; echo Maven speaks; sleep 0.3; : >cli/target/paperround.jar");
        program("java", "printf '%s\\n' \"$@\"; exit 1");
    }

    @Test
    void buildsOnceAndPassesOnArgumentsAndStatus() throws IOException, InterruptedException {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("JAVA_OPTS", "-Xmx1g -XX:+UseSerialGC");

        Result first = desk.await(launcher.start());
        Result second = desk.await(launcher.start());

        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).isEqualTo("Building Paperround...\n");
        assertThat(first.out().lines())
                .endsWith("-Xmx1g", "-XX:+UseSerialGC", "-jar", checkout + "/cli/target/paperround.jar", "a b", "*")
                .doesNotContain("-XX:+UseParallelGC", "Maven speaks");
        assertThat(second).isEqualTo(new Result(1, first.out(), ""));
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aChangedSourceIsBuiltAgain() throws IOException, InterruptedException {
        desk.await(launcher().start());
        Path source = Files.createFile(checkout.resolve("cli/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));

        desk.await(launcher().start());

        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void startsAtTheSameTimeShareOneBuildAndBreakADeadLock() throws IOException, InterruptedException {
        Files.createDirectories(checkout.resolve("cli/target"));
        Files.createSymbolicLink(checkout.resolve("cli/target/build.lock"), Path.of("99999999"));
        Process first = launcher().start();
        while (first.isAlive() && !Files.exists(desk.folder().resolve("builds"))) {
            Thread.sleep(10);
        }

        Process second = launcher().start();

        assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(1);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildIsShownAndNeverRun() throws IOException, InterruptedException {
        program("mvn", ": >cli/target/paperround.jar; echo It does not compile; exit 1");

        for (int attempt = 0; attempt < 2; attempt++) {
            Result result = desk.await(launcher().start());

            assertThat(result.status()).isEqualTo(3);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains("It does not compile", "The build failed");
        }
    }

    private ProcessBuilder launcher() {
        ProcessBuilder launcher = desk.redirected(new ProcessBuilder("./link", "a b", "*"));
        launcher.environment().put("JAVA_HOME", desk.folder().toString());
        launcher.environment().put("PATH", desk.folder().resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return launcher;
    }

    private void program(String name, String script) throws IOException {
        Files.createDirectories(desk.folder().resolve("bin"));
        assertThat(desk.write("bin/" + name, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private int builds() throws IOException {
        return Files.readAllLines(desk.folder().resolve("builds")).size();
    }
}
