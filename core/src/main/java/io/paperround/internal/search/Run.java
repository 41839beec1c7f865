package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's run: a route while the search works on it. Position 0 is the start, 1 to {@link #size} are the stops,
 * and the end follows. {@link Draft} changes it and {@link Rules} works out the rest.
 */
final class Run {
    Kind kind;
    /** Which vehicle of the earlier plan this is, or {@link EarlierPlan#NO_HOME}. */
    int home = EarlierPlan.NO_HOME;

    int size;
    int[] stops = new int[16];
    /** Off-peak seconds from each position to the next. */
    double[] legs = new double[16];

    final long[] delivered;
    final long[] collected;
    /** Towns that the earlier plan gave to another vehicle. */
    int moved;

    /** As last priced; infinite if a rule other than the load is broken. */
    double cost;
    /** The overload, in typical towns' worth. */
    double excess;

    /** Whether the figures below, and the overload, are out of date. */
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

    /** Where each town starts, and then the end's position; kept only for problems with towns. */
    final Ints townStarts = new Ints();

    boolean townsStale = true;

    /** The stop before the last cut, or -1: the way across a cut may pass a stop that has no neighbour left there. */
    int cutAt = -1;

    /** From 1, for as long as its garage lasts. */
    int id;

    /** Its place in the draft, or -1 while it is in the garage. */
    int index;

    long touchedAt = -1;
    long seenAt = -1;

    @Nullable
    Run backup;
    /** This run as last handed out, until it changes. */
    @Nullable
    Tour frozen;

    Run(Kind kind) {
        this.kind = kind;
        delivered = new long[Math.max(1, kind.capacity.length)];
        collected = new long[Math.max(1, kind.capacity.length)];
        stops[0] = kind.start;
        stops[1] = kind.end;
    }

    void reserve(int stopCount) {
        if (stopCount + 2 > stops.length) {
            stops = Arrays.copyOf(stops, 2 * stopCount);
            legs = Arrays.copyOf(legs, 2 * stopCount);
        }
    }

    /** Off-peak seconds between two positions. */
    double seconds(int from, int to) {
        double seconds = 0;
        for (int at = from; at < to; at++) {
            seconds += legs[at];
        }
        return seconds;
    }

    void changed() {
        stale = true;
        townsStale = true;
    }

    void copyFrom(Run other) {
        reserve(other.size);
        kind = other.kind;
        home = other.home;
        size = other.size;
        System.arraycopy(other.stops, 0, stops, 0, size + 2);
        System.arraycopy(other.legs, 0, legs, 0, size + 1);
        delivered[0] = other.delivered[0];
        collected[0] = other.collected[0];
        for (int dimension = 1; dimension < delivered.length; dimension++) {
            delivered[dimension] = other.delivered[dimension];
            collected[dimension] = other.collected[dimension];
        }
        moved = other.moved;
        cost = other.cost;
        excess = other.excess;
        changed();
    }

    /** Brings {@link #townStarts} up to date, and returns the number of towns. */
    int countTowns(int[] townOf) {
        if (townsStale) {
            townsStale = false;
            townStarts.size = 0;
            for (int at = 1; at <= size; at++) {
                if (townOf[stops[at]] != townOf[stops[at - 1]]) {
                    townStarts.add(at);
                }
            }
            townStarts.add(size + 1);
        }
        return townStarts.size - 1;
    }

    /** Which of the run's towns, from 0, holds a position. Needs {@link #countTowns}. */
    int townAt(int position) {
        int found = Arrays.binarySearch(townStarts.values, 0, townStarts.size, position);
        return found >= 0 ? found : -found - 2;
    }
}
