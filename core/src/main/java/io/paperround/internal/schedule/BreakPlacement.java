package io.paperround.internal.schedule;

import static io.paperround.internal.Instance.SLACK;
import static io.paperround.internal.schedule.Calls.NEVER;

import io.paperround.Break;
import io.paperround.Peak;
import io.paperround.internal.DayRules;
import io.paperround.internal.DayRules.TimedBreak;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Drives a route from one start, and tries its breaks wherever they may go: a labelling algorithm that keeps, at each
 * node, the timings that no other beats. With no breaks there is one label.
 */
final class BreakPlacement {

    /** More breaks than this are taken in the order in which their windows end. */
    private static final int MOST_IN_ANY_ORDER = 4;

    /** A route that needs more is no working day, and would take for ever to time. */
    private static final int MOST_PAUSES = 10_000;

    /** What each second past a window costs while a broken route is timed. */
    static final double PENALTY = 1e6;

    /** The most labels that a node keeps with the same breaks taken. The earliest are kept. */
    int mostLabels = 1;

    /** How many legs all labels so far have driven, which is what takes the time. */
    long work;

    /** Whether a label was dropped for want of room, since this was last cleared. */
    boolean overflowed;

    private final Calls calls;
    private final Peak[] peaks;
    private final Breakpoints breakpoints;
    private final double slowest;
    private List<Label> labels = new ArrayList<>();
    private List<Label> next = new ArrayList<>();
    private DayRules rules;
    private boolean lenient;

    BreakPlacement(Calls calls, Peak[] peaks, Breakpoints breakpoints, DayRules any) {
        this.calls = calls;
        this.peaks = peaks;
        this.breakpoints = breakpoints;
        rules = any;
        slowest = Arrays.stream(peaks).mapToDouble(Peak::factor).max().orElse(1);
    }

    /**
     * The labels that reach the end, until the next call. The breaks that they have not taken may yet be due.
     *
     * @param missesWindows whether a stop that has closed is served all the same, at a penalty
     */
    List<Label> from(DayRules vehicle, double out, boolean missesWindows) {
        rules = vehicle;
        lenient = missesWindows;
        Label first = new Label();
        first.time = out;
        first.slope = 1;
        first.stir();
        for (int i = 0; i < rules.breaks.length; i++) {
            first.settled |= isOver(rules.breaks[i], out) ? 1L << i : 0;
            breakpoints.note(out, 1, rules.breaks[i].latestStart);
        }
        labels.clear();
        labels.add(first);
        for (int at = 1; at <= calls.end && !labels.isEmpty(); at++) {
            next.clear();
            for (int i = 0; i < labels.size(); i++) {
                leave(labels.get(i), at);
            }
            List<Label> reached = next;
            next = labels;
            labels = reached;
        }
        return labels;
    }

    /** Whether a vehicle that goes out at this time is too late to owe a break. */
    static boolean isOver(TimedBreak timed, double out) {
        return !timed.rule.always() && out >= timed.latestStart - SLACK;
    }

    private void leave(Label label, int at) {
        label.left = calls.legs[at - 1];
        label.leftSlope = 0;
        // A rest is put off for as long as it can be, unless a peak or another break makes an earlier one pay.
        if (rules.rest != NEVER
                && (peaks.length > 0 || rules.breaks.length > 0)
                && restsFor(calls.ahead[at - 1]) < restsFor(label.spell + calls.ahead[at - 1])) {
            cross(rested(label.copy(), at), at);
        }
        cross(label, at);
    }

    private double restsFor(double driving) {
        return Math.max(1, Math.ceil((driving - SLACK) / rules.drivingSpell));
    }

    /** Takes a label from somewhere on the leg to a position, through the work there. */
    private void cross(Label label, int at) {
        while (label.pauses < MOST_PAUSES) {
            work++;
            double drive = peaks.length == 0
                    ? label.left
                    : rules.legs.slowed(calls.nodes[at - 1], calls.nodes[at], label.left, label.time);
            boolean arrives = label.spell + drive <= rules.drivingSpell + SLACK / 2;
            double seconds = arrives ? drive : Math.max(0, rules.drivingSpell - label.spell);
            double slope = arrives ? arrivalSlope(label, label.time + seconds) : label.slope;
            if (rules.breaks.length > 0) {
                tryBreaks(label, at, label.time + seconds, slope, arrives);
            }
            drive(label, seconds, slope);
            if (arrives) {
                label.left = 0;
                label.leftSlope = 0;
                arrive(label, at);
                return;
            }
            rested(label, at);
        }
    }

    private double arrivalSlope(Label label, double arrival) {
        if (peaks.length == 0 || !breakpoints.on) {
            return label.slope + label.leftSlope;
        }
        double slope = factorAt(arrival) * (label.slope / factorAt(label.time) + label.leftSlope);
        for (Peak peak : peaks) {
            breakpoints.noteMinor(label.time, label.slope, peak.from(), false);
            breakpoints.noteMinor(label.time, label.slope, peak.until(), false);
            breakpoints.noteMinor(arrival, slope, peak.from(), false);
            breakpoints.noteMinor(arrival, slope, peak.until(), false);
        }
        return slope;
    }

    private double factorAt(double time) {
        return calls.gradual.factorAt(time + Breakpoints.REACHED);
    }

    /** Drives for some seconds, to a moment that has this slope. */
    private void drive(Label label, double seconds, double slope) {
        if (rules.hasBreaks()) {
            label.left = Math.max(0, label.left - calls.gradual.covered(label.time, label.time + seconds));
            label.leftSlope -= slope / factorAt(label.time + seconds) - label.slope / factorAt(label.time);
            label.spell += rules.rest == NEVER ? 0 : seconds;
        }
        label.driving += seconds;
        label.drivingSlope += slope - label.slope;
        label.time += seconds;
        label.slope = slope;
        if (seconds > SLACK) {
            label.stir();
        }
    }

    /** Branches on each break that could begin before the driving stops, at {@code reach}, or in the wait after it. */
    private void tryBreaks(Label label, int at, double reach, double reachSlope, boolean arrives) {
        for (int i = 0; i < rules.breaks.length; i++) {
            TimedBreak timed = rules.breaks[i];
            if ((label.settled >> i & 1) != 0) {
                continue;
            }
            for (int w = 0; w < timed.windows.length; w += 2) {
                double opens = timed.windows[w];
                double closes = timed.windows[w + 1];
                breakpoints.noteMinor(label.time, label.slope, opens, false);
                breakpoints.noteMinor(label.time, label.slope, closes, true);
                breakpoints.noteMinor(reach, reachSlope, opens, false);
                if (label.time > closes + SLACK) {
                    continue;
                }
                if (opens <= reach) {
                    tryOnTheWay(label, at, i, w, reach, reachSlope);
                } else if (arrives && waitsFor(timed, at, reach, opens)) {
                    Label waiting = label.copy();
                    drive(waiting, reach - label.time, reachSlope);
                    waiting.left = 0;
                    waiting.leftSlope = 0;
                    if (restsInWait(waiting, at, opens)) {
                        cross(rested(waiting.copy(), at), at);
                    }
                    waitUntil(waiting, opens);
                    take(waiting, at, i);
                }
            }
            if (rules.breaks.length > MOST_IN_ANY_ORDER) {
                return;
            }
        }
    }

    /** A vehicle waits for a break's window only if the work ahead would run into it, or the route would end. */
    private boolean waitsFor(TimedBreak timed, int at, double arrival, double opens) {
        return at == calls.end
                ? timed.rule.always()
                : opens < calls.begin(at, arrival, 0, breakpoints) + calls.stay[at];
    }

    /** The earliest moment is as good as any, unless a peak is on or the break is long enough to be a rest. */
    private void tryOnTheWay(Label label, int at, int index, int window, double reach, double reachSlope) {
        TimedBreak timed = rules.breaks[index];
        double opens = timed.windows[window];
        double closes = timed.windows[window + 1];
        double first = Math.max(label.time, opens);
        double last = Math.min(reach, closes);
        double length = timed.rule.seconds();
        takeAt(label, at, index, first, label.time >= opens - Breakpoints.REACHED ? label.slope : 0);
        boolean laterMayPay = rules.rest != NEVER;
        for (Peak peak : peaks) {
            if (peak.from() < last + length && peak.until() > first) {
                laterMayPay = true;
                for (double start : new double[] {peak.from(), peak.until() - length}) {
                    if (start > first && start < last) {
                        takeAt(label, at, index, start, 0);
                    }
                }
            }
        }
        if (laterMayPay && last > first) {
            breakpoints.noteMinor(reach, reachSlope, closes, false);
            takeAt(label, at, index, last, reach < closes - Breakpoints.REACHED ? reachSlope : 0);
        }
    }

    private void takeAt(Label from, int at, int index, double start, double slope) {
        Label label = from.copy();
        drive(label, start - label.time, slope);
        take(label, at, index);
    }

    private void take(Label label, int at, int index) {
        Break rule = rules.breaks[index].rule;
        label.settled |= 1L << index;
        pause(label, at, rule.seconds(), rule);
        cross(label, at);
    }

    private Label rested(Label label, int at) {
        label.lost += rules.rest;
        pause(label, at, rules.rest, null);
        return label;
    }

    private void pause(Label label, int at, double seconds, @Nullable Break rule) {
        label.roadside += label.left > SLACK && label.left < calls.legs[at - 1] - SLACK ? 1 : 0;
        label.pauses++;
        label.last = new Pause(at, label.time, seconds, rule, label.last);
        label.time += seconds;
        noteStandstill(label);
    }

    private void waitUntil(Label label, double time) {
        if (time > label.time) {
            label.slope = time > label.time + Breakpoints.REACHED ? 0 : label.slope;
            label.lost += time - label.time;
            label.time = time;
            noteStandstill(label);
        }
    }

    private void noteStandstill(Label label) {
        if (rules.rest != NEVER) {
            breakpoints.noteMinor(label.time - label.still, label.slope - label.stillSlope, rules.rest, true);
            label.spell = label.time - label.still >= rules.rest - SLACK / 2 ? 0 : label.spell;
        }
    }

    /** Whether a wait is too short to be a rest, and one may be needed later, so that it may pay to rest now. */
    private boolean restsInWait(Label label, int at, double until) {
        return label.spell > 0
                && until > label.time
                && until - label.still < rules.rest - SLACK / 2
                && label.spell + slowest * calls.ahead[at] > rules.drivingSpell + SLACK / 2;
    }

    private void arrive(Label label, int at) {
        if (at == calls.end) {
            next.add(label);
            return;
        }
        double begin = calls.begin(at, label.time, label.slope, breakpoints);
        if (begin == NEVER) {
            if (!lenient) {
                return;
            }
            begin = label.time;
            label.lateCost += PENALTY * (begin - calls.times.due[calls.nodes[at]]);
        }
        if (restsInWait(label, at, begin)) {
            cross(rested(label.copy(), at), at);
        }
        waitUntil(label, begin);
        if (calls.pricesLateness && calls.isStop(at)) {
            double due = calls.times.due[calls.nodes[at]];
            breakpoints.note(begin, label.slope, due);
            label.lateCost += begin > due + SLACK ? (begin - due) * calls.times.perLateSecond[calls.nodes[at]] : 0;
        }
        if (calls.stay[at] > 0) {
            label.time += calls.stay[at];
            label.stir();
        }
        if (!hasMissedABreak(label)) {
            keep(label);
        }
    }

    private boolean hasMissedABreak(Label label) {
        int first = Long.numberOfTrailingZeros(~label.settled);
        return first < rules.breaks.length && label.time > rules.breaks[first].latestStart + SLACK;
    }

    private void keep(Label label) {
        Label latest = label;
        int alike = 1;
        for (int i = next.size() - 1; i >= 0; i--) {
            Label other = next.get(i);
            if (other.settled != label.settled) {
                continue;
            }
            breakpoints.noteMinor(label.time - other.time, label.slope - other.slope, 0, false);
            if (other.dominates(label)) {
                return;
            }
            if (label.dominates(other)) {
                next.remove(i);
            } else {
                alike++;
                latest = other.time > latest.time ? other : latest;
            }
        }
        next.add(label);
        if (alike > mostLabels) {
            next.remove(latest);
            overflowed = true;
        }
    }
}
