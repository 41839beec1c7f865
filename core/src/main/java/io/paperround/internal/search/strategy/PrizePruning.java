package io.paperround.internal.search.strategy;

import io.paperround.internal.Ranking;
import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import java.util.List;

/**
 * Leaves out the optional towns that do not pay, so that even a run cut short is no worse than serving none of them. It
 * comes last, because a route that does not pay yet is the search's best start on one that will.
 */
final class PrizePruning {
    private final Annealer annealer;
    private final WorkingPlan plan;

    /** How many more nodes it may price. */
    private long work;

    PrizePruning(Annealer annealer) {
        this.annealer = annealer;
        plan = annealer.plan;
        work = plan.data.parameters.strategy().ties().mostNodesPriced() + plan.evaluator.timingWork();
    }

    /** Strings of doubling length while there is time, and last each whole route. */
    void run() {
        for (SearchRoute route : List.copyOf(plan.routes)) {
            for (int length = 1; length < route.jobCount(); length *= 2) {
                for (int first = 0; first + length <= route.jobCount() && work > plan.evaluator.timingWork(); ) {
                    first += decline(route, first, length) ? 0 : (length + 1) / 2;
                }
            }
            if (route.size > 0) {
                decline(route, 0, route.jobCount());
            }
        }
    }

    private boolean decline(SearchRoute route, int first, int count) {
        work -= route.size;
        plan.begin();
        return plan.settle(annealer.moves.decline(route, first, count) && isBetter() && plan.keepsFleetRules());
    }

    private boolean isBetter() {
        double rise = plan.rise();
        return rise < -Ranking.LEAST_SAVING || (rise <= Ranking.LEAST_SAVING && TieBreaks.winsTie(plan));
    }
}
