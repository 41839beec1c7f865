package io.paperround.internal.exact;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.X;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.orders;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.paperround.Break;
import io.paperround.InputException;
import io.paperround.Peak;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.internal.Candidate;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.testing.FeatureExample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactSolverTest {
    @Test
    void takesTheSlowerWayToLeaveAfterThePeak() {
        double[][] seconds = {
            {0, 100, 101, X},
            {X, 0, 100, 100},
            {X, 100, 0, 100},
            {1000, X, X, 0}
        };
        Problem problem = onMatrix(seconds, van(), stop("a"), stop("b"), stop("c"))
                .peak(new Peak(SIX + 250, SIX + 301, 2))
                .peakRule(Peak.Rule.BY_DEPARTURE)
                .build();
        // a b c leaves c at 300, in the peak: 300 + 2 × 1000. b a c leaves at 301: 301 + 1000.
        Plan plan = proven(problem);
        assertThat(orders(plan)).containsExactly("b a c");
        assertThat(plan.cost()).isEqualTo(1301);
    }

    @Test
    void keepsALaterDearerStartThatWaitsOutThePeak() {
        double[][] seconds = {
            {0, 100, 110, X, X, X},
            {X, 0, 100, 100, X, X},
            {X, 100, 0, 100, X, X},
            {X, X, X, 0, 100, X},
            {X, X, X, X, 0, 400},
            {100, X, X, X, X, 0}
        };
        Problem problem = onMatrix(
                        seconds,
                        van(),
                        stop("a"),
                        stop("b"),
                        stop("c"),
                        stop("d").windows(List.of(between(0, 405), between(2000, 3000))),
                        stop("e"))
                .peak(new Peak(SIX + 410, SIX + 2000, 3))
                .build();
        // By a first, d is served at 400 and the rest takes 10 + 3 × 490. By b first, it misses the first window.
        Plan plan = proven(problem);
        assertThat(orders(plan)).containsExactly("b a c d e");
        assertThat(plan.cost()).isCloseTo(410 + 500, within(1e-9));
    }

    @Test
    void keepsALaterStartWhoseExtraCostThePeakJustRepays() {
        double[][] seconds = {
            {0, 100, 174, X, X},
            {X, 0, 100, 100, X},
            {X, 100, 0, 100, X},
            {X, X, X, 0, 500},
            {100, X, X, X, 0}
        };
        Problem problem = onMatrix(
                        seconds,
                        van(),
                        stop("a"),
                        stop("b").windows(List.of(between(200, 9000))),
                        stop("c").service(200),
                        stop("d"))
                .peak(new Peak(SIX + 500, SIX + 900, 4))
                .build();
        // By a first, c is left at 500, and the peak adds 300. By b first costs 74 more, but leaves at 600: 225.
        Plan plan = proven(problem);
        assertThat(orders(plan)).containsExactly("b a c d");
        assertThat(plan.cost()).isCloseTo(974 + 225, within(1e-9));

        // Paid by working time, a first is the cheaper, but a limit on driving between the two keeps the later start
        // too.
        Vehicle limited = van().costPerHour(0)
                .costPerWorkingHour(1)
                .maxDrivingSeconds(1199.5)
                .build();
        assertThat(orders(proven(problem.toBuilder().fleet(List.of(limited)).build())))
                .containsExactly("b a c d");
    }

    @Test
    void returnsDecideTheOrderInsideATown() {
        double[][] seconds = {{0, 10, 30}, {30, 0, 10}, {10, 30, 0}};
        Problem problem = onMatrix(
                        seconds,
                        van().capacity(10),
                        stop("a").town("T").deliver(2).collect(6),
                        stop("b").town("T").deliver(7).collect(1))
                .build();
        assertThat(orders(proven(problem))).containsExactly("b a");
    }

    @Test
    void provesTwelveTownsOfTenStopsWithAPeakAShiftServiceAndReturns() {
        Plan plan = proven(province(12, 10)
                .peak(new Peak(8 * 3600, 10 * 3600, 1.3))
                .defaultService(120)
                .build());
        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void provesTenTownsOfTenStopsUnderTheByDepartureRule() {
        Plan plan = proven(province(10, 10)
                .peak(new Peak(6.5 * 3600, 7 * 3600, 1.3))
                .peakRule(Peak.Rule.BY_DEPARTURE)
                .build());
        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void provesSixteenSingleStopsAndTownsOfThirteen() {
        assertThat(proven(province(16, 1).build()).unserved()).isEmpty();
        assertThat(proven(province(4, 13).build()).unserved()).isEmpty();
    }

    @Test
    void provesTenTownsOfTenStopsWithWagesWindowsAPeakPinsPrizesAndSpeeds() {
        Problem plain = province(10, 10).build();
        Random random = new Random(1);
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : plain.stops()) {
            double opens = random.nextInt(5 * 3600);
            Stop.Builder changed = stop.toBuilder()
                    .windows(random.nextInt(5) == 0 ? List.of(between(opens, opens + 7200)) : List.of())
                    .vehicles(stop.id().equals("0.0") ? List.of("slow") : List.of());
            stops.add((stop.id().startsWith("9.") ? changed.prize(0.1) : changed).build());
        }
        Vehicle paid = plain.fleet().get(0).toBuilder()
                .costPerHour(10)
                .costPerWorkingHour(20)
                .build();
        Plan plan = proven(plain.toBuilder()
                .stops(stops)
                .fleet(List.of(paid, paid.toBuilder("slow").speedFactor(0.8).build()))
                .peak(new Peak(8 * 3600, 10 * 3600, 1.3))
                .defaultService(120)
                .build());
        assertThat(plan.unserved())
                .hasSize(10)
                .allMatch(left -> left.stop().prize().isPresent());
        assertThat(plan.routes()).anyMatch(route -> route.vehicle().startsWith("slow"));
    }

    @Test
    void provesFifteenStopsWithAFlexibleStartABreakAndReloads() {
        Vehicle van = van().count(1)
                .capacity(40)
                .flexibleStart(true)
                .costPerWorkingHour(3600)
                .breaks(List.of(new Break(1800, List.of(between(3600, 7200)), true)))
                .reloadsAt(List.of("depot"))
                .build();
        Plan plan = proven(province(15, 1).fleet(List.of(van)).build());
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.routes().get(0).reloads()).hasSizeGreaterThan(1);
        assertThat(sizeRefusal(new Instance(province(16, 1).fleet(List.of(van)).build())))
                .contains("it has 16 stops and reloads, with which a proof reaches 15 stops");
    }

    @Test
    void aFlexibleStartThatCannotGainKeepsTheLimitsOfAFixedOne() {
        Problem.Builder problem = province(8, 10)
                .fleet(List.of(van().capacity(240)
                        .flexibleStart(true)
                        .costPerWorkingHour(20)
                        .build()));
        assertThat(proven(problem.build()).unserved()).isEmpty();
        assertThat(sizeRefusal(
                        new Instance(problem.peak(new Peak(SIX, SIX + 3600, 2)).build())))
                .contains("it has 80 stops and a flexible start, with which a proof reaches 15 stops");
    }

    @Test
    void aCheaperIncumbentThatLacksItsFirstStopsIsSetAside() {
        Instance instance = new Instance(
                onPlane(van().count(1).startsWith(List.of("a")), stop("a", 100).prize(5))
                        .build());
        ExactSolver.Result result = ExactSolver.solve(instance, new Candidate(List.of(), 0, 5), () -> false);
        assertThat(result.best().cost()).isEqualTo(200);
        assertThat(result.lowerBound().orElseThrow()).isCloseTo(200, within(1e-6));
    }

    @Test
    void theAlgorithmExactNamesTheBreaksThatItDeclines() {
        Break lunch = Break.of(60, between(0, 600));
        assertThat(refusalOf(FeatureExample.of(Feature.BREAK_AFTER_DRIVING).problem()))
                .contains("it has a break after driving, and a proof takes no account of that");
        assertThat(refusalOf(FeatureExample.plain(van().breaks(List.of(lunch)))
                        .peak(new Peak(SIX, SIX + 60, 2))
                        .build()))
                .contains("it has breaks together with peaks, and a proof takes no account of that");
        assertThat(refusalOf(FeatureExample.plain(van().breaks(Collections.nCopies(4, lunch)))
                        .build()))
                .contains("it has a vehicle with 4 breaks, and a proof reaches 3");
    }

    /** With the algorithm auto, such a problem gets a plan and no bound. */
    private static String refusalOf(Problem problem) {
        SolveOptions.Builder options = SolveOptions.builder().iterations(10).threads(1);
        Plan plan = Solver.solve(problem, options.build());
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.lowerBound()).isEmpty();
        options.algorithm(SolveOptions.Algorithm.EXACT);
        return assertThrows(InputException.class, () -> Solver.solve(problem, options.build()))
                .getMessage();
    }

    @Test
    void claimsNothingWhereNoPlanHasTheFirstStops() {
        Problem problem = onPlane(van().count(1).startsWith(List.of("a")), stop("a", 1), stop("b", 2))
                .forbid("a", "b")
                .forbid("a", "depot")
                .build();
        ExactSolver.Result result = ExactSolver.solve(new Instance(problem), null, () -> false);
        assertThat(result.best()).isNull();
        assertThat(result.lowerBound()).isEmpty();
    }

    @Test
    void vehiclesThatDifferOnlyInNameCountAsOneKind() {
        List<Vehicle> fleet = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            fleet.add(Vehicle.builder("van " + i).count(1).capacity(240).build());
        }
        SolveOptions exact = SolveOptions.builder()
                .algorithm(SolveOptions.Algorithm.EXACT)
                .iterations(0)
                .build();
        Plan plan = Solver.solve(province(8, 10).fleet(fleet).build(), exact);
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.cost()).isCloseTo(proven(province(8, 10).build()).cost(), within(1e-6));
    }

    @Test
    void saysWhyAProblemIsTooLargeAndClaimsNothing() {
        Instance many = new Instance(province(19, 2).build());
        assertThat(sizeRefusal(many)).contains("it has 19 towns, and a proof reaches 18");
        assertThat(ExactSolver.solve(many, null, () -> false).lowerBound()).isEmpty();
        assertThat(sizeRefusal(new Instance(province(2, 16).build())))
                .contains("town 0 has 16 stops, and a proof reaches 15 in one town");
        Problem heavy = province(16, 14)
                .fleet(List.of(van().build()))
                .peak(new Peak(8 * 3600, 10 * 3600, 1.3))
                .build();
        assertThat(sizeRefusal(new Instance(heavy)).orElseThrow()).contains("16 towns of 224 stops", "steps");
    }

    private static Optional<String> sizeRefusal(Instance instance) {
        return ExactSolver.refusal(instance, SolveOptions.defaults());
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"EARLIER_PLAN", "BREAK_AFTER_DRIVING"})
    void aProofIsDeclinedByTheNameOfAFeatureThatIsNotListed(Feature feature) {
        FeatureExample example = FeatureExample.of(feature);
        Instance instance = new Instance(example.problem());
        assertThat(ExactSolver.refusal(instance, example.options())).isEmpty();
        assertThat(ExactSolver.refusal(instance, example.options(), FeatureExample.allBut(feature)))
                .contains("it has " + feature.label() + ", and a proof takes no account of that");
    }

    @Test
    void stoppedAtOnceItHandsBackTheIncumbent() {
        Instance instance = new Instance(province(10, 10).build());
        Candidate nothing =
                new Candidate(List.of(), Arrays.stream(instance.worth).sum(), 0);
        ExactSolver.Result result = ExactSolver.solve(instance, nothing, () -> true);
        assertThat(result.best()).isSameAs(nothing);
        assertThat(result.lowerBound()).isEmpty();
    }

    @Test
    void roundingInASteepPeakNeverPutsABoundPastTheTrueTime() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            double scale = Math.pow(10, 2 + round % 6);
            double[][] seconds = {{0, scale * random.nextDouble()}, {0, 0}};
            Problem problem = onMatrix(seconds, van(), stop("a"))
                    .peak(new Peak(scale, scale * (1 + 50 * random.nextDouble()), 100))
                    .build();
            // The stop is place 0 and the depot place 1, so leg 2 leads out.
            Instance instance = new Instance(problem);
            TravelClock clock = new TravelClock(instance, instance.legs, new int[] {0, 1});
            double departure = 2 * scale * random.nextDouble();
            double arrival = departure + clock.drive(2, departure);
            IntervalSet departures = new IntervalSet();
            clock.addDepartures(2, new double[] {Network.roundDown(arrival), Network.roundUp(arrival)}, 0, departures);

            assertThat(clock.earliestTime(clock.arrivalMark(2, clock.mark(departure), clock.period(departure))))
                    .isBetween(arrival - 1e-4, arrival);
            assertThat(departure)
                    .isBetween(Network.roundDown(departures.from(0)), Network.roundUp(departures.until(0)));
        }
    }

    @Test
    void spansHoldEveryTimeThatWasAdded() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            IntervalSet spans = new IntervalSet();
            boolean[] added = new boolean[400];
            int count = 1 + random.nextInt(20);
            for (int i = 0; i < count; i++) {
                int from = random.nextInt(390);
                int until = from + random.nextInt(10);
                spans.add(from, until);
                Arrays.fill(added, from, until + 1, true);
            }
            for (int time = 0; time < added.length; time++) {
                if (added[time] || count <= 8) {
                    assertThat(IntervalSet.contain(spans.toArray(), time)).isEqualTo(added[time]);
                }
            }
        }
    }

    private static Plan proven(Problem problem) {
        Instance instance = new Instance(problem);
        ExactSolver.Result result = ExactSolver.solve(instance, null, () -> false);
        Verdict verdict =
                PlanChecker.check(problem, instance.outline(result.best().tours()));
        assertThat(verdict.violations()).isEmpty();
        assertThat(result.lowerBound().orElseThrow()).isCloseTo(verdict.plan().cost(), within(0.01));
        return verdict.plan();
    }

    private static Problem.Builder province(int towns, int size) {
        Random random = new Random(towns);
        Problem.Builder problem = onPlane(van().capacity(24 * size).shift(between(0, 9 * 3600)));
        for (int town = 0; town < towns; town++) {
            double x = random.nextInt(3000) - 1500;
            double y = random.nextInt(3000) - 1500;
            for (int i = 0; i < size; i++) {
                problem.stop(stop(town + "." + i, x + 100 * random.nextGaussian(), y + 100 * random.nextGaussian())
                        .town("town " + town)
                        .deliver(3 + random.nextInt(10))
                        .collect(random.nextInt(14))
                        .build());
            }
        }
        return problem;
    }
}
