package io.paperround.internal.search.route;

import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.data.SearchData;
import java.util.Arrays;

/**
 * Carries {@link Labels} from one position of a route through some jobs to another position, under the rules: the
 * resource extension functions of a labelling algorithm. The load between jobs is the same for all labels, so it is
 * kept here.
 */
public final class LabelExtender {

    /** As a path's number: it may be another path next time, so nothing is remembered of it. */
    public static final int UNNUMBERED = -1;

    private static final double NONE = RouteEvaluator.REFUSED;

    private final int largestJobSimulated;

    private final SearchData data;
    private final LegTable legs;
    private final RouteEvaluator evaluator;
    private final LoadEvaluator load;
    private final ScheduleEvaluator schedule;
    private final long[] onBoard;

    /** Per job and path, filled as needed: see {@link LoadEvaluator#highestRise}. */
    private final long[][] rises;

    /** Likewise, the latest arrival that keeps a path's windows, and the earliest departure that they allow. */
    private final double[][] hours;

    private VehicleType type;

    /** Labels cost seconds of the problem's own legs, and the vehicle takes this many times as long. */
    private double pace = 1;

    private boolean timed;
    private boolean pricesPeaks;
    /** Whether a label costs all the time that it takes, so that the quickest wins and not the shortest. */
    public boolean byTime;

    private int job;
    private boolean watchesLoad;
    private boolean knowsHours;

    LabelExtender(SearchData data, RouteEvaluator evaluator, LoadEvaluator load, ScheduleEvaluator schedule) {
        this.data = data;
        this.evaluator = evaluator;
        this.load = load;
        this.schedule = schedule;
        largestJobSimulated = data.parameters.route().largestJobSimulated();
        legs = data.legs;
        type = data.instance.types[0];
        onBoard = new long[Math.max(1, data.instance.dimensions)];
        rises = new long[data.hasTowns ? data.towns.length : 0][0];
        hours = new double[rises.length][0];
    }

    /**
     * Writes the one label that leaves a position.
     *
     * @param newJob the job that the labels will add to the route, or {@link RouteEvaluator#NO_JOB}
     * @param toTheEnd whether they will reach the route's end; only then does a cost that depends on the time of day
     *     count, since it would mislead as to the rest
     */
    public void start(SearchRoute route, int position, int newJob, boolean toTheEnd, Labels into) {
        evaluator.prepare(route);
        type = route.type;
        pace = data.pace[type.index];
        pricesPeaks = toTheEnd && schedule.hasPeaks;
        timed = pricesPeaks || schedule.canBeLate;
        into.size = 1;
        into.node[0] = route.nodes[position];
        into.cost[0] = 0;
        into.time[0] = timed ? route.departure[position] : 0;
        if (load.hasReturns) {
            load.board(route, position, newJob, onBoard);
        }
    }

    /** Writes, at an index, the cheapest extension of any of some labels by the leg to a node. */
    public void extend(Labels from, int node, Labels into, int index) {
        double best = NONE;
        int parent = 0;
        double arrival = 0;
        for (int i = 0; i < from.size; i++) {
            double leg = legs.secondsInto(from.node[i], node);
            double cost = from.cost[i] + leg;
            if (cost < best) {
                double driven = timed ? drive(from.node[i], node, leg, from.time[i]) : leg;
                cost += pricesPeaks || byTime ? delay(leg, driven) : 0;
                if (cost < best) {
                    best = cost;
                    parent = i;
                    arrival = from.time[i] + driven;
                }
            }
        }
        into.node[index] = node;
        into.cost[index] = best;
        into.parent[index] = parent;
        into.time[index] = arrival;
    }

    private double drive(int from, int to, double leg, double departure) {
        return leg < legs.missingLeg ? schedule.drive(from, to, leg * pace, departure) : 0;
    }

    private double delay(double leg, double driven) {
        return leg < legs.missingLeg ? driven / pace - leg : 0;
    }

    /**
     * Begins the next job, whose paths have numbers below {@code paths}.
     *
     * @return whether a rule bears on the way through it; if none does, a path adds just its seconds to a label's cost
     */
    public boolean beginJob(int next, int paths) {
        job = next;
        watchesLoad = load.hasReturns && data.towns[job].length > 1 && load.orderMatters(type, job, onBoard);
        if (watchesLoad && rises[job].length == 0) {
            rises[job] = new long[(paths + 1) * onBoard.length];
            Arrays.fill(rises[job], -1);
        }
        knowsHours =
                timed && pace == 1 && schedule.hasWindows(job) && schedule.isSimple() && data.towns[job].length > 2;
        if (knowsHours && hours[job].length == 0) {
            hours[job] = new double[2 * paths];
            Arrays.fill(hours[job], Double.NaN);
        }
        return timed || watchesLoad;
    }

    /**
     * Extends one label along a path through the whole job, and writes it at an index if it is cheaper than the label
     * there. The path starts at {@code path[first]}, and takes so many seconds off peak.
     */
    public void extendThrough(
            Labels from, int parent, int[] path, int first, int number, double seconds, Labels into, int index) {
        int size = data.towns[job].length;
        double cost = from.cost[parent] + seconds;
        if (watchesLoad) {
            cost += evaluator.overloadCost(overloadAlong(path, first, number)) / data.rate[type.index];
        }
        double arrival = from.time[parent];
        double leaves = arrival + seconds * pace + schedule.serviceIn(job);
        if (timed && cost < into.cost[index]) {
            double delay = 0;
            boolean inPeak = schedule.meetsPeak(arrival, leaves);
            if (knowsHours && number != UNNUMBERED) {
                if (Double.isNaN(hours[job][2 * number])) {
                    hours[job][2 * number] = schedule.latestArrival(path);
                    hours[job][2 * number + 1] = schedule.earliestDeparture(path);
                }
                delay = inPeak ? schedule.roughDelay(job, seconds, arrival) : 0;
                leaves = arrival > hours[job][2 * number] + Instance.SLACK
                        ? NONE
                        : Math.max(leaves + delay, hours[job][2 * number + 1]);
            } else if (schedule.hasWindows(job) || (inPeak && size <= largestJobSimulated)) {
                leaves = schedule.leave(path[first], arrival);
                for (int i = first + 1; i < first + size && leaves != NONE; i++) {
                    double leg = legs.seconds(path[i - 1], path[i]);
                    double driven = drive(path[i - 1], path[i], leg, leaves);
                    delay += delay(leg, driven);
                    leaves = schedule.leave(path[i], leaves + driven);
                }
            } else if (inPeak) {
                delay = schedule.roughDelay(job, seconds, arrival);
                leaves += delay;
            }
            delay = byTime ? (leaves - arrival - schedule.serviceIn(job)) / pace - seconds : pricesPeaks ? delay : 0;
            cost = leaves == NONE ? NONE : cost + delay;
        }
        if (cost < into.cost[index]) {
            into.cost[index] = cost;
            into.time[index] = leaves;
            into.parent[index] = parent;
        }
    }

    private double overloadAlong(int[] path, int first, int number) {
        int at = (number - UNNUMBERED) * onBoard.length;
        if (number == UNNUMBERED || rises[job][at] < 0) {
            load.highestRise(path, first, data.towns[job].length, rises[job], at);
        }
        return load.inside(type, job, onBoard, rises[job], at);
    }

    public void endJob() {
        if (load.hasReturns) {
            load.pass(job, onBoard);
        }
    }

    /** Writes the one cheapest label that rejoins the route at a position, and lets the rest of it keep its times. */
    public void finish(Labels from, SearchRoute route, int position, Labels into) {
        int node = route.nodes[position];
        double best = NONE;
        for (int i = 0; i < from.size; i++) {
            double leg = legs.secondsInto(from.node[i], node);
            double cost = from.cost[i] + leg;
            if (cost < best && timed) {
                double driven = drive(from.node[i], node, leg, from.time[i]);
                cost += pricesPeaks ? delay(leg, driven) : 0;
                cost = !schedule.canBeLate || schedule.isOnTime(route, position, from.time[i] + driven) ? cost : NONE;
            }
            if (cost < best) {
                best = cost;
                into.parent[0] = i;
            }
        }
        into.size = 1;
        into.node[0] = node;
        into.cost[0] = best < legs.missingLeg || evaluator.allowsMissingLegs ? best : NONE;
    }
}
