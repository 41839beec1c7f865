package io.paperround.study.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.study.internal.Rounds;
import io.paperround.study.internal.algorithm.Algorithm;
import io.paperround.study.internal.experiment.Finding;
import io.paperround.study.internal.experiment.Findings;
import io.paperround.study.internal.experiment.Published;
import io.paperround.study.internal.experiment.Result;
import io.paperround.study.internal.experiment.Sample;
import io.paperround.study.internal.experiment.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Studies whose every run costs 1% less than the paper's average. */
class ReportTest {
    private final Findings all = study(Published.all());

    @Test
    void printsThePapersRanksAndTimesAsThePaperDoes() {
        assertThat(TableFormats.markdown(new RankTables(all).friedman().orElseThrow()))
                .contains("| Paper | **1.2000** | 2.0667 | 2.7333 | 15 | 17.73 | 0.000141 |");
        assertThat(TableFormats.markdown(new CostTables(all).published().orElseThrow()))
                .contains("| Osaba_50_1_1 | **50,989.5** | 234.9 | 37.9 | 26.2 | 51,632.6 |");
    }

    @Test
    void ranksThePopulationsBesideThePapersTable3() {
        assertThat(TableFormats.markdown(PopulationTable.of(all).orElseThrow()))
                .contains("| Osaba_50_1_1 | 51,426.2 | 1.00 | 51,945.7 | 14.8 |")
                .contains("| Mean rank | 4.0000 |  | 4.0000 |  | 3.0000 |  | 3.0000 |  | **1.5000** |  | **1.5000** |");
    }

    @Test
    void comparesWithTheControlOnlyAfterFriedmansTestFindsADifference() {
        assertThat(Conclusions.of(all))
                .contains("On the paper's averages for these instances, DFA is better than ESA (p = 0.0176), and"
                        + " better than EA (p < 0.0001).");
        assertThat(Conclusions.of(study(Published.all().subList(0, 2))))
                .contains("Each to its own stop, Friedman's test finds no significant difference (p = 0.2231).");
    }

    @Test
    void latexGetsTrueMinusSigns() {
        assertThat(TableFormats.latex(new CostTables(all).comparison())).contains("& $-$1.0\\% &");
    }

    private static Findings study(List<Published> instances) {
        Settings settings = new Settings(
                Path.of("in"), Path.of("out"), Published.ALGORITHMS, 1, 1, Published.POPULATIONS, Map.of(), null);
        return new Findings(
                settings, instances.stream().map(ReportTest::finding).toList(), List.of());
    }

    private static Finding finding(Published paper) {
        Map<Algorithm, Sample> samples = new LinkedHashMap<>();
        paper.results().forEach((algorithm, figures) -> samples.put(algorithm, justUnder(figures.average())));
        Map<Integer, Sample> populations = new LinkedHashMap<>();
        paper.populations().forEach((size, swarm) -> populations.put(size, justUnder(swarm.average())));
        return new Finding(
                paper.name(),
                Rounds.plane(1).build(),
                Optional.of(paper),
                samples,
                populations,
                List.of(),
                justUnder(paper.best()).best(),
                Optional.empty());
    }

    private static Sample justUnder(double cost) {
        return new Sample(List.of(new Result(0.99 * cost, false, List.of(), List.of(), 100, 1, 1, List.of())));
    }
}
