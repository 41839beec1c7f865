package io.paperround.formats.internal.sheet.fleet;

import io.paperround.Depot;
import io.paperround.Location;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.VehicleFields;
import io.paperround.formats.internal.sheet.table.CellValues;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Findings;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Locations;
import io.paperround.formats.internal.sheet.table.Numbers;
import io.paperround.formats.internal.sheet.table.Places;
import io.paperround.formats.internal.sheet.table.ReadingNote;
import io.paperround.formats.internal.sheet.table.Spellings;
import io.paperround.formats.internal.sheet.table.StopNames;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Vocabulary;
import io.paperround.formats.internal.sheet.values.BadValue;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Items;
import io.paperround.formats.internal.sheet.values.Measured;
import io.paperround.formats.internal.sheet.values.Periods;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a sheet with a row for each kind of vehicle. */
public final class FleetReader {
    private static final Set<String> NO_DEPOT = Words.set("none open ninguno");
    private static final List<String> RATES = List.of("cost_per_hour", "cost_per_km", "cost_per_working_hour");

    /** These cells name depots or stops, or say that there is none. */
    private static final Set<String> READ_HERE = Words.set("start end reloadsAt startsWith profile");

    private final FleetColumns columns;
    private final Table table;
    private final Header header;
    private final Findings findings;
    private final List<Depot> depots;
    private final List<Depot> elsewhere;
    private final Places depotIds;
    private final FleetCapacities capacities;
    private final Numbers numbers;
    private final CellValues<Vehicle.Builder> values;
    private final Shifts shifts;
    private final List<Column> own;
    private final BreakCells breaks;
    private final Reloads reloads;
    private final StopNames firstStops;
    private final Map<String, Integer> rowsById = new HashMap<>();

    /**
     * Of the depots elsewhere, as on a tab of their own, only those that a vehicle names are added.
     *
     * @param profiles the names of the problem's other travel
     */
    public FleetReader(
            FleetColumns columns,
            List<Depot> depots,
            List<Depot> elsewhere,
            List<Stop> stops,
            List<Shipment> shipments,
            Set<String> profiles) {
        this.elsewhere = elsewhere;
        this.columns = columns;
        this.depots = new ArrayList<>(depots);
        table = columns.table();
        header = table.header();
        findings = table.findings();
        depotIds = new Places(depots, List.of());
        capacities = new FleetCapacities(columns, stops, shipments);
        firstStops = new StopNames(header.has("starts_with") ? stops : List.of());
        takeFiguresForHours();
        Stream.of("start", "end").forEach(this::doubtDepots);
        doubtProfiles(profiles);
        List<Integer> figures = new ArrayList<>();
        capacities.columns().forEach(column -> figures.add(column.index()));
        Stream.of("max_km", "fixed_cost", "cost_per_hour", "cost_per_km")
                .forEach(field -> figures.add(header.column(field)));
        header.all().stream()
                .filter(column -> ReadingNote.isRule(header, column))
                .forEach(column -> figures.add(column.index()));
        numbers = table.numbers(figures, List.of());
        Map<String, String> skills = new HashMap<>();
        stops.forEach(stop -> stop.skills().forEach(skill -> skills.putIfAbsent(Spellings.keyOf(skill), skill)));

        values = new CellValues<>(
                table,
                VehicleFields.ALL.stream()
                        .filter(field -> !READ_HERE.contains(field.key()))
                        .toList(),
                numbers,
                (field, skill) -> skills.getOrDefault(Spellings.keyOf(skill), skill));
        shifts = new Shifts(columns);
        breaks = new BreakCells(table);
        reloads = new Reloads(table, text -> depot(text) != null, this::known);
        own = header.others();
    }

    /** Those of the stops' sheet, and any more that the vehicles give by coordinates. */
    public List<Depot> depots() {
        return depots;
    }

    public List<Vehicle> read(Origins origins) {
        ReadingNote.give(table);
        for (Column column : header.open(one -> !one.has(Term.CONTACT, Term.ID, Term.PLATE, Term.NUMBER)
                && (one.isNumeric() || one.mostly(Times::looksLikeClock) || one.mostly(Periods::looksLikePeriod)))) {
            findings.warnAt(
                    "column " + column.title(),
                    "column-unread",
                    "its figures are only copied to the driver sheets; the plan does not keep to them");
        }
        if (table.isLiteral()) {
            header.require("id", "add one that names each vehicle");
        }
        findings.finish();
        boolean priced = RATES.stream().anyMatch(this::gives);
        List<Vehicle> fleet = new ArrayList<>();
        for (Line row : table.rows()) {
            if (!table.isTotal(row, header.column("id")) && table.isAligned(row) && !isLeftOut(row)) {
                Vehicle vehicle = vehicle(row, priced);
                fleet.add(vehicle);
                origins.add(vehicle, table.tab().label(), row.number());
            }
        }
        if (fleet.isEmpty() && findings.faultCount() == 0) {
            findings.fault(0, null, null, "there are no vehicles; add a row for each kind, with a count of 1 or more");
        }
        List<String> costs = Stream.of("fixed_cost", "cost_per_overtime_hour")
                .filter(this::gives)
                .toList();
        if (!priced && !costs.isEmpty()) {
            findings.warn(
                    "only-fixed-cost",
                    "only " + String.join(" and ", costs) + (costs.size() == 1 ? " is" : " are")
                            + " given, so driving still costs 1 a second; add cost_per_hour or cost_per_km to count in money");
        }
        capacities.report();
        depotIds.report(findings);
        firstStops.report(findings);
        findings.finish();
        return fleet;
    }

    /** "From" and "To" over figures that are no depot's ids are the shift. */
    private void takeFiguresForHours() {
        Predicate<String> figures = field -> header.has(field)
                && !header.has("shift_" + field)
                && !header.isChosen(header.column(field))
                && header.get(header.column(field)).all(cell -> Measured.of(cell) != null && depot(cell) == null)
                && !header.get(header.column(field)).has(Term.DEPOT);
        if (!table.isLiteral() && !header.has("shift") && figures.test("start") && figures.test("end")) {
            Stream.of("start", "end")
                    .forEach(field -> header.assign(header.get(header.column(field)), "shift_" + field));
        }
    }

    /** A column that may mean the depot, but names none that is known, is the user's own. */
    private void doubtDepots(String field) {
        Column column = header.has(field) ? header.get(header.column(field)) : null;
        if (column != null
                && !table.isLiteral()
                && !header.isSure(column.index(), Vocabulary.Rank.USUAL)
                && !column.any(cell -> depot(cell) != null || isNoDepot(cell))) {
            header.setAside(column);
            findings.warnAt(
                    "column " + column.title(),
                    "column-unread",
                    "names no depot of the stops' sheet, so it is only copied to the driver sheets");
        }
    }

    /** Where the problem has no profiles, as a sheet of stops has none, the column can only be the user's own. */
    private void doubtProfiles(Set<String> profiles) {
        int column = header.column("profile");
        if (column >= 0 && profiles.isEmpty() && !header.isChosen(column)) {
            header.setAside(header.get(column));
            findings.warnAt(
                    "column " + header.title(column),
                    "column-unread",
                    "only copied to the driver sheets, as only a problem in JSON has travel profiles; for a slower vehicle give a speed_factor");
        }
    }

    private boolean isLeftOut(Line row) {
        String count = row.text(header.column("count"));
        Column column = header.has("count") && !table.isLiteral() ? header.get(header.column("count")) : null;
        if (column != null
                && !column.isNumeric()
                && !header.isSure(column.index(), Vocabulary.Rank.POSSIBLE)
                && !count.isEmpty()
                && Flags.of(count) == null
                && Measured.of(count) == null
                && !Flags.isNothing(count)) {
            table.fault(
                    row,
                    column.index(),
                    "is this vehicle to be used? Write yes or no or, to use every vehicle, give ",
                    header.setting("keep", column));
            return true;
        }
        boolean unticked = column != null
                && (count.isEmpty() || count.equals("-"))
                && column.all(cell -> Measured.of(cell) == null && Boolean.TRUE.equals(Flags.of(cell)));
        boolean none = unticked
                || (!count.equals("-") && (Boolean.FALSE.equals(Flags.of(count)) || count.matches("0+([.,]0+)?")));
        if (none) {
            findings.note(
                    row,
                    "vehicle-left-out",
                    "left out, as its " + header.title(header.column("count")) + " is "
                            + (count.isEmpty() ? "empty" : count));
        }
        return none;
    }

    private Vehicle vehicle(Line row, boolean priced) {
        // One row that names no vehicle says what any van is like.
        boolean anyNumber =
                !header.has("id") && !header.has("count") && table.rows().size() == 1;
        Vehicle.Builder vehicle = Vehicle.builder(id(row))
                .count(anyNumber ? Vehicle.UNLIMITED : 1)
                .capacity(capacities.of(row, numbers));
        // Once any vehicle has a rate, costs are money, and a rate that is not given is no cost at all.
        if (priced) {
            vehicle.costPerHour(0);
            if (RATES.stream()
                    .map(rate -> row.text(header.column(rate)))
                    .allMatch(cell -> cell.isEmpty() || Flags.isNothing(cell))) {
                findings.warn(
                        row,
                        "no-rate",
                        "no cost_per_hour or cost_per_km, though others have one, so it drives for nothing");
            }
        }
        values.fill(row, vehicle);
        table.read(
                row,
                header.column("start"),
                (text, kind) -> isNoDepot(text) ? vehicle.startAtFirstStop() : vehicle.start(known(text)));
        table.read(
                row,
                header.column("end"),
                (text, kind) -> isNoDepot(text) ? vehicle.endAtLastStop() : vehicle.end(known(text)));
        Optional.ofNullable(columns.place(row, false)).ifPresent(at -> vehicle.start(depotAt(at)));
        Optional.ofNullable(columns.place(row, true)).ifPresent(at -> vehicle.end(depotAt(at)));
        Optional.ofNullable(columns.shift())
                .filter(shift -> header.has("breaks") || header.has("break_from") || header.has("starts_with"))
                .ifPresent(vehicle::shift);
        shifts.fill(row, vehicle);
        breaks.fill(row, vehicle);
        reloads.fill(row, vehicle, depots, numbers);
        table.read(row, header.column("starts_with"), (text, kind) -> vehicle.startsWith(stopsIn(text)));
        table.read(row, header.column("profile"), (text, kind) -> vehicle.profile(Flags.isNothing(text) ? null : text));
        table.copy(row, own, vehicle::detail);
        return vehicle.build();
    }

    private List<String> stopsIn(String text) {
        if (firstStops.knows(text)) {
            return List.of(firstStops.idOf(text));
        }
        return Flags.isNothing(text)
                ? List.of()
                : Items.listed(text.replaceAll("-?>|\u2192", ",")).stream()
                        .map(firstStops::idOf)
                        .toList();
    }

    private String id(Line row) {
        int column = header.column("id");
        if (column < 0) {
            return table.rows().size() == 1
                    ? VehicleFields.USUAL.id()
                    : "van " + Line.letters(rowsById.merge("", 0, (last, none) -> last + 1));
        }
        String id = row.text(column);
        Integer first = rowsById.putIfAbsent(id, row.number());
        if (id.isBlank()) {
            table.fault(row, column, "the id is empty; name the vehicle, or delete the row");
        } else if (first != null) {
            table.fault(row, column, "this id is repeated from row " + first + "; give each its own, or use a count");
        } else if (row.filled() == 1 && !capacities.columns().isEmpty()) {
            // A remark under the table would otherwise become a vehicle that holds everything.
            table.fault(row, column, "the row has only an id; give the vehicle a capacity or a count, or delete it");
        }
        return id.isBlank() ? "?" : id;
    }

    private boolean isNoDepot(String text) {
        return !depotIds.knows(text) && NO_DEPOT.contains(Words.key(text));
    }

    /** By its id or its name. */
    private @Nullable Depot depot(String text) {
        String id = depotIds.knows(text) ? depotIds.resolve(text) : null;
        return Stream.concat(depots.stream(), elsewhere.stream())
                .filter(depot -> id != null
                        ? depot.id().equals(id)
                        : Stream.of(depot.id(), depot.name())
                                .anyMatch(name ->
                                        !name.isEmpty() && Words.key(name).equals(Words.key(text))))
                .findFirst()
                .orElse(null);
    }

    private String known(String text) {
        Depot depot = depot(text);
        if (depot == null) {
            throw new BadValue(
                    text.contains(":") && Clocks.tryTime(text).isPresent()
                            ? "this column is for a depot; for times, name the columns shift_start and shift_end"
                            : "no depot has this id; write "
                                    + Words.list(depotIds.ids().stream()
                                            .map(Words::quoted)
                                            .toList()) + " or \"none\"");
        }
        return depots.contains(depot) ? depot.id() : add(depot);
    }

    private String depotAt(Location at) {
        return add(new Depot("depot " + (depots.size() + 1), "", at));
    }

    /** Unless there is one at that place already. */
    private String add(Depot depot) {
        Location at = depot.location();
        return depots.stream()
                .filter(other -> at != null && Locations.areOne(other.location(), at))
                .map(Depot::id)
                .findFirst()
                .orElseGet(() -> {
                    depots.add(depot);
                    return depot.id();
                });
    }

    private boolean gives(String field) {
        return header.has(field) && !header.get(header.column(field)).cells().isEmpty();
    }
}
