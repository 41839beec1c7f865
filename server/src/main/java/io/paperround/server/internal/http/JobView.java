package io.paperround.server.internal.http;

import io.paperround.server.internal.store.Job;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job as the API shows it. */
public record JobView(
        String id,
        String name,
        String state,
        int stops,
        double timeLimit,
        String created,
        @Nullable String started,
        @Nullable String finished,
        double elapsed,
        @Nullable String status,
        @Nullable Double cost,
        @Nullable Double lowerBound,
        @Nullable Integer routes,
        @Nullable Integer unserved,
        boolean stoppedEarly,
        @Nullable String error) {

    private static final int COST_DECIMALS = 6;

    public static JobView of(Job job) {
        Optional<Job.Best> best = Optional.ofNullable(job.best());
        Instant until = Objects.requireNonNullElseGet(job.finished(), Instant::now);
        Instant from = Objects.requireNonNullElse(job.started(), until);
        return new JobView(
                job.id(),
                job.name(),
                job.state().label(),
                job.stops(),
                job.timeLimit(),
                job.created().toString(),
                Objects.toString(job.started(), null),
                Objects.toString(job.finished(), null),
                Duration.between(from, until).toMillis() / 1000.0,
                best.map(plan -> plan.status().name().toLowerCase(Locale.ROOT)).orElse(null),
                best.map(Job.Best::cost).map(JobView::asInThePlan).orElse(null),
                best.map(Job.Best::lowerBound).map(JobView::asInThePlan).orElse(null),
                best.map(Job.Best::routes).orElse(null),
                best.map(Job.Best::unserved).orElse(null),
                job.stoppedEarly(),
                job.error());
    }

    private static double asInThePlan(double cost) {
        return new BigDecimal(cost)
                .setScale(COST_DECIMALS, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
