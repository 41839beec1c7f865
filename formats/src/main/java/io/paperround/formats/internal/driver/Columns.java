package io.paperround.formats.internal.driver;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Handovers;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.MessageNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of a driver sheet, the same in CSV and in a workbook. */
final class Columns {
    private Columns() {}

    /** Titles and the user's own columns come after "on board", where the routes reader stops looking for fields. */
    static List<Column> of(PlanDocument document) {
        Problem problem = document.problem();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("order", "Order", Column.Type.NUMBER, DriverRow::order));
        columns.add(new Column(
                "arrival",
                "Arrival",
                document.hasClock() ? Column.Type.TIME : Column.Type.NUMBER,
                row -> Double.isNaN(row.time())
                        ? ""
                        : document.hasClock() ? Double.toString(row.time()) : MessageNumbers.number(row.time())));
        columns.addAll(ofStop(problem));
        for (String dimension : dimensions(problem)) {
            columns.add(amount("on_board", "On board", Column.Type.NUMBER, dimension, DriverRow::onBoard));
        }
        int titlesAt = columns.size();
        if (problem.stops().stream().anyMatch(stop -> !stop.windows().isEmpty())) {
            columns.add(text("open", "Open", new Units(document)::hours));
        }
        List<String> taken = new ArrayList<>(List.of("vehicle", "note", "done"));
        columns.forEach(column -> taken.add(column.name()));
        Headers headers = new Headers(taken);
        for (String own : own(problem)) {
            String name = headers.add(own, Headers.YOURS);
            columns.add(text(name, name, stop -> stop.details().getOrDefault(own, "")));
        }
        columns.add(new Column("note", "Note", Column.Type.TEXT, DriverRow::note));
        for (Title title : problem.titles()) {
            String name = headers.add(title.name(), Headers.TITLE);
            columns.add(titlesAt++, new Column(name, name, Column.Type.COPIES, row -> copies(title, row.stop())));
        }
        return columns;
    }

    /** Those that a stop has whether or not it is served. */
    static List<Column> ofStop(Problem problem) {
        Handovers handovers = new Handovers(problem);
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("id", "Id", Column.Type.TEXT, DriverRow::id));
        columns.add(new Column("name", "Name", Column.Type.TEXT, DriverRow::name));
        columns.add(new Column("town", "Town", Column.Type.TEXT, DriverRow::town));
        for (String dimension : dimensions(problem)) {
            columns.add(amount(
                    "deliver", "Deliver", Column.Type.AMOUNT, dimension, row -> load(row, handovers::delivered)));
        }
        for (String dimension : dimensions(problem)) {
            columns.add(amount(
                    "collect", "Collect", Column.Type.AMOUNT, dimension, row -> load(row, handovers::collected)));
        }
        return columns;
    }

    static List<String> dimensions(Problem problem) {
        return problem.dimensions().isEmpty() ? List.of(Load.UNITS) : problem.dimensions();
    }

    static List<String> own(Problem problem) {
        return names(problem.stops().stream().map(Stop::details).toList());
    }

    static List<String> ownOfFleet(Problem problem) {
        return names(problem.fleet().stream().map(Vehicle::details).toList());
    }

    static String copies(Title title, @Nullable Stop stop) {
        return stop == null ? "" : MessageNumbers.amount(Copies.of(title, stop).count());
    }

    /** In the sheet's order, which has to be pieced together: a row lists only the cells that it fills. */
    private static List<String> names(List<Map<String, String>> rows) {
        List<String> own = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Map<String, String> row : rows) {
            if (!seen.containsAll(row.keySet())) {
                int before = own.size();
                List<String> names = new ArrayList<>(row.keySet());
                Collections.reverse(names);
                for (String name : names) {
                    if (seen.add(name)) {
                        own.add(before, name);
                    }
                    before = own.indexOf(name);
                }
            }
        }
        return own;
    }

    private static @Nullable Load load(DriverRow row, Function<Stop, Load> part) {
        Stop stop = row.stop();
        return stop == null ? null : part.apply(stop);
    }

    private static Column amount(
            String field, String title, Column.Type type, String dimension, Function<DriverRow, @Nullable Load> part) {
        return new Column(Loads.field(field, dimension), Loads.named(title, dimension), type, row -> {
            Load load = part.apply(row);
            return load == null ? "" : MessageNumbers.amount(load.get(dimension));
        });
    }

    private static Column text(String name, String title, Function<Stop, String> cell) {
        return new Column(name, title, Column.Type.TEXT, row -> {
            Stop stop = row.stop();
            return stop == null ? "" : cell.apply(stop);
        });
    }
}
