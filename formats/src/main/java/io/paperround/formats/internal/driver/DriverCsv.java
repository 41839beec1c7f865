package io.paperround.formats.internal.driver;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.MessageNumbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The driver sheets as one table. What only some plans have comes last, so that no other column moves for it. */
final class DriverCsv {
    private final PlanDocument document;
    private final List<Column> columns;
    private final List<String> ofFleet;
    private final Map<String, String> ofPlan = new LinkedHashMap<>();

    DriverCsv(PlanDocument document) {
        this.document = document;
        Problem problem = document.problem();
        columns = Columns.of(document);
        columns.sort(Comparator.comparing(column -> column.type() == Column.Type.COPIES));
        ofFleet = Columns.ownOfFleet(problem);
        // Every plan from a file has a name, so the name alone adds no column.
        if (!problem.titles().isEmpty() || !problem.day().isEmpty() || !ofFleet.isEmpty()) {
            ofPlan.put("plan_name", problem.name());
            ofPlan.put("plan_day", problem.day());
        }
    }

    List<List<String>> table() {
        Units units = new Units(document);
        List<List<String>> table = new ArrayList<>(List.of(header()));
        for (Route route : document.plan().routes()) {
            List<DriverRow> entries = new ArrayList<>(DriverRow.of(document.events(route), units));
            entries.add(entries.remove(entries.size() - 1).withNote(units.day(route)));
            for (int at = 0; at < entries.size(); at++) {
                List<String> row = row(route.vehicle(), route.kind().details(), entries.get(at));
                if (entries.get(at).loads()) {
                    addCopies(row, entries.subList(at + 1, entries.size()));
                }
                table.add(row);
            }
        }
        for (Unserved left : document.plan().unserved()) {
            table.add(row(Sheets.UNSERVED, Map.of(), DriverRow.of(left)));
        }
        return table;
    }

    /** Where a trip begins, each title's cell is the trip's total. */
    private void addCopies(List<String> row, List<DriverRow> ahead) {
        List<DriverRow> trip = ahead.stream().takeWhile(entry -> !entry.loads()).toList();
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).type() == Column.Type.COPIES) {
                row.set(1 + column, columns.get(column).total(trip));
            }
        }
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(List.of("vehicle"));
        columns.forEach(column -> header.add(column.name()));
        Headers headers = new Headers(header);
        ofPlan.keySet().forEach(name -> header.add(headers.add(name, "plan")));
        ofFleet.forEach(name -> header.add(headers.add(name, Headers.VEHICLE)));
        return header;
    }

    private List<String> row(String vehicle, Map<String, String> details, DriverRow entry) {
        List<String> row = new ArrayList<>(List.of(vehicle));
        for (Column column : columns) {
            String cell = column.of(entry);
            row.add(
                    column.type() == Column.Type.TIME && !cell.isEmpty()
                            ? MessageNumbers.clock(Double.parseDouble(cell))
                            : cell);
        }
        row.addAll(ofPlan.values());
        ofFleet.forEach(name -> row.add(details.getOrDefault(name, "")));
        return row;
    }
}
