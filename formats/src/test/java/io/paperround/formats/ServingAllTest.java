package io.paperround.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems on which insertion alone serves too little, or at too high a cost. The right values are from an integer program. */
@Tag("unaudited")
class ServingAllTest {
    private static Plan search(String name, int seed, long iterations) throws IOException {
        return Solver.solve(
                Problems.read(Path.of("src/test/resources/reports", name + ".json")),
                SolveOptions.builder()
                        .algorithm(SolveOptions.Algorithm.SEARCH)
                        .seed(seed)
                        .threads(2)
                        .iterations(iterations)
                        .build());
    }

    private static int priority(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .mapToInt(visit -> visit.stop().priority())
                .sum();
    }

    /** That of the larger full fleet is only the cost of one plan that is known to serve all. */
    @ParameterizedTest
    @CsvSource({
        "gates-20, 3672",
        "gates-27, 3444",
        "long-legs, 6606",
        "way-round, 39050",
        "few-roads-26, 6606",
        "few-roads-40, 8786",
        "full-fleet-18, 8906",
        "full-fleet-28, 11750"
    })
    void everyStopIsServedWithinOnePercentOfTheRightCost(String name, double cost) throws IOException {
        for (int seed = 1; seed <= 2; seed++) {
            Plan plan = search(name, seed, 20_000);

            assertThat(plan.unserved()).as("seed %d", seed).isEmpty();
            assertThat(plan.cost()).as("seed %d", seed).isLessThanOrEqualTo(1.01 * cost);
        }
    }

    @Test
    void twelveSmallShopsFarAwayOutweighOneLargeCustomer() throws IOException {
        assertThat(priority(search("village-priority", 1, 20_000))).isEqualTo(60);
    }

    @Test
    void theAppointmentsThatMatterMostAreKept() throws IOException {
        Plan plan = search("appointments", 1, 20_000);

        assertThat(priority(plan)).isEqualTo(163);
        assertThat(plan.unserved()).hasSize(150 - 36);
        assertThat(plan.cost()).isLessThanOrEqualTo(1.01 * 16_644);
    }
}
