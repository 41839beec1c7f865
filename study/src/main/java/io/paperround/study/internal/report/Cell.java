package io.paperround.study.internal.report;

import io.paperround.study.internal.experiment.Finding;
import io.paperround.study.internal.stats.Friedman;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One entry of a table.
 *
 * @param shown for people
 * @param plain for programs: no separators, no units, and more digits
 */
record Cell(String shown, String plain, boolean bold) {
    static final Cell EMPTY = text("");

    static Cell text(String text) {
        return new Cell(text, text, false);
    }

    static Cell count(double count) {
        return new Cell(format("%,.0f", count), format("%.0f", count), false);
    }

    static Cell cost(double cost) {
        return new Cell(format("%,.1f", cost), format("%.2f", cost), false);
    }

    static Cell exactCost(double cost) {
        return new Cell(format("%,.2f", cost), format("%.2f", cost), false);
    }

    static Cell seconds(double seconds) {
        return new Cell(format("%.2f", seconds), format("%.3f", seconds), false);
    }

    /** The paper gives tenths. */
    static Cell publishedSeconds(double seconds) {
        return text(format("%.1f", seconds));
    }

    /** One of several costs, bold if no other is lower. */
    static <T> Cell lowest(T own, Collection<T> all, ToDoubleFunction<T> cost) {
        double least = all.stream().mapToDouble(cost).min().orElseThrow();
        return cost(cost.applyAsDouble(own)).boldIf(all.size() > 1 && cost.applyAsDouble(own) < least + Finding.TIE);
    }

    /** A mean rank, bold if it is the best. */
    static Cell rank(Friedman test, int index) {
        double rank = test.ranks().get(index);
        return text(format("%.4f", rank)).boldIf(test.ranks().stream().allMatch(other -> other >= rank));
    }

    static Cell statistic(double value) {
        return new Cell(format("%.2f", value), format("%.4f", value), false);
    }

    static Cell probability(double p) {
        return new Cell(p < 5e-7 ? "<0.000001" : format("%.6f", p), format("%.6g", p), false);
    }

    /** How far a cost is above a reference, in percent. */
    static Cell gap(double cost, Optional<Double> reference) {
        // Adding zero keeps a rounding error from showing as -0.0.
        return reference
                .filter(base -> base > 0)
                .map(base -> Math.rint(1e5 * (cost / base - 1)) / 1e3 + 0.0)
                .map(gap -> new Cell(format("%+.1f%%", gap), format("%.3f", gap), false))
                .orElse(EMPTY);
    }

    private Cell boldIf(boolean best) {
        return new Cell(shown, plain, best);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
