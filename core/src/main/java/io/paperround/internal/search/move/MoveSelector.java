package io.paperround.internal.search.move;

import io.paperround.internal.Instance;
import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.insert.GreedyRecreate;
import io.paperround.internal.search.insert.IntraTownSearch;
import io.paperround.internal.search.insert.PricedInsertion;
import io.paperround.internal.search.insert.StopInsertion;
import io.paperround.internal.search.insert.TownInsertion;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.MoveParameters;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.EntryExitOptimiser;
import io.paperround.internal.search.town.TownPathIndex;
import org.jspecify.annotations.Nullable;

/**
 * The changes that one thread proposes. Each works on the plan within a step, and tells whether it is worth pricing.
 */
public final class MoveSelector {
    public final GreedyRecreate recreate;
    public final EntryExitOptimiser entryExit;

    private final MoveParameters.Chances chances;
    private final int shortRoute;
    private final WorkingPlan plan;
    private final SeededRandom random;
    private final StringRemoval removal;
    private final VehicleChangeRemoval vehicleChange;
    private final DistrictExchange district;
    private final Ejection ejection;
    private final LoadExchange loadExchange;
    private final @Nullable RouteReordering reordering;
    private final TwoOptMoves twoOpt;
    private final NonFifoDelayMove delay;
    private final IntraTownSearch intraTown;
    private final ReloadRemoval reloads;
    private final @Nullable PricedInsertion priced;
    private final boolean mixedFleet;
    private final boolean directionMatters;
    private final boolean vehicleMatters;

    public MoveSelector(WorkingPlan plan, TownPathIndex pathIndex, SeededRandom random) {
        this.plan = plan;
        this.random = random;
        chances = plan.data.parameters.move().chances();
        shortRoute = plan.data.parameters.insert().intraTown().shortRoute();
        StopInsertion stopInsertion = new StopInsertion(plan, random);
        entryExit = new EntryExitOptimiser(plan, pathIndex);
        intraTown = new IntraTownSearch(plan, random, stopInsertion);
        removal = new StringRemoval(plan, random, entryExit);
        priced = plan.evaluator.traits.pricesInsertions()
                ? new PricedInsertion(plan, random, pathIndex, entryExit)
                : null;
        if (priced != null) {
            recreate = new GreedyRecreate(plan, random, priced, priced);
        } else {
            recreate = new GreedyRecreate(
                    plan, random, stopInsertion, new TownInsertion(plan, random, pathIndex, entryExit, intraTown));
        }
        reloads = new ReloadRemoval(plan, random);
        twoOpt = new TwoOptMoves(plan, pathIndex, random);
        delay = new NonFifoDelayMove(plan, random);
        vehicleChange = new VehicleChangeRemoval(plan, random, removal, twoOpt);
        district = new DistrictExchange(plan, random, removal);
        loadExchange = new LoadExchange(plan, random, removal, recreate);
        ejection = new Ejection(plan, random, removal);
        LegTable surcharged = plan.data.surchargedLegs();
        reordering = surcharged == null ? null : new RouteReordering(plan, random, surcharged);
        Instance instance = plan.data.instance;
        mixedFleet = instance.types.length > 1;
        vehicleMatters = mixedFleet || plan.evaluator.traits.hasEarlierPlan();
        directionMatters = plan.evaluator.traits.hasWorkingDay()
                || plan.evaluator.traits.pricesInsertions()
                || !plan.data.legs.symmetric
                || plan.evaluator.traits.hasPeaks()
                || plan.evaluator.traits.hasReturns()
                || instance.problem.depots().size() > 1;
    }

    /** Ruins the routes around a town and recreates them. It gives up once the score has risen by more than allowed. */
    public boolean rebuild(int town, double allowance) {
        SearchRoute route = priced == null ? null : plan.routeOf(plan.data.centre[town]);
        // The larger a group, the longer it takes to rebuild whole, and the less likely that is to pay.
        double wholeChance = route == null ? 1 : chances.townsRebuiltWhole() / plan.data.links.group[town].length;
        if (priced != null && route != null && wholeChance < 1 && !random.chance(wholeChance)) {
            return priced.reorder(route, town);
        }
        removal.removed.size = 0;
        boolean exchanges = district.around(town);
        boolean changesVehicle = !exchanges && mixedFleet && random.chance(chances.vehicleChangeRemoval());
        if (changesVehicle) {
            vehicleChange.around(town);
        }
        if (removal.removed.size == 0 || (changesVehicle && random.chance(chances.stringsAfterVehicleChange()))) {
            removal.around(town);
        }
        if (plan.data.hasReloads) {
            reloads.fromTouched(chances.dropReload());
        }
        boolean tryingUnserved = plan.unservedTowns.triesRequired();
        plan.evaluator.allowsMissingLegs =
                random.chance(tryingUnserved ? chances.missingLegsWhileUnserved() : chances.missingLegs());
        double left = tryingUnserved ? RouteEvaluator.REFUSED : allowance - plan.rise();
        if (!exchanges) {
            recreate.order(removal.removed);
        }
        // A removal may break a route that the next insertion mends.
        boolean complete = recreate.place(
                removal.removed, left == -RouteEvaluator.REFUSED ? RouteEvaluator.REFUSED : left, changesVehicle);
        plan.evaluator.allowsMissingLegs = false;
        return complete;
    }

    /** Serves an unserved town in place of those in its way, which go elsewhere if they can. It may lose so much worth. */
    public boolean eject(int town, long[] weight, double allowedLoss) {
        removal.removed.size = 0;
        return ejection.forJob(town, weight, allowedLoss)
                && recreate.place(removal.removed, RouteEvaluator.REFUSED, false);
    }

    /** Trades a job of an overloaded route with a route near one of its towns. The overload may rise by about so much. */
    public boolean exchangeLoad(SearchRoute route, int town, double noise) {
        removal.removed.size = 0;
        return loadExchange.from(route, town, noise);
    }

    /** Leaves out so many of a route's jobs, from an index on. False if they are not all optional. */
    public boolean decline(SearchRoute route, int first, int count) {
        removal.removed.size = 0;
        removal.remove(route, first, count);
        boolean optional = true;
        for (int i = 0; i < removal.removed.size; i++) {
            optional &= plan.unservedTowns.isOptional(removal.removed.values[i]);
            plan.unservedTowns.leave(removal.removed.values[i]);
        }
        return optional;
    }

    /** Moves or reverses a long stretch of the route that serves a town. */
    public boolean relink(SearchRoute route, int town, double allowance) {
        if (reordering != null && random.chance(chances.reorderRoute())) {
            return reordering.reorder(route);
        }
        if (plan.data.hasReloads && random.chance(chances.swapLaterTrips())) {
            return twoOpt.swapLaterTrips(route);
        }
        double draw = random.fraction();
        if (directionMatters && draw < chances.reverseRoute()) {
            return twoOpt.reverseRoute(route);
        }
        if (vehicleMatters && draw > 1 - chances.changeVehicle()) {
            return twoOpt.changeVehicle(route);
        }
        // Where time is priced too, a link that drives more may still cost less.
        boolean anyLength = (plan.evaluator.traits.pricesInsertions() || plan.evaluator.traits.hasWorkingDay())
                && random.chance(chances.linkOfAnyLength());
        return twoOpt.link(town, anyLength ? RouteEvaluator.REFUSED : allowance);
    }

    /** Chooses the ways through a changed route's towns anew. */
    public void optimiseEntries(SearchRoute route) {
        entryExit.optimise(route);
        if (plan.evaluator.traits.nonFifo()) {
            delay.along(route);
        }
    }

    /** Reorders stops around one that shares its town. */
    public boolean polish(SearchRoute route, int stop, double allowance) {
        boolean changed = random.chance(chances.reverseInTown())
                ? intraTown.reverse(route, stop)
                : intraTown.reinsert(route, stop);
        return changed
                && (route.size <= shortRoute
                        || plan.drivingRise() <= allowance
                        || random.chance(chances.priceLongerWay()));
    }
}
