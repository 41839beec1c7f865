package io.paperround.formats.internal.report;

import io.paperround.Route;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Fullest;
import io.paperround.formats.internal.summary.Loads;
import io.paperround.formats.internal.summary.Trip;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.RouteEvent.Service;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What each vehicle carries from stop to stop: the deliveries left, the returns on top, and its capacity. */
final class LoadCharts {
    private static final double WIDTH = 300;
    private static final double HEIGHT = 70;

    private final PlanDocument document;

    LoadCharts(PlanDocument document) {
        this.document = document;
    }

    Markup html() {
        Markup html = new Markup();
        if (document.problem().dimensions().isEmpty()) {
            return html;
        }
        boolean reloads = document.plan().routes().stream()
                .anyMatch(route -> !route.reloads().isEmpty());
        html.add("<section class=\"card loads\"><header><h2>Load along each route</h2><ul class=\"key\">")
                .add(
                        "<li class=\"serving\">To deliver</li><li class=\"returns\">{}</li>",
                        document.problem().shipments().isEmpty() ? "Returns" : "Returns and shipments")
                .add(reloads ? "<li class=\"reloaded\">Reload</li>" : "")
                .add("<li class=\"limit\">Capacity</li></ul></header><div class=\"charts\">");
        for (String dimension : document.problem().dimensions()) {
            for (int number = 0; number < document.plan().routes().size(); number++) {
                chart(html, number, dimension);
            }
        }
        return html.add("</div></section>");
    }

    private void chart(Markup html, int number, String dimension) {
        Route route = document.plan().routes().get(number);
        List<BigDecimal> onBoard = new ArrayList<>();
        List<BigDecimal> toDeliver = new ArrayList<>();
        List<Integer> reloads = new ArrayList<>();
        for (Trip trip : Trip.of(document.problem(), route)) {
            if (!onBoard.isEmpty()) {
                reloads.add(onBoard.size());
            }
            BigDecimal left = trip.load().get(dimension);
            onBoard.add(left);
            toDeliver.add(left);
            for (Service service : trip.services()) {
                left = left.subtract(service.stop().deliver().get(dimension));
                onBoard.add(service.load().get(dimension));
                toDeliver.add(left);
            }
        }
        Fullest fullest = Fullest.of(document.problem(), route, dimension);
        BigDecimal capacity = fullest.capacity();
        double top = Math.max(
                Double.MIN_NORMAL,
                (capacity == null ? fullest.most() : fullest.most().max(capacity)).doubleValue());
        html.add("<figure><figcaption><b>{}</b><span>up to {}</span></figcaption>", route.vehicle(), fullest)
                .add("<svg viewBox=\"0 0 {} {}\" preserveAspectRatio=\"none\" role=\"img\"", WIDTH, HEIGHT)
                .add(" aria-label=\"Load of {}\">", route.vehicle())
                .add("<path d=\"{}\" fill=\"{}\"/>", steps(onBoard, top), Palette.tint(number, 0.35))
                .add("<path d=\"{}\" fill=\"{}\"/>", steps(toDeliver, top), Palette.colour(number));
        reloads.forEach(
                leg -> html.add("<path class=\"reloaded\" d=\"M{} 0V{}\"/>", WIDTH * leg / onBoard.size(), HEIGHT));
        if (capacity != null) {
            html.add("<path class=\"limit\" d=\"M0 {}H{}\"/>", height(capacity, top), WIDTH);
        }
        html.add("</svg><p><span>Out {}</span>", Loads.named(MessageNumbers.amount(onBoard.get(0)), dimension))
                .add(
                        "<span>Back {}</span></p></figure>",
                        Loads.named(MessageNumbers.amount(onBoard.get(onBoard.size() - 1)), dimension));
    }

    /** One step for each leg. */
    private static Markup steps(List<BigDecimal> amounts, double top) {
        Markup path = new Markup().add("M0 {}", HEIGHT);
        for (int leg = 0; leg < amounts.size(); leg++) {
            path.add("V{}H{}", height(amounts.get(leg), top), WIDTH * (leg + 1) / amounts.size());
        }
        return path.add("V{}z", HEIGHT);
    }

    private static double height(BigDecimal amount, double top) {
        return HEIGHT * (1 - amount.doubleValue() / top);
    }
}
