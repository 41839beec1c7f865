package io.paperround.internal;

import static io.paperround.internal.Legs.NO_WAY;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Vehicle;

/** Lower bounds on a vehicle's tour to some stops, whatever else is on its route. */
final class LeastDay {
    private final Problem problem;
    private final Legs legs;
    private final Vehicle vehicle;
    private final LeastTravel least;
    private final double speed;
    private final boolean direct;

    /** The way to the first stop, the way home from the last, and the whole tour. */
    record Tour(double out, double home, double whole) {}

    /** With {@code direct} it takes the plain legs, which is cheap but bounds nothing. The speed divides them. */
    LeastDay(Problem problem, Legs legs, Vehicle vehicle, LeastTravel least, double speed, boolean direct) {
        this.problem = problem;
        this.legs = legs;
        this.vehicle = vehicle;
        this.least = least;
        this.speed = speed;
        this.direct = direct;
    }

    int start() {
        return legs.place(problem.startOf(vehicle));
    }

    /** To a shipment's two ends in order, or else through a town in any order. */
    Tour tour(int origin, int[] places, boolean shipment) {
        if (shipment) {
            double out = out(origin, places[0]);
            double home = home(places[1]);
            return new Tour(out, home, out + along(places) + home);
        }
        double nearestOut = NO_WAY;
        double nearestHome = NO_WAY;
        double farthest = 0;
        for (int place : places) {
            double out = out(origin, place);
            double home = home(place);
            nearestOut = Math.min(nearestOut, out);
            nearestHome = Math.min(nearestHome, home);
            farthest = Math.max(farthest, out + home);
        }
        double inside = (direct || places.length == 1 ? least.inOrder(places) : least.through(places)) / speed;
        return new Tour(nearestOut, nearestHome, Math.max(farthest, nearestOut + inside + nearestHome));
    }

    double along(int[] shipment) {
        return (direct ? least.leg(shipment[0], shipment[1]) : least.along(shipment[0], shipment[1])) / speed;
    }

    private double out(int origin, int place) {
        return (direct ? least.leg(origin, place) : least.between(origin, place, false)) / speed;
    }

    private double home(int place) {
        int end = legs.place(problem.endOf(vehicle));
        return (direct ? least.leg(place, end) : least.between(end, place, true)) / speed;
    }

    /** When so much driving ends. A gradual peak slows a chain of legs as one long leg; the other rule allows no bound. */
    double after(double departure, double offPeak) {
        if (offPeak == NO_WAY) {
            return NO_WAY;
        }
        double slowed = problem.peakRule() == Peak.Rule.GRADUAL ? legs.slowed(0, 0, offPeak, departure) : offPeak;
        return departure + Math.max(slowed, offPeak + rests(offPeak));
    }

    /** The time that a day with so much driving spends on breaks. One break may count under both rules. */
    double breaks(double driving) {
        double always = 0;
        for (Break rule : vehicle.breaks()) {
            always += rule.always() ? rule.seconds() : 0;
        }
        return Math.max(always, rests(driving));
    }

    /** No day ends before the breaks that are always taken are over. */
    double endOfBreaks() {
        double end = 0;
        for (Break rule : vehicle.breaks()) {
            if (rule.always() && !rule.windows().isEmpty()) {
                end = Math.max(end, rule.windows().get(0).from() + rule.seconds());
            }
        }
        return end;
    }

    private double rests(double driving) {
        BreakAfterDriving rule = vehicle.breakAfterDriving().orElse(null);
        double slack = 4 * Instance.SLACK;
        return rule == null
                ? 0
                : Math.floor(driving / (rule.drivingSeconds() + slack)) * Math.max(0, rule.seconds() - slack);
    }
}
