package io.paperround.formats.internal.sheet.stops;

import io.paperround.formats.internal.fields.StopFields;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.RuleColumns;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.Items;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the columns that give a stop a rule of the working day, and tells them from their lookalikes. */
final class StopRules {
    private final Table table;
    private final Header header;
    private final RuleColumns rules;
    private final Predicate<String> isVehicle;

    StopRules(Table table, SheetOptions options, Predicate<String> isVehicle) {
        this.table = table;
        this.isVehicle = isVehicle;
        header = table.header();
        rules = new RuleColumns(table, StopFields.DAY, options);
        rules.find(this::isRule);
        if (rules.areWanted()) {
            ShipmentRows.find(table);
        }
    }

    private boolean isRule(String field, Column column) {
        return switch (field) {
            case "ready" -> !mayOpen(column) || !opensWindow(column);
            // Beside "Early", "Late" closes the window.
            case "late_seconds" ->
                !column.words().is(Term.CLOSES, Term.TIME, Term.MINUTES, Term.SECONDS, Term.HOURS)
                        || column.title().equalsIgnoreCase(field)
                        || column.mostly(cell -> cell.matches("[\\d.,]+ ?(s|min)\\p{L}*"))
                        || !others(column, "closes", Term.CLOSES, Term.UNTIL).isEmpty()
                        || header.has("windows");
            // Figures are likelier a count, and under other headers words are likelier a wish.
            case "vehicles" ->
                column.any(cell -> Items.listed(cell).stream().anyMatch(isVehicle))
                        || (RuleColumns.isOwnName(column, field) && !column.isNumeric() && !column.isFlags());
            default -> true;
        };
    }

    private static boolean mayOpen(Column column) {
        return column.words().is(Term.OPENS, Term.FROM, Term.TIME, Term.MINUTES, Term.SECONDS, Term.HOURS);
    }

    /** "Ready time" and "Due date" are a window, as in Solomon's tables. */
    private boolean opensWindow(Column ready) {
        List<Column> closing = others(ready, "closes", Term.CLOSES, Term.UNTIL);
        int opening = others(ready, "opens", Term.OPENS, Term.FROM).size();
        if (closing.size() > opening) {
            return !RuleColumns.isOwnName(ready, "ready")
                    || !closing.get(0).title().equalsIgnoreCase("closes");
        }
        return opening == 0 && !header.has("windows") && !RuleColumns.isOwnName(ready, "ready");
    }

    /** The other columns that are, or may well become, one end of a window. */
    private List<Column> others(Column column, String end, Term... words) {
        return Stream.concat(
                        header.family(end).stream(),
                        header
                                .open(other -> other.has(words)
                                        && !other.has(Term.MONEY)
                                        && !RuleColumns.isOwnName(other, "ready")
                                        && !(RuleColumns.isOwnName(other, "late_seconds") && header.has("closes"))
                                        && (other.isNumeric() || other.mostly(Times::looksLikeClock)))
                                .stream())
                .filter(other -> !other.equals(column))
                .toList();
    }

    /** The readings that would change a plan most if they were wrong. */
    void report() {
        rules.doubtRest();
        if (isGuessed("ready")
                && mayOpen(header.get(header.column("ready")))
                && !header.has("opens")
                && !header.has("windows")) {
            Column ready = header.get(header.column("ready"));
            table.findings()
                    .warn(
                            "ready-assumed",
                            ready + " is read as when the goods reach the depot; if it is when the stop opens, give ",
                            header.setting("opens", ready));
        }
    }

    private boolean isGuessed(String field) {
        return header.has(field) && !header.isChosen(header.column(field));
    }
}
