package io.paperround.study.internal.experiment;

import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.algorithm.Outcome;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.Map;

/**
 * The algorithms on one instance and seed, after the same number of evaluations.
 *
 * @param costs each algorithm's best by then
 */
public record Race(long evaluations, Map<Algorithm, Double> costs) {
    /** About half a million evaluations. */
    private static final int FURTHEST_POINT = 37;

    /**
     * The point of the curve at which to compare these runs: as far as the longest went. Shorter ones must be run on to
     * there, so that is capped. It is negative where no run got as far as {@link Outcome#mark} 0.
     */
    static int finish(Collection<Result> runs) {
        IntSummaryStatistics reached =
                runs.stream().mapToInt(run -> run.curve().size() - 1).summaryStatistics();
        return Math.max(reached.getMin(), Math.min(FURTHEST_POINT, reached.getMax()));
    }
}
