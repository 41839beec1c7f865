package io.paperround.internal.search.strategy;

import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;

/**
 * Divides a budget into cycles of growing length, each a whole cooling. A plan is poor until it has cooled, so a run that
 * is stopped early must have finished a cycle not long before.
 */
final class Cycles {
    private final StrategyParameters.Lengths parameters;
    private final SearchBudget budget;
    /** In seconds, or in what the iterations are assumed to take. */
    private final double whole;

    private final boolean needsTwo;
    private double planned;

    /** With {@code needsTwo} even a short budget has two cycles, since packing starts only from a plan that serves nearly all. */
    Cycles(StrategyParameters.Lengths parameters, SearchBudget budget, double assumedStepsPerSecond, boolean needsTwo) {
        this.needsTwo = needsTwo;
        this.parameters = parameters;
        this.budget = budget;
        whole = budget.expectedSteps(assumedStepsPerSecond) / assumedStepsPerSecond;
    }

    boolean hasNext() {
        return planned < whole && !budget.isSpent();
    }

    SearchBudget next() {
        double end = planned == 0
                ? Math.min(parameters.firstSeconds(), parameters.mostFirstShare() * whole)
                : parameters.growth() * planned;
        boolean isLast = planned == 0
                ? whole <= parameters.firstSeconds() && !needsTwo
                : whole <= Math.max(parameters.longestInTwoCycles(), parameters.growth() * end);
        end = isLast ? whole : end;
        SearchBudget cycle = budget.part((end - planned) / (whole - planned));
        budget.count(cycle.iterations, 1);
        planned = end;
        return cycle;
    }
}
