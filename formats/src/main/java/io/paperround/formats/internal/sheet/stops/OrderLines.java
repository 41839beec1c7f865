package io.paperround.formats.internal.sheet.stops;

import io.paperround.Load;
import io.paperround.Stop;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.table.Amounts;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Locations;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Vocabulary;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.summary.Prose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one stop of the rows that are lines of one customer's order, and gives each stop its id. */
final class OrderLines {
    private final Table table;
    private final Header header;
    private final Locations places;
    private final int id;
    private final int name;
    private final List<Column> hours;
    private final @Nullable Column product;

    /** Whether the ids number the lines, so that it is the name that tells one customer from another. */
    private final boolean idsAreOfLines;

    OrderLines(Table table, Locations places) {
        this.table = table;
        this.places = places;
        header = table.header();
        id = header.column("id");
        name = header.column("name");
        hours = Stream.of("opens", "closes", "windows")
                .flatMap(field -> header.family(field).stream())
                .toList();
        product = header.others().stream()
                .filter(column -> column.words().is(Term.PRODUCT, Term.NAME, Term.NOTE, Term.GOODS)
                        && column.has(Term.PRODUCT, Term.GOODS)
                        && !column.isNumeric())
                .findFirst()
                .orElse(null);
        idsAreOfLines = id < 0
                || (!header.isChosen(id)
                        && !header.get(id).has(Term.CUSTOMER)
                        && (product != null || !header.isSure(id, Vocabulary.Rank.USUAL)));
    }

    /** The rows of each stop, in the order of their first. A customer with two times of day has two stops. */
    Collection<List<Line>> group(List<Line> rows) {
        Map<Object, List<Line>> groups = new LinkedHashMap<>(2 * rows.size());
        for (Line row : rows) {
            boolean byName = idsAreOfLines && !row.isBlank(name) && places.areFound() && !places.isBlank(row);
            Object key = row;
            if (!table.isLiteral() && (byName || !row.isBlank(id))) {
                StringBuilder text = new StringBuilder(byName ? "" : row.text(id))
                        .append('\0')
                        .append(customer(row));
                hours.forEach(column -> text.append('\0').append(row.text(column.index())));
                key = text.toString();
            }
            List<Line> group = groups.computeIfAbsent(key, first -> new ArrayList<>(1));
            if (id >= 0 && !group.isEmpty() && group.get(group.size() - 1).repeats(row)) {
                // The very same row twice is a slip, which its repeated id will show.
                groups.put(row, List.of(row));
            } else {
                group.add(row);
            }
        }
        return groups.values();
    }

    /** Whether two rows with one id are two calls at one customer. */
    boolean areTwoCalls(Line one, Line other) {
        return !table.isLiteral()
                && customer(one).equals(customer(other))
                && hours.stream().anyMatch(column -> !one.text(column.index()).equals(other.text(column.index())));
    }

    /** Whether a driver would lose some lines' numbers if only the first stood as the id. */
    boolean losesIds(Collection<List<Line>> groups) {
        return groups.stream()
                .anyMatch(group -> group.size() > 1
                        && group.stream()
                                .anyMatch(
                                        row -> !row.text(id).equals(group.get(0).text(id))));
    }

    void report(Collection<List<Line>> groups) {
        List<List<Line>> merged =
                groups.stream().filter(group -> group.size() > 1).toList();
        if (!merged.isEmpty()) {
            table.findings()
                    .note(
                            "lines-merged",
                            "rows for one customer at one place are one stop, with their amounts added up: "
                                    + Prose.list(
                                            merged.stream()
                                                    .map(group -> Words.rows(group.stream()
                                                            .map(Line::number)
                                                            .distinct()
                                                            .toList()))
                                                    .toList(),
                                            "; ",
                                            3),
                            losesIds(groups)
                                    ? List.of(". For a stop each, give ", header.setting("id", header.get(id)))
                                    : List.of());
            Stream.of("deliver", "collect")
                    .flatMap(field -> header.family(field).stream())
                    .filter(column -> column.has(Term.TOTAL, Term.ORDER)
                            && merged.stream().allMatch(group -> repeats(group, column)))
                    .forEach(
                            column -> table.findings()
                                    .warnAt(
                                            "column " + column.title(),
                                            "lines-merged",
                                            "each line of an order has the same figure, and they are added up; if it is the whole order's, leave it on one line"));
        }
    }

    private static boolean repeats(List<Line> group, Column column) {
        String first = group.get(0).text(column.index());
        return !first.isEmpty()
                && group.stream().allMatch(row -> row.text(column.index()).equals(first));
    }

    /** The lines' amounts add up. The visit takes as long as the longest line says, and needs all that any does. */
    Stop merge(List<Stop> lines, Line first) {
        // A builder cannot forget a prize.
        Stop.Builder stop =
                lines.stream().filter(line -> line.prize().isEmpty()).findFirst().orElse(lines.get(0)).toBuilder()
                        .name(lines.get(0).name());
        Map<String, Collection<String>> details = new LinkedHashMap<>();
        Map<String, BigDecimal> copies = new LinkedHashMap<>();
        for (Stop line : lines) {
            line.copies().forEach((title, count) -> copies.merge(title, count, BigDecimal::add));
            line.details().forEach((column, value) -> {
                boolean isProduct = product != null && column.equals(product.title());
                Load amount = line.deliver().plus(line.collect());
                details.computeIfAbsent(column, none -> isProduct ? new ArrayList<>() : new LinkedHashSet<>())
                        .add(isProduct && Amounts.isAny(amount) ? value + " (" + amount + ")" : value);
            });
        }
        details.forEach((column, values) -> stop.detail(column, String.join("; ", values)));
        copies.forEach(stop::copies);
        lines.stream().flatMapToDouble(line -> line.service().stream()).max().ifPresent(stop::service);
        lines.stream().map(Stop::town).filter(Objects::nonNull).findFirst().ifPresent(stop::town);
        mergeRules(lines, first, stop);
        return stop.deliver(lines.stream().map(Stop::deliver).reduce(Load.NONE, Load::plus))
                .collect(lines.stream().map(Stop::collect).reduce(Load.NONE, Load::plus))
                .skills(lines.stream().flatMap(line -> line.skills().stream()).toList())
                .priority(lines.stream().mapToInt(Stop::priority).max().orElse(0))
                .build();
    }

    /** The strictest line counts; a blank cell says nothing, but for a prize, without which a line must be served. */
    private void mergeRules(List<Stop> lines, Line first, Stop.Builder stop) {
        stop.ready(lines.stream().mapToDouble(Stop::ready).max().orElse(0))
                .setup(lines.stream().mapToDouble(Stop::setup).max().orElse(0))
                .costPerLateHour(
                        lines.stream().mapToDouble(Stop::costPerLateHour).max().orElse(0))
                .lateSeconds(lines.stream()
                        .mapToDouble(Stop::lateSeconds)
                        .filter(late -> late > 0)
                        .min()
                        .orElse(0));
        if (lines.stream().allMatch(line -> line.prize().isPresent())) {
            stop.prize(lines.stream()
                    .flatMapToDouble(line -> line.prize().stream())
                    .sum());
        } else if (lines.stream().anyMatch(line -> line.prize().isPresent())) {
            table.findings()
                    .warn(first, "lines-merged", "only some of this stop's lines have a prize, so it must be served");
        }
        lines.stream()
                .map(Stop::vehicles)
                .filter(named -> !named.isEmpty())
                .reduce((some, others) ->
                        some.stream().filter(others::contains).collect(Collectors.toCollection(LinkedHashSet::new)))
                .ifPresent(shared -> {
                    if (shared.isEmpty()) {
                        table.fault(
                                first,
                                header.column("vehicles"),
                                "the lines of this stop allow no vehicle in common; give them one, or give each line its own id");
                    }
                    stop.vehicles(shared);
                });
    }

    private String customer(Line row) {
        return row.text(name).toLowerCase(Locale.ROOT) + '\0' + places.key(row);
    }
}
