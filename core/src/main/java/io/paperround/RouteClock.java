package io.paperround;

import static io.paperround.internal.Instance.SLACK;
import static io.paperround.internal.MessageNumbers.clock;
import static io.paperround.internal.MessageNumbers.length;

import io.paperround.internal.GradualPeaks;
import io.paperround.internal.Legs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The checker's clock along one route. It is told the start and the breaks, and holds them to the rules like the rest. */
final class RouteClock {
    private final Vehicle vehicle;
    private final Legs legs;
    private final GradualPeaks peaks;
    private final Breaches breaches;
    private final List<TakenBreak> breaks;
    private final double out;

    private int taken;
    private double time;
    private double driving;
    private double metres;

    /** The driving since the last rest, and since when the vehicle has neither driven nor worked. */
    private double spell;

    private double still;

    RouteClock(Problem problem, Vehicle vehicle, Legs legs, double out, List<TakenBreak> breaks, Breaches breaches) {
        this.vehicle = vehicle;
        this.legs = legs;
        this.out = out;
        this.breaks = breaks;
        this.breaches = breaches;
        peaks = new GradualPeaks(problem);
        time = out;
        still = out;
    }

    /**
     * Drives to a position, takes the breaks before it, waits for it and works there. A leg with no road adds nothing.
     *
     * @param opening when the work can begin, given when the vehicle is ready for it
     */
    Call call(int position, int from, int to, DoubleUnaryOperator opening, double work) {
        double left = legs.secondsIfAllowed(from, to);
        double legMetres = left == Legs.NO_WAY ? 0 : legs.metres(from, to);
        left = left == Legs.NO_WAY ? 0 : left;
        double legSeconds = 0;
        double rest = legs.secondsIfAllowed(from, to) == Legs.NO_WAY ? 0 : legs.slowed(from, to, left, time);
        for (; isNextBefore(position) && breaks.get(taken).start() < time + rest - SLACK; taken++) {
            double part = Math.max(0, breaks.get(taken).start() - time);
            left -= peaks.covered(time, time + part);
            legSeconds += drive(part);
            pause(breaks.get(taken));
            rest = legs.slowed(from, to, left, time);
        }
        legSeconds += drive(rest);
        metres += legMetres;
        double arrival = time;
        for (; isNextBefore(position); taken++) {
            pause(breaks.get(taken));
        }
        standUntil(opening.applyAsDouble(time));
        double start = time;
        time += work;
        still = work > 0 ? time : still;
        return new Call(legSeconds, legMetres, arrival, start, time);
    }

    private boolean isNextBefore(int position) {
        return taken < breaks.size() && breaks.get(taken).position() == position;
    }

    private double drive(double seconds) {
        double most = vehicle.breakAfterDriving()
                .map(BreakAfterDriving::drivingSeconds)
                .orElse(Double.POSITIVE_INFINITY);
        if (spell <= most + 2 * SLACK && spell + seconds > most + 2 * SLACK) {
            breaches.add("break", null, "drives for more than " + length(most) + " without a break");
        }
        spell += seconds;
        driving += seconds;
        time += seconds;
        still = seconds > 2 * SLACK ? time : still;
        return seconds;
    }

    private void pause(TakenBreak pause) {
        List<Window> windows = pause.rule().map(Break::windows).orElse(List.of());
        boolean inside = windows.isEmpty()
                || windows.stream()
                        .anyMatch(window ->
                                pause.start() >= window.from() - SLACK && pause.start() <= window.until() + SLACK);
        if (!inside || pause.start() < time - 2 * SLACK) {
            breaches.add("break", null, "cannot begin its " + pause);
        }
        standUntil(pause.start() + pause.seconds());
    }

    private void standUntil(double until) {
        time = Math.max(time, until);
        if (vehicle.breakAfterDriving()
                .filter(rule -> time - still >= rule.seconds() - 2 * SLACK)
                .isPresent()) {
            spell = 0;
        }
    }

    /** Checks the limits on the whole day, once the route has reached its end. */
    Route.Totals finish() {
        List<Break> had = new ArrayList<>();
        breaks.forEach(pause -> pause.rule().ifPresent(had::add));
        for (Break rule : vehicle.breaks()) {
            boolean due = rule.always() || (out < rule.latestStart() - SLACK && time > rule.latestStart() + 2 * SLACK);
            if (!had.remove(rule) && due) {
                String by =
                        Double.isFinite(rule.latestStart()) ? ", which must begin by " + clock(rule.latestStart()) : "";
                breaches.add("break", null, "has no time for its break of " + length(rule.seconds()) + by);
            }
        }
        if (time > vehicle.shift().until() + SLACK) {
            breaches.add(
                    "shift",
                    null,
                    "finishes at " + clock(time) + "; its shift ends at "
                            + clock(vehicle.shift().until()));
        }
        if (time - out > vehicle.maxWorkingSeconds() + SLACK) {
            breaches.add(
                    "max_working",
                    null,
                    "works for " + length(time - out) + "; its limit is " + length(vehicle.maxWorkingSeconds()));
        }
        if (driving > vehicle.maxDrivingSeconds() + SLACK) {
            breaches.add(
                    "max_driving",
                    null,
                    "drives for " + length(driving) + "; its limit is " + length(vehicle.maxDrivingSeconds()));
        }
        return new Route.Totals(out, time, driving, metres);
    }
}
