package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.Instance;
import java.util.Arrays;

/**
 * The dynamic programme of Held and Karp (1962) inside one town. A result has a cell for each subset of the town's
 * stops and last stop, at {@code subset * size + last}, and lasts until the same method is called again.
 */
final class HeldKarp {
    private final WorkLimit work;
    private final double[] sums;
    private final double[] times;

    HeldKarp(Instance instance, WorkLimit work) {
        this.work = work;
        int largest = 0;
        for (int[] town : instance.towns) {
            largest = Math.max(largest, town.length);
        }
        sums = new double[cellsOf(largest)];
        times = new double[sums.length];
    }

    static int cellsOf(int size) {
        return size * (1 << size);
    }

    static long steps(int size) {
        return (long) size * cellsOf(size) / 2;
    }

    int cells() {
        return sums.length;
    }

    /** Where the cells of the whole town begin. */
    static int exits(int size) {
        return ((1 << size) - 1) * size;
    }

    /** The least sum of a table's legs, from a given sum on entering at each stop. */
    double[] sums(Network network, int town, double[] table, double[] entries) {
        int size = network.size(town);
        enter(sums, size, entries);
        for (int subset = 1; subset < (1 << size) - 1; subset++) {
            extendSums(network, network.first[town], size, subset, table);
        }
        return sums;
    }

    /** The earliest departures, from the marks of arrival on entering at each stop. */
    double[] departures(Network network, int town, double[] entries) {
        int size = network.size(town);
        enter(times, size, entries);
        for (int subset = 1; subset < 1 << size; subset++) {
            extendTimes(network, network.first[town], size, subset);
        }
        return times;
    }

    private static void enter(double[] cells, int size, double[] entries) {
        Arrays.fill(cells, 0, cellsOf(size), NEVER);
        for (int stop = 0; stop < size; stop++) {
            cells[(size << stop) + stop] = entries[stop];
        }
    }

    private void extendSums(Network network, int first, int size, int subset, double[] table) {
        work.spend(size * size / 4 + 1);
        int from = subset * size;
        int places = network.places;
        for (int ahead = ~subset & ((1 << size) - 1); ahead != 0; ahead &= ahead - 1) {
            int next = Integer.numberOfTrailingZeros(ahead);
            int legs = first * places + first + next;
            double least = NEVER;
            for (int behind = subset; behind != 0; behind &= behind - 1) {
                int last = Integer.numberOfTrailingZeros(behind);
                least = Math.min(least, sums[from + last] + table[legs + last * places]);
            }
            sums[(subset | 1 << next) * size + next] = least;
        }
    }

    /** A cell holds the mark of arrival until its turn comes, and the time of departure from then on. */
    private void extendTimes(Network network, int first, int size, int subset) {
        work.spend(size * size / 2 + 1);
        TravelClock clock = network.clock;
        int unvisited = ~subset & ((1 << size) - 1);
        for (int behind = subset; behind != 0; behind &= behind - 1) {
            int last = Integer.numberOfTrailingZeros(behind);
            int cell = subset * size + last;
            double departure =
                    network.begin(first + last, clock.earliestTime(times[cell])) + network.leastStay[first + last];
            if (network.isLate(departure)) {
                times[cell] = NEVER;
                continue;
            }
            times[cell] = departure;
            double mark = clock.mark(departure);
            int period = clock.period(departure);
            int legs = (first + last) * network.places + first;
            for (int ahead = unvisited; ahead != 0; ahead &= ahead - 1) {
                int next = Integer.numberOfTrailingZeros(ahead);
                int target = (subset | 1 << next) * size + next;
                times[target] = Math.min(times[target], clock.arrivalMark(legs + next, mark, period));
            }
        }
    }
}
