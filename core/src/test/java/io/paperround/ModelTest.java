package io.paperround;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.outline;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void aProblemListsAllItsFaultsAtOnce() {
        Problem.Builder problem = onPlane(van().start("north"), stop("a", 1), stop("a", 2), stop("b"))
                .forbid("a", "z")
                .peak(new Peak(100, 300, 2))
                .peak(new Peak(200, 400, 2));
        assertThatThrownBy(problem::build).isInstanceOfSatisfying(InputException.class, error -> {
            assertThat(error.faults()).hasSize(5);
            assertThat(error.getMessage())
                    .contains("id a is used twice", "b has no x and y", "depot north", "names z", "overlap");
        });
    }

    @Test
    void aProblemNeedsVehiclesAndADepot() {
        refused(() -> onPlane(van()).fleet(List.of()).build(), "There are no vehicles");
        refused(() -> onPlane(van()).depots(List.of()).build(), "There is no depot");
    }

    @Test
    void aMatrixIsSquareAndHasEveryPlace() {
        refused(() -> TravelMatrix.of(List.of(), new double[0][]), "The matrix is empty");
        refused(() -> TravelMatrix.of(List.of("a", "b"), new double[][] {{0, 1}, {1}}), "not square: row 2 has 1");
        refused(() -> TravelMatrix.of(List.of("a", "b"), new double[][] {{0, -1}, {1, 0}}), "Row 1, column 2");
        TravelMatrix onlyDepot = TravelMatrix.of(List.of("depot"), new double[][] {{0}});
        refused(() -> onPlane(van(), stop("a")).travel(onlyDepot).build(), "no row for a");
        refused(() -> onPlane(van().costPerKm(1)).travel(onlyDepot).build(), "gives only times");
    }

    @Test
    void figuresAreCheckedWhereTheyAreGiven() {
        refused(() -> stop("a").deliver(-1), "is -1");
        refused(() -> stop("a").service(Double.NaN), "service time of stop a");
        refused(() -> Load.NONE.with("kg", new BigDecimal("0.0000001")), "six decimals");
        refused(() -> van().count(0), "count of vehicle van");
        refused(() -> new Window(SIX, 3600), "add 24 hours");
        refused(() -> new Peak(0, 100, 0.9), "from 1 to 100");
        refused(() -> Location.latLon(91, 0), "not on the globe");
    }

    @Test
    void aVehicleCannotTakeTheNameOfANumberedOne() {
        refused(
                () -> onPlane(van().count(2))
                        .vehicle(Vehicle.builder("van-2").build())
                        .build(),
                "rename one");
    }

    @Test
    void aProblemDoesNotChangeWithWhatItWasBuiltFrom() {
        double[][] seconds = {{0, 5}, {7, 0}};
        Problem.Builder builder = onMatrix(seconds, van(), stop("a"));
        Problem problem = builder.build();
        seconds[0][1] = 1000;
        builder.forbid("depot", "a");
        Verdict verdict = PlanChecker.check(problem, outline("van-1 a"));
        assertThat(verdict.isValid()).isTrue();
        assertThat(verdict.plan().cost()).isEqualTo(5 + 7);
    }

    @Test
    void aCopyKeepsEveryRule() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.of(seed, 5);
            Problem copy = problem.toBuilder()
                    .stops(problem.stops().stream()
                            .map(stop -> stop.toBuilder().build())
                            .toList())
                    .fleet(problem.fleet().stream()
                            .map(vehicle -> vehicle.toBuilder().build())
                            .toList())
                    .build();
            Plan expected = Enumeration.best(problem);
            Plan actual = Enumeration.best(copy);
            assertThat(actual.outline()).isEqualTo(expected.outline());
            assertThat(actual.cost()).isEqualTo(expected.cost());
        }
    }

    @Test
    void loadsAreEqualWhateverTheirTrailingZeros() {
        assertThat(Load.of(0.5).plus(Load.of(1.5))).isEqualTo(Load.of(2)).hasSameHashCodeAs(Load.of(2));
        assertThat(Load.of(220).with("kg", 35.5)).hasToString("220 units and 35.5 kg");
    }

    @Test
    void anAmountSummedAsDoublesLosesItsNoiseButNoRealDigits() {
        assertThat(Load.of(0.1 + 0.2)).isEqualTo(Load.of(0.3));
        assertThat(Load.of(1.1 * 3).get(Load.UNITS)).isEqualByComparingTo("3.3");
        refused(() -> Load.of(1.0 / 3), "six decimals");
        refused(() -> Load.of(1e-9), "six decimals");
    }

    @Test
    void timesByTheClockRunIntoTheNextDay() {
        LocalTime ten = LocalTime.of(22, 0);
        assertThat(Window.of(LocalTime.of(6, 0), ten)).isEqualTo(new Window(SIX, 22 * 3600));
        assertThat(Peak.of(ten, LocalTime.of(1, 30), 2)).isEqualTo(new Peak(22 * 3600, 25.5 * 3600, 2));
        assertThat(stop("a")
                        .window(new Window(50, 60))
                        .window(new Window(10, 20))
                        .build()
                        .windows())
                .containsExactly(new Window(10, 20), new Window(50, 60));
    }

    @Test
    void aNullFailsWhereItIsGiven() {
        List<Runnable> attempts = List.of(
                () -> Problem.builder().travel(null),
                () -> Problem.builder().townRule(null),
                () -> Problem.builder().forbid("a", null),
                () -> stop("a").name(null),
                () -> stop("a").skills(Collections.singleton(null)),
                () -> van().start(null),
                () -> new Depot("depot", null, null),
                () -> SolveOptions.builder().algorithm(null));
        assertThat(attempts)
                .allSatisfy(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(NullPointerException.class));
    }

    private static void refused(Runnable attempt, String words) {
        assertThatThrownBy(attempt::run).isInstanceOf(InputException.class).hasMessageContaining(words);
    }
}
