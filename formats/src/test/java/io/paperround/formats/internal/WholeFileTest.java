package io.paperround.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void oneFailureLeavesEveryFileAsItWas() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.txt"), "old");
        Map<Path, WholeFile.Content> files = new LinkedHashMap<>();
        files.put(kept, out -> out.write('n'));
        files.put(folder.resolve("broken.txt"), out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> WholeFile.writeAll(files)).hasMessageContainingAll("broken.txt", "No space left");

        assertThat(kept).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.txt");
    }

    @Test
    void aFileThatCannotTakeItsPlaceIsNamedAndItsDraftRemoved() {
        Path file = folder.resolve("plan.txt");

        assertThatThrownBy(() -> WholeFile.write(file, out -> Files.createDirectories(file.resolve("in the way"))))
                .hasMessageStartingWith("Cannot write " + file + ": ")
                .hasMessageNotContaining(".tmp");

        assertThat(folder.toFile().list()).containsExactly("plan.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), file);

        WholeFile.write(link, out -> {
            out.write('n');
            out.close();
        });

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
