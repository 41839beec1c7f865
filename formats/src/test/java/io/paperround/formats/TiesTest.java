package io.paperround.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.internal.MessageNumbers;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file has many plans of the least cost, and only some that a dispatcher would accept. */
class TiesTest {
    private static Route only(String name, int seed, double cost) throws IOException {
        Plan plan = Solver.solve(
                Problems.read(Path.of("src/test/resources/ties", name + ".json")),
                SolveOptions.builder().seed(seed).threads(1).iterations(3000).build());
        assertThat(plan.cost()).isEqualTo(cost);
        assertThat(plan.routes()).hasSize(1);
        return plan.routes().get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theShopThatOpensLateComesLast(int seed) throws IOException {
        Route route = only("late-opening", seed, 12_536);

        assertThat(route.itinerary().stops()).endsWith("1");
        assertThat(MessageNumbers.clock(route.back())).isEqualTo("11:38:56");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void todayComesBeforeTomorrow(int seed) throws IOException {
        assertThat(only("today-or-tomorrow", seed, 5071).vehicle()).isEqualTo("today");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachOfTenDoorsIsCalledAtOnce(int seed) throws IOException {
        assertThat(only("same-door", seed, 2160).visits())
                .filteredOn(visit -> visit.legSeconds() > 0)
                .hasSize(10);
    }
}
