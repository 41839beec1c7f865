package io.paperround.study.internal.experiment;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.study.internal.Resources;
import io.paperround.study.internal.algorithm.Algorithm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What Osaba et al. (2016) report for one of their instances. The figures are only shown; no algorithm sees them.
 *
 * @param populations DFA by its number of fireflies, for the four instances of their Table 3
 */
public record Published(
        String name,
        int stops,
        int towns,
        double capacity,
        double best,
        int vehicles,
        String technique,
        Map<Algorithm, Figures> results,
        Map<Integer, Swarm> populations) {
    public static final List<Algorithm> ALGORITHMS = List.of(Algorithm.DFA, Algorithm.ESA, Algorithm.EA);
    public static final List<Integer> POPULATIONS = List.of(25, 50, 100, 150);

    /** One size's part of a row of their Table 3. */
    public record Swarm(double average, double seconds) {}

    public static List<Published> all() {
        return Resources.text(Published.class, "published.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(Published::parse)
                .toList();
    }

    /** Empty unless the problem has an instance's name, size and capacity. */
    static Optional<Published> of(String name, Problem problem) {
        double capacity = problem.fleet().get(0).capacity().get(Load.UNITS).doubleValue();
        return all().stream()
                .filter(paper -> paper.name.equals(name)
                        && paper.stops == problem.stops().size()
                        && paper.towns == problem.towns().size()
                        && paper.capacity == capacity)
                .findFirst();
    }

    private static Published parse(String line) {
        String[] parts = line.split(" \\| ", -1);
        String[] instance = parts[0].split(",", -1);
        String[] best = parts[1].split(",", -1);
        double[] row = numbers(parts[2]);
        Map<Algorithm, Figures> results = new HashMap<>();
        for (int i = 0; i < ALGORITHMS.size(); i++) {
            results.put(ALGORITHMS.get(i), new Figures(row[4 * i], row[4 * i + 1], row[4 * i + 2], row[4 * i + 3]));
        }
        Map<Integer, Swarm> populations = new HashMap<>();
        for (int i = 0; i < POPULATIONS.size() && parts.length > 3; i++) {
            double[] sizes = numbers(parts[3]);
            populations.put(POPULATIONS.get(i), new Swarm(sizes[2 * i], sizes[2 * i + 1]));
        }
        return new Published(
                instance[0],
                Integer.parseInt(instance[1]),
                Integer.parseInt(instance[2]),
                Double.parseDouble(instance[3]),
                Double.parseDouble(best[0]),
                Integer.parseInt(best[1]),
                best[2],
                results,
                populations);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
