package io.paperround.internal.search.insert;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import java.util.Objects;

/** Works on the stops inside towns against the true schedule and load, which the path tables know nothing of. */
public final class IntraTownSearch {

    static final int STOPS_BETWEEN_POLLS = 128;

    private final InsertParameters.IntraTown parameters;
    private final WorkingPlan plan;
    private final SearchData data;
    private final SeededRandom random;
    private final StopInsertion insertion;
    private final IntList removed = new IntList();
    /** Per town, how many of its stops are out. */
    private final int[] out;

    private boolean byDistance;

    public IntraTownSearch(WorkingPlan plan, SeededRandom random, StopInsertion insertion) {
        this.plan = plan;
        this.random = random;
        this.insertion = insertion;
        data = plan.data;
        parameters = data.parameters.insert().intraTown();
        out = new int[data.hasTowns ? data.towns.length : 0];
    }

    /** Builds a town stop by stop after a position. If one does not fit, the route is left as it was. */
    boolean build(SearchRoute listed, int position, int town) {
        removed.size = 0;
        removed.add(data.towns[town], 0, data.towns[town].length);
        random.shuffle(removed.values, removed.size);
        if (random.chance(parameters.sortedBuildChance())) {
            removed.sortBy(plan.evaluator.jobs.insertionKeys(town));
        }
        SearchRoute route = listed;
        for (int placed = 0; placed < removed.size; placed++) {
            boolean givesUp = placed % STOPS_BETWEEN_POLLS == STOPS_BETWEEN_POLLS - 1 && data.isHurried();
            if (givesUp || !insertion.placeWithin(route, removed.values[placed], position, position + placed)) {
                if (placed > 0) {
                    plan.remove(route, position + 1, placed);
                }
                return false;
            }
            route = Objects.requireNonNull(plan.routeOf(removed.values[0]));
        }
        return true;
    }

    /** Takes out a few strings around a stop, and puts each stop back within its town. False if one no longer fits. */
    public boolean reinsert(SearchRoute route, int seed) {
        removed.size = 0;
        cut(route, seed);
        int[] near = data.nearInTown[seed];
        for (int strings = random.below(3); strings > 0; strings--) {
            cut(route, near[random.below(near.length)]);
        }
        random.shuffle(removed.values, removed.size);
        // By peak the best order is often not a short one: a leg may be worth delaying until the peak is over.
        insertion.blink = plan.evaluator.traits.hasPeaks() && random.chance(parameters.highBlinkChance())
                ? parameters.highBlinkRate()
                : insertion.usualBlink;
        byDistance = !plan.evaluator.jobs.constrainsOrder(data.townOf[seed])
                && route.size > parameters.shortRoute()
                && random.chance(parameters.byDistanceChance());
        boolean fits = true;
        for (int i = 0; i < removed.size; i++) {
            int stop = removed.values[i];
            fits = fits && putBack(route, stop);
            out[data.townOf[stop]]--;
        }
        insertion.blink = insertion.usualBlink;
        return fits;
    }

    /** The string may run on into the next town, but leaves a stop of each to hold its place. */
    private void cut(SearchRoute route, int stop) {
        if (plan.routeOf(stop) == null) {
            return;
        }
        int length = 1 + random.below(parameters.longestString());
        int first = Math.max(1, plan.positionOf[stop] - random.below(length));
        int end = Math.min(route.size + 1, first + length);
        for (int at = end - 1; at >= first - 1; at--) {
            int town = route.jobAt(at);
            if (at >= first && town >= 0 && out[town] < data.towns[town].length - 1) {
                out[town]++;
                removed.add(route.nodes[at]);
            } else {
                if (end > at + 1) {
                    plan.remove(route, at + 1, end - at - 1);
                }
                end = at;
            }
        }
    }

    private boolean putBack(SearchRoute route, int stop) {
        int town = data.townOf[stop];
        int anchor = 0;
        while (plan.routeOf(data.towns[town][anchor]) == null) {
            anchor++;
        }
        int first = plan.positionOf[data.towns[town][anchor]];
        while (route.jobAt(first) == town) {
            first--;
        }
        int last = first + data.towns[town].length - out[town];
        if (byDistance) {
            insertion.placeByDistance(route, stop, first, last);
        }
        return byDistance || insertion.placeWithin(route, stop, first, last);
    }

    /** Reverses a stretch of a town, from a stop to a near one or to the town's end. */
    public boolean reverse(SearchRoute route, int stop) {
        int[] near = data.nearInTown[stop];
        int i = plan.positionOf[stop];
        int j = plan.positionOf[near[random.below(near.length)]];
        int side = random.below(2);
        int from = Math.min(i, j) + side;
        int count = Math.abs(i - j);
        if (random.chance(parameters.reverseToEndChance())) {

            int town = route.jobIndexAt(i);
            from = side == 0 ? route.jobStart(town) : i;
            count = side == 0 ? i + 1 - from : route.jobStart(town + 1) - i;
        }
        if (count < 2 || !plan.evaluator.canReverse(route, from, from + count - 1)) {
            return false;
        }
        removed.size = 0;
        removed.addReversed(route.nodes, from, count);
        plan.replace(route, from, count, removed.values, count);
        return true;
    }
}
