package io.paperround.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A valid plan as the solvers hand it over.
 *
 * @param missed the {@link Instance#worth} of the towns it leaves unserved
 * @param cost with the prizes of those towns
 */
public record Candidate(List<Tour> tours, long missed, double cost) {
    /** Of the stops that vehicles must start with, those that no route has, or that the wrong one has. */
    public Set<String> firstStopsLeftOut(Instance instance) {
        Set<String> ids = new HashSet<>();
        instance.problem.fleet().forEach(vehicle -> ids.addAll(vehicle.startsWith()));
        for (Tour tour : ids.isEmpty() ? List.<Tour>of() : tours) {
            List<String> first = instance.types[tour.type].vehicle.startsWith();
            if (Arrays.equals(
                    first.stream().mapToInt(instance.legs::place).toArray(),
                    Arrays.copyOf(tour.stops, Math.min(first.size(), tour.stops.length)))) {
                first.forEach(ids::remove);
            }
        }
        return ids;
    }

    public boolean isBetterThan(Candidate other) {
        return Ranking.prefers(missed, cost, other.missed, other.cost);
    }
}
