package io.paperround.study.internal.experiment;

import io.paperround.Problem;
import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.algorithm.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that a study found on one instance.
 *
 * @param samples in the order in which the algorithms were given
 * @param populations the control algorithm by population; empty outside the population study
 * @param solver the default solver's run
 * @param optimum a plan that is proven the best, if a proof was reached
 */
public record Finding(
        String name,
        Problem problem,
        Optional<Published> published,
        Map<Algorithm, Sample> samples,
        Map<Integer, Sample> populations,
        Result solver,
        Optional<Result> optimum) {

    public Sample sample(Algorithm algorithm) {
        return Objects.requireNonNull(samples.get(algorithm));
    }

    public Optional<Published.Figures> published(Algorithm algorithm) {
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
                .filter(algorithm -> sample(algorithm).best().cost() < best + 0.005)
                .toList();
    }

    /** Whether every run got far enough to be compared at equal evaluations. */
    public boolean hasCurves() {
        return seeds().allMatch(seed -> lastSharedPoint(seed) >= 0);
    }

    /** The average cost when, seed by seed, every algorithm is cut off where the shortest of their runs ended. */
    public double averageAtEqualEvaluations(Algorithm algorithm) {
        return seeds().mapToDouble(seed -> sample(algorithm).runs().get(seed).costAt(lastSharedPoint(seed)))
                .average()
                .orElseThrow();
    }

    /** The mean number of evaluations at that cut. */
    public double equalEvaluations() {
        return seeds().mapToLong(seed -> Outcome.mark(lastSharedPoint(seed)))
                .average()
                .orElseThrow();
    }

    /** Costs compare only where every stop is served. */
    boolean isComplete() {
        return List.of(samples, populations).stream()
                .flatMap(group -> group.values().stream())
                .flatMap(sample -> sample.runs().stream())
                .allMatch(run -> run.unserved().isEmpty());
    }

    private IntStream seeds() {
        return IntStream.range(0, samples.values().iterator().next().runs().size());
    }

    private int lastSharedPoint(int seed) {
        return samples.values().stream()
                .mapToInt(sample -> sample.runs().get(seed).curve().size() - 1)
                .min()
                .orElseThrow();
    }
}
