package io.paperround.internal.exact;

import static io.paperround.internal.exact.Claims.agrees;
import static io.paperround.internal.exact.Claims.checked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ExactPropertyTest {
    @Test
    void equalsEnumerationUnderAnyMixOfRules() {
        int problems = 4000;
        int proven = 0;
        int partial = 0;
        for (int seed = 0; seed < problems; seed++) {
            // Enumerating eight stops is slow, so every tenth problem has seven or eight.
            int stops = seed % 10 == 0 ? 7 + seed / 10 % 2 : seed % 7;
            Problem problem = RandomProblems.of(seed, stops);
            Plan optimum = Enumeration.best(problem);
            proven += agrees(problem, optimum, "seed " + seed) ? 1 : 0;
            partial += optimum.unserved().isEmpty() ? 0 : 1;
        }
        assertThat(proven).isGreaterThanOrEqualTo(problems * 99 / 100);
        assertThat(partial).as("problems that cannot be served in full").isBetween(problems / 10, problems / 2);
    }

    @Test
    void equalsEnumerationWhereTheEarliestArrivalIsNotTheBest() {
        List<Set<Rule>> mixes = List.of(
                EnumSet.of(Rule.TOWNS, Rule.DEPARTURE_PEAKS, Rule.SERVICE),
                EnumSet.of(Rule.TOWNS, Rule.DEPARTURE_PEAKS, Rule.WINDOWS, Rule.MATRIX, Rule.SHIFTS),
                EnumSet.of(Rule.TOWNS, Rule.GRADUAL_PEAKS, Rule.WINDOWS, Rule.COSTS),
                EnumSet.of(Rule.GRADUAL_PEAKS, Rule.WINDOWS, Rule.FEW_VEHICLES),
                EnumSet.of(Rule.TOWNS, Rule.RETURNS, Rule.DIMENSIONS, Rule.MATRIX, Rule.DISTANCE_LIMIT));
        for (int seed = 0; seed < 1500; seed++) {
            Problem problem = RandomProblems.of(seed, 6 + seed % 2, mixes.get(seed % mixes.size()));
            assertThat(agrees(problem, Enumeration.best(problem), "seed " + seed))
                    .as("seed " + seed)
                    .isTrue();
        }
    }

    @Test
    void equalsEnumerationAtTheEdgesOfTheModel() {
        for (int seed = 0; seed < 3000; seed++) {
            Problem problem = EdgeProblems.of(seed, 2 + seed % 5);
            assertThat(agrees(problem, Enumeration.best(problem), "seed " + seed))
                    .as("seed " + seed)
                    .isTrue();
        }
    }

    @Test
    void theProofSurvivesTheWayThroughTheSolver() {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = RandomProblems.of(-seed, 3 + seed % 4);
            SolveOptions options = SolveOptions.builder()
                    .algorithm(seed % 8 < 4 ? SolveOptions.Algorithm.AUTO : SolveOptions.Algorithm.EXACT)
                    .iterations(5)
                    .threads(1)
                    .build();
            Plan plan = Solver.solve(problem, options);
            Plan optimum = Enumeration.best(problem);
            assertThat(Enumeration.BY_SERVICE.compare(plan, optimum))
                    .as("seed " + seed)
                    .isZero();
            assertThat(plan.cost()).as("seed " + seed).isCloseTo(optimum.cost(), within(0.005));
            assertThat(plan.lowerBound().orElseThrow())
                    .as("seed " + seed)
                    .isBetween(optimum.cost() - 0.01, optimum.cost() + 1e-6);
        }
    }

    @Test
    void aRunCutShortAnywhereClaimsOnlyWhatIsTrue() {
        int bounds = 0;
        int gaps = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = new Instance(RandomProblems.of(
                    seed,
                    30,
                    EnumSet.of(Rule.TOWNS, Rule.RETURNS, Rule.GRADUAL_PEAKS, Rule.WINDOWS, Rule.FEW_VEHICLES)));
            if (instance.towns.length > 10) {
                continue;
            }
            AtomicInteger polls = new AtomicInteger();
            Candidate optimum = ExactSolver.solve(instance, null, () -> polls.incrementAndGet() < 0)
                    .best();
            for (int tenth = 0; tenth < 10; tenth += 3) {
                AtomicInteger left = new AtomicInteger(polls.get() * tenth / 10);
                ExactSolver.Result result = ExactSolver.solve(instance, optimum, () -> left.decrementAndGet() < 0);
                assertThat(result.best()).isSameAs(optimum);
                if (result.lowerBound().isPresent()) {
                    bounds++;
                    gaps += result.lowerBound().getAsDouble() < optimum.cost() - 0.01 ? 1 : 0;
                }
            }
            Candidate nothing =
                    new Candidate(List.of(), Arrays.stream(instance.worth).sum(), 0);
            AtomicInteger left = new AtomicInteger(polls.get() * 3 / 4);
            ExactSolver.Result result = ExactSolver.solve(instance, nothing, () -> left.decrementAndGet() < 0);
            if (result.lowerBound().isPresent()) {
                assertThat(result.best().missed()).isEqualTo(optimum.missed());
                assertThat(result.lowerBound().getAsDouble()).isLessThanOrEqualTo(optimum.cost() + 1e-6);
            }
        }
        assertThat(bounds).isGreaterThan(10);
        assertThat(gaps).as("runs that ended before the proof").isGreaterThan(5);
    }

    @Test
    void theSearchNeverBeatsAProofOfProblemsTooLargeToEnumerate() {
        SolveOptions search = SolveOptions.builder()
                .algorithm(SolveOptions.Algorithm.SEARCH)
                .iterations(150)
                .threads(1)
                .build();
        int proven = 0;
        for (int seed = 0; seed < 120; seed++) {
            Problem problem = RandomProblems.of(seed, 10 + seed % 15);
            Instance instance = new Instance(problem);
            if (instance.towns.length <= 11) {
                ExactSolver.Result result = ExactSolver.solve(instance, null, () -> false);
                Plan found = Solver.solve(problem, search);
                Plan plan = checked(instance, result.best(), "seed " + seed);
                assertThat(Enumeration.BY_SERVICE.compare(plan, found))
                        .as("seed " + seed)
                        .isNotPositive();
                if (Enumeration.BY_SERVICE.compare(plan, found) == 0) {
                    assertThat(result.lowerBound().orElseThrow())
                            .as("seed " + seed)
                            .isLessThanOrEqualTo(found.cost() + 1e-6);
                }
                proven += plan.cost() - result.lowerBound().orElseThrow() <= 0.01 ? 1 : 0;
            }
        }
        assertThat(proven).isGreaterThan(40);
    }
}
