package io.paperround;

import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.paperround.internal.Feature;
import io.paperround.testing.FeatureExample;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import io.paperround.testing.Rounds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    private static final Problem LARGE = RandomProblems.of(1, 120, EnumSet.of(Rule.RETURNS));

    @Test
    void progressOnlyImprovesAndEndsAtThePlanReturned() {
        List<Progress> seen = new ArrayList<>();
        Plan plan = Solver.solve(
                LARGE,
                SolveOptions.builder().iterations(200).onProgress(seen::add).build());
        assertThat(seen).hasSizeGreaterThan(1);
        assertThat(seen).extracting(Progress::cost).isSortedAccordingTo((a, b) -> Double.compare(b, a));
        assertThat(seen.get(0).plan().cost()).isCloseTo(seen.get(0).cost(), within(1e-6));
        assertThat(seen.get(seen.size() - 1).plan().outline()).isEqualTo(plan.outline());
    }

    @Test
    void stopsWhenToldWithTheBestPlanSoFar() {
        AtomicInteger plans = new AtomicInteger();
        Plan plan = Solver.solve(
                LARGE,
                SolveOptions.builder()
                        .iterations(Long.MAX_VALUE - 1)
                        .onProgress(progress -> plans.incrementAndGet())
                        .stopWhen(() -> plans.get() > 0)
                        .build());
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    }

    @Test
    void anInterruptEndsTheRunAndStaysSet() {
        Thread.currentThread().interrupt();
        Plan plan = Solver.solve(
                LARGE, SolveOptions.builder().timeLimit(Duration.ofDays(1)).build());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void noTimeAtAllStillGivesAWholePlan() {
        assertThat(Solver.solve(
                                LARGE,
                                SolveOptions.builder().timeLimit(Duration.ZERO).build())
                        .unserved())
                .isEmpty();
    }

    @Test
    void theExactSolverSaysWhyAProblemIsBeyondIt() {
        SolveOptions exact =
                SolveOptions.builder().algorithm(SolveOptions.Algorithm.EXACT).build();
        assertThatThrownBy(() -> Solver.solve(LARGE, exact))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("120");
    }

    @Test
    void vehiclesThatAreAlikeKeepTheirOwnNames() {
        Problem problem = onPlane(
                        Vehicle.builder("red").count(1).capacity(1),
                        stop("a", 1).deliver(1),
                        stop("b", 2).deliver(1),
                        stop("c", 3).deliver(1),
                        stop("d", 4).deliver(2))
                .vehicle(Vehicle.builder("lorry").count(1).capacity(2).build())
                .vehicle(Vehicle.builder("blue").count(2).capacity(1).build())
                .build();
        Plan plan = Solver.solve(problem);
        assertThat(plan.routes()).extracting(Route::vehicle).containsExactly("red", "blue-1", "blue-2", "lorry");
        assertThat(plan.routes().get(1).kind().id()).isEqualTo("blue");
    }

    @Test
    void likeVehiclesTakeTheirRoutesInTheOrderOfTheStops() {
        Problem problem = Rounds.onPlane(
                        Rounds.van().capacity(1),
                        Rounds.stop("a", 30).deliver(1),
                        Rounds.stop("b", -10).deliver(1),
                        Rounds.stop("c", 50).deliver(1),
                        Rounds.stop("d", 0, 20).deliver(1))
                .build();
        for (SolveOptions.Algorithm algorithm : SolveOptions.Algorithm.values()) {
            Plan plan = Solver.solve(
                    problem,
                    SolveOptions.builder().algorithm(algorithm).iterations(10).build());
            assertThat(plan.outline()).isEqualTo(Rounds.outline("van-1 a", "van-2 b", "van-3 c", "van-4 d"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFeatureIsPlannedIfTheSearchListsItAndRefusedByNameIfNot(Feature feature) {
        FeatureExample example = FeatureExample.of(feature);
        assertThat(Solver.solve(example.problem(), example.options()).routes()).isNotEmpty();
        assertThatThrownBy(() -> Solver.solve(example.problem(), example.options(), FeatureExample.allBut(feature)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has " + example.name() + ". Remove that");
    }

    @Test
    void progressTellsRequiredStopsFromOptionalOnes() {
        Problem problem = Rounds.onPlane(
                        Rounds.van().capacity(1),
                        Rounds.stop("near", 1),
                        Rounds.stop("big", 2).deliver(2),
                        Rounds.stop("far", 900).prize(5))
                .build();
        List<Progress> seen = new ArrayList<>();

        Solver.solve(
                problem,
                SolveOptions.builder()
                        .iterations(50)
                        .threads(1)
                        .onProgress(seen::add)
                        .build());

        Progress last = seen.get(seen.size() - 1);
        assertThat(last.unservedCount()).isEqualTo(2);
        assertThat(last.requiredUnservedCount()).isEqualTo(1);
    }
}
