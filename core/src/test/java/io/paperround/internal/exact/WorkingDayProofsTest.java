package io.paperround.internal.exact;

import static io.paperround.internal.exact.Claims.agrees;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Town;
import io.paperround.internal.Candidate;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Preprocessing;
import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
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
