package io.paperround.study.internal.experiment;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Verdict;
import io.paperround.study.internal.algorithm.Outcome;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * One finished run, as it travels and as it is stored.
 *
 * @param routes stop ids in driving order
 * @param curve as in {@link Outcome}
 */
public record Result(
        double cost,
        boolean proven,
        List<List<String>> routes,
        List<String> unserved,
        long evaluations,
        double seconds,
        double convergenceSeconds,
        List<Double> curve)
        implements Serializable {

    public Result {
        routes = routes.stream().map(List::copyOf).toList();
        unserved = List.copyOf(unserved);
        curve = List.copyOf(curve);
    }

    static Result of(Outcome outcome) {
        Outline outline = outcome.plan().outline();
        return new Result(
                outcome.plan().cost(),
                outcome.plan().status() == Plan.Status.OPTIMAL,
                outline.routes().stream().map(Itinerary::stops).toList(),
                outline.unserved(),
                outcome.evaluations(),
                outcome.seconds(),
                outcome.convergenceSeconds(),
                outcome.curve());
    }

    /** The best cost at a point of the curve; past its end, the final cost. */
    public double costAt(int point) {
        return point < curve.size() ? curve.get(point) : cost;
    }

    public Verdict check(Problem problem) {
        List<Itinerary> named = new ArrayList<>();
        routes.forEach(stops -> named.add(new Itinerary(problem.fleet().get(0).nameOf(named.size() + 1), stops)));
        return PlanChecker.check(problem, new Outline(named, unserved));
    }
}
