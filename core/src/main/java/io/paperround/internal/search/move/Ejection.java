package io.paperround.internal.search.move;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.MoveParameters;
import io.paperround.internal.search.support.SeededRandom;

/**
 * A removal for when not all can be served. It takes up one unserved job, to go in first, and takes out of one route just
 * the jobs that stand in its way. A ruin is too coarse for that: it seldom gets back all that it took.
 */
final class Ejection {
    private final WorkingPlan plan;
    private final SearchData data;
    private final SeededRandom random;
    private final StringRemoval removal;
    private final MoveParameters.Eject parameters;

    Ejection(WorkingPlan plan, SeededRandom random, StringRemoval removal) {
        this.plan = plan;
        this.random = random;
        this.removal = removal;
        data = plan.data;
        parameters = data.parameters.move().eject();
    }

    /** False if it is not worth going on, since what stands in the way weighs more than the job and so much besides. */
    boolean forJob(int job, long[] weight, double allowedLoss) {
        SearchRoute route = plan.routes.get(random.below(plan.routes.size()));
        if (!data.instance.mayServe(route.type, job)) {
            return false;
        }
        int stop = data.centre[job];
        plan.evaluator.prepare(route);
        int earliest = plan.evaluator.firstPosition(route, stop);
        int latest = plan.evaluator.lastPosition(route, stop);
        int before = earliest > latest ? latest : route.shortestDetour(route.table, stop, earliest, latest);
        int after = Math.max(before, earliest) + 1;
        while (before > 0 && !plan.evaluator.canPrecede(route, before, stop)) {
            before--;
        }
        while (after <= route.size && !plan.evaluator.canFollow(route, after, stop)) {
            after++;
        }
        if (after == before + 1 && random.chance(0.5)) {
            // It fits in time, so what it lacks may be room, which any job takes up.
            before = random.below(route.size);
            after = before + 2;
        }
        while (random.chance(parameters.widenChance())) {
            before = Math.max(0, before - random.below(2));
            after = Math.min(route.size + 1, after + random.below(2));
        }
        int first = before == route.size ? route.jobCount() : route.jobIndexAt(before + 1);
        int until = after == before + 1 ? first : route.jobIndexAt(after - 1) + 1;
        int extra = random.chance(parameters.extraChance()) ? route.jobAt(1 + random.below(route.size)) : -1;
        double loss = (double) ((extra < 0 ? 0 : weight[extra]) - weight[job]);
        for (int i = first; i < until; i++) {
            int ejected = route.jobAt(route.jobStart(i));
            loss += ejected < 0 || ejected == extra ? 0 : (double) weight[ejected];
        }
        if (loss > allowedLoss && !random.chance(parameters.anyLossChance())) {
            return false;
        }
        plan.unservedTowns.take(job);
        removal.removed.add(job);
        if (until > first) {
            removal.remove(route, first, until - first);
        }
        if (extra >= 0 && plan.routeOf(data.centre[extra]) != null) {
            removal.remove(route, route.jobIndexAt(plan.positionOf[data.centre[extra]]), 1);
        }
        return true;
    }
}
