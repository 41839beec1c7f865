package io.paperround.internal.search.plan;

import io.paperround.internal.Ranking;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.List;

/**
 * A plan at one moment, to hand between threads. It breaks no rule but, perhaps, the load.
 *
 * @param unserved the towns it has yet to place, without those known to be hopeless
 * @param cost with the prizes of those towns
 * @param score the cost and the price of the towns moved
 */
public record PlanSnapshot(List<Tour> tours, List<Integer> unserved, long missed, double cost, double score) {
    public boolean isBetterThan(PlanSnapshot other) {
        return Ranking.prefers(missed, score, other.missed, other.score);
    }

    /** Snapshots of different towns as one. */
    public static PlanSnapshot joined(PlanSnapshot[] parts) {
        List<Tour> tours = new ArrayList<>();
        List<Integer> unserved = new ArrayList<>();
        long missed = 0;
        double cost = 0;
        double score = 0;
        for (PlanSnapshot part : parts) {
            tours.addAll(part.tours);
            unserved.addAll(part.unserved);
            missed += part.missed;
            cost += part.cost;
            score += part.score;
        }
        return new PlanSnapshot(tours, unserved, missed, cost, score);
    }

    public PlanSnapshot scored(double newScore) {
        return new PlanSnapshot(tours, unserved, missed, cost, newScore);
    }

    /** Whether it leaves out only optional towns. */
    public boolean isComplete() {
        return missed == 0;
    }
}
