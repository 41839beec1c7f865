package io.paperround.internal.search.route;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.Peak;
import io.paperround.Stop;
import io.paperround.internal.Feature;
import io.paperround.internal.GradualPeaks;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.SharedPlaces;
import io.paperround.internal.StopTimes;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.SearchData;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Service starts inside a window, the vehicle is back by the end of its shift, and peaks slow it down. Each position
 * has its earliest departure and its latest arrival, which test an insertion in constant time (Savelsbergh 1992). Under
 * some rules of a working day these times are a relaxation: they leave out breaks, and set-up that might be spared.
 */
final class ScheduleEvaluator {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    final boolean hasPeaks;
    final boolean hasWindows;
    /** Whether leaving later can mean arriving sooner. */
    final boolean nonFifo;
    /** Whether a route can be late at all. */
    final boolean canBeLate;

    private final SearchData data;
    private final Instance instance;
    private final Legs legs;
    private final double missingLeg;
    private final Peak[] peaks;
    private final GradualPeaks gradual;
    private final double longestDay;

    /** Whether the rules of a working day apply. */
    final boolean scheduled;

    /** Whether these times only guide, and a scheduler must price the routes. */
    final boolean isRelaxation;

    final boolean hasReadyTimes;
    private final double[] jobReady;
    private final double[] service;
    /** Per stop, the start of its first window and the end of its last. */
    private final double[] opens;

    private final double[] closes;
    private final boolean severalWindows;
    private final double[] jobService;
    /** Per job, when the last of its stops opens and when the first closes. */
    private final double[] jobOpens;

    private final double[] jobCloses;

    /** No working day lasts more than {@code longestDay} seconds, whatever the shifts allow. */
    ScheduleEvaluator(SearchData data, double longestDay, boolean scheduled) {
        this.scheduled = scheduled;
        this.data = data;
        instance = data.instance;
        legs = instance.legs;
        missingLeg = data.legs.missingLeg;
        peaks = instance.problem.peaks().toArray(new Peak[0]);
        gradual = new GradualPeaks(instance.problem);
        this.longestDay = longestDay;
        service = leastStays(instance);
        hasReadyTimes = Feature.READY_TIMES.isUsedBy(instance.problem);
        jobReady = new double[instance.towns.length];
        opens = new double[instance.stops];
        closes = new double[instance.stops];
        jobService = new double[instance.towns.length];
        jobOpens = new double[instance.towns.length];
        jobCloses = new double[instance.towns.length];
        Arrays.fill(jobCloses, NEVER);
        int mostWindows = 0;
        for (int stop = 0; stop < instance.stops; stop++) {
            double[] windows = instance.windows[stop];
            mostWindows = Math.max(mostWindows, windows.length / 2);
            opens[stop] = windows.length == 0 ? 0 : windows[0];
            closes[stop] = windows.length == 0 ? NEVER : StopTimes.latestStart(windows, NEVER);
            int job = instance.townOf[stop];
            jobService[job] += service[stop];
            jobReady[job] = Math.max(jobReady[job], instance.times.ready[stop]);
            jobOpens[job] = Math.max(jobOpens[job], opens[stop]);
            jobCloses[job] = Math.min(jobCloses[job], closes[stop]);
        }
        hasPeaks = peaks.length > 0;
        nonFifo = hasPeaks && instance.problem.peakRule() != Peak.Rule.GRADUAL;
        hasWindows = mostWindows > 0;
        severalWindows = mostWindows > 1;
        canBeLate = hasWindows || scheduled || canOutlastAShift();
        isRelaxation = scheduled && !settlesTheDay();
    }

    /** With nothing to place or to trade, the earliest and latest times give the best day. */
    private boolean settlesTheDay() {
        boolean choosesStart = data.hasFlexibleStarts && (hasPeaks || severalWindows);
        return !choosesStart
                && !nonFifo
                && !Feature.LATENESS.isUsedBy(instance.problem)
                && Arrays.stream(instance.types).noneMatch(type -> type.day.hasBreaks())
                && IntStream.range(0, instance.stops)
                        .allMatch(stop -> service[stop] == instance.service[stop] + instance.times.setup[stop]);
    }

    /** A stop's service, and its set-up if no other place is the same. */
    private static double[] leastStays(Instance instance) {
        double[] stays = instance.service.clone();
        if (Feature.SETUP_TIMES.isUsedBy(instance.problem)) {
            Set<String> shared = SharedPlaces.of(instance.problem);
            List<Stop> stops = instance.problem.stops();
            Arrays.setAll(
                    stays, at -> stays[at] + (shared.contains(stops.get(at).id()) ? 0 : instance.times.setup[at]));
        }
        return stays;
    }

    /** Some files give a shift so long that it only stands for "no limit". */
    private boolean canOutlastAShift() {
        double slowest = hasPeaks ? NEVER : missingLeg + Arrays.stream(service).sum();
        return Arrays.stream(instance.types).anyMatch(type -> end(type) - type.shiftStart < slowest);
    }

    private double end(VehicleType type) {
        return scheduled ? type.shiftEnd : Math.min(type.shiftEnd, type.shiftStart + longestDay);
    }

    /**
     * The seconds a leg takes from a given departure. A missing leg takes none, so that the rest can still be timed.
     */
    double drive(int from, int to, double offPeak, double departure) {
        if (offPeak >= missingLeg) {
            return 0;
        }
        if (!hasPeaks) {
            return offPeak;
        }
        return nonFifo && !scheduled ? legs.slowed(from, to, offPeak, departure) : gradual.slowed(offPeak, departure);
    }

    /** The end of the peak in which a position is left, if the leg would arrive sooner by starting then. */
    double betterDeparture(SearchRoute route, int position) {
        int from = route.nodes[position];
        int to = route.nodes[position + 1];
        double offPeak = route.legs[position];
        double departure = route.departure[position];
        for (Peak peak : peaks) {
            if (departure >= peak.from() && departure < peak.until()) {
                double later = peak.until() + drive(from, to, offPeak, peak.until());
                return later < departure + drive(from, to, offPeak, departure) ? peak.until() : NEVER;
            }
        }
        return NEVER;
    }

    double departureAfter(SearchRoute route, int position, int[] nodes) {
        double time = route.departure[position];
        int from = route.nodes[position];
        for (int node : nodes) {
            double leg = data.legs.seconds(from, node);
            if (leg >= missingLeg) {
                return NEVER;
            }
            time = leave(node, time + drive(from, node, leg, time));
            from = node;
        }
        return time;
    }

    /** Whether a path has one span of time in which it can be begun. */
    boolean isSimple() {
        return !severalWindows && !nonFifo;
    }

    /** At the first stop of a path, to keep its windows. Needs {@link #isSimple}. */
    double latestArrival(int[] path) {
        double time = closes[path[path.length - 1]];
        for (int i = path.length - 2; i >= 0; i--) {
            time = Math.min(
                    closes[path[i]], latestDeparture(data.legs.seconds(path[i], path[i + 1]), time) - service[path[i]]);
        }
        return time;
    }

    /** From the last stop of a path; infinite if no arrival keeps its windows. */
    double earliestDeparture(int[] path) {
        double time = leave(path[0], 0);
        for (int i = 1; i < path.length && time != NEVER; i++) {
            time = leave(path[i], time + drive(path[i - 1], path[i], data.legs.seconds(path[i - 1], path[i]), time));
        }
        return time;
    }

    /** When a vehicle that arrives at a stop leaves it again; infinite if it comes too late. */
    double leave(int stop, double arrival) {
        if (severalWindows) {
            return instance.serviceStart(stop, arrival) + service[stop];
        }
        return arrival > closes[stop] + SLACK ? NEVER : (arrival > opens[stop] ? arrival : opens[stop]) + service[stop];
    }

    void update(SearchRoute route) {
        if (route.departure.length < route.size + 2) {
            route.departure = new double[route.nodes.length];
            route.latest = new double[route.nodes.length];
        }
        if (scheduled) {
            updateWorkingDay(route);
            return;
        }
        int[] nodes = route.nodes;
        double[] departure = route.departure;
        double clock = route.type.shiftStart;
        double driving = 0;
        departure[0] = clock;
        for (int at = 0; at <= route.size; at++) {
            double leg = drive(nodes[at], nodes[at + 1], route.legs[at], clock);
            driving += leg;
            clock = at == route.size ? clock + leg : leave(nodes[at + 1], clock + leg);
            departure[at + 1] = clock;
        }
        route.driving = driving;
        route.late = clock == NEVER || clock > end(route.type) + SLACK;
        if (canBeLate) {
            noteLatest(route);
        }
    }

    /** Off peak where legs are priced by departure, since a later start may then arrive sooner. */
    private void updateWorkingDay(SearchRoute route) {
        if (route.day.worked.length < route.size + 2) {
            route.day.worked = new double[route.nodes.length];
            route.day.readyBy = new double[route.nodes.length];
        }
        int[] nodes = route.nodes;
        double[] legs = route.legs;
        double[] departure = route.departure;
        double[] worked = route.day.worked;
        double reload = route.type.day.reloadSeconds;
        double clock = Math.max(route.type.shiftStart, readyAfter(nodes, 0));
        double offPeak = 0;
        double driving = 0;
        double work = 0;
        departure[0] = clock;
        for (int at = 1, size = route.size; at <= size + 1; at++) {
            double leg = legs[at - 1] < missingLeg ? legs[at - 1] : 0;
            double driven = hasPeaks ? gradual.slowed(leg, clock) : leg;
            offPeak += leg;
            driving += driven;
            work += leg;
            clock += driven;
            if (nodes[at] < service.length) {
                clock = leave(nodes[at], clock);
                work += service[nodes[at]];
            } else if (at <= size) {
                clock = Math.max(clock, readyAfter(nodes, at)) + reload;
                work += reload;
            }
            departure[at] = clock;
            worked[at] = work;
        }
        route.day.offPeak = offPeak;
        route.driving = driving;
        noteLatest(route);
        route.latest[0] = latestDeparture(route.legs[0], route.latest[1]);
        for (int at = 0; hasReadyTimes && at <= route.size; at++) {
            route.day.readyBy[at] = nodes[at] < instance.stops ? route.day.readyBy[at - 1] : route.latest[at];
        }
    }

    private double readyAfter(int[] nodes, int position) {
        return hasReadyTimes ? instance.times.readyAfter(nodes, position) : 0;
    }

    double leastStay(int stop) {
        return service[stop];
    }

    /** False if a job's goods are ready too late for the trip that holds a position, unless the job saves it time. */
    boolean isReady(SearchRoute route, int position, int job) {
        return !hasReadyTimes || jobReady[job] <= route.day.readyBy[position] + SLACK;
    }

    /** Whether the rest of the trip after a position has goods that are not ready when the shift starts. */
    boolean waitsForGoods(SearchRoute route, int position) {
        return readyAfter(route.nodes, position) > route.type.shiftStart;
    }

    double readyOf(int job) {
        return jobReady[job];
    }

    private void noteLatest(SearchRoute route) {
        double[] latest = route.latest;
        double time = end(route.type);
        latest[route.size + 1] = time;
        for (int at = route.size; at > 0; at--) {
            int stop = route.nodes[at];
            if (stop >= instance.stops) {
                time = latestDeparture(route.legs[at], time) - route.type.day.reloadSeconds;
                latest[at] = time;
                continue;
            }
            time = latestDeparture(route.legs[at], time) - service[stop];
            time = severalWindows && instance.windows[stop].length > 0
                    ? StopTimes.latestStart(instance.windows[stop], time)
                    : time < closes[stop] ? time : closes[stop];
            latest[at] = time;
        }
    }

    /** Exact under gradual peaks. By departure it counts off-peak time, and {@link #isOnTime} drives the rest. */
    private double latestDeparture(double offPeak, double arrival) {
        double leg = offPeak >= missingLeg ? 0 : offPeak;
        return hasPeaks ? gradual.latestDeparture(leg, arrival) : arrival - leg;
    }

    /** Whether a route stays on time with a stop put after a position, given the off-peak legs into and out of it. */
    boolean admits(SearchRoute route, int position, int stop, double in, double out) {
        double departure = route.departure[position];
        double leaves = leave(stop, departure + drive(route.nodes[position], stop, in, departure));
        return isOnTime(route, position + 1, leaves + drive(stop, route.nodes[position + 1], out, leaves));
    }

    /** The first position after which a stop's windows could be met. Latest arrivals rise along a valid route. */
    int firstPosition(SearchRoute route, int stop) {
        double done = opens[stop] + service[stop] - SLACK;
        return firstAbove(route.latest, route.size, done) - 1;
    }

    int lastPosition(SearchRoute route, int stop) {
        return firstAbove(route.departure, route.size, closes[stop] + SLACK) - 1;
    }

    boolean canPrecede(SearchRoute route, int position, int stop) {
        return leave(stop, route.departure[position] + leastLeg(route, route.nodes[position], stop)) != NEVER;
    }

    boolean canFollow(SearchRoute route, int position, int stop) {
        return opens[stop] + service[stop] + leastLeg(route, stop, route.nodes[position])
                <= route.latest[position] + SLACK;
    }

    private double leastLeg(SearchRoute route, int from, int to) {
        double leg = route.table.seconds(from, to);
        return leg < missingLeg ? leg : 0;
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

    /** Whether the rest of a route stays on time if it reaches a position at this time. */
    boolean isOnTime(SearchRoute route, int position, double arrival) {
        if (arrival == NEVER || arrival > route.latest[position] + SLACK / 2) {
            return false;
        }
        if (!nonFifo || scheduled) {
            return true;
        }
        double clock = arrival;
        for (int at = position; at <= route.size; at++) {
            clock = leave(route.nodes[at], clock);
            clock += drive(route.nodes[at], route.nodes[at + 1], route.legs[at], clock);
        }
        return clock != NEVER && clock <= end(route.type) + SLACK;
    }

    /** Whether a job could fit after a position, if it takes this much driving to get from there to the next. */
    boolean mayAdmit(SearchRoute route, int position, int job, double driving) {
        double latest = route.latest[position + 1] + SLACK;
        return route.departure[position] + driving + jobService[job] <= latest
                && route.departure[position] <= jobCloses[job] + SLACK
                && jobOpens[job] <= latest;
    }

    boolean hasWindows(int job) {
        return jobOpens[job] > 0 || jobCloses[job] != NEVER;
    }

    double serviceIn(int job) {
        return jobService[job];
    }

    double closing(int job) {
        return jobCloses[job];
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

    /** Roughly what peaks add to the driving in a job, as if driving and service were evenly mixed. */
    double roughDelay(int job, double driving, double arrival) {
        double stay = driving + jobService[job];
        double delay = 0;
        for (Peak peak : peaks) {
            double overlap = Math.min(arrival + stay + delay, peak.until()) - Math.max(arrival, peak.from());
            delay += overlap > 0 ? overlap * (peak.factor() - 1) * driving / stay : 0;
        }
        return delay;
    }
}
