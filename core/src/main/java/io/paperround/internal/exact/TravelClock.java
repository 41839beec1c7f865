package io.paperround.internal.exact;

import io.paperround.Peak;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import java.util.Arrays;
import java.util.List;

/**
 * How the time of day bears on legs, forwards and backwards. The day is cut into periods at the peaks' edges.
 *
 * <p>A <em>mark</em> is a time on a clock that runs slow in a gradual peak, just as the vehicles do, so that any leg
 * adds its off-peak seconds to it. Under the by-departure rule a mark is the plain time.
 */
final class TravelClock {
    /** Whether leaving later can arrive earlier. */
    final boolean nonFifo;

    private final Legs legs;
    private final int[] original;
    private final double[] offPeak;
    /** When each period starts; infinite after the last. */
    private final double[] starts;

    private final double[] marks;
    private final double[] pace;
    /** By period, the seconds of each leg that starts in it; off-peak seconds under the gradual rule. */
    private final double[][] tables;

    private int periods;

    TravelClock(Instance instance, Legs legs, int[] original) {
        this.original = original;
        this.legs = legs;
        List<Peak> peaks = instance.problem.peaks();
        nonFifo = !peaks.isEmpty() && instance.problem.peakRule() == Peak.Rule.BY_DEPARTURE;
        offPeak = new double[original.length * original.length];
        for (int leg = 0; leg < offPeak.length; leg++) {
            offPeak[leg] = legs.seconds(from(leg), to(leg));
        }
        starts = new double[2 * peaks.size() + 2];
        marks = new double[starts.length];
        pace = new double[starts.length];
        tables = new double[starts.length][];
        Arrays.fill(starts, Network.NEVER);
        Arrays.fill(marks, Network.NEVER);
        addPeriod(0, 1, offPeak);
        for (Peak peak : peaks) {
            if (periods > 1 && starts[periods - 1] == peak.from()) {
                periods--;
            }
            addPeriod(peak.from(), nonFifo ? 1 : peak.factor(), nonFifo ? tableIn(peak) : offPeak);
            addPeriod(peak.until(), 1, offPeak);
        }
    }

    private void addPeriod(double start, double factor, double[] table) {
        int last = periods - 1;
        marks[periods] = periods == 0 ? 0 : marks[last] + (start - starts[last]) / pace[last];
        starts[periods] = start;
        pace[periods] = factor;
        tables[periods++] = table;
    }

    private double[] tableIn(Peak peak) {
        double[] table = new double[offPeak.length];
        for (int leg = 0; leg < table.length; leg++) {
            table[leg] = legs.inPeak(from(leg), to(leg), offPeak[leg], peak);
        }
        return table;
    }

    private int from(int leg) {
        return original[leg / original.length];
    }

    private int to(int leg) {
        return original[leg % original.length];
    }

    double[] leastSeconds() {
        double[] least = offPeak.clone();
        for (int period = 0; nonFifo && period < periods; period++) {
            for (int leg = 0; leg < least.length; leg++) {
                least[leg] = Math.min(least[leg], tables[period][leg]);
            }
        }
        return least;
    }

    int period(double time) {
        int period = 0;
        while (period + 1 < periods && starts[period + 1] <= time) {
            period++;
        }
        return period;
    }

    double endOf(int period) {
        return starts[period + 1];
    }

    /** How many times its off-peak seconds every leg takes within a period; zero if the legs differ in that. */
    double pace(int period) {
        return tables[period] == offPeak ? pace[period] : 0;
    }

    /** Whether every peak is over. */
    boolean isClear(double time) {
        return time >= starts[periods - 1];
    }

    double mark(double time) {
        if (nonFifo) {
            return time;
        }
        int period = period(time);
        return marks[period] + (time - starts[period]) / pace[period];
    }

    /** A hair before the time of a mark. A peak multiplies the mark's rounding error, so that is taken off first. */
    double earliestTime(double mark) {
        return Network.roundDown(time(Network.roundDown(mark)));
    }

    private double time(double mark) {
        if (nonFifo) {
            return mark;
        }
        int period = 0;
        while (period + 1 < periods && marks[period + 1] <= mark) {
            period++;
        }
        return starts[period] + (mark - marks[period]) * pace[period];
    }

    /** The true seconds of a leg, as the checker prices it. */
    double drive(int leg, double departure) {
        return nonFifo ? tables[period(departure)][leg] : legs.slowed(from(leg), to(leg), offPeak[leg], departure);
    }

    /** The earliest mark of arrival if the vehicle could wait for a better period: a bound that never jumps back. */
    double arrivalMark(int leg, double mark, int period) {
        double arrival = mark + tables[period][leg];
        for (int later = period + 1; nonFifo && starts[later] < arrival; later++) {
            double waited = starts[later] + tables[later][leg];
            arrival = waited < arrival ? waited : arrival;
        }
        return arrival;
    }

    /**
     * Adds the departures, none before {@code earliest}, that arrive in one of the intervals. False if there are none.
     */
    boolean addDepartures(int leg, double[] arrivals, double earliest, IntervalSet departures) {
        boolean any = false;
        if (!nonFifo) {
            for (int i = 0; i < arrivals.length; i += 2) {
                double from = time(Network.roundDown(mark(arrivals[i])) - offPeak[leg]);
                double until = time(Network.roundUp(mark(arrivals[i + 1])) - offPeak[leg]);
                any |= departures.add(Math.max(from, earliest), until);
            }
            return any;
        }
        double last = arrivals[arrivals.length - 1];
        for (int period = period(earliest); period < periods && starts[period] <= last; period++) {
            double seconds = tables[period][leg];
            double opens = Math.max(starts[period], earliest);
            double closes = starts[period + 1];
            for (int i = 0; i < arrivals.length; i += 2) {
                any |= departures.add(
                        Math.max(arrivals[i] - seconds, opens), Math.min(arrivals[i + 1] - seconds, closes));
            }
        }
        return any;
    }

    /** The largest share of its head start that a vehicle can still lose to gradual peaks, against one behind it. */
    double mostShareLostAfter(double time) {
        double kept = 1;
        for (int period = period(time); period + 1 < periods; period++) {
            kept /= pace[period];
        }
        return 1 - kept;
    }

    /** The most seconds that gradual peaks can still add to a route. */
    double mostDelayAfter(double time) {
        double delay = 0;
        for (int period = period(time); period + 1 < periods; period++) {
            delay += (starts[period + 1] - Math.max(time, starts[period])) * (1 - 1 / pace[period]);
        }
        return delay;
    }
}
