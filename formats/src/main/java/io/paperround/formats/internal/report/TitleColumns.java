package io.paperround.formats.internal.report;

import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.internal.RouteEvents;
import java.util.List;
import java.util.function.Function;

/** A column for each of some titles on a driver's page. */
record TitleColumns(Route route, List<Title> titles) {
    Markup headings() {
        Markup html = new Markup();
        titles.forEach(title -> html.add("<th class=\"title\"><span>{}</span></th>", title.name()));
        return html;
    }

    Markup cells(Stop stop) {
        return cells(title -> Copies.of(title, stop).plain());
    }

    Markup blanks() {
        return cells(title -> "");
    }

    Markup totals() {
        return cells(title -> Copies.of(title, route).plain());
    }

    /** For more titles than fit beside the times and loads: a table of their own. */
    Markup table(RouteEvents events) {
        Markup html = new Markup()
                .add("<table class=\"turned apart\"><thead><tr><th class=\"n\">#</th>")
                .add("<th>Stops of {}</th>{}</tr></thead><tbody>\n", route.vehicle(), headings());
        events.forEach(
                start -> {},
                drive -> {},
                wait -> {},
                pause -> {},
                service -> html.add("<tr><td class=\"n\">{}</td>", service.number())
                        .add(
                                "<td class=\"stop\">{}</td>{}</tr>\n",
                                service.place().title(),
                                cells(service.stop())),
                reloading -> html.add(
                        "<tr class=\"depot\"><td></td><td>Reload at {}</td>{}</tr>\n",
                        Agenda.name(reloading.place()),
                        blanks()),
                end -> {});
        return html.add("<tr class=\"depot\"><td></td><td>Total</td>{}</tr></tbody></table>\n", totals());
    }

    private Markup cells(Function<Title, String> count) {
        Markup html = new Markup();
        titles.forEach(title -> html.add("<td class=\"n amount copies\">{}</td>", count.apply(title)));
        return html;
    }
}
