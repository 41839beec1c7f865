package io.paperround.formats.internal.summary;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.Violation;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.CostPart;
import io.paperround.formats.internal.PlanDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A plan as a dispatcher reads it: the verdict, each vehicle's day, what is left out and why, what was assumed. */
public final class Summary {
    private static final int MOST_REASONS = 25;
    private static final int MOST_OPTIONAL_REASONS = 5;

    private final PlanDocument document;
    private final Plan plan;
    private final StringBuilder out = new StringBuilder();

    private Summary(PlanDocument document) {
        this.document = document;
        plan = document.plan();
    }

    public static String of(PlanDocument document) {
        Summary summary = new Summary(document);
        return summary.write(summary.standing(), List.of());
    }

    /** For a plan that was checked, with every rule that it breaks. */
    public static String ofCheck(PlanDocument document, List<Violation> violations) {
        Summary summary = new Summary(document);
        String verdict = violations.isEmpty()
                ? "The plan is valid: it keeps every rule"
                        + (document.missed().isEmpty()
                                ? " and serves every " + Captions.served(document.plan()) + "."
                                : ", but is incomplete.")
                : "The plan is not valid: " + Prose.count(violations.size(), "broken rule") + ".";
        return summary.write(verdict, violations);
    }

    private String write(String standing, List<Violation> violations) {
        Prose.wrap(out, "", heading());
        Prose.wrap(out, "", standing);
        Prose.wrap(out, "", Prose.count(plan.routes().size(), "route") + ", cost " + cost() + ".");
        String parts = CostPart.sum(plan.costs());
        if (!parts.isEmpty()) {
            Prose.wrap(out, "", "That is " + parts + ".");
        }
        if (!plan.routes().isEmpty()) {
            new RouteTable(document).appendTo(out.append('\n'));
        }
        section(
                "Broken rules",
                violations.stream()
                        .map(violation -> violation.rule() + ": " + violation.message())
                        .toList());
        // In a broken plan, a stop that was left out is already among the broken rules.
        if (violations.isEmpty()) {
            section(
                    "Unserved",
                    Stream.concat(plan.shortfall().stream(), reasons(document.missed()).stream())
                            .toList());
        }
        section("Optional stops left out", declined());
        section("Served late", late());
        document.changes()
                .ifPresent(changes -> section("Changes from the earlier plan", changes(changes, Prose.MOST_LISTED)));
        section("Assumed", document.assumptions());
        return out.toString();
    }

    private String heading() {
        Problem problem = plan.problem();
        long towns = problem.stops().stream()
                .map(Stop::town)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        String caption = Captions.heading(problem);
        return (caption.isEmpty() ? "" : caption + ": ")
                + Prose.count(problem.stops().size(), "stop")
                + (towns == 0 ? "" : " in " + Prose.count(towns, "town"));
    }

    private String standing() {
        return switch (plan.status()) {
            case OPTIMAL ->
                "Optimal: every " + Captions.served(plan) + " is served, and this is proven to be the best plan.";
            case FEASIBLE ->
                "Feasible: every " + Captions.served(plan) + " is served."
                        + (plan.lowerBound().isPresent()
                                ? " No plan can cost less than "
                                        + Prose.figure(
                                                Math.floor(plan.lowerBound().getAsDouble() * 100) / 100, 2) + "."
                                : " This is the best plan found, with no proof that none is better.");
            case INVALID -> "Invalid: this plan breaks a rule.";
            case INCOMPLETE -> "Incomplete: " + Prose.count(document.missed().size(), "stop") + " unserved.";
        };
    }

    private String cost() {
        return Prose.figure(plan.cost(), 2) + (new Units(document).costIsTime() ? " (seconds driven)" : "");
    }

    /** Leaving out hundreds is no failure, so only a few get their reasons. */
    private List<String> declined() {
        List<Unserved> declined = document.declined();
        if (declined.stream().map(Unserved::reason).distinct().count() <= MOST_OPTIONAL_REASONS) {
            return reasons(declined);
        }
        List<String> ids = declined.stream().map(left -> left.stop().id()).toList();
        return List.of(Prose.count(ids.size(), "stop") + ", with prizes of "
                + Prose.figure(plan.costs().prizes(), 2) + " in all: " + Prose.list(ids, ", ")
                + ". The driver sheets and the JSON have every reason.");
    }

    /** A stop that may not be late is among the broken rules instead. */
    private List<String> late() {
        Units units = new Units(document);
        List<String> late = plan.routes().stream()
                .flatMap(route -> document.events(route).services().stream())
                .filter(service -> service.lateSeconds() > 0 && service.stop().lateSeconds() > 0)
                .map(service -> Agenda.name(service.place()) + " by " + units.duration(service.lateSeconds()))
                .toList();
        return late.isEmpty() ? late : List.of(Prose.count(late.size(), "stop") + ": " + Prose.list(late, "; ") + ".");
    }

    /** The stops of a town share one reason, which is given once. */
    private static List<String> reasons(List<Unserved> unserved) {
        Map<String, List<String>> stopsByReason = new LinkedHashMap<>();
        for (Unserved left : unserved) {
            stopsByReason
                    .computeIfAbsent(left.reason(), reason -> new ArrayList<>())
                    .add(left.stop().id());
        }
        List<String> lines = new ArrayList<>();
        int named = 0;
        for (Map.Entry<String, List<String>> group : stopsByReason.entrySet()) {
            if (lines.size() == MOST_REASONS) {
                lines.add("and " + Prose.count(unserved.size() - named, "more stop")
                        + "; the driver sheets and the JSON have every reason");
                break;
            }
            List<String> ids = group.getValue();
            String stops = (ids.size() == 1 ? "Stop " : "Stops ") + Prose.list(ids, ", ");
            lines.add(group.getKey().startsWith(stops + " ") ? group.getKey() : stops + ": " + group.getKey());
            named += ids.size();
        }
        return lines;
    }

    /** A sentence for each kind of change, each naming so many at most. */
    public static List<String> changes(Changes changes, int most) {
        List<String> moves = changes.townsMoved().stream()
                .map(move -> move.town() + " from " + move.from() + " to " + move.to())
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(Prose.count(moves.size(), "town") + " moved to another vehicle and "
                + Prose.figure(changes.townsKept(), 0) + " stayed"
                + (moves.isEmpty() ? "." : ": " + Prose.list(moves, "; ", most) + "."));
        listIfAny(lines, changes.stopsAdded(), "stop", " added: ", most);
        listIfAny(lines, changes.stopsRemoved(), "stop", " removed: ", most);
        listIfAny(lines, changes.vehiclesGone(), "vehicle", " no longer in the fleet: ", most);
        return lines;
    }

    private static void listIfAny(List<String> lines, List<String> items, String thing, String what, int most) {
        if (!items.isEmpty()) {
            lines.add(Prose.count(items.size(), thing) + what + Prose.list(items, ", ", most) + ".");
        }
    }

    private void section(String title, List<String> items) {
        if (!items.isEmpty()) {
            out.append('\n').append(title).append('\n');
            items.forEach(item -> Prose.wrap(out, "  - ", item));
        }
    }
}
