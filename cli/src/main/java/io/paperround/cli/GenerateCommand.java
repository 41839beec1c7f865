package io.paperround.cli;

import io.paperround.InputException;
import io.paperround.Leg;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.WholeFile;
import io.paperround.formats.internal.driver.CsvRows;
import io.paperround.formats.internal.driver.StopsWriter;
import io.paperround.formats.internal.json.ProblemWriter;
import io.paperround.study.internal.generate.Province;
import io.paperround.study.internal.generate.Recipe;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "generate",
        description = {
            "Make a problem that can always be served in full.",
            "A .json file is an invented province with uneven towns, heavy returns, a fleet, a shift, a peak and"
                    + " forbidden legs, and a .csv file is its stops. An .xml file follows the paper's recipe."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  paperround generate --stops 1000 --towns 50 --seed 1 --out province.json",
            "  paperround generate --stops 100 --towns 10 --capacity 160 --forbidden 10 --out made.xml"
        })
@SuppressWarnings("NullAway.Init")
final class GenerateCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Option(names = "--stops", paramLabel = "N", description = "How many stops. Default: 100.")
    private int stops = 100;

    @Option(names = "--towns", paramLabel = "N", description = "How many towns. Default: one for every ten stops.")
    private @Nullable Integer towns;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same file. Default: 1.")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A .json, .csv or .xml file.")
    private Path out;

    @Option(
            names = "--forbid-out",
            paramLabel = "FILE",
            description = "With .csv: also write the forbidden legs, as a sheet for solve --forbid.")
    private @Nullable Path forbidOut;

    @Option(
            names = "--capacity",
            paramLabel = "N",
            description = "With .xml: what a vehicle holds. Default: 240, or what the largest town needs.")
    private @Nullable Integer capacity;

    @Option(
            names = "--forbidden",
            paramLabel = "N",
            description = "With .xml: forbidden legs in each town. Default: 5.")
    private @Nullable Integer forbidden;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = main.terminal();
        String format = OutputFormat.extensionOf(out);
        check(format);
        int townCount = towns == null ? Math.max(1, stops / 10) : towns;
        Map<Path, WholeFile.Content> files = new LinkedHashMap<>();
        if (format.equals("xml")) {
            String xml = Recipe.xml(stops, townCount, seed, capacity, forbidden, terminal::notice);
            files.put(out, stream -> stream.write(xml.getBytes(StandardCharsets.UTF_8)));
        } else {
            Problem problem = Province.generate(stops, townCount, seed);
            if (format.equals("json")) {
                files.put(out, stream -> ProblemWriter.write(problem, stream));
            } else {
                files.put(out, stream -> StopsWriter.csv(problem, stream));
                if (forbidOut != null) {
                    files.put(forbidOut, stream -> writeForbidden(problem, stream));
                }
                terminal.notice(whatTheSheetLacks(problem));
            }
        }
        WholeFile.writeAll(files);
        files.keySet().forEach(file -> terminal.say("Wrote " + file));
        return Exit.DONE;
    }

    private void check(String format) throws IOException {
        if (!List.of("json", "csv", "xml").contains(format)) {
            throw new InputException("Cannot tell what to write to " + out + "; end its name with .json, .csv or .xml");
        } else if (!format.equals("xml") && (capacity != null || forbidden != null)) {
            throw new InputException("--capacity and --forbidden are for .xml only, since a province sets its own;"
                    + " to change a province's capacity, give --capacity to solve");
        } else if (forbidOut != null
                && !(format.equals("csv") && OutputFormat.extensionOf(forbidOut).equals("csv"))) {
            throw new InputException(
                    "--forbid-out and --out must both be .csv; the other formats hold the legs themselves");
        }
        Outputs.require(forbidOut == null ? List.of(out) : List.of(out, forbidOut), List.of());
    }

    private String whatTheSheetLacks(Problem problem) {
        Vehicle van = problem.fleet().get(0);
        Peak peak = problem.peaks().get(0);
        String options = "A sheet holds only the stops. For the rest, solve it with --capacity " + van.capacity()
                + " --vehicles " + van.count()
                + " --shift " + hours(van.shift().from(), van.shift().until())
                + " --peak " + hours(peak.from(), peak.until()) + "x" + peak.factor();
        return forbidOut != null
                ? options + " --forbid " + forbidOut
                : options + " (--forbid-out FILE would also write its forbidden legs, and .json holds everything)";
    }

    private static String hours(double from, double until) {
        return Clocks.minutes(from) + "-" + Clocks.minutes(until);
    }

    private static void writeForbidden(Problem problem, OutputStream out) throws IOException {
        try (CsvRows rows = new CsvRows(out)) {
            rows.write("from", "to");
            for (Leg leg : problem.forbidden()) {
                rows.write(leg.from(), leg.to());
            }
        }
    }
}
