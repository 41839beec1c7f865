package io.paperround.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Run by the build: writes the completion script for bash and zsh from the commands as they are. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) throws IOException {
        // Options such as --fleet hold their file's name as text, and picocli would turn off bash's offer of files.
        String script =
                AutoComplete.bash("paperround", Main.model()).replace("compopt +o default", "compopt -o default");
        Files.writeString(Path.of(args[0]), script);
    }
}
