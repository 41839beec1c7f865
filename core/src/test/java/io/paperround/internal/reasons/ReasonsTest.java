package io.paperround.internal.reasons;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.X;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.outline;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.TravelMatrix;
import io.paperround.Unserved;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    @Test
    void aTownTooLargeGivesBothFiguresAndTheWayOut() {
        Problem problem = onPlane(
                        van().capacity(100),
                        stop("a", 1).town("Soldeu").deliver(90),
                        stop("b", 2).town("Soldeu").deliver(130))
                .vehicle(Vehicle.builder("lorry").capacity(200).build())
                .build();
        assertThat(reasons(problem))
                .hasSize(2)
                .containsOnly("capacity: Soldeu needs 220; the largest vehicle holds 200. It is impossible to serve as"
                        + " things stand. To serve it, raise the capacity of lorry to 220. To serve its 2 stops, divide the"
                        + " town with --split-towns.");
    }

    @Test
    void returnsAndOtherDimensionsAreNamed() {
        Problem problem = onPlane(
                        van().capacity(Load.NONE.with("kg", 5)), stop("a", 1).collect(Load.NONE.with("kg", 5.5)))
                .build();
        assertThat(reasons(problem).get(0))
                .startsWith("capacity: Stop a returns 5.5 kg; the largest vehicle holds 5 kg.");
    }

    @Test
    void aStopDraggedOutByItsTownNamesTheStopAtFault() {
        Problem problem = onPlane(
                        van(), stop("a", 1).town("T"), stop("b", 2).town("T").skills(List.of("cold")))
                .build();
        List<String> reasons = reasons(problem);
        assertThat(reasons.get(0))
                .startsWith(
                        "town: T is served whole or not at all. Stop b in T needs the skill \"cold\", which no vehicle has.");
        assertThat(reasons.get(1)).startsWith("skills: Stop b in T needs").contains("--split-towns");
    }

    @Test
    void eachVehicleMayFailForItsOwnReason() {
        Problem problem = onPlane(
                        van().capacity(5).skills(List.of("cold")),
                        stop("a", 1).deliver(8).skills(List.of("cold")))
                .vehicle(Vehicle.builder("lorry").capacity(50).build())
                .build();
        assertThat(reasons(problem).get(0))
                .startsWith(
                        "no_vehicle: Stop a needs 8; van holds 5. Stop a needs the skill \"cold\", which lorry lacks.");
    }

    @Test
    void theVehicleThatComesNearestGivesTheFigures() {
        Problem problem = onPlane(van().shift(between(0, 3600)), stop("a", 4000).service(100))
                .vehicle(Vehicle.builder("late").shift(between(0, 7200)).build())
                .build();
        assertThat(reasons(problem).get(0))
                .startsWith("shift: Stop a takes a tour of at least 2 h 15 min; no tour fits the shift of late, which"
                        + " lasts 2 h. No other vehicle can serve it either.");
    }

    @Test
    void aWindowMayCloseTooEarlyOrOpenTooLate() {
        Problem problem = onPlane(
                        van().shift(between(0, 3600)),
                        stop("a", 600).windows(List.of(between(0, 650))),
                        stop("b", 60).windows(List.of(between(0, 30), between(3570, 4000))))
                .peak(new Peak(SIX + 300, SIX + 1000, 2))
                .build();
        List<String> reasons = reasons(problem);
        // 300 s before the peak, and 2 × 300 s in it.
        assertThat(reasons.get(0))
                .startsWith("window: Stop a closes at 06:10:50; van cannot be there before 06:15:00.");
        assertThat(reasons.get(1)).startsWith("window: Stop b").contains("opens at 06:59:30", "finishes at 07:00:30");
    }

    @Test
    void stopAndDistanceLimitsGiveTheirFigures() {
        Stop.Builder[] town = {stop("a", 1000).town("T"), stop("b", -1000).town("T")};
        assertThat(reasons(onPlane(van().maxStops(1), town).build()).get(0))
                .startsWith("max_stops: T has 2 stops; no vehicle may make more than 1.");
        assertThat(reasons(onPlane(van().maxMetres(3500), town).build()).get(0))
                .startsWith("max_km: T takes a tour of at least 4 km; van may drive 3.5 km.");
    }

    @Test
    void theMatrixSaysWhyAStopHasNoRoad() {
        TravelMatrix matrix = TravelMatrix.of(List.of("depot", "a"), new double[][] {{0, X}, {X, 0}})
                .withOffRoad(Map.of("a", "is outside the map"));
        assertThat(reasons(onPlane(van(), stop("a")).travel(matrix).build()).get(0))
                .startsWith("off_road: Stop a is outside the map. It is impossible");
    }

    @Test
    void aLongLegIsNoObstacleWhereAWayRoundIsShort() {
        double[][] seconds = {{0, 10, 9000}, {10, 0, 10}, {10, 10, 0}};
        Problem problem = onMatrix(seconds, van().shift(between(0, 100)), stop("a"), stop("b"))
                .build();
        assertThat(reasons(problem, "van-1 a").get(0))
                .startsWith("not_planned: Stop b")
                .contains("van-1 could serve it");
        assertThat(reasons(problem).get(1))
                .startsWith("no_route: Stop b found no place in this plan: it would break the shift on an idle van.")
                .doesNotContain("impossible");
    }

    @Test
    void aFullFleetGivesItsShortfall() {
        Problem problem = onPlane(
                        van().count(1).capacity(50),
                        stop("a", 1).deliver(40),
                        stop("b", 2).deliver(30),
                        stop("c", 3).deliver(999))
                .build();
        assertThat(reasons(problem, "van a").get(0))
                .isEqualTo("no_room: Stop b, with 30 to deliver, found no room in this plan: it would break the"
                        + " capacity on van. With it, van leaves depot with 70 on board; it holds 50. To serve it, add 1"
                        + " vehicle like van; or let the vehicles reload, with --reload 15min (reloadsAt in JSON); or raise"
                        + " the capacity of van to 70. The required stops not ruled out need 70 in all and the fleet holds"
                        + " 50, a shortfall of 20.");
    }

    @Test
    void aHandMadePlanMayJustForgetAStop() {
        Problem problem = onPlane(van(), stop("a", 1).town("T"), stop("b", 2).town("T"), stop("c", 3))
                .build();
        List<String> reasons = reasons(problem, "van-1 a");
        assertThat(reasons.get(0)).startsWith("not_planned: T is served in part");
        assertThat(reasons.get(1)).startsWith("not_planned: Stop c").contains("an idle van could serve it");
    }

    @Test
    void thirtyThousandStopsAllGetAReason() {
        Problem.Builder problem = onPlane(van().count(1).capacity(10).shift(between(0, 40_001)));
        for (int i = 1; i <= 30_000; i++) {
            problem.stop(stop("s" + i, i).deliver(1).build());
        }
        String full = IntStream.rangeClosed(1, 10).mapToObj(i -> " s" + i).collect(Collectors.joining());
        Plan plan = PlanChecker.check(problem.build(), outline("van" + full)).plan();
        assertThat(plan.unserved().stream().collect(Collectors.groupingBy(Unserved::code, Collectors.counting())))
                .isEqualTo(Map.of("shift", 10_000L, "no_room", 19_990L));
        assertThat(plan.shortfall().orElseThrow()).contains("a shortfall of 19990", "add 1999 vehicles like van");
    }

    @Test
    void aStopThatOpensLatePointsToAFlexibleStart() {
        Problem problem = onPlane(
                        van().count(1).shift(between(0, 9 * 3600)).maxWorkingSeconds(7200),
                        stop("A", 1800).window(Window.startingAt(10 * 3600)))
                .build();
        String reason = reasons(problem).get(0);
        assertThat(reason)
                .startsWith(
                        "max_working: Stop A keeps van out until 10:30:00 at the earliest; it leaves at 06:00:00 and may work 2 h.")
                .contains("--flexible-start", "flexibleStart");
        assertThat(Follower.ways(reason))
                .hasSize(2)
                .allSatisfy(way -> assertThat(Solver.solve(new Follower(problem).follow(way).problem)
                                .unserved())
                        .isEmpty());
    }

    @Test
    void aStopMayBeReachedOnlyByWayOfAReload() {
        double[][] seconds = {{0, X, 10, X}, {10, 0, X, 10}, {10, 10, 0, X}, {10, X, X, 0}};
        Problem problem = onPlane(van().reloadsAt(List.of("yard")), stop("a"), stop("b"))
                .depot(new Depot("yard", "", null))
                .travel(TravelMatrix.of(List.of("depot", "yard", "a", "b"), seconds))
                .build();
        assertThat(Solver.solve(problem).unserved()).isEmpty();
        assertThat(reasons(problem).get(1)).startsWith("no_route");
    }

    @Test
    void theLimitOnReloadsIsNamedWhereAnotherTripWouldServe() {
        Problem problem = onPlane(
                        van().count(1).capacity(10).reloadsAt(List.of("depot")).maxReloads(1),
                        stop("a", 1).deliver(8),
                        stop("b", 2).deliver(8),
                        stop("c", 3).deliver(8))
                .build();
        String reason = reasons(problem, "van a depot b").get(0);
        assertThat(reason).contains("raise the limit on reloads of van to 2", "holds 20 over all its trips");
        assertThat(Follower.ways(reason))
                .allSatisfy(way -> assertThat(Solver.solve(new Follower(problem).follow(way).problem)
                                .unserved())
                        .isEmpty());
    }

    @Test
    void aShipmentTakesItsPartnerWithIt() {
        Problem.Builder problem = onPlane(van().capacity(10), stop("a", 1), stop("b", 2));
        assertThat(reasons(problem.shipment(new Shipment("a", "b", Load.of(11))).build()))
                .satisfiesExactly(
                        a -> assertThat(a).startsWith("capacity: Stop a needs 11 with its shipments"),
                        b -> assertThat(b)
                                .startsWith("shipment: The shipment from a to b is served whole or not at all."));
    }

    @Test
    void shipmentsBothWaysBetweenTownsAreServedOnlyIfTheTownsAreDivided() {
        Problem problem = onPlane(van(), stop("a", 1).town("T"), stop("b", 2).town("T"), stop("c", 3))
                .shipment(new Shipment("a", "c", Load.of(1)))
                .shipment(new Shipment("c", "b", Load.of(1)))
                .build();
        String reason = reasons(problem).get(0);
        assertThat(reason)
                .startsWith("shipment: The chain of shipments through T, c has shipments that run in a circle");
        assertThat(Solver.solve(new Follower(problem)
                                .follow(Follower.ways(reason).get(0))
                                .problem)
                        .unserved())
                .isEmpty();
    }

    @Test
    void aTownWhoseStopsNameDifferentVehiclesSaysSo() {
        Problem problem = onPlane(
                        van().count(2),
                        stop("a", 1).town("T").vehicles(List.of("van-1")),
                        stop("b", 2).town("T").vehicles(List.of("van-2")))
                .build();
        assertThat(reasons(problem).get(0))
                .startsWith("vehicles: T needs one vehicle, but stop b may be served only by van-2");
    }

    @Test
    void anOptionalStopHasItsPrizeAgainstWhatItWouldAdd() {
        Problem problem = onPlane(
                        van().capacity(5),
                        stop("a", 100),
                        stop("b", 1900).prize(3000),
                        stop("c", 1).deliver(6).prize(50),
                        stop("d", 50).prize(1))
                .build();
        assertThat(reasons(problem, "van-1 a"))
                .satisfiesExactly(
                        b -> assertThat(b)
                                .isEqualTo(
                                        "not_worth_it: Stop b is optional, with a prize of 3000. The cheapest way found to serve it, with van-1, adds 3600."),
                        c -> assertThat(c).startsWith("not_worth_it").contains("needs 6", "impossible"),
                        d -> assertThat(d).contains("adds 0. That is worth it"));
    }

    @Test
    void nineHundredOptionalStopsAreAllPriced() {
        Problem.Builder problem = onPlane(van().count(1));
        IntStream.rangeClosed(1, 1000)
                .forEach(i -> problem.stop(stop("s" + i, i).prize(1).build()));
        String route = IntStream.rangeClosed(1, 100).mapToObj(i -> " s" + i).collect(Collectors.joining());
        List<String> reasons = reasons(problem.build(), "van" + route);
        assertThat(reasons).hasSize(900);
        for (int i = 0; i < reasons.size(); i++) {
            assertThat(reasons.get(i)).endsWith(" " + 2 * (i + 1) + ".");
        }
    }

    @Test
    void splittingDividesJustTheTownsThatFitNoVehicle() {
        Problem problem = onPlane(
                        van().capacity(10).shift(between(0, 1000)).maxMetres(500),
                        stop("heavy1", 1).town("heavy").deliver(6),
                        stop("heavy2", 1).town("heavy").deliver(6),
                        stop("slow1", 1).town("slow").service(600),
                        stop("slow2", 1).town("slow").service(600),
                        stop("wide1", 200).town("wide"),
                        stop("wide2", -200).town("wide"),
                        stop("fine1", 100).town("fine").deliver(5).service(300),
                        stop("fine2", -150).town("fine").deliver(5).service(200))
                .townRule(Town.Rule.SPLIT_OVERSIZED)
                .build();
        assertThat(problem.towns())
                .extracting(Town::name)
                .containsExactly("heavy1", "heavy2", "slow1", "slow2", "wide1", "wide2", "fine");
    }

    private static List<String> reasons(Problem problem, String... routes) {
        return PlanChecker.check(problem, outline(routes)).plan().unserved().stream()
                .map(left -> left.code() + ": " + left.reason())
                .toList();
    }
}
