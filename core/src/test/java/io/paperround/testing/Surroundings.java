package io.paperround.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What tests need from outside the build. Without it a test is skipped, but in CI it fails. */
public final class Surroundings {
    private Surroundings() {}

    public static Path root() {
        return Path.of(System.getProperty("paperround.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    /** A file of the outside data that lies beside the checkout. */
    public static Path shared(String name) {
        Path path = root().resolveSibling("shared").resolve(name);
        require(Files.exists(path), path + " is missing");
        return path;
    }

    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " is not on the PATH");
        return found.orElseThrow();
    }

    /** For a headless Chromium that calls nothing by itself. As root it starts only without its sandbox. */
    public static List<String> chromiumFlags(Path profile) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    private static void require(boolean present, String message) {
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(present, message);
        }
        assumeTrue(present, message);
    }
}
