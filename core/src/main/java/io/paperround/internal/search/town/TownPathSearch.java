package io.paperround.internal.search.town;

import io.paperround.internal.Ranking;
import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import java.util.Arrays;

/**
 * Shortens a path through one town whose first and last stops are fixed, by off-peak seconds alone. It is an iterated
 * local search: it swaps two adjacent stretches (3-opt), reverses one (2-opt) or moves a short one reversed (Or-opt),
 * looking only at stops whose legs have changed (Bentley 1992), and leaves each local optimum by a double-bridge kick
 * (Martin, Otto and Felten 1991).
 */
public final class TownPathSearch {
    /** In stops looked at; the work on a small town is not worth cutting short. */
    static final int WORK_BETWEEN_POLLS = 256;

    private final SearchData data;
    private final int kickSpan;
    private final LegTable legs;
    private final int[][] near;
    private final int[] positionOf;
    private final boolean[] queued;
    private final IntList queue = new IntList();
    private final IntList spare = new IntList();
    private final IntList saved = new IntList();
    private int[] path = {};
    private int last;
    private int work;
    private boolean hurried;
    /** Gains below this are rounding, which grows with the size of a missing leg. */
    private final double leastGain;

    TownPathSearch(SearchData data) {
        this(data, data.legs, data.nearInTown);
    }

    /** For any path, by these legs and these neighbours of each stop. Its ends may be depots. */
    public TownPathSearch(SearchData data, LegTable legs, int[][] near) {
        kickSpan = data.parameters.town().paths().kickSpan();
        this.data = data;
        this.legs = legs;
        this.near = new int[data.townOf.length][];
        int most = data.parameters.data().nearStopsInTown();
        Arrays.setAll(
                this.near,
                place -> place >= near.length || near[place] == null
                        ? new int[0]
                        : near[place].length > most ? Arrays.copyOf(near[place], most) : near[place]);
        positionOf = new int[data.townOf.length];
        queued = new boolean[positionOf.length];
        leastGain = Math.max(Ranking.LEAST_SAVING, 64 * Math.ulp(legs.missingLeg));
    }

    /** Marks a stop whose legs are new, so that the next descent starts there. */
    void activate(int stop) {
        if (!queued[stop]) {
            queued[stop] = true;
            queue.add(stop);
        }
    }

    /** Improves a path in place, from the stops that are active, and then kicks it so many times. */
    public void improve(int[] stops, int kicks, SeededRandom random) {
        path = stops;
        last = stops.length - 1;
        work = 0;
        hurried = false;
        index(0, last);
        descend();
        for (int kick = 0; kick < kicks && last >= 4 && !hurried; kick++) {
            saved.size = 0;
            saved.add(path, 0, path.length);
            if (kick(random) - descend() > leastGain) {
                System.arraycopy(saved.values, 0, path, 0, path.length);
                index(0, last);
            }
        }
    }

    /** Puts three adjacent stretches in the opposite order, and returns how much longer that makes the path. */
    private double kick(SeededRandom random) {
        int span = Math.min(last - 1, random.chance(0.5) ? kickSpan : 4 * kickSpan);
        int one = 1 + random.below(Math.max(1, span / 2 - 1));
        int two = 1 + random.below(Math.max(1, (span - one) * 2 / 3));
        int three = 1 + random.below(span - one - two);
        int a = random.below(last - one - two - three);
        int b = a + one;
        int c = b + two;
        int d = c + three;
        double rise = leg(a, c + 1) + leg(d, b + 1) + leg(c, a + 1) + leg(b, d + 1);
        rise -= leg(a, a + 1) + leg(b, b + 1) + leg(c, c + 1) + leg(d, d + 1);
        activateLeg(d);
        swap(a, b, c);
        swap(a, c, d);
        return rise;
    }

    private double descend() {
        double gained = 0;
        while (queue.size > 0) {
            int stop = queue.values[--queue.size];
            queued[stop] = false;
            hurried = hurried || (++work % WORK_BETWEEN_POLLS == 0 && data.isHurried());
            if (hurried) {
                continue;
            }
            int at = positionOf[stop];
            double gain = at < last ? bySwap(at) : 0;
            gain = gain > 0 || at == last ? gain : byReversal(at, 0);
            gained += gain > 0 || at == 0 ? gain : byReversal(at, -1);
        }
        return gained;
    }

    /** Cuts three legs and joins the pieces without reversing any, which suits one-way streets. */
    private double bySwap(int i) {
        double cut = leg(i, i + 1);
        for (int next : near[path[i]]) {
            int j = position(next) - 1;
            double first = cut - legs.seconds(path[i], next);
            if (first <= leastGain || j < 0) {
                continue;
            }
            first += leg(j, j + 1);
            for (int then : near[path[j]]) {
                int k = position(then) - 1;
                double second = first - legs.seconds(path[j], then);
                boolean inOrder = i < j ? k > j || k < i : k > j && k < i;
                if (second > leastGain && k >= 0 && inOrder) {
                    double gain = second + leg(k, k + 1) - leg(k, i + 1);
                    if (gain > leastGain) {
                        int low = Math.min(i, Math.min(j, k));
                        int high = Math.max(i, Math.max(j, k));
                        swap(low, i + j + k - low - high, high);
                        return gain;
                    }
                }
            }
        }
        return 0;
    }

    /** Joins a stop to a near one by cutting the legs after both (side 0) or before both (side -1). */
    private double byReversal(int at, int side) {
        int i = at + side;
        double cut = leg(i, i + 1);
        for (int other : near[path[at]]) {
            int j = position(other) + side;
            if (j < 0 || j == last || legs.seconds(path[at], other) >= cut) {
                continue;
            }
            int low = Math.min(i, j);
            int high = Math.max(i, j);
            double gain = cut + leg(j, j + 1) - leg(low, high) - leg(low + 1, high + 1);
            gain = gain > leastGain && high - low > 1 ? gain - reversalCost(low + 1, high) : 0;
            if (gain > leastGain) {
                reverse(low, high);
                return gain;
            }
            gain = byReversedMove(at, side, j);
            if (gain > 0) {
                return gain;
            }
        }
        return 0;
    }

    /** Moves two or three stops, from this one on or up to it, reversed into the leg after position j. */
    private double byReversedMove(int at, int side, int j) {
        for (int more = 1; more <= 2; more++) {
            int from = side == 0 ? at - more : at;
            int to = from + more;
            if (from < 1 || to >= last || (j >= from - 1 && j <= to)) {
                return 0;
            }
            double gain = leg(from - 1, from) + leg(to, to + 1) + leg(j, j + 1);
            gain -= leg(from - 1, to + 1) + leg(j, to) + leg(from, j + 1);
            gain = gain > leastGain ? gain - reversalCost(from, to) : 0;
            if (gain > leastGain) {
                reverse(from - 1, to);
                swap(Math.min(j, from - 1), j < from ? from - 1 : to, Math.max(j, to));
                return gain;
            }
        }
        return 0;
    }

    /** How much longer the stretch between two positions is the other way round. */
    private double reversalCost(int from, int to) {
        double rise = 0;
        for (int at = from; at < to && !legs.symmetric; at++) {
            rise += leg(at + 1, at) - leg(at, at + 1);
        }
        return rise;
    }

    private void reverse(int i, int j) {
        activateLeg(i);
        activateLeg(j);
        spare.size = 0;
        spare.addReversed(path, i + 1, j - i);
        rewrite(i + 1);
    }

    private void swap(int i, int j, int k) {
        activateLeg(i);
        activateLeg(j);
        activateLeg(k);
        spare.size = 0;
        spare.add(path, j + 1, k - j);
        spare.add(path, i + 1, j - i);
        rewrite(i + 1);
    }

    private void rewrite(int from) {
        System.arraycopy(spare.values, 0, path, from, spare.size);
        index(from, from + spare.size - 1);
    }

    private void index(int from, int to) {
        for (int at = from; at <= to; at++) {
            positionOf[path[at]] = at;
        }
    }

    /** Negative for a stop that is not on the path. */
    private int position(int stop) {
        int at = positionOf[stop];
        return at <= last && path[at] == stop ? at : -1;
    }

    private void activateLeg(int at) {
        activate(path[at]);
        activate(path[at + 1]);
    }

    private double leg(int from, int to) {
        return legs.seconds(path[from], path[to]);
    }
}
