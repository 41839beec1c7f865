package io.paperround.internal.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.Window;
import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.testing.Districts;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.StopInPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stops a search in each of its phases. A loop that went on would ask the condition again and again. */
@Tag("unaudited")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # phase,                       kind,         stops, towns, iterations, most polls
            NearestNeighbours.around,      matrix,       300,   0,     1000,     400
            InfeasibilityProofs.hopeless,  plain,        2000,  0,     1000,     40
            TownPathTable.nearestOfRest,   clustered,    4000,  1,     1000,     400
            TownPathSearch.descend,        clustered,    4000,  2,     1000,     400
            SequentialInsertion.tours,     plain,        2000,  0,     1000,     40
            InitialPlan.from,              windowed,     2000,  0,     1000,     40
            InitialPlan.from,              everyVehicle, 2000,  400,   1000,     40
            InitialPlan.from,              from,         2000,  400,   1000,     100
            NextFitRoutes.keepValidPart,   from,         2000,  400,   1000,     100
            IntraTownSearch.build,         deadlines,    600,   2,     1000,     40
            Recombination.choose,          twoSizes,     300,   0,     500000,   40
            RouteRelaxation.fit,           twoSizes,     300,   0,     500000,   40
            Packing.tryFrom,               overfull,     100,   0,     20000,    40
            TimelyOrder.anneal,            deadlines,    600,   2,     1000,     400
            AggregatedSearch.cool,         clustered,    2400,  120,   3000,     40
            AnnealerFactory.repaired,      balance,      200,   40,    500,      80
            TownPathIndex.refine,          mixedFleet,   600,   30,    1000000,  40
            TownPathTable.improveAll,      mixedFleet,   600,   30,    1000000,  100
            FleetMinimisation.packed,      dear,         300,   0,     20000,    40
            PopulationSearch.initialPlans, plain,        60,    0,     1000000,  40
            PopulationSearch.generation,   plain,        30,    0,     1000000,  80
            Epochs.divide,                 plain,        3000,  0,     10000000, 40
            Epochs.searchWhole,            from,         300,   60,    3000,     40
            MakespanBisection.shorten,     balance,      200,   40,    500,      40
            """)
    void everyPhaseEndsWithAValidPlan(
            String phase, String kind, int stops, int towns, long iterations, long mostPolls) {
        SolveOptions.Builder builder = SolveOptions.builder().threads(2);
        Problem problem = problem(kind, stops, towns, builder);
        Instance instance = new Instance(problem);
        StopInPhase stop = new StopInPhase(phase);
        SearchBudget budget = new SearchBudget(SearchBudget.ENDLESS, iterations, stop);

        Search search = new Search(instance, builder.build(), stop, better -> {});
        Candidate first = search.best();
        Candidate best = search.improve(budget.part(1), 2);
        if (kind.equals("balance")) {
            best = search.balance(best, 10, budget.part(1), 2, shorter -> {});
        }

        assertThat(stop.wasReached()).as("the phase asks whether to stop").isTrue();
        assertThat(stop.laterPolls()).isLessThanOrEqualTo(mostPolls);
        assertThat(best.missed()).isLessThanOrEqualTo(first.missed());
        assertThat(PlanChecker.check(problem, instance.outline(best.tours())).violations())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"WorkLimit.spend, 50, 10", "AggregatedSearch.cool, 2400, 120"})
    void aConditionThatHoldsOnlyOnceEndsTheWholeRun(String phase, int stops, int towns) {
        StopInPhase stop = new StopInPhase(phase);
        SolveOptions options = SolveOptions.builder()
                .iterations(20_000)
                .threads(1)
                .balancePercent(10)
                .stopWhen(() -> stop.getAsBoolean() && stop.laterPolls() == 0)
                .build();

        Plan plan = Solver.solve(Districts.clustered(stops, towns), options);

        assertThat(stop.wasReached()).isTrue();
        assertThat(stop.laterPolls()).isZero();
        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void aHurriedFirstPlanUsesEveryVehicleAndStillServesAll() {
        Problem problem = problem("everyVehicle", 2000, 400, SolveOptions.builder());
        Instance instance = new Instance(problem);

        Candidate first = new Search(instance, SolveOptions.defaults(), () -> true, better -> {}).best();

        assertThat(first.tours()).hasSize(120);
        assertThat(first.missed()).isZero();
    }

    @Test
    void aHurriedStartFromAnEarlierPlanIsValidUnderAnyRules() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.of(seed, 30);
            Outline others =
                    Solver.solve(RandomProblems.of(seed + 1, 30), quick()).outline();
            SolveOptions options =
                    SolveOptions.builder().from(others).maxMoves(seed % 3).build();
            Instance instance = new Instance(problem);

            Candidate first = new Search(instance, options, () -> true, better -> {}).best();

            Verdict verdict = PlanChecker.check(problem, instance.outline(first.tours()));
            assertThat(verdict.violations()).as("seed %d", seed).isEmpty();
        }
    }

    private static SolveOptions quick() {
        return SolveOptions.builder()
                .algorithm(SolveOptions.Algorithm.SEARCH)
                .iterations(1)
                .threads(1)
                .build();
    }

    private static Problem problem(String kind, int stops, int towns, SolveOptions.Builder options) {
        return switch (kind) {
            case "plain" -> Districts.plain(stops);
            case "windowed" -> Districts.windowed(stops);
            case "mixedFleet" -> Districts.mixedFleet(stops, towns);
            case "twoSizes" ->
                Districts.plain(stops).toBuilder()
                        .vehicle(Vehicle.builder("small")
                                .capacity(60)
                                .costPerHour(2400)
                                .build())
                        .build();
            case "overfull" ->
                withVan(
                                Districts.plain(stops),
                                van -> van.count(1).capacity(10_000).maxStops(stops - 1))
                        .build();
            case "matrix" -> withMatrix(Districts.plain(stops));
            case "dear" ->
                withVan(Districts.windowed(stops), van -> van.fixedCost(100_000).capacity(1000))
                        .build();
            case "everyVehicle" ->
                withVan(Districts.clustered(stops, towns), van -> van.count(120))
                        .usesEveryVehicle(true)
                        .build();
            case "deadlines" -> withDeadlines(Districts.clustered(stops, towns));
            case "from" -> {
                Problem today = Districts.clustered(stops, towns);
                Problem yesterday = withVan(today, van -> van.capacity(400)).build();
                options.from(Solver.solve(yesterday, quick()).outline());
                yield today;
            }
            default -> Districts.clustered(stops, towns);
        };
    }

    private static Problem.Builder withVan(Problem problem, UnaryOperator<Vehicle.Builder> change) {
        return problem.toBuilder()
                .fleet(List.of(change.apply(problem.fleet().get(0).toBuilder()).build()));
    }

    /** No shortest path through a town meets them, so it must be built stop by stop. */
    private static Problem withDeadlines(Problem problem) {
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : problem.stops()) {
            double closes = 9 * 3600 + 200 * (stops.size() * 7919 % 600);
            stops.add(stop.toBuilder()
                    .service(60)
                    .window(new Window(closes - 3 * 3600, closes))
                    .build());
        }
        return problem.toBuilder().stops(stops).build();
    }

    private static Problem withMatrix(Problem problem) {
        List<String> ids = new ArrayList<>(List.of("depot"));
        problem.stops().forEach(stop -> ids.add(stop.id()));
        double[][] seconds = new double[ids.size()][ids.size()];
        for (int from = 0; from < seconds.length; from++) {
            for (int to = 0; to < seconds.length; to++) {
                seconds[from][to] = Math.abs(from - to);
            }
        }
        return problem.toBuilder().travel(TravelMatrix.of(ids, seconds)).build();
    }
}
