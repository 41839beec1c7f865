package io.paperround.formats.internal.sheet.table;

import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.Field;
import io.paperround.formats.internal.fields.StopFields;
import io.paperround.formats.internal.fields.VehicleFields;
import io.paperround.formats.internal.sheet.options.ColumnChoice;
import io.paperround.formats.internal.summary.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Says in a few lines how a sheet's columns were read. One that has each field under its own name needs none, but for the rules of the working day. */
public final class ReadingNote {
    private static final List<String> RULES = Stream.concat(
                    Stream.of(StopFields.DAY, VehicleFields.DAY)
                            .flatMap(List::stream)
                            .flatMap(field -> field.columns().stream()),
                    StopFields.SHIPMENT.stream())
            .map(Field.Column::name)
            .toList();

    private ReadingNote() {}

    /** Whether the column is read as a rule of the working day. */
    public static boolean isRule(Header header, Column column) {
        String field = header.field(column.index());
        return field != null && RULES.stream().anyMatch(rule -> field.equals(rule) || field.startsWith(rule + "_"));
    }

    /** Also warns of each header that is nearly a field's, or is one but holds something else. */
    public static void give(Table table) {
        Header header = table.header();
        Findings findings = table.findings();
        Map<String, List<Column>> read = new LinkedHashMap<>();

        List<String> rules = new ArrayList<>();
        for (Column column : header.all()) {
            String field = header.field(column.index());
            boolean isOwn = field == null || Words.squeezed(field).equals(Words.squeezed(column.title()));
            if (isRule(header, column)) {
                rules.add(field + (isOwn ? "" : " from " + column));
            } else if (field != null && !isOwn) {
                read.computeIfAbsent(field, none -> new ArrayList<>()).add(column);
            }
        }
        List<Column> own = header.others().stream()
                .filter(column -> !column.cells().isEmpty())
                .toList();
        if (!read.isEmpty() && !table.isLiteral()) {
            List<String> parts = new ArrayList<>();
            read.forEach((field, columns) -> parts.add(field + " from " + Words.list(columns)));
            findings.note(
                    "columns-read",
                    (table.headerLine().width() == 0 ? "there is no header; read " : "read ")
                            + Prose.list(parts, ", ", 20));
            if (!own.isEmpty()) {
                findings.note("columns-copied", "only copied to the driver sheets: " + Words.list(own));
            }
        }
        if (!rules.isEmpty()) {
            findings.note(
                    "rules-read",
                    "the plan keeps to " + String.join(", ", rules) + "; to only copy one to the driver sheets, give ",
                    header.setting(ColumnChoice.KEEP, "HEADER"));
        }
        for (Column column : header.others()) {
            String slip = header.slipFor(column);
            if (slip != null) {
                findings.warnAt(
                        "column " + column.title(),
                        "column-unread",
                        header.isUnsuited(column)
                                ? "its cells do not suit " + slip
                                        + ", so it is only copied to the driver sheets; to read it all the same, give "
                                : "only copied to the driver sheets; if it means " + slip + ", rename it or give ",
                        header.setting(slip, column));
            }
        }
    }
}
