package io.paperround.internal.search;

import io.paperround.PlanChecker;
import io.paperround.Verdict;
import io.paperround.Violation;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import java.util.Arrays;

/** The assert mode: with {@code -Dpaperround.assert=true} the checker goes over the draft after every accepted move. */
final class Audit {
    static final boolean ON = Boolean.getBoolean("paperround.assert");

    private Audit() {}

    static void check(Draft draft) {
        Instance instance = draft.terrain.instance;
        double kept = draft.cost;
        Sketch sketch = draft.sketch();
        Verdict verdict = PlanChecker.check(instance.problem, instance.outline(sketch.tours()));
        long overloaded = verdict.violations().stream()
                .filter(violation -> violation.rule().equals("load"))
                .map(Violation::vehicle)
                .distinct()
                .count();
        require(
                overloaded == draft.overloadedRuns,
                "counts " + draft.overloadedRuns + " overloaded routes, not " + overloaded);
        for (Violation violation : verdict.violations()) {
            require(violation.rule().equals("load"), "accepted this: " + violation.message());
        }
        double cost = verdict.plan().cost();
        require(Math.abs(cost - kept) <= 1e-4 + 1e-9 * cost, "prices its plan at " + kept + ", not " + cost);
        int placed = 0;
        for (Tour tour : sketch.tours()) {
            placed += (int) Arrays.stream(tour.stops)
                    .map(stop -> instance.townOf[stop])
                    .distinct()
                    .count();
        }
        require(placed + sketch.unserved().size() == draft.towns.size, "has lost or doubled a town");
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError("The search " + fault);
        }
    }
}
