package io.paperround.formats.internal.driver;

import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.internal.Figures;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.Worksheet;

/** The dispatcher's tab of a workbook: a row for each vehicle, the totals, and what the plan takes for granted. */
final class SummaryTab {
    private final PlanDocument document;
    private final Plan plan;
    private final List<Page.Heading> headings = new ArrayList<>();
    private final List<Function<Route, String>> cells = new ArrayList<>();
    private final List<String> totals = new ArrayList<>();

    SummaryTab(PlanDocument document) {
        this.document = document;
        plan = document.plan();
    }

    void write(Worksheet sheet) throws IOException {
        columns();
        List<Page.Entry> entries = new ArrayList<>();
        for (Route route : plan.routes()) {
            entries.add(
                    new Page.Entry(cells.stream().map(cell -> cell.apply(route)).toList(), false, false));
        }
        entries.add(new Page.Entry(totals, true, true));
        Page page = new Page(sheet, headings, entries);
        page.title("Summary");
        page.line(outcome());
        page.table(entries);
        document.changes().ifPresent(changes -> section(page, "Changes from the earlier plan", changes(changes)));
        section(page, "Assumed", document.assumptions());
        section(page, "Notices", document.notices());
        page.finish();
    }

    private void columns() {
        column("Vehicle", Column.Type.TEXT, Route::vehicle, "Total");
        if (plan.routes().stream().anyMatch(route -> !Phrases.towns(route).isEmpty())) {
            column("Towns", Column.Type.TEXT, Phrases::towns, "");
        }
        // Not "Stops", which in a sheet of routes lists their ids.
        summed("Calls", route -> route.visits().size());
        for (String dimension : document.problem().dimensions()) {
            amounts(
                    Columns.title("Deliver", dimension),
                    route -> route.startLoad().get(dimension));
            amounts(
                    Columns.title("Collect", dimension),
                    route ->
                            route.visits().get(route.visits().size() - 1).load().get(dimension));
        }
        if (document.hasClock()) {
            column("Out", Column.Type.TIME, route -> Double.toString(route.out()), "");
            column("Back", Column.Type.TIME, route -> Double.toString(route.back()), "");
            column(
                    "Driving",
                    Column.Type.TIME,
                    route -> Double.toString(route.drivingSeconds()),
                    total(Route::drivingSeconds));
            if (document.problem().hasDistances()) {
                summed("km", Phrases::km);
            }
        }
        summed("Cost", Route::cost);
    }

    private String outcome() {
        int stops = document.problem().stops().size();
        int left = plan.unserved().size();
        String vehicles = " by " + Phrases.count(plan.routes().size(), "vehicle") + ".";
        return switch (plan.status()) {
            case OPTIMAL -> "Every stop is served" + vehicles + " It is proven that no plan costs less.";
            case FEASIBLE -> "Every stop is served" + vehicles;
            case INVALID -> "This plan breaks a rule. Do not drive it as it is.";
            case INCOMPLETE ->
                (stops - left) + " of " + Phrases.count(stops, "stop") + " served" + vehicles
                        + " The tab Unserved says why the rest are not.";
        };
    }

    private static List<String> changes(Changes changes) {
        List<String> lines = new ArrayList<>();
        lines.add(Phrases.count(changes.townsKept(), "town") + " kept with the same vehicle.");
        changes.townsMoved()
                .forEach(move -> lines.add(move.town() + " moves from " + move.from() + " to " + move.to() + "."));
        if (!changes.stopsAdded().isEmpty()) {
            lines.add("New stops: " + String.join(", ", changes.stopsAdded()));
        }
        if (!changes.stopsRemoved().isEmpty()) {
            lines.add("Stops gone: " + String.join(", ", changes.stopsRemoved()));
        }
        return lines;
    }

    private static void section(Page page, String title, List<String> lines) {
        if (!lines.isEmpty()) {
            page.subtitle(title);
            lines.forEach(page::line);
        }
    }

    private void summed(String title, ToDoubleFunction<Route> figure) {
        column(title, Column.Type.NUMBER, route -> Figures.number(figure.applyAsDouble(route)), total(figure));
    }

    private String total(ToDoubleFunction<Route> figure) {
        return Figures.number(plan.routes().stream().mapToDouble(figure).sum());
    }

    private void amounts(String title, Function<Route, BigDecimal> amount) {
        BigDecimal total = plan.routes().stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        column(title, Column.Type.NUMBER, route -> Figures.amount(amount.apply(route)), Figures.amount(total));
    }

    private void column(String title, Column.Type type, Function<Route, String> cell, String total) {
        headings.add(new Page.Heading(title, type));
        cells.add(cell);
        totals.add(total);
    }
}
