package io.paperround.study.internal.report;

import io.paperround.formats.internal.report.Markup;
import io.paperround.formats.internal.report.Palette;
import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.algorithm.Outcome;
import io.paperround.study.internal.experiment.Figures;
import io.paperround.study.internal.experiment.Finding;
import io.paperround.study.internal.experiment.Sample;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** An instance's convergence curves and box plots as SVG, with cost up the side and the optimum as a line. */
final class Chart {
    private static final double WIDTH = 540;
    private static final double HEIGHT = 300;
    private static final double LEFT = 62;
    private static final double RIGHT = WIDTH - 16;
    private static final double TOP = 12;
    private static final double BOTTOM = HEIGHT - 28;
    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
    private static final List<String> THOUSANDS = List.of("", "k", "M", "G", "T");

    private final Markup svg = new Markup();
    private final double low;
    private final double high;

    private Chart(String title, Finding finding, DoubleSummaryStatistics costs) {
        finding.optimum().ifPresent(optimum -> costs.accept(optimum.cost()));
        double step = roundStep(Math.max(costs.getMax() - costs.getMin(), 0.05) / 6);
        low = Math.ceil(costs.getMin() / step - 1.1) * step;
        int steps = (int) Math.floor((costs.getMax() - low) / step) + 1;
        high = low + steps * step;
        svg.add("<svg class=\"chart\" role=\"img\" aria-label=\"{}\" viewBox=\"0 0 {} {}\">", title, WIDTH, HEIGHT);
        DecimalFormat figures = new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
        for (int tick = 0; tick <= steps; tick++) {
            double cost = low + tick * step;
            svg.add("<path class=\"grid\" d=\"M{} {}H{}\"/>", LEFT, y(cost), RIGHT)
                    .add("<text x=\"{}\" y=\"{}\" text-anchor=\"end\">", LEFT - 8, y(cost) + 4)
                    .add("{}</text>", figures.format(cost));
        }
    }

    /** The mean best cost so far against evaluations, on a log scale. A run that has ended counts with its last cost. */
    static Markup convergence(Finding finding) {
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        int last = Outcome.MARKS_PER_DECADE;
        for (Sample sample : finding.samples().values()) {
            costs.accept(sample.mean(run -> run.costAt(0)));
            costs.accept(sample.average());
            last = Math.max(last, points(sample));
        }
        Chart chart = new Chart("Convergence on " + finding.name(), finding, costs);
        double pitch = (RIGHT - LEFT) / last;
        for (int point = 0; point <= last; point += Outcome.MARKS_PER_DECADE) {
            int zeros = 2 + point / Outcome.MARKS_PER_DECADE;
            chart.svg.add("<path class=\"grid\" d=\"M{} {}V{}\"/>", LEFT + point * pitch, TOP, BOTTOM);
            chart.label(LEFT + point * pitch, "1" + "0".repeat(zeros % 3) + THOUSANDS.get(zeros / 3));
        }
        finding.samples().forEach((algorithm, sample) -> chart.curve(algorithm, sample, pitch));
        return chart.finish(finding);
    }

    static Markup boxes(Finding finding) {
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        finding.samples().forEach((algorithm, sample) -> {
            sample.runs().forEach(run -> costs.accept(run.cost()));
            finding.published(algorithm).ifPresent(paper -> costs.accept(paper.average()));
        });
        Chart chart = new Chart("Final costs on " + finding.name(), finding, costs);
        double pitch = (RIGHT - LEFT) / finding.samples().size();
        double x = LEFT + pitch / 2;
        for (Algorithm algorithm : finding.samples().keySet()) {
            chart.box(algorithm, finding.sample(algorithm), x);
            double beside = x + 42;
            finding.published(algorithm).map(Figures::average).ifPresent(average -> chart.diamond(beside, average));
            x += pitch;
        }
        return chart.finish(finding);
    }

    /** A stretch of the algorithm's line, for a legend. */
    static Markup key(Algorithm algorithm) {
        return new Markup()
                .add(
                        "<svg width=\"30\" height=\"10\" aria-hidden=\"true\"><path d=\"M0 5H30\" {}/></svg>",
                        pen(algorithm));
    }

    private Markup finish(Finding finding) {
        finding.optimum().map(optimum -> y(optimum.cost())).ifPresent(line -> {
            svg.add("<path class=\"optimum\" d=\"M{} {}H{}\"/>", LEFT, line, RIGHT);
            svg.add("<text x=\"{}\" y=\"{}\">optimum</text>", LEFT + 4, line - 5);
        });
        return svg.add("</svg>");
    }

    private void curve(Algorithm algorithm, Sample sample, double pitch) {
        svg.add("<polyline {} points=\"", pen(algorithm));
        for (int point = 0; point <= points(sample); point++) {
            int at = point;
            svg.add("{},{} ", LEFT + point * pitch, y(sample.mean(run -> run.costAt(at))));
        }
        svg.add("\"/><circle cx=\"{}\" cy=\"{}\" r=\"3.5\"", LEFT + points(sample) * pitch, y(sample.average()))
                .add(" fill=\"{}\"/>", colour(algorithm));
    }

    private void box(Algorithm algorithm, Sample sample, double x) {
        double worst = y(sample.percentile(100));
        double upper = y(sample.percentile(75));
        double lower = y(sample.percentile(25));
        double best = y(sample.best().cost());
        svg.add(
                        "<g stroke=\"{}\" fill=\"{}\" fill-opacity=\".18\" stroke-width=\"1.5\">",
                        colour(algorithm),
                        colour(algorithm))
                .add(
                        "<path d=\"M{} {}h24m-12 0V{}M{} {}h24m-12 0V{}\" fill=\"none\"/>",
                        x - 12,
                        worst,
                        upper,
                        x - 12,
                        best,
                        lower)
                .add("<path d=\"M{} {}h56V{}h-56z\"/>", x - 28, upper, lower)
                .add("<path d=\"M{} {}h56\" stroke-width=\"3\"/></g>", x - 28, y(sample.percentile(50)));
        label(x, algorithm.name());
    }

    private void diamond(double x, double cost) {
        svg.add("<path class=\"published\" d=\"M{} {}l5 5l-5 5l-5-5z\"/>", x, y(cost) - 5);
    }

    private void label(double x, String text) {
        svg.add("<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>", x, BOTTOM + 19, text);
    }

    private double y(double cost) {
        return BOTTOM - (cost - low) / (high - low) * (BOTTOM - TOP);
    }

    private static int points(Sample sample) {
        return sample.runs().stream().mapToInt(run -> run.curve().size()).max().orElseThrow();
    }

    private static Markup pen(Algorithm algorithm) {
        return new Markup()
                .add("fill=\"none\" stroke=\"{}\" stroke-width=\"2.2\"", colour(algorithm))
                .add(" stroke-dasharray=\"{}\"", DASHES.get(index(algorithm)));
    }

    private static String colour(Algorithm algorithm) {
        return Palette.colour(index(algorithm));
    }

    private static int index(Algorithm algorithm) {
        return List.of(Algorithm.values()).indexOf(algorithm);
    }

    /** The next of 1, 2, 5, 10, 20 and so on. */
    private static double roundStep(double least) {
        double unit = Math.pow(10, Math.floor(Math.log10(least)));
        double times = least / unit;
        return unit * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
    }
}
