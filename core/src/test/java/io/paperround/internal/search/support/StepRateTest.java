package io.paperround.internal.search.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StepRateTest {
    private final StepRate rate =
            new StepRate(SearchParameters.DEFAULT.parallel().measurement());

    @Test
    void theAssumedRateStandsUntilAWholeIntervalIsMeasured() {
        rate.record(1, 0.01);
        assertThat(rate.perSecond(5000)).isEqualTo(5000);
    }

    @Test
    void aColdStartIsGivenTheBenefitOfTheDoubt() {
        rate.record(1000, 1);
        assertThat(rate.perSecond(2000)).isEqualTo(2000);
        assertThat(rate.perSecond(50_000)).isEqualTo(3000);
        assertThat(rate.perSecond(10)).isEqualTo(1000);
    }

    @Test
    void onceWarmTheQuickestIntervalCounts() {
        rate.record(1000, 1);
        rate.record(4000, 1);
        rate.record(500, 1);
        assertThat(rate.perSecond(50_000)).isEqualTo(4000);
    }
}
