package io.paperround.study.internal.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The runs of one algorithm on one instance, in the order of their seeds. */
public record Sample(List<Result> runs) {
    public double average() {
        return mean(Result::cost);
    }

    public double mean(ToDoubleFunction<Result> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** The deviation is of the sample, so divided by n - 1; zero for one run. */
    public Figures figures() {
        double deviation = new StandardDeviation().evaluate(costs());
        return new Figures(average(), deviation, mean(Result::seconds), mean(Result::convergenceSeconds));
    }

    /** Interpolated between runs, for a percentage above 0 and up to 100. */
    public double percentile(double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(costs(), percent);
    }

    public Result best() {
        return runs.stream().min(Comparator.comparingDouble(Result::cost)).orElseThrow();
    }

    private double[] costs() {
        return runs.stream().mapToDouble(Result::cost).toArray();
    }
}
