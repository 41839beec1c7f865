package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.Bounds;
import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Partitions the towns over bounds, tightens the bounds of the sets chosen, and repeats until the partition stands. */
final class BoundAndTighten {
    private final Instance instance;
    private final WorkLimit work;
    private @Nullable Candidate best;
    /** No plan misses less worth than this; and none that misses just this much costs less than the bound. */
    private long leastMissed = -1;

    private double bound;
    /** The prizes of the towns that the assignments leave out. */
    private double forgone;

    private List<SetPartitionDp.Assignment> assignments = List.of();

    BoundAndTighten(Instance instance, @Nullable Candidate incumbent, WorkLimit work) {
        this.instance = instance;
        this.work = work;
        // One that lacks its first stops may outrank every valid plan.
        best = incumbent != null && incumbent.firstStopsLeftOut(instance).isEmpty() ? incumbent : null;
    }

    ExactSolver.Result run() {
        try {
            prove();
        } catch (WorkLimit.Spent spent) {
            offerPlan();
        }
        Candidate plan = best;
        return new ExactSolver.Result(
                plan,
                plan != null && plan.missed() == leastMissed
                        ? OptionalDouble.of(Bounds.checked(bound, plan.cost()))
                        : OptionalDouble.empty());
    }

    private void prove() {
        List<VehicleGroup> groups = VehicleGroup.of(instance);
        HeldKarp heldKarp = new HeldKarp(instance, work);
        @Nullable State[] cells = new State[heldKarp.cells()];
        List<RouteBounds> boundsByGroup = new ArrayList<>();
        boolean enumerates = false;
        for (VehicleGroup group : groups) {
            Network network = new Network(instance, group.type);
            RouteSearch search =
                    RouteEnumeration.neededFor(instance, group.type).isPresent()
                            ? new RouteEnumeration(network, group, work)
                            : new GraphSearch(network, group, heldKarp, cells, work);
            enumerates |= search instanceof RouteEnumeration;
            boundsByGroup.add(new RouteBounds(group, search, network.towns, work));
        }
        SetPartitionDp partition = new SetPartitionDp(instance, groups, boundsByGroup, work);
        work.allow(enumerates ? RouteEnumeration.MOST_STEPS : WorkLimit.MOST_STEPS);
        boolean stands = false;
        while (!stands) {
            assignments = partition.best();
            bound = partition.bound();
            // Only fixed first stops can leave no plan at all.
            leastMissed = bound == NEVER ? -1 : partition.missed();
            forgone = partition.forgone();
            offerPlan();
            double gap = best != null && best.missed() == leastMissed ? best.cost() - bound : NEVER;
            stands = true;
            for (SetPartitionDp.Assignment assignment : assignments) {
                if (gap > 0 && !assignment.routeBounds().isSettled(assignment.set())) {
                    assignment.routeBounds().tighten(assignment.set(), gap);
                    stands = false;
                }
            }
            offerPlan();
        }
    }

    /** Keeps the plan that the assignments make, if each has a true route and it is the best so far. */
    private void offerPlan() {
        List<Tour> tours = new ArrayList<>();
        double cost = forgone;
        for (int i = assignments.size() - 1; i >= 0; i--) {
            RouteBounds routeBounds = assignments.get(i).routeBounds();
            RouteSearch.Known route = routeBounds.route(assignments.get(i).set());
            if (route == null) {
                return;
            }
            tours.add(new Tour(routeBounds.group.type.index, Tour.ANY, route.nodes));
            cost += route.cost;
        }
        Candidate plan = new Candidate(List.copyOf(tours), leastMissed, cost);
        if (leastMissed >= 0 && (best == null || plan.isBetterThan(best))) {
            best = plan;
        }
    }
}
