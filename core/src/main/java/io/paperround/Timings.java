package io.paperround;

import io.paperround.internal.DayRules;
import io.paperround.internal.Legs;
import io.paperround.internal.StopTimes;
import io.paperround.internal.schedule.Scheduler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the checker a start and breaks to try on a route. Most vehicles have no choice, and need no {@link Scheduler}. */
final class Timings {
    private final Problem problem;
    private @Nullable Scheduler scheduler;

    record Timing(double out, List<TakenBreak> breaks) {}

    Timings(Problem problem) {
        this.problem = problem;
    }

    /** The places are the route's from start to end, by their numbers in the vehicle's own legs. */
    Timing of(Vehicle vehicle, Legs legs, int[] places, double earliestOut) {
        DayRules rules = new DayRules(vehicle, legs);
        if (!rules.flexible && !rules.hasBreaks()) {
            return new Timing(earliestOut, List.of());
        }
        if (scheduler == null) {
            scheduler = new Scheduler(problem, new StopTimes(problem), rules);
        }
        double[] seconds = new double[places.length - 1];
        for (int at = 0; at < seconds.length; at++) {
            double leg = legs.secondsIfAllowed(places[at], places[at + 1]);
            seconds[at] = leg == Legs.NO_WAY ? 0 : leg;
        }
        if (scheduler.time(rules, places, seconds, places.length - 2) == Double.POSITIVE_INFINITY) {
            scheduler.timeBroken(rules, places, seconds, places.length - 2);
        }
        return new Timing(
                Math.max(earliestOut, scheduler.out()),
                scheduler.pauses().stream()
                        .map(pause ->
                                new TakenBreak(pause.position() - 1, pause.start(), pause.seconds(), pause.rule()))
                        .toList());
    }
}
