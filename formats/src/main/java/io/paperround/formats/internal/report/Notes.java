package io.paperround.formats.internal.report;

import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.internal.Waypoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The parts of the report that are words: unserved stops, what changed, assumptions and notices. */
final class Notes {
    private static final int MOST_OPTIONAL_REASONS = 10;

    private final PlanDocument document;

    Notes(PlanDocument document) {
        this.document = document;
    }

    Markup missed(Optional<Frame> frame) {
        return leftOut(
                "unserved", "Unserved stops", document.plan().shortfall(), document.missed(), Unserved::reason, frame);
    }

    /** Leaving out hundreds is no failure, so only a few get their reasons. */
    Markup declined(Optional<Frame> frame) {
        List<Unserved> declined = document.declined();
        boolean few = declined.stream().map(Unserved::reason).distinct().count() <= MOST_OPTIONAL_REASONS;
        String all = Prose.count(declined.size(), "stop") + ". The driver sheets and the JSON have every reason.";
        return leftOut(
                "unserved optional",
                "Optional stops left out",
                Optional.empty(),
                declined,
                left -> few ? left.reason() : all,
                frame);
    }

    /** The stops of a town share a reason, which is given once. */
    private static Markup leftOut(
            String look,
            String title,
            Optional<String> shortfall,
            List<Unserved> unserved,
            Function<Unserved, String> why,
            Optional<Frame> frame) {
        Map<String, List<Stop>> byReason = new LinkedHashMap<>();
        for (Unserved left : unserved) {
            byReason.computeIfAbsent(why.apply(left), reason -> new ArrayList<>())
                    .add(left.stop());
        }
        Markup html = new Markup();
        if (byReason.isEmpty()) {
            return html;
        }
        html.add("<section class=\"card {}\"><h2>{}</h2><ul>", look, title);
        shortfall.ifPresent(text -> html.add("<li><p><b>{}</b></p></li>", text));
        byReason.forEach((reason, stops) -> {
            html.add("<li><p>{}</p><p class=\"stops\">", reason);
            stops.forEach(
                    stop -> html.add("<span{}>{}</span> ", MapPanel.position(frame, Waypoint.of(stop)), name(stop)));
            html.add("</p></li>");
        });
        return html.add("</ul></section>");
    }

    Markup changes() {
        return document.changes().map(this::changes).orElseGet(Markup::new);
    }

    Markup assumptions() {
        Markup lists = list("Assumptions", document.assumptions()).add("{}", list("Notices", document.notices()));
        return lists.isEmpty() ? lists : new Markup().add("<section class=\"card notes\">{}</section>", lists);
    }

    private Markup changes(Changes changes) {
        Markup html = new Markup()
                .add("<section class=\"card changes\"><h2>What changed</h2><dl>")
                .add("<dt>Kept their vehicle</dt><dd>{}</dd>", Prose.count(changes.townsKept(), "town"));
        List<String> moves = changes.townsMoved().stream()
                .map(move -> move.town() + ": " + move.from() + " → " + move.to())
                .toList();
        List<String> added = changes.stopsAdded().stream()
                .map(id -> document.problem().stop(id).map(Notes::name).orElse(id))
                .toList();
        change(html, "Towns moved", moves);
        change(html, "Stops added", added);
        change(html, "Stops removed", changes.stopsRemoved());
        change(html, "Vehicles gone", changes.vehiclesGone());
        return html.add("</dl></section>");
    }

    private static void change(Markup html, String title, List<String> items) {
        if (!items.isEmpty()) {
            html.add("<dt>{} ({})</dt><dd class=\"stops\">", title, items.size());
            items.forEach(item -> html.add("<span>{}</span> ", item));
            html.add("</dd>");
        }
    }

    private static Markup list(String title, List<String> sentences) {
        Markup html = new Markup();
        if (!sentences.isEmpty()) {
            html.add("<div><h2>{}</h2><ul>", title);
            sentences.forEach(sentence -> html.add("<li>{}</li>", sentence));
            html.add("</ul></div>");
        }
        return html;
    }

    private static String name(Stop stop) {
        return stop.name().isEmpty() ? stop.id() : stop.name() + " (" + stop.id() + ")";
    }
}
