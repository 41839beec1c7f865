package io.paperround.formats.internal.report;

import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.formats.internal.CostPart;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.formats.internal.summary.Stay;
import io.paperround.formats.internal.summary.Units;
import java.util.List;

/** The head of the report: its title, the plan's status and the totals. */
final class Overview {
    private final PlanDocument document;
    private final Plan plan;
    private final Units units;

    Overview(PlanDocument document, Units units) {
        this.document = document;
        this.plan = document.plan();
        this.units = units;
    }

    static String title(PlanDocument document) {
        String caption = Captions.heading(document.problem());
        return document.problem().name().isEmpty() ? Captions.line("Route plan", caption) : caption;
    }

    /** A figure under its name, in a {@code <dl class="figures">}. */
    static Markup figure(String name, String value) {
        return new Markup().add("<div><dt>{}</dt><dd>{}</dd></div>", name, value);
    }

    /** A route's colour, to stand before its name. */
    static Markup swatch(int route) {
        return new Markup()
                .add("<svg class=\"swatch\" viewBox=\"0 0 2 2\" aria-hidden=\"true\">")
                .add("<circle cx=\"1\" cy=\"1\" r=\"1\" fill=\"{}\"/></svg>", Palette.colour(route));
    }

    Markup html() {
        Markup html = new Markup()
                .add("<header class=\"top\"><div><p class=\"brand\">Paperround</p><h1>{}</h1>", title(document))
                .add(
                        "<p class=\"status {}\">{}</p></div>",
                        document.missed().isEmpty() && plan.status() != Plan.Status.INVALID ? "good" : "bad",
                        status())
                .add("<div class=\"actions\">");
        if (!plan.routes().isEmpty()) {
            html.add("<button data-print=\".overview\">Print overview</button>")
                    .add(
                            LoadingPage.isWanted(document)
                                    ? "<button data-print=\".loading\">Print loading lists</button>"
                                    : "")
                    .add("<button data-print=\".driver\" class=\"main\">Print driver pages</button>");
        }
        html.add("</div></header>\n<dl class=\"figures totals\">{}</dl>", totals());
        String parts = CostPart.sum(plan.costs());
        return parts.isEmpty() ? html : html.add("<p class=\"hint parts\">Cost: {}</p>", parts);
    }

    private String status() {
        return switch (plan.status()) {
            case OPTIMAL -> "Every " + Captions.served(plan) + " served · proven best";
            case FEASIBLE -> "Every " + Captions.served(plan) + " served";
            case INVALID -> "Breaks a rule";
            case INCOMPLETE -> Prose.count(document.missed().size(), "stop") + " unserved";
        };
    }

    private Markup totals() {
        List<Route> routes = plan.routes();
        Totals totals = Totals.of(plan);
        int served = totals.stops();
        int stops = plan.problem().stops().size();
        long towns = routes.stream()
                .flatMap(route -> Stay.towns(document.events(route)).stream())
                .distinct()
                .count();

        String ofAll = served == stops ? "" : " of " + units.number(stops);
        Markup html = figure("Vehicles", units.number(routes.size()))
                .add("{}", figure("Stops", units.number(served) + ofAll));
        if (towns > 0) {
            html.add("{}", figure("Towns", units.number((double) towns)));
        }
        if (document.hasClock() && !routes.isEmpty()) {
            html.add("{}", figure("Driving", units.duration(totals.drivingSeconds())));
            if (units.hasWorkingTime()) {
                html.add(
                        "{}",
                        figure(
                                "Working",
                                units.duration(routes.stream()
                                        .mapToDouble(Route::workingSeconds)
                                        .sum())));
            }
            if (units.hasKilometres()) {
                html.add("{}", figure("Distance", units.kilometres(totals.metres())));
            }
            double last = routes.stream().mapToDouble(Route::back).max().orElseThrow();
            html.add("{}", figure("Last back", units.time(last)));
        }
        if (!units.costIsTime()) {
            html.add("{}", figure("Cost", units.number(plan.cost())));
        }
        return html;
    }
}
