package io.paperround.internal.search.move;

import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.SearchBudget;
import java.util.List;

/** Makes a plan valid by leaving out strings of jobs: those that take away most excess for the worth that is lost. */
public final class Shedding {
    private final WorkingPlan plan;
    private final MoveSelector moves;
    private final int longest;

    public Shedding(WorkingPlan plan, MoveSelector moves) {
        this.plan = plan;
        this.moves = moves;
        longest = (int) plan.data.parameters.move().strings().longestString();
    }

    /** It may give up once the budget is cut off, or where a rule that spans routes forbids it. */
    public void run(SearchBudget budget) {
        for (SearchRoute route : List.copyOf(plan.routes)) {
            boolean sheds = true;
            while (sheds && route.size > 0 && route.excess > 0) {
                sheds = shed(route, budget);
            }
        }
    }

    private boolean shed(SearchRoute route, SearchBudget budget) {
        int jobs = route.jobCount();
        int bestFirst = 0;
        int bestCount = jobs;
        double best = gain(route, 0, jobs);
        for (int first = 0; first < jobs; first++) {
            if (budget.isCutOff()) {
                return false;
            }
            for (int count = 1; count <= Math.min(longest, jobs - first); count++) {
                double gain = gain(route, first, count);
                if (gain > best) {
                    best = gain;
                    bestFirst = first;
                    bestCount = count;
                }
            }
        }
        return plan.settle(leaveOut(route, bestFirst, bestCount));
    }

    private double gain(SearchRoute route, int first, int count) {
        double before = route.excess;
        double gain = leaveOut(route, first, count) ? (before - route.excess) / (1.0 + plan.unservedTowns.rise()) : 0;
        plan.undo();
        return gain;
    }

    private boolean leaveOut(SearchRoute route, int first, int count) {
        plan.begin();
        moves.decline(route, first, count);
        return plan.rise() < RouteEvaluator.REFUSED && plan.keepsFleetRules();
    }
}
