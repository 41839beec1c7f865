package io.paperround;

import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static Plan solve(Problem problem, double percent) {
        return Solver.solve(
                problem,
                SolveOptions.builder()
                        .balancePercent(percent)
                        .iterations(400)
                        .threads(1)
                        .build());
    }

    private static double longestDay(Plan plan) {
        return plan.routes().stream()
                .mapToDouble(route -> route.back() - route.out())
                .max()
                .orElse(0);
    }

    @Test
    void paysForAShorterDayOnlyWithinTheAllowance() {
        // One van: 500 + 800 + 500 = 1,800. Two: 1,000 each, which costs 11.1% more.
        Problem problem = onPlane(van().count(2), stop("a", 400, 300), stop("b", -400, 300))
                .build();
        Plan tooDear = solve(problem, 11);
        assertThat(longestDay(tooDear)).isEqualTo(1800);
        assertThat(tooDear.status()).isEqualTo(Plan.Status.OPTIMAL);

        Plan balanced = solve(problem, 12);
        assertThat(longestDay(balanced)).isEqualTo(1000);
        assertThat(balanced.cost()).isEqualTo(2000);
        assertThat(balanced.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(balanced.lowerBound().orElseThrow()).isBetween(1799.99, 1800.0);
    }

    @Test
    void neverServesLessPaysMoreOrLengthensTheDay() {
        int shortened = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.of(seed, 8);
            Plan cheapest = solve(problem, 0);
            Plan balanced = solve(problem, 20);
            assertThat(Enumeration.BY_SERVICE.compare(balanced, cheapest))
                    .as("seed %d", seed)
                    .isZero();
            assertThat(balanced.cost()).as("seed %d", seed).isLessThan(1.2 * cheapest.cost() + 1e-6);
            assertThat(longestDay(balanced)).as("seed %d", seed).isLessThan(longestDay(cheapest) + 1e-5);
            shortened += longestDay(balanced) < longestDay(cheapest) - 1 ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(30);
    }
}
