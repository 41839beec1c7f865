package io.paperround.internal.search.town;

import io.paperround.internal.Ranking;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import java.util.Arrays;

/** Chooses anew where a route enters and leaves its towns, once their order or their neighbours have changed. */
public final class EntryExitOptimiser {
    private final TownSequenceDp sequence;
    private final WorkingPlan plan;
    private final SearchData data;
    private final RouteEvaluator evaluator;
    /**
     * Per town, the order it had when it was last taken out, which may suit its windows better than any in its table.
     */
    private final int[][] lastOrder;

    private final double[] lastSeconds;
    private final IntList chosen = new IntList();
    private final SearchRoute draft;

    public EntryExitOptimiser(WorkingPlan plan, TownPathIndex pathIndex) {
        this.plan = plan;
        data = plan.data;
        evaluator = plan.evaluator;
        draft = new SearchRoute(data, data.instance.types[0]);
        sequence = new TownSequenceDp(plan, pathIndex);
        lastOrder = new int[pathIndex.towns.length][];
        Arrays.setAll(lastOrder, town -> data.towns[town].clone());
        lastSeconds = new double[pathIndex.towns.length];
        Arrays.fill(lastSeconds, RouteEvaluator.REFUSED);
    }

    /** Notes the order of the town that starts at a position, before it is taken out. */
    public void remember(SearchRoute route, int position) {
        int town = route.jobAt(position);
        System.arraycopy(route.nodes, position, lastOrder[town], 0, lastOrder[town].length);
        lastSeconds[town] =
                route.seconds(position, position + lastOrder[town].length - 1) / data.pace[route.type.index];
    }

    /** Not to be changed. */
    public int[] lastOrder(int town) {
        return lastOrder[town];
    }

    /**
     * Finds the best way through a route's towns from {@code first} up to {@code until}, with a new town before the one
     * at {@code index}, and returns how many more seconds it takes than the way they have now.
     */
    public double tryWith(SearchRoute route, int first, int until, int town, int index) {

        sequence.start(route, route.jobStart(first) - 1, town, false);
        for (int i = first; i <= until; i++) {
            if (i == index) {
                sequence.through(town, lastOrder[town], 0, lastSeconds[town]);
            }
            if (i < until) {
                sequence.through(route, route.jobStart(i));
            }
        }
        return sequence.finish(route, route.jobStart(until))
                - route.seconds(route.jobStart(first) - 1, route.jobStart(until)) / data.pace[route.type.index];
    }

    /** Writes out the stops of the way that {@link #tryWith} found. */
    public void write(IntList stops) {
        sequence.write(stops);
    }

    /** Chooses anew for the two towns that a removal has brought together; {@code index} is the second's. */
    public void afterRemoval(SearchRoute route, int index) {
        int first = route.jobAt(route.jobStart(index) - 1) < 0 ? index : index - 1;
        int until = route.jobAt(route.jobStart(index)) < 0 ? index : index + 1;
        int span = route.jobStart(until) - route.jobStart(first);
        if (span > until - first && tryWith(route, first, until, RouteEvaluator.NO_JOB, -1) < -Ranking.LEAST_SAVING) {
            sequence.write(chosen);
            if (evaluator.traits.pricesInsertions()) {
                replaceIfNoWorse(route, route.jobStart(first));
            } else {
                plan.replace(route, route.jobStart(first), span, chosen.values, chosen.size);
            }
        }
    }

    /** Chooses anew along each trip of a route, and keeps the result if it is truly no worse. */
    public void optimise(SearchRoute route) {
        int towns = route.jobCount();
        if (towns == route.size) {
            return;
        }
        for (int first = 0, until = 0; first < towns; first = ++until) {
            while (until < towns && route.jobAt(route.jobStart(until)) >= 0) {
                until++;
            }
            optimise(route, first, until);
        }
    }

    /** For a route that is refused. The shortest way through one town may leave too little time for the next. */
    public void mend(SearchRoute route) {
        optimise(route);
        if (evaluator.traits.hasWindows() && evaluator.price(route) == RouteEvaluator.REFUSED) {
            sequence.extender.byTime = true;
            optimise(route);
            sequence.extender.byTime = false;
        }
    }

    private void optimise(SearchRoute route, int first, int until) {
        int from = route.jobStart(first);
        sequence.start(route, from - 1, RouteEvaluator.NO_JOB, true);
        for (int i = first; i < until; i++) {
            sequence.through(route, route.jobStart(i));
        }
        if (first < until && sequence.finish(route, route.jobStart(until)) != RouteEvaluator.REFUSED) {
            sequence.write(chosen);
            replaceIfNoWorse(route, from);
        }
    }

    /** Puts the stops chosen in place of as many from a position on. */
    private void replaceIfNoWorse(SearchRoute route, int from) {
        if (Arrays.equals(chosen.values, 0, chosen.size, route.nodes, from, from + chosen.size)) {
            return;
        }
        draft.copyFrom(route);
        evaluator.replace(draft, from, chosen.size, chosen.values, chosen.size);
        if (evaluator.priceDraft(draft, false) <= evaluator.priceDraft(route, false)) {
            plan.adopt(route, draft);
        }
    }
}
