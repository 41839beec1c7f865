package io.paperround.internal.search.construct;

import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.anneal.Annealer;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.SearchFeatures;
import io.paperround.internal.search.insert.Insertion;
import io.paperround.internal.search.insert.StopInsertion;
import io.paperround.internal.search.plan.PlanAssertions;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a valid first plan: what still holds of some given tours, and the other towns put in one by one. */
public final class InitialPlan {
    private final Annealer annealer;
    private final WorkingPlan plan;
    private final SearchData data;
    private final List<Integer> towns;

    /** Whether a new route gets the vehicle that is cheapest when full, and not the cheapest for its first town. */
    private boolean choosesTypeWhenFull;

    /** Whether optional towns go in at any price: the search drops one that does not pay more easily than it finds a district that does. */
    private boolean servesAll;

    /** For these towns, with this annealer's plan, which it overwrites. */
    public InitialPlan(Annealer annealer, List<Integer> towns) {
        this.annealer = annealer;
        this.towns = towns;
        plan = annealer.plan;
        data = plan.data;
    }

    /** Once it is hurried, what is left of the plan is finished in the quickest way, however poor. */
    public PlanSnapshot fresh() {
        annealer.allowOverload(false);
        PlanSnapshot plan = build();
        if (!data.firstStops.areMissed(plan.missed())) {
            return plan;
        }
        List<Tour> tours = data.firstStops.tours(data.links);
        tours.addAll(plan.tours());
        PlanSnapshot again = from(tours, false);
        return again.isBetterThan(plan) ? again : from(plan.tours(), false);
    }

    private PlanSnapshot build() {
        if (plan.evaluator.traits.hasEarlierPlan()) {
            return from(plan.evaluator.replanning.earlier().tours(data), false);
        }
        servesAll = true;
        if (!SearchFeatures.NEXT_FIT.covers(data.instance.problem)) {
            return from(List.of(), false);
        }
        choosesTypeWhenFull = data.instance.types.length > 1;
        StopInsertion insertion = new StopInsertion(plan, annealer.random);
        return from(
                SequentialInsertion.suits(plan) ? new SequentialInsertion(plan, insertion, towns).tours() : List.of(),
                false);
    }

    /** The tours have whole towns, each at most once, but may break other rules. */
    public PlanSnapshot from(List<Tour> tours, boolean allowsOverload) {
        annealer.allowOverload(allowsOverload);
        plan.load(Subproblem.whole(List.of(), towns, data));
        NextFitRoutes nextFit = new NextFitRoutes(plan, annealer.pathIndex, annealer.moves.entryExit);
        tours.forEach(nextFit::keepValidPart);
        IntList rest = new IntList();
        plan.unservedTowns.toList().stream().filter(data.links::leads).forEach(rest::add);
        annealer.moves.recreate.orderForStart(rest);
        int placed = 0;
        while (placed < rest.size && !data.isHurried()) {
            place(rest.values[placed++]);
        }
        // The towns' numbers follow the map.
        Arrays.sort(rest.values, placed, rest.size);
        nextFit.appendAll(Arrays.copyOfRange(rest.values, placed, rest.size));
        plan.begin();
        if (!plan.keepsFleetRules()) {
            return from(List.of(), false);
        }
        if (PlanAssertions.ON) {
            PlanAssertions.check(plan);
        }
        return plan.snapshot();
    }

    private void place(int town) {
        VehicleType cheapest = choosesTypeWhenFull ? cheapestWhenFull(town) : null;
        if (!place(town, cheapest) && cheapest != null) {
            place(town, null);
        }
    }

    private boolean place(int town, @Nullable VehicleType onlyOpens) {
        plan.begin();
        plan.unservedTowns.take(town);
        Insertion insertion = annealer.moves.recreate.insertionOf(town);
        insertion.blink = 0;
        insertion.discountsNewRoute = false;
        insertion.onlyOpens = onlyOpens;
        insertion.ceiling = servesAll ? RouteEvaluator.REFUSED : annealer.moves.recreate.ceilingOf(town);
        boolean placed = insertion.place(town) != RouteEvaluator.REFUSED;
        insertion.onlyOpens = null;
        return plan.settle(placed && plan.rise() != RouteEvaluator.REFUSED && plan.keepsFleetRules());
    }

    /** The idle type that would cost least for each town once it is full. */
    private @Nullable VehicleType cheapestWhenFull(int town) {
        VehicleType best = null;
        double least = RouteEvaluator.REFUSED;
        for (int index = data.instance.nextServer(town, 0);
                index >= 0;
                index = data.instance.nextServer(town, index + 1)) {
            VehicleType type = data.instance.types[index];
            if (plan.vehicles.has(type)) {
                double routeCost = plan.evaluator.routeCost(plan.vehicles.candidate(type, town), town, 0);
                double each = (routeCost + data.trip(type, town))
                        / Math.min(plan.evaluator.jobs.typicalCountIn(type), towns.size());
                best = each < least ? type : best;
                least = Math.min(least, each);
            }
        }
        return best;
    }
}
