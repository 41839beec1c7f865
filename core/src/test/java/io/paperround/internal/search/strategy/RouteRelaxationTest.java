package io.paperround.internal.search.strategy;

import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Stop;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.RoutePool;
import io.paperround.internal.search.support.SearchBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The routes serve runs of towns, so the relaxation has a whole solution, and a dynamic programme finds it. */
class RouteRelaxationTest {
    private static final int TOWNS = 30;

    private static SearchData data(int vans) {
        Stop.Builder[] stops = IntStream.range(0, TOWNS)
                .mapToObj(town -> stop("s" + town, town))
                .toArray(Stop.Builder[]::new);
        return new SearchData(new Instance(onPlane(van().count(vans), stops).build()));
    }

    private static List<Tour> rounded(SearchData data, List<RoutePool.Entry> routes, double[] penalties) {
        SearchBudget endless = new SearchBudget(SearchBudget.ENDLESS, SearchBudget.ENDLESS, () -> false);
        return new RouteRelaxation(data, routes, penalties, endless).rounded();
    }

    private static RoutePool.Entry run(int first, int until, double cost) {
        return new RoutePool.Entry(
                0, new Tour(0, Tour.ANY, IntStream.range(first, until).toArray()), cost);
    }

    @Test
    void itServesEachTownOnceAtNearlyTheLeastCost() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<RoutePool.Entry> routes = new ArrayList<>();
            double[] least = new double[TOWNS + 1];
            for (int until = 1; until <= TOWNS; until++) {
                least[until] = Double.POSITIVE_INFINITY;
                for (int first = Math.max(0, until - 5); first < until; first++) {
                    double cost = 100 + 10 * (until - first) + random.nextInt(30);
                    routes.add(run(first, until, cost));
                    least[until] = Math.min(least[until], least[first] + cost);
                }
            }

            List<Tour> tours = rounded(data(TOWNS), routes, new double[0]);

            assertThat(tours.stream()
                            .flatMapToInt(tour -> Arrays.stream(tour.stops))
                            .sorted())
                    .containsExactlyElementsOf(IntStream.range(0, TOWNS).boxed().toList());
            assertThat(routes.stream()
                            .filter(route -> tours.contains(route.tour()))
                            .mapToDouble(RoutePool.Entry::cost)
                            .sum())
                    .as("seed %d", seed)
                    .isBetween(least[TOWNS], 1.005 * least[TOWNS]);
        }
    }

    @Test
    void withTooFewVansItLeavesOutWhatMattersLeast() {
        double[] penalties = new double[TOWNS];
        Arrays.setAll(penalties, town -> town == 2 || town == 3 ? 300 : 200);
        // The best single route is in the way of the best pair.
        List<RoutePool.Entry> routes = List.of(run(0, 3, 10), run(2, 5, 10), run(3, 6, 10), run(10, 12, 10));

        assertThat(rounded(data(2), routes, penalties))
                .containsExactlyInAnyOrder(routes.get(0).tour(), routes.get(2).tour());
    }
}
