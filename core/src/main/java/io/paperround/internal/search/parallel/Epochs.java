package io.paperround.internal.search.parallel;

import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.data.SearchFeatures;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.support.ParallelParameters;
import io.paperround.internal.search.support.SearchBudget;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Puts all threads to work on one plan for a short while: each on its own subproblems, or all on the whole plan where there are too few routes. */
public final class Epochs {
    private final ParallelParameters.Epoch parameters;

    private final ParallelAnnealers parallel;
    private final CoolingSchedule cooling;
    private final SearchBudget budget;
    private final Decomposition decomposition;

    /** Of the budget, for each epoch. */
    private final double share;

    public Epochs(ParallelAnnealers parallel, CoolingSchedule cooling, SearchBudget budget, int fewest) {
        parameters = parallel.data.parameters.parallel().epoch();
        this.parallel = parallel;
        this.cooling = cooling;
        this.budget = budget;
        decomposition = new Decomposition(parallel.data, parallel.random);
        share = Math.min(
                parameters.stepsPerTown() * parallel.data.towns.length / parallel.workers.size / parallel.steps(budget),
                1.0 / fewest);
    }

    /** Rules that span routes cannot be shared out, and unserved towns need many routes to choose from. */
    public static boolean divides(ParallelAnnealers parallel, PlanSnapshot snapshot) {
        ParallelParameters.Epoch parameters =
                parallel.data.parameters.parallel().epoch();
        return snapshot.tours().size()
                        >= 2
                                * (snapshot.isComplete()
                                        ? parameters.fewestRoutesPerSubproblem()
                                        : parameters.routesPerSubproblem())
                && !parallel.evaluator.traits.hasEarlierPlan()
                && SearchFeatures.DECOMPOSITION.covers(parallel.data.instance.problem);
    }

    /** The plan as one epoch leaves it. The best on the way is offered as the best so far. */
    public PlanSnapshot next(PlanSnapshot snapshot, boolean usesIdleVehicles) {
        UnaryOperator<Subproblem> fleet = usesIdleVehicles ? subproblem -> subproblem : Subproblem::withNoIdleVehicles;
        return divides(parallel, snapshot)
                ? divide(snapshot, fleet)
                : searchWhole(fleet.apply(Subproblem.whole(snapshot, parallel.data)));
    }

    private PlanSnapshot searchWhole(Subproblem whole) {
        PlanSnapshot[] ends = new PlanSnapshot[parallel.workers.size];
        long steps = budget.stepsIn(share);
        double until = budget.markAt(budget.spent() + share);
        parallel.workers.together(thread -> ends[thread] = work(thread, whole, steps, until));
        budget.count(steps, 1);
        PlanSnapshot next = ends[0];
        for (int thread = 0; thread < ends.length; thread++) {
            parallel.offer(parallel.annealers[thread].best());
            next = ends[thread].isBetterThan(next) ? ends[thread] : next;
        }
        return next;
    }

    private PlanSnapshot divide(PlanSnapshot snapshot, UnaryOperator<Subproblem> fleet) {
        int routes = snapshot.tours().size();
        int threads = Math.max(1, Math.min(parallel.workers.size, routes / parameters.fewestRoutesPerSubproblem()));
        int each = Math.max(
                1,
                Math.min(
                                parallel.data.towns.length / parameters.townsPerSubproblem(),
                                routes / parameters.routesPerSubproblem())
                        / threads);
        List<Subproblem> parts = decomposition.divide(snapshot, threads * each);
        PlanSnapshot[] ends = new PlanSnapshot[parts.size()];
        PlanSnapshot[] bests = new PlanSnapshot[parts.size()];
        long steps = budget.stepsIn(share / each);
        double start = budget.spent();
        parallel.workers.together(thread -> {
            for (int turn = 0; turn < each && thread < threads; turn++) {
                int part = thread * each + turn;
                double until = budget.markAt(start + share * (turn + 1) / each);
                ends[part] = work(thread, fleet.apply(parts.get(part)), steps, until);
                bests[part] = Objects.requireNonNull(parallel.annealers[thread].best());
            }
        });
        budget.count(steps, each);
        parallel.offer(PlanSnapshot.joined(bests));
        return PlanSnapshot.joined(ends);
    }

    /** With no overload: measured on large plans, the time spent driving it out again outweighs what it finds. */
    private PlanSnapshot work(int thread, Subproblem subproblem, long steps, double until) {
        Annealer annealer = parallel.annealers[thread];
        annealer.load(subproblem, false);
        annealer.anneal(cooling, budget, steps, until);
        return annealer.plan.snapshot();
    }
}
