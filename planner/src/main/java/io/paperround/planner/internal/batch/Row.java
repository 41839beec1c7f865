package io.paperround.planner.internal.batch;

import io.paperround.Plan;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.formats.internal.summary.Prose;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the summary sheet says of one problem, by column. */
public record Row(Map<String, String> cells) implements Serializable {
    static final List<String> COLUMNS = List.of(
            "status", "cost", "lower_bound", "vehicles", "served", "unserved", "driving_hours", "km", "message");

    static final Row WAITING = new Row(Map.of("status", "waiting"));

    public Row {
        cells = Collections.unmodifiableMap(new HashMap<>(cells));
    }

    static Row of(PlanDocument document) {
        Plan plan = document.plan();
        Totals totals = Totals.of(plan);
        Map<String, String> cells = new HashMap<>();
        cells.put("status", plan.status().name().toLowerCase(Locale.ROOT));
        cells.put("cost", figure(plan.cost()));
        plan.lowerBound().ifPresent(bound -> cells.put("lower_bound", figure(bound)));
        cells.put("vehicles", Integer.toString(plan.routes().size()));
        cells.put("served", Integer.toString(totals.stops()));
        cells.put("unserved", Integer.toString(plan.unserved().size()));
        if (document.hasClock()) {
            cells.put("driving_hours", figure(totals.drivingSeconds() / 3600));
            cells.put("km", plan.problem().hasDistances() ? figure(totals.metres() / 1000) : "");
        }
        if (!document.missed().isEmpty()) {
            cells.put("message", document.missed().get(0).reason());
        } else if (!plan.unserved().isEmpty()) {
            cells.put("message", Prose.count(plan.unserved().size(), "optional stop") + " left out");
        }
        return new Row(cells);
    }

    static Row failed(String message) {
        return new Row(Map.of("status", "failed", "message", message));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** Empty where the column does not apply. */
    public String get(String column) {
        return cells.getOrDefault(column, "");
    }

    public boolean hasFailed() {
        return get("status").equals("failed");
    }

    public boolean isIncomplete() {
        return get("status").equals("incomplete");
    }
}
