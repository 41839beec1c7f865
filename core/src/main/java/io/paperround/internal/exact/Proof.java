package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Partitions the towns over bounds, tightens the bounds of the sets chosen, and repeats until the partition stands. */
final class Proof {
    private final Instance instance;
    private final Effort effort;
    private @Nullable Candidate best;
    /** No plan misses less worth than this; and none that misses just this much costs less than the bound. */
    private long leastMissed = -1;

    private double bound;
    private List<Partition.Share> shares = List.of();

    Proof(Instance instance, @Nullable Candidate incumbent, Effort effort) {
        this.instance = instance;
        this.effort = effort;
        best = incumbent;
    }

    Exact.Result run() {
        try {
            prove();
        } catch (Effort.Spent spent) {
            offerPlan();
        }
        Candidate plan = best;
        return new Exact.Result(
                plan,
                plan != null && plan.missed() == leastMissed
                        ? OptionalDouble.of(Math.min(bound, plan.cost()))
                        : OptionalDouble.empty());
    }

    private void prove() {
        List<Squad> squads = Squad.of(instance);
        TownSweep sweep = new TownSweep(instance, effort);
        @Nullable Step[] cells = new Step[sweep.cells()];
        List<RouteBook> books = new ArrayList<>();
        for (Squad squad : squads) {
            books.add(new RouteBook(instance, squad, sweep, cells, effort));
        }
        Partition partition = new Partition(instance, squads, books, effort);
        boolean stands = false;
        while (!stands) {
            shares = partition.best();
            leastMissed = partition.missed();
            bound = partition.bound();
            offerPlan();
            double gap = best != null && best.missed() == leastMissed ? best.cost() - bound : NEVER;
            stands = true;
            for (Partition.Share share : shares) {
                if (gap > 0 && !share.book().isSettled(share.set())) {
                    share.book().tighten(share.set(), gap);
                    stands = false;
                }
            }
            offerPlan();
        }
    }

    /** Keeps the plan that the shares make, if each has a true route and it is the best so far. */
    private void offerPlan() {
        List<Tour> tours = new ArrayList<>();
        double cost = 0;
        for (int i = shares.size() - 1; i >= 0; i--) {
            RouteBook book = shares.get(i).book();
            RouteBook.Known route = book.route(shares.get(i).set());
            if (route == null) {
                return;
            }
            tours.add(new Tour(book.squad.kind.index, Tour.ANY, route.stops));
            cost += route.cost;
        }
        Candidate plan = new Candidate(List.copyOf(tours), leastMissed, cost);
        if (leastMissed >= 0 && (best == null || plan.isBetterThan(best))) {
            best = plan;
        }
    }
}
