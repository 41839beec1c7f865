package io.paperround.internal.search.move;

import io.paperround.internal.search.plan.UnservedTowns;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.MoveParameters;
import io.paperround.internal.search.support.SeededRandom;

/**
 * A removal for when not all can be served. A far district pays only once most of it is served, so this takes up many
 * unserved jobs around one, to go in first, and empties a route to make room for them.
 */
final class DistrictExchange {
    private final MoveParameters.District parameters;
    private final WorkingPlan plan;
    private final SeededRandom random;
    private final StringRemoval removal;

    DistrictExchange(WorkingPlan plan, SeededRandom random, StringRemoval removal) {
        this.plan = plan;
        this.random = random;
        this.removal = removal;
        parameters = plan.data.parameters.move().district();
    }

    /** False if it took out nothing. The longer a route, the less often it is emptied, since that takes as long as many steps. */
    boolean around(int job) {
        UnservedTowns unserved = plan.unservedTowns;
        if (unserved.required() < 2
                || !unserved.holds(job)
                || plan.routes.isEmpty()
                || !random.chance(parameters.chance())) {
            return false;
        }
        SearchRoute route = plan.routes.get(random.below(plan.routes.size()));
        if (!random.chance(parameters.usualJobs() / route.jobCount())) {
            return false;
        }
        IntList removed = removal.removed;
        unserved.take(job);
        removed.add(job);
        // The larger a district, the less often it is tried.
        double most = Math.min(parameters.mostJobs(), parameters.usualJobs() / random.fraction());
        for (int i = 0; i < removed.size && removed.size < most; i++) {
            for (int near : plan.data.near[removed.values[i]]) {
                if (unserved.holds(near) && removed.size < most && random.chance(parameters.nearChance())) {
                    unserved.take(near);
                    removed.add(near);
                }
            }
        }
        removal.remove(route, 0, route.jobCount());
        return true;
    }
}
