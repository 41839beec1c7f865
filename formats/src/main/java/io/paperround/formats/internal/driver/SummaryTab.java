package io.paperround.formats.internal.driver;

import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.Title;
import io.paperround.formats.internal.CostPart;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.formats.internal.sheet.OverviewTabs;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.formats.internal.summary.Stay;
import io.paperround.formats.internal.summary.Summary;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.MessageNumbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.Worksheet;

/** The dispatcher's tab of a workbook: a row for each vehicle, the totals, and what the plan takes for granted. */
final class SummaryTab {
    private static final int MOST_TOWNS = 12;

    /** Of the changes of one kind: what a row of the greatest height can show. */
    private static final int MOST_CHANGES = 60;

    private final PlanDocument document;
    private final Units units;
    private final Plan plan;
    private final List<Page.Heading> headings = new ArrayList<>();
    private final List<Function<Route, String>> cells = new ArrayList<>();
    private final List<String> totals = new ArrayList<>();

    SummaryTab(PlanDocument document, Units units) {
        this.units = units;
        this.document = document;
        plan = document.plan();
    }

    /** In driving order. */
    static String towns(PlanDocument document, Route route) {
        return Prose.list(Stay.towns(document.events(route)), ", ", MOST_TOWNS);
    }

    void write(Worksheet sheet) throws IOException {
        columns();
        List<Page.Entry> entries = new ArrayList<>();
        for (Route route : plan.routes()) {
            entries.add(
                    new Page.Entry(cells.stream().map(cell -> cell.apply(route)).toList(), false, false));
        }
        entries.add(new Page.Entry(totals, true, true));
        Page.Grid grid = new Page.Grid(headings, entries);
        Page page = Page.of(sheet, grid);
        page.title(OverviewTabs.SUMMARY);
        page.line(Captions.plan(document.problem()));
        page.line(outcome());
        page.line(cost());
        page.table(grid);
        document.changes()
                .ifPresent(changes ->
                        section(page, "Changes from the earlier plan", Summary.changes(changes, MOST_CHANGES)));
        section(page, "Assumed", document.assumptions());
        section(page, "Notices", document.notices());
        page.finish();
    }

    private void columns() {
        column("Vehicle", Column.Type.TEXT, Route::vehicle, "Total");
        if (plan.routes().stream().anyMatch(route -> !towns(document, route).isEmpty())) {
            column("Towns", Column.Type.TEXT, route -> towns(document, route), "");
        }
        summed(OverviewTabs.CALLS, Column.Type.NUMBER, route -> route.visits().size());
        if (plan.routes().stream().anyMatch(route -> !route.reloads().isEmpty())) {
            summed("Trips", Column.Type.NUMBER, route -> route.reloads().size() + 1);
        }
        Totals all = Totals.of(plan);
        amounts("Deliver", units.delivered(), Totals::delivered, all);
        amounts("Collect", units.collected(), Totals::collected, all);
        if (document.hasClock()) {
            column("Out", Column.Type.TIME, route -> MessageNumbers.number(route.out()), "");
            column("Back", Column.Type.TIME, route -> MessageNumbers.number(route.back()), "");
            if (units.hasWorkingTime()) {
                summed("Working", Column.Type.DURATION, Route::workingSeconds);
            }
            summed("Driving", Column.Type.DURATION, Route::drivingSeconds);
        }
        if (units.hasKilometres()) {
            summed("km", Column.Type.TENTHS, route -> route.metres() / 1000);
        }
        if (!units.costIsTime()) {
            summed("Cost", Column.Type.MONEY, Route::cost);
        }
        Headers headers = new Headers(headings.stream().map(Page.Heading::title).toList());
        fleetColumns(headers);
        for (Title title : document.problem().titles()) {
            Function<Route, BigDecimal> count = route -> Copies.of(title, route).count();
            BigDecimal total = plan.routes().stream().map(count).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (total.signum() > 0) {
                String name = headers.add(title.name(), Headers.TITLE);
                column(name, Column.Type.COPIES, count.andThen(MessageNumbers::amount), MessageNumbers.amount(total));
            }
        }
    }

    /** Next to the vehicle's name. */
    private void fleetColumns(Headers headers) {
        int at = 1;
        for (String own : Columns.ownOfFleet(document.problem())) {
            Function<Route, String> cell = route -> route.kind().details().getOrDefault(own, "");
            if (plan.routes().stream().anyMatch(route -> !cell.apply(route).isBlank())) {
                headings.add(at, new Page.Heading(headers.add(own, Headers.YOURS), Column.Type.TEXT));
                cells.add(at, cell);
                totals.add(at++, "");
            }
        }
    }

    private String outcome() {
        int stops = document.problem().stops().size();
        int left = plan.unserved().size();
        String vehicles = ", with " + Prose.count(plan.routes().size(), "vehicle") + ".";
        String complete = "Every " + Captions.served(plan) + " is served" + vehicles
                + (left == 0 ? "" : " The tab Unserved has " + Prose.count(left, "optional stop") + " left out.");
        return switch (plan.status()) {
            case OPTIMAL -> complete + " It is proven that no plan costs less.";
            case FEASIBLE -> complete;
            case INVALID -> "This plan breaks a rule. Do not drive it as it is.";
            case INCOMPLETE ->
                (stops - left) + " of " + Prose.count(stops, "stop") + " served" + vehicles
                        + " The tab Unserved says why the rest are not.";
        };
    }

    private String cost() {
        String parts = CostPart.sum(plan.costs());
        return parts.isEmpty() ? "" : "The plan costs " + Prose.figure(plan.cost(), 2) + ": " + parts + ".";
    }

    private static void section(Page page, String title, List<String> lines) {
        if (!lines.isEmpty()) {
            page.subtitle(title);
            lines.forEach(page::line);
        }
    }

    private void summed(String title, Column.Type type, ToDoubleFunction<Route> figure) {
        double total = plan.routes().stream().mapToDouble(figure).sum();
        column(title, type, route -> cell(figure.applyAsDouble(route), type), cell(total, type));
    }

    /** Rounded once: tenths of what is already in hundredths could differ from the other outputs'. */
    private static String cell(double value, Column.Type type) {
        return MessageNumbers.number(type == Column.Type.TENTHS ? Math.round(value * 10) / 10.0 : value);
    }

    private void amounts(String title, List<String> dimensions, Function<Totals, Load> load, Totals all) {
        for (String dimension : dimensions) {
            column(
                    Loads.named(title, dimension),
                    Column.Type.NUMBER,
                    route -> MessageNumbers.amount(
                            load.apply(Totals.of(units.handovers(), route)).get(dimension)),
                    MessageNumbers.amount(load.apply(all).get(dimension)));
        }
    }

    private void column(String title, Column.Type type, Function<Route, String> cell, String total) {
        headings.add(new Page.Heading(title, type));
        cells.add(cell);
        totals.add(total);
    }
}
