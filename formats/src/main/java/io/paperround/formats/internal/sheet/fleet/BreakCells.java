package io.paperround.formats.internal.sheet.fleet;

import io.paperround.Break;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.WorkingDays;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.LengthColumn;
import io.paperround.formats.internal.sheet.table.RuleColumns;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.BadValue;
import io.paperround.formats.internal.sheet.values.Breaks;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Lengths;
import io.paperround.formats.internal.sheet.values.Periods;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.internal.MessageNumbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds and reads a vehicle's breaks: whole in a cell, or with the length and the hours in columns of their own. */
final class BreakCells {
    private static final Term[] OF_A_BREAK = {
        Term.BREAK,
        Term.TIME,
        Term.DURATION,
        Term.HOURS,
        Term.MINUTES,
        Term.SECONDS,
        Term.WINDOW,
        Term.FROM,
        Term.UNTIL,
        Term.OPENS,
        Term.CLOSES,
        Term.DRIVER,
        Term.FIGURE
    };

    private static final double LONGEST_USUAL = 3600;

    private final Table table;
    private final Header header;
    private final Map<Column, LengthColumn> columns = new LinkedHashMap<>();

    BreakCells(Table table) {
        this.table = table;
        header = table.header();
        Stream.of("breaks", "break_after_driving")
                .flatMap(field -> header.family(field).stream())
                .forEach(column -> columns.put(column, new LengthColumn(table, column, Lengths.MINUTES_LONG)));
    }

    static void find(Table table) {
        Header header = table.header();
        List<String> after = Lexicon.listed("break.after");
        List<Column> all = header.open(column -> column.has(Term.BREAK)
                && column.words().is(OF_A_BREAK)
                && column.words().words().stream().noneMatch(word -> after.contains(word.text())));
        Predicate<Column> starts = column -> column.has(Term.FROM, Term.OPENS) && !column.has(Term.UNTIL, Term.CLOSES);
        Predicate<Column> clock = column -> column.mostly(Times::looksLikeClock)
                && (column.has(Term.FROM, Term.UNTIL, Term.OPENS, Term.CLOSES)
                        || !column.mostly(cell -> cell.matches("0?[0-2][:h].*")));
        List<Column> lengths = all.stream()
                .filter(clock.negate())
                .filter(column -> column.mostly(Lengths::isReadable) && !column.isFlags())
                .toList();
        List<Column> from = all.stream()
                .filter(clock.and(starts.or(column -> !column.has(Term.UNTIL, Term.CLOSES))))
                .toList();
        List<Column> until = all.stream()
                .filter(clock)
                .filter(column -> !from.contains(column))
                .toList();
        List<Column> hours = all.stream()
                .filter(column ->
                        column.mostly(cell -> Periods.looksLikePeriod(cell) && cell.matches("[^\\p{L}]*|.*\\d ?[ap]m")))
                .toList();
        if (header.isOverridden("breaks") || lengths.size() > 1 || from.size() > 1 || until.size() > 1) {
            return;
        } else if (!from.isEmpty() && (!until.isEmpty() || !lengths.isEmpty())) {
            header.assignFirst("break_from", from::contains);
            header.assignFirst("break_until", until::contains);
            header.assignFirst("breaks", lengths::contains);
        } else if (!lengths.isEmpty() && !hours.isEmpty()) {
            header.assignFirst("break_window", hours::contains);
            header.assignFirst("breaks", lengths::contains);
        }
        for (Column column : header.open(all::contains)) {
            // A window alone does not say how long the break is.
            if ((RuleColumns.isOwnName(column, "breaks") && column.any(cell -> Flags.of(cell) == null))
                    || (column.any(Breaks::isReadable) && !column.has(Term.WINDOW))) {
                int number = header.family("breaks").size() + 1;
                header.assign(column, number == 1 ? "breaks" : "breaks_" + number);
            }
        }
    }

    /** For the columns about breaks that {@link #find} has left. */
    static void warnOfRest(Table table) {
        for (Column column :
                table.header().open(one -> one.has(Term.BREAK) && !one.has(Term.NOTE, Term.ADDRESS, Term.POSITION))) {
            table.header().setAside(column);
            table.findings()
                    .warnAt(
                            "column " + column.title(),
                            "column-unread",
                            "only copied to the driver sheets; for the plan to keep to a break, write its length and its hours in a column breaks, like 30 min 11:00-13:00");
        }
    }

    /** The vehicle has its shift by now. */
    void fill(Line row, Vehicle.Builder vehicle) {
        Breaks[] all = {Breaks.NONE};
        String hours = hours(row);
        int first = header.column("breaks");
        columns.forEach((column, length) -> table.read(row, column.index(), (text, kind) -> {
            boolean joins = column.index() == first && Lengths.isReadable(text);
            boolean isNone = text.matches("[0:]+") || Flags.isNothing(text);
            all[0] = isNone ? all[0] : all[0].plus(Breaks.read(joins ? text + hours : text, length.unit()));
            return text;
        }));
        if (!hours.isEmpty() && row.isBlank(first)) {
            int column = Stream.of("break_window", "break_from", "break_until")
                    .mapToInt(header::column)
                    .filter(one -> !row.isBlank(one))
                    .findFirst()
                    .orElse(first);
            table.read(row, column, (text, kind) -> {
                if (first >= 0) {
                    throw new BadValue("this break has no length; give it under " + header.title(first));
                }
                all[0] = all[0].plus(Breaks.read(hours, null));
                return text;
            });
        }
        for (Break rule : all[0].timed()) {
            // "11:00-13:00" may be meant as when a shorter break begins.
            if (rule.seconds() > LONGEST_USUAL
                    && rule.windows().size() == 1
                    && rule.windows().get(0).from() == rule.latestStart()) {
                table.findings()
                        .warn(
                                row,
                                "long-break",
                                "the break at " + Clocks.minutes(rule.latestStart()) + " lasts "
                                        + MessageNumbers.length(rule.seconds())
                                        + "; for a shorter one within those hours, put its length before them");
            }
        }
        Window shift = vehicle.build().shift();
        vehicle.breaks(all[0].timed().stream()
                        .map(rule -> WorkingDays.onShift(rule, shift))
                        .toList())
                .breakAfterDriving(all[0].afterDriving());
    }

    /** What the other columns say of when the break is, as it would follow its length in one cell. */
    private String hours(Line row) {
        Function<String, String> cell =
                field -> Flags.isNothing(row.text(header.column(field))) ? "" : row.text(header.column(field));
        String hours = cell.apply("break_window")
                + cell.apply("break_from")
                + (cell.apply("break_until").isEmpty() ? "" : "-" + cell.apply("break_until"));
        return hours.isEmpty() ? "" : " @" + hours;
    }
}
