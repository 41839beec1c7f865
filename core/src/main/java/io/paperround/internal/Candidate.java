package io.paperround.internal;

import java.util.List;

/**
 * A valid plan as the solvers hand it over.
 *
 * @param missed the {@link Instance#worth} of the towns it leaves unserved
 * @param cost with the prizes of those towns
 */
public record Candidate(List<Tour> tours, long missed, double cost) {
    public boolean isBetterThan(Candidate other) {
        return Ranking.prefers(missed, cost, other.missed, other.cost);
    }
}
