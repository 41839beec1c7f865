package io.paperround.formats;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.WholeFile;
import io.paperround.formats.internal.json.ProblemWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads problems from files and writes them as JSON. */
public final class Problems {
    private Problems() {}

    /** As {@link #read(Path, Consumer)}, with the notices logged as warnings through {@link System.Logger}. */
    public static Problem read(Path file) {
        return read(file, Problems::log);
    }

    /**
     * Reads a sheet of stops (CSV, TSV or xlsx), native JSON, a VROOM request, Bizkaia XML or VRPLIB. The format is told
     * from the content. A sheet comes with as many vans as it needs, of any size; {@link Problem#toBuilder} sets others.
     *
     * @param notices told of whatever was read otherwise than it was written, or looks doubtful
     * @throws InputException if the file cannot be read, or with every fault in it
     */
    public static Problem read(Path file, Consumer<String> notices) {
        Source source = Source.of(file);
        return InputFormat.of(source).read(source, notices);
    }

    /** Writes native JSON, which reads back exactly. The file is written whole or not at all. */
    public static void write(Problem problem, Path file) throws IOException {
        WholeFile.write(file, out -> ProblemWriter.write(problem, out));
    }

    static void log(String notice) {
        System.getLogger(Problems.class.getPackageName()).log(System.Logger.Level.WARNING, notice);
    }
}
