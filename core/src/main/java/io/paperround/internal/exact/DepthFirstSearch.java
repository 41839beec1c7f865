package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.exact.RouteSearch.Known;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Drives every route of a {@link BackwardStateGraph} depth first, by the true rules, but for those that cannot be the
 * best.
 */
final class DepthFirstSearch {
    private static final int MOST_LABELS_AT_STATE = 48;
    private static final int LABEL_BYTES = 56;
    /** Costs closer than this differ by rounding alone. */
    private static final double TIE = 1e-8;

    private final Network network;
    private final WorkLimit work;
    private final double tolerance;
    private final boolean laterMayWaitLonger;
    private final double out;
    private final double stays;
    private final double leastWorking;
    private final int[] path;
    /** Where only equal times compare, labels are found by state and time, and a newer one pushes an older one out. */
    private final @Nullable Label[] byTime;

    private final long visitsAfterRoute;
    private long visitsLeft = Long.MAX_VALUE;
    private long labelsLeft = WorkLimit.memoryShare() / 3 / LABEL_BYTES;
    private double cutoff;
    private Consumer<Known> found = route -> {};

    /** How a state has been left. The cost is without working time; driving and metres are 0 unless they have a limit. */
    static final class Label {
        private final int state;
        private final double time;
        private final double cost;
        private final double driving;
        private final double metres;
        private @Nullable Label next;

        private Label(int state, double time, double cost, double driving, double metres) {
            this.state = state;
            this.time = time;
            this.cost = cost;
            this.driving = driving;
            this.metres = metres;
        }
    }

    /** After each route found, only those cheaper by more than the tolerance are looked for. */
    DepthFirstSearch(Network network, int set, BackwardStateGraph graph, double tolerance, WorkLimit work) {
        this.network = network;
        this.tolerance = tolerance;
        this.work = work;
        laterMayWaitLonger = network.mayWaitBetweenWindows(set);
        out = network.out(set);
        stays = network.leastStays(set);
        leastWorking = graph.leastWorking();
        path = new int[network.places];
        byTime = new Label[network.clock.nonFifo ? Integer.highestOneBit(Math.min(graph.states(), 4096)) * 32 : 0];
        visitsAfterRoute = 2000 + 4L * graph.states();
    }

    /**
     * As {@link RouteSearch#search}. It returns 0 if it broke off some time after finding a route, because a graph built
     * for the lower cutoff will be quicker.
     */
    double run(State start, double below, Consumer<Known> onFound) {
        cutoff = below;
        found = onFound;
        leave(start, 0, out, 0, 0, 0, stays);
        return visitsLeft > 0 ? cutoff : 0;
    }

    private void leave(
            State state, int depth, double time, double driven, double metres, double lateCost, double staysLeft) {
        work.spend(20L + 15L * state.next.length);
        visitsLeft--;
        for (int i = 0; i < state.next.length && visitsLeft > 0; i++) {
            State next = state.next[i];
            int leg = state.place * network.places + next.place;
            double seconds = network.clock.drive(leg, time);
            double arrival = time + seconds;
            double driving = driven + seconds;
            double distance = metres + network.metres[leg];
            double cost = network.price(driving, distance) + lateCost;
            double working = Math.max(leastWorking, Network.roundDown(arrival + next.restDriving + staysLeft) - out);
            if (cost + next.restCost + network.type.day.pay(working) >= cutoff
                    || !IntervalSet.contain(next.arrivals, arrival)
                    || network.isTooLong(working, Network.roundDown(driving + next.restDriving))
                    || network.isTooFar(Network.roundDown(distance + next.restMetres))) {
                continue;
            }
            if (next.place == network.end) {
                finish(depth, arrival, driving, distance, cost + network.type.day.pay(arrival - out));
                continue;
            }
            double begin = network.begin(next.place, arrival);
            double departure = begin + network.stay(state.place, next.place);
            double late = network.lateCost(next.place, begin);
            if (departure != NEVER && isNew(next, departure, cost + late, driving, distance)) {
                path[depth] = network.original[next.place];
                leave(
                        next,
                        depth + 1,
                        departure,
                        driving,
                        distance,
                        lateCost + late,
                        staysLeft - network.leastStay[next.place]);
            }
        }
    }

    private void finish(int stops, double back, double driving, double metres, double cost) {
        if (cost < cutoff
                && !network.isLate(back)
                && !network.isTooLong(back - out, driving)
                && !network.isTooFar(metres)) {
            found.accept(new Known(cost, Arrays.copyOf(path, stops)));
            cutoff = cost - tolerance;
            visitsLeft = Math.min(visitsLeft, visitsAfterRoute);
        }
    }

    /** Whether no earlier visit to this state was at least as good. Notes this one. */
    private boolean isNew(State state, double time, double cost, double driving, double metres) {
        Label label = new Label(
                state.number,
                time,
                cost,
                network.type.day.maxDriving == NEVER ? 0 : driving,
                network.type.maxMetres == NEVER ? 0 : metres);
        if (network.clock.nonFifo && !network.clock.isClear(time)) {
            long hash = (Double.doubleToLongBits(time) + state.number) * 0x9E3779B97F4A7C15L;
            int slot = (int) (hash >>> 40) & (byTime.length - 1);
            Label old = byTime[slot];
            if (old != null && old.state == state.number && old.time == time && dominates(old, label)) {
                return false;
            }
            byTime[slot] = label;
            return true;
        }
        int count = 0;
        Label kept = label;
        for (Label old = state.labels; old != null; old = old.next) {
            if (dominates(old, label)) {
                work.spend(5L * count);
                return false;
            }
            count++;
        }
        work.spend(10L * count);
        if (labelsLeft > 0) {
            labelsLeft += count - 1;
            count = 1;
            for (Label old = state.labels; old != null && count < MOST_LABELS_AT_STATE; old = old.next) {
                if (!dominates(label, old)) {
                    kept.next = old;
                    kept = old;
                    count++;
                    labelsLeft--;
                }
            }
            kept.next = null;
            state.labels = label;
        }
        return true;
    }

    /**
     * Earlier and cheaper is not enough: the earlier vehicle may drive through a peak that the later one misses. That
     * adds no more than the peaks left can add. And unless the later one waits longer, every extra second comes off the
     * head start, which a peak can at most divide by its factor.
     */
    private boolean dominates(Label one, Label other) {
        if (one.time > other.time || one.cost > other.cost + TIE || one.metres > other.metres) {
            return false;
        }
        double risk = one.time == other.time ? 0 : network.clock.mostDelayAfter(one.time);
        if (!laterMayWaitLonger) {
            risk = Math.min(risk, (other.time - one.time) * network.clock.mostShareLostAfter(one.time));
        }
        return one.cost + risk * network.type.perSecond <= other.cost + TIE
                && (network.type.day.maxDriving == NEVER || one.driving + risk <= other.driving);
    }
}
