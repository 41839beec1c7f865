package io.paperround.formats.internal.driver;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.formats.internal.summary.Batches;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.formats.internal.summary.Trip;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.RouteEvent.Service;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What goes into one vehicle for one trip, or as many of its titles as a page is wide enough for.
 *
 * @param part for example {@code part 2 of 3}; empty if the list is whole
 * @param headings of the amounts
 * @param picks what to fetch for the whole trip
 * @param drops the stops that get any of it, last first
 */
public record LoadingList(Trip trip, String part, List<String> headings, List<Row> picks, List<Row> drops) {
    private static final int MOST_COLUMNS = 8;

    /** The drop is the stop's number on the driver's sheet. A row of picks has only a label and amounts. */
    public record Row(String drop, String label, List<String> amounts) {}

    /** A load dimension or a title. All but the total are empty where there are no bundles. */
    private record Item(
            String heading, Function<Stop, String> cell, String size, String bundles, String odd, String total) {}

    /** Trip by trip; none for a trip that loads nothing. */
    public static List<LoadingList> of(Problem problem, Units units, Route route) {
        return Trip.of(problem, route).stream()
                .flatMap(trip -> of(problem, units, trip).stream())
                .toList();
    }

    private static List<LoadingList> of(Problem problem, Units units, Trip trip) {
        Deque<Service> lastFirst = new ArrayDeque<>();
        trip.services().forEach(lastFirst::push);
        List<List<Item>> parts = Batches.of(items(problem, units, trip), MOST_COLUMNS);
        List<LoadingList> lists = new ArrayList<>();
        for (List<Item> items : parts) {
            lists.add(new LoadingList(
                    trip,
                    parts.size() == 1 ? "" : "part " + (lists.size() + 1) + " of " + parts.size(),
                    items.stream().map(Item::heading).toList(),
                    picks(items),
                    drops(lastFirst, items)));
        }
        lists.removeIf(list -> list.drops.isEmpty());
        return lists;
    }

    /** The vehicle, and the trip and the part if there are several. */
    public String name() {
        return trip.name() + (part.isEmpty() ? "" : ", " + part);
    }

    /** How to read the list. */
    public String key() {
        return "Load from the top: the last drop goes in first."
                + (picks.size() == 1 ? "" : " 2×50 + 7 means two bundles of 50 and seven odd copies.");
    }

    private static List<Item> items(Problem problem, Units units, Trip trip) {
        List<Item> items = new ArrayList<>();
        Headers headers = new Headers(List.of("Done", "Drop"));
        List<Stop> stops = trip.stops();
        List<Title> titles = problem.titles().stream()
                .filter(title -> Copies.of(title, stops).count().signum() > 0)
                .toList();
        for (String dimension : units.loaded()) {
            BigDecimal total = trip.load().get(dimension);
            if (titles.isEmpty() || (total.signum() > 0 && !countsCopies(dimension, stops))) {
                String heading = headers.add(Loads.named("Deliver", dimension), "load");
                items.add(new Item(heading, stop -> amount(stop.deliver().get(dimension)), "", "", "", amount(total)));
            }
        }
        for (Title title : titles) {
            Copies all = Copies.of(title, stops);
            boolean bundled = title.bundle() > 0;
            items.add(new Item(
                    headers.add(title.name(), Headers.TITLE),
                    stop -> Copies.of(title, stop).bundled(),
                    bundled ? Integer.toString(title.bundle()) : "",
                    bundled ? MessageNumbers.amount(all.bundles()) : "",
                    bundled ? MessageNumbers.amount(all.odd()) : "",
                    all.plain()));
        }
        return items;
    }

    /** Such a dimension says nothing that the titles do not. */
    private static boolean countsCopies(String dimension, List<Stop> stops) {
        return stops.stream()
                .allMatch(stop -> stop.copies().values().stream()
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(stop.deliver().get(dimension))
                        == 0);
    }

    private static List<Row> picks(List<Item> items) {
        Row total = pick("Total", items, Item::total);
        if (items.stream().allMatch(item -> item.size.isEmpty())) {
            return List.of(total);
        }
        return List.of(
                pick("Bundle size", items, Item::size),
                pick("Full bundles to pull", items, Item::bundles),
                pick("Odd copies to count", items, Item::odd),
                total);
    }

    private static Row pick(String label, List<Item> items, Function<Item, String> figure) {
        return new Row("", label, items.stream().map(figure).toList());
    }

    private static List<Row> drops(Deque<Service> lastFirst, List<Item> items) {
        Map<String, Long> namesakes = lastFirst.stream()
                .collect(Collectors.groupingBy(drop -> drop.stop().name(), Collectors.counting()));
        List<Row> drops = new ArrayList<>();
        for (Service drop : lastFirst) {
            Stop stop = drop.stop();
            List<String> amounts =
                    items.stream().map(item -> item.cell.apply(stop)).toList();
            if (!amounts.stream().allMatch(String::isEmpty)) {
                drops.add(new Row(
                        Integer.toString(drop.number()),
                        label(stop, namesakes.getOrDefault(stop.name(), 0L) > 1),
                        amounts));
            }
        }
        return drops;
    }

    /** There is no room for a column of towns, so a town is given only where it tells two shops apart. */
    private static String label(Stop stop, boolean hasNamesake) {
        if (stop.name().isEmpty() || stop.name().equals(stop.id())) {
            return stop.id();
        }
        return stop.name() + (hasNamesake && stop.town() != null ? ", " + stop.town() : "") + " (" + stop.id() + ")";
    }

    private static String amount(BigDecimal amount) {
        return amount.signum() == 0 ? "" : MessageNumbers.amount(amount);
    }
}
