package io.paperround;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.orders;
import static io.paperround.testing.Rounds.outline;
import static io.paperround.testing.Rounds.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.paperround.SolveOptions.Algorithm;
import io.paperround.internal.MessageNumbers;
import io.paperround.testing.Rounds;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small days that can be followed by eye: every leg takes 30 minutes, and the shift is from 06:00 to 15:00. */
class WorkingDayTest {
    private static final int HOUR = 3600;
    private static final Break AT_EIGHT = Break.of(1800, between(2 * HOUR, 3 * HOUR));

    private static Vehicle.Builder van() {
        return Rounds.van().shift(between(0, 9 * HOUR));
    }

    private static Vehicle.Builder paidByTheHour() {
        return van().costPerHour(0).costPerWorkingHour(20);
    }

    private static Stop.Builder opensAtTen() {
        return stop("A").window(Window.startingAt(10 * HOUR));
    }

    private static Problem.Builder day(Vehicle.Builder van, Stop.Builder... stops) {
        double[][] seconds = new double[stops.length + 1][stops.length + 1];
        for (int from = 0; from < seconds.length; from++) {
            Arrays.fill(seconds[from], 1800);
            seconds[from][from] = 0;
        }
        return Rounds.onMatrix(seconds, van, stops);
    }

    private static Plan solve(Problem.Builder problem, Algorithm algorithm) {
        return Solver.solve(
                problem.build(),
                SolveOptions.builder()
                        .algorithm(algorithm)
                        .threads(1)
                        .iterations(200)
                        .build());
    }

    private static String times(Route route) {
        return MessageNumbers.clock(route.out()) + "-" + MessageNumbers.clock(route.back());
    }

    private static Route checked(Problem.Builder problem, String route) {
        Verdict verdict = PlanChecker.check(problem.build(), outline(route));
        assertThat(verdict.violations()).isEmpty();
        return verdict.plan().routes().get(0);
    }

    private static List<String> broken(Problem.Builder problem, String... routes) {
        return PlanChecker.check(problem.build(), outline(routes)).violations().stream()
                .map(violation -> violation.rule() + ": " + violation.message())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void waitingIsPaidUnlessTheVanMayLeaveLater(Algorithm algorithm) {
        Plan fixed = solve(day(paidByTheHour(), opensAtTen()), algorithm);
        Plan flexible = solve(day(paidByTheHour().flexibleStart(true), opensAtTen()), algorithm);

        assertThat(times(fixed.routes().get(0))).isEqualTo("06:00:00-10:30:00");
        assertThat(fixed.cost()).isCloseTo(90, within(1e-9));
        assertThat(times(flexible.routes().get(0))).isEqualTo("09:30:00-10:30:00");
        assertThat(flexible.cost()).isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void aShortDayNeedsAFlexibleStart(Algorithm algorithm) {
        Vehicle.Builder van = paidByTheHour().maxWorkingSeconds(2 * HOUR);

        assertThat(solve(day(van, opensAtTen()), algorithm).unserved().get(0).reason())
                .contains("flexibleStart");
        assertThat(orders(solve(day(van.flexibleStart(true), opensAtTen()), algorithm)))
                .containsExactly("A");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void aBreakFillsAWaitAndIsNotDueOnAShortDay(Algorithm algorithm) {
        Route waiting = solve(day(van().breaks(List.of(AT_EIGHT)), opensAtTen()), algorithm)
                .routes()
                .get(0);
        Route early = solve(day(van().breaks(List.of(AT_EIGHT)), stop("A")), algorithm)
                .routes()
                .get(0);

        assertThat(times(waiting)).isEqualTo("06:00:00-10:30:00");
        assertThat(waiting.breaks()).hasToString("[break of 30 min at 08:00:00]");
        assertThat(times(early)).isEqualTo("06:00:00-07:00:00");
        assertThat(early.breaks()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void aSecondTripWaitsForItsGoods(Algorithm algorithm) {
        Vehicle.Builder van =
                van().count(1).capacity(10).reloadsAt(List.of("depot")).reloadSeconds(900);

        Plan plan = solve(day(van, stop("A").deliver(8), stop("B").deliver(8).ready(8 * HOUR)), algorithm);

        assertThat(orders(plan)).containsExactly("A depot B");
        assertThat(plan.routes().get(0).reloads().get(0).departure()).isEqualTo(8.25 * HOUR);
        assertThat(times(plan.routes().get(0))).isEqualTo("06:00:00-09:15:00");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void latenessIsPaidFor(Algorithm algorithm) {
        Plan plan = solve(
                day(van(), stop("A").window(between(0, 1200)).lateSeconds(1800).costPerLateHour(600)), algorithm);

        assertThat(plan.routes().get(0).visits().get(0).lateSeconds()).isEqualTo(600);
        assertThat(plan.costs().driving()).isEqualTo(3600);
        assertThat(plan.cost()).isCloseTo(3700, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void aStopThatDoesNotPayIsLeftOut(Algorithm algorithm) {
        Plan plan = solve(day(van(), stop("A").prize(3000)), algorithm);

        assertThat(plan.cost()).isEqualTo(3000);
        assertThat(plan.unserved().get(0).code()).isEqualTo("not_worth_it");
        assertThat(plan.status()).isEqualTo(algorithm == Algorithm.AUTO ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE);
    }

    @Test
    void aBreakThatIsAlwaysTakenHoldsUpTheEnd() {
        Break always = new Break(1800, AT_EIGHT.windows(), true);

        assertThat(times(checked(day(van().breaks(List.of(always)), stop("A")), "van A")))
                .isEqualTo("06:00:00-08:30:00");
    }

    @Test
    void aBreakGoesBeforeAServiceThatWouldSpanItsWindow() {
        Route route = checked(day(van().breaks(List.of(AT_EIGHT)), stop("A").service(3 * HOUR)), "van A");

        assertThat(route.visits().get(0).serviceStart()).isEqualTo(8.5 * HOUR);
    }

    @Test
    void aBreakAfterDrivingInterruptsALegUnlessAWaitWasLongEnough() {
        Vehicle.Builder van = van().breakAfterDriving(new BreakAfterDriving(2700, 900));

        assertThat(checked(day(van, stop("A").service(HOUR)), "van A").breaks())
                .hasToString("[break of 15 min at 07:45:00]");
        assertThat(checked(day(van, stop("A").window(between(2700, HOUR))), "van A")
                        .breaks())
                .isEmpty();
    }

    @Test
    void setUpIsSpentOnceAtOnePlaceAndTheWindowAppliesToItsStart() {
        Problem.Builder problem = Rounds.onPlane(
                van(),
                stop("a", 100).setup(60).window(between(0, 100)),
                stop("b", 100).setup(60));

        assertThat(checked(problem, "van a b").visits())
                .extracting(visit -> visit.serviceStart() - SIX)
                .containsExactly(160.0, 160.0);
    }

    @Test
    void overtimeIsPaidOnTopAndASlowVanTakesLonger() {
        Costs costs = checked(
                        day(
                                paidByTheHour()
                                        .speedFactor(0.5)
                                        .overtimeAfterSeconds(1.5 * HOUR)
                                        .costPerOvertimeHour(10),
                                stop("A")),
                        "van A")
                .costs();

        assertThat(costs.workingTime()).isCloseTo(40, within(1e-9));
        assertThat(costs.overtime()).isCloseTo(5, within(1e-9));
    }

    @Test
    void theCheckerNamesEachBrokenLimit() {
        assertThat(broken(day(van().maxWorkingSeconds(3000).maxDrivingSeconds(3500), stop("A")), "van A"))
                .containsExactly(
                        "max_working: van works for 1 h; its limit is 50 min",
                        "max_driving: van drives for 1 h; its limit is 58 min 20 s");
        assertThat(broken(
                        day(
                                van().breaks(List.of(new Break(60, AT_EIGHT.windows(), true))),
                                stop("A").ready(10 * HOUR)),
                        "van A"))
                .containsExactly("break: van has no time for its break of 1 min, which must begin by 09:00:00");
        assertThat(broken(day(van(), stop("A").window(between(0, 600)).lateSeconds(600)), "van A"))
                .containsExactly(
                        "window: van reaches stop A at 06:30:00; it closes at 06:10:00, and may be served up to 10 min late");
        assertThat(broken(day(van(), stop("A").vehicles(List.of("van-2"))), "van-1 A"))
                .containsExactly("vehicles: van-1 serves stop A, which only van-2 may serve");
        assertThat(broken(day(van().startsWith(List.of("B")), stop("A"), stop("B")), "van-1 A B"))
                .containsExactly("starts_with: van-1 must begin with B");
        assertThat(broken(
                        day(
                                van().deliveriesFirst(true),
                                stop("A").collect(1),
                                stop("B").deliver(1)),
                        "van A B"))
                .containsExactly(
                        "deliveries_first: van delivers to stop B after collecting at stop A; it must make its deliveries first");
    }

    @Test
    void theCheckerNamesEachMisplacedReloadAndShipment() {
        Vehicle.Builder van = van().reloadsAt(List.of("depot")).maxReloads(1);
        Problem.Builder shipped =
                day(van.capacity(3), stop("A"), stop("B")).shipment(new Shipment("A", "B", Load.of(3)));

        assertThat(broken(day(van(), stop("A"), stop("B")), "van A depot B"))
                .containsExactly("reload: van reloads at depot, where it may not");
        assertThat(broken(day(van, stop("A"), stop("B")), "van A depot depot B"))
                .containsExactly(
                        "reload: van serves no stop between depot and depot; no trip may be empty",
                        "reload: van reloads 2 times; its limit is 1");
        assertThat(broken(day(van, stop("A").town("T"), stop("B").town("T")), "van A depot B"))
                .singleElement()
                .asString()
                .startsWith("town");
        assertThat(checked(shipped, "van A B").visits())
                .extracting(visit -> visit.load().toString())
                .containsExactly("3", "0");
        assertThat(broken(shipped, "van B A"))
                .containsExactly("shipment: van reaches stop B without the shipment from A");
        assertThat(broken(shipped, "van A depot B")).hasSize(2).allMatch(text -> text.startsWith("shipment"));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void firstStopsThatBreakARuleAreAnInputErrorThatNamesIt(Algorithm algorithm) {
        Vehicle.Builder van = van().capacity(10).startsWith(List.of("A"));

        assertThatThrownBy(() -> day(van, stop("A").deliver(11)).build())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("starts with A", "it holds 10");
        assertThatThrownBy(() -> solve(
                        day(
                                van,
                                stop("A").town("T").deliver(6),
                                stop("B").town("T").deliver(6)),
                        algorithm))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("starts with A", "it holds 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A C", "A C B"})
    void firstStopsMayNotLeaveATownUnfinished(String first) {
        Problem.Builder problem = day(
                van().startsWith(List.of(first.split(" "))),
                stop("A").town("T"),
                stop("B").town("T"),
                stop("C"));

        assertThatThrownBy(() -> solve(problem, Algorithm.AUTO))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it leaves the town T for C");
        assertThat(orders(solve(problem.townRule(Town.Rule.IGNORED), Algorithm.AUTO)))
                .containsExactly("A C B");
    }

    @Test
    void aFirstStopMovesToItsVehicleWhateverTheLimitOnMoves() {
        Problem problem = day(van().count(2).startsWith(List.of("B")), stop("A"), stop("B"), stop("C"))
                .build();

        Plan plan = Solver.solve(
                problem,
                SolveOptions.builder()
                        .from(outline("van-1 A", "van-2 B C"))
                        .maxMoves(0)
                        .iterations(50)
                        .build());

        assertThat(orders(plan)).containsExactly("B A", "C");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SEARCH"})
    void aStopThatOnlyJustPaysIsLeftOutToBeBackSooner(Algorithm algorithm) {
        assertThat(orders(solve(day(van(), stop("A").prize(3600)), algorithm))).isEmpty();
        assertThat(orders(solve(day(van(), stop("A").prize(1800), stop("B")), algorithm)))
                .containsExactly("B");
    }

    @Test
    void adviceAddsNoVehicleWhereThePlansOwnRouteWouldDo() {
        Plan plan = solve(day(van().count(1), stop("A").window(between(0, 1200)), stop("B")), Algorithm.AUTO);

        assertThat(plan.unserved().get(0).reason()).contains("To serve it, keep stop A open until 06:30.");
    }

    @Test
    void aStopThatBalancingLeavesOutIsNotBlamedOnTheTime() {
        Problem problem = day(van().count(1), stop("A"), stop("B").prize(1900)).build();

        Plan plan = Solver.solve(
                problem,
                SolveOptions.builder()
                        .balancePercent(10)
                        .iterations(200)
                        .threads(1)
                        .build());

        assertThat(plan.unserved().get(0).reason()).endsWith("balancing may have left it out to shorten the day.");
    }

    @Test
    void anEarlierPlanKeepsItsVehiclesThoughOneIsSingledOut() {
        Problem problem = day(van().count(3), stop("A").vehicles(List.of("van-2")), stop("B"), stop("C"))
                .build();
        Outline earlier = outline("van-1 C", "van-2 A", "van-3 B");

        assertThat(Solver.solve(
                                problem,
                                SolveOptions.builder()
                                        .from(earlier)
                                        .maxMoves(0)
                                        .iterations(50)
                                        .build())
                        .outline())
                .isEqualTo(earlier);
    }
}
