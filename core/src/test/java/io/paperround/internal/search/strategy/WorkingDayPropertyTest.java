package io.paperround.internal.search.strategy;

import static io.paperround.internal.search.strategy.SearchPropertyTest.search;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mixes the rules of a working day with all the others. The assert mode has the checker go over every accepted move. */
class WorkingDayPropertyTest {
    @Test
    void tinyPlansNeverBeatEnumerationAndEqualItOn99InAHundred() {
        int problems = 1000;
        List<Integer> worse = new ArrayList<>();
        List<Integer> tiesLost = new ArrayList<>();
        for (int seed = 0; seed < problems; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 2 + seed % 4 + (seed % 10 == 3 ? 1 : 0));
            Plan plan = search(problem, seed, 1, 400);
            Plan best = Enumeration.best(problem);

            int service = Enumeration.BY_SERVICE.compare(plan, best);
            assertThat(service).as("seed %d", seed).isNotNegative();
            assertThat(service > 0 || plan.cost() > best.cost() - 1e-6)
                    .as("seed %d", seed)
                    .isTrue();
            if (service > 0 || plan.cost() > best.cost() + 1e-6) {
                worse.add(seed);
            } else if (plan.routes().size() > best.routes().size() || back(plan) > back(best) + 1e-3) {
                tiesLost.add(seed);
            }
        }
        assertThat(worse).hasSizeLessThanOrEqualTo(problems / 100);
        assertThat(tiesLost).hasSizeLessThanOrEqualTo(problems / 100);
    }

    private static double back(Plan plan) {
        return plan.routes().stream().mapToDouble(Route::back).sum();
    }

    @ParameterizedTest
    @CsvSource({"30, 100, 60", "130, 20, 60", "600, 4, 30"})
    void largerPlansAreValid(int stops, int problems, int iterations) {
        for (int seed = 0; seed < problems; seed++) {
            Problem problem = RandomProblems.workingDay(seed, stops);

            assertThat(PlanChecker.check(
                                    problem,
                                    search(problem, seed, 1 + seed % 3, iterations)
                                            .outline())
                            .violations())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void aPlanMadeFromItselfIsNoWorseAndABalancedOneHasNoLongerDay() {
        int shortened = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 14);
            SolveOptions options = SolveOptions.builder()
                    .algorithm(SolveOptions.Algorithm.SEARCH)
                    .threads(1)
                    .iterations(60)
                    .build();
            Plan plan = Solver.solve(problem, options);

            Plan kept = Solver.solve(
                    problem,
                    options.toBuilder()
                            .iterations(0)
                            .from(plan.outline())
                            .maxMoves(0)
                            .build());
            // The cheapest plan gets two fifths of the steps.
            Plan cheapest =
                    Solver.solve(problem, options.toBuilder().iterations(24).build());
            Plan balanced =
                    Solver.solve(problem, options.toBuilder().balancePercent(20).build());

            if (plan.unserved().isEmpty()) {
                assertThat(kept.outline()).as("seed %d", seed).isEqualTo(plan.outline());
            }
            assertThat(Enumeration.BY_SERVICE.compare(kept, plan))
                    .as("seed %d", seed)
                    .isNotPositive();
            // Balancing may come upon a better plan, and then starts from that.
            if (Enumeration.BY_SERVICE.compare(balanced, cheapest) >= 0 && balanced.cost() >= cheapest.cost()) {
                assertThat(longestDay(balanced)).as("seed %d", seed).isLessThan(longestDay(cheapest) + 1e-5);
                assertThat(balanced.cost()).as("seed %d", seed).isLessThan(1.2 * cheapest.cost() + 1e-6);
                shortened += longestDay(balanced) < longestDay(cheapest) - 1 ? 1 : 0;
            }
        }
        assertThat(shortened).isGreaterThan(15);
    }

    private static double longestDay(Plan plan) {
        return plan.routes().stream().mapToDouble(Route::workingSeconds).max().orElse(0);
    }

    @Test
    void evenARunOfNoStepsIsNoWorseThanServingNoOptionalStop() {
        for (int seed = 0; seed < 20; seed++) {
            Problem plain = RandomProblems.of(seed, 80, EnumSet.of(Rule.TOWNS, Rule.WINDOWS));
            double prize = 10 * seed;
            Problem problem = plain.toBuilder()
                    .stops(plain.stops().stream()
                            .map(stop -> stop.toBuilder().prize(prize).build())
                            .toList())
                    .build();

            assertThat(search(problem, seed, 1, 0).cost()).as("seed %d", seed).isLessThan(80 * prize + 1e-6);
        }
    }

    @Test
    void theSameSeedGivesTheSamePlan() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 60);

            assertThat(search(problem, 7, 2, 40).outline())
                    .isEqualTo(search(problem, 7, 2, 40).outline());
        }
    }
}
