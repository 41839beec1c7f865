package io.paperround.internal.exact;

import static io.paperround.internal.exact.Claims.agrees;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Break;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.SolveOptions.Algorithm;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import io.paperround.internal.Candidate;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Preprocessing;
import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds proofs under the rules of a working day to plain enumeration. */
class WorkingDayProofsTest {
    private static Optional<String> refusal(Problem problem) {
        return ExactSolver.refusal(new Preprocessing(problem, false).instance, SolveOptions.defaults());
    }

    private static void assertProven(Problem problem, int seed) {
        assertThat(agrees(problem, Enumeration.best(problem), "seed " + seed))
                .as("seed " + seed)
                .isTrue();
    }

    @Test
    void anyMixOfRulesIsProvenUnlessItsBreaksAreDeclined() {
        int proven = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Problem problem = RandomProblems.workingDay(seed, seed % 20 == 0 ? 6 : 2 + seed % 4);
            boolean declined = Feature.BREAK_AFTER_DRIVING.isUsedBy(problem)
                    || (Feature.BREAKS.isUsedBy(problem) && !problem.peaks().isEmpty());
            assertThat(refusal(problem).isPresent()).as("seed " + seed).isEqualTo(declined);
            if (!declined && mustHaveAPlan(problem)) {
                assertProven(problem, seed);
                proven++;
            }
        }
        assertThat(proven).isGreaterThan(1400);
    }

    /** First stops may admit no plan where they demand a second route, or change how towns are split. */
    private static boolean mustHaveAPlan(Problem problem) {
        return !Feature.FIXED_FIRST_STOPS.isUsedBy(problem)
                || (!problem.usesEveryVehicle() && problem.townRule() == Town.Rule.WHOLE);
    }

    @ParameterizedTest
    @EnumSource(
            from = "FLEXIBLE_START",
            to = "SHIPMENTS",
            mode = EnumSource.Mode.EXCLUDE,
            names = "BREAK_AFTER_DRIVING")
    void eachRuleIsProvenTogetherWithWindowsAndTheBasicRules(Rule rule) {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Rule> rules = EnumSet.copyOf(RandomProblems.BASIC_RULES);
            rules.removeIf(basic -> random.nextInt(3) > 0);
            rules.addAll(List.of(rule, Rule.WINDOWS));
            rules.removeAll(rule == Rule.BREAKS ? List.of(Rule.GRADUAL_PEAKS, Rule.DEPARTURE_PEAKS) : List.of());
            Problem problem = RandomProblems.of(seed, rule == Rule.RELOADS ? 5 : 6, rules);
            if (mustHaveAPlan(problem)) {
                assertProven(problem, seed);
            }
        }
    }

    @Test
    void equalsEnumerationWhereOneBeginningMayNotStandForAnother() {
        List<Set<Rule>> mixes = List.of(
                EnumSet.of(Rule.GRADUAL_PEAKS, Rule.WINDOWS, Rule.WORKING_COST, Rule.OVERTIME, Rule.READY),
                EnumSet.of(Rule.GRADUAL_PEAKS, Rule.WINDOWS, Rule.DRIVING_LIMIT, Rule.COSTS, Rule.MATRIX),
                EnumSet.of(Rule.DEPARTURE_PEAKS, Rule.WINDOWS, Rule.LATENESS, Rule.SETUP, Rule.WORKING_COST),
                EnumSet.of(Rule.TOWNS, Rule.GRADUAL_PEAKS, Rule.SETUP, Rule.READY, Rule.WORKING_LIMIT),
                EnumSet.of(Rule.FLEXIBLE_START, Rule.GRADUAL_PEAKS, Rule.WINDOWS, Rule.WORKING_COST, Rule.LATENESS),
                EnumSet.of(Rule.FLEXIBLE_START, Rule.BREAKS, Rule.WINDOWS, Rule.WORKING_COST, Rule.SHIFTS));
        for (int seed = 0; seed < 240; seed++) {
            Set<Rule> rules = EnumSet.of(Rule.FEW_VEHICLES);
            rules.addAll(mixes.get(seed % mixes.size()));
            assertProven(RandomProblems.of(seed, 6, rules), seed);
        }
    }

    @Test
    void equalsEnumerationAtTheEdgesOfTheModel() {
        for (int seed = 0; seed < 2000; seed++) {
            assertProven(EdgeProblems.workingDay(seed, 2 + seed % 4), seed);
        }
    }

    @Test
    void theProofSurvivesTheWayThroughTheSolver() {
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = RandomProblems.workingDay(seed + 10_000, 2 + seed % 4);
            if (refusal(problem).isEmpty() && mustHaveAPlan(problem)) {
                Plan plan = solve(problem, seed % 8 < 4 ? Algorithm.AUTO : Algorithm.EXACT, 5);
                Plan optimum = Enumeration.best(problem);
                assertThat(Enumeration.BY_SERVICE.compare(plan, optimum))
                        .as("seed " + seed)
                        .isZero();
                assertThat(plan.cost()).as("seed " + seed).isCloseTo(optimum.cost(), within(0.005));
                assertThat(plan.lowerBound().orElseThrow())
                        .as("seed " + seed)
                        .isBetween(plan.cost() - 0.01, optimum.cost() + 1e-6);
            }
        }
    }

    @Test
    void theSearchNeverBeatsAProofOfProblemsTooLargeToEnumerate() {
        int proven = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 8 + seed % 4);
            if (refusal(problem).isEmpty() && !Feature.FIXED_FIRST_STOPS.isUsedBy(problem)) {
                Instance instance = new Preprocessing(problem, false).instance;
                ExactSolver.Result result = ExactSolver.solve(instance, null, () -> false);
                Plan plan = Claims.checked(instance, result.best(), "seed " + seed);
                Plan found = solve(problem, Algorithm.SEARCH, 100);
                int service = Enumeration.BY_SERVICE.compare(plan, found);
                double bound = result.lowerBound().orElseThrow();
                assertThat(service < 0 || (service == 0 && bound <= found.cost() + 1e-6))
                        .as("seed " + seed)
                        .isTrue();
                proven += plan.cost() - bound <= 0.01 ? 1 : 0;
            }
        }
        assertThat(proven).isGreaterThan(50);
    }

    /** Legs of 30 minutes, no service, and a shift from 06:00 to 15:00. */
    @Test
    void theExamplesOfAWorkingDayEndOptimal() {
        Stop.Builder opensAtTen = stop("A").window(between(4 * 3600, 9 * 3600));
        List<Break> breakfast = List.of(Break.of(1800, between(2 * 3600, 3 * 3600)));
        Vehicle.Builder paid = van().costPerHour(0).costPerWorkingHour(20);
        assertOptimal(90, paid, opensAtTen);
        assertOptimal(20, paid.flexibleStart(true), opensAtTen);
        assertOptimal(20, paid.maxWorkingSeconds(7200), opensAtTen);
        assertOptimal(3600, van().breaks(breakfast), opensAtTen);
        assertOptimal(3600, van().breaks(breakfast), stop("A"));
        assertOptimal(
                7200,
                van().count(1).capacity(10).reloadsAt(List.of("depot")).reloadSeconds(900),
                stop("A").deliver(8),
                stop("B").deliver(8).ready(8 * 3600));
        assertOptimal(
                3700,
                van(),
                stop("A").window(between(0, 1200)).lateSeconds(1800).costPerLateHour(600));
        assertOptimal(3000, van(), stop("A").prize(3000));
    }

    private static void assertOptimal(double cost, Vehicle.Builder van, Stop.Builder... stops) {
        double[][] seconds = new double[stops.length + 1][stops.length + 1];
        for (int from = 0; from < seconds.length; from++) {
            Arrays.fill(seconds[from], 1800);
            seconds[from][from] = 0;
        }
        Plan plan =
                solve(onMatrix(seconds, van.shift(between(0, 9 * 3600)), stops).build(), Algorithm.AUTO, 10);
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.cost()).isCloseTo(cost, within(1e-6));
    }

    private static Plan solve(Problem problem, Algorithm algorithm, int iterations) {
        return Solver.solve(
                problem,
                SolveOptions.builder()
                        .algorithm(algorithm)
                        .iterations(iterations)
                        .threads(1)
                        .build());
    }

    @Test
    void aRunCutShortAnywhereClaimsOnlyWhatIsTrue() {
        int gaps = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.workingDay(-seed, 5);
            if (refusal(problem).isPresent() || !mustHaveAPlan(problem)) {
                continue;
            }
            Plan optimum = Enumeration.best(problem);
            Instance instance = new Preprocessing(problem, false).instance;
            Candidate best = ExactSolver.solve(instance, null, () -> false).best();
            boolean proven = false;
            for (long steps = 100; !proven && steps < WorkLimit.MOST_STEPS; steps += steps / 8) {
                proven = agrees(instance, cutShort(instance, null, steps), optimum, "seed " + seed);
                ExactSolver.Result result = cutShort(instance, best, steps);
                gaps += !agrees(instance, result, optimum, "seed " + seed)
                                && result.lowerBound().isPresent()
                        ? 1
                        : 0;
            }
        }
        assertThat(gaps).as("runs that ended with a bound but no proof").isGreaterThan(100);
    }

    private static ExactSolver.Result cutShort(Instance instance, Candidate incumbent, long steps) {
        WorkLimit work = new WorkLimit(() -> false);
        work.allow(steps);
        return new BoundAndTighten(instance, incumbent, work).run();
    }
}
