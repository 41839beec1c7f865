package io.paperround;

import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.outline;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.testing.RandomProblems;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EarlierPlanTest {
    private static SolveOptions.Builder from(Outline earlier) {
        return SolveOptions.builder().from(earlier).iterations(300).threads(2);
    }

    private static Map<String, String> vehicleOf(Plan plan) {
        Map<String, String> vehicles = new HashMap<>();
        plan.routes().forEach(route -> route.itinerary().stops().forEach(id -> vehicles.put(id, route.vehicle())));
        return vehicles;
    }

    /** Two stops east and two west, for vans that hold two each. */
    private static Problem eastAndWest() {
        return onPlane(
                        van().capacity(2),
                        stop("e1", 100).deliver(1),
                        stop("e2", 110).deliver(1),
                        stop("w1", -100).deliver(1),
                        stop("w2", -110).deliver(1))
                .build();
    }

    @Test
    void townsStayWithTheirVansWhateverTheirNumbers() {
        Plan plan = Solver.solve(
                eastAndWest(), from(outline("van-7 e1 e2", "van-3 w2 w1")).build());
        assertThat(vehicleOf(plan)).isEqualTo(Map.of("e1", "van-7", "e2", "van-7", "w1", "van-3", "w2", "van-3"));
    }

    @Test
    void townsMoveWhenThatPaysButNoMoreThanAllowed() {
        Outline crossed = outline("van-1 e1 w1", "van-2 e2 w2");
        // Uncrossing takes two moves: 2 × 220, against 400 + 440.
        assertThat(Solver.solve(eastAndWest(), from(crossed).build()).cost()).isEqualTo(440);
        assertThat(Solver.solve(eastAndWest(), from(crossed).maxMoves(0).build())
                        .cost())
                .isEqualTo(840);
    }

    @Test
    void aTrifleDoesNotMoveATown() {
        Problem problem =
                onPlane(van(), stop("a", 1000, 1), stop("b", -1000, 1)).build();
        // One van for both would save 0.001 s of 4,000.
        assertThat(Solver.solve(problem, from(outline("van-1 a", "van-2 b")).build())
                        .routes())
                .hasSize(2);
    }

    @Test
    void aRouteKeepsItsDirectionWhenAnotherIsImproved() {
        Problem problem = onPlane(
                        van().capacity(4),
                        stop("a", 0, 100).deliver(1),
                        stop("b", 100, 100).deliver(1),
                        stop("c", 100, 0).deliver(2),
                        stop("x", 0, -100).deliver(1),
                        stop("y", -100, -100).deliver(1),
                        stop("z", -100, 0).deliver(2))
                .build();
        for (int seed = 0; seed < 10; seed++) {
            Plan plan = Solver.solve(
                    problem,
                    from(outline("van-1 a b c", "van-2 y x z")).seed(seed).build());
            assertThat(plan.cost()).isEqualTo(800);
            assertThat(plan.routes().get(0).itinerary().stops()).containsExactly("a", "b", "c");
        }
    }

    @Test
    void aNewStopJoinsItsTownAndWhatIsGoneIsPassedOver() {
        Problem problem = onPlane(
                        van().count(2),
                        stop("a", 10).town("T"),
                        stop("new", 15).town("T"),
                        stop("b", 20).town("T"),
                        stop("c", -5))
                .build();
        Plan plan = Solver.solve(
                problem, from(outline("van-2 a closed b", "sold c")).maxMoves(0).build());
        assertThat(plan.unserved()).isEmpty();
        assertThat(vehicleOf(plan)).containsEntry("a", "van-2").containsEntry("new", "van-2");
    }

    @Test
    void stopsThatNoLongerFitTheShiftAreUnserved() {
        Problem problem = onPlane(van().count(1).shift(between(0, 100)), stop("a", 3600), stop("b", 3601))
                .build();
        Plan plan = Solver.solve(problem, from(outline("van a b")).build());
        assertThat(plan.routes()).isEmpty();
        assertThat(plan.unserved()).extracting(Unserved::code).containsExactly("shift", "shift");
    }

    @Test
    void theExactSolverRefusesAnEarlierPlan() {
        SolveOptions options = from(outline("van-1 e1"))
                .algorithm(SolveOptions.Algorithm.EXACT)
                .build();
        assertThatThrownBy(() -> Solver.solve(eastAndWest(), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("earlier plan");
    }

    @Test
    void aValidEarlierPlanIsNeverMadeWorseAndTheLimitOnMovesHolds() {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed, 25);
            Plan earlier = Solver.solve(
                    problem,
                    SolveOptions.builder()
                            .algorithm(SolveOptions.Algorithm.SEARCH)
                            .iterations(0)
                            .build());
            int allowed = seed % 3;
            Plan plan = Solver.solve(
                    problem,
                    from(earlier.outline()).iterations(60).maxMoves(allowed).build());
            Map<String, String> before = vehicleOf(earlier);
            Map<String, String> after = vehicleOf(plan);
            long moved = problem.towns().stream()
                    .map(town -> town.stops().get(0).id())
                    .filter(id -> before.containsKey(id)
                            && after.containsKey(id)
                            && !before.get(id).equals(after.get(id)))
                    .count();
            assertThat(moved).as("seed %d", seed).isLessThanOrEqualTo(allowed);
            if (earlier.unserved().isEmpty()) {
                assertThat(plan.unserved()).as("seed %d", seed).isEmpty();
                assertThat(plan.cost()).as("seed %d", seed).isLessThan(earlier.cost() + 1e-6);
            }
        }
    }

    @Test
    void anEarlierPlanOfAnotherProblemStillGivesAValidPlan() {
        for (int seed = 0; seed < 150; seed++) {
            Outline other = Solver.solve(
                            RandomProblems.of(seed + 1000, 30),
                            SolveOptions.builder()
                                    .algorithm(SolveOptions.Algorithm.SEARCH)
                                    .iterations(0)
                                    .build())
                    .outline();
            Problem problem = RandomProblems.of(seed, 25);
            Plan plan = Solver.solve(problem, from(other).iterations(30).build());
            assertThat(PlanChecker.check(problem, plan.outline()).violations())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}
