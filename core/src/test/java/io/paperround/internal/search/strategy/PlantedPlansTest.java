package io.paperround.internal.search.strategy;

import static io.paperround.testing.Rounds.X;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onMatrix;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each problem is made around a plan that is known to be valid, and that insertion alone does not find. */
@Tag("unaudited")
class PlantedPlansTest {
    private static double[][] filled(int stops, double seconds) {
        double[][] matrix = new double[stops + 1][stops + 1];
        for (int from = 0; from <= stops; from++) {
            Arrays.fill(matrix[from], seconds);
            matrix[from][from] = 0;
        }
        return matrix;
    }

    private static Stop.Builder[] stops(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> stop("s" + number))
                .toArray(Stop.Builder[]::new);
    }

    /** Each site is a one-way chain, which can be entered only at its first stop and left only at its last. */
    private static Problem sites(int seed, int sites, int length, Vehicle.Builder vehicle) {
        Random random = new Random(seed);
        double[][] seconds = filled(sites * length, X);
        for (int from = 0; from < seconds.length; from++) {
            if (from % length != 0) {
                seconds[from][from + 1] = 30;
                continue;
            }
            for (int to = 1; to < seconds.length; to += length) {
                seconds[from][to] = 200 + random.nextInt(400);
            }
            seconds[from][0] = from == 0 ? 0 : 200 + random.nextInt(400);
        }
        Stop.Builder[] stops = stops(sites * length);
        Arrays.stream(stops).forEach(stop -> stop.deliver(1));
        return onMatrix(seconds, vehicle, stops).build();
    }

    @ParameterizedTest
    @CsvSource({"12, 2, 1000, 1", "8, 5, 1000, 1", "20, 4, 20, 4", "50, 3, 30, 6"})
    void sitesThatCanOnlyBeDrivenThroughAreAllServed(int sites, int length, int capacity, int vans) {
        Plan plan = SearchPropertyTest.search(
                sites(sites, sites, length, van().capacity(capacity).count(vans)), 1, 2, 5000);

        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void asManySitesAreServedAsTheVansHold() {
        Plan plan = SearchPropertyTest.search(sites(1, 10, 3, van().capacity(10).count(2)), 1, 2, 5000);

        assertThat(plan.unserved()).hasSize(30 - 2 * 9);
    }

    @ParameterizedTest
    @CsvSource({"30, Infinity", "60, Infinity", "45, 99999"})
    void aTourOfFewRoadsIsFoundAmongOthersThatLeadAstray(int stops, double noRoad) {
        Random random = new Random(stops);
        double[][] seconds = filled(stops, noRoad);
        for (int road = 0; road < 2 * stops; road++) {
            int from = random.nextInt(stops + 1);
            int to = (from + 1 + random.nextInt(stops)) % (stops + 1);
            seconds[from][to] = 150 + random.nextInt(200);
        }
        List<Integer> tour =
                new ArrayList<>(IntStream.rangeClosed(0, stops).boxed().toList());
        Collections.shuffle(tour, random);
        double planted = 0;
        for (int at = 0; at <= stops; at++) {
            double leg = 100 + random.nextInt(200);
            seconds[tour.get(at)][tour.get((at + 1) % (stops + 1))] = leg;
            planted += leg;
        }

        Plan plan = SearchPropertyTest.search(
                onMatrix(seconds, van().count(1).shift(between(0, 40_000)), stops(stops))
                        .build(),
                1,
                2,
                10_000);

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isLessThanOrEqualTo(1.01 * planted);
    }

    @Test
    void aStopThatIsInTimeOnlyJustByWayOfAnotherIsServed() {
        double[][] seconds = filled(20, 1000);
        Stop.Builder[] stops = stops(20);
        for (int first = 1; first <= 20; first += 2) {
            seconds[0][first] = 450;
            seconds[first][first + 1] = 450;
            stops[first].window(between(0, 950));
        }

        Plan plan = SearchPropertyTest.search(onMatrix(seconds, van(), stops).build(), 1, 2, 3000);

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isEqualTo(10 * 1900);
    }

    @ParameterizedTest
    @CsvSource({"6, 3", "8, 3", "10, 4", "25, 4"})
    void vansThatAreExactlyFullTakeEverything(int vans, int each) {
        Random random = new Random(vans);
        List<Vehicle> fleet = new ArrayList<>();
        List<Stop.Builder> stops = new ArrayList<>();
        for (int number = 0; number < vans; number++) {
            List<String> skills = List.of("k" + random.nextInt(3), "k" + random.nextInt(3));
            int load = 0;
            for (int i = 0; i < each; i++) {
                int amount = 5 + random.nextInt(40);
                load += amount;
                stops.add(stop("s" + stops.size(), random.nextInt(1000), random.nextInt(1000))
                        .deliver(amount)
                        .skills(Set.of(skills.get(i % 2))));
            }
            fleet.add(Vehicle.builder("v" + number)
                    .count(1)
                    .capacity(load)
                    .skills(Set.copyOf(skills))
                    .build());
        }
        Problem problem =
                onPlane(van(), stops.toArray(Stop.Builder[]::new)).fleet(fleet).build();

        assertThat(SearchPropertyTest.search(problem, 1, 2, 20_000).unserved()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 25, 60})
    void aVillageIsServedThoughItOnlyJustOutweighsOneCustomerTheOtherWay(int shops) {
        Problem.Builder problem = onPlane(
                van().count(1).shift(between(0, 11_000)), stop("big", -5000, 0).priority(shops - 1));
        for (int shop = 0; shop < shops; shop++) {
            problem.stop(stop("v" + shop, 5000 + 5 * (shop % 8), 5 * (shop / 8))
                    .priority(1)
                    .build());
        }

        Plan plan = SearchPropertyTest.search(problem.build(), 1, 2, 3000);

        assertThat(plan.unserved()).hasSize(1);
    }

    @Test
    void eachOfManyVansFindsTheTwoStopsThatNeedItsSkill() {
        Random random = new Random(1);
        Problem.Builder problem = onPlane(van());
        List<Vehicle> fleet = new ArrayList<>();
        for (int number = 0; number < 3000; number++) {
            Set<String> skill = Set.of("k" + number);
            fleet.add(Vehicle.builder("v" + number).count(1).skills(skill).build());
            for (String id : List.of("a", "b")) {
                problem.stop(stop(id + number, random.nextInt(1000), random.nextInt(1000))
                        .skills(skill)
                        .build());
            }
        }

        assertThat(SearchPropertyTest.search(problem.fleet(fleet).build(), 1, 2, 0)
                        .unserved())
                .isEmpty();
    }
}
