package io.paperround.internal.search.strategy;

import static io.paperround.internal.search.route.RouteEvaluator.ANY_DAY;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Verdict;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.route.Replanning;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.support.WorkerPool;
import io.paperround.internal.search.town.TownPathIndex;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AggregatedProblemTest {
    private static AnnealerFactory factory(Problem problem) {
        SearchData data = new SearchData(new Instance(problem));
        try (WorkerPool workers = new WorkerPool(1)) {
            return new AnnealerFactory(
                    data,
                    new TownPathIndex(data, workers, 1),
                    Replanning.none(data),
                    IntStream.range(0, data.towns.length).boxed().toList(),
                    1,
                    new StepRate(data.parameters.parallel().measurement()));
        }
    }

    /** The checker's word on a real plan, driven in the aggregated problem that was measured on it. */
    private static Verdict whenAggregated(AnnealerFactory factory, PlanSnapshot plan, double margin) {
        Instance small = new AggregatedProblem(factory.data, factory.pathIndex, plan, margin).data.instance;
        return PlanChecker.check(small.problem, small.outline(AggregatedProblem.shrink(plan.tours(), factory.data)));
    }

    /** Twelve towns on a grid, far enough apart that no leg of the aggregated problem is cut off at zero. */
    private static Problem grid(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem.Builder problem = onPlane(van().capacity(20).fixedCost(500));
        for (int stop = 0; stop < 48; stop++) {
            int town = stop % 12;
            double x = 1000 * (1 + town % 4) + random.nextInt(100);
            double y = 1000 * (town / 4) + random.nextInt(100);
            problem.stop(stop("s" + stop, x, y).town("t" + town).deliver(1).build());
        }
        return problem.build();
    }

    @Test
    void pricesThePlanThatItWasMeasuredOnAsTheCheckerDoes() {
        for (int seed = 0; seed < 20; seed++) {
            AnnealerFactory factory = factory(grid(seed));
            PlanSnapshot plan = factory.repaired(List.of(), ANY_DAY);
            double fixed = 500 * plan.tours().size();
            assertThat(whenAggregated(factory, plan, 1).plan().cost()).isCloseTo(plan.cost(), within(1e-6));
            assertThat(whenAggregated(factory, plan, 1.5).plan().cost() - fixed)
                    .isCloseTo(1.5 * (plan.cost() - fixed), within(1e-6));
        }
    }

    @Test
    void aTownBringsTheAmountsServiceAndSkillsOfAllItsStops() {
        AnnealerFactory factory = factory(onPlane(
                        van().maxStops(5).skills(Set.of("cold", "lift")),
                        stop("a", 10).town("T").deliver(2).service(30).skills(Set.of("cold")),
                        stop("b", 20).town("T").deliver(3).collect(4).skills(Set.of("lift")))
                .defaultService(60)
                .build());
        Verdict verdict = whenAggregated(factory, factory.repaired(List.of(), ANY_DAY), 1);
        Stop town = verdict.plan().problem().stops().get(0);
        assertThat(town.deliver()).isEqualTo(Load.of(5).with("(stops)", 2));
        assertThat(town.collect()).isEqualTo(Load.of(4));
        assertThat(town.service()).hasValue(90);
        assertThat(town.skills()).containsExactlyInAnyOrder("cold", "lift");
        assertThat(verdict.plan().problem().fleet().get(0).capacity().get("(stops)"))
                .isEqualByComparingTo("5");
    }

    @Test
    void enlargingAndShrinkingKeepsEveryTownInItsPlace() {
        AnnealerFactory factory = factory(grid(1));
        AggregatedProblem aggregated =
                new AggregatedProblem(factory.data, factory.pathIndex, factory.repaired(List.of(), ANY_DAY), 1);
        List<Tour> real = aggregated.expand(
                List.of(new Tour(0, Tour.ANY, new int[] {7, 2, 11})), factory.repaired(List.of(), ANY_DAY));
        assertThat(real.get(0).stops).hasSize(12).doesNotHaveDuplicates();
        assertThat(AggregatedProblem.shrink(real, factory.data).get(0).stops).containsExactly(7, 2, 11);
    }

    /** One iteration for each town is the least at which a cycle aggregates. */
    @Test
    void plansMadeByAggregationAreValidAndRepeatableUnderAnyRules() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Rule> rules = EnumSet.copyOf(RandomProblems.BASIC_RULES);
            rules.removeIf(rule -> rule != Rule.TOWNS && random.nextInt(3) > 0);
            Problem problem = RandomProblems.of(seed, 120, rules);
            int iterations = 2 * problem.towns().size();
            Plan plan = SearchPropertyTest.search(problem, seed, 2, iterations);
            assertThat(PlanChecker.check(problem, plan.outline()).violations())
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(SearchPropertyTest.search(problem, seed, 2, iterations).outline())
                    .as("seed %d", seed)
                    .isEqualTo(plan.outline());
        }
    }
}
