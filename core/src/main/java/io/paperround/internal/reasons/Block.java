package io.paperround.internal.reasons;

import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.StopTimes;

/** A group's stops in one order, summed up so that a position for them is judged at once. Peaks are left out. */
final class Block {
    final int[] stops;

    /** Per dimension, what is on board for them before the first, at the most, and after the last. */
    final long[] before;

    final long[] most;
    final long[] after;

    final double driving;
    final double metres;
    final double work;

    /** Begun by {@code latest}, they are done {@code duration} after that or after {@code earliest}. */
    final double earliest;

    final double latest;
    final double duration;
    final double ready;
    final boolean delivers;
    final boolean onlyCollects;

    Block(Instance instance, Legs legs, int[] stops) {
        this.stops = stops;
        before = new long[instance.dimensions];
        for (int stop : stops) {
            for (int dimension = 0; dimension < before.length; dimension++) {
                before[dimension] += instance.deliver[stop * before.length + dimension];
            }
        }
        most = before.clone();
        after = before.clone();
        double seconds = 0;
        double distance = 0;
        double stays = 0;
        double done = 0;
        double lastStart = Legs.NO_WAY;
        double goods = 0;
        boolean anyDelivers = false;
        boolean anyOnlyCollects = false;
        for (int i = 0; i < stops.length; i++) {
            int stop = stops[i];
            for (int dimension = 0; dimension < before.length; dimension++) {
                after[dimension] += change(instance, stop, dimension);
                most[dimension] = Math.max(most[dimension], after[dimension]);
            }
            double leg = i == 0 ? 0 : StopOrder.seconds(legs, stops[i - 1], stop);
            seconds += leg;
            distance += i == 0 ? 0 : legs.metres(stops[i - 1], stop);
            lastStart = Math.min(lastStart, closes(instance, stop) - seconds - stays);
            done = Math.max(done + leg, opens(instance, stop)) + stay(instance, stop);
            stays += stay(instance, stop);
            goods = Math.max(goods, instance.times.ready[stop]);
            anyDelivers |= delivers(instance, stop);
            anyOnlyCollects |= onlyCollects(instance, stop);
        }
        driving = seconds;
        metres = distance;
        work = stays;
        duration = seconds + stays;
        earliest = done - duration;
        latest = lastStart;
        ready = goods;
        delivers = anyDelivers;
        onlyCollects = anyOnlyCollects;
    }

    static long change(Instance instance, int stop, int dimension) {
        int at = stop * instance.dimensions + dimension;
        return instance.collect[at] - instance.deliver[at];
    }

    static double stay(Instance instance, int stop) {
        return instance.service[stop] + instance.times.setup[stop];
    }

    static double opens(Instance instance, int stop) {
        return instance.windows[stop].length == 0 ? 0 : instance.windows[stop][0];
    }

    static double closes(Instance instance, int stop) {
        return instance.windows[stop].length == 0
                ? Legs.NO_WAY
                : StopTimes.latestStart(instance.windows[stop], Legs.NO_WAY);
    }

    static boolean delivers(Instance instance, int stop) {
        return isSomething(instance.deliver, stop, instance.dimensions);
    }

    static boolean onlyCollects(Instance instance, int stop) {
        return !delivers(instance, stop) && isSomething(instance.collect, stop, instance.dimensions);
    }

    private static boolean isSomething(long[] amounts, int stop, int dimensions) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (amounts[stop * dimensions + dimension] > 0) {
                return true;
            }
        }
        return false;
    }
}
