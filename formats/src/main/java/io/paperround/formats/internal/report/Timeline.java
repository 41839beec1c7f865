package io.paperround.formats.internal.report;

import io.paperround.Peak;
import io.paperround.Route;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Stay;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Each vehicle's day on one clock, with the peaks shaded. Positions are percentages, so it fits any width. */
final class Timeline {
    private static final int MOST_TICKS = 11;
    private static final double[] CLOCK_STEPS = {60, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400};

    /** What a letter of a town's name takes of the timeline's width on paper. */
    private static final double LETTER_PERCENT = 0.95;

    private final PlanDocument document;
    private final Units units;
    private final double step;
    private final double start;
    private final double end;
    private final List<Peak> peaks;
    private final Set<Mark> shown = EnumSet.noneOf(Mark.class);

    /** What only some days have, and is in the key only then. */
    private enum Mark {
        WAIT("Waiting"),
        BREAK("Break"),
        RELOAD("Reloading"),
        LATE("Served late");

        final String title;

        Mark(String title) {
            this.title = title;
        }

        String look() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** For a plan with at least one route. */
    Timeline(PlanDocument document, Units units) {
        this.document = document;
        this.units = units;
        List<Route> routes = document.plan().routes();
        double first = routes.stream().mapToDouble(Route::out).min().orElseThrow();
        double last = routes.stream().mapToDouble(Route::back).max().orElseThrow();
        double least = Math.max(last - first, 1) / MOST_TICKS;
        step = DoubleStream.of(CLOCK_STEPS)
                .filter(seconds -> document.hasClock() && seconds >= least)
                .findFirst()
                .orElse(Shapes.roundDown(2.5 * least));
        start = Math.floor(first / step) * step;
        end = Math.max(start + step, Math.ceil(last / step) * step);
        peaks = document.problem().peaks().stream()
                .filter(peak -> peak.from() < end && peak.until() > start)
                .toList();
    }

    Markup html() {
        Markup axis = new Markup();
        Markup backdrop = new Markup();
        peaks.forEach(
                peak -> backdrop.add("<rect class=\"peak\" {} height=\"100%\"/>", span(peak.from(), peak.until())));
        for (int tick = 0; tick <= Math.round((end - start) / step); tick++) {
            double time = start + tick * step;
            axis.add("<text x=\"{}%\" y=\"14\">{}</text>", percent(time), units.time(time));
            backdrop.add("<line x1=\"{}%\" x2=\"{}%\" y2=\"100%\"/>", percent(time), percent(time));
        }
        Markup rows = new Markup();
        for (int number = 0; number < document.plan().routes().size(); number++) {
            row(rows, number, backdrop);
        }
        Markup html = new Markup()
                .add("<section class=\"card timeline\"><header><h2>Timeline</h2><ul class=\"key\">")
                .add("<li class=\"driving\">Driving</li><li class=\"serving\">At stops or in a town</li>");
        shown.forEach(mark -> html.add("<li class=\"{}\">{}</li>", mark.look(), mark.title));
        for (Peak peak : peaks) {
            html.add("<li class=\"peak\">Peak {}–{}", units.time(peak.from()), units.time(peak.until()))
                    .add("{}</li>", peak.factor() == 1 ? "" : ", ×" + units.number(peak.factor()));
        }
        return html.add("</ul></header><div class=\"rows\"><div class=\"row axis\"><span></span><svg>")
                .add("{}</svg><span>Back</span></div>{}</div></section>", axis, rows);
    }

    private void row(Markup html, int number, Markup backdrop) {
        Route route = document.plan().routes().get(number);
        html.add("<div class=\"row\"><a href=\"#driver-{}\">{}</a>", number + 1, route.vehicle())
                .add("<svg role=\"img\" aria-label=\"{} to {}\">", units.time(route.out()), units.time(route.back()))
                .add("{}<g fill=\"{}\">", backdrop, Palette.colour(number))
                .add("<rect {} y=\"23\" height=\"2\"/>", span(route.out(), route.back()));
        RouteEvents events = document.events(route);
        List<Stay> stays = Stay.of(events);
        stays.forEach(stay -> bar(html, stay));
        names(html, stays);
        events.forEach(
                out -> {},
                drive -> {},
                wait -> mark(html, Mark.WAIT, wait.from(), wait.until(), 21, 6),
                pause -> mark(html, Mark.BREAK, pause.from(), pause.until(), 18, 12),
                service -> {
                    if (service.lateSeconds() > 0) {
                        mark(html, Mark.LATE, service.from() - service.lateSeconds(), service.from(), 32, 3);
                    }
                },
                reloading -> mark(html, Mark.RELOAD, reloading.from(), reloading.until(), 18, 12),
                back -> {});
        html.add("</g></svg><span>{}</span></div>", units.time(route.back()));
    }

    private void mark(Markup html, Mark mark, double from, double until, int top, int height) {
        shown.add(mark);
        html.add("<rect class=\"{}\" {} y=\"{}\" height=\"{}\">", mark.look(), span(from, until), top, height)
                .add("<title>{}, {}–{}</title></rect>", mark.title, units.time(from), units.time(until));
    }

    private void bar(Markup html, Stay stay) {
        html.add(
                "<rect {} y=\"18\" height=\"12\"",
                span(stay.first().from(), stay.last().until()));
        if (stay.town().isEmpty()) {
            html.add("/>");
        } else {
            html.add(" rx=\"2\"><title>{}", stay.town())
                    .add(
                            ", {}–{}</title></rect>",
                            units.time(stay.first().arrival()),
                            units.time(stay.last().until()));
        }
    }

    /** Over their bars. Where names would run into each other, the longer stay keeps its own. */
    private void names(Markup html, List<Stay> stays) {
        List<Stay> longestFirst = stays.stream()
                .filter(stay -> !stay.town().isEmpty())
                .sorted(Comparator.comparingDouble(
                        stay -> stay.first().from() - stay.last().until()))
                .toList();
        List<Box> taken = new ArrayList<>();
        for (Stay stay : longestFirst) {
            double width = (stay.town().length() + 1) * LETTER_PERCENT;
            double middle = (percent(stay.first().from()) + percent(stay.last().until())) / 2;
            Box name = Box.centred(Math.max(width / 2, Math.min(100 - width / 2, middle)), 0, width, 1);
            if (width < 100 && taken.stream().noneMatch(name::overlaps)) {
                taken.add(name);
                html.add("<text x=\"{}%\" y=\"14\">{}</text>", name.centre().x(), stay.town());
            }
        }
    }

    /** A stop that takes no time still shows as a tick. */
    private Markup span(double from, double until) {
        return new Markup()
                .add("x=\"{}%\" width=\"{}%\"", percent(from), Math.max(0.2, percent(until) - percent(from)));
    }

    private double percent(double time) {
        return 100 * (Math.max(start, Math.min(end, time)) - start) / (end - start);
    }
}
