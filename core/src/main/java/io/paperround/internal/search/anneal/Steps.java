package io.paperround.internal.search.anneal;

import io.paperround.internal.Ranking;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.move.MoveSelector;
import io.paperround.internal.search.move.SeedTownSelector;
import io.paperround.internal.search.plan.PlanAssertions;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.RoutePool;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.AnnealParameters;
import io.paperround.internal.search.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/** Takes moves from a {@link MoveSelector}, keeps those that the {@link Acceptance} allows, and remembers the best plan. */
final class Steps {
    /** The best valid state since the plan was loaded. */
    @Nullable
    PlanSnapshot best;
    /** If set, it gets the routes of each step that is kept. */
    @Nullable
    RoutePool pool;

    private final AnnealParameters.Step parameters;
    private final SearchData data;
    private final WorkingPlan plan;
    private final SeededRandom random;
    private final SeedTownSelector seeds;
    private final MoveSelector moves;
    private final Acceptance acceptance;

    Steps(WorkingPlan plan, SeededRandom random, SeedTownSelector seeds, MoveSelector moves, Acceptance acceptance) {
        this.plan = plan;
        this.random = random;
        this.seeds = seeds;
        this.moves = moves;
        this.acceptance = acceptance;
        data = plan.data;
        parameters = data.parameters.anneal().step();
    }

    void take() {
        ruinAndRecreate(seeds.next());
        for (int i = 0; i < parameters.twoOptMoves(); i++) {
            twoOpt();
        }
        if (plan.unservedTowns.required() > 0) {
            serveMore();
        }
        if (data.hasTowns) {
            double due = Math.min(
                    parameters.mostIntraTownMoves(),
                    data.instance.stops / (double) data.towns.length / parameters.stopsPerIntraTownMove());
            for (double left = due; left > random.fraction(); left--) {
                reorderInTown();
            }
        }
    }

    /** A step at a route that has an excess. There must be one. */
    void takeAtExcess() {
        ruinAndRecreate(data.townOf[anyStop(routeWithExcess())]);
        for (int left = acceptance.packs ? parameters.loadExchanges() : 0;
                left > 0 && plan.overloadedRoutes > 0;
                left--) {
            SearchRoute route = routeWithExcess();
            double noise = parameters.loadExchangeNoise() * acceptance.temperature / plan.evaluator.overloadPrice;
            plan.begin();
            decide(moves.exchangeLoad(route, data.townOf[anyStop(route)], noise), acceptance.allowance(), true);
        }
    }

    private SearchRoute routeWithExcess() {
        SearchRoute route = plan.routes.get(random.below(plan.routes.size()));
        while (route.excess == 0) {
            route = plan.routes.get((route.index + 1) % plan.routes.size());
        }
        return route;
    }

    private void ruinAndRecreate(int town) {
        double allowance = acceptance.allowance();
        plan.begin();
        decide(moves.rebuild(town, allowance + acceptance.leeway), allowance, true);
    }

    private void serveMore() {
        int ejections = acceptance.packs
                ? parameters.ejectionsToPack()
                : acceptance.trades() ? parameters.ejectionsToTrade() : 1;
        long[] weight = acceptance.packs ? plan.unservedTowns.absences : data.firstStops.worth;
        for (int i = 0; i < ejections && plan.unservedTowns.required() > 0 && !plan.routes.isEmpty(); i++) {
            double allowance = acceptance.allowance();
            plan.begin();
            decide(
                    moves.eject(plan.unservedTowns.any(random), weight, acceptance.allowedLoss(allowance)),
                    allowance,
                    true);
            if (acceptance.trades() && i % 2 == 0) {
                // Exchanging tails loses no worth, and moves the gaps about.
                twoOpt();
            }
        }
    }

    private void twoOpt() {
        int town = random.chance(0.5) ? seeds.any() : seeds.nearLast();
        SearchRoute route = plan.routeOf(data.centre[town]);
        if (route != null) {
            double allowance = acceptance.allowance();
            plan.begin();
            decide(moves.relink(route, town, allowance + acceptance.leeway), allowance, true);
        }
    }

    private void reorderInTown() {
        SearchRoute route = plan.routeOf(data.centre[seeds.any()]);
        int stop = route == null ? -1 : anyStop(route);
        if (route != null && data.towns[data.townOf[stop]].length > 1) {
            double allowance = acceptance.allowanceInTowns();
            plan.begin();
            decide(moves.polish(route, stop, allowance), allowance, false);
        }
    }

    private int anyStop(SearchRoute route) {
        int at = 1 + random.below(route.size);
        return route.nodes[route.jobAt(at) < 0 ? at + 1 : at];
    }

    private void decide(boolean complete, double allowance, boolean optimiseEntries) {
        for (int i = 0; complete && optimiseEntries && data.hasTowns && i < plan.touched.size(); i++) {
            moves.optimiseEntries(plan.touched.get(i));
        }
        if (complete && acceptance.accepts(allowance)) {
            keep();
        } else {
            plan.undo();
        }
    }

    private void keep() {
        boolean asserted = PlanAssertions.ON && plan.hasChanged();
        plan.keep();
        for (int i = 0; pool != null && i < plan.touched.size(); i++) {
            pool.offer(plan.touched.get(i));
        }
        if (asserted) {
            PlanAssertions.check(plan);
        }
        noteIfBest();
    }

    void noteIfBest() {
        PlanSnapshot known = best;
        if (plan.overloadedRoutes == 0
                && (known == null
                        || Ranking.prefers(plan.unservedTowns.missed, plan.score(), known.missed(), known.score()))) {
            best = plan.snapshot();
        }
    }
}
