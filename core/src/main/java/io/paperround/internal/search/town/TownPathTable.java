package io.paperround.internal.search.town;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.support.TownParameters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The shortest known path through one town for each pair of its endpoints: the stops where a route may enter or leave.
 * A path for one pair is the start for its siblings, so a good one spreads through the table.
 */
public final class TownPathTable {
    private static final int[] NO_PATH = {};

    final int[] endpoints;
    /** At {@code entry * endpoints.length + exit}: off-peak seconds, infinite where there is no path. */
    final double[] seconds;

    final int[][] paths;
    /** The least of the seconds. */
    public double shortest;

    /** Where some of its stops have windows. */
    @Nullable
    public TimelyOrder timely;

    private final TownParameters.Paths parameters;
    private final SearchData data;
    private final int[] stops;
    private final SeededRandom random;
    private int fruitlessRounds;
    private boolean improved;
    private boolean complete;

    TownPathTable(SearchData data, int town, int[] endpoints, long seed) {
        this.data = data;
        parameters = data.parameters.town().paths();
        this.endpoints = endpoints;
        stops = data.towns[town];
        random = new SeededRandom(seed, -1L - town);
        seconds = new double[endpoints.length * endpoints.length];
        paths = new int[seconds.length][];
        Arrays.fill(paths, stops.length == 1 ? stops : NO_PATH);
        shortest = stops.length == 1 ? 0 : Double.POSITIVE_INFINITY;
        Arrays.fill(seconds, shortest);
    }

    /** Finds a first path for every pair; in a hurry, for a few. */
    void fill(TownPathSearch pathSearch, boolean hurried) {
        if (stops.length == 1) {
            return;
        }
        int[] first = nearestNeighbourPath();
        for (int stop : first) {
            pathSearch.activate(stop);
        }
        pathSearch.improve(first, hurried ? 0 : Math.min(stops.length, parameters.mostFirstKicks()), random);
        offer(0, 1, first);
        if (!hurried && Arrays.stream(stops).anyMatch(stop -> data.instance.windows[stop].length > 0)) {
            timely = new TimelyOrder(data, first, random);
        }
        int filled = hurried ? Math.min(3, endpoints.length) : endpoints.length;
        complete = filled == endpoints.length;
        for (int entry = 0; entry < filled; entry++) {
            for (int exit = entry + 1; exit < filled; exit++) {
                if (paths[entry * endpoints.length + exit].length == 0) {
                    int sibling = entry == 0 ? 1 : exit;
                    derive(entry, exit, paths[sibling], 0, pathSearch);
                }
            }
        }
    }

    /** One good path through the town, from its first endpoint. */
    public int[] anyPath() {
        return paths[stops.length == 1 ? 0 : 1];
    }

    /** A path that is likely to keep the town's windows. */
    public int[] safePath() {
        return timely == null ? anyPath() : timely.stops;
    }

    /** Whether further rounds are unlikely to find anything. Larger towns get more patience. */
    boolean isSettled() {
        return !complete || stops.length <= 3 || fruitlessRounds >= 2 + stops.length / 8;
    }

    /** Tries once more for every pair, from its own path and from a sibling's, unless told to stop. */
    void improveAll(TownPathSearch pathSearch, SearchBudget budget) {
        improved = false;
        int count = endpoints.length;
        int kicks = parameters.kicks() + stops.length / 16;
        for (int entry = 0; entry < count; entry++) {
            for (int exit = data.legs.symmetric ? entry + 1 : 0; exit < count && !budget.isCutOff(); exit++) {
                if (entry != exit) {
                    derive(entry, exit, bestSibling(entry, exit), 0, pathSearch);
                    derive(entry, exit, paths[entry * count + exit], kicks, pathSearch);
                }
            }
        }
        fruitlessRounds = improved ? 0 : fruitlessRounds + 1;
    }

    /** The shorter of two paths drawn from those that share the pair's entry or its exit. */
    private int[] bestSibling(int entry, int exit) {
        int best = entry * endpoints.length + exit;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < 2; draw++) {
            int other = random.below(endpoints.length);
            int pair = random.chance(0.5) ? entry * endpoints.length + other : other * endpoints.length + exit;
            if (other != entry && other != exit && seconds[pair] < least) {
                least = seconds[pair];
                best = pair;
            }
        }
        return paths[best];
    }

    private void derive(int entry, int exit, int[] source, int kicks, TownPathSearch pathSearch) {
        int[] path = source.clone();
        reverse(path, 0);
        endAt(path, endpoints[entry], endpoints[exit], pathSearch);
        reverse(path, 0);
        endAt(path, endpoints[exit], endpoints[entry], pathSearch);
        pathSearch.improve(path, kicks, random);
        offer(entry, exit, path);
    }

    /** Makes a path end at a stop, by moving it there or by reversing the stretch that follows it. */
    private void endAt(int[] path, int stop, int otherEnd, TownPathSearch pathSearch) {
        int last = path.length - 1;
        int at = last;
        while (path[at] != stop) {
            at--;
        }
        if (at == last) {
            return;
        }
        pathSearch.activate(stop);
        pathSearch.activate(path[last]);
        pathSearch.activate(path[at + 1]);
        pathSearch.activate(path[Math.max(0, at - 1)]);
        if (at > 0 && path[last] != otherEnd && random.chance(parameters.reversalChance())) {
            reverse(path, at);
        } else {
            System.arraycopy(path, at + 1, path, at, last - at);
            path[last] = stop;
        }
    }

    private static void reverse(int[] path, int from) {
        for (int i = from, j = path.length - 1; i < j; i++, j--) {
            int stop = path[i];
            path[i] = path[j];
            path[j] = stop;
        }
    }

    private void offer(int entry, int exit, int[] path) {
        double forward = 0;
        double backward = 0;
        for (int i = 1; i < path.length; i++) {
            forward += data.legs.seconds(path[i - 1], path[i]);
            backward += data.legs.seconds(path[i], path[i - 1]);
        }
        note(entry * endpoints.length + exit, path, forward);
        if (backward <= seconds[exit * endpoints.length + entry]) {
            int[] reversed = path.clone();
            reverse(reversed, 0);
            note(exit * endpoints.length + entry, reversed, backward);
        }
    }

    /** An equal path replaces the old one too, so that the search can cross a plateau. */
    private void note(int pair, int[] path, double length) {
        if (length <= seconds[pair]) {
            improved |= length < seconds[pair] - 1e-6;
            seconds[pair] = length;
            paths[pair] = path;
            shortest = Math.min(shortest, length);
        }
    }

    /** From the first endpoint to the second, always on to the nearest stop not yet visited. */
    private int[] nearestNeighbourPath() {
        int[] path = stops.clone();
        int last = path.length - 1;
        // A town's stops are in rising order, so a binary search finds each one's entry here.
        int[] positionOf = new int[path.length];
        Arrays.setAll(positionOf, i -> i);
        put(path, positionOf, endpoints[1], last);
        put(path, positionOf, endpoints[0], 0);
        for (int at = 1; at < last; at++) {
            int next = -1;
            for (int near : data.nearInTown[path[at - 1]]) {
                int position = positionOf[Arrays.binarySearch(stops, near)];
                if (position >= at && position < last && data.legs.seconds(path[at - 1], near) < data.legs.missingLeg) {
                    next = near;
                    break;
                }
            }
            put(path, positionOf, next < 0 ? nearestOfRest(path, at) : next, at);
        }
        return path;
    }

    private int nearestOfRest(int[] path, int at) {
        int nearest = path[at];
        if (path.length - at > TownPathSearch.WORK_BETWEEN_POLLS && data.isHurried()) {
            return nearest;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = at; i < path.length - 1; i++) {
            double leg = data.legs.seconds(path[at - 1], path[i]);
            if (leg < least) {
                least = leg;
                nearest = path[i];
            }
        }
        return nearest;
    }

    private void put(int[] path, int[] positionOf, int stop, int at) {
        int from = positionOf[Arrays.binarySearch(stops, stop)];
        path[from] = path[at];
        positionOf[Arrays.binarySearch(stops, path[from])] = from;
        path[at] = stop;
        positionOf[Arrays.binarySearch(stops, stop)] = at;
    }
}
