package io.paperround.study.internal.report;

import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.experiment.Finding;
import io.paperround.study.internal.experiment.Findings;
import io.paperround.study.internal.experiment.Published;
import io.paperround.study.internal.experiment.Result;
import io.paperround.study.internal.experiment.Sample;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The tables with a row for each instance or run. */
final class CostTables {
    static final String READINGS =
            "Figures marked Paper are from Osaba et al. (2016). Their cost code is not public, so"
                    + " they compare with ours only under Paperround's readings of the paper.";

    private final Findings findings;

    private record Run(Finding finding, Algorithm algorithm, int population, long seed, Result result) {}

    CostTables(Findings findings) {
        this.findings = findings;
    }

    Table results() {
        Table.Builder<Finding> table = byInstance(findings.instances());
        for (Algorithm algorithm : findings.algorithms()) {
            String name = algorithm.name();
            table.column(
                            name,
                            "Average",
                            row -> lowest(row.sample(algorithm), row.samples().values(), Sample::average))
                    .column(
                            name,
                            "Deviation",
                            row -> Cell.cost(row.sample(algorithm).deviation()))
                    .column(
                            name,
                            "Time",
                            row -> Cell.seconds(row.sample(algorithm).mean(Result::seconds)))
                    .column(
                            name,
                            "Convergence",
                            row -> Cell.seconds(row.sample(algorithm).mean(Result::convergenceSeconds)));
        }
        return table.build(
                "results",
                "Results",
                "As the paper's Table 4: the average cost of "
                        + findings.settings().runs() + " runs, its standard"
                        + " deviation, and the mean seconds to the end and to the best plan. The lowest average is bold.");
    }

    /** The paper's own Table 4, for the instances and algorithms that this study shares with it. */
    Optional<Table> published() {
        List<Finding> rows = findings.instances().stream()
                .filter(row -> row.published().isPresent())
                .toList();
        List<Algorithm> algorithms = findings.algorithms().stream()
                .filter(Published.ALGORITHMS::contains)
                .toList();
        if (rows.isEmpty() || algorithms.isEmpty()) {
            return Optional.empty();
        }
        Table.Builder<Finding> table = byInstance(rows);
        for (Algorithm algorithm : algorithms) {
            String name = algorithm.name();
            Function<Finding, Published.Figures> paper =
                    row -> row.published(algorithm).orElseThrow();
            table.column(
                            name,
                            "Average",
                            row -> lowest(
                                    algorithm,
                                    algorithms,
                                    other -> row.published(other).orElseThrow().average()))
                    .column(name, "Deviation", paper.andThen(figures -> Cell.cost(figures.deviation())))
                    .column(name, "Time", paper.andThen(figures -> Cell.seconds(figures.seconds())))
                    .column(name, "Convergence", paper.andThen(figures -> Cell.seconds(figures.convergenceSeconds())));
        }
        return Optional.of(table.build(
                "published",
                "The paper's results",
                "Table 4 of Osaba et al. (2016): 20 runs each, timed on an Intel Core i5-2410 at 2.3 GHz."));
    }

    Table comparison() {
        Table.Builder<Finding> table = byInstance(findings.instances())
                .column("", "Optimum", row -> optimum(row).map(Cell::cost).orElse(Cell.EMPTY));
        for (Algorithm algorithm : findings.algorithms()) {
            String name = algorithm.name();
            Function<Finding, Optional<Double>> paper =
                    row -> row.published(algorithm).map(Published.Figures::average);
            table.column(name, "Average", row -> Cell.cost(row.sample(algorithm).average()))
                    .column(
                            name,
                            "Paper",
                            row -> paper.apply(row).map(Cell::cost).orElse(Cell.EMPTY))
                    .column(
                            name,
                            "To paper",
                            row -> Cell.gap(row.sample(algorithm).average(), paper.apply(row)))
                    .column(
                            name,
                            "To optimum",
                            row -> Cell.gap(row.sample(algorithm).average(), optimum(row)));
        }
        return table.build(
                "comparison",
                "Averages beside the paper's and the optimum",
                "An optimum is shown only where the solver has proven it." + credit());
    }

    Table best() {
        return byInstance(findings.instances())
                .column("Ours", "Best", row -> Cell.exactCost(row.best().cost()))
                .column(
                        "Ours",
                        "Vehicles",
                        row -> Cell.count(row.best().routes().size()))
                .column("Ours", "Technique", row -> Cell.text(names(row.winners())))
                .column("Ours", "To optimum", row -> Cell.gap(row.best().cost(), optimum(row)))
                .column("Paper", "Best", row -> paper(row, paper -> Cell.exactCost(paper.best())))
                .column("Paper", "Vehicles", row -> paper(row, paper -> Cell.count(paper.vehicles())))
                .column("Paper", "Technique", row -> paper(row, paper -> Cell.text(paper.technique())))
                .column("Paper", "To optimum", row -> paper(row, paper -> Cell.gap(paper.best(), optimum(row))))
                .column(
                        "Optimum",
                        "Cost",
                        row -> optimum(row).map(Cell::exactCost).orElse(Cell.EMPTY))
                .column(
                        "Optimum",
                        "Vehicles",
                        row -> row.optimum()
                                .map(plan -> Cell.count(plan.routes().size()))
                                .orElse(Cell.EMPTY))
                .column(
                        "Default solver",
                        "Cost",
                        row -> row.solver().unserved().isEmpty()
                                ? Cell.exactCost(row.solver().cost())
                                : Cell.text("incomplete"))
                .column(
                        "Default solver",
                        "Time",
                        row -> Cell.seconds(row.solver().seconds()))
                .build(
                        "best",
                        "Best plans",
                        "As the paper's Table 5. The default solver ran once, on one thread." + credit());
    }

    Optional<Table> equalEvaluations() {
        List<Finding> rows = findings.instances().stream()
                .filter(row -> !row.races().isEmpty())
                .toList();
        if (rows.isEmpty() || findings.algorithms().size() < 2) {
            return Optional.empty();
        }
        Table.Builder<Finding> table =
                byInstance(rows).column("Equal", "Evaluations", row -> Cell.count(row.equalEvaluations()));
        for (Algorithm algorithm : findings.algorithms()) {
            table.column(
                    "Equal",
                    algorithm.name(),
                    row -> lowest(algorithm, findings.algorithms(), row::averageAtEqualEvaluations));
        }
        for (Algorithm algorithm : findings.algorithms()) {
            table.column(
                    "Evaluations to stop",
                    algorithm.name(),
                    row -> Cell.count(row.sample(algorithm).mean(run -> (double) run.evaluations())));
        }
        return Optional.of(table.build(
                "equal-evaluations",
                "Average cost at equal evaluations",
                "The stop rule lets some algorithms price many more candidates than others. Here, seed by seed, the"
                        + " shorter runs go on as far as the longest went, up to about half a million evaluations."));
    }

    /** Every run, for statistics of one's own. */
    Table runs() {
        List<Run> runs = new ArrayList<>();
        Algorithm control = findings.settings().control();
        for (Finding finding : findings.instances()) {
            finding.samples()
                    .forEach((algorithm, sample) -> add(runs, finding, algorithm, population(algorithm), sample));
            finding.populations().forEach((size, sample) -> {
                if (size != population(control)) {
                    add(runs, finding, control, size, sample);
                }
            });
        }
        return new Table.Builder<Run>(runs, "Instance", run -> run.finding().name())
                .column("", "Algorithm", run -> Cell.text(run.algorithm().toString()))
                .column("", "Population", run -> Cell.count(run.population()))
                .column("", "Seed", run -> Cell.text(Long.toString(run.seed())))
                .column("", "Cost", run -> Cell.cost(run.result().cost()))
                .column("", "Vehicles", run -> Cell.count(run.result().routes().size()))
                .column(
                        "",
                        "Evaluations",
                        run -> Cell.count((double) run.result().evaluations()))
                .column("", "Time", run -> Cell.seconds(run.result().seconds()))
                .column("", "Convergence", run -> Cell.seconds(run.result().convergenceSeconds()))
                .build("runs", "Runs", "");
    }

    static String names(List<Algorithm> algorithms) {
        return algorithms.stream().map(Algorithm::name).collect(Collectors.joining(", "));
    }

    static <T> Cell lowest(T own, Collection<T> all, ToDoubleFunction<T> cost) {
        double least = all.stream().mapToDouble(cost).min().orElseThrow();
        return Cell.cost(cost.applyAsDouble(own)).boldIf(all.size() > 1 && cost.applyAsDouble(own) < least + 0.005);
    }

    private void add(List<Run> runs, Finding finding, Algorithm algorithm, int population, Sample sample) {
        long seed = findings.settings().seed();
        for (Result result : sample.runs()) {
            runs.add(new Run(finding, algorithm, population, seed++, result));
        }
    }

    private int population(Algorithm algorithm) {
        return findings.settings().parametersOf(algorithm).population();
    }

    private String credit() {
        return findings.instances().stream().anyMatch(row -> row.published().isPresent()) ? " " + READINGS : "";
    }

    private static Table.Builder<Finding> byInstance(List<Finding> rows) {
        return new Table.Builder<>(rows, "Instance", Finding::name);
    }

    private static Optional<Double> optimum(Finding row) {
        return row.optimum().map(Result::cost);
    }

    private static Cell paper(Finding row, Function<Published, Cell> cell) {
        return row.published().map(cell).orElse(Cell.EMPTY);
    }
}
