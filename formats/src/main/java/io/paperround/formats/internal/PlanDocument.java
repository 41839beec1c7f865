package io.paperround.formats.internal;

import io.paperround.Leg;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Unserved;
import io.paperround.internal.Message;
import io.paperround.internal.RouteEvents;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What every writer gets: a plan and what goes with it.
 *
 * @param assumptions what was taken for granted where the input was silent, one sentence each
 * @param messages how the input was read, and warnings about it
 * @param changes how the plan differs from the earlier one it started from
 * @param lines the road between two places; a leg with none is drawn straight
 * @param tiles the URL template of map tiles, or empty for a map with none
 */
public record PlanDocument(
        Plan plan,
        List<String> assumptions,
        List<Message> messages,
        Optional<Changes> changes,
        Map<Leg, List<Location.LatLon>> lines,
        Optional<String> tiles) {
    public PlanDocument {
        assumptions = List.copyOf(assumptions);
        messages = List.copyOf(messages);
    }

    /** A plan and nothing more. */
    public static PlanDocument of(Plan plan) {
        return new PlanDocument(plan, List.of(), List.of(), Optional.empty(), Map.of(), Optional.empty());
    }

    public Problem problem() {
        return plan.problem();
    }

    public RouteEvents events(Route route) {
        return new RouteEvents(problem(), route);
    }

    /** The unserved stops that make the plan incomplete. */
    public List<Unserved> missed() {
        return plan.unserved().stream()
                .filter(left -> left.stop().prize().isEmpty())
                .toList();
    }

    /** The optional stops that are left out, at the cost of their prizes. */
    public List<Unserved> declined() {
        return plan.unserved().stream()
                .filter(left -> left.stop().prize().isPresent())
                .toList();
    }

    /** The messages as the command line words them. */
    public List<String> notices() {
        return messages.stream().map(Message::toString).toList();
    }

    /** False for a benchmark, whose times and distances have no unit. */
    public boolean hasClock() {
        Travel travel = problem().travel();
        return travel instanceof TravelMatrix matrix ? matrix.hasUnits() : !(travel instanceof Travel.Plane);
    }

    public PlanDocument withNotes(List<String> assumptions, List<Message> messages) {
        return new PlanDocument(plan, assumptions, messages, changes, lines, tiles);
    }

    public PlanDocument withChanges(Changes changes) {
        return new PlanDocument(plan, assumptions, messages, Optional.of(changes), lines, tiles);
    }

    public PlanDocument withLines(Map<Leg, List<Location.LatLon>> lines) {
        return new PlanDocument(plan, assumptions, messages, changes, lines, tiles);
    }

    public PlanDocument withTiles(String url) {
        return new PlanDocument(plan, assumptions, messages, changes, lines, Optional.of(url));
    }
}
