package io.paperround.formats.internal.sheet;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Numeral;
import io.paperround.formats.internal.cells.Tab;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.match.ListedPlan;
import io.paperround.formats.internal.match.ListedRoute;
import io.paperround.formats.internal.match.ListedStop;
import io.paperround.formats.internal.sheet.table.Findings;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Numbers;
import io.paperround.formats.internal.sheet.table.Places;
import io.paperround.formats.internal.sheet.table.SheetFile;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Tabs;
import io.paperround.formats.internal.sheet.table.Vocabularies;
import io.paperround.formats.internal.sheet.table.Vocabulary;
import io.paperround.formats.internal.sheet.values.Items;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.internal.Notices;
import io.paperround.internal.VehicleNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Reads who goes where: one table of vehicles and stop ids, or a workbook with a tab for each vehicle. */
public final class RoutesReader {
    private static final Set<String> ENDS = Set.of(Agenda.Kind.START.word(), Agenda.Kind.END.word());

    private final Vocabulary vocabulary = Vocabularies.routes();
    private final Problem problem;
    private final Notices notices;
    private final Places places;
    private final VehicleNames fleet;
    private final boolean mayReload;
    private final Map<String, ListedCalls> calls = new LinkedHashMap<>();
    private final List<ListedStop> unserved = new ArrayList<>();

    public RoutesReader(Problem problem, Notices notices) {
        this.problem = problem;
        this.notices = notices;
        places = new Places(problem.depots(), problem.stops());
        fleet = new VehicleNames(problem.fleet());
        mayReload = problem.fleet().stream().anyMatch(kind -> !kind.reloadsAt().isEmpty());
    }

    public ListedPlan list(Source source) {
        List<Tab> tabs = SheetFile.open(source, vocabulary::score, notices);
        List<Tab> whole = tabs.stream().filter(tab -> lists(tab, true)).toList();
        List<Tab> each = tabs.stream().filter(tab -> lists(tab, false)).toList();
        if (whole.isEmpty() && tabs.size() > 1 && !each.isEmpty()) {
            each.forEach(this::readVehicleTab);
        } else {
            readTable(Tabs.best(
                    source, whole.isEmpty() ? tabs : whole, vocabulary.tabNames(), vocabulary::score, notices));
        }
        Findings findings = new Findings(source.name(), notices);
        places.report(findings);
        return new ListedPlan(source.name(), true, routes(findings), unserved, OptionalDouble.empty());
    }

    private boolean lists(Tab tab, boolean withVehicles) {
        if (OverviewTabs.includes(tab, fleet)) {
            return false;
        }
        for (Line line : tab.head()) {
            Set<String> named = vocabulary.named(line);
            if (withVehicles
                    ? (named.contains("vehicle") || named.contains("driver"))
                            && (named.contains("id") || named.contains("stops"))
                    : named.contains("id")) {
                return true;
            }
        }
        return false;
    }

    /** The title above the header has the vehicle's full name, which a tab's name may be too short for. */
    private void readVehicleTab(Tab tab) {
        Table table = new Table(tab, vocabulary, notices);
        String title = table.above().isEmpty() ? "" : table.above().get(0).text(0);
        String vehicle = fleet.find(title) == null ? tab.name() : title;
        table.header().require("id", "add it, with the stops' ids in driving order");
        table.findings().finish();
        Numbers numbers = table.numbers(List.of(), List.of());
        DriverSheetColumns columns = new DriverSheetColumns(table.header());
        for (Line row : table.rows()) {
            call(
                    table,
                    numbers,
                    row,
                    vehicle,
                    columns.stop(row, row.text(table.header().column("id"))));
        }
        table.findings().finish();
    }

    private void readTable(Tab tab) {
        Table table = new Table(tab, vocabulary, notices);
        Header header = table.header();
        Line first = table.headerLine();
        int vehicles = header.has("vehicle") ? header.column("vehicle") : header.column("driver");
        if (!header.has("id") && !header.has("stops") && vehicles < 0 && places.knows(first.text(1))) {
            table.findings()
                    .note("no-header", "there is no header, so each row is read as a vehicle and then its stops");
            List<Line> rows = new ArrayList<>(table.above());
            rows.add(first);
            rows.addAll(table.rows());
            rows.removeIf(row -> row.filled() == 1 && row.number() < first.number() && !row.isBlank(0));
            readRows(table, rows, 0, row -> cellsFrom(row, 1));
        } else if (header.has("id") || !header.has("stops")) {
            header.require("id", "add it, with the stops' ids in driving order");
            readRows(
                    table,
                    table.rows(),
                    vehicles,
                    row -> table.isAligned(row) ? List.of(row.text(header.column("id"))) : List.of());
        } else {
            int stops = header.column("stops");
            readRows(
                    table,
                    table.rows(),
                    vehicles,
                    row -> stops == header.width() - 1 ? cellsFrom(row, stops) : idsIn(row.text(stops)));
        }
        table.findings().finish();
    }

    private void readRows(Table table, List<Line> rows, int vehicles, Function<Line, List<String>> ids) {
        if (vehicles < 0) {
            table.header().require("vehicle", "add it, to say who serves each stop");
        }
        table.findings().finish();
        Numbers numbers = table.numbers(List.of(), List.of());
        DriverSheetColumns columns = new DriverSheetColumns(table.header());
        String vehicle = "";
        for (Line row : rows) {
            vehicle = row.isBlank(vehicles) ? vehicle : row.text(vehicles);
            for (String id : ids.apply(row)) {
                ListedStop stop = table.header().has("id") ? columns.stop(row, id) : ListedStop.bare(id);
                if (row.isBlank(vehicles) && isStop(table, row, stop)) {
                    if (vehicle.isEmpty()) {
                        table.fault(row, vehicles, "the vehicle is empty; say who serves this stop");
                        continue;
                    }
                    table.findings().note(row, "vehicle-above", "no vehicle, so taken to have the one above");
                }
                call(table, numbers, row, vehicle, stop);
            }
        }
    }

    private void call(Table table, Numbers numbers, Line row, String vehicle, ListedStop listed) {
        int column = table.header().column("order");
        if (!isStop(table, row, listed)) {
            otherRow(table, row, calls.computeIfAbsent(vehicle, name -> new ListedCalls()), listed);
            return;
        }
        ListedStop stop = listed.withId(places.resolve(listed.id()));
        if (vehicle.equalsIgnoreCase(Sheets.UNSERVED) && fleet.find(vehicle) == null) {
            unserved.add(stop);
            return;
        }
        ListedCalls route = calls.computeIfAbsent(vehicle, name -> new ListedCalls());
        if (route.isBack()) {
            table.findings()
                    .warn(
                            row,
                            "second-trip",
                            "priced as if the vehicle had not gone back to the depot first; give a second trip a vehicle of its own, or "
                                    + (mayReload
                                            ? "write reload as the order of the depot's row"
                                            : "let the vehicles reload"));
        }
        Double order = table.read(row, column, (cell, kind) -> numbers.figure(cell, kind, column));
        if (!route.addStop(stop, order)) {
            table.findings()
                    .warn(
                            row,
                            "out-of-order",
                            "out of step with the column " + table.header().title(column)
                                    + ", which decides the order");
        }
    }

    /** Where no vehicle may reload, only the word makes a depot's row a reload. */
    private void otherRow(Table table, Line row, ListedCalls route, ListedStop listed) {
        int column = table.header().column("order");
        boolean named = is(Agenda.Kind.RELOAD, table, row);
        if (is(Agenda.Kind.WAIT, table, row)) {
            return;
        }
        if (is(Agenda.Kind.BREAK, table, row)) {
            route.addBreak(listed.arrival());
        } else if (isEnd(table, row)) {
            route.addEnd(listed.arrival(), !listed.id().isEmpty());
        } else if (listed.id().isEmpty()) {
            if (named) {
                table.fault(row, table.header().column("id"), "the reload names no depot; give the depot's id");
            } else if (row.isBlank(column) && table.header().has("id")) {
                table.findings().warn(row, "row-skipped", "skipped, as it has no stop id");
            }
        } else if (named || mayReload) {
            Numeral order = Numeral.of(row.text(column));
            route.addReload(
                    ListedStop.reload(places.resolve(listed.id()), listed.name(), null, listed.arrival(), Double.NaN),
                    order == null ? null : Numeral.parse(order.plain()),
                    named);
        } else {
            route.addEnd(Double.NaN, true);
        }
    }

    /**
     * An unknown id is for the checker to report. Where ids are row
     * numbers, a depot and a stop may have exchanged theirs, which a driver sheet's other cells show.
     */
    private boolean isStop(Table table, Line row, ListedStop stop) {
        if (stop.id().isEmpty()
                || isEnd(table, row)
                || is(Agenda.Kind.RELOAD, table, row)
                || is(Agenda.Kind.BREAK, table, row)
                || is(Agenda.Kind.WAIT, table, row)) {
            return false;
        }
        Depot depot = problem.depot(places.resolve(stop.id())).orElse(null);
        if (depot == null || !stop.id().chars().allMatch(Character::isDigit)) {
            return depot == null;
        }
        List<BigDecimal> amounts = stop.amounts();
        boolean otherName = !stop.name().isEmpty() && !stop.name().equals(depot.name());
        return (amounts != null && !amounts.isEmpty())
                || (otherName && (amounts != null || !Double.isNaN(stop.arrival())));
    }

    /** A driver sheet's first and last row for a vehicle. */
    private static boolean isEnd(Table table, Line row) {
        return ENDS.contains(row.text(table.header().column("order")));
    }

    private static boolean is(Agenda.Kind kind, Table table, Line row) {
        return row.text(table.header().column("order")).equalsIgnoreCase(kind.word());
    }

    private List<String> cellsFrom(Line row, int first) {
        List<String> ids = new ArrayList<>();
        for (int column = first; column < row.width(); column++) {
            ids.addAll(idsIn(row.text(column)));
        }
        return ids;
    }

    private List<String> idsIn(String cell) {
        if (places.knows(cell)) {
            return List.of(cell);
        }
        List<String> ids = new ArrayList<>();
        for (String item : Items.of(cell.replace("->", ",").replace('>', ',').replace('\u2192', ','))) {
            ids.addAll(places.knows(item) ? List.of(item) : Items.of(item.replace(' ', ',')));
        }
        return ids;
    }

    /** Where all vehicles are alike it cannot matter which is which, so a dispatcher's own names will do. */
    private List<ListedRoute> routes(Findings findings) {
        calls.values().removeIf(route -> !route.hasStops());
        boolean rename =
                problem.fleet().size() == 1 && calls.keySet().stream().allMatch(name -> fleet.find(name) == null);
        List<ListedRoute> routes = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        calls.forEach((typed, route) -> {
            String name = rename ? problem.fleet().get(0).nameOf(routes.size() + 1) : spelled(typed);
            if (!name.equals(typed)) {
                renamed.add(Words.quoted(typed) + " is " + name);
            }
            routes.add(route.of(name));
            if (route.hasIdleReload()) {
                findings.note("reload-dropped", "a reload of " + name + " that is not between two stops is left out");
            }
        });
        if (!renamed.isEmpty()) {
            findings.note("vehicles-renamed", String.join(", ", renamed));
        }
        return routes;
    }

    /** {@code Van 2} is {@code van-2}. */
    private String spelled(String typed) {
        if (fleet.find(typed) != null) {
            return typed;
        }
        String key = Words.squeezed(typed);
        for (Vehicle kind : problem.fleet()) {
            String stem = Words.squeezed(kind.id());
            String number = key.startsWith(stem) && !stem.isEmpty() ? key.substring(stem.length()) : "-";
            if (number.isEmpty() || (kind.count() > 1 && number.matches("[1-9]\\d{0,8}"))) {
                return number.isEmpty() ? kind.id() : kind.nameOf(Integer.parseInt(number));
            }
        }
        return typed;
    }
}
