package io.paperround.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the search works out beforehand, against trying everything. */
class SurveyTest {
    @Test
    void theTreeFindsTheSameNeighboursAsSortingAllLegs() {
        for (int seed = 0; seed < 12; seed++) {
            Legs legs = new Legs(RandomProblems.of(seed, 150, EnumSet.of(Rule.TOWNS)));
            int[] places = IntStream.range(0, 150).toArray();
            int[][] near = Nearest.among(legs, places, 9);
            for (int from : places) {
                double[] expected = Arrays.stream(places)
                        .filter(to -> to != from)
                        .mapToDouble(to -> legs.seconds(from, to))
                        .sorted()
                        .limit(9)
                        .toArray();
                double[] found = Arrays.stream(near[from])
                        .mapToDouble(to -> legs.seconds(from, to))
                        .toArray();
                assertThat(found).containsExactly(expected, within(1e-6));
            }
        }
    }

    @Test
    void pathTablesHoldTruePathsThatAreNearlyAlwaysTheShortest() {
        int pairs = 0;
        int shortest = 0;
        for (int seed = 0; seed < 25; seed++) {
            Terrain terrain =
                    new Terrain(new Instance(RandomProblems.of(seed, 24, EnumSet.of(Rule.TOWNS, Rule.MATRIX))));
            for (TownPaths table : refined(terrain).towns) {
                int size = table.gates.length;
                for (int pair = 0; pair < size * size && size > 1 && size <= 8; pair++) {
                    int[] path = table.paths[pair];
                    if (pair / size != pair % size) {
                        assertThat(path).containsExactlyInAnyOrder(table.gates);
                        assertThat(path).startsWith(table.gates[pair / size]).endsWith(table.gates[pair % size]);
                        assertThat(table.seconds[pair]).isCloseTo(length(terrain, path), within(1e-6));
                        pairs++;
                        shortest += table.seconds[pair] < shortest(terrain, path.clone(), 1) + 1e-6 ? 1 : 0;
                    }
                }
            }
        }
        assertThat(pairs).isGreaterThan(500);
        assertThat(shortest).isGreaterThan(pairs * 98 / 100);
    }

    private static Atlas refined(Terrain terrain) {
        try (Crew crew = new Crew(2)) {
            Atlas atlas = new Atlas(terrain, crew, 1, () -> false);
            atlas.refine(crew, new Budget(Budget.ENDLESS, 100_000, () -> false), 1);
            return atlas;
        }
    }

    private static double length(Terrain terrain, int[] path) {
        return IntStream.range(1, path.length)
                .mapToDouble(i -> terrain.legs.seconds(path[i - 1], path[i]))
                .sum();
    }

    /** Over every order of the stops from one position up to the last, which stays. */
    private static double shortest(Terrain terrain, int[] path, int from) {
        double least = from >= path.length - 2 ? length(terrain, path) : Double.POSITIVE_INFINITY;
        for (int i = from; i < path.length - 1 && from < path.length - 2; i++) {
            int[] other = path.clone();
            other[from] = path[i];
            other[i] = path[from];
            least = Math.min(least, shortest(terrain, other, from + 1));
        }
        return least;
    }
}
