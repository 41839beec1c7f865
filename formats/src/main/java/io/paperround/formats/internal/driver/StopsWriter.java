package io.paperround.formats.internal.driver;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Window;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.internal.MessageNumbers;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes a problem's depots and stops as a sheet that reads back the same, with each title's copies in a further
 * column. The fleet, the travel, bundle sizes and the working day's rules are not in it.
 */
public final class StopsWriter {
    private final List<String> header = new ArrayList<>();
    private final List<Function<Stop, String>> cells = new ArrayList<>();
    private final Problem problem;

    private StopsWriter(Problem problem) {
        this.problem = problem;
    }

    public static void csv(Problem problem, OutputStream out) throws IOException {
        CsvRows.writeAll(new StopsWriter(problem).table(), out);
    }

    private List<List<String>> table() {
        column("id", Stop::id);
        column("name", Stop::name);
        column("town", stop -> Objects.requireNonNullElse(stop.town(), ""));
        column("lat", stop -> stop.location() instanceof Location.LatLon at ? figure(at.lat()) : "");
        column("lon", stop -> stop.location() instanceof Location.LatLon at ? figure(at.lon()) : "");
        for (String dimension : Columns.dimensions(problem)) {
            column(Loads.field("deliver", dimension), stop -> amount(stop.deliver(), dimension));
            column(Loads.field("collect", dimension), stop -> amount(stop.collect(), dimension));
        }
        optional(
                "service",
                stop -> problem.serviceAt(stop) > 0 || stop.service().isPresent()
                        ? figure(problem.serviceAt(stop))
                        : "");
        windows();
        optional("skills", stop -> String.join("; ", stop.skills()));
        optional("priority", stop -> stop.priority() == 0 ? "" : Integer.toString(stop.priority()));
        int known = header.size();
        boolean typed =
                problem.depots().size() > 1 || !problem.depots().get(0).id().equals("depot");
        if (typed) {
            column("type", stop -> "");
        }
        Headers headers = new Headers(header);
        for (String own : Columns.own(problem)) {
            column(headers.add(own, Headers.YOURS), stop -> stop.details().getOrDefault(own, ""));
        }
        for (Title title : problem.titles()) {
            column(
                    headers.add(title.name(), Headers.TITLE),
                    stop -> Copies.of(title, stop).plain());
        }

        List<List<String>> table = new ArrayList<>(List.of(header));
        for (Depot depot : problem.depots()) {
            List<String> row = row(Stop.builder(depot.id())
                    .name(depot.name())
                    .location(depot.location())
                    .build());
            Collections.fill(row.subList(header.indexOf("lon") + 1, known), "");
            if (typed) {
                row.set(known, "depot");
            }
            table.add(row);
        }
        problem.stops().forEach(stop -> table.add(row(stop)));
        return table;
    }

    private void windows() {
        if (problem.stops().stream().anyMatch(stop -> stop.windows().size() > 1)) {
            column(
                    "windows",
                    stop -> stop.windows().stream()
                            .map(window -> MessageNumbers.clock(window.from()) + "-" + closes(window))
                            .collect(Collectors.joining("; ")));
        } else {
            optional(
                    "opens",
                    stop -> stop.windows().isEmpty()
                            ? ""
                            : MessageNumbers.clock(stop.windows().get(0).from()));
            optional(
                    "closes",
                    stop -> stop.windows().isEmpty()
                            ? ""
                            : closes(stop.windows().get(0)));
        }
    }

    private List<String> row(Stop stop) {
        List<String> row = new ArrayList<>(cells.size());
        cells.forEach(cell -> row.add(cell.apply(stop)));
        return row;
    }

    private void column(String name, Function<Stop, String> cell) {
        header.add(name);
        cells.add(cell);
    }

    private void optional(String name, Function<Stop, String> cell) {
        if (problem.stops().stream().anyMatch(stop -> !cell.apply(stop).isEmpty())) {
            column(name, cell);
        }
    }

    private static String closes(Window window) {
        return window.hasEnd() ? MessageNumbers.clock(window.until()) : "";
    }

    private static String amount(Load load, String dimension) {
        return load.amounts().containsKey(dimension) ? MessageNumbers.amount(load.get(dimension)) : "";
    }

    private static String figure(double value) {
        return MessageNumbers.amount(BigDecimal.valueOf(value));
    }
}
