package io.paperround.cli;

import io.paperround.InputException;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.WholeFile;
import io.paperround.formats.internal.vroom.Vroom;
import io.paperround.planner.internal.Options;
import io.paperround.planner.internal.Planner;
import io.paperround.planner.internal.Request;
import io.paperround.planner.internal.Settings;
import io.paperround.planner.internal.SolveContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "solve",
        description = {
            "Plan routes.",
            "The summary goes to standard output; progress and notices go to standard error. Ctrl-C stops early and"
                    + " keeps the best plan so far."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  paperround solve stops.csv --capacity 240 --shift 06:00-15:00 --peak 08:00-10:00x1.3",
            "  paperround solve shops.ods --depot 52.05,-2.71 --day Sat --settings round.txt",
            "  paperround solve stops.xlsx --fleet vans.xlsx --roads region.osm.pbf --out routes.html",
            "  paperround solve stops.csv --capacity 240 --from yesterday.json --max-moves 2 --out today.json",
            "  paperround solve X-n101-k25.vrp --time-limit 10 --out X-n101-k25.sol"
        })
@SuppressWarnings("NullAway.Init")
final class SolveCommand implements Callable<Integer> {
    static final String INPUT_HELP =
            "A sheet of stops (CSV, TSV, xlsx, xls, ods or KML), Paperround's or VROOM's JSON, Bizkaia XML, or a benchmark in VRPLIB's, Solomon's or Li and Lim's layout.";

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
    private Path input;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the plan: .json, driver sheets as .csv or .xlsx, a map and report as .html, .geojson,"
                    + " .gpx, .sol, or the summary as .txt. Repeatable.")
    private List<Path> outs = new ArrayList<>();

    @Option(names = "--json", description = "Print the plan as JSON instead of the summary.")
    private boolean json;

    @Mixin
    private RequestOptions.All options;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            order = 100,
            description = "Write the time and cost of each improvement, as CSV.")
    private @Nullable Path trace;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = main.terminal();
        terminal.signals().listen();
        boolean vroom = options.isTyped(Options.VROOM);
        try {
            boolean drawsMap = outs.stream().map(OutputFormat::of).anyMatch(OutputFormat.HTML::equals);
            Request request =
                    options.request(Source.of(input), drawsMap ? List.of() : List.of(Options.TILES), terminal::notice);
            Settings settings = Settings.of(request);
            vroom = settings.has(Options.VROOM);
            if (settings.tiles().isPresent() && !drawsMap) {
                throw new InputException("--tiles applies only to a map; add --out FILE.html, or leave it out");
            }
            return solve(request, json || vroom ? OutputFormat.JSON : OutputFormat.TXT);
        } catch (InputException | UncheckedIOException e) {
            if (vroom) {
                Vroom.error(
                        e instanceof InputException ? Vroom.INPUT_ERROR : Vroom.ROUTING_ERROR,
                        String.valueOf(e.getMessage()),
                        main.terminal().out());
            }
            throw e;
        }
    }

    private int solve(Request request, OutputFormat printed) throws IOException {
        Terminal terminal = main.terminal();
        List<OutputFormat> formats = requireOutputs(request);
        formats.add(printed);
        try (Planner planner = Planner.prepare(request, terminal::notice)) {
            Watcher watcher = new Watcher(terminal);
            SolveContext run =
                    new SolveContext(terminal.startedNanos(), formats, watcher, terminal.signals()::received);
            terminal.signals().worthWaiting();
            watcher.start(planner.timeLimit(run));
            PlanDocument document;
            try {
                document = planner.solve(run);
            } finally {
                watcher.stop();
            }
            if (terminal.signals().received()) {
                terminal.notice("Stopped early, with the best plan so far");
            }
            Map<Path, WholeFile.Content> files = new LinkedHashMap<>();
            outs.forEach(file -> files.put(file, out -> planner.render(document, OutputFormat.of(file), out)));
            if (trace != null) {
                files.put(trace, watcher::writeTrace);
            }
            try {
                WholeFile.writeAll(files);
            } finally {
                // The plan is shown even if the disk is full.
                planner.render(document, printed, terminal.out());
            }
            outs.forEach(file -> terminal.say("Wrote " + file));
            return Exit.of(document.plan());
        }
    }

    private List<OutputFormat> requireOutputs(Request request) throws IOException {
        List<OutputFormat> formats =
                new ArrayList<>(outs.stream().map(OutputFormat::of).toList());
        List<Path> files = new ArrayList<>(outs);
        if (trace != null) {
            files.add(trace);
        }
        Outputs.require(files, input, request);
        return formats;
    }
}
