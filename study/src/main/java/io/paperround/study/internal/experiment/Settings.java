package io.paperround.study.internal.experiment;

import io.paperround.InputException;
import io.paperround.internal.Require;
import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.algorithm.Parameters;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to study.
 *
 * @param seed of the first run; each further run takes the next
 * @param populations the sizes to try the control algorithm with; may be empty
 * @param parameters each goes to every algorithm that takes it
 * @param capacity replaces every instance's, if given
 */
public record Settings(
        Path instances,
        Path out,
        List<Algorithm> algorithms,
        int runs,
        long seed,
        List<Integer> populations,
        Map<String, String> parameters,
        @Nullable Double capacity) {
    private static final int MOST_RUNS = 10_000;

    public Settings {
        algorithms = algorithms.stream().distinct().toList();
        populations = populations.stream().distinct().sorted().toList();
        parameters = Map.copyOf(parameters);
        if (algorithms.isEmpty()) {
            throw new InputException("--algorithms names none; give some of dfa, esa, ea and fa");
        } else if (runs < 1 || runs > MOST_RUNS) {
            throw new InputException("--runs is " + runs + "; give from 1 to " + MOST_RUNS);
        } else if (capacity != null) {
            Require.figure(capacity, "--capacity");
        }
    }

    /** The algorithm that the others are compared with: DFA, as in the paper, or else the first. */
    public Algorithm control() {
        return algorithms.contains(Algorithm.DFA) ? Algorithm.DFA : algorithms.get(0);
    }

    public Parameters parametersOf(Algorithm algorithm) {
        Map<String, String> own = new HashMap<>(parameters);
        // One that no algorithm takes stays in, to be refused.
        own.keySet()
                .removeIf(name -> !algorithm.defaults().containsKey(name)
                        && algorithms.stream()
                                .anyMatch(other -> other.defaults().containsKey(name)));
        return Parameters.of(algorithm, own);
    }
}
