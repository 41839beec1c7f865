package io.paperround.internal.search.anneal;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.move.MoveSelector;
import io.paperround.internal.search.move.SeedTownSelector;
import io.paperround.internal.search.move.Shedding;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.RoutePool;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.AnnealParameters;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.support.StepRate;
import io.paperround.internal.search.town.TownPathIndex;
import org.jspecify.annotations.Nullable;

/** One thread's search: it takes {@link Steps} on its plan as a cooling goes on, and sets the price of any excess. */
public final class Annealer {
    private static final int STEPS_BETWEEN_POLLS = 32;
    private static final int VERY_LONG_ROUTE = 1000;

    public final TownPathIndex pathIndex;
    public final WorkingPlan plan;
    public final SeededRandom random;
    public final SeedTownSelector seeds;
    public final MoveSelector moves;

    private final SearchData data;
    private final RouteEvaluator evaluator;
    private final AnnealParameters.Overload overload;
    private final Acceptance acceptance;
    private final Steps steps;
    /** What overload costs once every town is served; it follows how often the plan is overloaded. */
    private double overloadPrice;

    private boolean allowsOverload;
    private long lastSteps;
    private @Nullable StepRate rate;

    public Annealer(SearchData data, TownPathIndex pathIndex, RouteEvaluator evaluator, SeededRandom random) {
        this.data = data;
        this.pathIndex = pathIndex;
        this.evaluator = evaluator;
        this.random = random;
        overload = data.parameters.anneal().overload();
        plan = new WorkingPlan(data, evaluator);
        seeds = new SeedTownSelector(plan, random);
        moves = new MoveSelector(plan, pathIndex, random);
        acceptance = new Acceptance(plan, random);
        steps = new Steps(plan, random, seeds, moves, acceptance);
    }

    /** Takes over some routes. Overload is allowed only where the whole plan serves every town it can. */
    public void load(Subproblem subproblem, boolean mayOverload) {
        plan.load(subproblem);
        steps.best = plan.overloadedRoutes == 0 ? plan.snapshot() : null;
        allowOverload(mayOverload);
        seeds.forget();
    }

    /** The best valid state since the plan was loaded. */
    public @Nullable PlanSnapshot best() {
        return steps.best;
    }

    public void startOverloadPrice(CoolingSchedule cooling) {
        overloadPrice = overload.firstPrice() * cooling.leg();
    }

    public void allowOverload(boolean allowed) {
        allowsOverload = allowed;
        evaluator.overloadPrice = allowsOverload ? overloadPrice : RouteEvaluator.REFUSED;
    }

    /** From now on, tells a rate how long its steps take. */
    public void reportTo(StepRate stepRate) {
        rate = stepRate;
    }

    /** From now on, offers the routes that it meets to this pool, or to none. */
    public void collectIn(@Nullable RoutePool pool) {
        steps.pool = pool;
    }

    /** Takes up to so many steps, and stops once this share of the budget is spent. */
    public void anneal(CoolingSchedule cooling, SearchBudget budget, long most, double until) {
        long done = 0;
        // A step on a very long route takes so long that the clock must be read after each.
        int batch = stopsPerRoute() > VERY_LONG_ROUTE || plan.unservedTowns.required() > 0
                ? 1
                : STEPS_BETWEEN_POLLS / (data.hasTowns ? 4 : 1) / (evaluator.traits.pricesInsertions() ? 4 : 1);
        for (double spent = budget.spent();
                done < most && spent < Math.min(1, until) && plan.towns.size > 0;
                spent = budget.spent(done)) {
            acceptance.set(cooling, spent);
            allowOverload(allowsOverload);
            int count = (int) Math.min(batch, most - done);
            takeSteps(count);
            done += count;
            if (allowsOverload) {
                double rise = plan.overloadedRoutes > 0 ? 1 - overload.targetShare() : -overload.targetShare();
                overloadPrice = cooling.clampOverloadPrice(overloadPrice * (1 + (overload.priceStep() - 1) * rise));
            }
        }
        lastSteps = done;
    }

    private void takeSteps(int count) {
        long begun = System.nanoTime();
        for (int i = 0; i < count; i++) {
            steps.take();
        }
        if (rate != null) {
            rate.record(count, (System.nanoTime() - begun) / 1e9);
        }
    }

    private double stopsPerRoute() {
        double perTown = data.instance.stops / (double) data.towns.length;
        return perTown * plan.towns.size / Math.max(1, plan.routes.size());
    }

    /** Takes up to so many steps at a cooling's first temperature, until the plan has no excess; or if it had none, until it serves all. */
    public void pack(CoolingSchedule cooling, SearchBudget budget, long most) {
        acceptance.set(cooling, 0);
        acceptance.packs = true;
        if (plan.overloadedRoutes > 0) {
            evaluator.overloadPrice = overload.packingPrice() * acceptance.temperature;
            driveOutExcess(budget, most, overload.packingPriceRise());
            return;
        }
        for (long i = 0; i < most && plan.unservedTowns.required() > 0 && !budget.isCutOff(); i++) {
            steps.take();
        }
    }

    /** Raises the price of overload until none is left, so that the plan may become the best valid one. Failing any, it sheds towns. */
    public void repairOverload(SearchBudget budget) {
        driveOutExcess(budget, Math.min(overload.repairSteps(), 2 + lastSteps / 4), overload.repairPriceRise());
        if (steps.best == null) {
            new Shedding(plan, moves).run(budget);
            steps.noteIfBest();
        }
    }

    private void driveOutExcess(SearchBudget budget, long most, double priceRise) {
        double rise = StrictMath.pow(priceRise, 1.0 / most);
        for (int i = 0; i < most && plan.overloadedRoutes > 0 && !budget.isCutOff(); i++) {
            evaluator.overloadPrice *= rise;
            steps.takeAtExcess();
        }
    }
}
