package io.paperround.benchmark;

import io.paperround.InputException;
import io.paperround.benchmark.entrant.DrivenPeer;
import io.paperround.benchmark.entrant.Entrant;
import io.paperround.benchmark.entrant.Hgs;
import io.paperround.benchmark.entrant.Paperround;
import io.paperround.benchmark.entrant.Vroom;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who races. */
final class Field {
    private static final String OURS = "paperround-";

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Of paperround-THREADS, jsprit, ortools, pyvrp, hgs and vroom. Default: paperround-2,"
                    + " paperround-1 and every peer at hand.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--pyvrp", paramLabel = "PYTHON", description = "The path of a Python that can import PyVRP 0.14.")
    private @Nullable Path python;

    @Option(names = "--hgs", paramLabel = "PROGRAM", description = "The path of HGS-CVRP.")
    private @Nullable Path hgs;

    @Option(names = "--vroom", paramLabel = "PROGRAM", description = "The path of VROOM.")
    private @Nullable Path vroom;

    @Option(names = "--paperround", paramLabel = "PROGRAM", description = "Another launcher than this checkout's.")
    private Path launcher = Path.of(System.getProperty("paperround.root", "."), "paperround");

    List<Entrant> entrants() {
        List<String> chosen = new ArrayList<>(names);
        if (chosen.isEmpty()) {
            chosen.addAll(List.of(OURS + 2, OURS + 1, "jsprit", "ortools"));
            chosen.addAll(python == null ? List.of() : List.of("pyvrp"));
            chosen.addAll(hgs == null ? List.of() : List.of("hgs"));
            chosen.addAll(vroom == null ? List.of() : List.of("vroom"));
        }
        return chosen.stream().distinct().map(this::entrant).toList();
    }

    private Entrant entrant(String name) {
        if (name.matches(OURS + "[1-9]\\d{0,2}")) {
            return new Paperround(program("paperround", launcher), Integer.parseInt(name.substring(OURS.length())));
        }
        return switch (name) {
            case "jsprit" -> DrivenPeer.jsprit();
            case "ortools" -> DrivenPeer.orTools();
            case "pyvrp" -> DrivenPeer.pyVrp(program(name, python));
            case "hgs" -> new Hgs(program(name, hgs));
            case "vroom" -> new Vroom(program(name, vroom));
            default ->
                throw new InputException("No solver is named " + name
                        + "; choose from paperround-1, paperround-2, jsprit, ortools, pyvrp, hgs and vroom");
        };
    }

    private static String program(String name, @Nullable Path path) {
        if (path == null || !Files.isRegularFile(path) || !Files.isExecutable(path)) {
            throw new InputException("To race " + name + ", give the path of a program with --" + name);
        }
        return path.toAbsolutePath().toString();
    }
}
