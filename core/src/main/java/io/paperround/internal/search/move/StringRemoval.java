package io.paperround.internal.search.move;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.MoveParameters;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.EntryExitOptimiser;
import java.util.List;

/**
 * Takes strings of neighbouring jobs out of a few routes: adjacent string removal (Christiaens and Vanden Berghe 2020).
 */
final class StringRemoval {

    /** The jobs to put back; of those that shipments tie together, one. */
    final IntList removed = new IntList();

    private final MoveParameters.Strings parameters;
    private final WorkingPlan plan;
    private final SearchData data;
    private final SeededRandom random;
    private final EntryExitOptimiser entryExit;

    /** Whether jobs are only listed at first, since a string may hold reloads, or be tied to jobs outside it. */
    private final boolean oneByOne;

    StringRemoval(WorkingPlan plan, SeededRandom random, EntryExitOptimiser entryExit) {
        this.plan = plan;
        this.random = random;
        this.entryExit = entryExit;
        data = plan.data;
        oneByOne = data.hasReloads || data.links.any;
        parameters = data.parameters.move().strings();
    }

    /** Ruins the routes around a job, and takes up the unserved jobs there. */
    void around(int seed) {
        List<SearchRoute> routes = plan.routes;
        double meanRoute = (plan.towns.size - plan.unservedTowns.size()) / (double) Math.max(1, routes.size());
        double longest = Math.max(2, Math.min(parameters.longestString(), meanRoute));

        int strings = (int) (1 + random.fraction() * (4 * parameters.meanRemoved() / (1 + longest) - 1));
        long visit = plan.newVisit();
        int[] near = data.near[seed];
        int cut = 0;
        for (int i = -1; i < near.length && cut < strings; i++) {
            int job = i < 0 ? seed : near[i];
            int stop = data.hasTowns ? data.centre[job] : job;
            SearchRoute route = plan.routeOf(stop);
            if (route == null) {
                takeIfWaiting(job);
            } else if (route.seenAt != visit) {
                route.seenAt = visit;
                cut++;
                cut(route, plan.positionOf[stop], longest);
            }
        }
        if (plan.unservedTowns.triesRequired()
                && !routes.isEmpty()
                && (cut == 0 || random.chance(parameters.farRouteChance()))) {
            // The route that could make room need not be a near one.
            SearchRoute route = routes.get(random.below(routes.size()));
            if (route.seenAt != visit && route.size > 0) {
                cut(route, 1 + random.below(route.size), longest);
            }
        }
    }

    /**
     * Not all of them, or one that can never be served would spoil every try at two that can only be served together.
     */
    private void takeIfWaiting(int job) {
        if (plan.unservedTowns.holds(job)
                && plan.unservedTowns.taken.size < parameters.mostUnserved()
                && (removed.size == 0 || random.chance(parameters.unservedChance()))) {
            plan.unservedTowns.take(job);
            removed.add(job);
        }
    }

    private void cut(SearchRoute route, int position, double longest) {
        int jobs = route.jobCount();
        int here = route.jobIndexAt(position);
        int length = jobs <= parameters.longestWholeRoute() && random.chance(parameters.wholeRouteChance())
                ? jobs
                : Math.min(jobs, (int) (1 + random.fraction() * Math.min(jobs, longest)));
        int spared = 0;
        if (length > 1 && length < jobs && random.chance(parameters.splitChance())) {
            spared = 1;
            while (length + spared < jobs && !random.chance(parameters.splitEndChance())) {
                spared++;
            }
        }
        int span = length + spared;
        int earliest = Math.max(0, here - span + 1);
        int first = earliest + random.below(Math.min(here, jobs - span) - earliest + 1);
        int before = spared == 0 ? length : 1 + random.below(length - 1);
        int listed = removed.size;
        if (spared > 0) {
            takeOut(route, first + before + spared, length - before);
        }
        takeOut(route, first, before);
        if (oneByOne) {
            takeOutListed(route, listed);
        }
    }

    /** Takes out so many of a route's jobs, from an index on. */
    void remove(SearchRoute route, int first, int count) {
        int listed = removed.size;
        takeOut(route, first, count);
        if (oneByOne) {
            takeOutListed(route, listed);
        }
    }

    /** Each with the towns that are tied to it, wherever on the route they are. Reloads stay, unless a trip is emptied. */
    private void takeOutListed(SearchRoute route, int from) {

        int kept = from;
        for (int i = from; i < removed.size; i++) {
            int job = removed.values[i];
            if (job >= 0 && plan.routeOf(data.centre[job]) != null) {
                removed.values[kept++] = job;
                for (int town : data.links.group[job]) {
                    cutOut(route, route.jobIndexAt(plan.positionOf[data.centre[town]]), 1);
                }
            }
        }
        removed.size = kept;
        plan.dropEmptyTrips(route);
    }

    private void takeOut(SearchRoute route, int first, int count) {
        for (int i = first; i < first + count; i++) {
            removed.add(route.jobAt(route.jobStart(i)));
        }
        if (!oneByOne) {
            cutOut(route, first, count);
        }
    }

    private void cutOut(SearchRoute route, int first, int count) {
        for (int i = first; i < first + count && data.hasTowns; i++) {
            entryExit.remember(route, route.jobStart(i));
        }
        int from = route.jobStart(first);
        int until = route.jobStart(first + count);
        route.cutAt = route.nodes[from > 1 ? from - 1 : from];
        plan.remove(route, from, until - from);
        if (data.hasTowns) {
            entryExit.afterRemoval(route, first);
        }
    }
}
