package io.paperround;

import io.paperround.internal.Bounds;
import io.paperround.internal.Explained;
import io.paperround.internal.MessageNumbers;
import java.util.List;
import java.util.OptionalDouble;

/** Routes with their times, loads and cost, and the stops left out. */
public final class Plan {
    static {
        Bounds.madeBy(Plan::withLowerBound);
    }

    private final Problem problem;
    private final List<Route> routes;
    private final List<Unserved> unserved;
    private final boolean valid;
    private final OptionalDouble lowerBound;

    /** How far a plan can be trusted to be the best. */
    public enum Status {
        /** Every required stop is served, and it is proven that no plan costs less by more than 0.01. */
        OPTIMAL,
        /** Every required stop is served: all but those with a prize. */
        FEASIBLE,
        /** Some required stops are unserved. */
        INCOMPLETE,
        /** It breaks a rule. Only {@link PlanChecker} returns such a plan, in a {@link Verdict} that says which. */
        INVALID
    }

    Plan(Problem problem, List<Route> routes, List<Unserved> unserved, boolean valid, OptionalDouble lowerBound) {
        this.problem = problem;
        this.routes = List.copyOf(routes);
        this.unserved = Explained.copyOf(unserved);
        this.valid = valid;
        this.lowerBound = lowerBound;
    }

    Plan withLowerBound(double bound) {
        return new Plan(problem, routes, unserved, valid, OptionalDouble.of(Bounds.checked(bound, cost())));
    }

    public Problem problem() {
        return problem;
    }

    public Status status() {
        if (!valid) {
            return Status.INVALID;
        }
        if (unserved.stream().anyMatch(left -> left.stop().prize().isEmpty())) {
            return Status.INCOMPLETE;
        }
        return lowerBound.isPresent() && cost() - lowerBound.getAsDouble() <= Bounds.PROOF_GAP
                ? Status.OPTIMAL
                : Status.FEASIBLE;
    }

    /** Of the routes, and the prizes of the stops that are left out. */
    public double cost() {
        return routes.stream().mapToDouble(Route::cost).sum() + forgone();
    }

    public Costs costs() {
        return routes.stream().map(Route::costs).reduce(Costs.ofPrizes(forgone()), Costs::plus);
    }

    private double forgone() {
        return unserved.stream()
                .mapToDouble(left -> left.stop().prize().orElse(0))
                .sum();
    }

    /** If known: no plan that serves as much priority and as many required stops as this one costs less. */
    public OptionalDouble lowerBound() {
        return lowerBound;
    }

    /** Idle vehicles have no route. */
    public List<Route> routes() {
        return routes;
    }

    public List<Unserved> unserved() {
        return unserved;
    }

    public Outline outline() {
        return new Outline(
                routes.stream().map(Route::itinerary).toList(),
                unserved.stream().map(left -> left.stop().id()).toList());
    }

    @Override
    public String toString() {
        return status() + " plan: cost " + MessageNumbers.number(cost()) + ", routes " + routes.size()
                + ", unserved stops " + unserved.size();
    }
}
