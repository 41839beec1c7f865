package io.paperround.study.internal;

import io.paperround.InputException;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.algorithm.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The paper's algorithms as solvers. */
public final class PaperAlgorithms {
    public static final List<String> NAMES =
            Arrays.stream(Algorithm.values()).map(Algorithm::toString).toList();

    private PaperAlgorithms() {}

    /**
     * Runs on one thread until the stop rule or a limit ends it. An iteration is a generation. With neither
     * iterations nor a time limit, the default time limit holds, since a large problem could otherwise run for days.
     *
     * @throws InputException if the problem, the options or the parameters go beyond the paper
     */
    public static Plan solve(String name, Problem problem, SolveOptions options, Map<String, String> parameters) {
        Algorithm algorithm = Algorithm.named(name);
        Parameters settled = Parameters.of(algorithm, parameters);
        PaperRules.require(problem, name);
        if (options.from().isPresent() || options.balancePercent() > 0) {
            throw new InputException("The algorithm " + name + " has no "
                    + (options.from().isPresent() ? "start from an earlier plan (--from)" : "balance (--balance)")
                    + ". Leave that out, or plan with --algorithm auto");
        }
        SolveOptions limited =
                options.timeLimit().isEmpty() && options.iterations().isEmpty()
                        ? options.toBuilder()
                                .timeLimit(SolveOptions.defaultTimeLimit(problem))
                                .build()
                        : options;
        return algorithm.run(problem, settled, limited).plan();
    }
}
