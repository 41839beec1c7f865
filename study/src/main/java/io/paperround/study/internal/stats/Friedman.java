package io.paperround.study.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/**
 * Friedman's test of whether algorithms rank alike over a set of instances, with Holm's comparisons to follow it.
 *
 * @param ranks each algorithm's mean rank; 1 is the lowest cost
 */
public record Friedman(List<Double> ranks, int instances, double statistic, double p) {
    /**
     * One algorithm against the control.
     *
     * @param z positive where the control ranks better
     */
    public record Comparison(int algorithm, double z, double p, double adjusted) {}

    public static <I, A> Friedman of(List<I> instances, List<A> algorithms, ToDoubleBiFunction<I, A> cost) {
        return of(instances.stream()
                .map(instance -> algorithms.stream()
                        .mapToDouble(algorithm -> cost.applyAsDouble(instance, algorithm))
                        .toArray())
                .toList());
    }

    /**
     * Costs that are equal to two decimals share their ranks, and the statistic is corrected for such ties.
     *
     * @param costs a row for each instance, with a cost for each of two or more algorithms
     */
    static Friedman of(List<double[]> costs) {
        int n = costs.size();
        int k = costs.get(0).length;
        double middle = (k + 1) / 2.0;
        double[] sums = new double[k];
        double spreadOfAll = 0;
        for (double[] row : costs) {
            double[] rounded =
                    Arrays.stream(row).map(cost -> Math.rint(100 * cost)).toArray();
            double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE).rank(rounded);
            for (int algorithm = 0; algorithm < k; algorithm++) {
                sums[algorithm] += ranks[algorithm];
                spreadOfAll += Math.pow(ranks[algorithm] - middle, 2);
            }
        }
        double spreadOfSums =
                Arrays.stream(sums).map(sum -> Math.pow(sum - n * middle, 2)).sum();
        double statistic = spreadOfAll == 0 ? 0 : (k - 1) * spreadOfSums / spreadOfAll;
        // The upper tail of the chi-squared distribution with k - 1 degrees of freedom.
        double p = Gamma.regularizedGammaQ((k - 1) / 2.0, statistic / 2);
        return new Friedman(Arrays.stream(sums).mapToObj(sum -> sum / n).toList(), n, statistic, p);
    }

    /** Every other algorithm against the control, in their own order, with two-sided p-values. */
    public List<Comparison> holm(int control) {
        int k = ranks.size();
        double error = Math.sqrt(k * (k + 1) / (6.0 * instances));
        List<Comparison> comparisons = new ArrayList<>();
        for (int algorithm = 0; algorithm < k; algorithm++) {
            if (algorithm != control) {
                double z = (ranks.get(algorithm) - ranks.get(control)) / error;
                double unadjusted = Erf.erfc(Math.abs(z) / Math.sqrt(2));
                comparisons.add(new Comparison(algorithm, z, unadjusted, unadjusted));
            }
        }
        comparisons.sort(Comparator.comparingDouble(Comparison::p));
        double adjusted = 0;
        for (int i = 0; i < comparisons.size(); i++) {
            Comparison next = comparisons.get(i);
            adjusted = Math.max(adjusted, Math.min(1, (comparisons.size() - i) * next.p()));
            comparisons.set(i, new Comparison(next.algorithm(), next.z(), next.p(), adjusted));
        }
        comparisons.sort(Comparator.comparingInt(Comparison::algorithm));
        return comparisons;
    }
}
