package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Drivers and shops know yesterday's order, so a route gets it back wherever the search changed it for next to nothing. */
final class OrderRestoration {
    private final WorkingPlan plan;
    private final Map<Integer, int[]> usual = new HashMap<>();
    private final int[] usualPosition;

    /** The first plan is the earlier one, repaired for today. */
    OrderRestoration(WorkingPlan plan, PlanSnapshot first) {
        this.plan = plan;
        usualPosition = new int[plan.data.townOf.length];
        for (Tour tour : first.tours()) {
            usual.put(plan.evaluator.replanning.earlier().vehicleOf(tour), tour.stops);
            for (int i = 0; i < tour.stops.length; i++) {
                usualPosition[tour.stops[i]] = i;
            }
        }
    }

    PlanSnapshot restore(PlanSnapshot snapshot) {
        plan.load(Subproblem.whole(snapshot, plan.data));
        for (SearchRoute route : plan.routes) {
            int[] before = usual.get(route.earlierVehicle);
            int[] now = Arrays.copyOfRange(route.nodes, 1, route.size + 1);
            boolean restored = route.earlierVehicle == EarlierPlan.NO_VEHICLE
                    || (before != null
                            && hasSameStops(before, now)
                            && tryOrder(route, before, plan.evaluator.movePrice / 4));
            if (!restored && isReversed(now)) {
                IntList reversed = new IntList();
                reversed.addReversed(now, 0, now.length);
                tryOrder(route, reversed.values, 1e-6);
            }
        }
        return plan.snapshot();
    }

    private static boolean hasSameStops(int[] one, int[] other) {
        return Arrays.equals(
                Arrays.stream(one).sorted().toArray(),
                Arrays.stream(other).sorted().toArray());
    }

    private boolean isReversed(int[] stops) {
        int onward = 0;
        for (int i = 1; i < stops.length; i++) {
            onward += Integer.signum(usualPosition[stops[i]] - usualPosition[stops[i - 1]]);
        }
        return onward < 0;
    }

    private boolean tryOrder(SearchRoute route, int[] stops, double margin) {
        plan.begin();
        plan.replace(route, 1, route.size, stops, route.size);
        return plan.settle(plan.rise() <= margin);
    }
}
