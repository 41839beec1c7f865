package io.paperround.study.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.study.internal.experiment.Published;
import java.util.List;
import org.junit.jupiter.api.Test;

class FriedmanTest {
    @Test
    void thePapersAveragesGiveItsTables6And7() {
        Friedman test = Friedman.of(
                Published.all(),
                Published.ALGORITHMS,
                (paper, algorithm) -> paper.results().get(algorithm).average());

        assertThat(test.instances()).isEqualTo(15);
        assertThat(test.ranks().stream().mapToDouble(rank -> rank).toArray())
                .containsExactly(new double[] {1.2, 2.0667, 2.7333}, within(5e-5));
        assertThat(test.statistic()).isCloseTo(17.73, within(5e-3));
        assertThat(test.p()).isCloseTo(0.000141, within(5e-7));
        assertThat(test.holm(0).stream().mapToDouble(Friedman.Comparison::p).toArray())
                .containsExactly(new double[] {0.017622, 0.000027}, within(5e-7));
        assertThat(test.holm(0).stream()
                        .mapToDouble(Friedman.Comparison::adjusted)
                        .toArray())
                .containsExactly(new double[] {0.017622, 0.000054}, within(5e-7));
    }

    @Test
    void tiesShareRanksAndCorrectTheStatistic() {
        Friedman test = Friedman.of(List.of(new double[] {1, 1 + 1e-9, 2}, new double[] {1, 2, 3}));

        // Rank sums 2.5, 3.5 and 6 give 12 / 24 * 54.5 - 24 = 3.25; one tied pair divides that by 1 - 6 / 48.
        assertThat(test.ranks()).containsExactly(1.25, 1.75, 3.0);
        assertThat(test.statistic()).isCloseTo(3.25 / 0.875, within(1e-12));
        assertThat(test.p()).isCloseTo(Math.exp(-test.statistic() / 2), within(1e-12));
    }

    @Test
    void equalAlgorithmsDoNotDiffer() {
        Friedman test = Friedman.of(List.of(new double[] {5, 5, 5}, new double[] {7, 7, 7}));

        assertThat(test.statistic()).isZero();
        assertThat(test.p()).isEqualTo(1);
        assertThat(test.holm(1)).extracting(Friedman.Comparison::adjusted).containsExactly(1.0, 1.0);
    }

    @Test
    void rivalsThatTieGetTheSameAdjustedValue() {
        List<Friedman.Comparison> holm = Friedman.of(List.of(new double[] {1, 2, 3}, new double[] {1, 3, 2}))
                .holm(0);

        assertThat(holm)
                .extracting(Friedman.Comparison::adjusted)
                .containsOnly(2 * holm.get(0).p());
    }
}
