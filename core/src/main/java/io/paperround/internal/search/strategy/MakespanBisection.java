package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.WorkerPool;
import java.util.List;
import java.util.function.Consumer;

/** Shortens the longest working day by bisection: each round plans within a shorter day and sees what that costs. */
final class MakespanBisection {
    private final AnnealerFactory factory;
    private final CoolingSchedule cooling;
    private final WorkerPool workers;
    private final double mostCost;

    MakespanBisection(AnnealerFactory factory, WorkerPool workers, CoolingSchedule cooling, double mostCost) {
        this.factory = factory;
        this.cooling = cooling;
        this.workers = workers;
        this.mostCost = mostCost;
    }

    /** A plan that serves as much as the cheapest and costs no more than allowed; the cheapest itself if none is found. */
    PlanSnapshot shorten(PlanSnapshot cheapest, SearchBudget budget, Consumer<PlanSnapshot> onShorter) {
        PlanSnapshot best = cheapest;
        double longest = longestDay(best.tours(), factory);
        double tooShort = longest / 2;
        int rounds = factory.data.parameters.strategy().makespan().rounds();
        boolean failed = false;
        for (int round = 0; round < rounds && longest > 0 && !budget.isSpent(); round++) {
            // The last round spends no more than it must on the day that was reached.
            double day = round == rounds - 1 ? longest : (tooShort + longest) / 2;
            SearchBudget part = budget.part(1.0 / (rounds - round));
            ParallelAnnealers parallel =
                    factory.parallel(workers, day, factory.repaired(best.tours(), day), better -> {});
            Improvement.run(parallel, parallel.best(), cooling, part);
            PlanSnapshot tried = parallel.best();
            budget.count(part.iterations, 1);
            boolean affordable = tried.missed() <= cheapest.missed() && tried.cost() <= mostCost;
            if (affordable && (day < longest || tried.isBetterThan(best))) {
                best = tried;
                longest = longestDay(best.tours(), factory);
                tooShort = failed && tooShort < longest ? tooShort : longest / 2;
                onShorter.accept(best);
            } else {
                tooShort = day;
                failed = true;
            }
        }
        return best;
    }

    static double longestDay(List<Tour> tours, AnnealerFactory factory) {
        RouteEvaluator evaluator = factory.evaluator(RouteEvaluator.ANY_DAY);
        double longest = 0;
        for (Tour tour : tours) {
            longest = Math.max(longest, evaluator.duration(tour));
        }
        return longest;
    }
}
