package io.paperround.internal.search.route;

import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.support.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A route while the search works on it. The working plan changes it, and {@link RouteEvaluator} works out the rest.
 *
 * <p>A <em>node</em> is what a position holds: the start depot at 0, stops and reloads from 1 to {@link #size}, then the end depot.
 * A <em>job</em> is what removal and insertion handle: a town, whose stops are adjacent. Where every town has one stop,
 * job, town and stop have the same number. Among a route's jobs a reload counts as one, numbered -1.
 */
public final class SearchRoute {
    public VehicleType type;

    /** The legs as its vehicle drives them. */
    public LegTable table;
    /** Which vehicle of the earlier plan this is, or {@link EarlierPlan#NO_VEHICLE}. */
    public int earlierVehicle = EarlierPlan.NO_VEHICLE;

    public int size;
    public int[] nodes = new int[16];
    /** Off-peak seconds from each position to the next. */
    public double[] legs = new double[16];

    final long[] delivered;
    final long[] collected;
    int moved;
    int reloads;

    /** As last priced; infinite if a rule other than the load is broken. */
    public double cost;
    /** What the search may pass through at a penalty: the overload, and one for each way round. */
    public double excess;

    /** In typical jobs' worth. */
    double overload;

    /** Whether the figures below, and the excess, are out of date. */
    boolean stale = true;

    /** Per position and dimension: on board on leaving, and the most on board up to there and from there on. */
    long[] onBoard = {};

    long[] mostBefore = {};
    long[] mostAfter = {};
    double[] departure = {};
    /** The latest arrival at each position that keeps the rest of the route on time. */
    double[] latest = {};

    double driving;
    boolean late;
    double metres;

    /** Positions, where deliveries come first; the depots' if there is no such stop. */
    int lastDelivery;

    int firstCollection;

    boolean misordered;
    boolean hasOpenShipments;

    final DayTimes day = new DayTimes();
    private final boolean hasDayRules;

    private final int[] jobOfNode;
    private final boolean oneNodePerJob;

    /** Where each job starts, and then the end's position; not kept while each job is one node. */
    private final IntList jobStarts = new IntList();

    private boolean jobsStale = true;

    /** The node before the last cut, or -1: the way across a cut may pass a stop that has no neighbour left there. */
    public int cutAt = -1;

    /** From 1, for as long as its vehicle pool lasts. */
    public int id;

    /** Its place in the working plan, or -1 while it is in the vehicle pool. */
    public int index;

    public long touchedAt = -1;
    public long seenAt = -1;

    @Nullable
    public SearchRoute backup;
    /** This route as last handed out, until it changes. */
    @Nullable
    public Tour tour;

    public SearchRoute(SearchData data, VehicleType type) {
        jobOfNode = data.townOf;
        hasDayRules = data.isScheduled || data.hasFlexibleStarts;
        oneNodePerJob = !data.hasTowns;
        this.type = type;
        table = data.legsOf[type.index];
        delivered = new long[Math.max(1, type.capacity.length)];
        collected = new long[Math.max(1, type.capacity.length)];
        nodes[0] = type.start;
        nodes[1] = type.end;
    }

    /** How many of its jobs an earlier plan gave to another vehicle. */
    public int movedJobs() {
        return moved;
    }

    public void reserve(int nodeCount) {
        if (nodeCount + 2 > nodes.length) {
            grow(2 * nodeCount);
        }
    }

    /** Apart, so that the test before it stays small enough to inline. */
    private void grow(int room) {
        nodes = Arrays.copyOf(nodes, room);
        legs = Arrays.copyOf(legs, room);
    }

    /** Off-peak seconds between two positions. */
    public double seconds(int from, int to) {
        double seconds = 0;
        for (int at = from; at < to; at++) {
            seconds += legs[at];
        }
        return seconds;
    }

    public void changed() {
        stale = true;
        jobsStale = true;
        if (hasDayRules) {
            day.forget();
        }
    }

    public void copyFrom(SearchRoute other) {
        reserve(other.size);
        type = other.type;
        table = other.table;
        earlierVehicle = other.earlierVehicle;
        size = other.size;
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
        System.arraycopy(other.legs, 0, legs, 0, size + 1);
        delivered[0] = other.delivered[0];
        collected[0] = other.collected[0];
        for (int dimension = 1; dimension < delivered.length; dimension++) {
            delivered[dimension] = other.delivered[dimension];
            collected[dimension] = other.collected[dimension];
        }
        moved = other.moved;
        reloads = other.reloads;
        cost = other.cost;
        excess = other.excess;
        changed();
        takeTimesOf(other);
    }

    /** Spares the scheduler its work on a route that has the same nodes as another. */
    public void takeTimesOf(SearchRoute other) {
        if (hasDayRules) {
            day.copyPriceOf(other.day);
        }
    }

    /** Puts the first {@code added} nodes of an array in place of {@code removed} nodes from a position on. */
    void splice(int from, int removed, int[] source, int added) {
        reserve(size - removed + added);
        int tail = size + 2 - from - removed;
        System.arraycopy(nodes, from + removed, nodes, from + added, tail);
        System.arraycopy(legs, from + removed, legs, from + added, tail - 1);
        size += added - removed;
        for (int i = 0; i < added; i++) {
            nodes[from + i] = source[i];
        }
        for (int at = from - 1; at < from + added; at++) {
            legs[at] = size == 0 ? 0 : table.seconds(nodes[at], nodes[at + 1]);
        }
        changed();
    }

    public boolean mayReloadAgain() {
        return size > 0 && reloads < type.maxReloads;
    }

    public int jobCount() {
        return oneNodePerJob ? size : jobStarts().size - 1;
    }

    /** The position where one of the route's jobs starts, counting from 0; after the last, the end's position. */
    public int jobStart(int index) {
        return oneNodePerJob ? index + 1 : jobStarts().values[index];
    }

    /** Which of the route's jobs, from 0, holds a position. */
    public int jobIndexAt(int position) {
        if (oneNodePerJob) {
            return position - 1;
        }
        IntList starts = jobStarts();
        int found = Arrays.binarySearch(starts.values, 0, starts.size, position);
        return found >= 0 ? found : -found - 2;
    }

    /** The job that a position belongs to; -1 at a depot. */
    public int jobAt(int position) {
        return jobOfNode[nodes[position]];
    }

    /** Whether the leg from a position joins two nodes of one job. */
    public boolean isInsideJob(int position) {
        return !oneNodePerJob && jobAt(position) >= 0 && jobAt(position) == jobAt(position + 1);
    }

    private IntList jobStarts() {
        if (jobsStale) {
            findJobStarts();
        }
        return jobStarts;
    }

    private void findJobStarts() {
        jobsStale = false;
        jobStarts.size = 0;
        for (int at = 1; at <= size; at++) {
            if (jobAt(at) != jobAt(at - 1) || jobAt(at) < 0) {
                jobStarts.add(at);
            }
        }
        jobStarts.add(size + 1);
    }

    /** Of its positions from {@code first} to {@code last}, the one after which a node adds the fewest seconds. */
    public int shortestDetour(LegTable own, int node, int first, int last) {

        int best = first;
        double least = Double.POSITIVE_INFINITY;
        double into = own.secondsInto(nodes[first], node);
        for (int at = first; at <= last; at++) {
            double onward = own.seconds(node, nodes[at + 1]);
            double detour = into + onward - legs[at];
            if (detour < least) {
                least = detour;
                best = at;
            }
            into = own.symmetric ? onward : own.secondsInto(nodes[at + 1], node);
        }
        return best;
    }
}
