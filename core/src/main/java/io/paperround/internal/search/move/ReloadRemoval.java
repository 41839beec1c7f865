package io.paperround.internal.search.move;

import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.SeededRandom;

/** Takes out the reloads that a route can do without. Insertion puts in those that it needs. */
final class ReloadRemoval {
    private final WorkingPlan plan;
    private final SeededRandom random;
    private final SearchRoute draft;

    ReloadRemoval(WorkingPlan plan, SeededRandom random) {
        this.plan = plan;
        this.random = random;
        draft = new SearchRoute(plan.data, plan.data.instance.types[0]);
    }

    /** Tries each reload of the routes that the step has touched, with this chance. */
    void fromTouched(double chance) {
        for (int i = 0; i < plan.touched.size(); i++) {
            SearchRoute route = plan.touched.get(i);
            for (int at = route.size; at > 0; at--) {
                if (route.jobAt(at) < 0 && random.chance(chance)) {
                    draft.copyFrom(route);
                    plan.evaluator.replace(draft, at, 1, route.nodes, 0);
                    if (plan.evaluator.holds(draft) && plan.evaluator.score(draft) <= plan.evaluator.price(route)) {
                        plan.adopt(route, draft);
                    }
                }
            }
        }
    }
}
