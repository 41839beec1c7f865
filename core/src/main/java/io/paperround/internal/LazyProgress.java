package io.paperround.internal;

import io.paperround.Plan;
import io.paperround.Progress;
import java.time.Duration;
import java.util.function.Supplier;

/** Progress whose plan is only worked out if somebody asks for it. */
public record LazyProgress(
        Duration elapsed,
        double cost,
        int routeCount,
        int unservedCount,
        int requiredUnservedCount,
        Supplier<Plan> workOut)
        implements Progress {
    public static LazyProgress to(Plan plan, Duration elapsed) {
        long required = plan.unserved().stream()
                .filter(left -> left.stop().prize().isEmpty())
                .count();
        return new LazyProgress(
                elapsed, plan.cost(), plan.routes().size(), plan.unserved().size(), (int) required, () -> plan);
    }

    @Override
    public Plan plan() {
        return workOut.get();
    }
}
