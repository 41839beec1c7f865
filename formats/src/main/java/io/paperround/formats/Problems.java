package io.paperround.formats;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Doubts;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.WholeFile;
import io.paperround.formats.internal.json.ProblemWriter;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.internal.LibraryWording;
import io.paperround.internal.Message;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads problems from files and writes them as JSON. */
public final class Problems {
    private Problems() {}

    /** As {@link #read(Path, Consumer)}, with the notices logged through {@link System.Logger}. */
    public static Problem read(Path file) {
        return open(file, null, Problems::log);
    }

    /**
     * Reads a sheet of stops (CSV, TSV, xlsx, xls, ods or KML), native JSON, a VROOM request, Bizkaia XML, VRPLIB, or Solomon's or Li and Lim's text. The format is told
     * from the content. A sheet with no tab of vehicles comes with as many vans as it needs, of any size, that leave at
     * 06:00.
     *
     * @param notices told how the file was read, and of whatever looks doubtful
     * @throws InputException if the file cannot be read, or with every fault in it
     */
    public static Problem read(Path file, Consumer<String> notices) {
        return open(file, null, LibraryWording.to(notices));
    }

    /** As {@link #read(Path, List, Consumer)}, with the notices logged through {@link System.Logger}. */
    public static Problem read(Path file, List<Vehicle> fleet) {
        return open(file, Objects.requireNonNull(fleet), Problems::log);
    }

    /**
     * As {@link #read(Path, Consumer)}, with this fleet in place of the file's. The opening hours of a sheet or of native
     * JSON fall on each day that the fleet works, so that a shift from 22:00 finds "01:00 to 03:00" after midnight.
     */
    public static Problem read(Path file, List<Vehicle> fleet, Consumer<String> notices) {
        return open(file, Objects.requireNonNull(fleet), LibraryWording.to(notices));
    }

    /**
     * Writes native JSON, which reads back exactly. The file is written whole or not at all.
     *
     * @throws InputException unless the file's extension is {@code .json}
     */
    public static void write(Problem problem, Path file) throws IOException {
        if (!OutputFormat.extensionOf(file).equals("json")) {
            throw new InputException("Cannot tell what to write to " + file + "; end its name with .json");
        }
        WholeFile.write(file, out -> ProblemWriter.write(problem, out));
    }

    private static Problem open(Path file, @Nullable List<Vehicle> fleet, Notices notices) {
        return LibraryWording.call(() -> {
            Source source = Source.of(file);
            ProblemFile.Supplied supplied = new ProblemFile.Supplied(
                    fleet == null ? SheetOptions.NONE : carriedBy(fleet), null, fleet != null, fleet != null);
            ProblemFile read = ProblemFile.read(source, InputFormat.of(source), supplied, notices);
            if (fleet == null) {
                return read.drivenBy(read.problem().fleet(), false, notices).build();
            }
            Problem problem = read.drivenBy(fleet, true, notices).build();
            Doubts.aboutCapacities(problem, notices);
            return problem;
        });
    }

    /** The fleet's capacities tell the reader what amounts to look for, so that it asks if it finds none. */
    private static SheetOptions carriedBy(List<Vehicle> fleet) {
        Load capacity = Load.NONE;
        for (Vehicle vehicle : fleet) {
            for (Map.Entry<String, BigDecimal> amount :
                    vehicle.capacity().amounts().entrySet()) {
                capacity = capacity.with(amount.getKey(), amount.getValue());
            }
        }
        return new SheetOptions(
                List.of(), List.of(), List.of(), null, false, null, null, List.of(), capacity, false, null, false,
                false, null);
    }

    private static void log(Message notice) {
        log(notice.weight() == Message.Weight.NOTE ? Level.INFO : Level.WARNING, LibraryWording.text(notice));
    }

    static void warn(String notice) {
        log(Level.WARNING, notice);
    }

    private static void log(Level level, String text) {
        System.getLogger(Problems.class.getPackageName()).log(level, text);
    }
}
