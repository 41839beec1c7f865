package io.paperround.internal;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A vehicle's rules and prices that bear on the clock, as plain numbers. */
public final class DayRules {
    /** Each break is a bit of one word. */
    public static final int MOST_BREAKS = 60;

    public final Legs legs;
    public final boolean flexible;
    public final double shiftStart;
    public final double shiftEnd;
    public final double maxWorking;
    public final double maxDriving;
    public final double perDrivingSecond;
    public final double perWorkingSecond;
    public final double overtimeAfter;
    public final double perOvertimeSecond;
    public final double reloadSeconds;

    /** In the order in which their last windows end. */
    public final TimedBreak[] breaks;

    /** The most driving without a rest, and the rest's length; both infinite if there is no such rule. */
    public final double drivingSpell;

    public final double rest;

    /** A {@link Break} with its windows as opens, closes, opens, closes. */
    public static final class TimedBreak {
        public final Break rule;
        public final double[] windows;
        public final double latestStart;

        TimedBreak(Break rule) {
            this.rule = rule;
            latestStart = rule.latestStart();
            windows = StopTimes.flat(rule.windows().isEmpty() ? List.of(Window.startingAt(0)) : rule.windows());
        }
    }

    /** The legs are the vehicle's own. */
    public DayRules(Vehicle vehicle, Legs legs) {
        this.legs = legs;
        flexible = vehicle.flexibleStart();
        shiftStart = vehicle.shift().from();
        shiftEnd = vehicle.shift().until();
        maxWorking = vehicle.maxWorkingSeconds();
        maxDriving = vehicle.maxDrivingSeconds();
        perDrivingSecond = vehicle.costPerHour() / 3600;
        perWorkingSecond = vehicle.costPerWorkingHour() / 3600;
        overtimeAfter = vehicle.overtimeAfterSeconds();
        perOvertimeSecond = vehicle.costPerOvertimeHour() / 3600;
        reloadSeconds = vehicle.reloadSeconds();
        breaks = vehicle.breaks().stream()
                .sorted(Comparator.comparingDouble(Break::latestStart))
                .map(TimedBreak::new)
                .toArray(TimedBreak[]::new);
        Optional<BreakAfterDriving> afterDriving = vehicle.breakAfterDriving();
        drivingSpell = afterDriving.map(BreakAfterDriving::drivingSeconds).orElse(Double.POSITIVE_INFINITY);
        rest = afterDriving.map(BreakAfterDriving::seconds).orElse(Double.POSITIVE_INFINITY);
    }

    public boolean hasBreaks() {
        return breaks.length > 0 || rest != Double.POSITIVE_INFINITY;
    }

    /** The least time that a route stands still for its breaks, if it is out by one time and not back before another. */
    public double leastRest(double latestOut, double earliestBack, double driving) {
        double timed = 0;
        for (TimedBreak one : breaks) {
            boolean due =
                    latestOut < one.latestStart - Instance.SLACK && earliestBack > one.latestStart + Instance.SLACK;
            timed += due || one.rule.always() ? one.rule.seconds() : 0;
        }
        return driving > drivingSpell
                ? Math.max(timed, rest * (Math.ceil((driving - Instance.SLACK) / drivingSpell) - 1))
                : timed;
    }

    /** What so much working time costs, overtime included. */
    public double pay(double working) {
        return perWorkingSecond * working
                + (working > overtimeAfter ? perOvertimeSecond * (working - overtimeAfter) : 0);
    }
}
