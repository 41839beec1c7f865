package io.paperround.internal.search.insert;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.EntryExitOptimiser;

/** Puts towns into a draft, a copy of a route that belongs to no plan, and prices each way that it tries in full. */
final class DraftBuilder {
    private static final double REFUSED = RouteEvaluator.REFUSED;

    /** The chance of passing over a position that is not the last left. */
    double blink;

    private final InsertParameters.Priced parameters;
    private final SearchData data;
    private final RouteEvaluator evaluator;
    private final SeededRandom random;
    private final EntryExitOptimiser entryExit;
    private final PositionEstimates estimates;
    private final Shortlist townPositions;
    private final Shortlist stopPositions;
    private final IntList way = new IntList();
    private final IntList order = new IntList();
    private final int[] single = new int[1];

    /** The draft as it was before a way was tried, and before a position was; and the best position's. */
    private final SearchRoute beforeWay;

    private final SearchRoute beforeTown;
    private final SearchRoute best;

    /** Whether a way from the town's table was refused for its times alone. */
    private boolean tooLong;

    DraftBuilder(WorkingPlan plan, SeededRandom random, EntryExitOptimiser entryExit, PositionEstimates estimates) {
        this.random = random;
        this.entryExit = entryExit;
        this.estimates = estimates;
        data = plan.data;
        evaluator = plan.evaluator;
        parameters = data.parameters.insert().priced();
        townPositions = new Shortlist(parameters.mostListedInDraft(), data);
        stopPositions = new Shortlist(parameters.mostListedInDraft(), data);
        beforeWay = new SearchRoute(data, data.instance.types[0]);
        beforeTown = new SearchRoute(data, data.instance.types[0]);
        best = new SearchRoute(data, data.instance.types[0]);
    }

    void putNode(SearchRoute draft, int position, int node) {
        single[0] = node;
        evaluator.replace(draft, position + 1, 0, single, 1);
    }

    void takeOut(SearchRoute draft, int town) {
        int at = 1;
        while (draft.jobAt(at) != town) {
            at++;
        }
        if (data.hasTowns) {
            entryExit.remember(draft, at);
        }
        evaluator.replace(draft, at, data.towns[town].length, single, 0);
    }

    /**
     * Puts a town after a position, and returns the draft's score; if that is refused, the draft is spoilt.
     *
     * @param unfinished whether more is to follow, which may replace a missing leg
     */
    double put(SearchRoute draft, int position, int town, boolean unfinished) {
        if (data.towns[town].length == 1) {
            putNode(draft, position, data.centre[town]);
            return evaluator.priceDraft(draft, unfinished);
        }
        beforeWay.copyFrom(draft);
        tooLong = false;
        double score = REFUSED;
        if (!random.chance(blink)) {
            score = putShortest(draft, position, town, true, unfinished);
            score = score == REFUSED && !tooLong
                    ? putShortest(restored(draft), position, town, false, unfinished)
                    : score;
        }
        if (score == REFUSED && !random.chance(blink)) {
            evaluator.replace(restored(draft), position + 1, 0, entryExit.lastOrder(town), data.towns[town].length);
            score = evaluator.priceDraft(draft, unfinished);
        }
        // Where a short way keeps the windows and the order but the day is too long, a longer way seldom helps.
        boolean mayHelp = score == REFUSED
                && (!tooLong
                        || beforeWay.size == 0
                        || random.chance(parameters.buildAnywayStops() / data.instance.stops));
        return mayHelp ? build(restored(draft), position, town, unfinished) : score;
    }

    private SearchRoute restored(SearchRoute draft) {
        draft.copyFrom(beforeWay);
        return draft;
    }

    /** By the town's table of paths, perhaps with its neighbours' entries and exits chosen anew. */
    private double putShortest(SearchRoute draft, int position, int town, boolean withNeighbours, boolean unfinished) {
        int index = position == 0 ? 0 : draft.jobIndexAt(position) + 1;
        int first = withNeighbours && draft.jobAt(position) >= 0 ? index - 1 : index;
        int until = withNeighbours && draft.jobAt(position + 1) >= 0 ? index + 1 : index;
        if ((withNeighbours && first == until) || entryExit.tryWith(draft, first, until, town, index) == REFUSED) {
            return REFUSED;
        }
        entryExit.write(way);
        int from = draft.jobStart(first);
        evaluator.replace(draft, from, draft.jobStart(until) - from, way.values, way.size);
        double score = evaluator.priceDraft(draft, unfinished);
        tooLong |= evaluator.hasNoTiming(draft);
        return score;
    }

    /** Stop by stop. One that receives a shipment goes in before its sender, so that nothing seems to stay on board. */
    private double build(SearchRoute draft, int position, int town, boolean unfinished) {
        order.size = 0;
        order.add(data.towns[town], 0, data.towns[town].length);
        random.shuffle(order.values, order.size);
        if (random.chance(data.parameters.insert().intraTown().sortedBuildChance())) {
            order.sortBy(evaluator.jobs.insertionKeys(town));
        }
        if (data.links.any) {
            order.sortBy(evaluator.jobs.receiversFirst);
        }
        double score = 0;
        for (int placed = 0; placed < order.size && score != REFUSED; placed++) {
            boolean givesUp = placed % IntraTownSearch.STOPS_BETWEEN_POLLS == IntraTownSearch.STOPS_BETWEEN_POLLS - 1
                    && data.isHurried();
            score = givesUp
                    ? REFUSED
                    : putStop(
                            draft,
                            order.values[placed],
                            position,
                            position + placed,
                            unfinished || placed < order.size - 1);
        }
        return score;
    }

    /** At the first position that pricing takes, in the order of the estimates. */
    private double putStop(SearchRoute draft, int stop, int first, int last, boolean unfinished) {
        boolean allowed = evaluator.allowsMissingLegs;
        evaluator.allowsMissingLegs |= unfinished;
        evaluator.prepare(draft);
        stopPositions.size = 0;
        for (int at = first; at <= last; at++) {
            stopPositions.offer(draft, at, 0, estimates.ofStop(draft, at, stop, stopPositions.cutOff()));
        }
        evaluator.allowsMissingLegs = allowed;
        for (int i = 0; i < stopPositions.size; i++) {
            int at = stopPositions.get(i).position;
            if (i == stopPositions.size - 1 || !random.chance(blink)) {
                putNode(draft, at, stop);
                double score = evaluator.priceDraft(draft, unfinished);
                if (score != REFUSED) {
                    return score;
                }
                evaluator.replace(draft, at + 1, 1, single, 0);
            }
        }
        return REFUSED;
    }

    /** Puts a town where it costs least in the trip that has another, and returns the draft's score. */
    double putInTripOf(SearchRoute draft, int other, int town, boolean unfinished) {
        listTrip(draft, other, town, unfinished);
        beforeTown.copyFrom(draft);
        double before = evaluator.priceDraft(draft, true);
        double least = REFUSED;
        for (int i = 0; i < townPositions.size && before + townPositions.get(i).estimate < least; i++) {
            if (i == townPositions.size - 1 || !random.chance(blink)) {
                draft.copyFrom(beforeTown);
                double score = put(draft, townPositions.get(i).position, town, unfinished);
                if (score < least) {
                    least = score;
                    best.copyFrom(draft);
                }
            }
        }
        draft.copyFrom(best);
        return least;
    }

    private void listTrip(SearchRoute draft, int other, int town, boolean unfinished) {
        int first = 0;
        for (int at = 1; draft.jobAt(at) != other; at++) {
            first = draft.jobAt(at) < 0 ? at : first;
        }
        first = Math.max(first, evaluator.estimates.firstAfterSenders(draft, town));
        boolean allowed = evaluator.allowsMissingLegs;
        evaluator.allowsMissingLegs |= unfinished;
        evaluator.prepare(draft);
        townPositions.size = 0;
        for (int at = first, last = evaluator.estimates.lastBeforeTargets(draft, town);
                at <= last && (at == first || draft.jobAt(at) >= 0);
                at++) {
            townPositions.offer(draft, at, 0, estimates.of(draft, at, town, townPositions.cutOff()));
        }
        evaluator.allowsMissingLegs = allowed;
    }
}
