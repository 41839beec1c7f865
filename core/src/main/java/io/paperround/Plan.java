package io.paperround;

import io.paperround.internal.Bounds;
import io.paperround.internal.Message;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.reasons.Explanation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Routes with their times, loads and cost, and the stops left out. */
public final class Plan {
    static {
        Bounds.madeBy(Plan::withLowerBound);
        Explanation.madeBy(
                (plan, reasons) -> new Plan(plan.problem, plan.routes, reasons, plan.valid, plan.lowerBound));
    }

    private final Problem problem;
    private final List<Route> routes;
    private final Explanation unserved;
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

    Plan(Problem problem, List<Route> routes, Explanation unserved, boolean valid, OptionalDouble lowerBound) {
        this.problem = problem;
        this.routes = List.copyOf(routes);
        this.unserved = unserved;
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
        if (unserved.stops().stream().anyMatch(stop -> stop.prize().isEmpty())) {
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
        return unserved.stops().stream()
                .mapToDouble(stop -> stop.prize().orElse(0))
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

    /**
     * Where several towns are left out: by how much the fleet is too small, and what would serve them all. It is for
     * people to read.
     */
    public Optional<String> shortfall() {
        return unserved.shortfall().map(Message::toString);
    }

    public Outline outline() {
        return new Outline(
                routes.stream().map(Route::itinerary).toList(),
                unserved.stops().stream().map(Stop::id).toList());
    }

    @Override
    public String toString() {
        return status() + " plan: cost " + MessageNumbers.number(cost()) + ", routes " + routes.size()
                + ", unserved stops " + unserved.size();
    }
}
