package io.paperround.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Verdict;
import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.internal.Preprocessing;
import io.paperround.testing.Enumeration;

/** Holds what the exact solver claims to the checker and to a known optimum. */
final class Claims {
    private Claims() {}

    /** Checks all that the solver claims, and says whether it claims a proof. */
    static boolean agrees(Problem problem, Plan optimum, String name) {
        Instance instance = new Preprocessing(problem, false).instance;
        return agrees(instance, ExactSolver.solve(instance, null, () -> false), optimum, name);
    }

    static boolean agrees(Instance instance, ExactSolver.Result result, Plan optimum, String name) {
        if (result.best() == null) {
            return false;
        }
        Plan plan = checked(instance, result.best(), name);
        if (result.lowerBound().isEmpty()) {
            return false;
        }
        double bound = result.lowerBound().getAsDouble();
        assertThat(Enumeration.BY_SERVICE.compare(plan, optimum)).as(name).isZero();
        assertThat(bound).as(name).isLessThanOrEqualTo(optimum.cost() + 1e-6);
        boolean proven = plan.cost() - bound <= 0.01;
        if (proven) {
            assertThat(plan.cost()).as(name).isCloseTo(optimum.cost(), within(0.005));
        }
        return proven;
    }

    static Plan checked(Instance instance, Candidate candidate, String name) {
        Verdict verdict = PlanChecker.check(instance.problem, instance.outline(candidate.tours()));
        assertThat(verdict.violations()).as(name).isEmpty();
        assertThat(candidate.cost()).as(name).isCloseTo(verdict.plan().cost(), within(1e-6));
        return verdict.plan();
    }
}
