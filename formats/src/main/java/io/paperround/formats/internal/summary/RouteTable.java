package io.paperround.formats.internal.summary;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Visit;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.internal.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One row for each vehicle, with its towns in order beneath it, and a row of totals. */
final class RouteTable {
    /** With more routes than this, only the first few are shown. */
    private static final int MOST_ROUTES = 100;

    private static final int FIRST_FEW = 20;

    private final Problem problem;
    private final List<Route> routes;
    private final List<Route> shown;
    private final List<List<String>> columns = new ArrayList<>();

    RouteTable(PlanDocument document) {
        problem = document.problem();
        routes = document.plan().routes();
        shown = routes.size() > MOST_ROUTES ? routes.subList(0, FIRST_FEW) : routes;
        Totals all = Totals.of(routes);
        column("Vehicle", route -> Prose.safe(route.vehicle()), "Total");
        if (document.hasClock()) {
            column("Out", route -> Clocks.minutes(route.out()), "");
            column("Back", route -> Clocks.minutes(route.back()), "");
        }
        column("Stops", route -> Prose.figure(route.visits().size(), 0), Prose.figure(all.stops(), 0));
        loads(all);
        if (document.hasClock()) {
            column("Driving", route -> Prose.duration(route.drivingSeconds()), Prose.duration(all.drivingSeconds()));
            if (problem.hasDistances()) {
                column("km", route -> Prose.figure(route.metres() / 1000, 1), Prose.figure(all.metres() / 1000, 1));
            }
        }
        column(
                "Cost",
                route -> Prose.figure(route.cost(), 2),
                Prose.figure(document.plan().cost(), 2));
    }

    private void loads(Totals all) {
        if (problem.dimensions().isEmpty()) {
            return;
        }
        column("Deliver", route -> amounts(route.startLoad()::get), amounts(all.delivered()::get));
        if (all.collected().amounts().values().stream().anyMatch(amount -> amount.signum() > 0)) {
            column(
                    "Collect",
                    route -> amounts(Totals.of(List.of(route)).collected()::get),
                    amounts(all.collected()::get));
        }
        if (problem.fleet().stream().anyMatch(kind -> !kind.capacity().amounts().isEmpty())) {
            column("Fullest", RouteTable::fullest, "");
        }
    }

    private String amounts(Function<String, BigDecimal> amountOf) {
        List<String> parts = new ArrayList<>();
        for (String dimension : problem.dimensions()) {
            parts.add(Figures.amount(amountOf.apply(dimension)) + unit(dimension));
        }
        return String.join(", ", parts);
    }

    /** The most on board, in the dimension that comes nearest its capacity. */
    private static String fullest(Route route) {
        String fullest = "";
        double highestShare = -1;
        for (String dimension : route.kind().capacity().amounts().keySet()) {
            BigDecimal capacity = route.kind().capacity().get(dimension);
            BigDecimal most = route.startLoad().get(dimension);
            for (Visit visit : route.visits()) {
                most = most.max(visit.load().get(dimension));
            }
            double share = most.signum() == 0 ? 0 : most.doubleValue() / capacity.doubleValue();
            if (share > highestShare) {
                highestShare = share;
                fullest = Figures.amount(most) + " of " + Figures.amount(capacity) + unit(dimension);
            }
        }
        return fullest;
    }

    private static String unit(String dimension) {
        return dimension.equals(Load.UNITS) ? "" : " " + Prose.safe(dimension);
    }

    private void column(String heading, Function<Route, String> cell, String total) {
        List<String> cells = new ArrayList<>(List.of(heading));
        shown.forEach(route -> cells.add(cell.apply(route)));
        cells.add(total);
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        boolean first = columns.isEmpty();
        cells.replaceAll(text -> {
            String padding = " ".repeat(width - text.length());
            return first ? text + padding : "  " + padding + text;
        });
        columns.add(cells);
    }

    void appendTo(StringBuilder out) {
        row(out, 0);
        for (int at = 0; at < shown.size(); at++) {
            row(out, at + 1);
            Prose.wrap(out, "    ", Prose.list(towns(shown.get(at)), " > "));
        }
        if (shown.size() < routes.size()) {
            out.append("and ")
                    .append(Prose.count(routes.size() - shown.size(), "more route"))
                    .append("; the driver sheets and the JSON have them all\n");
        }
        row(out, shown.size() + 1);
    }

    private void row(StringBuilder out, int row) {
        columns.forEach(column -> out.append(column.get(row)));
        out.append('\n');
    }

    /** A stop with no town stands for itself. */
    private static List<String> towns(Route route) {
        List<String> names = new ArrayList<>();
        String current = null;
        for (Visit visit : route.visits()) {
            Stop stop = visit.stop();
            String town = stop.town();
            if (town == null) {
                names.add(stop.name().isEmpty() ? stop.id() : stop.name());
            } else if (!town.equals(current)) {
                names.add(town.chars().allMatch(Character::isDigit) ? "town " + town : town);
            }
            current = town;
        }
        return names;
    }
}
