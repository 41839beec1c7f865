package io.paperround.server.internal.store;

import io.paperround.Plan;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a job at one moment, without its files or its plan.
 *
 * @param timeLimit the seconds that the solver gets, after the server's cap
 * @param best the figures of the best plan so far
 */
public record Job(
        String id,
        String name,
        int stops,
        double timeLimit,
        Instant created,
        State state,
        @Nullable Instant started,
        @Nullable Instant finished,
        @Nullable Best best,
        boolean stoppedEarly,
        @Nullable String error) {

    /** {@code RUNNING} is never stored: after a crash, whatever was not finished is queued. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A plan in figures. */
    public record Best(
            Plan.Status status, double cost, @Nullable Double lowerBound, int routes, int unserved) {
        public static Best of(Plan plan) {
            Double bound = plan.lowerBound().isPresent() ? plan.lowerBound().getAsDouble() : null;
            return new Best(
                    plan.status(),
                    plan.cost(),
                    bound,
                    plan.routes().size(),
                    plan.unserved().size());
        }
    }

    public static Job queued(String id, String name, int stops, double timeLimit) {
        return new Job(id, name, stops, timeLimit, now(), State.QUEUED, null, null, null, false, null);
    }

    public boolean isOver() {
        return state != State.QUEUED && state != State.RUNNING;
    }

    public Job running() {
        return new Job(id, name, stops, timeLimit, created, State.RUNNING, now(), null, null, false, null);
    }

    public Job improved(Best better) {
        return new Job(id, name, stops, timeLimit, created, state, started, finished, better, stoppedEarly, error);
    }

    public Job troubled(String why) {
        return new Job(id, name, stops, timeLimit, created, state, started, finished, best, stoppedEarly, why);
    }

    public Job done(Plan plan, boolean early) {
        return new Job(id, name, stops, timeLimit, created, State.DONE, started, now(), Best.of(plan), early, null);
    }

    public Job failed(String why) {
        return new Job(id, name, stops, timeLimit, created, State.FAILED, started, now(), null, false, why);
    }

    public Job cancelled() {
        return new Job(id, name, stops, timeLimit, created, State.CANCELLED, started, now(), null, false, null);
    }

    private static Instant now() {
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }
}
