package io.paperround.internal.schedule;

import static io.paperround.internal.Instance.SLACK;
import static io.paperround.internal.schedule.Calls.NEVER;

import io.paperround.Break;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.internal.DayRules;
import io.paperround.internal.DayRules.TimedBreak;
import io.paperround.internal.GradualPeaks;
import io.paperround.internal.StopTimes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a route's best timing, for one thread: the cheapest; among those, the earliest back; among those, the latest out.
 * It sweeps the start from one of its {@link Breakpoints} to the next, and places the breaks anew at each.
 *
 * <p>A route is its start, so many nodes and its end, with the off-peak seconds from each position to the next. A depot
 * among the nodes is a reload.
 */
public final class Scheduler {
    /** Up to this many nodes {@link #price} is as thorough as {@link #time}. */
    public static final int SHORT_ROUTE = 10;

    /** The legs that one sweep may drive for each node of the route, before it hurries. */
    private static final int WORK_PER_NODE = 250;

    /** The most for any route, and what a short one always gets. */
    private static final int MOST_WORK = 50_000;

    /** A sweep that hurries passes over minor breakpoints, in about so many strides. */
    private static final int QUICK_STRIDES = 4;

    private static final int STRIDES = 24;
    private static final int QUICK_LABELS = 3;
    private static final int LABELS = 16;

    private static final double SAME_COST = 1e-7;

    private final Calls calls;
    private final Peak[] peaks;
    private final Breakpoints breakpoints = new Breakpoints();
    private final BreakPlacement placement;
    private DayRules rules;
    private boolean lenient;

    /** The work from which the present sweep passes over breakpoints. */
    private long hurriesAt;

    private @Nullable Label best;
    private double bestCost;
    private double bestOut;

    /** Of the last start tried: whether any timing kept the windows and the shift, and whether one lost nothing. */
    private boolean inTime;

    private boolean ideal;
    private double waiting;

    public Scheduler(Problem problem, StopTimes times, DayRules any) {
        calls = new Calls(times, new GradualPeaks(problem));
        peaks = problem.peaks().toArray(new Peak[0]);
        placement = new BreakPlacement(calls, peaks, breakpoints, any);
        rules = any;
    }

    /**
     * What driving, working time and lateness cost; infinite if no timing is valid. It is quicker than {@link #time}: it
     * settles no tie, and on a long route with peaks or breaks it may miss the very best timing.
     */
    public double price(DayRules vehicle, int[] nodes, double[] legs, int size) {
        begin(vehicle, nodes, legs, size);
        sweep(size > SHORT_ROUTE, false);
        return bestCost;
    }

    /** Quicker still, for a route that is like one whose best start is known. It may give more than {@link #price}, or less. */
    public double priceNear(DayRules vehicle, int[] nodes, double[] legs, int size, double likely) {
        begin(vehicle, nodes, legs, size);
        if (rules.flexible && size > SHORT_ROUTE && !onlyShifts()) {
            placement.mostLabels = QUICK_LABELS;
            double last = calls.latestOut(rules.shiftEnd);
            double out = Math.max(earliestOut(), Math.min(last, likely));
            tryStart(out, false);
            if (inTime && waiting > 0 && out < last) {
                tryStart(Math.min(last, out + waiting), false);
            }
        }
        return best == null ? price(vehicle, nodes, legs, size) : bestCost;
    }

    /** The legs that it has driven so far, as a measure of its time that is the same on every machine. */
    public long work() {
        return placement.work;
    }

    /** The cost of the best timing, never more than its {@link #price}. */
    public double time(DayRules vehicle, int[] nodes, double[] legs, int size) {
        price(vehicle, nodes, legs, size);
        if ((rules.flexible || rules.hasBreaks()) && (best != null || size > SHORT_ROUTE)) {
            sweep(false, true);
        }
        return bestCost;
    }

    /** For a route with no valid timing: one that misses its windows and limits by little. */
    public void timeBroken(DayRules vehicle, int[] nodes, double[] legs, int size) {
        begin(vehicle, nodes, legs, size);
        lenient = true;
        sweep(true, true);
    }

    /** Whether {@link #time} has just tried every breakpoint and kept every label, as a proof needs. */
    public boolean wasThorough() {
        return !placement.overflowed && (!rules.flexible || placement.work < hurriesAt);
    }

    /** Of the timing last found; the earliest start if there was none. */
    public double out() {
        return bestOut;
    }

    public double back() {
        return best == null ? NEVER : best.time;
    }

    /** Earliest first. */
    public List<Pause> pauses() {
        List<Pause> pauses = new ArrayList<>();
        for (Pause pause = best == null ? null : best.last; pause != null; pause = pause.previous()) {
            pauses.add(pause);
        }
        Collections.reverse(pauses);
        return pauses;
    }

    private void begin(DayRules vehicle, int[] nodes, double[] legs, int size) {
        rules = vehicle;
        calls.set(vehicle, nodes, legs, size);
        lenient = false;
        best = null;
        bestCost = NEVER;
        bestOut = earliestOut();
    }

    private double earliestOut() {
        return Math.max(rules.shiftStart, calls.ready[0]);
    }

    /** Whether a later start only takes the place of waiting. */
    private boolean onlyShifts() {
        return peaks.length == 0 && !rules.hasBreaks() && !calls.severalWindows && !calls.pricesLateness;
    }

    private void sweep(boolean quick, boolean settlesTies) {
        placement.mostLabels = quick ? QUICK_LABELS : LABELS;
        placement.overflowed = false;
        long allowed = calls.end <= 3 * SHORT_ROUTE ? MOST_WORK : Math.min(MOST_WORK, WORK_PER_NODE * calls.end);
        hurriesAt = placement.work + (quick ? 0 : allowed);
        double out = earliestOut();
        boolean shifts = onlyShifts();
        tryStart(out, rules.flexible && !shifts);
        double least = rules.perDrivingSecond * calls.ahead[0] + rules.pay(calls.ahead[0] + calls.work);
        double enough = settlesTies ? Double.NEGATIVE_INFINITY : least + SAME_COST;
        if (!rules.flexible || bestCost <= enough) {
            return;
        }
        double last = Math.max(out, calls.latestOut(rules.shiftEnd));
        if (shifts) {
            if (inTime && waiting > 0) {
                tryStart(Math.min(last, out + waiting), false);
            }
            return;
        }
        double stride = (Math.min(last, lastEdge()) - out) / (quick ? QUICK_STRIDES : STRIDES);
        while (out < last && bestCost > enough) {
            // A later start is no sooner anywhere, unless it lets one break do for two.
            boolean noBetterLater = ideal || (!inTime && (quick || rules.rest == NEVER || rules.breaks.length == 0));
            double step = Math.min(
                    breakpoints.major,
                    placement.work < hurriesAt ? breakpoints.minor : Math.max(breakpoints.minor, stride));
            // With very many windows even the major ones are too many.
            step = placement.work > hurriesAt + allowed
                    ? Math.max(step, (Math.min(last, out + 24 * 3600) - earliestOut()) / STRIDES)
                    : step;
            double later = noBetterLater ? afterNextBreak(out) : Math.min(last, Math.max(out + step, Math.nextUp(out)));
            if (later == NEVER || later > last + SLACK) {
                return;
            }
            out = later;
            tryStart(out, true);
        }
    }

    private double lastEdge() {
        double edge = peaks.length == 0 ? 0 : peaks[peaks.length - 1].until();
        for (TimedBreak timed : rules.breaks) {
            edge = Math.max(
                    edge, timed.latestStart == NEVER ? timed.windows[timed.windows.length - 2] : timed.latestStart);
        }
        return edge;
    }

    /** The next start that owes one break less. */
    private double afterNextBreak(double out) {
        for (TimedBreak timed : rules.breaks) {
            if (!timed.rule.always() && !BreakPlacement.isOver(timed, out)) {
                return timed.latestStart;
            }
        }
        return NEVER;
    }

    private void tryStart(double out, boolean notesBreakpoints) {
        breakpoints.clear(notesBreakpoints);
        List<Label> labels = placement.from(rules, out, lenient);
        inTime = false;
        ideal = false;
        for (int i = 0; i < labels.size(); i++) {
            Label label = labels.get(i);
            double working = label.time - out;
            waiting = label.lost;
            inTime |= label.time <= rules.shiftEnd + SLACK;
            breakpoints.noteLimit(label.time, label.slope, rules.shiftEnd);
            breakpoints.note(working, label.slope - 1, rules.maxWorking);
            breakpoints.note(working, label.slope - 1, rules.overtimeAfter);
            breakpoints.note(label.driving, label.drivingSlope, rules.maxDriving);
            double beyond = beyond(label.time, rules.shiftEnd)
                    + beyond(working, rules.maxWorking)
                    + beyond(label.driving, rules.maxDriving);
            if (takesWhatIsDue(label, out) && (beyond == 0 || lenient)) {
                double cost = rules.perDrivingSecond * label.driving + rules.pay(working) + label.lateCost;
                offer(label, out, cost + BreakPlacement.PENALTY * beyond);
                ideal |= label.lost + label.lateCost + label.driving - calls.ahead[0] <= SLACK
                        && cannotAvoidBreaks(label, out);
            }
        }
    }

    /** Whether the breaks that a label takes would be due even on a day of nothing but its work. */
    private boolean cannotAvoidBreaks(Label label, double out) {
        for (Pause pause = label.last; pause != null; pause = pause.previous()) {
            Break rule = pause.rule();
            if (rule != null && !rule.always() && out + calls.ahead[0] + calls.work <= rule.latestStart() + SLACK) {
                return false;
            }
        }
        return true;
    }

    private static double beyond(double value, double limit) {
        return value > limit + SLACK ? value - limit : 0;
    }

    private boolean takesWhatIsDue(Label label, double out) {
        boolean takes = true;
        for (int i = 0; i < rules.breaks.length; i++) {
            TimedBreak timed = rules.breaks[i];
            if (!BreakPlacement.isOver(timed, out)) {
                breakpoints.noteLimit(label.time, label.slope, timed.latestStart);
                boolean due = timed.rule.always() || label.time > timed.latestStart + SLACK;
                takes &= due == ((label.settled >> i & 1) != 0);
            }
        }
        return takes;
    }

    private void offer(Label label, double out, double cost) {
        Label known = best;
        boolean better;
        if (known == null || Math.abs(cost - bestCost) > SAME_COST + 1e-13 * cost) {
            better = cost < bestCost;
        } else if (Math.abs(label.time - known.time) > SLACK) {
            better = label.time < known.time;
        } else {
            better = out == bestOut ? label.roadside < known.roadside : out > bestOut;
        }
        if (better) {
            best = label;
            bestCost = cost;
            bestOut = out;
        }
    }
}
