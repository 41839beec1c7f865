package io.paperround.formats.internal;

import io.paperround.Leg;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Travel;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What every writer gets: a plan and what goes with it.
 *
 * @param assumptions what was taken for granted where the input was silent, one sentence each
 * @param notices warnings about the input
 * @param changes how the plan differs from the earlier one it started from
 * @param lines the road between two places; a leg with none is drawn straight
 * @param tiles the URL template of map tiles, or empty for a map with none
 * @param hasClock false for a benchmark, whose times and distances have no unit
 */
public record PlanDocument(
        Plan plan,
        List<String> assumptions,
        List<String> notices,
        Optional<Changes> changes,
        Map<Leg, List<Location.LatLon>> lines,
        Optional<String> tiles,
        boolean hasClock) {
    public PlanDocument {
        assumptions = List.copyOf(assumptions);
        notices = List.copyOf(notices);
    }

    /** A plan and nothing more. */
    public static PlanDocument of(Plan plan) {
        boolean hasClock = !(plan.problem().travel() instanceof Travel.Plane);
        return new PlanDocument(plan, List.of(), List.of(), Optional.empty(), Map.of(), Optional.empty(), hasClock);
    }

    public Problem problem() {
        return plan.problem();
    }

    public PlanDocument withNotes(List<String> assumptions, List<String> notices) {
        return new PlanDocument(plan, assumptions, notices, changes, lines, tiles, hasClock);
    }

    public PlanDocument withChanges(Changes changes) {
        return new PlanDocument(plan, assumptions, notices, Optional.of(changes), lines, tiles, hasClock);
    }

    public PlanDocument withLines(Map<Leg, List<Location.LatLon>> lines) {
        return new PlanDocument(plan, assumptions, notices, changes, lines, tiles, hasClock);
    }

    public PlanDocument withTiles(String url) {
        return new PlanDocument(plan, assumptions, notices, changes, lines, Optional.of(url), hasClock);
    }
}
