package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.DayRules;
import io.paperround.internal.Instance;
import io.paperround.internal.StopTimes;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The states that a route through a set of towns can visit if it is to cost less than a cutoff. It is built backwards
 * from the end, and a state is kept only where the {@link ForwardBounds} allow that a route gets there soon and cheaply
 * enough. With the whole set known, the load at a state does not depend on the way there, so it is checked exactly.
 */
final class BackwardStateGraph {
    private final Network network;
    private final VehicleGroup group;
    private final ForwardBounds forward;
    private final WorkLimit work;
    private final @Nullable State[] cells;
    private final State[] onward;
    private final double[] onwardCost;
    private final IntervalSet departures = new IntervalSet();
    private final IntervalSet arrivals = new IntervalSet();
    private final List<State> inTown = new ArrayList<>();

    private int set;
    private double leastWorking;
    /** On all but the working time, of which the least is taken off. */
    private double cutoff;

    private int states;
    private long bytesLeft;

    BackwardStateGraph(
            Network network, VehicleGroup group, ForwardBounds forward, @Nullable State[] cells, WorkLimit work) {
        this.network = network;
        this.group = group;
        this.forward = forward;
        this.cells = cells;
        this.work = work;
        onward = new State[network.places];
        onwardCost = new double[network.places];
    }

    /** How many states the last graph has. */
    int states() {
        return states;
    }

    /** No route of the last graph works for less time. */
    double leastWorking() {
        return leastWorking;
    }

    /** The state at the start, or null if no route through the set costs less than the cutoff. */
    @Nullable
    State build(int towns, double below) {
        set = towns;
        ForwardBounds.Least least = forward.route(set);
        leastWorking = least.working();
        cutoff = below - network.type.day.pay(leastWorking);
        states = 1;
        bytesLeft = WorkLimit.memoryShare() / 2;
        // By the set of towns served so far, the states that may come next.
        TreeMap<Integer, List<State>> after = new TreeMap<>();
        double[] back = {0, deadline(Network.roundUp(below), least.price())};
        after.put(set, List.of(new State(0, network.end, back, new State[0], 0, 0, 0)));
        while (!after.isEmpty()) {
            Map.Entry<Integer, List<State>> latest = after.pollLastEntry();
            int done = latest.getKey();
            if (done == 0) {
                return link(network.start, network.out(set), network.type.fixed, latest.getValue());
            }
            for (int rest = group.precedence.lastTowns(done); rest != 0; rest &= rest - 1) {
                int town = Integer.numberOfTrailingZeros(rest);
                int before = done ^ 1 << town;
                List<State> entries = crossBackwards(before, town, latest.getValue());
                List<State> known = entries.isEmpty() ? null : after.putIfAbsent(before, entries);
                if (known != null) {
                    known.addAll(entries);
                }
            }
        }
        return null;
    }

    /**
     * A limit on the cost is a limit on the clock where working time is paid, and for driving where no one waits. That
     * takes the peaks into account.
     */
    private double deadline(double below, double leastPrice) {
        VehicleType type = network.type;
        double working = Math.min(type.day.maxWorking + Instance.SLACK, longestDay(below - leastPrice, 0));
        if (!network.mayWait(set)) {
            double undriven = network.price(-network.mostStays(set), forward.routeMetres(set));
            working = Math.min(working, longestDay(below - undriven, type.perSecond));
        }
        return Network.roundUp(Math.min(type.shiftEnd + Instance.SLACK, network.out(set) + working));
    }

    /** The most working time that a sum pays for, if each second costs so much more. */
    private double longestDay(double sum, double perSecond) {
        DayRules day = network.type.day;
        double rate = perSecond + day.perWorkingSecond;
        double working = rate > 0 ? sum / rate : NEVER;
        return working > day.overtimeAfter && day.perOvertimeSecond > 0
                ? (sum + day.perOvertimeSecond * day.overtimeAfter) / (rate + day.perOvertimeSecond)
                : working;
    }

    /**
     * The states at which a route can enter a town after the set {@code before}, to leave it for one of {@code next}.
     */
    private List<State> crossBackwards(int before, int town, List<State> next) {
        int size = network.size(town);
        int first = network.first[town];
        int all = (1 << size) - 1;
        List<State> entries = new ArrayList<>();
        if (!hasRoom(before, town, all)) {
            return entries;
        }
        boolean any = false;
        int done = before | 1 << town;
        for (int exit = 0; exit < size; exit++) {
            int stop = first + exit;
            cells[all * size + exit] = link(stop, forward.departure(done, stop), forward.cost(done, stop), next);
            any |= cells[all * size + exit] != null;
        }
        if (!any) {
            return entries;
        }
        if (size > 1) {
            double[] earliest = forward.departuresInTown(before, town);
            double[] costs = forward.costsInTown(town);
            for (int subset = all - 1; subset > 0; subset--) {
                linkSubset(before, town, subset, earliest, costs);
            }
        }
        for (int entry = 0; entry < size; entry++) {
            State state = cells[(size << entry) + entry];
            if (state != null) {
                entries.add(state);
            }
        }
        Arrays.fill(cells, 0, HeldKarp.cellsOf(size), null);
        return entries;
    }

    private void linkSubset(int before, int town, int subset, double[] earliest, double[] costs) {
        int size = network.size(town);
        work.spend(size);
        inTown.clear();
        for (int ahead = ~subset & ((1 << size) - 1); ahead != 0; ahead &= ahead - 1) {
            int stop = Integer.numberOfTrailingZeros(ahead);
            State state = cells[(subset | 1 << stop) * size + stop];
            if (state != null) {
                inTown.add(state);
            }
        }
        if (inTown.isEmpty() || !group.precedence.mayBegin(town, subset) || !hasRoom(before, town, subset)) {
            return;
        }
        for (int behind = subset; behind != 0; behind &= behind - 1) {
            int last = Integer.numberOfTrailingZeros(behind);
            int cell = subset * size + last;
            cells[cell] = link(network.first[town] + last, earliest[cell], costs[cell], inTown);
        }
    }

    private boolean hasRoom(int before, int town, int subset) {
        Instance instance = network.instance;
        work.spend(20L * instance.dimensions + 20);
        for (int dimension = 0; dimension < instance.dimensions; dimension++) {
            long room = group.room(set, before, dimension);
            for (int rest = subset; rest != 0; rest &= rest - 1) {
                int at = instance.towns[town][Integer.numberOfTrailingZeros(rest)] * instance.dimensions + dimension;
                room += instance.deliver[at] - instance.collect[at];
            }
            if (room < 0) {
                return false;
            }
        }
        return true;
    }

    /** The state at a place that is left no earlier and no cheaper than given, if it leads to any of {@code next}. */
    private @Nullable State link(int place, double earliest, double spent, List<State> next) {
        if (earliest == NEVER) {
            return null;
        }
        work.spend(15L * next.size());
        departures.clear();
        int count = 0;
        double late = place == network.start
                ? 0
                : network.lateCost(place, Network.roundDown(earliest) - network.leastStay[place]);
        double restCost = NEVER;
        double restDriving = NEVER;
        double restMetres = NEVER;
        for (int i = 0; i < next.size(); i++) {
            State state = next.get(i);
            int leg = place * network.places + state.place;
            double cost = network.cost[leg] + state.restCost;
            if (spent + late + cost < cutoff
                    && network.clock.addDepartures(leg, state.arrivals, earliest, departures)) {
                double driving = network.seconds[leg] + state.restDriving;
                restCost = Math.min(restCost, cost);
                restDriving = Math.min(restDriving, driving);
                restMetres = Math.min(restMetres, network.metres[leg] + state.restMetres);
                insert(state, cost + driving * network.type.day.perWorkingSecond, count++);
            }
        }
        if (count == 0) {
            return null;
        }
        arrivals.clear();
        for (int interval = 0; interval < departures.count(); interval++) {
            addArrivals(place, departures.from(interval), departures.until(interval), cutoff - spent - restCost);
        }
        State[] sorted = takeOnward(count);
        return arrivals.count() == 0
                ? null
                : new State(states++, place, arrivals.toArray(), sorted, late + restCost, restDriving, restMetres);
    }

    private void insert(State state, double cost, int count) {
        int at = count;
        for (; at > 0 && onwardCost[at - 1] > cost; at--) {
            onward[at] = onward[at - 1];
            onwardCost[at] = onwardCost[at - 1];
        }
        onward[at] = state;
        onwardCost[at] = cost;
    }

    /** Counts the work and the memory of a state with so many ways on. */
    private State[] takeOnward(int count) {
        State[] next = new State[count];
        System.arraycopy(onward, 0, next, 0, count);
        // Nothing else may keep a finished graph in memory.
        Arrays.fill(onward, 0, count, null);
        work.spend(100);
        bytesLeft -= 96 + 16L * arrivals.count() + 4L * count;
        if (bytesLeft < 0) {
            throw new WorkLimit.Spent();
        }
        return next;
    }

    /** Adds the arrivals that leave again between two times, and whose lateness costs no more than a sum. */
    private void addArrivals(int place, double leaveFrom, double leaveUntil, double forLateness) {
        if (place == network.start) {
            arrivals.add(leaveFrom, leaveUntil);
            return;
        }
        int stop = network.original[place];
        double from = Network.roundDown(Network.roundDown(leaveFrom) - network.mostStay(place));
        double until = Network.roundUp(Network.roundUp(leaveUntil) - network.leastStay[place]);
        StopTimes times = network.instance.times;
        if (times.perLateSecond[stop] > 0) {
            until = Math.min(until, times.due[stop] + 2 * Instance.SLACK + forLateness / times.perLateSecond[stop]);
        }
        double[] windows = network.instance.windows[stop];
        if (windows.length == 0) {
            arrivals.add(from, until);
        }
        double missed = 0;
        for (int i = 0; i < windows.length && windows[i] <= until && missed != NEVER; i += 2) {
            double closes = Network.roundUp(windows[i + 1] + Instance.SLACK);
            arrivals.add(windows[i] >= from ? missed : Math.max(from, missed), Math.min(until, closes));
            missed = Math.max(missed, windows[i + 1]);
        }
    }
}
