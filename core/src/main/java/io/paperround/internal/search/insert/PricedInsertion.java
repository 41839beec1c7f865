package io.paperround.internal.search.insert;

import io.paperround.internal.Ranking;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.EntryExitOptimiser;
import io.paperround.internal.search.town.TownPathIndex;
import org.jspecify.annotations.Nullable;

/**
 * Places a job under rules that no quick test settles, such as breaks, reloads and shipments. Estimates list the most
 * promising positions, and each is then built on a copy of its route and priced in full. Of towns that shipments tie
 * together, one that only receives is listed, and the others follow it into its trip.
 */
public final class PricedInsertion extends Insertion {
    private static final double REFUSED = RouteEvaluator.REFUSED;

    private final InsertParameters.Priced parameters;
    private final PositionEstimates estimates;
    private final DraftBuilder builder;
    private final Shortlist listed;
    private final IntList towns = new IntList();
    private SearchRoute draft;
    private SearchRoute best;
    private @Nullable SearchRoute bestRoute;

    /** Positions with lower estimates have been tried. */
    private double floor;

    public PricedInsertion(
            WorkingPlan plan, SeededRandom random, TownPathIndex pathIndex, EntryExitOptimiser entryExit) {
        super(plan, random);
        parameters = data.parameters.insert().priced();
        estimates = new PositionEstimates(plan, pathIndex);
        builder = new DraftBuilder(plan, random, entryExit, estimates);
        listed = new Shortlist(parameters.mostListed(), data);
        draft = new SearchRoute(data, data.instance.types[0]);
        best = new SearchRoute(data, data.instance.types[0]);
    }

    @Override
    public double place(int job) {
        towns.size = 0;
        towns.add(data.links.group[job], 0, data.links.group[job].length);
        if (towns.size > 1) {
            random.shuffle(towns.values, towns.size);
            towns.sortBy(data.links.townDepth);
        }
        int lead = towns.values[towns.size - 1];
        builder.blink = blink > 0 && random.chance(parameters.highBlinkShare() / plan.towns.size)
                ? parameters.highBlinkRate()
                : blink;
        bound = ceiling;
        bestRoute = null;
        floor = -REFUSED;
        int passes = blink == 0 || plan.unservedTowns.triesRequired() ? parameters.mostPasses() : 1;
        do {
            listed.size = 0;
            tryRoutes(lead);
            priceListed(lead);
            floor = listed.cutOff();
        } while (bestRoute == null && listed.isFull() && --passes > 0);
        if (bestRoute == null && listed.isFull()) {
            listed.size = 0;
            floor = -REFUSED;
            tryIdleVehicles(lead);
            priceListed(lead);
        }
        if (bestRoute == null) {
            return REFUSED;
        }
        plan.adopt(plan.opened(bestRoute), best);
        return bound;
    }

    /**
     * Takes a few towns of a large group out of their trip and puts them back into it. A ruin takes out the whole group, and
     * so could never refine its order.
     *
     * @return false if they no longer fit
     */
    public boolean reorder(SearchRoute route, int town) {
        int[] group = data.links.group[town];
        int most = Math.min(group.length - 1, 1 + random.below(parameters.mostReordered()));
        draft.copyFrom(route);
        towns.size = 0;
        for (int i = -1; i < data.near[town].length && towns.size < most; i++) {
            int near = i < 0 ? town : data.near[town][i];
            if (data.links.group[near][0] == group[0]) {
                towns.add(near);
                builder.takeOut(draft, near);
            }
        }
        int anchor = 1;
        while (draft.jobAt(anchor) < 0 || data.links.group[draft.jobAt(anchor)][0] != group[0]) {
            anchor++;
        }
        int kept = draft.jobAt(anchor);
        random.shuffle(towns.values, towns.size);
        towns.sortBy(data.links.townDepth);
        builder.blink = usualBlink;
        for (int i = towns.size - 1; i >= 0; i--) {
            if (builder.putInTripOf(draft, kept, towns.values[i], i > 0) == REFUSED) {
                return false;
            }
        }
        plan.adopt(route, draft);
        return true;
    }

    @Override
    boolean hasRoom() {
        return listed.size > 0;
    }

    @Override
    void tryRoute(SearchRoute route, int job, double routeCost) {
        boolean allowed = evaluator.allowsMissingLegs;
        evaluator.allowsMissingLegs |= towns.size > 1;
        evaluator.prepare(route);
        // A discount on a new route is in no price.
        double known = route.size == 0 ? Math.min(0, routeCost - route.type.fixed) : 0;
        boolean single = data.towns[job].length == 1;
        int first = single ? evaluator.firstPosition(route, data.centre[job]) : 0;
        int last = single ? evaluator.lastPosition(route, data.centre[job]) : route.size;
        if (single && towns.size == 2 && data.towns[towns.values[0]].length == 1) {
            listPairs(route, job, first, last, routeCost, known);
        } else {
            for (int at = first; at <= last; at++) {
                double estimate =
                        routeCost + estimates.of(route, at, job, Math.min(bound, listed.cutOff()) - routeCost);
                list(route, at, Shortlist.NO_RELOAD, false, known, estimate);
            }
        }
        // A reload may let the trip before it leave sooner, so the rest of that trip is in reach too.
        for (int at = first;
                at <= route.size && (at <= last + 1 || route.jobAt(at) >= 0) && route.mayReloadAgain();
                at++) {
            for (int i = 0; i < route.type.reloadsAt.length && !route.isInsideJob(at); i++) {
                int depot = route.type.reloadsAt[i];
                double cutOff = Math.min(bound, listed.cutOff()) - routeCost;
                list(
                        route,
                        at,
                        depot,
                        true,
                        known,
                        routeCost + estimates.withReload(route, at, job, depot, true, cutOff));
                list(
                        route,
                        at,
                        depot,
                        false,
                        known,
                        routeCost + estimates.withReload(route, at, job, depot, false, cutOff));
            }
        }
        evaluator.allowsMissingLegs = allowed;
    }

    /** For one shipment between single stops, with the least that its sender adds anywhere earlier in the trip. */
    private void listPairs(SearchRoute route, int job, int first, int last, double routeCost, double known) {
        int stop = data.centre[job];
        int sender = data.centre[towns.values[0]];
        double earlier = REFUSED;
        for (int at = 0; at <= last; at++) {
            earlier = route.jobAt(at) < 0 ? REFUSED : earlier;
            if (route.isInsideJob(at)) {
                continue;
            }
            double in = route.table.secondsInto(route.nodes[at], sender);
            if (at >= first) {
                double between = route.table.seconds(sender, stop);
                double detour = evaluator.isInTime(route, at, sender, in, 0)
                        ? Math.min(earlier, in + between - route.table.secondsInto(route.nodes[at], stop))
                        : earlier;
                double least =
                        routeCost + (detour == REFUSED ? REFUSED : evaluator.estimates.drivingCost(route, detour));
                if (least < Math.min(bound, listed.cutOff())) {
                    least += estimates.ofStop(route, at, stop, Math.min(bound, listed.cutOff()) - least);
                    list(route, at, Shortlist.NO_RELOAD, false, known, least);
                }
            }
            double out = route.table.seconds(sender, route.nodes[at + 1]);
            if (in + out - route.legs[at] < earlier && evaluator.isInTime(route, at, sender, in, out)) {
                earlier = in + out - route.legs[at];
            }
        }
    }

    private void list(
            SearchRoute route, int position, int reload, boolean reloadsFirst, double known, double estimate) {
        if (estimate > floor && estimate < bound) {
            listed.offer(route, position, reload, reloadsFirst, known, estimate);
        }
    }

    private void priceListed(int lead) {
        int most = data.towns[lead].length == 1
                ? parameters.mostTried()
                : data.parameters.insert().wholeTown().mostTried();
        for (int i = 0, fitting = 0; i < listed.size && fitting < most; i++) {
            Shortlist.Entry entry = listed.get(i);
            if (entry.estimate >= bound - Ranking.LEAST_SAVING && bestRoute != null) {
                return;
            }
            if ((i < listed.size - 1 || bestRoute != null) && random.chance(builder.blink)) {
                continue;
            }
            double added = build(entry, lead) - evaluator.scoreToBeat(entry.route) + entry.known;
            fitting += added == REFUSED ? 0 : 1;
            if (added < bound) {
                bound = added;
                bestRoute = entry.route;
                SearchRoute spare = best;
                best = draft;
                draft = spare;
            }
        }
    }

    private double build(Shortlist.Entry entry, int lead) {
        draft.copyFrom(entry.route);
        int position = entry.position;
        if (entry.reload != Shortlist.NO_RELOAD) {
            builder.putNode(draft, position, entry.reload);
            position += entry.reloadsFirst ? 1 : 0;
        }
        double score = builder.put(draft, position, lead, towns.size > 1);
        for (int i = towns.size - 2; i >= 0 && score != REFUSED; i--) {
            score = builder.putInTripOf(draft, lead, towns.values[i], i > 0);
        }
        return score;
    }
}
