package io.paperround.formats.internal.sheet.stops;

import io.paperround.Depot;
import io.paperround.Location;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.table.Amounts;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Findings;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.JoinedTab;
import io.paperround.formats.internal.sheet.table.Locations;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.Measured;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.summary.Prose;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the depots and stops of a sheet, once its columns are known. */
public final class StopsReader {
    private static final int SHORTEST_SENTENCE = 4;

    private final Table table;
    private final Header header;
    private final Findings findings;
    private final StopColumns columns;
    private final boolean needsCoordinates;
    private final int id;
    private final int name;
    private final List<Depot> depots = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private final Map<String, Line> rowsById = new HashMap<>();
    private final Map<String, Integer> calls = new HashMap<>();
    private final LocationOutliers outliers = new LocationOutliers();
    private final OrderLines lines;
    private final ShipmentRows shipments;
    private final @Nullable ShipmentRows onTab;
    private boolean byRow;

    public StopsReader(Table table, StopColumns columns, @Nullable ShipmentRows onTab, boolean needsCoordinates) {
        this.onTab = onTab;
        shipments = new ShipmentRows(table);
        this.table = table;
        this.columns = columns;
        this.needsCoordinates = needsCoordinates;
        header = table.header();
        findings = table.findings();
        id = header.column("id");
        name = header.column("name");
        lines = new OrderLines(table, columns.places);
    }

    public List<Depot> depots() {
        return depots;
    }

    public List<Stop> stops() {
        return stops;
    }

    /** Those of the stops' rows, then those of the tab. See {@link ShipmentRows#read}. */
    public List<Shipment> shipments(Set<String> loads, Origins origins) {
        return Stream.of(shipments, onTab)
                .filter(Objects::nonNull)
                .flatMap(rows -> rows.read(stops, loads, origins).stream())
                .toList();
    }

    public int rowOf(Stop stop) {
        return Objects.requireNonNull(rowsById.get(stop.id())).number();
    }

    /** See {@link DepotRows#find} for the two kinds of depot. What is wrong goes to the table's findings. */
    public void read(List<String> typed, List<Depot> elsewhere) {
        if (!needsCoordinates && (name < 0 || table.isLiteral())) {
            header.require("id", "add it, or name the column of ids with ", header.setting("id", "HEADER"));
        }
        if (!findings.hasOnlyQuestions() || (needsCoordinates && !columns.places.areFound())) {
            return;
        }
        Set<Integer> amounts = columns.needs.stream().map(Column::index).collect(Collectors.toSet());
        List<Line> rows = new ArrayList<>(table.rows().size());
        for (Line typedRow : table.rows()) {
            Line row = table.isLiteral() ? typedRow : typedRow.withMergedNumbers(column -> !amounts.contains(column));
            if (!isTotal(row, rows) && !isRemark(row) && table.isAligned(row)) {
                rows.add(row);
            }
        }
        DepotRows depotRows = new DepotRows(table, rows, columns.places, columns.kinds, columns.needs);
        if (findings.hasOnlyQuestions()) {
            depotRows.find(typed, elsewhere);
        } else {
            // The depot may be among the rows at fault, so this is no time to ask for it.
            depotRows.find(typed, List.of(new Depot("depot", "", null)));
        }
        List<Line> planned =
                rows.stream().filter(row -> !depotRows.isNoStop(row)).toList();
        List<Line> today = planned.stream().filter(columns.day::includes).toList();
        if (today.size() < planned.size()) {
            findings.note(
                    "other-days",
                    Prose.count(planned.size() - today.size(), "row") + " for other days than " + columns.day.label()
                            + " left out");
        }
        Collection<List<Line>> groups = lines.group(today);
        StopCells cells = new StopCells(table, columns, today, lines.losesIds(groups));
        byRow = id < 0 && idsAreRowNumbers(depotRows.rows(), groups);
        depotRows.rows().forEach(row -> readDepot(row, cells));
        readStops(groups, cells);
        depotRows.others().forEach(this::addDepot);
        lines.report(groups);
        cells.report();
        outliers.report(findings);
    }

    /** By its word, unless it has a place as a shop named Total does; or as a last row that adds up those above. */
    private boolean isTotal(Line row, List<Line> above) {
        Locations places = columns.places;
        boolean byPlace = !table.isLiteral() && places.areFound();
        String label = row.text(row.isBlank(id) ? name : id);
        boolean sums = byPlace
                && places.isBlank(row)
                && row.number() == table.rows().get(table.rows().size() - 1).number()
                && (label.isEmpty() || Lexicon.read(label).has(Term.TOTAL))
                && columns.needs.stream().anyMatch(column -> isSum(row, above, column));
        boolean total = sums || (table.saysTotal(row, id < 0 ? name : id) && !(byPlace && places.isAmongTheRest(row)));
        if (total) {
            table.skipTotal(row);
        }
        return total;
    }

    private static boolean isSum(Line row, List<Line> above, Column column) {
        ToDoubleFunction<Line> figure = line -> {
            Measured cell = Measured.of(line.text(column.index()));
            return cell == null ? 0 : cell.value();
        };
        DoubleSummaryStatistics parts = above.stream().mapToDouble(figure).summaryStatistics();
        return parts.getSum() > parts.getMax() && Math.abs(parts.getSum() - figure.applyAsDouble(row)) < 1e-6;
    }

    /** A comment, or a sentence under the table. A lone name is a stop that lacks its place. */
    private boolean isRemark(Line row) {
        String text = row.filled() == 1 && needsCoordinates && !table.isLiteral() ? row.text(row.firstFilled()) : "";
        boolean remark = !text.isEmpty()
                && columns.places.isBlank(row)
                && (text.matches("(?s)(#|\\*|//)\\D.*")
                        || (row.firstFilled() == 0 && name != 0 && text.split(" ", -1).length >= SHORTEST_SENTENCE));
        if (remark) {
            findings.warn(row, "row-skipped", "skipped, as a remark");
        }
        return remark;
    }

    private void readDepot(Line row, StopCells cells) {
        int faults = findings.faultCount();
        String own = row.isBlank(id < 0 ? name : id) && !table.isLiteral() && !rowsById.containsKey("depot")
                ? "depot"
                : idOf(row);
        claim(own, row);
        Location at = columns.places.of(row, needsCoordinates);
        outliers.add(row.number(), true, own, row.text(name), at);
        cells.checkDepot(row);
        if (findings.faultCount() == faults) {
            depots.add(new Depot(own, row.text(name), at));
        }
    }

    private void addDepot(Depot depot) {
        String own = depot.id();
        while (rowsById.containsKey(own)) {
            own = "depot " + own;
        }
        outliers.add(0, true, own, depot.name(), depot.location());
        depots.add(new Depot(own, depot.name(), depot.location()));
    }

    private void readStops(Collection<List<Line>> groups, StopCells cells) {
        boolean dropsIdle = columns.hasAmounts() && (columns.days.isChosen() || table.tab() instanceof JoinedTab);

        for (List<Line> group : groups) {
            int faults = findings.faultCount();
            Line first = group.get(0);
            String own = idOf(first);
            Line earlier = rowsById.get(own);
            own = earlier != null && lines.areTwoCalls(earlier, first) ? anotherCall(own) : own;
            claim(own, first);
            Location at = columns.places.of(first, needsCoordinates);
            List<Stop> parts = new ArrayList<>(group.size());
            for (Line row : group) {
                Stop.Builder part = Stop.builder(own.isBlank() ? "?" : own)
                        .name(row.text(name))
                        .location(at);
                cells.fill(row, part);
                parts.add(part.build());
                shipments.add(row, own);
            }
            Stop stop = parts.size() == 1 ? parts.get(0) : lines.merge(parts, first);
            if (findings.faultCount() == faults) {
                stops.add(stop);
            }
        }
        Predicate<Stop> isIdle = stop -> dropsIdle
                && !Amounts.isAny(stop.deliver())
                && !Amounts.isAny(stop.collect())
                && !shipments.names(stop)
                && (onTab == null || !onTab.names(stop));
        List<String> idle = stops.stream()
                .filter(isIdle)
                .map(stop -> stop.name().isEmpty() ? stop.id() : stop.name())
                .toList();
        stops.removeIf(isIdle);
        stops.forEach(stop -> outliers.add(rowOf(stop), false, stop.id(), stop.name(), stop.location()));
        if (!idle.isEmpty()) {
            findings.note(
                    "stops-idle",
                    "left out, with nothing to deliver or collect"
                            + (columns.day.label().isEmpty() ? "" : " on " + columns.day.label()) + ": "
                            + Words.list(idle));
        }
    }

    private String idOf(Line row) {
        return id >= 0
                ? row.text(id)
                : byRow && !DepotRows.isListed(row.text(name)) ? Integer.toString(row.number()) : row.text(name);
    }

    private String anotherCall(String own) {
        return own + " (" + calls.merge(own, 2, (last, two) -> last + 1) + ")";
    }

    private void claim(String own, Line row) {
        int column = id < 0 ? name : id;
        Line first = own.isEmpty() ? null : rowsById.putIfAbsent(own, row);
        if (own.isEmpty()) {
            table.fault(row, column, "the id is empty; give each stop one, or delete the row");
        } else if (Table.isFailedFormula(own)) {
            table.fault(row, column, Table.FAILED_FORMULA);
        } else if (first != null) {
            table.fault(row, column, "this id is repeated from row " + first.number() + "; give each stop its own");
        }
    }

    /** Without ids, names serve if they can: unlike row numbers, they still hold in tomorrow's sheet. */
    private boolean idsAreRowNumbers(Collection<Line> depotRows, Collection<List<Line>> groups) {
        Set<String> names = new HashSet<>(Set.of(""));
        boolean distinct = Stream.concat(
                        depotRows.stream().filter(row -> table.isLiteral() || !row.isBlank(name)),
                        groups.stream().map(group -> group.get(0)))
                .allMatch(row -> names.add(row.text(name)));
        findings.note(
                "no-ids", "there is no column id, so each stop's id is its " + (distinct ? "name" : "row number"));
        return !distinct;
    }
}
