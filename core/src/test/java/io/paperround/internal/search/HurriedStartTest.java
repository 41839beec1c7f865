package io.paperround.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Verdict;
import io.paperround.internal.Instance;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The first plan when the time is up before it is begun. */
class HurriedStartTest {
    private static Verdict hurried(Problem problem) {
        Instance instance = new Instance(problem);
        Terrain terrain = new Terrain(instance);
        Rules rules = new Rules(terrain, new HomeRule(terrain, SolveOptions.defaults()), 0, Rules.REFUSED);
        List<Integer> towns = IntStream.range(0, instance.towns.length).boxed().toList();
        try (Crew crew = new Crew(1)) {
            Annealer annealer = new Annealer(terrain, new Atlas(terrain, crew, 1, () -> true), rules, new Dice(1, 0));
            Sketch plan = new Start(annealer, towns).fresh(() -> true);
            return PlanChecker.check(problem, instance.outline(plan.tours()));
        }
    }

    @Test
    void isValidUnderAnyRules() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(hurried(RandomProblems.of(seed, 40)).violations())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void servesAllWhereVehiclesAreNotShort() {
        Verdict verdict = hurried(RandomProblems.of(1, 500, EnumSet.of(Rule.GRADUAL_PEAKS)));
        assertThat(verdict.plan().unserved()).isEmpty();
    }
}
