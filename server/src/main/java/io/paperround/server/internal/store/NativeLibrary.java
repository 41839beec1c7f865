package io.paperround.server.internal.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Objects;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite and removes the copy that its driver unpacks, which each killed server would otherwise leave behind. */
final class NativeLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";

    private NativeLibrary() {}

    static synchronized void load() {
        if (System.getProperty(FOLDER) != null) {
            return;
        }
        try {
            File folder = Files.createTempDirectory("paperround-sqlite").toFile();
            System.setProperty(FOLDER, folder.getPath());
            SQLiteJDBCLoader.initialize();
            // Windows keeps a library that is in use, and that does no harm.
            for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
                file.delete();
            }
            folder.delete();
        } catch (Exception e) {
            String advice = "Cannot load SQLite from the temporary folder (" + e.getMessage()
                    + "); name another, as in JAVA_OPTS=-Djava.io.tmpdir=DIR";
            throw new UncheckedIOException(advice, new IOException(e));
        }
    }
}
