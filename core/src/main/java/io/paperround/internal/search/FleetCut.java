package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves vehicles where each has a high fixed cost. No single step empties a long route, and the steps on the way save
 * nothing. So it takes the lightest routes away, and the search must pack their towns into the rest.
 */
final class FleetCut {
    /** Below this share of what its driving costs, a vehicle is seldom worth the detours that would save it. */
    private static final double LEAST_FIXED_SHARE = 0.3;

    /** All within the early part of a cooling, when the search packs. */
    private static final double MOST_OF_BUDGET = 0.3;

    private static final int FEWEST_SHIFTS = 200;

    /** The share of the budget after which a packing that has come no nearer is given up. */
    private static final double PATIENCE = 0.08;

    /** At first, one route in so many is taken away at a time. */
    private static final int ROUTES_PER_CUT = 30;

    private final Team team;
    private final Budget budget;
    private final Shifts shifts;

    FleetCut(Team team, Cooling cooling, Budget budget) {
        this.team = team;
        this.budget = budget;
        shifts = new Shifts(team, cooling, budget, FEWEST_SHIFTS);
    }

    /** A plan that serves as much as the given one with fewer vehicles; or that plan itself. */
    Sketch slim(Sketch start) {
        Sketch slim = start;
        int routes = pays(start) ? 1 + start.tours().size() / ROUTES_PER_CUT : 0;
        while (routes > 0 && budget.spent() < MOST_OF_BUDGET) {
            Sketch packed = packed(slim, routes);
            routes = packed == null ? routes / 2 : routes;
            slim = packed == null ? slim : packed;
        }
        return slim;
    }

    private boolean pays(Sketch plan) {
        double fixed =
                plan.tours().stream().mapToDouble(tour -> kindOf(tour).fixed).sum();
        return fixed > LEAST_FIXED_SHARE * (plan.cost() - fixed)
                && !team.rules.homes.applies()
                && !team.terrain.instance.problem.usesEveryVehicle();
    }

    private @Nullable Sketch packed(Sketch plan, int routes) {
        Sketch current = without(plan, routes);
        if (current == null) {
            return null;
        }
        long nearest = current.missed();
        for (double since = budget.spent(); budget.spent() < Math.min(MOST_OF_BUDGET, since + PATIENCE); ) {
            current = shifts.next(current, false);
            if (current.missed() <= plan.missed()) {
                return current;
            }
            since = current.missed() < nearest ? budget.spent() : since;
            nearest = Math.min(nearest, current.missed());
        }
        return null;
    }

    /** The plan less the routes that serve least for their fixed cost; null if the rest cannot hold the load. */
    private @Nullable Sketch without(Sketch plan, int routes) {
        List<Tour> tours = new ArrayList<>(plan.tours());
        tours.sort(Comparator.comparingDouble(tour -> -kindOf(tour).fixed / tour.stops.length));
        List<Tour> kept = tours.subList(Math.min(routes, tours.size()), tours.size());
        if (kept.isEmpty() || !team.rules.load.couldCarry(kept, tours)) {
            return null;
        }
        Ints towns = new Ints();
        tours.subList(0, routes).forEach(tour -> team.terrain.addTownsOf(tour.stops, towns));
        List<Integer> unserved = new ArrayList<>(plan.unserved());
        Arrays.stream(towns.toArray()).forEach(unserved::add);
        Draft draft = team.annealers[0].draft;
        draft.load(Region.whole(kept, unserved, team.terrain));
        return draft.sketch();
    }

    private Kind kindOf(Tour tour) {
        return team.terrain.instance.kinds[tour.kind];
    }
}
