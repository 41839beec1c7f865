package io.paperround.formats.internal.match;

import io.paperround.Depot;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.formats.internal.Handovers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan's file shows of a stop. What it does not show is empty, null or NaN.
 *
 * @param amounts deliveries as negative and returns as positive; kept sorted and without noughts, since a dimension may
 *     have another name today
 * @param details the user's own columns
 * @param isReload whether it is no stop, but a call at a depot between two trips
 */
public record ListedStop(
        String id,
        String name,
        String town,
        @Nullable Location location,
        @Nullable List<BigDecimal> amounts,
        Map<String, String> details,
        double arrival,
        double departure,
        boolean isReload) {
    public ListedStop {
        amounts = amounts == null
                ? null
                : amounts.stream()
                        .filter(amount -> amount.signum() != 0)
                        .map(BigDecimal::stripTrailingZeros)
                        .sorted()
                        .toList();
    }

    public ListedStop(
            String id,
            String name,
            String town,
            @Nullable Location location,
            @Nullable List<BigDecimal> amounts,
            Map<String, String> details,
            double arrival,
            double departure) {
        this(id, name, town, location, amounts, details, arrival, departure, false);
    }

    public static ListedStop reload(
            String depot, String name, @Nullable Location location, double arrival, double departure) {
        return new ListedStop(depot, name, "", location, null, Map.of(), arrival, departure, true);
    }

    public static ListedStop bare(String id) {
        return new ListedStop(id, "", "", null, null, Map.of(), Double.NaN, Double.NaN);
    }

    /** As a plan of this form would list it. A driver sheet shows deliveries and returns, and JSON their difference. */
    static ListedStop of(Stop stop, Handovers handovers, boolean onSheet) {
        Map<String, BigDecimal> net = new HashMap<>();
        handovers.delivered(stop).amounts().forEach((dimension, amount) -> net.put(dimension, amount.negate()));
        List<BigDecimal> amounts = new ArrayList<>();
        if (onSheet) {
            amounts.addAll(handovers.collected(stop).amounts().values());
        } else {
            handovers
                    .collected(stop)
                    .amounts()
                    .forEach((dimension, amount) -> net.merge(dimension, amount, BigDecimal::add));
        }
        amounts.addAll(net.values());
        Map<String, String> details = new LinkedHashMap<>(stop.details());
        stop.copies().forEach((title, count) -> details.put(title, count.toPlainString()));
        String town = Objects.requireNonNullElse(stop.town(), "");
        return new ListedStop(stop.id(), stop.name(), town, stop.location(), amounts, details, Double.NaN, Double.NaN);
    }

    /** Today's depot for a reload. Its id may be a row number, so its name and its place come first. */
    Optional<Depot> depotIn(Problem problem) {
        List<Predicate<Depot>> signs = List.of(
                depot -> !name.isEmpty() && depot.name().equals(name),
                depot -> location != null && location.equals(depot.location()),
                depot -> depot.id().equals(id),
                depot -> !isBare());
        return signs.stream()
                .map(sign -> problem.depots().stream().filter(sign).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }

    public ListedStop withId(String other) {
        return new ListedStop(other, name, town, location, amounts, details, arrival, departure, isReload);
    }

    /** Whether there is nothing to hold the id against. */
    public boolean isBare() {
        return name.isEmpty() && town.isEmpty() && location == null && amounts == null && Double.isNaN(arrival);
    }
}
