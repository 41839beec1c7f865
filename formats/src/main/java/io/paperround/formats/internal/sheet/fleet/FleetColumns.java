package io.paperround.formats.internal.sheet.fleet;

import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Window;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Tab;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.VehicleFields;
import io.paperround.formats.internal.sheet.options.ClockUnit;
import io.paperround.formats.internal.sheet.options.Day;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.table.Capacities;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Dimensions;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.HeaderRows;
import io.paperround.formats.internal.sheet.table.PlacePair;
import io.paperround.formats.internal.sheet.table.RuleColumns;
import io.paperround.formats.internal.sheet.table.SheetFile;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Tabs;
import io.paperround.formats.internal.sheet.table.Vocabularies;
import io.paperround.formats.internal.sheet.table.Vocabulary;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Lengths;
import io.paperround.formats.internal.sheet.values.Periods;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.sheet.words.Weekdays;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.internal.Message.Setting;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Finds what each column of a sheet of vehicles holds, by its words and its cells. */
public final class FleetColumns {
    private static final Term[] LOAD = {
        Term.DEMAND, Term.WEIGHT, Term.VOLUME, Term.GOODS, Term.KG, Term.T, Term.LB, Term.M3, Term.L
    };
    private static final Term[] NO_CAPACITY = {
        Term.ID, Term.MONEY, Term.DISTANCE, Term.FIGURE, Term.TIME, Term.HOURS, Term.MINUTES, Term.SECONDS,
                Term.DURATION, Term.KM,
        Term.MILES, Term.CONTACT, Term.LATITUDE, Term.LONGITUDE, Term.REGION, Term.DATE, Term.PLATE, Term.SHIFT,
                Term.UNLADEN, Term.ROUTE
    };

    private final Table table;
    private final Header header;
    private final boolean plane;
    private final Map<Column, String> capacities = new LinkedHashMap<>();
    private final @Nullable ClockUnit timeUnit;
    private final @Nullable Window shift;
    private final RuleColumns rules;
    private @Nullable PlacePair start;
    private @Nullable PlacePair end;

    /** Coordinates are of no use where a matrix gives the travel times. */
    public FleetColumns(Tab tab, SheetOptions options, boolean usesCoordinates, Notices notices) {
        table = FleetTable.of(tab, options, notices);
        header = table.header();
        plane = options.plane();
        timeUnit = options.timeUnit();
        shift = options.shift();
        rules = new RuleColumns(table, VehicleFields.DAY, options);
        header.family("capacity")
                .forEach(column ->
                        capacities.put(column, header.variant(column).isEmpty() ? Load.UNITS : header.variant(column)));
        if (!options.literal()) {
            days(options.day());
            places(!usesCoordinates ? "matrix" : options.depots().isEmpty() ? null : "depot");
            // After a start and with no end, "Max hours" is the length of the shift, unless the start is flexible.
            rules.find((field, column) -> isRule(field, column)
                    && (!field.equals("max_working_seconds") || RuleColumns.isOwnName(column, field)));
            if (rules.areWanted()) {
                BreakCells.find(table);
            }
            rates();
            limits();
            capacity();
            hours();
            rules.find(this::isRule);
            labels();
            if (rules.areWanted()) {
                BreakCells.warnOfRest(table);
            }
        }
        rules.doubtRest();
    }

    /** In a file of its own, or on the likeliest tab of a workbook. */
    public static FleetColumns of(Source source, SheetOptions options, boolean usesCoordinates, Notices notices) {
        Vocabulary fleet = Vocabularies.fleet();
        ToIntFunction<Line> score = Table.scorer(fleet, options.fleetColumns());
        List<Tab> tabs = SheetFile.open(
                source,
                options.literal() ? score : line -> Math.max(score.applyAsInt(line), HeaderRows.knownCells(line)),
                notices);
        List<Tab> named = options.literal()
                ? List.of()
                : tabs.stream()
                        .filter(tab -> Lexicon.read(tab.name()).is(Term.VEHICLE))
                        .toList();
        return new FleetColumns(
                Tabs.best(source, named.isEmpty() ? tabs : named, fleet.tabNames(), score, notices),
                options,
                usesCoordinates,
                notices);
    }

    public Table table() {
        return table;
    }

    /** Whether the text is, or begins as, the id of a vehicle. */
    public boolean names(String text) {
        return header.has("id")
                && header.get(header.column("id"))
                        .any(id -> Words.squeezed(text).equals(Words.squeezed(id))
                                || Words.key(text).replaceFirst(" ?\\d+$", "").equals(Words.key(id)));
    }

    /** For a row that gives none; null for the usual one. */
    @Nullable
    Window shift() {
        return shift;
    }

    /** On a plane, bare times count as its distances do. */
    boolean isUnitless() {
        return plane;
    }

    @Nullable
    public ClockUnit timeUnit() {
        return timeUnit;
    }

    /** Each column's own dimension, before it is matched to the stops'. */
    Map<Column, String> capacityColumns() {
        return capacities;
    }

    public Capacities capacities() {
        String bare =
                capacities.keySet().stream().map(Column::title).findFirst().orElse("HEADER");
        return new Capacities(
                Set.copyOf(capacities.values()), dimension -> header.setting("capacity_" + dimension, bare), true);
    }

    /** Where the first vehicle that says so starts. */
    public Optional<Location> firstPlace() {
        return table.rows().stream()
                .map(row -> place(row, false))
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Nullable
    Location place(Line row, boolean atEnd) {
        PlacePair pair = atEnd ? end : start;
        return pair == null || pair.isBlank(row)
                ? null
                : pair.read(
                        table,
                        row,
                        plane,
                        table.numbers(
                                List.of(),
                                List.of(pair.north().index(), pair.east().index())));
    }

    /** Columns of figures that could be what a vehicle holds, though nothing says so. */
    List<Column> unread() {
        return header.open(column ->
                column.isNumeric() && !column.has(NO_CAPACITY) && !column.has(Term.NUMBER) && !column.isFlags());
    }

    /** Of a rota, only the day's own ticks, hours or capacities count. */
    private void days(@Nullable Day day) {
        Weekdays language = Weekdays.of(header.all().stream().map(Column::title).toList());
        List<Column> rota = header.others().stream()
                .filter(column -> !header.isChosen(column.index())
                        && !language.in(column.title()).isEmpty())
                .toList();
        // "Per" is also a Thursday, so one day does not make a rota.
        if (rota.stream().map(column -> language.in(column.title())).distinct().count() < 2) {
            return;
        } else if (day == null) {
            rota.forEach(header::setAside);
            table.findings().warn("column-unread", Words.list(rota) + " are not read without ", Setting.of("day"));
            return;
        }
        for (Column column : rota) {
            if (!language.in(column.title()).contains(day.weekday())) {
                header.ignore(column);
            } else if (column.isFlags()) {
                header.assignFirst("count", column::equals);
            }
        }
    }

    private void places(@Nullable String replacedBy) {
        for (PlacePair found : PlacePair.among(header.open(), plane)) {
            PlacePair pair = plane ? found : found.inDegrees(null);
            boolean ends = found.has(Term.DESTINATION, Term.UNTIL);
            List.of(pair.north(), pair.east()).forEach(header::setAside);
            if (replacedBy != null) {
                table.findings()
                        .warn(
                                "depot-replaced",
                                found + " not used, as ",
                                Setting.of(replacedBy),
                                " says where the vans start");
            } else if (ends && end == null) {
                end = pair;
                pair.assign(header, "end_");
            } else if (!ends && start == null) {
                start = pair;
                pair.assign(header, "start_");
            }
        }
    }

    /** "Reload" may be whether, where or how long, and "Reloads" how often too. */
    private boolean isRule(String field, Column column) {
        return switch (field) {
            case "breaks", "break_window", "break_from", "break_until" -> false;
            case "reloads_at" ->
                RuleColumns.isOwnName(column, field)
                        || column.has(Term.DEPOT)
                        || column.title().matches("(?i).*[ _]at")
                        || (column.isFlags() && !column.title().equalsIgnoreCase("reloads"))
                        || !column.mostly(Lengths::isReadable);
            case "starts_with" -> !column.isFlags() || column.isNumeric();
            default -> true;
        };
    }

    private void rates() {
        Predicate<Column> money = column -> column.has(Term.MONEY)
                && !column.has(Term.LOGGED, Term.TOTAL)
                && column.mostly(cell -> cell.matches("\\p{Sc}? ?\\d.{0,20}"));
        header.assignFirst("fixed_cost", money.and(column -> column.has(Term.FIXED, Term.DATE)));
        header.assignFirst("cost_per_km", money.and(column -> column.has(Term.KM, Term.MILES, Term.DISTANCE)));
        header.assignFirst("cost_per_hour", money.and(column -> column.has(Term.HOURS, Term.TIME, Term.MINUTES)));
    }

    private void limits() {
        header.assignFirst(
                "max_stops",
                column -> column.has(Term.MAX)
                        && column.has(Term.CUSTOMER, Term.ORDER, Term.DELIVER)
                        && column.isWhole()
                        && !column.has(LOAD));
        header.assignFirst(
                "max_km",
                column -> column.isNumeric()
                        && !column.has(
                                Term.MONEY,
                                Term.FIGURE,
                                Term.HOURS,
                                Term.PER,
                                Term.L,
                                Term.TOTAL,
                                Term.MIN,
                                Term.LOGGED)
                        && (column.has(Term.RANGE)
                                || (column.has(Term.MAX) && column.has(Term.DISTANCE, Term.KM, Term.MILES))));
        header.assignFirst(
                "count",
                column -> column.isWhole()
                        && column.words()
                                .is(Term.COUNT, Term.QUANTITY, Term.NUMBER, Term.VEHICLE, Term.AVAILABLE, Term.TOTAL)
                        && (column.has(Term.COUNT, Term.QUANTITY, Term.AVAILABLE)
                                || (column.words().startsWith(Term.NUMBER)
                                        && column.has(Term.VEHICLE)
                                        && column.range().getMax() < 1000
                                        && !isSerial(column))));
        header.assignFirst(
                "count",
                column -> column.words().isOnly(Term.AMOUNT)
                        && column.isWhole()
                        && header.has("capacity")
                        && column.range().getMax() < 100);
        header.assignFirst(
                "count",
                column -> column.has(Term.AVAILABLE)
                        && (column.isFlags()
                                || (!column.isNumeric()
                                        && column.any(cell -> !cell.equals("-") && Flags.of(cell) != null)
                                        && !column.any(Periods::looksLikePeriod))));
        Column count = header.has("count") ? header.get(header.column("count")) : null;
        if (count != null
                && !header.has("id")
                && !header.isChosen(count.index())
                && count.words().isOnly(Term.NUMBER)
                && isSerial(count)) {
            header.release(count.index());
            header.assignFirst(
                    "id", column -> column.has(Term.VEHICLE, Term.PLATE) && !column.isNumeric() && isDistinct(column));
            header.assignFirst("id", count::equals);
        }
    }

    private static boolean isSerial(Column column) {
        return column.cells().size() > 2
                && column.range().getMax() - column.range().getMin()
                        == column.cells().size() - 1
                && column.cells().stream().distinct().count() == column.cells().size();
    }

    private void capacity() {
        capacities.replaceAll((column, dimension) ->
                dimension.equals(Load.UNITS) && !header.isChosen(column.index()) ? Dimensions.of(column) : dimension);
        if (header.isOverridden("capacity")) {
            return;
        }
        List<Column> columns = new ArrayList<>(header.open(column -> column.isNumeric()
                && (column.has(Term.CAPACITY)
                        || column.has(LOAD)
                        || (column.has(Term.MAX) && column.has(Term.QUANTITY)))
                && !column.words().without(Term.CAPACITY).without(LOAD).has(NO_CAPACITY)
                && !column.has(Term.LOGGED, Term.TRAVEL, Term.MIN, Term.DEPOT)
                // A gross weight includes the vehicle's own.
                && !(column.has(Term.TOTAL) && column.has(Term.WEIGHT) && !column.has(Term.CAPACITY, Term.DEMAND))));
        columns.sort(Comparator.comparing((Column column) -> !column.has(Term.CAPACITY))
                .thenComparing(column -> !column.has(Term.MAX, Term.DEMAND)));
        for (Column column : columns) {
            String dimension = Dimensions.of(column);
            if (Dimensions.match(dimension, capacities.values()) == null && capacities.size() < Dimensions.MOST) {
                capacities.put(column, dimension);
                header.assign(column, Loads.field("capacity", dimension));
            }
        }
    }

    private void hours() {
        Predicate<Column> times = column -> !column.has(
                        Term.BREAK, Term.LOGGED, Term.DURATION, Term.MAX, Term.POSITION, Term.DEPOT, Term.ID)
                && (column.mostly(Times::looksLikeClock)
                        || (column.isNumeric()
                                && column.has(
                                        Term.TIME, Term.SHIFT, Term.WINDOW, Term.AVAILABLE, Term.HOURS, Term.MINUTES)));
        if (!header.has("shift")) {
            header.assignFirst("shift_start", times.and(column -> column.has(Term.FROM, Term.OPENS)));
            header.assignFirst("shift_end", times.and(column -> column.has(Term.UNTIL, Term.CLOSES, Term.COLLECT)));
        }
        if (!header.has("shift_start") && !header.has("shift_end")) {
            header.assignFirst("shift", column -> !column.has(Term.BREAK) && column.mostly(Periods::looksLikePeriod));
        }
        if (header.has("shift_start") && !header.has("shift_end") && !header.isOverridden("shift_end")) {
            header.assignFirst(
                    "shift_length",
                    column -> column.words()
                                    .is(
                                            Term.SHIFT,
                                            Term.HOURS,
                                            Term.MINUTES,
                                            Term.TIME,
                                            Term.DURATION,
                                            Term.MAX,
                                            Term.ROUTE,
                                            Term.FIGURE)
                            && column.has(Term.SHIFT, Term.HOURS, Term.TIME, Term.DURATION)
                            && !column.has(Term.MONEY, Term.SERVICE)
                            && !(column.has(Term.MAX) && header.has("flexible_start"))
                            && (column.mostly(Times::looksLikeClock)
                                    ? column.has(Term.MAX, Term.DURATION)
                                    : column.isNumeric()
                                            && (column.has(Term.MINUTES)
                                                    || column.range().getMax() <= 24)));
        }
    }

    private void labels() {
        header.assignFirst("skills", column -> column.has(Term.SKILL) && !column.isFlags());
        if (start == null) {
            header.assignFirst(
                    "start",
                    column -> column.has(Term.DEPOT, Term.BASE)
                            && !column.has(
                                    Term.UNTIL,
                                    Term.ADDRESS,
                                    Term.TIME,
                                    Term.COLLECT,
                                    Term.DATE,
                                    Term.BREAK,
                                    Term.CAPACITY)
                            && !column.mostly(Times::looksLikeClock)
                            && !column.isFlags());
        }
        if (end == null) {
            header.assignFirst(
                    "end",
                    column -> column.has(Term.DEPOT, Term.POSITION)
                            && column.has(Term.UNTIL, Term.COLLECT)
                            && !column.mostly(Times::looksLikeClock)
                            && !column.isFlags());
        }
        int listed = header.column("id");
        if (listed >= 0 && !header.isSure(listed, Vocabulary.Rank.EXACT) && !isDistinct(header.get(listed))) {
            header.setAside(header.get(listed));
        }
        Predicate<Column> names = column -> isDistinct(column)
                && !column.has(Term.DEPOT, Term.CONTACT, Term.NOTE, Term.ROUTE, Term.MONEY, Term.FIGURE);
        header.assignFirst(
                "id",
                names.and(column -> column.has(Term.VEHICLE)
                        && !column.has(Term.TYPE)
                        && (column.has(Term.ID, Term.NAME, Term.NUMBER)
                                || column.words().is(Term.VEHICLE))));
        header.assignFirst("id", names.and(column -> column.has(Term.PLATE)));
        header.assignFirst("id", names.and(column -> column.has(Term.ID, Term.NAME) && !column.has(Term.DRIVER)));
        header.assignFirst(
                "id",
                names.and(column -> column.has(Term.VEHICLE, Term.TYPE, Term.DRIVER)
                        && (!column.isNumeric() || column.has(Term.ID))));
        header.assignFirst("id", names.and(column -> column.index() == 0 && !column.isNumeric()));
    }

    private boolean isDistinct(Column column) {
        return column.cells().stream().distinct().count() == column.cells().size();
    }
}
