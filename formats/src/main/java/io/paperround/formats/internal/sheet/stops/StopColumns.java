package io.paperround.formats.internal.sheet.stops;

import io.paperround.formats.internal.sheet.options.ClockUnit;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.options.TitleChoice;
import io.paperround.formats.internal.sheet.table.Amounts;
import io.paperround.formats.internal.sheet.table.Capacities;
import io.paperround.formats.internal.sheet.table.ClockUnits;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Locations;
import io.paperround.formats.internal.sheet.table.ReadingNote;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.Periods;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.internal.Message.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All that is found out about a sheet's columns before any row is read. The surer findings come first. */
public final class StopColumns {
    public final Locations places;
    public final DayColumns days;
    public final DayRows day;
    final RowKinds kinds;
    public final OpeningHours hours;
    public final ServiceTimes service;
    public final Titles titles;
    private final StopRules rules;
    public final Amounts deliver;

    /** What a bare number counts under {@code ready}. */
    final ClockUnit readyUnit;

    public final Amounts collect;

    /** Whether the type of a row says that its amount is collected. */
    final boolean collectsByType;

    /** Every column that shows whether a row needs anything, on any day. */
    final List<Column> needs = new ArrayList<>();

    public StopColumns(
            Table table,
            SheetOptions options,
            List<TitleChoice> titleChoices,
            Capacities capacities,
            Predicate<String> isVehicle,
            boolean needsCoordinates) {
        Header header = table.header();
        places = PlaceColumns.find(table, options, needsCoordinates);
        days = new DayColumns(table, options.day());
        titles = new Titles(table, titleChoices, capacities, days);
        kinds = new RowKinds(table);
        rules = new StopRules(table, options, isVehicle);
        if (!table.isLiteral()) {
            TimeColumns.find(table);
            LabelColumns.find(table, places, capacities.areOfFleet());
        }
        day = new DayRows(table, days, options.day());
        boolean bare = needsCoordinates && places.isPlane() && !places.isGrid();
        boolean byClock = Stream.of("opens", "closes", "windows")
                .flatMap(field -> header.family(field).stream())
                .anyMatch(column -> column.any(cell -> Times.looksLikeClock(cell) || Periods.looksLikePeriod(cell)));
        if (bare && byClock) {
            table.findings()
                    .warn(
                            "plane-speed",
                            "on a plane a unit of distance takes one second; for real travel times give ",
                            Setting.of("matrix"));
        }
        boolean unitless = bare && !byClock;
        hours = new OpeningHours(table, options.timeUnit(), unitless);
        ClockUnit given = hours.unit() == ClockUnit.CLOCK ? options.timeUnit() : hours.unit();
        readyUnit = Objects.requireNonNullElse(
                given != null ? given : ClockUnits.of(table, header.family("ready"), unitless), ClockUnit.CLOCK);
        service = new ServiceTimes(table, hours.unit(), unitless && hours.unit() != ClockUnit.MINUTES);
        AmountColumns amounts = new AmountColumns(table, capacities, days.today(), titles.areGiven());
        collectsByType =
                kinds.direction() != null && amounts.parts(true, false).isEmpty() && !header.isOverridden("collect");
        deliver = new Amounts(
                table,
                Stream.concat(titles.parts(false).stream(), amounts.parts(false, collectsByType).stream())
                        .toList());
        collect = new Amounts(
                table,
                Stream.concat(titles.parts(true).stream(), amounts.parts(true, false).stream())
                        .toList());
        if (!table.isLiteral()) {
            TimeColumns.checkRest(table);
        }
        Stream.of(deliver, collect).flatMap(some -> some.parts().stream()).forEach(part -> needs.add(part.column()));
        needs.addAll(amounts.doubtful());
        needs.addAll(days.week());
        needs.addAll(header.family("ship_amount"));
        if (needs.isEmpty()) {
            needs.addAll(
                    header.others().stream().filter(AmountColumns::isAmount).toList());
        }
        needs.addAll(needs.isEmpty() ? header.family("service") : List.of());
    }

    boolean hasAmounts() {
        return !deliver.parts().isEmpty() || !collect.parts().isEmpty();
    }

    /** Says how the sheet was read. A round of collections only, or without towns, is no surprise unless a column went unread. */
    public void report(Table table, boolean hasShipments) {
        Header header = table.header();
        ReadingNote.give(table);
        rules.report();
        boolean unread = header.others().stream().anyMatch(Column::isNumeric);
        if (deliver.parts().isEmpty()
                && (unread || (collect.parts().isEmpty() && !hasShipments && !header.has("ship_to")))
                && !header.isOverridden("deliver")
                && table.findings().faultCount() == 0) {
            table.findings()
                    .warn(
                            "no-amounts",
                            "there is no column deliver, so nothing is delivered; if it has another name, give ",
                            header.setting("deliver", "HEADER"));
        }
        boolean mayBeTown = header.others().stream()
                .anyMatch(column -> !column.isNumeric()
                        && !column.cells().isEmpty()
                        && (column.has(Term.REGION) || !column.words().hasKnownWord()));
        if (!header.has("town") && !header.isOverridden("town") && mayBeTown) {
            table.findings()
                    .note(
                            "no-towns",
                            "there is no column town, so each stop is planned by itself; if it has another name, give ",
                            header.setting("town", "HEADER"));
        }
        Column direction = kinds.direction();
        if (collectsByType && direction != null) {
            table.findings()
                    .note(
                            "collected-by-type",
                            "where " + direction + " says so, the amount is collected and brought to the depot");
        }
        for (Column column :
                header.open(one -> one.words().without(Term.ID).has(Term.VEHICLE, Term.DEPOT, Term.CAPACITY)
                        && !one.has(Term.DISTANCE, Term.TIME))) {
            table.findings()
                    .warnAt(
                            "column " + column.title(),
                            "column-unread",
                            "only copied to the driver sheets; it has no say in which van or depot serves a stop",
                            column.has(Term.VEHICLE) && !header.has("vehicles")
                                    ? List.of(
                                            ". To allow only the vans that it names, give ",
                                            header.setting("vehicles", column))
                                    : List.of());
        }
    }
}
