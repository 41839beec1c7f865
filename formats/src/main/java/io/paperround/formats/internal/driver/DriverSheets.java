package io.paperround.formats.internal.driver;

import io.paperround.Route;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.Figures;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a plan as the sheets that drivers carry. Both kinds read back as routes. */
public final class DriverSheets {
    private DriverSheets() {}

    /** One table: each vehicle's start, stops and end, the last with its day's totals; then the unserved stops. */
    public static void csv(PlanDocument document, OutputStream out) throws IOException {
        Units units = new Units(document);
        List<Column> columns = Columns.of(document);
        List<String> header = new ArrayList<>(List.of("vehicle"));
        columns.forEach(column -> header.add(column.name()));
        List<List<String>> table = new ArrayList<>(List.of(header));
        for (Route route : document.plan().routes()) {
            List<Call> calls = Call.of(route, document);
            calls.add(calls.remove(calls.size() - 1).withNote(units.day(route)));
            calls.forEach(call -> table.add(row(route.vehicle(), call, columns)));
        }
        for (Unserved left : document.plan().unserved()) {
            table.add(row(Sheets.UNSERVED, Call.of(left), columns));
        }
        CsvRows.writeAll(table, out);
    }

    /** A summary, a printable tab for each vehicle, and a tab of unserved stops if there are any. */
    public static void xlsx(PlanDocument document, OutputStream out) throws IOException {
        DriverWorkbook.write(document, out);
    }

    private static List<String> row(String vehicle, Call call, List<Column> columns) {
        List<String> row = new ArrayList<>(List.of(vehicle));
        for (Column column : columns) {
            String cell = column.of(call);
            row.add(
                    column.type() == Column.Type.TIME && !cell.isEmpty()
                            ? Figures.clock(Double.parseDouble(cell))
                            : cell);
        }
        return row;
    }
}
