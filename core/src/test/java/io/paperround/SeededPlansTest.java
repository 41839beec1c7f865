package io.paperround;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.testing.Districts;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the plan that a seed, a number of iterations and a number of threads give, for each of the search's methods. A
 * change that only moves code must keep them all. One that means to change the search records them anew, and must still
 * keep each cost under its ceiling.
 */
@Tag("unaudited")
class SeededPlansTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind,      stops, towns, iterations, threads, ceiling, plan
            plain,       30,    0,     60000,  1, 26857,   26329.98 0 43f69c81
            plain,       60,    0,     150000, 2, 47767,   46829.99 0 3fae28bc
            plain,       500,   0,     40000,  1, 257782,  252536.76 0 11f4e38c
            plain,       500,   0,     40000,  2, 255431,  251052.78 0 a0817776
            plain,       3000,  0,     60000,  2, 1295247, 1270451.52 0 e46d223a
            returns,     120,   0,     30000,  2, 78242,   75895.09 0 42676312
            windowed,    40,    0,     60000,  2, 40606,   39809.68 0 062a5f14
            windowed,    400,   0,     30000,  2, 177469,  174407.85 0 2d4c1fd2
            clustered,   100,   20,    12000,  2, 36198,   35487.82 0 090cc5af
            clustered,   900,   150,   3000,   1, 201993,  197019.21 0 ea048fd1
            clustered,   2400,  120,   3000,   2, 189607,  185461.95 0 cb85e4d4
            everyVehicle,200,   40,    4000,   2, 59784,   58611.32 0 4bb91696
            byDeparture, 120,   24,    4000,   1, 40874,   40082.83 0 197aea77
            mixedFleet,  150,   30,    6000,   1, 771,     755.43 0 74788806
            mixedFleet,  600,   120,   4000,   2, 2908,    2811.61 0 6e40b18d
            mixedFleet,  300,   300,   20000,  2, 7089,    6894.41 0 78ae70a7
            shortFleet,  150,   0,     15000,  2, 78832,   76669.87 9 1e30ce99
            from,        300,   60,    3000,   2, 82401,   80361.01 0 58b50920
            fewMoves,    300,   60,    3000,   1, 110895,   109850.67 25 c3155000
            balance,     200,   40,    5000,   2, 62066,   61412.07 0 bd3a1f08
            proof,       50,    10,    100,    2, 23436,   22975.92 0 224e7b17
            """)
    void theSameSeedGivesTheSamePlan(
            String kind, int stops, int towns, long iterations, int threads, double ceiling, String recorded) {
        SolveOptions.Builder options = SolveOptions.builder()
                .algorithm(kind.equals("proof") ? SolveOptions.Algorithm.AUTO : SolveOptions.Algorithm.SEARCH)
                .seed(7)
                .iterations(iterations)
                .threads(threads);

        Plan plan = Solver.solve(problem(kind, stops, towns, options), options.build());

        assertThat(fingerprint(plan)).isEqualTo(recorded);
        assertThat(plan.cost()).isLessThan(ceiling);
    }

    private static Problem problem(String kind, int stops, int towns, SolveOptions.Builder options) {
        return switch (kind) {
            case "plain" -> Districts.plain(stops);
            case "returns" -> Districts.returns(stops);
            case "windowed" -> Districts.windowed(stops);
            case "byDeparture" -> Districts.byDeparture(stops, towns);
            case "mixedFleet" -> Districts.mixedFleet(stops, towns);
            case "shortFleet" -> counted(Districts.plain(stops), 12).build();
            case "everyVehicle" ->
                counted(Districts.clustered(stops, towns), 11)
                        .usesEveryVehicle(true)
                        .build();
            case "from", "fewMoves" -> {
                Problem today = Districts.clustered(stops, towns);
                Problem yesterday = today.toBuilder()
                        .stops(today.stops().subList(0, stops - 2 * towns / 3))
                        .build();
                options.from(Solver.solve(
                                yesterday,
                                options.build().toBuilder().iterations(0).build())
                        .outline());
                if (kind.equals("fewMoves")) {
                    options.maxMoves(3);
                }
                yield today;
            }
            default -> {
                options.balancePercent(kind.equals("balance") ? 10 : 0);
                yield Districts.clustered(stops, towns);
            }
        };
    }

    private static Problem.Builder counted(Problem problem, int vans) {
        return problem.toBuilder()
                .fleet(List.of(problem.fleet().get(0).toBuilder().count(vans).build()));
    }

    /** The cost, how many stops are unserved, and a hash of every route's vehicle and order. */
    private static String fingerprint(Plan plan) {
        String routes = plan.outline().routes().stream()
                .map(route -> route.vehicle() + route.stops())
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT, "%.2f %d %08x", plan.cost(), plan.unserved().size(), routes.hashCode());
    }
}
