package io.paperround.internal.search.anneal;

import io.paperround.internal.Ranking;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.move.MoveSelector;
import io.paperround.internal.search.move.SeedTownSelector;
import io.paperround.internal.search.plan.PlanAssertions;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.AnnealParameters;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.town.TownPathIndex;
import org.jspecify.annotations.Nullable;

/** One thread's search: it takes a move from its {@link MoveSelector}, prices it, and keeps it by the rule of simulated annealing. */
public final class Annealer {
    private static final int STEPS_BETWEEN_POLLS = 32;
    private static final int VERY_LONG_ROUTE = 1000;

    public final TownPathIndex pathIndex;
    public final WorkingPlan plan;
    public final SeededRandom random;
    public final SeedTownSelector seeds;
    public final MoveSelector moves;

    /** The best valid state since the plan was loaded. */
    private @Nullable PlanSnapshot best;
    /** What overload costs once every town is served; it follows how often the plan is overloaded. */
    private double overloadPrice;

    private final SearchData data;
    private final RouteEvaluator evaluator;
    private final AnnealParameters.Step perStep;
    private final AnnealParameters.Overload overload;
    private double temperature;
    private double temperatureInTowns;
    /** What choosing entries and exits anew, or a delay against the peaks, may yet win back of what the insertions seem to cost. */
    private double leeway;

    private boolean packing;
    private boolean allowsOverload;
    private long lastSteps;
    private @Nullable StepRate rate;
    private double assumedPerSecond;

    public Annealer(SearchData data, TownPathIndex pathIndex, RouteEvaluator evaluator, SeededRandom random) {
        this.data = data;
        this.pathIndex = pathIndex;
        this.evaluator = evaluator;
        this.random = random;
        perStep = data.parameters.anneal().step();
        overload = data.parameters.anneal().overload();
        plan = new WorkingPlan(data, evaluator);
        seeds = new SeedTownSelector(plan, random);
        moves = new MoveSelector(plan, pathIndex, random);
    }

    /** Takes over some routes. Overload is allowed only where the whole plan serves every town it can. */
    public void load(Subproblem subproblem, boolean mayOverload) {
        plan.load(subproblem);
        best = plan.overloadedRoutes == 0 ? plan.snapshot() : null;
        allowOverload(mayOverload);
        seeds.forget();
    }

    public @Nullable PlanSnapshot best() {
        return best;
    }

    public void startOverloadPrice(CoolingSchedule cooling) {
        overloadPrice = overload.firstPrice() * cooling.leg();
    }

    public void allowOverload(boolean allowed) {
        allowsOverload = allowed;
        evaluator.overloadPrice = allowsOverload ? overloadPrice : RouteEvaluator.REFUSED;
    }

    /** From now on, tells a rate how long its steps take, until that is measured. */
    public void reportTo(StepRate stepRate, double assumedStepsPerSecond) {
        rate = stepRate;
        assumedPerSecond = assumedStepsPerSecond;
    }

    /** Takes up to so many steps, and stops once this share of the budget is spent. */
    public void anneal(CoolingSchedule cooling, SearchBudget budget, long most, double until) {
        long done = 0;
        leeway = data.hasTowns || evaluator.traits.hasPeaks() || evaluator.traits.pricesInsertions()
                ? 0.5 * cooling.leg()
                : 0;
        // A step on a very long route takes so long that the clock must be read after each.
        int batch = stopsPerRoute() > VERY_LONG_ROUTE
                ? 1
                : STEPS_BETWEEN_POLLS / (data.hasTowns ? 4 : 1) / (evaluator.traits.pricesInsertions() ? 4 : 1);
        for (double spent = budget.spent();
                done < most && spent < Math.min(1, until) && plan.towns.size > 0;
                spent = budget.spent(done)) {
            temperature = cooling.temperature(spent);
            temperatureInTowns = cooling.temperatureInTowns(spent);
            packing = cooling.isEarly(spent)
                    && plan.unservedTowns.required()
                            <= perStep.fewUnserved() + perStep.fewUnservedShare() * plan.towns.size;
            evaluator.overloadPrice = allowsOverload ? overloadPrice : RouteEvaluator.REFUSED;
            int steps = (int) Math.min(batch, most - done);
            takeSteps(steps);
            done += steps;
            if (allowsOverload) {
                double rise = plan.overloadedRoutes > 0 ? 1 - overload.targetShare() : -overload.targetShare();
                overloadPrice = cooling.clampOverloadPrice(overloadPrice * (1 + (overload.priceStep() - 1) * rise));
            }
        }
        lastSteps = done;
    }

    private void takeSteps(int count) {
        StepRate measuring = rate == null || rate.isMeasured() ? null : rate;
        long begun = measuring == null ? 0 : System.nanoTime();
        for (int i = 0; i < count; i++) {
            step();
        }
        if (measuring != null) {
            measuring.record(count / assumedPerSecond, (System.nanoTime() - begun) / 1e9);
        }
    }

    private double stopsPerRoute() {
        double perTown = data.instance.stops / (double) data.towns.length;
        return perTown * plan.towns.size / Math.max(1, plan.routes.size());
    }

    /** Raises the price of overload until none is left, so that the plan may become the best valid one. */
    public void repairOverload(SearchBudget budget) {
        long most = Math.min(overload.repairSteps(), 2 + lastSteps / 4);
        double rise = StrictMath.pow(overload.repairPriceRise(), 1.0 / most);
        for (int i = 0; i < most && plan.overloadedRoutes > 0 && !budget.isCutOff(); i++) {
            evaluator.overloadPrice *= rise;
            SearchRoute route = plan.routes.get(random.below(plan.routes.size()));
            while (route.excess == 0) {
                route = plan.routes.get((route.index + 1) % plan.routes.size());
            }
            ruinAndRecreate(data.townOf[anyStop(route)]);
        }
    }

    private void step() {
        ruinAndRecreate(seeds.next());
        for (int i = 0; i < perStep.twoOptMoves(); i++) {
            twoOpt();
        }
        if (data.hasTowns) {
            double due = Math.min(
                    perStep.mostIntraTownMoves(),
                    data.instance.stops / (double) data.towns.length / perStep.stopsPerIntraTownMove());
            for (double left = due; left > random.fraction(); left--) {
                reorderInTown();
            }
        }
    }

    private double allowance(double temperature) {
        return temperature * random.exponential();
    }

    private void ruinAndRecreate(int town) {
        double allowance = allowance(temperature);
        plan.begin();
        decide(moves.rebuild(town, allowance + leeway), allowance, true);
    }

    private void twoOpt() {
        int town = random.chance(0.5) ? seeds.any() : seeds.nearLast();
        SearchRoute route = plan.routeOf(data.centre[town]);
        if (route != null) {
            double allowance = allowance(temperature);
            plan.begin();
            decide(moves.relink(route, town, allowance + leeway), allowance, true);
        }
    }

    private void reorderInTown() {
        SearchRoute route = plan.routeOf(data.centre[seeds.any()]);
        int stop = route == null ? -1 : anyStop(route);
        if (route != null && data.towns[data.townOf[stop]].length > 1) {
            double allowance = allowance(temperatureInTowns);
            plan.begin();
            decide(moves.polish(route, stop, allowance), allowance, false);
        }
    }

    private int anyStop(SearchRoute route) {
        int at = 1 + random.below(route.size);
        return route.nodes[route.jobAt(at) < 0 ? at + 1 : at];
    }

    private void decide(boolean complete, double allowance, boolean optimiseEntries) {
        for (int i = 0; complete && optimiseEntries && data.hasTowns && i < plan.touched.size(); i++) {
            moves.optimiseEntries(plan.touched.get(i));
        }
        if (complete && isAcceptable(allowance)) {
            keep();
        } else {
            plan.undo();
        }
    }

    private boolean isAcceptable(double allowance) {
        double rise = plan.rise();
        if (!(rise < RouteEvaluator.REFUSED) || !plan.keepsFleetRules()) {
            return false;
        }
        long missed = plan.unservedTowns.rise();
        // Early on, serving a town that is hard to place is progress even if it puts out others.
        boolean easier = packing && plan.unservedTowns.isEasier();
        return missed < 0 || easier || (missed == 0 && rise <= allowance);
    }

    private void keep() {
        boolean asserted = PlanAssertions.ON && plan.hasChanged();
        plan.keep();
        if (asserted) {
            PlanAssertions.check(plan);
        }
        PlanSnapshot known = best;
        if (plan.overloadedRoutes == 0
                && (known == null
                        || Ranking.prefers(plan.unservedTowns.missed, plan.score(), known.missed(), known.score()))) {
            best = plan.snapshot();
        }
    }
}
