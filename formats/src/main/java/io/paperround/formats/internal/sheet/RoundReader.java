package io.paperround.formats.internal.sheet;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.Pins;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Tab;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.VehicleFields;
import io.paperround.formats.internal.sheet.fleet.FleetColumns;
import io.paperround.formats.internal.sheet.fleet.FleetReader;
import io.paperround.formats.internal.sheet.options.ClockUnit;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.options.TitleChoice;
import io.paperround.formats.internal.sheet.stops.LabelColumns;
import io.paperround.formats.internal.sheet.stops.PlaceColumns;
import io.paperround.formats.internal.sheet.stops.StopColumns;
import io.paperround.formats.internal.sheet.stops.StopsReader;
import io.paperround.formats.internal.sheet.stops.TimeColumns;
import io.paperround.formats.internal.sheet.stops.TitlesReader;
import io.paperround.formats.internal.sheet.table.Capacities;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Locations;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Vocabularies;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.internal.Message.Setting;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads all that a sheet or a workbook says about a round: stops, depots, vans and titles. */
final class RoundReader {
    private final SheetOptions options;
    private final boolean needsCoordinates;
    private final Notices notices;
    private final Origins origins = new Origins();
    private List<Depot> depots = List.of();
    private List<Stop> stops = List.of();
    private List<StopsSheet.Column> shown = List.of();

    RoundReader(SheetOptions options, boolean needsCoordinates, Notices notices) {
        this.options = options;
        this.needsCoordinates = needsCoordinates;
        this.notices = notices;
    }

    StopsSheet read(Source source) {
        try {
            return round(new RoundTabs(source, options, notices));
        } catch (InputException e) {
            return new StopsSheet(
                    depots, stops, List.of(), List.of(), origins, Travel.ESTIMATE, "", List.of(), shown, e.faults());
        }
    }

    private StopsSheet round(RoundTabs tabs) {
        Table table = tabs.stops();
        shown = show(table);
        FleetColumns vans = options.fleet() != null
                ? FleetColumns.of(options.fleet(), options, needsCoordinates, notices)
                : tabs.fleet()
                        .map(tab -> new FleetColumns(tab, options, needsCoordinates, notices))
                        .orElse(null);
        List<TitleChoice> titles = new ArrayList<>();
        tabs.titles().ifPresent(tab -> titles.addAll(TitlesReader.read(tab, table.header(), notices)));
        titles.addAll(options.titles());
        List<Depot> elsewhere =
                options.depots().isEmpty() ? tabs.depots().map(this::depots).orElse(List.of()) : List.of();
        tabs.report();
        Capacities capacities = vans == null || !options.capacity().amounts().isEmpty()
                ? Capacities.of(options.capacity())
                : vans.capacities();
        StopColumns columns = new StopColumns(
                table, options, titles, capacities, name -> vans != null && vans.names(name), needsCoordinates);
        shown = show(table);
        if (elsewhere.isEmpty()) {
            elsewhere = Optional.ofNullable(vans)
                    .or(() ->
                            tabs.anyFleet().map(tab -> new FleetColumns(tab, options, needsCoordinates, Notices.NONE)))
                    .flatMap(FleetColumns::firstPlace)
                    .stream()
                    .map(at -> new Depot("depot", "", at))
                    .toList();
        }
        StopsReader reader = new StopsReader(table, columns, tabs.shipments(), needsCoordinates);
        columns.report(table, tabs.shipments() != null);
        reader.read(options.depots(), elsewhere);
        depots = reader.depots();
        stops = reader.stops();
        table.findings().finish();
        List<Shipment> shipments = reader.shipments(loads(capacities), origins);
        List<Vehicle> fleet = List.of(usualVan(table, columns));
        if (vans != null) {
            FleetReader fleetReader = new FleetReader(vans, depots, elsewhere, stops, shipments, Set.of());
            fleet = fleetReader.read(origins);
            depots = fleetReader.depots();
        } else if (depots.size() > 1 && !options.literal()) {
            table.findings()
                    .warn(
                            "depots-idle",
                            "every van starts from the first depot, "
                                    + depots.get(0).id() + "; to use the others, list the vans with ",
                            Setting.of("fleet"));
        }
        pin(table, fleet);
        stops.forEach(stop -> origins.add(stop, table.tab().label(), reader.rowOf(stop)));
        doubtMoney(table, fleet);
        Travel travel = columns.places.isPlane() && !columns.places.isGrid()
                ? new Travel.Plane(Travel.Rounding.NONE)
                : Travel.ESTIMATE;
        return new StopsSheet(
                depots,
                stops,
                shipments,
                fleet,
                origins,
                travel,
                columns.day.label(),
                columns.titles.list(),
                shown,
                List.of());
    }

    /** Those that the stops have or, if they have none, those that the capacities name. */
    private Set<String> loads(Capacities capacities) {
        Set<String> loads = new LinkedHashSet<>();
        for (Stop stop : stops) {
            loads.addAll(stop.deliver().amounts().keySet());
            loads.addAll(stop.collect().amounts().keySet());
        }
        return loads.isEmpty() ? capacities.dimensions() : loads;
    }

    /** Spells the vehicles that the stops name as the fleet does. */
    private void pin(Table table, List<Vehicle> fleet) {
        Map<String, String> names = new LinkedHashMap<>();
        stops = stops.stream()
                .map(stop -> stop.vehicles().isEmpty()
                        ? stop
                        : stop.toBuilder()
                                .vehicles(stop.vehicles().stream()
                                        .map(name -> names.computeIfAbsent(name, typed -> Pins.spelled(typed, fleet)))
                                        .toList())
                                .build())
                .toList();
        names.entrySet().removeIf(name -> name.getKey().equals(name.getValue()));
        if (!names.isEmpty()) {
            table.findings()
                    .note(
                            "ids-respelled",
                            "read the vehicle "
                                    + Words.list(names.entrySet().stream()
                                            .map(name -> name.getKey() + " as " + name.getValue())
                                            .toList()));
        }
    }

    /** A prize of 20 pounds would be worth 20 seconds of driving. */
    private void doubtMoney(Table table, List<Vehicle> fleet) {
        List<String> money = Stream.of("prize", "cost_per_late_hour")
                .filter(table.header()::has)
                .toList();
        if (!money.isEmpty()
                && fleet.stream().allMatch(van -> van.costPerHour() == VehicleFields.USUAL.costPerHour())) {
            table.findings()
                    .warn(
                            "money-against-seconds",
                            "driving costs 1 a second, and " + String.join(" and ", money)
                                    + (money.size() == 1 ? " counts" : " count")
                                    + " in the same unit; to count in money, give the vans a cost_per_hour or a cost_per_km with ",
                            Setting.of("fleet"));
        }
    }

    /** Where windows count from nought and not by the clock, a van that left at 06:00 would miss them. */
    private Vehicle usualVan(Table table, StopColumns columns) {
        Vehicle van = VehicleFields.USUAL;
        boolean early = stops.stream()
                .flatMap(stop -> stop.windows().stream())
                .anyMatch(window -> window.until() <= van.shift().from());
        if (early && columns.hours.unit() != ClockUnit.CLOCK) {
            table.findings()
                    .note(
                            "shift-assumed",
                            "the times count from 0, so the vans leave then unless ",
                            Setting.of("shift"),
                            " says otherwise");
            return van.toBuilder().shift(Window.startingAt(0)).build();
        }
        return van;
    }

    private List<Depot> depots(Tab tab) {
        Table table = new Table(tab, tab.lines(), Vocabularies.stops(), List.of(), false, notices);
        Header header = table.header();
        Locations places = PlaceColumns.find(table, options, true);
        table.findings().finish();
        LabelColumns.find(table, places, false);
        header
                .open(column -> column.has(Term.DEPOT, Term.NAME, Term.ID)
                        && !column.has(Term.CAPACITY, Term.TIME, Term.OPENS, Term.CLOSES))
                .stream()
                .filter(column -> !header.has("name") || column.has(Term.ID))
                .forEach(column -> header.assign(column, column.has(Term.ID) || column.isNumeric() ? "id" : "name"));
        List<Depot> found = new ArrayList<>();
        for (Line row : table.rows()) {
            String name = row.text(header.column("name"));
            String id = Stream.of(
                            row.text(header.column("id")),
                            name,
                            table.rows().size() == 1 ? "depot" : "depot " + (found.size() + 1))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElseThrow();
            found.add(new Depot(id, name, places.of(row, true)));
        }
        TimeColumns.warnOfAny(table, "a depot's hours are not used; give the vans a shift instead");
        table.findings().finish();
        return found;
    }

    private static List<StopsSheet.Column> show(Table table) {
        Header header = table.header();
        return header.all().stream()
                .map(column -> new StopsSheet.Column(
                        column.title(),
                        header.field(column.index()),
                        header.isIgnored(column.index()),
                        column.cells().isEmpty() ? "" : column.cells().get(0)))
                .toList();
    }
}
