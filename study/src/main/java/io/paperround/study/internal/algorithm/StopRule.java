package io.paperround.study.internal.algorithm;

/**
 * Section 5.2: a run ends after n + n(n + 1)/2 "function evaluations" with no new best. The paper does not say what it
 * counts as one, so the {@code stop} parameter does.
 *
 * @param idleEvaluations how many candidates in a row may bring no new best
 * @param idleGenerations the same in generations
 * @param budget a fixed number of evaluations, which replaces the other two
 */
record StopRule(long idleEvaluations, long idleGenerations, long budget) {
    private static final long NEVER = Long.MAX_VALUE;
    private static final long GENERATIONS = 30;

    static StopRule of(Parameters parameters, long n) {
        long budget = (long) parameters.number("evaluations");
        if (budget > 0) {
            return new StopRule(NEVER, NEVER, budget);
        }
        long given = (long) parameters.number("patience");
        long patience = given > 0 ? given : n + n * (n + 1) / 2;
        return switch (parameters.word("stop")) {
            case "candidate" -> new StopRule(patience, NEVER, NEVER);
            case "generation" -> new StopRule(NEVER, given > 0 ? given : GENERATIONS, NEVER);
            default -> new StopRule(patience * parameters.population(), NEVER, NEVER);
        };
    }
}
