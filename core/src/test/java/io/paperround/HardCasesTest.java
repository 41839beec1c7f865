package io.paperround;

import static io.paperround.testing.Rounds.X;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.orders;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Small inputs of the kinds that have broken other routing tools, under every algorithm. */
@ParameterizedClass
@EnumSource(SolveOptions.Algorithm.class)
@Timeout(120)
class HardCasesTest {
    @Parameter
    SolveOptions.Algorithm algorithm;

    @Test
    void allDeliveriesLeaveTheDepotTogether() {
        Plan plan = solve(onPlane(
                van().capacity(50),
                stop("a", 10).deliver(20).collect(15),
                stop("b", 11).deliver(20),
                stop("c", 12).deliver(20)));
        assertThat(plan.routes()).hasSize(2);
        assertThat(plan.cost()).isEqualTo(2 * 10 + 2 * 12);
    }

    @Test
    void theShorterOrderWouldOverload() {
        double[][] seconds = {{0, 10, 12}, {12, 0, 1}, {10, 1, 0}};
        for (String town : List.of("", "T")) {
            Plan plan = solve(onMatrix(
                    seconds,
                    van().capacity(10),
                    stop("A").town(town).deliver(2).collect(6),
                    stop("B").town(town).deliver(7).collect(1)));
            assertThat(orders(plan)).containsExactly("B A");
        }
    }

    @Test
    void theShiftIsExactlyAsLongAsTheBestTour() {
        double tour = 10 + 10 + Math.hypot(30, 30) + 10 + Math.hypot(30, 40);
        Plan plan = solve(onPlane(
                van().count(1).shift(between(0, tour)),
                stop("d", 30, 40).town("far"),
                stop("a", 10, 10).town("near"),
                stop("c", 40, 40).town("far"),
                stop("b", 10, 0).town("near")));
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isCloseTo(tour, within(1e-9));
    }

    @Test
    void aTownNeedsMoreThanTheLargestVehicleHolds() {
        Problem.Builder problem = onPlane(
                van().capacity(200),
                stop("a", 10).town("Soldeu").deliver(120),
                stop("b", 11).town("Soldeu").deliver(100),
                stop("c", 5).deliver(50));
        Plan plan = solve(problem);
        assertThat(orders(plan)).containsExactly("c");
        assertThat(plan.unserved())
                .hasSize(2)
                .allSatisfy(left -> assertThat(left.reason()).contains("220", "200", "--split-towns"));
        assertThat(solve(problem.townRule(Town.Rule.SPLIT_OVERSIZED)).unserved())
                .isEmpty();
    }

    @Test
    void demandExceedsTheWholeFleet() {
        Plan plan = solve(onPlane(
                van().count(2).capacity(50),
                stop("a", 1).deliver(50),
                stop("b", 20).deliver(25),
                stop("c", 30).deliver(25),
                stop("d", 900).deliver(45).priority(1)));
        assertThat(plan.status()).isEqualTo(Plan.Status.INCOMPLETE);
        assertThat(plan.cost()).isEqualTo(2 * 30 + 2 * 900);
        assertThat(plan.unserved()).singleElement().satisfies(left -> {
            assertThat(left.stop().id()).isEqualTo("a");
            assertThat(left.code()).isEqualTo("no_room");
            assertThat(left.reason()).contains("need 145", "holds 100", "shortfall of 45");
        });
    }

    @Test
    void everyLegIntoAStopIsForbidden() {
        Plan plan =
                solve(onPlane(van(), stop("a", 1).town("Deusto"), stop("b", 2).town("Deusto"), stop("c", 3))
                        .forbid("depot", "b")
                        .forbid("a", "b")
                        .forbid("c", "b"));
        assertThat(orders(plan)).containsExactly("c");
        assertThat(plan.unserved()).extracting(Unserved::code).containsExactly("town", "unreachable");
        assertThat(plan.unserved())
                .allSatisfy(left -> assertThat(left.reason()).contains("Stop b in Deusto is unreachable"));
    }

    @Test
    void aTownIsReachedOnlyAfterAnother() {
        Plan plan = solve(onPlane(van(), stop("a", 1).town("T"), stop("b", 2).town("T"), stop("c", 50))
                .forbid("depot", "a")
                .forbid("depot", "b"));
        assertThat(plan.unserved()).isEmpty();
        assertThat(orders(plan)).singleElement().asString().startsWith("c");
    }

    @Test
    void aOneWayRingFitsItsShiftOrNot() {
        double[][] seconds = new double[5][5];
        for (int from = 0; from < 5; from++) {
            Arrays.fill(seconds[from], X);
            seconds[from][(from + 1) % 5] = 5;
        }
        for (String town : List.of("", "T")) {
            Stop.Builder[] stops = {
                stop("a").town(town),
                stop("b").town(town),
                stop("c").town(town),
                stop("d").town(town)
            };
            Plan plan = solve(onMatrix(seconds, van().shift(between(0, 20)), stops));
            assertThat(plan.routes()).isEmpty();
            assertThat(plan.unserved())
                    .hasSize(4)
                    .allSatisfy(left -> assertThat(left.reason()).contains("at least 25 s", "no tour fits", "20 s"));
            assertThat(orders(solve(onMatrix(seconds, van().shift(between(0, 25)), stops))))
                    .containsExactly("a b c d");
        }
    }

    @Test
    void hugeCellsAddExactly() {
        double[][] seconds = new double[4][4];
        for (double[] row : seconds) {
            Arrays.fill(row, Integer.MAX_VALUE);
        }
        seconds[2][1] = Integer.MAX_VALUE - 1;
        Plan plan = solve(onMatrix(seconds, van(), stop("a"), stop("b"), stop("c")));
        assertThat(plan.cost()).isEqualTo(4.0 * Integer.MAX_VALUE - 1);
    }

    @Test
    void stopsAnHourAwayDoNotFitAShortShift() {
        Plan plan = solve(onPlane(van().count(1).shift(between(0, 100)), stop("a", 3600), stop("b", 0, 3600)));
        assertThat(plan.routes()).isEmpty();
        assertThat(plan.unserved()).extracting(Unserved::code).containsExactly("shift", "shift");
    }

    @Test
    void noUnservedTownFitsAnIdleVehicleAlone() {
        int checked = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.of(seed, 3 + seed % 4);
            Plan plan =
                    Solver.solve(problem, options().iterations(20).threads(1).build());
            boolean[][] fits = Enumeration.servableAlone(problem);
            for (int kind = 0; kind < fits.length; kind++) {
                Vehicle vehicle = problem.fleet().get(kind);
                long used = plan.routes().stream()
                        .filter(route -> route.kind() == vehicle)
                        .count();
                for (int town = 0; town < fits[kind].length && used < vehicle.count(); town++) {
                    if (plan.outline()
                            .unserved()
                            .contains(problem.towns().get(town).stops().get(0).id())) {
                        assertThat(fits[kind][town])
                                .as("seed %d, town %d", seed, town)
                                .isFalse();
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(50);
    }

    @Test
    void twoThousandStopsInOneTownArePlannedWithNoTimeAtAll() {
        Random random = new Random(1);
        Problem.Builder builder = onPlane(van());
        for (int i = 0; i < 2000; i++) {
            builder.stop(stop("s" + i, random.nextInt(5000), random.nextInt(5000))
                    .town("T")
                    .build());
        }
        Problem problem = builder.build();
        SolveOptions options = options().timeLimit(Duration.ZERO).build();
        if (algorithm == SolveOptions.Algorithm.EXACT) {
            assertThatThrownBy(() -> Solver.solve(problem, options))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("T has 2000 stops");
        } else {
            assertThat(Solver.solve(problem, options).routes().get(0).visits()).hasSize(2000);
        }
    }

    @Test
    void twoDepotsFifteenStopsAndAFixedCost() {
        Problem.Builder problem = onPlane(van().capacity(8).fixedCost(1000))
                .depot(new Depot("east", "", Location.point(500, 0)))
                .vehicle(Vehicle.builder("east van")
                        .start("east")
                        .capacity(8)
                        .fixedCost(1000)
                        .build());
        for (int i = 1; i <= 15; i++) {
            problem.stop(stop("s" + i, i <= 8 ? i : 500 + i).deliver(1).build());
        }
        assertThat(solve(problem).cost()).isEqualTo(2 * 1000 + 2 * 8 + 2 * 15);
    }

    @Test
    void stopsAtTheDepotOrAtOnePlaceOrAloneOrNone() {
        assertThat(solve(onPlane(van(), stop("a", 0))).routes())
                .singleElement()
                .extracting(Route::cost)
                .isEqualTo(0.0);
        Plan twins = solve(onPlane(van(), stop("a", 7), stop("b", 7)));
        assertThat(twins.cost()).isEqualTo(14);
        assertThat(twins.unserved()).isEmpty();
        assertThat(solve(onPlane(van(), stop("a", 7))).cost()).isEqualTo(14);
        Plan empty = solve(onPlane(van()));
        assertThat(empty.routes()).isEmpty();
        assertThat(empty.status()).isNotEqualTo(Plan.Status.INCOMPLETE);
    }

    private SolveOptions.Builder options() {
        return SolveOptions.builder().algorithm(algorithm).threads(2);
    }

    /** Every problem here is small enough for a proof. */
    private Plan solve(Problem.Builder problem) {
        Plan plan = Solver.solve(problem.build(), options().iterations(300).build());
        if (algorithm != SolveOptions.Algorithm.SEARCH) {
            assertThat(plan.lowerBound().orElseThrow()).isCloseTo(plan.cost(), within(0.01));
        }
        return plan;
    }
}
