package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.anneal.CoolingSchedule;
import io.paperround.internal.search.parallel.Epochs;
import io.paperround.internal.search.parallel.ParallelAnnealers;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.VehiclePool;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves vehicles where each has a high fixed cost. No single step empties a long route, and the steps on the way save
 * nothing. So it takes the lightest routes away, and the search must pack their towns into the rest.
 */
final class FleetMinimisation {
    private final StrategyParameters.Fleet parameters;

    private final ParallelAnnealers parallel;
    private final SearchBudget budget;
    private final Epochs epochs;

    FleetMinimisation(ParallelAnnealers parallel, CoolingSchedule cooling, SearchBudget budget) {
        parameters = parallel.data.parameters.strategy().fleet();
        this.parallel = parallel;
        this.budget = budget;
        epochs = new Epochs(parallel, cooling, budget, parameters.fewestEpochs());
    }

    /** A plan that serves as much as the given one with fewer vehicles; or that plan itself. */
    PlanSnapshot minimise(PlanSnapshot start) {
        PlanSnapshot fewest = start;
        int routes = pays(start) ? 1 + start.tours().size() / parameters.routesPerRemoval() : 0;
        while (routes > 0 && budget.isBefore(parameters.share())) {
            PlanSnapshot packed = packed(fewest, routes);
            routes = packed == null ? routes / 2 : routes;
            fewest = packed == null ? fewest : packed;
        }
        return fewest;
    }

    private boolean pays(PlanSnapshot snapshot) {
        double fixed = snapshot.tours().stream()
                .mapToDouble(tour -> typeOf(tour).fixed)
                .sum();
        return !hasChoice(snapshot)
                && fixed > parameters.leastFixedShare() * (snapshot.cost() - fixed)
                && !parallel.evaluator.traits.hasEarlierPlan()
                && !parallel.data.instance.problem.usesEveryVehicle();
    }

    /** Where an idle vehicle of a larger type could take over, steps save routes by changing vehicles. */
    private boolean hasChoice(PlanSnapshot snapshot) {
        VehicleType[] types = parallel.data.instance.types;
        int[] idle = VehiclePool.idleBeside(snapshot.tours(), types);
        double smallest = snapshot.tours().stream()
                .mapToDouble(tour -> parallel.evaluator.jobs.typicalCountIn(typeOf(tour)))
                .min()
                .orElse(0);
        return Arrays.stream(types)
                .anyMatch(type -> idle[type.index] > 0 && parallel.evaluator.jobs.typicalCountIn(type) > smallest);
    }

    private @Nullable PlanSnapshot packed(PlanSnapshot snapshot, int routes) {
        PlanSnapshot current = without(snapshot, routes);
        if (current == null) {
            return null;
        }
        long nearest = current.missed();
        for (double since = budget.spent();
                budget.isBefore(Math.min(parameters.share(), since + parameters.patience())); ) {
            current = epochs.next(current, false);
            if (current.missed() <= snapshot.missed()) {
                return current;
            }
            since = current.missed() < nearest ? budget.spent() : since;
            nearest = Math.min(nearest, current.missed());
        }
        return null;
    }

    /** The plan less the routes that serve least for their fixed cost; null if the rest cannot hold the load. */
    private @Nullable PlanSnapshot without(PlanSnapshot snapshot, int routes) {
        List<Tour> tours = new ArrayList<>(snapshot.tours());
        tours.sort(Comparator.comparingDouble(tour -> -typeOf(tour).fixed / tour.stops.length));
        List<Tour> kept = tours.subList(Math.min(routes, tours.size()), tours.size());
        if (kept.isEmpty() || !parallel.evaluator.couldServe(kept, tours)) {
            return null;
        }
        IntList towns = new IntList();
        tours.subList(0, routes).forEach(tour -> parallel.data.addTownsOf(tour.stops, towns));
        List<Integer> unserved = new ArrayList<>(snapshot.unserved());
        Arrays.stream(towns.toArray()).forEach(unserved::add);
        WorkingPlan plan = parallel.annealers[0].plan;
        plan.load(Subproblem.whole(kept, unserved, parallel.data));
        return plan.snapshot();
    }

    private VehicleType typeOf(Tour tour) {
        return parallel.data.instance.types[tour.type];
    }
}
