package io.paperround.study.internal.algorithm;

import io.paperround.formats.internal.summary.Prose;

/**
 * Section 5.2: a run ends after n + n(n + 1)/2 "function evaluations" with no new best. The paper does not say what it
 * counts as one, so the {@code stop} parameter does.
 *
 * @param idleEvaluations how many candidates in a row may bring no new best
 * @param idleGenerations the same in generations
 * @param budget a fixed number of evaluations, which replaces the other two
 */
public record StopRule(long idleEvaluations, long idleGenerations, long budget) {
    private static final long NEVER = Long.MAX_VALUE;
    /** In generations, no figure is the paper's. These bring each algorithm within 10% of its published averages. */
    private static final long GENERATIONS = 30;

    private static final long GENERATIONS_OF_ESA = 60;

    public static StopRule of(Parameters parameters, long n) {
        long budget = (long) parameters.number("evaluations");
        if (budget > 0) {
            return new StopRule(NEVER, NEVER, budget);
        }
        long given = (long) parameters.number("patience");
        if (parameters.word("stop").equals("candidate")) {
            return new StopRule(given > 0 ? given : n + n * (n + 1) / 2, NEVER, NEVER);
        }
        long usual = parameters.algorithm() == Algorithm.ESA ? GENERATIONS_OF_ESA : GENERATIONS;
        return new StopRule(NEVER, given > 0 ? given : usual, NEVER);
    }

    /** For example {@code 30 generations with no new best}. */
    public String describe() {
        if (budget != NEVER) {
            return Prose.count(budget, "evaluation");
        }
        String idle = idleGenerations == NEVER
                ? Prose.count(idleEvaluations, "evaluation")
                : Prose.count(idleGenerations, "generation");
        return idle + " with no new best";
    }
}
