package io.paperround.formats.internal.sheet.stops;

import io.paperround.Load;
import io.paperround.Stop;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.StopFields;
import io.paperround.formats.internal.sheet.table.CellValues;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Findings;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Numbers;
import io.paperround.formats.internal.sheet.table.ReadingNote;
import io.paperround.formats.internal.sheet.table.Spellings;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Items;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.internal.Message.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads what a stop needs from its row: town, amounts, times, skills, priority and the user's own columns. */
final class StopCells {
    private final Table table;
    private final Header header;
    private final StopColumns columns;
    private final Numbers numbers;
    private final CellValues<Stop.Builder> values;
    private final Spellings towns = new Spellings();
    private final Spellings skillNames = new Spellings();
    private final int town;
    private final List<Column> own;
    private final List<Column> statuses;
    private final List<Column> rules;
    private final List<Integer> townless = new ArrayList<>();

    StopCells(Table table, StopColumns columns, List<Line> rows, boolean copiesIds) {
        this.table = table;
        this.columns = columns;
        header = table.header();
        town = header.column("town");
        int skills = header.column("skills");
        own = new ArrayList<>(header.others());
        if (columns.kinds.isWorthCopying()) {
            own.add(header.get(header.column("type")));
        }
        if (copiesIds) {
            own.add(header.get(header.column("id")));
        }
        statuses = own.stream()
                .filter(column -> column.any(cell -> isCancelled(column, cell)))
                .toList();
        own.sort(Comparator.comparingInt(Column::index));
        List<Integer> figures = new ArrayList<>(columns.service.columns());
        figures.add(header.column("priority"));
        columns.needs.forEach(column -> figures.add(column.index()));
        rules = header.all().stream()
                .filter(column -> ReadingNote.isRule(header, column))
                .toList();
        rules.forEach(column -> figures.add(column.index()));
        numbers = table.numbers(figures, columns.places.columns());
        for (Line row : rows) {
            towns.add(row.text(town));
            if (!row.isBlank(skills)) {
                Items.listed(row.text(skills)).forEach(skillNames::add);
            }
        }
        towns.settle("town", table.findings());
        skillNames.settle("skill", table.findings());
        values = new CellValues<>(table, StopFields.ALL, numbers, (field, name) -> switch (field) {
            case "skills" -> skillNames.of(name);
            case "vehicles" -> name;
            default -> name.equals("-") ? "" : towns.of(name);
        });
    }

    void fill(Line row, Stop.Builder stop) {
        values.fill(row, stop);
        if (row.isBlank(town) || row.text(town).equals("-")) {
            townless.add(row.number());
        }
        Load delivered = columns.deliver.of(row, numbers, (column, count) -> {
            String title = columns.titles.nameOf(column);
            if (title != null && count.signum() > 0) {
                stop.copies(title, count);
            }
        });
        if (columns.collectsByType && columns.kinds.collects(row)) {
            stop.collect(delivered);
        } else {
            stop.deliver(delivered).collect(columns.collect.of(row, numbers, (column, count) -> {}));
        }
        Double service = columns.service.of(row, numbers);
        if (service != null) {
            stop.service(service);
        }
        stop.windows(columns.hours.of(row));
        table.read(row, header.column("ready"), (text, kind) -> stop.ready(ready(row, text, kind)));
        if (header.has("vehicles")
                && Lexicon.read(row.text(header.column("vehicles"))).isOnly(Term.ANY)) {
            stop.vehicles(List.of());
        }
        table.copy(row, own, stop::detail);
        for (Column status : statuses) {
            if (isCancelled(status, row.text(status.index()))) {
                table.findings()
                        .warn(
                                row,
                                "cancelled-planned",
                                "planned, though " + status + " says " + row.text(status.index())
                                        + "; delete a row to leave it out");
            }
        }
    }

    private double ready(Line row, String text, Line.Kind kind) {
        if (Times.isMidnight(text)) {
            table.findings()
                    .warn(
                            row,
                            "ready-at-midnight",
                            "goods that are ready at 00:00 are not waited for; for the midnight of a night shift write 24:00");
        }
        return Flags.isNothing(text) ? 0 : columns.readyUnit.read(text, kind);
    }

    /** A depot has no amounts or hours of its own, and a sheet that gives it some should not seem to be obeyed. */
    void checkDepot(Line row) {
        Findings findings = table.findings();
        if (Stream.of(columns.deliver, columns.collect)
                .flatMap(amounts -> amounts.parts().stream())
                .anyMatch(part -> saysAnything(row, part.column()))) {
            findings.warn(row, "depot-cells-unused", "a depot's amounts are not used");
        }
        if (Stream.of("opens", "closes", "windows")
                .flatMap(field -> header.family(field).stream())
                .anyMatch(column -> saysAnything(row, column))) {
            findings.warn(
                    row,
                    "depot-cells-unused",
                    "a depot's hours are not used; give the vans a shift instead, with ",
                    Setting.of("shift"));
        }
        for (Column rule : rules) {
            if (saysAnything(row, rule)
                    || (!rule.isNumeric() && !row.isBlank(rule.index()) && !Times.isMidnight(row.text(rule.index())))) {
                findings.warn(row, "depot-cells-unused", rule + " is not used for a depot; give it for each stop");
            }
        }
        if (header.family("service").stream().anyMatch(column -> saysAnything(row, column))) {
            findings.warn(
                    row, "depot-cells-unused", "a depot's service time is not used; start the shift that much later");
        }
    }

    void report() {
        if (town >= 0 && !townless.isEmpty() && table.findings().faultCount() == 0) {
            table.findings()
                    .warnAt(Words.rows(townless), "no-town", "a stop with no town is planned as a town of its own");
        }
    }

    private static boolean isCancelled(Column column, String cell) {
        return Lexicon.read(cell).isOnly(Term.CANCELLED)
                || (column.words().is(Term.AVAILABLE) && Boolean.FALSE.equals(Flags.of(cell)));
    }

    private static boolean saysAnything(Line row, Column column) {
        return row.text(column.index()).chars().anyMatch(c -> c >= '1' && c <= '9');
    }
}
