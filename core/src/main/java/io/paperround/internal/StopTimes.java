package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Window;
import java.util.List;

/** What the clock needs to know of each stop, by its number. Nothing here is changed. */
public final class StopTimes {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Per stop: opens, closes, opens, closes, by opening time, with the lateness allowed. Empty means always open. */
    public final double[][] windows;

    /** From when a stop is late, at a price. */
    public final double[] due;

    public final double[] perLateSecond;
    public final double[] service;
    public final double[] setup;
    public final double[] ready;

    public StopTimes(Problem problem) {
        int stops = problem.stops().size();
        windows = new double[stops][];
        due = new double[stops];
        perLateSecond = new double[stops];
        service = new double[stops];
        setup = new double[stops];
        ready = new double[stops];
        for (int at = 0; at < stops; at++) {
            Stop stop = problem.stops().get(at);
            windows[at] = flat(stop.windows());
            due[at] = windows[at].length == 0 ? NEVER : latestStart(windows[at], NEVER);
            for (int i = 1; i < windows[at].length; i += 2) {
                windows[at][i] += windows[at][i] == due[at] ? stop.lateSeconds() : 0;
            }
            perLateSecond[at] = stop.costPerLateHour() / 3600;
            service[at] = problem.serviceAt(stop);
            setup[at] = stop.setup();
            ready[at] = stop.ready();
        }
    }

    static double[] flat(List<Window> windows) {
        double[] flat = new double[2 * windows.size()];
        for (int i = 0; i < windows.size(); i++) {
            flat[2 * i] = windows.get(i).from();
            flat[2 * i + 1] = windows.get(i).until();
        }
        return flat;
    }

    /** The latest time inside one of some windows that is not after a given time. */
    public static double latestStart(double[] windows, double by) {
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < windows.length && windows[i] <= by + Instance.SLACK / 2; i += 2) {
            latest = Math.max(latest, Math.min(by, windows[i + 1]));
        }
        return latest;
    }

    /** The latest that goods are ready for the trip that begins after a position. Any node but a stop ends it. */
    public double readyAfter(int[] nodes, int position) {
        double latest = 0;
        for (int at = position + 1; nodes[at] < ready.length; at++) {
            latest = Math.max(latest, ready[nodes[at]]);
        }
        return latest;
    }
}
