package io.paperround.study.internal.experiment;

import io.paperround.Problem;
import io.paperround.study.internal.algorithm.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that a study found on one instance.
 *
 * @param samples in the order in which the algorithms were given
 * @param populations the control algorithm by population; empty outside the population study
 * @param races one for each seed whose runs were long enough to compare
 * @param solver the default solver's run
 * @param optimum a plan that is proven the best, if a proof was reached
 */
public record Finding(
        String name,
        Problem problem,
        Optional<Published> published,
        Map<Algorithm, Sample> samples,
        Map<Integer, Sample> populations,
        List<Race> races,
        Result solver,
        Optional<Result> optimum) {
    /** Costs that differ by less show as the same, and share first place. */
    public static final double TIE = 0.005;

    public Sample sample(Algorithm algorithm) {
        return Objects.requireNonNull(samples.get(algorithm));
    }

    public Optional<Figures> published(Algorithm algorithm) {
        return published.map(paper -> paper.results().get(algorithm));
    }

    public Result best() {
        return samples.values().stream()
                .map(Sample::best)
                .min(Comparator.comparingDouble(Result::cost))
                .orElseThrow();
    }

    /** The algorithms that reached {@link #best}. */
    public List<Algorithm> winners() {
        double best = best().cost();
        return samples.keySet().stream()
                .filter(algorithm -> sample(algorithm).best().cost() < best + TIE)
                .toList();
    }

    public double averageAtEqualEvaluations(Algorithm algorithm) {
        return races.stream()
                .mapToDouble(race -> Objects.requireNonNull(race.costs().get(algorithm)))
                .average()
                .orElseThrow();
    }

    public double equalEvaluations() {
        return races.stream().mapToLong(Race::evaluations).average().orElseThrow();
    }

    /** Costs compare only where every stop is served. */
    boolean isComplete() {
        return List.of(samples, populations).stream()
                .flatMap(group -> group.values().stream())
                .flatMap(sample -> sample.runs().stream())
                .allMatch(run -> run.unserved().isEmpty());
    }
}
