package io.paperround;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.X;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.outline;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCheckerTest {
    @Test
    void followsTheClockTheLoadAndTheCost() {
        Problem problem = onPlane(
                        van().fixedCost(50).costPerHour(36).costPerKm(2),
                        stop("a", 300).deliver(4).collect(1).service(60),
                        stop("b", 300, 400).deliver(2).collect(5).windows(List.of(between(1000, 2000))))
                .defaultService(30)
                .build();
        Verdict verdict = PlanChecker.check(problem, outline("van-1 a b"));
        Route route = verdict.plan().routes().get(0);

        assertThat(verdict.violations()).isEmpty();
        assertThat(route.startLoad()).isEqualTo(Load.of(4 + 2));
        assertThat(route.visits()).extracting(Visit::load).containsExactly(Load.of(6 - 4 + 1), Load.of(3 - 2 + 5));
        assertThat(route.visits()).extracting(Visit::arrival).containsExactly(SIX + 300, SIX + 300 + 60 + 400);
        assertThat(route.visits().get(1).serviceStart()).isEqualTo(SIX + 1000);
        assertThat(route.back()).isEqualTo(SIX + 1000 + 30 + 500);
        // 1,200 s and 1.2 km are driven; waiting and service are free.
        assertThat(route.cost()).isCloseTo(50 + 36 * 1200 / 3600.0 + 2 * 1.2, within(1e-9));
    }

    @Test
    void decimalAmountsAddExactly() {
        Problem problem = onPlane(
                        van().capacity(0.3),
                        stop("a", 1).deliver(0.1),
                        stop("b", 2).deliver(0.2))
                .build();
        assertThat(broken(problem, "van-1 a b")).isEmpty();
    }

    @Test
    void theLoadIsCheckedAtEveryStopInEveryDimension() {
        Problem problem = onPlane(
                        van().capacity(Load.of(100).with("kg", 10)),
                        stop("a", 1).deliver(Load.of(1).with("kg", 2)).collect(Load.NONE.with("kg", 6)),
                        stop("b", 2).deliver(Load.of(1).with("kg", 7)))
                .build();
        assertThat(broken(problem, "van-1 a b"))
                .containsExactly(
                        "load: van-1 leaves stop a with 1 unit and 13 kg on board; it holds 100 units and 10 kg");
        assertThat(broken(problem, "van-1 b a")).isEmpty();
    }

    @Test
    void aTownIsEnteredOnceAndServedWhole() {
        Problem problem = onPlane(van(), stop("a", 1).town("T"), stop("b", 2).town("T"), stop("c", 3))
                .build();
        assertThat(broken(problem, "van-1 c b a")).isEmpty();
        assertThat(broken(problem, "van-1 a c b"))
                .containsExactly("town: van-1 enters T at stop b, but van-1 has already been there");
        assertThat(broken(problem, "van-1 a c", "van-2 b"))
                .containsExactly("town: van-2 enters T at stop b, but van-1 has already been there");
        assertThat(broken(problem, "van-1 a c"))
                .containsExactly("town: T is served in part: 1 of its 2 stops", "visit: No route serves stop b");
        assertThat(broken(problem.toBuilder().townRule(Town.Rule.IGNORED).build(), "van-1 a c b"))
                .isEmpty();
    }

    @Test
    void aStopIsServedOnceOrListedAsUnserved() {
        Problem problem = onPlane(van(), stop("a", 1), stop("b", 2)).build();
        assertThat(broken(problem, "van-1 a b z", "van-2 a"))
                .containsExactly(
                        "visit: van-1 visits z, but no stop has that id",
                        "visit: van-2 visits stop a, which van-1 already serves");
        Verdict partial =
                PlanChecker.check(problem, new Outline(outline("van-1 a").routes(), List.of("b")));
        assertThat(partial.isValid()).isTrue();
        assertThat(partial.plan().status()).isEqualTo(Plan.Status.INCOMPLETE);
        assertThat(PlanChecker.check(problem, new Outline(outline("van-1 a b").routes(), List.of("b")))
                        .violations())
                .extracting(Violation::message)
                .containsExactly("b is listed as unserved, but van-1 serves it");
    }

    @Test
    void legsHaveADirection() {
        double[][] seconds = {{0, 1, 2}, {4, 0, X}, {8, 16, 0}};
        Problem problem = onMatrix(seconds, van(), stop("a"), stop("b")).build();
        assertThat(PlanChecker.check(problem, outline("van-1 b a")).plan().cost())
                .isEqualTo(2 + 16 + 4);
        assertThat(broken(problem, "van-1 a b"))
                .containsExactly("leg: van-1 drives from a to b, but there is no way between them");
        assertThat(broken(problem.toBuilder().forbid("a", "depot").build(), "van-1 b a"))
                .containsExactly("leg: van-1 drives from a to depot, a forbidden leg");
    }

    @Test
    void serviceStartsInsideOneOfTheWindowsEndsIncluded() {
        List<Window> windows = List.of(between(300, 400), between(0, 100));
        assertThat(serviceStart(100, windows)).isEqualTo(SIX + 100);
        assertThat(serviceStart(101, windows)).isEqualTo(SIX + 300);
        assertThat(broken(onPlane(van(), stop("a", 401).windows(windows)).build(), "van-1 a"))
                .containsExactly("window: van-1 reaches stop a at 06:06:41; it closes at 06:06:40");
    }

    private static double serviceStart(double distance, List<Window> windows) {
        Problem problem = onPlane(van(), stop("a", distance).windows(windows)).build();
        Verdict verdict = PlanChecker.check(problem, outline("van-1 a"));
        assertThat(verdict.violations()).isEmpty();
        return verdict.plan().routes().get(0).visits().get(0).serviceStart();
    }

    @Test
    void aLimitMayBeMetExactlyButNotPassed() {
        Stop.Builder[] stops = {stop("a", 500), stop("b", 1000).skills(List.of("cold"))};
        Vehicle.Builder enough =
                van().shift(between(0, 2000)).maxStops(2).maxMetres(2000).skills(List.of("cold"));
        Vehicle.Builder less = van().shift(between(0, 1999)).maxStops(1).maxMetres(1990);
        assertThat(broken(onPlane(enough, stops).build(), "van-1 a b")).isEmpty();
        assertThat(broken(onPlane(less, stops).build(), "van-1 a b"))
                .containsExactly(
                        "skills: van-1 lacks the skill \"cold\" that stop b needs",
                        "shift: van-1 finishes at 06:33:20; its shift ends at 06:33:19",
                        "max_stops: van-1 makes 2 stops; its limit is 1",
                        "max_km: van-1 drives 2 km; its limit is 1.99 km");
    }

    @Test
    void routesMayBeOpenOrEndAtAnotherDepot() {
        assertThat(cost(van())).isEqualTo(10 + 20 + 30);
        assertThat(cost(van().endAtLastStop())).isEqualTo(10 + 20);
        assertThat(cost(van().startAtFirstStop())).isEqualTo(20 + 30);
        assertThat(cost(van().end("far"))).isEqualTo(10 + 20 + 70);
        assertThat(cost(van().start("far"))).isEqualTo(90 + 20 + 70);
    }

    private static double cost(Vehicle.Builder vehicle) {
        Problem problem = onPlane(vehicle, stop("a", 10), stop("b", 30))
                .depot(new Depot("far", "", Location.point(100, 0)))
                .build();
        return PlanChecker.check(problem, outline("van-1 a b")).plan().cost();
    }

    @Test
    void eachVehicleOfTheFleetDrivesOneRoute() {
        Problem problem = onPlane(van().count(2), stop("a", 1), stop("b", 2)).build();
        assertThat(broken(problem, "van-1 a", "van-1 b")).containsExactly("fleet: van-1 is given two routes");
        assertThat(broken(problem, "van-3 a", "bus b"))
                .containsExactly(
                        "fleet: van-3 is not in the fleet, which has 2 of van",
                        "fleet: The fleet has no vehicle named bus");
        assertThat(broken(problem.toBuilder().usesEveryVehicle(true).build(), "van-1 a b"))
                .containsExactly("fleet: The plan uses 1 of 2 vehicles, but every one must be used");
    }

    @Test
    void optimalNeedsABoundWithinAHundredth() {
        Plan plan = PlanChecker.check(onPlane(van(), stop("a", 50)).build(), outline("van-1 a"))
                .plan();
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.withLowerBound(99.98).status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.withLowerBound(99.995).status()).isEqualTo(Plan.Status.OPTIMAL);
    }

    @Test
    void aPlanThatBreaksARuleIsNotCalledFeasible() {
        Problem problem = onPlane(van().capacity(1), stop("a", 50).deliver(2)).build();
        assertThat(PlanChecker.check(problem, outline("van-1 a")).plan().status())
                .isEqualTo(Plan.Status.INVALID);
    }

    private static List<String> broken(Problem problem, String... routes) {
        return PlanChecker.check(problem, outline(routes)).violations().stream()
                .map(violation -> violation.rule() + ": " + violation.message())
                .toList();
    }
}
