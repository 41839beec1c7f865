package io.paperround.formats.internal.sheet.stops;

import io.paperround.Load;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Tab;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.table.Amounts;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Dimensions;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Numbers;
import io.paperround.formats.internal.sheet.table.Places;
import io.paperround.formats.internal.sheet.table.StopNames;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Vocabularies;
import io.paperround.formats.internal.sheet.values.Dated;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Phrase;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the goods that go from one stop to another: from the row of the stop that sends them, or from a tab of their own. */
public final class ShipmentRows {
    private static final Term[] OF_AN_AMOUNT = {
        Term.AMOUNT,
        Term.QUANTITY,
        Term.DEMAND,
        Term.GOODS,
        Term.WEIGHT,
        Term.VOLUME,
        Term.KG,
        Term.T,
        Term.LB,
        Term.M3,
        Term.L
    };

    private final Table table;
    private final Header header;
    private final int to;
    private final List<Sent> rows = new ArrayList<>();
    private final Set<String> ends = new HashSet<>();

    private record Sent(Line row, String from) {}

    /** For a sheet of stops, whose reader adds the rows. */
    ShipmentRows(Table table) {
        this.table = table;
        header = table.header();
        to = header.column("ship_to");
    }

    /** Null unless the tab is named for shipments and says which stop each is from and to. */
    public static @Nullable ShipmentRows ofTab(Tab tab, Notices notices) {
        if (!Lexicon.listed("rule.shipments").contains(Words.squeezed(tab.name()))) {
            return null;
        }
        Table table = new Table(tab, tab.lines(), Vocabularies.forbidden(), List.of(), false, notices);
        Header header = table.header();
        Predicate<Column> names = column ->
                !column.has(Term.TIME, Term.WINDOW, Term.DATE, Term.LATITUDE, Term.LONGITUDE, Term.ADDRESS, Term.TOWN)
                        && !column.has(OF_AN_AMOUNT);
        header.assignFirst("from", names.and(column -> column.has(Term.ORIGIN, Term.FROM, Term.COLLECT)));
        header.assignFirst("to", names.and(column -> column.has(Term.DESTINATION, Term.UNTIL, Term.DELIVER)));
        if (!header.has("from")
                || !header.has("to")
                || PlaceColumns.showsAny(header)
                || header.get(header.column("from"))
                        .mostly(cell -> Times.looksLikeClock(cell)
                                || Dated.of(cell) != null
                                || Lexicon.read(cell).has(Term.DEPOT))) {
            return null;
        }
        header.assign(header.get(header.column("to")), "ship_to");
        assignAmounts(
                header,
                header.open(column ->
                        AmountColumns.isAmount(column) || column.words().is(Term.AMOUNT)));
        ShipmentRows shipments = new ShipmentRows(table);
        int from = header.column("from");
        table.rows().stream()
                .filter(row -> !table.isTotal(row, from) && table.isAligned(row))
                .forEach(row -> shipments.send(row, row.text(from)));
        return shipments;
    }

    /** In most lists "Ship to" is the customer of every row, so it is a rule only where it sends to other rows. */
    static void find(Table table) {
        Header header = table.header();
        List<Column> amounts = header.open(column -> startsWithShip(column)
                && !column.has(Term.MONEY, Term.DATE)
                && (column.title().startsWith("ship_amount") || (column.isNumeric() && column.has(OF_AN_AMOUNT))));
        header.assignFirst(
                "ship_to",
                column -> startsWithShip(column)
                        && column.words().words().size() == 2
                        && column.words().endsWith(Term.UNTIL)
                        && sendsToOthers(table, column, amounts));
        if (header.has("ship_to") && !header.isOverridden("ship_amount")) {
            assignAmounts(header, amounts);
        }
    }

    private static boolean startsWithShip(Column column) {
        List<Phrase.Word> words = column.words().words();
        return !words.isEmpty()
                && Lexicon.listed("rule.ship").contains(words.get(0).text());
    }

    private static boolean sendsToOthers(Table table, Column column, List<Column> amounts) {
        Header header = table.header();
        List<Line> filled = table.rows().stream()
                .filter(row -> !row.isBlank(column.index()))
                .toList();
        int blank = table.rows().size() - filled.size();
        List<Integer> labels = List.of(Math.max(0, header.column("id")), header.column("name"));
        Set<String> known = new HashSet<>();
        table.rows().forEach(row -> labels.forEach(label -> known.add(Places.loose(row.text(label)))));
        long sending = filled.stream()
                .filter(row -> known.contains(Places.loose(row.text(column.index())))
                        && labels.stream().noneMatch(label -> row.text(label).equals(row.text(column.index()))))
                .count();
        boolean plain = 2 * sending > filled.size();
        if (!column.title().equals("ship_to")) {
            // The depot's row may be the one that is blank.
            return plain
                    && amounts.stream()
                            .anyMatch(
                                    amount -> blank > (Words.key(amount.title()).startsWith("ship amount") ? 0 : 1));
        }
        boolean sends = (plain && blank > 0) || (!amounts.isEmpty() && blank >= filled.size());
        if (!sends && blank > 1) {
            table.findings()
                    .warnAt(
                            "column ship_to",
                            "column-unread",
                            "names no other stops, so it is only copied to the driver sheets");
        }
        return sends;
    }

    private static void assignAmounts(Header header, List<Column> columns) {
        for (Column column : columns) {
            String own = column.title().replaceFirst("^ship_amount_(\\w+)$|.*", "$1");
            String dimension = Dimensions.of(column).equals(Load.UNITS) && !own.isEmpty() ? own : Dimensions.of(column);
            header.assignFirst(Loads.field("ship_amount", dimension), column::equals);
        }
    }

    /** A row of a sheet of stops, which may send nothing. */
    void add(Line row, String stop) {
        if (!row.isBlank(to) && !Flags.isNothing(row.text(to))) {
            send(row, stop);
        } else {
            header.family("ship_amount").stream()
                    .filter(column -> row.text(column.index()).matches(".*[1-9].*"))
                    .forEach(column -> table.fault(
                            row,
                            column.index(),
                            "this goes nowhere; give the id of the stop that receives it under ship_to"));
        }
    }

    private void send(Line row, String from) {
        rows.add(new Sent(row, from));
        ends.addAll(List.of(Places.loose(from), Places.loose(row.text(to))));
    }

    /** Whether the stop may send or receive, and so is needed though it has no amounts of its own. */
    boolean names(Stop stop) {
        return !ends.isEmpty() && (ends.contains(Places.loose(stop.id())) || ends.contains(Places.loose(stop.name())));
    }

    /** The loads are those that the stops have or the vehicles are limited in, which the amounts are matched to. */
    public List<Shipment> read(List<Stop> stops, Set<String> loads, Origins origins) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<Column> columns = header.family("ship_amount");
        Amounts amounts = new Amounts(
                table, columns.stream().map(column -> part(column, loads)).toList());
        Numbers numbers = table.numbers(columns.stream().map(Column::index).toList(), List.of());
        StopNames names = new StopNames(stops);
        List<Shipment> shipments = new ArrayList<>();
        for (Sent sent : rows) {
            String from = header.has("from") ? stop(sent.row, header.column("from"), names) : sent.from;
            String receiver = stop(sent.row, to, names);
            Load amount = amounts.of(sent.row, numbers, (column, count) -> {});
            if (from != null && receiver != null) {
                table.read(sent.row, to, (text, kind) -> new Shipment(from, receiver, amount), shipment -> {
                    shipments.add(shipment);
                    origins.add(shipment, table.tab().label(), sent.row.number());
                });
            }
        }
        if (columns.isEmpty()) {
            table.findings()
                    .warn(
                            "no-amounts",
                            "the shipments have no amount, so they take up no room; give one in a column "
                                    + (header.has("from") ? "amount" : "ship_amount"));
        }
        if (header.has("from")) {
            table.noteUnusedColumns();
        }
        names.report(table.findings());
        table.findings().finish();
        return shipments;
    }

    private @Nullable String stop(Line row, int column, StopNames names) {
        if (row.isBlank(column)) {
            table.fault(row, column, "this is empty; give the id of a stop");
        }
        return table.read(row, column, (text, kind) -> names.idOf(text));
    }

    private Amounts.Part part(Column column, Set<String> loads) {
        String field = Objects.requireNonNullElse(header.field(column.index()), "");
        String own = field.equals("ship_amount") ? Dimensions.of(column) : field.substring("ship_amount_".length());
        String dimension = Dimensions.match(own, loads);
        if (dimension == null
                && loads.size() == 1
                && header.family("ship_amount").size() == 1
                && (own.equals(Load.UNITS) || (loads.contains(Load.UNITS) && !Dimensions.isMeasure(own)))) {
            dimension = loads.iterator().next();
            table.findings()
                    .note(
                            "load-matched",
                            column + " is taken to count in " + dimension + ", the only load that there is");
        }
        return Amounts.Part.of(column, own, dimension == null ? own : dimension, Amounts.Sign.ALL);
    }
}
