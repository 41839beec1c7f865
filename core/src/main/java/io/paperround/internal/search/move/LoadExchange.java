package io.paperround.internal.search.move;

import io.paperround.internal.search.insert.GreedyRecreate;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * Passes a job of an overloaded route to another route, perhaps in exchange for one of its own. All pairs are weighed by
 * their loads alone, which packs exactly full vehicles far sooner than a ruin does.
 */
final class LoadExchange {
    private static final int NO_JOB = RouteEvaluator.NO_JOB;

    private final WorkingPlan plan;
    private final RouteEvaluator evaluator;
    private final SeededRandom random;
    private final StringRemoval removal;
    private final GreedyRecreate recreate;
    private @Nullable SearchRoute partner;
    private int given;
    private int taken;
    private double least;

    LoadExchange(WorkingPlan plan, SeededRandom random, StringRemoval removal, GreedyRecreate recreate) {
        this.plan = plan;
        this.random = random;
        this.removal = removal;
        this.recreate = recreate;
        evaluator = plan.evaluator;
    }

    /** With the routes near one of its jobs, and a few others. Each pair's overload is blurred by about so much. */
    boolean from(SearchRoute route, int job, double noise) {
        partner = null;
        least = RouteEvaluator.REFUSED;
        long visit = plan.newVisit();
        route.seenAt = visit;
        int[] near = plan.data.near[job];
        int most = plan.data.parameters.move().exchange().routes();
        for (int i = 0, tried = 0; i < near.length + most && tried < most; i++) {
            SearchRoute other = i < near.length
                    ? plan.routeOf(plan.data.centre[near[i]])
                    : plan.routes.get(random.below(plan.routes.size()));
            if (other != null && other.seenAt != visit) {
                other.seenAt = visit;
                tried++;
                weigh(route, other, noise);
            }
        }
        SearchRoute other = partner;
        if (other == null) {
            return false;
        }
        takeOut(route, given);
        if (taken != NO_JOB) {
            takeOut(other, taken);
        }
        return recreate.insertionOf(given).placeIn(other, given)
                && (taken == NO_JOB || recreate.insertionOf(taken).placeIn(route, taken));
    }

    private void weigh(SearchRoute route, SearchRoute other, double noise) {
        double before = evaluator.overloadAfter(route, NO_JOB, NO_JOB) + evaluator.overloadAfter(other, NO_JOB, NO_JOB);
        for (int i = 0; i < route.jobCount(); i++) {
            int one = route.jobAt(route.jobStart(i));
            // The last is the end depot, which stands for no job.
            for (int j = 0; j <= other.jobCount() && one != NO_JOB; j++) {
                int two = other.jobAt(other.jobStart(j));
                double rise = evaluator.overloadAfter(route, one, two)
                        + evaluator.overloadAfter(other, two, one)
                        - before
                        - noise * random.exponential();
                if (rise < least) {
                    least = rise;
                    partner = other;
                    given = one;
                    taken = two;
                }
            }
        }
    }

    private void takeOut(SearchRoute route, int job) {
        removal.remove(route, route.jobIndexAt(plan.positionOf[plan.data.centre[job]]), 1);
    }
}
