package io.paperround.internal.search.strategy;

import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.RouteTrial;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Visit;
import io.paperround.testing.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rounds too large to try every change, in which many plans cost the same. */
@Tag("unaudited")
class TieBreaksTest {
    private static Plan solve(Problem.Builder problem, int seed) {
        return SearchPropertyTest.search(problem.build(), seed, 1, 5000);
    }

    @Test
    void eachDoorOnAStreetGridIsCalledAtOnce() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            List<Integer> doors = new ArrayList<>();
            random.ints(1, 64)
                    .distinct()
                    .limit(25)
                    .forEach(door -> doors.addAll(Collections.nCopies(1 + random.nextInt(4), door)));
            Collections.shuffle(doors, random);
            doors.add(0, 0);
            double[][] seconds = new double[doors.size()][doors.size()];
            for (int from = 0; from < seconds.length; from++) {
                int one = doors.get(from);
                Arrays.setAll(
                        seconds[from],
                        to -> 60 * (Math.abs(one / 8 - doors.get(to) / 8) + Math.abs(one % 8 - doors.get(to) % 8)));
            }
            String town = seed % 2 == 0 ? null : "one town";
            Stop.Builder[] stops = IntStream.range(1, doors.size())
                    .mapToObj(at -> stop("s" + at).town(town))
                    .toArray(Stop.Builder[]::new);

            List<Visit> visits = solve(Rounds.onMatrix(seconds, van().count(1), stops), seed)
                    .routes()
                    .get(0)
                    .visits();

            assertThat(visits)
                    .filteredOn(visit -> visit.legSeconds() > 0)
                    .as("seed %d", seed)
                    .hasSize(25);
        }
    }

    @Test
    void noRouteWaitsWhereItsReverseWouldNotAndTodaysVansGoFirst() {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            Vehicle.Builder today = van().count(6).capacity(20).shift(between(0, 40_000));
            Problem.Builder problem = Rounds.onPlane(
                            today.build().toBuilder("tomorrow").shift(between(86_400, 126_400)))
                    .vehicle(today.build());
            for (int i = 0; i < 80; i++) {
                double opens = random.nextInt(15) == 0 ? 15_000 : 0;
                problem.stop(stop("s" + i, random.nextInt(2000) - 1000, random.nextInt(2000) - 1000)
                        .deliver(1)
                        .service(300)
                        .window(between(opens, 40_000))
                        .window(between(86_400, 126_400))
                        .build());
            }

            Plan plan = solve(problem, seed);

            for (Route route : plan.routes()) {
                List<String> reversed = new ArrayList<>(route.itinerary().stops());
                Collections.reverse(reversed);
                assertThat(route.kind().id()).isEqualTo("van");
                assertThat(new RouteTrial(plan.problem())
                                .valid(route.kind(), reversed)
                                .orElseThrow()
                                .back())
                        .as("seed %d", seed)
                        .isGreaterThan(route.back() - 1e-3);
            }
        }
    }
}
