package io.paperround.internal.search.strategy;

import static io.paperround.internal.search.route.RouteEvaluator.ANY_DAY;
import static io.paperround.internal.search.support.SearchBudget.ENDLESS;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.internal.Instance;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.route.Replanning;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.support.WorkerPool;
import io.paperround.internal.search.town.TownPathIndex;
import io.paperround.testing.Districts;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a machine far slower than assumed does to the search's choices. */
@Tag("unaudited")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MeasuredStepsTest {
    private static final long HOUR = 3_600_000_000_000L;

    private final SearchData data = new SearchData(new Instance(Districts.plain(200)));
    private final StepRate rate = new StepRate(data.parameters.parallel().measurement());
    private final WorkerPool workers = new WorkerPool(1);
    private final ParallelAnnealers parallel = annealers();

    private ParallelAnnealers annealers() {
        List<Integer> towns = IntStream.range(0, 200).boxed().toList();
        AnnealerFactory factory =
                new AnnealerFactory(data, new TownPathIndex(data, workers, 1), Replanning.none(data), towns, 1, rate);
        return factory.parallel(workers, ANY_DAY, factory.repaired(List.of(), ANY_DAY), better -> {});
    }

    private void proveSlow() {
        rate.record(10, 10);
    }

    @Test
    void aBudgetWithIterationsNeverHeedsIt() {
        SearchBudget both = new SearchBudget(HOUR, 1_000_000, () -> false);
        SearchBudget steps = new SearchBudget(ENDLESS, 1_000_000, () -> false);

        proveSlow();

        assertThat(parallel.steps(both)).isEqualTo(1_000_000);
        assertThat(parallel.steps(steps)).isEqualTo(1_000_000);
    }

    @Test
    void theNextCycleUsesTheMethodThatSuitsTheMeasuredSpeed() {
        SearchBudget budget = new SearchBudget(HOUR, ENDLESS, () -> false);
        assertThat(DecompositionSearch.suits(parallel, budget)).isFalse();

        proveSlow();

        assertThat(parallel.steps(budget)).isEqualTo(3600);
        assertThat(DecompositionSearch.suits(parallel, budget)).isTrue();
    }
}
