package io.paperround.internal.search.town;

import io.paperround.internal.StopTimes;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.support.TownParameters;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order of a town's stops that is short and yet leaves its windows much room: it may be begun late, and is done early.
 * The shortest paths often start with a stop that opens late, or end with one that closes early.
 */
public final class TimelyOrder {
    private final TownParameters.Timely parameters;

    public final int[] stops;
    /** Off peak, from the first stop to the last. */
    public double seconds;
    /** The latest arrival at the first stop, the earliest departure from the last, and the least time between the two. */
    public double latestArrival;

    public double earliestDeparture;
    public double duration;

    private final SearchData data;
    private final double[] opens;
    private final double[] closes;
    private final double[] service;
    /** Indices into the town's stops. */
    private int[] order;

    TimelyOrder(SearchData data, int[] path, SeededRandom random) {
        this.data = data;
        parameters = data.parameters.town().timely();
        stops = path.clone();
        double[][] windows = data.instance.windows;
        opens = Arrays.stream(path)
                .mapToDouble(stop -> windows[stop].length == 0 ? Double.NEGATIVE_INFINITY : windows[stop][0])
                .toArray();
        closes = Arrays.stream(path)
                .mapToDouble(stop -> windows[stop].length == 0
                        ? Double.POSITIVE_INFINITY
                        : StopTimes.latestStart(windows[stop], Double.POSITIVE_INFINITY))
                .toArray();
        service = Arrays.stream(path)
                .mapToDouble(stop -> data.instance.service[stop])
                .toArray();
        order = IntStream.range(0, path.length).toArray();
        anneal(random);
        score(order);
        Arrays.setAll(stops, at -> path[order[at]]);
    }

    private void anneal(SeededRandom random) {
        int size = order.length;
        double score = score(order);
        double hottest = seconds < data.legs.missingLeg ? parameters.temperature() * seconds / size : 0;
        int[] tried = new int[size];
        long tries =
                Math.min(Math.min(parameters.triesPerStop(), 2L * size * size) * size, parameters.mostWork() / size);
        for (long left = tries;
                left > 0 && (left % TownPathSearch.WORK_BETWEEN_POLLS != 0 || !data.isHurried());
                left--) {
            change(tried, random);
            double next = score(tried);
            if (next - score <= hottest * left / tries * random.exponential()) {
                int[] spare = order;
                order = tried;
                tried = spare;
                score = next;
            }
        }
    }

    /** Reverses a stretch, or moves a few stops from one end of it to the other. */
    private void change(int[] tried, SeededRandom random) {
        int one = random.below(order.length);
        int other = (one + 1 + random.below(order.length - 1)) % order.length;
        int first = Math.min(one, other);
        int count = Math.abs(one - other) + 1;
        int moved = random.below(Math.min(4, count));
        int turn = one < other ? moved : count - moved;
        System.arraycopy(order, 0, tried, 0, order.length);
        for (int i = 0; i < count; i++) {
            tried[first + i] = order[first + (moved == 0 ? count - 1 - i : i + turn - (i + turn < count ? 0 : count))];
        }
    }

    /** Also notes the order's times. Several windows count as one, from the first to the last. */
    private double score(int[] indices) {
        double driving = 0;
        double busy = 0;
        double done = Double.NEGATIVE_INFINITY;
        double latest = Double.POSITIVE_INFINITY;
        double lateness = 0;
        for (int at = 0; at < indices.length; at++) {
            int index = indices[at];
            double leg = at == 0 ? 0 : data.legs.seconds(stops[indices[at - 1]], stops[index]);
            driving += leg;
            busy += leg;
            done = done + leg > opens[index] ? done + leg : opens[index];
            latest = closes[index] - busy < latest ? closes[index] - busy : latest;
            if (done > closes[index]) {
                lateness += done - closes[index];
                done = closes[index];
            }
            busy += service[index];
            done += service[index];
        }
        seconds = driving;
        latestArrival = latest;
        earliestDeparture = done;
        duration = Math.max(busy, done - latest);
        return driving
                + parameters.latenessWeight() * lateness
                + parameters.roomWeight()
                        * ((Double.isFinite(done) ? done : 0) - (Double.isFinite(latest) ? latest : 0));
    }
}
