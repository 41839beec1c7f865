package io.paperround.study.internal.experiment;

import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.stats.Friedman;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/**
 * A finished study.
 *
 * @param leftOut the instances on which some run left stops unserved
 */
public record Findings(Settings settings, List<Finding> instances, List<String> leftOut) {
    public List<Algorithm> algorithms() {
        return settings.algorithms();
    }

    /** The test on our averages, each run having gone on to its own stop. */
    public Optional<Friedman> ranking() {
        return rank(
                finding -> true,
                (finding, algorithm) -> finding.sample(algorithm).average());
    }

    public Optional<Friedman> rankingAtEqualEvaluations() {
        return rank(finding -> !finding.races().isEmpty(), Finding::averageAtEqualEvaluations);
    }

    /** The test on the paper's averages for the same algorithms, over those of the instances that it has. */
    public Optional<Friedman> publishedRanking() {
        return rank(
                finding -> finding.published().isPresent() && Published.ALGORITHMS.containsAll(algorithms()),
                (finding, algorithm) ->
                        finding.published(algorithm).orElseThrow().average());
    }

    private Optional<Friedman> rank(Predicate<Finding> counts, ToDoubleBiFunction<Finding, Algorithm> cost) {
        List<Finding> rows = instances.stream().filter(counts).toList();
        return rows.isEmpty() || algorithms().size() < 2
                ? Optional.empty()
                : Optional.of(Friedman.of(rows, algorithms(), cost));
    }
}
