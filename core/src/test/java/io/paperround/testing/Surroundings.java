package io.paperround.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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

    private static void require(boolean present, String message) {
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(present, message);
        }
        assumeTrue(present, message);
    }
}
