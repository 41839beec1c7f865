package io.paperround.internal;

import java.util.List;

/**
 * A valid plan as the solvers hand it over.
 *
 * @param missed the {@link Instance#worth} of the towns it leaves unserved
 */
public record Candidate(List<Tour> tours, long missed, double cost) {
    /** The ranking of plans: more priority served, then more stops served, then lower cost. */
    public boolean isBetterThan(Candidate other) {
        return missed == other.missed ? cost < other.cost - 1e-7 : missed < other.missed;
    }
}
