package io.paperround.internal.search.route;

import static io.paperround.internal.search.route.RouteEvaluator.REFUSED;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Problem;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the evaluator's quick answers against its own full pricing. */
class RouteEvaluatorTest {
    private static final int STOPS = 14;

    private int accepted;
    private int refused;

    @Test
    void anInsertionIsRefusedAndCostedAsPricingWould() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Set<Rule> rules = EnumSet.range(Rule.RETURNS, Rule.DISTANCE_LIMIT);
            rules.removeIf(rule -> random.nextInt(3) > 0);
            WorkingPlan plan = planOf(RandomProblems.of(seed, STOPS, rules), 0);
            for (int stop = 1; stop < STOPS && plan.evaluator.holds(plan.routes.get(0)); stop++) {
                insertAtLastValidPosition(plan, stop, "seed " + seed + ", stop " + stop + ", " + rules);
            }
        }
        assertThat(accepted).isGreaterThan(2000);
        assertThat(refused).isGreaterThan(2000);
    }

    private void insertAtLastValidPosition(WorkingPlan plan, int stop, String which) {
        RouteEvaluator evaluator = plan.evaluator;
        SearchRoute route = plan.routes.get(0);
        int valid = -1;
        for (int at = 0; at <= route.size; at++) {
            double in = plan.data.legs.seconds(route.nodes[at], stop);
            double out = plan.data.legs.seconds(stop, route.nodes[at + 1]);
            double estimate = evaluator.routeCost(route, stop, 0);
            boolean inRange = false;
            if (estimate != REFUSED) {
                inRange = at >= evaluator.firstPosition(route, stop) && at <= evaluator.lastPosition(route, stop);
                estimate += evaluator.detourCost(route, at, stop, in, out)
                        + evaluator.positionCost(route, at, stop, in, out);
            }
            plan.begin();
            plan.replace(route, at + 1, 0, new int[] {stop}, 1);
            double rise = plan.rise();
            plan.undo();

            assertThat(estimate == REFUSED).as(which).isEqualTo(rise == REFUSED);
            if (rise == REFUSED) {
                refused++;
            } else {
                accepted++;
                valid = at;
                assertThat(inRange).as(which).isTrue();
                // Peaks are left out of the estimate, and metres between positions are taken at a typical speed.
                if (!evaluator.traits.hasPeaks()
                        && !(evaluator.traits.countsMetres() && evaluator.costFollowsSeconds)) {
                    // A vehicle that drives for free is given a tiny rate, so that it takes the short way.
                    boolean free = route.type.perSecond == 0 && route.type.perMetre == 0;
                    double guide = free ? plan.data.rate[0] * (in + out - route.legs[at]) : 0;
                    assertThat(estimate - guide).as(which).isCloseTo(rise, within(1e-6));
                }
            }
        }
        if (valid >= 0) {
            plan.begin();
            plan.replace(route, valid + 1, 0, new int[] {stop}, 1);
            plan.settle(plan.rise() != REFUSED);
        }
    }

    @Test
    void aRouteFindsItsJobsAgainAfterAChange() {
        WorkingPlan plan = twoTownsAroundAStop();
        SearchRoute route = plan.routes.get(0);
        assertThat(IntStream.rangeClosed(0, route.jobCount()).map(route::jobStart))
                .containsExactly(1, 4, 5, 7);
        assertThat(IntStream.rangeClosed(1, 6).map(route::jobIndexAt)).containsExactly(0, 0, 0, 1, 2, 2);

        plan.begin();
        plan.remove(route, 1, 3);

        assertThat(IntStream.rangeClosed(0, route.jobCount()).map(route::jobStart))
                .containsExactly(1, 2, 4);
    }

    @Test
    void noCutOrReversalMaySplitATown() {
        WorkingPlan plan = twoTownsAroundAStop();
        RouteEvaluator evaluator = plan.evaluator;
        SearchRoute route = plan.routes.get(0);

        assertThat(IntStream.rangeClosed(0, 6).filter(at -> evaluator.canCut(route, at)))
                .containsExactly(0, 3, 4, 6);
        assertThat(IntStream.rangeClosed(1, 6).filter(last -> evaluator.canReverse(route, 1, last)))
                .containsExactly(1, 2, 3, 4, 6);
        assertThat(IntStream.rangeClosed(2, 6).filter(last -> evaluator.canReverse(route, 2, last)))
                .containsExactly(2, 3);
    }

    @Test
    void theRulesCannotBeReachedFromOtherPackages() {
        assertThat(List.<Class<?>>of(
                        LoadEvaluator.class, ScheduleEvaluator.class, LimitEvaluator.class, ReassignmentCost.class))
                .noneMatch(part -> Modifier.isPublic(part.getModifiers()));
        assertThat(Arrays.stream(SearchRoute.class.getFields())
                        .filter(field -> field.getType().isArray())
                        .map(Field::getName))
                .containsExactlyInAnyOrder("nodes", "legs");
    }

    private static WorkingPlan twoTownsAroundAStop() {
        Problem problem = onPlane(
                        van(),
                        stop("a", 1).town("T"),
                        stop("b", 2).town("T"),
                        stop("c", 3).town("T"),
                        stop("d", 4),
                        stop("e", 5).town("U"),
                        stop("f", 6).town("U"))
                .build();
        return planOf(problem, 0, 1, 2, 3, 4, 5);
    }

    private static WorkingPlan planOf(Problem problem, int... stops) {
        SearchData data = new SearchData(new Instance(problem));
        WorkingPlan plan = new WorkingPlan(data, new RouteEvaluator(data));
        plan.load(Subproblem.whole(List.of(new Tour(0, Tour.ANY, stops)), List.of(), data));
        return plan;
    }
}
