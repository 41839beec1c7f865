package io.paperround.formats.internal.report;

import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.report.Labels.Label;
import io.paperround.formats.internal.report.RouteDrawing.Pen;
import io.paperround.formats.internal.summary.Stay;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Waypoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A plan, or one of its routes, as an SVG map that needs no style sheet, script or tiles. */
public final class PlanDrawing {
    private static final int MOST_UNCROWDED_ROUTES = 24;
    private static final int CLOSEST_LABEL_ZOOM = 16;
    private static final double LONGEST_SCALE_BAR = 120;

    private final PlanDocument document;
    private final List<Waypoint> depots;
    private final List<Stop> unserved;
    private final Frame frame;
    private final List<RouteDrawing> routes;
    private final Labels labels;
    private final boolean zooms;

    private PlanDrawing(
            PlanDocument document,
            int[] numbers,
            List<Waypoint> depots,
            List<Stop> unserved,
            Size size,
            boolean zooms) {
        this.document = document;
        this.depots = depots;
        this.unserved = unserved;
        this.zooms = zooms;
        List<Location> shown = new ArrayList<>();
        depots.forEach(depot -> shown.add(depot.located()));
        int stops = 0;
        for (int number : numbers) {
            Route route = document.plan().routes().get(number);
            route.visits().forEach(visit -> shown.add(Waypoint.of(visit.stop()).located()));
            document.events(route).drives().forEach(drive -> shown.addAll(Track.line(document, drive)));
            stops += route.visits().size();
        }
        List<Location> left =
                unserved.stream().map(stop -> Waypoint.of(stop).located()).toList();
        if (shown.isEmpty()) {
            shown.addAll(left);
        }
        frame = new Frame(shown, left, size.width(), size.height());
        labels = new Labels(frame);
        // The side of the square that each stop would have if they were spread evenly.
        double room = Math.sqrt((double) size.width() * size.height() / Math.max(1, stops));
        double dot = Math.max(2, Math.min(6, room / 8));
        Pen pen = new Pen(
                Math.max(0.8, dot / 3), dot, 1.5 * dot, zooms ? 0.05 : 0.6, numbers.length > MOST_UNCROWDED_ROUTES);
        routes = IntStream.of(numbers)
                .mapToObj(number -> new RouteDrawing(document, number, frame, pen))
                .toList();
    }

    record Size(int width, int height) {}

    /** Whether there are places, and all have coordinates of one kind. */
    public static boolean canDraw(Problem problem) {
        return Waypoint.all(problem).allMatch(place -> place.location() != null)
                && Waypoint.all(problem)
                                .map(place -> place.located().getClass())
                                .distinct()
                                .count()
                        == 1;
    }

    /** An {@code <svg>} element of so many pixels, for a problem that {@link #canDraw}. */
    public static String svg(Plan plan, int width, int height) {
        return whole(PlanDocument.of(plan), new Size(width, height), false)
                .svg("Map of the routes")
                .toString();
    }

    /** With {@code zooms}, it keeps the detail and the labels that only a closer look reveals. */
    static PlanDrawing whole(PlanDocument document, Size size, boolean zooms) {
        Plan plan = document.plan();
        PlanDrawing drawing = new PlanDrawing(
                document,
                IntStream.range(0, plan.routes().size()).toArray(),
                plan.problem().depots().stream().map(Waypoint::of).toList(),
                plan.unserved().stream().map(Unserved::stop).toList(),
                size,
                zooms);
        drawing.routes.forEach(route -> route.labelTowns(drawing.labels));
        return drawing;
    }

    static PlanDrawing ofRoute(PlanDocument document, int number, Size size) {
        List<Waypoint> depots = document.events(document.plan().routes().get(number)).waypoints().stream()
                .filter(Waypoint::isDepot)
                .distinct()
                .toList();
        PlanDrawing drawing = new PlanDrawing(document, new int[] {number}, depots, List.of(), size, false);
        drawing.routes.forEach(route -> route.labelVisits(drawing.labels));
        return drawing;
    }

    Frame frame() {
        return frame;
    }

    Markup svg(String title) {
        Markup svg = new Markup()
                .add("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"map\" role=\"img\" aria-label=\"{}\"", title)
                .add(" width=\"{}\" height=\"{}\"", frame.width, frame.height)
                .add(" viewBox=\"0 0 {} {}\" font-size=\"12\"", frame.width, frame.height)
                .add(" font-family=\"system-ui,Segoe UI,Helvetica,Arial,sans-serif\">")
                .add("<rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"{}\"/>", Palette.PAPER)
                .add("<g class=\"world\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">")
                .add("<g opacity=\".85\">");
        routes.forEach(route -> svg.add("{}", route.towns()));
        svg.add("</g>");
        routes.forEach(route -> svg.add("{}", route.line()));
        routes.forEach(route -> svg.add("{}", route.stops()));
        drawUnserved(svg);
        depots.forEach(depot -> drawDepot(svg, depot));
        Markup margins = scaleBar().add("{}", credit());
        return svg.add("<g fill=\"{}\" stroke=\"{}\" stroke-width=\"3\"", Palette.INK, Palette.PAPER)
                .add(" paint-order=\"stroke\" text-anchor=\"middle\" font-weight=\"600\">")
                .add("{}</g></g>{}</svg>", labels.draw(zooms ? CLOSEST_LABEL_ZOOM : 1), margins);
    }

    private void drawUnserved(Markup svg) {
        Map<String, List<Spot>> towns = new LinkedHashMap<>();
        for (Stop stop : unserved) {
            Spot spot = frame.spot(Waypoint.of(stop).located());
            svg.add("<g transform=\"translate({} {})\"><path class=\"fixed\"", spot.x(), spot.y());
            if (stop.prize().isEmpty()) {
                svg.add(" d=\"M-3-3l6 6m0-6l-6 6\" stroke=\"{}\" stroke-width=\"1.8\"/></g>", Palette.ALERT);
            } else {
                svg.add(
                        " d=\"M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0\" stroke=\"{}\" stroke-width=\"1.2\"/></g>",
                        Palette.SOFT);
            }
            if (stop.town() != null) {
                towns.computeIfAbsent(stop.town(), town -> new ArrayList<>()).add(spot);
            }
        }
        towns.forEach((town, spots) ->
                labels.add(new Label(Stay.title(town), Box.around(spots), 7, Labels.NO_ROUTE, false, spots.size())));
    }

    private void drawDepot(Markup svg, Waypoint depot) {
        Spot spot = frame.spot(depot.located());
        svg.add("<g transform=\"translate({} {})\"><path class=\"fixed\"", spot.x(), spot.y())
                .add(" d=\"M0-9L8-2V7H-8V-2z\" fill=\"{}\" stroke=\"#fff\" stroke-width=\"2\"/></g>", Palette.INK);
        labels.reserve(Box.centred(spot.x(), spot.y(), 16, 16));
        String name = depot.name().isEmpty() && depots.size() == 1 ? "Depot" : depot.title();
        labels.add(new Label(name, Box.around(List.of(spot)), 12, Labels.NO_ROUTE, false, Labels.FIRST));
    }

    private Markup scaleBar() {
        double length = Shapes.roundDown(LONGEST_SCALE_BAR * frame.unitsAPixel());
        boolean inKilometres = frame.isGlobe && length >= 1000;
        String figure =
                MessageNumbers.amount(new BigDecimal(inKilometres ? length / 1000 : length, new MathContext(1)));
        labels.reserve(new Box(0, frame.height - 34, LONGEST_SCALE_BAR + 20, frame.height));
        return new Markup()
                .add("<g class=\"scale\" transform=\"translate(14 {})\">", frame.height - 12)
                .add("<path d=\"M0-4V0H{}V-4\" fill=\"none\" stroke=\"#4d5766\"/>", length / frame.unitsAPixel())
                .add("<text x=\"4\" y=\"-6\" font-size=\"11\" fill=\"#4d5766\">")
                .add("{}{}</text></g>", figure, inKilometres ? " km" : frame.isGlobe ? " m" : "");
    }

    private Markup credit() {
        Markup svg = new Markup();
        if (!document.lines().isEmpty()) {
            labels.reserve(new Box(frame.width - 220, frame.height - 24, frame.width, frame.height));
            svg.add("<text x=\"{}\" y=\"{}\" text-anchor=\"end\"", frame.width - 10, frame.height - 10)
                    .add(" font-size=\"10\" fill=\"#4d5766\">Roads {}</text>", Track.ROADS_CREDIT);
        }
        return svg;
    }
}
