package io.paperround.study.internal.report;

import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.experiment.Finding;
import io.paperround.study.internal.experiment.Findings;
import io.paperround.study.internal.experiment.Result;
import io.paperround.study.internal.experiment.Sample;
import io.paperround.study.internal.stats.Friedman;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables that rank: Friedman, Holm and the population study. */
final class RankTables {
    private final Findings findings;
    private final Algorithm control;
    private final Map<String, Friedman> tests = new LinkedHashMap<>();

    RankTables(Findings findings) {
        this.findings = findings;
        control = findings.settings().control();
        findings.ranking().ifPresent(test -> tests.put("Ours", test));
        findings.rankingAtEqualEvaluations().ifPresent(test -> tests.put("Equal evaluations", test));
        findings.publishedRanking().ifPresent(test -> tests.put("Paper", test));
    }

    Optional<Table> friedman() {
        Table.Builder<Map.Entry<String, Friedman>> table =
                new Table.Builder<>(List.copyOf(tests.entrySet()), "Averages", Map.Entry::getKey);
        for (Algorithm algorithm : findings.algorithms()) {
            int index = findings.algorithms().indexOf(algorithm);
            table.column("Rank", algorithm.name(), row -> rank(row.getValue(), index));
        }
        table.column("Test", "Instances", row -> Cell.count(row.getValue().instances()))
                .column(
                        "Test",
                        "Statistic",
                        row -> Cell.statistic(row.getValue().statistic()))
                .column("Test", "p", row -> Cell.probability(row.getValue().p()));
        return ifTested(
                table.build(
                        "friedman",
                        "Friedman's test",
                        "As the paper's Table 6: mean ranks of the averages, 1 the best. Ties share their ranks, and the"
                                + " statistic is corrected for them. The tail is chi-squared, which is rough with few instances."));
    }

    Optional<Table> holm() {
        List<Algorithm> rivals = new ArrayList<>(findings.algorithms());
        rivals.remove(control);
        Table.Builder<Integer> table = new Table.Builder<>(
                IntStream.range(0, rivals.size()).boxed().toList(),
                "Algorithm",
                row -> rivals.get(row).name());
        tests.forEach((name, test) -> {
            List<Friedman.Comparison> holm = test.holm(findings.algorithms().indexOf(control));
            table.column(name, "z", row -> Cell.statistic(holm.get(row).z()))
                    .column(
                            name,
                            "Unadjusted p",
                            row -> Cell.probability(holm.get(row).p()))
                    .column(
                            name,
                            "Adjusted p",
                            row -> Cell.probability(holm.get(row).adjusted()));
        });
        return ifTested(table.build(
                "holm",
                "Holm's procedure against " + control.name(),
                "As the paper's Table 7, two-sided. A positive z means that " + control.name()
                        + " ranks better; a negative z, worse."));
    }

    Optional<Table> populations() {
        List<Finding> rows = findings.instances().stream()
                .filter(finding -> !finding.populations().isEmpty())
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> sizes = findings.settings().populations();
        Table.Builder<Finding> builder = new Table.Builder<>(rows, "Instance", Finding::name);
        for (int size : sizes) {
            String name = control.name() + " " + size;
            builder.column(
                            name,
                            "Average",
                            row -> CostTables.lowest(
                                    sample(row, size), row.populations().values(), Sample::average))
                    .column(name, "Time", row -> Cell.seconds(sample(row, size).mean(Result::seconds)))
                    .column(
                            name,
                            "Paper",
                            row -> row.published()
                                    .filter(paper -> control == Algorithm.DFA)
                                    .map(paper -> paper.populations().get(size))
                                    .map(Cell::cost)
                                    .orElse(Cell.EMPTY));
        }
        Table table = builder.build(
                "populations",
                "Population study",
                "As the paper's Table 3: " + control.name() + " by the size of its population.");
        if (sizes.size() > 1) {
            table.rows().add(ranking(table, rows, sizes));
        }
        return Optional.of(table);
    }

    private static List<Cell> ranking(Table table, List<Finding> rows, List<Integer> sizes) {
        Friedman test = Friedman.of(rows.stream()
                .map(row -> sizes.stream()
                        .mapToDouble(size -> sample(row, size).average())
                        .toArray())
                .toList());
        List<Cell> cells = new ArrayList<>(List.of(Cell.text("Mean rank")));
        int size = 0;
        for (Table.Heading heading :
                table.headings().subList(1, table.headings().size())) {
            cells.add(heading.name().equals("Average") ? rank(test, size++) : Cell.EMPTY);
        }
        return cells;
    }

    private Optional<Table> ifTested(Table table) {
        return tests.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    private static Sample sample(Finding finding, int size) {
        return Objects.requireNonNull(finding.populations().get(size));
    }

    private static Cell rank(Friedman test, int index) {
        double rank = test.ranks().get(index);
        return Cell.statistic(rank).boldIf(test.ranks().stream().allMatch(other -> other >= rank));
    }
}
