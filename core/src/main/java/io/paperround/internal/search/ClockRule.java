package io.paperround.internal.search;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.Peak;
import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import io.paperround.internal.Legs;
import io.paperround.internal.Tour;
import java.util.Arrays;

/** Service starts inside a window, the vehicle is back by the end of its shift, and peaks slow it down. */
final class ClockRule {
    /** As the longest day: only the shifts limit it. */
    static final double ANY_DAY = Double.POSITIVE_INFINITY;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    final boolean hasPeaks;
    final boolean hasWindows;
    /** Whether leaving later can mean arriving sooner. */
    final boolean jumps;
    /** Whether a route can be late at all. */
    final boolean binds;

    private final Instance instance;
    private final Legs legs;
    private final double gap;
    private final Peak[] peaks;
    private final boolean gradual;
    private final double longestDay;
    private final double[] service;
    /** Per stop, the start of its first window and the end of its last. */
    private final double[] opens;

    private final double[] closes;
    private final boolean severalWindows;
    private final double[] townService;
    /** Per town, when the last of its stops opens and when the first closes. */
    private final double[] townOpens;

    private final double[] townCloses;

    /** No working day lasts more than {@code longestDay} seconds, whatever the shifts allow. */
    ClockRule(Terrain terrain, double longestDay) {
        instance = terrain.instance;
        legs = instance.legs;
        gap = terrain.legs.gap;
        peaks = instance.problem.peaks().toArray(new Peak[0]);
        gradual = instance.problem.peakRule() == Peak.Rule.GRADUAL;
        this.longestDay = longestDay;
        service = instance.service;
        opens = new double[instance.stops];
        closes = new double[instance.stops];
        townService = new double[instance.towns.length];
        townOpens = new double[instance.towns.length];
        townCloses = new double[instance.towns.length];
        Arrays.fill(townCloses, NEVER);
        int mostWindows = 0;
        for (int stop = 0; stop < instance.stops; stop++) {
            double[] windows = instance.windows[stop];
            mostWindows = Math.max(mostWindows, windows.length / 2);
            opens[stop] = windows.length == 0 ? 0 : windows[0];
            closes[stop] = windows.length == 0 ? NEVER : latestStart(windows, NEVER);
            int town = instance.townOf[stop];
            townService[town] += service[stop];
            townOpens[town] = Math.max(townOpens[town], opens[stop]);
            townCloses[town] = Math.min(townCloses[town], closes[stop]);
        }
        hasPeaks = peaks.length > 0;
        jumps = hasPeaks && !gradual;
        hasWindows = mostWindows > 0;
        severalWindows = mostWindows > 1;
        binds = hasWindows || canOutlastAShift();
    }

    /** Some files give a shift so long that it only stands for "no limit". */
    private boolean canOutlastAShift() {
        double slowest = hasPeaks ? NEVER : gap + Arrays.stream(service).sum();
        return Arrays.stream(instance.kinds).anyMatch(kind -> end(kind) - kind.shiftStart < slowest);
    }

    double end(Kind kind) {
        return Math.min(kind.shiftEnd, kind.shiftStart + longestDay);
    }

    /** The seconds a leg takes from a given departure. A gap takes none, so that the rest can still be timed. */
    double drive(int from, int to, double offPeak, double departure) {
        if (offPeak >= gap) {
            return 0;
        }
        return hasPeaks ? legs.slowed(from, to, offPeak, departure) : offPeak;
    }

    /** The end of the peak, if a leg that started then would arrive sooner; otherwise the departure itself. */
    double bestDeparture(int from, int to, double offPeak, double departure) {
        for (Peak peak : peaks) {
            if (departure >= peak.from() && departure < peak.until()) {
                double later = peak.until() + drive(from, to, offPeak, peak.until());
                return later < departure + drive(from, to, offPeak, departure) ? peak.until() : departure;
            }
        }
        return departure;
    }

    /** When a vehicle that arrives at a stop leaves it again; infinite if it comes too late. */
    double leave(int stop, double arrival) {
        if (severalWindows) {
            return instance.serviceStart(stop, arrival) + service[stop];
        }
        return arrival > closes[stop] + SLACK ? NEVER : Math.max(arrival, opens[stop]) + service[stop];
    }

    void update(Run run) {
        if (run.departure.length < run.size + 2) {
            run.departure = new double[run.stops.length];
            run.latest = new double[run.stops.length];
        }
        int[] stops = run.stops;
        double[] departure = run.departure;
        double clock = run.kind.shiftStart;
        double driving = 0;
        departure[0] = clock;
        for (int at = 0; at <= run.size; at++) {
            double leg = drive(stops[at], stops[at + 1], run.legs[at], clock);
            driving += leg;
            clock = at == run.size ? clock + leg : leave(stops[at + 1], clock + leg);
            departure[at + 1] = clock;
        }
        run.driving = driving;
        run.late = clock == NEVER || clock > end(run.kind) + SLACK;
        if (binds) {
            noteLatest(run);
        }
    }

    /** How long a valid tour takes from out to back. */
    double dayOf(Tour tour) {
        Run run = new Run(instance.kinds[tour.kind]);
        run.reserve(tour.stops.length);
        run.size = tour.stops.length;
        System.arraycopy(tour.stops, 0, run.stops, 1, run.size);
        run.stops[run.size + 1] = run.kind.end;
        for (int at = 0; at <= run.size; at++) {
            run.legs[at] = legs.seconds(run.stops[at], run.stops[at + 1]);
        }
        update(run);
        return run.departure[run.size + 1] - run.kind.shiftStart;
    }

    private void noteLatest(Run run) {
        double[] latest = run.latest;
        double time = end(run.kind);
        latest[run.size + 1] = time;
        for (int at = run.size; at > 0; at--) {
            int stop = run.stops[at];
            time = latestDeparture(run.legs[at], time) - service[stop];
            time = severalWindows && instance.windows[stop].length > 0
                    ? latestStart(instance.windows[stop], time)
                    : Math.min(time, closes[stop]);
            latest[at] = time;
        }
    }

    private static double latestStart(double[] windows, double by) {
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < windows.length && windows[i] <= by + SLACK / 2; i += 2) {
            latest = Math.max(latest, Math.min(by, windows[i + 1]));
        }
        return latest;
    }

    /** Exact under gradual peaks. By departure it counts off-peak time, and {@link #isOnTime} drives the rest. */
    private double latestDeparture(double offPeak, double arrival) {
        double clock = arrival;
        double left = offPeak >= gap ? 0 : offPeak;
        for (int i = peaks.length - 1; i >= 0 && gradual && clock != NEVER; i--) {
            Peak peak = peaks[i];
            if (clock - left >= peak.until()) {
                break;
            }
            if (clock > peak.from()) {
                left -= Math.max(0, clock - peak.until());
                clock = Math.min(clock, peak.until());
                double covered = Math.min(left, (clock - peak.from()) / peak.factor());
                left -= covered;
                clock -= covered * peak.factor();
            }
        }
        return clock - left;
    }

    /** Whether a run stays on time with a stop put after a position, given the off-peak legs into and out of it. */
    boolean admits(Run run, int position, int stop, double in, double out) {
        double departure = run.departure[position];
        double leaves = leave(stop, departure + drive(run.stops[position], stop, in, departure));
        return isOnTime(run, position + 1, leaves + drive(stop, run.stops[position + 1], out, leaves));
    }

    /** The first position after which a stop's windows could be met. Latest arrivals rise along a valid run. */
    int firstChance(Run run, int stop) {
        double done = opens[stop] + service[stop] - SLACK;
        return firstAbove(run.latest, run.size, done) - 1;
    }

    int lastChance(Run run, int stop) {
        return firstAbove(run.departure, run.size, closes[stop] + SLACK) - 1;
    }

    /** Of the positions from 1 to {@code last}, the first whose time is later; else the one after them. */
    private static int firstAbove(double[] times, int last, double time) {
        int low = 1;
        for (int left = last; left > 0; ) {
            int half = left >>> 1;
            boolean later = times[low + half] > time;
            low = later ? low : low + half + 1;
            left = later ? half : left - half - 1;
        }
        return low;
    }

    /** Whether the rest of a run stays on time if it reaches a position at this time. */
    boolean isOnTime(Run run, int position, double arrival) {
        if (arrival == NEVER || arrival > run.latest[position] + SLACK / 2) {
            return false;
        }
        if (!jumps) {
            return true;
        }
        double clock = arrival;
        for (int at = position; at <= run.size; at++) {
            clock = leave(run.stops[at], clock);
            clock += drive(run.stops[at], run.stops[at + 1], run.legs[at], clock);
        }
        return clock != NEVER && clock <= end(run.kind) + SLACK;
    }

    /** Whether a town could fit after a position, if it takes this much driving to get from there to the next. */
    boolean mayAdmit(Run run, int position, int town, double driving) {
        double latest = run.latest[position + 1] + SLACK;
        return run.departure[position] + driving + townService[town] <= latest
                && run.departure[position] <= townCloses[town] + SLACK
                && townOpens[town] <= latest;
    }

    boolean hasWindows(int town) {
        return townOpens[town] > 0 || townCloses[town] != NEVER;
    }

    double serviceIn(int town) {
        return townService[town];
    }

    double closing(int town) {
        return townCloses[town];
    }

    double closingOfStop(int stop) {
        return closes[stop];
    }

    boolean meetsPeak(double from, double until) {
        for (Peak peak : peaks) {
            if (from < peak.until() && until >= peak.from()) {
                return true;
            }
        }
        return false;
    }

    /** Roughly what peaks add to the driving in a town, as if driving and service were evenly mixed. */
    double roughDelay(int town, double driving, double arrival) {
        double stay = driving + townService[town];
        double delay = 0;
        for (Peak peak : peaks) {
            double overlap = Math.min(arrival + stay + delay, peak.until()) - Math.max(arrival, peak.from());
            delay += overlap > 0 ? overlap * (peak.factor() - 1) * driving / stay : 0;
        }
        return delay;
    }
}
