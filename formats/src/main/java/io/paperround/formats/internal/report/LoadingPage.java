package io.paperround.formats.internal.report;

import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.driver.LoadingList;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Trip;
import io.paperround.formats.internal.summary.Units;
import java.util.List;

/** One vehicle's loading list to print. */
final class LoadingPage {
    private final PlanDocument document;
    private final Units units;
    private final int number;
    private final Markup html = new Markup();

    LoadingPage(PlanDocument document, Units units, int number) {
        this.document = document;
        this.units = units;
        this.number = number;
    }

    /** Without titles, a loading list would only be the driver's page upside down. */
    static boolean isWanted(PlanDocument document) {
        return document.plan().routes().stream()
                .anyMatch(route -> !Copies.carried(document.problem(), route).isEmpty());
    }

    Markup html() {
        for (LoadingList list : LoadingList.of(
                document.problem(), units, document.plan().routes().get(number))) {
            page(list);
        }
        return html;
    }

    private void page(LoadingList list) {
        Trip trip = list.trip();
        html.add("<section class=\"card loading loading-{}\">", number + 1)
                .add("<header><h2>{}Loading list: {}</h2>", Overview.swatch(number), list.name())
                .add("<button data-print=\".loading-{}\">Print this list</button></header>", number + 1)
                .add(
                        "<p class=\"caption\">{}</p>",
                        Captions.line(
                                Captions.plan(document.problem()),
                                "Leaves " + trip.leaving(units),
                                Captions.details(trip.route().kind())))
                .add("<p class=\"hint\">{}</p>", list.key());
        html.add("<div class=\"sheet\"><table><thead><tr><th class=\"n\">Drop</th>")
                .add("<th>Stops of {}</th>", trip.name());
        list.headings().forEach(heading -> html.add("<th class=\"title\"><span>{}</span></th>", heading));
        html.add("<th class=\"n\">Done</th></tr></thead><tbody>\n");
        for (LoadingList.Row row : list.picks()) {
            html.add("<tr class=\"depot\"><td></td><td>{}</td>", row.label())
                    .add("{}<td></td></tr>\n", amounts(row.amounts()));
        }
        for (LoadingList.Row row : list.drops()) {
            html.add("<tr><td class=\"n\">{}</td><td class=\"stop\">{}</td>", row.drop(), row.label())
                    .add("{}<td class=\"tick\"></td></tr>\n", amounts(row.amounts()));
        }
        html.add("</tbody></table></div></section>\n");
    }

    private static Markup amounts(List<String> amounts) {
        Markup cells = new Markup();
        amounts.forEach(amount -> cells.add("<td class=\"n amount copies\">{}</td>", amount));
        return cells;
    }
}
