package io.paperround.formats.internal.summary;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One row for each vehicle, with its towns in order and its breaks beneath it, and a row of totals. */
final class RouteTable {
    /** With more routes than this, only the first few are shown. */
    private static final int MOST_ROUTES = 100;

    private static final int FIRST_FEW = 20;

    private final PlanDocument document;
    private final Units units;
    private final List<Route> routes;
    private final List<Route> shown;
    private final List<List<String>> columns = new ArrayList<>();

    RouteTable(PlanDocument document) {
        this.document = document;
        Problem problem = document.problem();
        routes = document.plan().routes();
        shown = routes.size() > MOST_ROUTES ? routes.subList(0, FIRST_FEW) : routes;
        units = new Units(document);
        Totals all = Totals.of(document.plan());
        column("Vehicle", Route::vehicle, "Total");
        if (document.hasClock()) {
            column("Out", route -> units.time(route.out()), "");
            column("Back", route -> units.time(route.back()), "");
        }
        if (units.hasWorkingTime()) {
            column(
                    "Working",
                    route -> Prose.duration(route.workingSeconds()),
                    Prose.duration(sum(Route::workingSeconds)));
        }
        column("Stops", route -> Prose.figure(route.visits().size(), 0), Prose.figure(all.stops(), 0));
        amounts("Deliver", units.delivered(), Totals::delivered, all);
        amounts("Collect", units.collected(), Totals::collected, all);
        if (problem.fleet().stream().anyMatch(kind -> !kind.capacity().amounts().isEmpty())) {
            column(
                    "Fullest",
                    route -> Fullest.of(problem, route).map(Fullest::toString).orElse(""),
                    "");
        }
        if (document.hasClock()) {
            column("Driving", route -> Prose.duration(route.drivingSeconds()), Prose.duration(all.drivingSeconds()));
        }
        if (units.hasKilometres()) {
            column("km", route -> Prose.figure(route.metres() / 1000, 1), Prose.figure(all.metres() / 1000, 1));
        }
        column("Cost", route -> Prose.figure(route.cost(), 2), Prose.figure(sum(Route::cost), 2));
    }

    private double sum(ToDoubleFunction<Route> figure) {
        return routes.stream().mapToDouble(figure).sum();
    }

    private void amounts(String heading, List<String> dimensions, Function<Totals, Load> load, Totals all) {
        for (String dimension : dimensions) {
            column(
                    Loads.named(heading, dimension),
                    route -> MessageNumbers.amount(
                            load.apply(Totals.of(units.handovers(), route)).get(dimension)),
                    MessageNumbers.amount(load.apply(all).get(dimension)));
        }
    }

    private void column(String heading, Function<Route, String> cell, String total) {
        List<String> cells = new ArrayList<>(List.of(heading));
        shown.forEach(route -> cells.add(cell.apply(route)));
        cells.add(total);
        cells.replaceAll(Prose::safe);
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
            RouteEvents events = document.events(shown.get(at));
            Prose.wrap(out, "    ", Prose.list(towns(events), " > "));
            breaks(out, events.pauses());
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
    private static List<String> towns(RouteEvents events) {
        List<String> towns = new ArrayList<>();
        events.forEach(
                start -> {},
                drive -> {},
                wait -> {},
                pause -> {},
                service -> {
                    String town = Stay.townOf(service.stop());
                    if (service.entersTown()) {
                        towns.add(town.isEmpty() ? service.place().title() : town);
                    }
                },
                reloading -> towns.add("reload at " + Agenda.name(reloading.place())),
                end -> {});
        return towns;
    }

    private void breaks(StringBuilder out, List<Pause> pauses) {
        List<String> times = pauses.stream()
                .map(pause -> units.time(pause.from()) + "-" + units.time(pause.until()))
                .toList();
        if (!times.isEmpty()) {
            Prose.wrap(out, "    ", (times.size() == 1 ? "Break " : "Breaks ") + Prose.list(times, ", "));
        }
    }
}
