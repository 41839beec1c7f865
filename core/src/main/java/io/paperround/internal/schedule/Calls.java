package io.paperround.internal.schedule;

import io.paperround.internal.DayRules;
import io.paperround.internal.GradualPeaks;
import io.paperround.internal.Instance;
import io.paperround.internal.StopTimes;

/** The route that is being timed: per position, the leg to it and the work there. The arrays are used again and again. */
final class Calls {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final StopTimes times;
    final GradualPeaks gradual;

    /** The position of the end. */
    int end;

    int[] nodes = {};

    /** Off-peak seconds from each position to the next. */
    double[] legs = {};

    /** Set-up and service, or reloading. */
    double[] stay = {};

    /** At the start and at a reload, when the next trip's goods are ready. */
    double[] ready = {};

    /** The off-peak seconds of driving from each position to the end. */
    double[] ahead = {};

    /** All the stays together. */
    double work;

    boolean severalWindows;
    boolean pricesLateness;

    Calls(StopTimes times, GradualPeaks gradual) {
        this.times = times;
        this.gradual = gradual;
    }

    void set(DayRules rules, int[] route, double[] offPeak, int size) {
        nodes = route;
        legs = offPeak;
        end = size + 1;
        if (stay.length <= end) {
            stay = new double[2 * end];
            ready = new double[2 * end];
            ahead = new double[2 * end];
        }
        work = 0;
        severalWindows = false;
        pricesLateness = false;
        ahead[end] = 0;
        double latestReady = 0;
        for (int at = size; at > 0; at--) {
            int node = nodes[at];
            ahead[at] = ahead[at + 1] + legs[at];
            if (isStop(at)) {
                boolean setsUp = times.setup[node] > 0 && !rules.legs.isSamePlace(nodes[at - 1], node);
                stay[at] = times.service[node] + (setsUp ? times.setup[node] : 0);
                latestReady = Math.max(latestReady, times.ready[node]);
                severalWindows |= times.windows[node].length > 2;
                pricesLateness |= times.perLateSecond[node] > 0;
            } else {
                stay[at] = rules.reloadSeconds;
                ready[at] = latestReady;
                latestReady = 0;
            }
            work += stay[at];
        }
        ready[0] = latestReady;
        ahead[0] = ahead[1] + legs[0];
    }

    boolean isStop(int position) {
        return nodes[position] < times.service.length;
    }

    /** When the work at a position can begin after an arrival; infinite if it has closed. */
    double begin(int position, double arrival, double slope, Breakpoints breakpoints) {
        if (!isStop(position)) {
            breakpoints.note(arrival, slope, ready[position]);
            return Math.max(arrival, ready[position]);
        }
        double[] windows = times.windows[nodes[position]];
        for (int i = 0; i < windows.length; i += 2) {
            if (arrival <= windows[i + 1] + Instance.SLACK) {
                breakpoints.note(arrival, slope, windows[i]);
                breakpoints.noteLimit(arrival, slope, windows[i + 1]);
                return Math.max(arrival, windows[i]);
            }
        }
        return windows.length == 0 ? arrival : NEVER;
    }

    /** No later start keeps the windows and the shift, even with no break. */
    double latestOut(double shiftEnd) {
        double time = shiftEnd;
        for (int at = end - 1; at > 0; at--) {
            time = gradual.latestDeparture(legs[at], time) - stay[at];
            if (isStop(at) && times.windows[nodes[at]].length > 0) {
                time = StopTimes.latestStart(times.windows[nodes[at]], time);
            }
        }
        return gradual.latestDeparture(legs[0], time);
    }
}
