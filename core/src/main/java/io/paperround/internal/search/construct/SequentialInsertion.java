package io.paperround.internal.search.construct;

import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.data.SearchFeatures;
import io.paperround.internal.search.insert.StopInsertion;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.ProblemTraits;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.ConstructParameters;
import io.paperround.internal.search.support.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * A start for many single stops and one vehicle type, by sequential insertion (Mole and Jameson 1976). Each route
 * begins at the farthest stop left, and takes the stop whose share of a trip out there most exceeds its detour. That
 * draws routes out towards the depot, so that their stops lie on the way. The savings method starts cheaper, but with
 * round clumps that the search has no time to undo.
 */
final class SequentialInsertion {

    private final ConstructParameters parameters;
    private final WorkingPlan plan;
    private final StopInsertion insertion;
    private final LegTable legs;
    private final VehicleType type;
    private final double[] fromDepot;
    private final IntList left = new IntList();
    private final int[] candidates;
    private final double[] detour;
    private final double[] saving;
    private int count;
    private double stopsPerRoute;

    SequentialInsertion(WorkingPlan plan, StopInsertion insertion, List<Integer> stops) {
        this.plan = plan;
        parameters = plan.data.parameters.construct();
        this.insertion = insertion;
        legs = plan.data.legs;
        type = plan.data.instance.types[0];
        fromDepot = plan.data.fromDepot;
        stops.forEach(left::add);
        left.sortBy(fromDepot);
        candidates = new int[stops.size()];
        detour = new double[stops.size()];
        saving = new double[stops.size()];
        stopsPerRoute = Math.min(parameters.longestRoute(), stopsThatFit(plan));
    }

    static boolean suits(WorkingPlan plan) {
        Instance instance = plan.data.instance;
        ConstructParameters parameters = plan.data.parameters.construct();
        ProblemTraits traits = plan.evaluator.traits;
        return SearchFeatures.SEQUENTIAL_INSERTION.covers(instance.problem)
                && instance.stops >= parameters.fewestStops()
                && (traits.canBeLate() || stopsThatFit(plan) <= parameters.longestRoute());
    }

    private static double stopsThatFit(WorkingPlan plan) {
        return plan.evaluator.jobs.typicalCountIn(plan.data.instance.types[0]);
    }

    /** Valid tours, until the stops, the vehicles or the time run out. */
    List<Tour> tours() {
        plan.load(new Subproblem(List.of(), List.of(), types -> left.size));
        while (left.size > 0 && plan.routes.size() < type.count && !plan.data.isHurried()) {
            int seed = left.values[--left.size];
            if (plan.routeIdOf[seed] == 0) {
                plan.begin();
                SearchRoute route = plan.open(type, EarlierPlan.NO_VEHICLE);
                if (place(route, seed)) {
                    shortlist(seed);
                    fill(route);
                    stopsPerRoute = Math.min(parameters.longestRoute(), 0.8 * stopsPerRoute + 0.2 * route.size);
                }
                plan.settle(plan.rise() != RouteEvaluator.REFUSED);
            }
        }
        return plan.snapshot().tours();
    }

    /**
     * The stops that look best for a route to the seed and back. A sample finds the cut-off without sorting them all.
     */
    private void shortlist(int seed) {
        double weight = parameters.tripWeight() * 2 / stopsPerRoute;
        int wanted = 60 + (int) (parameters.candidatesPerStop() * stopsPerRoute);
        int kept = 0;
        for (int i = 0; i < left.size; i++) {
            int stop = left.values[i];
            if (plan.routeIdOf[stop] == 0) {
                left.values[kept] = stop;
                detour[kept++] = fromDepot[stop] + legs.secondsInto(stop, seed) - fromDepot[seed];
            }
        }
        left.size = kept;
        int step = Math.max(1, wanted / 15);
        double[] sample = new double[(kept + step - 1) / step];
        Arrays.setAll(sample, i -> detour[i * step] - weight * fromDepot[left.values[i * step]]);
        Arrays.sort(sample);
        double cutOff = wanted / step < sample.length ? sample[wanted / step] : RouteEvaluator.REFUSED;
        count = 0;
        for (int i = 0; i < kept && count < 4 * wanted; i++) {
            int stop = left.values[i];
            if (detour[i] - weight * fromDepot[stop] <= cutOff) {
                candidates[count] = stop;
                saving[count] = weight * fromDepot[stop];
                detour[count++] = detour[i];
            }
        }
    }

    /** A candidate's detour may be out of date, when the leg it would use is gone; it is checked before it is taken. */
    private void fill(SearchRoute route) {
        for (int refusals = 0; count > 0 && refusals < parameters.mostRefusals(); ) {
            int best = 0;
            double least = RouteEvaluator.REFUSED;
            for (int i = 0; i < count; i++) {
                if (detour[i] - saving[i] < least) {
                    least = detour[i] - saving[i];
                    best = i;
                }
            }
            int stop = candidates[best];
            double now = detourAt(route, route.shortestDetour(legs, stop, 0, route.size), stop);
            if (now > detour[best] + 1e-6) {
                detour[best] = now;
                continue;
            }
            candidates[best] = candidates[--count];
            detour[best] = detour[count];
            saving[best] = saving[count];
            if (place(route, stop)) {
                int at = plan.positionOf[stop];
                for (int i = 0; i < count; i++) {
                    double beside =
                            Math.min(detourAt(route, at - 1, candidates[i]), detourAt(route, at, candidates[i]));
                    detour[i] = Math.min(detour[i], beside);
                }
            } else {
                refusals++;
            }
        }
    }

    private boolean place(SearchRoute route, int stop) {
        if (!insertion.placeWithin(route, stop, 0, route.size)) {
            return false;
        }
        boolean holds = !plan.evaluator.traits.pricesInsertions()
                || plan.evaluator.priceDraft(route, false) != RouteEvaluator.REFUSED;
        if (!holds) {
            plan.remove(route, plan.positionOf[stop], 1);
        }
        return holds;
    }

    private double detourAt(SearchRoute route, int at, int stop) {
        return legs.seconds(route.nodes[at], stop) + legs.secondsInto(stop, route.nodes[at + 1]) - route.legs[at];
    }
}
