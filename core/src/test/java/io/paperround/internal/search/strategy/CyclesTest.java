package io.paperround.internal.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.SearchParameters;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CyclesTest {
    private static final int STEPS_PER_SECOND = 1000;

    private static List<Long> lengths(long iterations) {
        SearchBudget budget = new SearchBudget(SearchBudget.ENDLESS, iterations, () -> false);
        Cycles cycles = new Cycles(SearchParameters.DEFAULT.strategy().lengths(), budget, STEPS_PER_SECOND, false);
        List<Long> lengths = new ArrayList<>();
        while (cycles.hasNext()) {
            lengths.add(cycles.next().iterations);
        }
        return lengths;
    }

    @Test
    void aShortRunHasOneCycleToWarmUpAndOneForTheRest() {
        assertThat(lengths(10_000)).containsExactly(1000L, 9000L);
        assertThat(lengths(2000)).containsExactly(200L, 1800L);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 7, 11_000, 30_000, 120_000, 3_600_000})
    void theCyclesUseTheWholeBudgetAndTheLastIsTheLongest(long iterations) {
        List<Long> lengths = lengths(iterations);

        assertThat(lengths.stream().mapToLong(length -> length).sum()).isEqualTo(iterations);
        assertThat(3 * lengths.get(lengths.size() - 1)).isGreaterThanOrEqualTo(2 * iterations);
    }

    @Test
    void aLongRunBeginsAsAShorterOneDoes() {
        List<Long> shorter = lengths(120_000);
        List<Long> longer = lengths(3_600_000);

        for (int cycle = 0; cycle < shorter.size() - 1; cycle++) {
            assertThat(longer.get(cycle)).isCloseTo(shorter.get(cycle), within(1L));
        }
    }
}
