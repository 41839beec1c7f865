package io.paperround.formats.internal.report;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Visit;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.formats.internal.report.PlanDrawing.Size;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.formats.internal.summary.Batches;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Stay;
import io.paperround.formats.internal.summary.Trip;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.RouteEvent;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One vehicle's page to print: what to load, a map, and the stops in order with a box to tick. */
final class DriverPage {
    private static final int MAP_WIDTH = 720;
    private static final int LOWEST_MAP = 170;
    private static final int TALLEST_MAP = 320;

    /** What a sheet of A4 or Letter has left for the map and the rows of stops, in pixels, and what a row takes. */
    private static final int SHEET_HEIGHT = 800;

    private static final int ROW_HEIGHT = 19;

    /** How many titles fit beside the times and loads, and how many in a table of their own. */
    private static final int MOST_TITLES_BESIDE = 6;

    private static final int MOST_TITLES_APART = 20;

    private static final int MOST_TITLES_LEVEL = 3;

    private final PlanDocument document;
    private final Problem problem;
    private final Units units;
    private final int number;
    private final Route route;
    private final RouteEvents events;
    private final List<Agenda.Line> agenda;
    private final List<Trip> trips;
    private final Totals totals;
    private final Optional<Frame> overviewMap;
    private final boolean hasTowns;
    private final boolean hasNames;
    private final boolean hasLoads;
    private final boolean hasWindows;

    private final List<Title> titles;
    private final TitleColumns beside;

    /** The user's own columns. One fits the table; more, or one beside titles, go on a line under each stop. */
    private final List<String> details;

    private final boolean hasOwnColumn;

    /** To make room, the names of the titles run up the page and the load on board is left out. */
    private final boolean crowded;

    private final Markup html = new Markup();

    DriverPage(PlanDocument document, Units units, int number, Optional<Frame> overviewMap) {
        this.document = document;
        this.units = units;
        this.number = number;
        this.overviewMap = overviewMap;
        problem = document.problem();
        route = document.plan().routes().get(number);
        events = document.events(route);
        agenda = Agenda.of(events, units);
        trips = Trip.of(problem, route);
        totals = Totals.of(units.handovers(), route);
        List<Stop> stops = route.visits().stream().map(Visit::stop).toList();
        hasTowns = stops.stream().anyMatch(stop -> stop.town() != null);
        hasNames = stops.stream().anyMatch(stop -> !stop.name().isEmpty());
        hasLoads = !problem.dimensions().isEmpty();
        hasWindows = stops.stream().anyMatch(stop -> !stop.windows().isEmpty());
        details = stops.stream()
                .flatMap(stop -> stop.details().keySet().stream())
                .distinct()
                .toList();
        titles = Copies.carried(problem, route);
        beside = new TitleColumns(route, titles.size() <= MOST_TITLES_BESIDE ? titles : List.of());
        crowded = beside.titles().size() > MOST_TITLES_LEVEL;
        hasOwnColumn = details.size() == 1 && beside.titles().isEmpty();
    }

    Markup html() {
        html.add("<section class=\"card driver\" id=\"driver-{}\">", number + 1)
                .add("<header><h2>{}{}</h2>", Overview.swatch(number), route.vehicle())
                .add("<button data-print=\"#driver-{}\">Print this page</button>", number + 1);
        String caption = Captions.line(Captions.plan(problem), Captions.details(route.kind()));
        if (!caption.isEmpty()) {
            html.add("<p class=\"caption\">{}</p>", caption);
        }
        html.add("</header>");
        figures();
        if (overviewMap.isPresent()) {
            html.add("{}", PlanDrawing.ofRoute(document, number, mapSize()).svg("Map of " + route.vehicle()));
        }
        html.add("<div class=\"sheet\">").add(crowded ? "<table class=\"turned\">" : "<table>");
        heading();
        html.add("<tbody>\n");
        agenda.forEach(this::line);
        if (!beside.titles().isEmpty()) {
            totals();
        }
        html.add("</tbody></table>");
        if (titles.size() > MOST_TITLES_BESIDE) {
            Batches.of(titles, MOST_TITLES_APART)
                    .forEach(some -> html.add("{}", new TitleColumns(route, some).table(events)));
        }
        return html.add("</div></section>\n");
    }

    private void totals() {
        html.add("<tr class=\"depot\"><td colspan=\"2\"></td>")
                .add("<td colspan=\"{}\">Total</td>{}", (hasTowns ? 1 : 0) + stopColumns(), beside.totals());
        if (hasLoads) {
            html.add("<td class=\"n\">{}</td>", units.deliveries(totals.delivered()))
                    .add("<td class=\"n\">{}</td>", units.returns(totals.collected()))
                    .add(crowded ? "" : "<td></td>");
        }
        html.add("<td></td></tr>\n");
    }

    /** The map gives way where that keeps the route on one sheet of paper. */
    private Size mapSize() {
        long remarks = agenda.stream().filter(line -> !line.remark().isEmpty()).count();
        long underStops = hasOwnColumn
                ? 0
                : route.visits().stream()
                        .filter(visit -> !visit.stop().details().isEmpty())
                        .count();
        int forTitles = crowded ? 6 : beside.titles().isEmpty() ? 0 : 2;
        int left = SHEET_HEIGHT - ROW_HEIGHT * (1 + route.visits().size() + (int) (underStops + remarks) + forTitles);
        return new Size(MAP_WIDTH, left < LOWEST_MAP ? TALLEST_MAP : Math.min(TALLEST_MAP, left));
    }

    private void figures() {
        html.add("<dl class=\"figures\">");
        figure("Leave", units.time(route.out()));
        figure(events.end().place().isDepot() ? "Back" : "Finish", units.time(route.back()));
        if (units.hasWorkingTime()) {
            figure("Working", units.duration(route.workingSeconds()));
        }
        figure("Stops", units.number(route.visits().size()));
        figure("Driving", units.duration(route.drivingSeconds()));
        if (units.hasKilometres()) {
            figure("Distance", units.kilometres(route.metres()));
        }
        if (hasLoads) {
            Load returns =
                    route.visits().stream().map(visit -> visit.stop().collect()).reduce(Load.NONE, Load::plus);
            figure(
                    trips.size() == 1 ? "Load" : "Loads of " + trips.size() + " trips",
                    trips.stream().map(trip -> units.deliveries(trip.load())).collect(Collectors.joining(" + ")));
            figure("Returns", units.returns(returns));
        }
        html.add("</dl>");
    }

    private void figure(String name, String value) {
        html.add("{}", Overview.figure(name, value));
    }

    /** It repeats on each sheet of paper, so it names the vehicle. */
    private void heading() {
        html.add("<thead><tr><th class=\"n\">#</th><th>Time</th>")
                .add(hasTowns ? "<th>Town</th>" : "")
                .add("<th>Stops of {}</th>", route.vehicle())
                .add(hasNames ? "<th>Id</th>" : "")
                .add(hasWindows ? "<th>Open</th>" : "");
        if (hasOwnColumn) {
            html.add("<th>{}</th>", details.get(0));
        }
        html.add("{}", beside.headings());
        if (hasLoads) {
            html.add("<th class=\"n\">Deliver</th><th class=\"n\">Collect</th>")
                    .add(crowded ? "" : "<th class=\"n\">On board</th>");
        }
        html.add("<th class=\"n\">Done</th></tr></thead>");
    }

    private void line(Agenda.Line line) {
        switch (line.kind()) {
            case START -> depot("Leave", line);
            case STOP -> service((Service) line.event(), line.remark());
            case RELOAD -> depot("Reload at", line);
            case BREAK -> idle("Break", line);
            case WAIT -> idle("Wait", line);
            case END -> depot("Back at", line);
        }
    }

    private void idle(String title, Agenda.Line line) {
        html.add(
                        "<tr class=\"{}\"><td></td><td class=\"time\">{}</td>",
                        line.kind().word(),
                        units.time(line.time()))
                .add("<td colspan=\"{}\">", (hasTowns ? 1 : 0) + columnsFromStop())
                .add("<b>{}</b> {}</td></tr>\n", title, line.remark());
    }

    private void depot(String verb, Agenda.Line line) {
        RouteEvent event = line.event();
        if (!event.place().isDepot()) {
            return;
        }
        html.add("<tr class=\"depot\"><td></td><td class=\"time\">{}</td>", units.time(line.time()))
                .add("<td colspan=\"{}\">{} {}", (hasTowns ? 1 : 0) + stopColumns(), verb, Agenda.name(event.place()));
        if (!line.remark().isEmpty()) {
            html.add("<span class=\"remark\">{}</span>", line.remark());
        }
        html.add("</td>{}", beside.blanks());
        if (hasLoads) {
            html.add("<td colspan=\"2\"></td>");
            onBoard(event.load());
        }
        html.add("<td></td></tr>\n");
    }

    private void service(Service service, String remark) {
        Stop stop = service.stop();
        boolean enters = hasTowns && service.entersTown();
        html.add(enters ? "<tr class=\"enters\"{}>" : "<tr{}>", MapPanel.position(overviewMap, service.place()))
                .add(
                        "<td class=\"n\">{}</td><td class=\"time\">{}</td>",
                        service.number(),
                        units.time(service.arrival()));
        if (hasTowns) {
            html.add("<td class=\"town\">{}</td>", Stay.townOf(stop));
        }
        html.add("<td class=\"stop\">{}</td>", service.place().title());
        if (hasNames) {
            html.add("<td class=\"own\">{}</td>", stop.id());
        }
        ownCells(stop);
        html.add("{}", beside.cells(stop));
        if (hasLoads) {
            html.add(
                            "<td class=\"n amount\">{}</td>",
                            units.deliveries(units.handovers().delivered(stop)))
                    .add(
                            "<td class=\"n amount\">{}</td>",
                            units.returns(units.handovers().collected(stop)));
            onBoard(service.load());
        }
        html.add("<td class=\"tick\"></td></tr>\n");
        if (!remark.isEmpty()) {
            underStop(new Markup().add("<b>{}</b>", remark));
        }
        if (!hasOwnColumn && !stop.details().isEmpty()) {
            Markup line = new Markup();
            stop.details().forEach((column, value) -> line.add("<span><small>{}</small> {}</span> ", column, value));
            underStop(line);
        }
    }

    private void onBoard(Load load) {
        if (!crowded) {
            html.add("<td class=\"n\">{}</td>", units.load(load));
        }
    }

    private void ownCells(Stop stop) {
        if (hasWindows) {
            html.add("<td>{}</td>", units.hours(stop));
        }
        if (hasOwnColumn) {
            html.add("<td class=\"own\">{}</td>", stop.details().getOrDefault(details.get(0), ""));
        }
    }

    private void underStop(Markup text) {
        html.add("<tr class=\"details\"><td colspan=\"{}\"></td>", hasTowns ? 3 : 2)
                .add("<td colspan=\"{}\">{}</td></tr>\n", columnsFromStop(), text);
    }

    /** From the stop's name to the last. */
    private int columnsFromStop() {
        return stopColumns() + beside.titles().size() + (!hasLoads ? 1 : crowded ? 3 : 4);
    }

    /** From the stop's name to the column before the amounts. */
    private int stopColumns() {
        return 1 + (hasNames ? 1 : 0) + (hasWindows ? 1 : 0) + (hasOwnColumn ? 1 : 0);
    }
}
