package io.paperround.internal.search.anneal;

import io.paperround.internal.search.plan.UnservedTowns;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.ProblemTraits;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.AnnealParameters;
import io.paperround.internal.search.support.SeededRandom;

/** Which steps one thread keeps: the rule of simulated annealing, and what it allows besides while towns are unserved. */
final class Acceptance {
    /** What choosing entries and exits anew, or a delay against the peaks, may yet win back of what the insertions seem to cost. */
    double leeway;

    double temperature;
    /** Whether serving a town that is hard to place is progress, even if it puts out others. */
    boolean packs;

    private final AnnealParameters.Unserved parameters;
    private final WorkingPlan plan;
    private final SeededRandom random;
    private double temperatureInTowns;
    /** Where many towns are unserved, the worth that a step may lose for each unit of cost that it may add. */
    private double worthPerCost;

    Acceptance(WorkingPlan plan, SeededRandom random) {
        this.plan = plan;
        this.random = random;
        parameters = plan.data.parameters.anneal().unserved();
    }

    /** For the moment of a cooling when so much of it is spent. */
    void set(CoolingSchedule cooling, double spent) {
        ProblemTraits traits = plan.evaluator.traits;
        UnservedTowns unserved = plan.unservedTowns;
        leeway = plan.data.hasTowns || traits.hasPeaks() || traits.pricesInsertions() ? 0.5 * cooling.leg() : 0;
        temperature = cooling.temperature(spent);
        temperatureInTowns = cooling.temperatureInTowns(spent);
        // A hot plan drifts towards many small vehicles, which are easier to fill, and cooling does not bring it back.
        plan.routeSurcharge = cooling.parameters().routeSurcharge() * temperature;
        // A string is dropped in one step, but takes many to win back. So prizes start high.
        unserved.prizeFactor = 1 + parameters.prizeBonus() * Math.max(0, 1 - spent / parameters.prizeShare());
        boolean few = parameters.areFew(unserved.required(), plan.towns.size);
        packs = few && spent < parameters.packingShare();
        worthPerCost = 0;
        if (!few && unserved.differInWorth && !traits.hasEarlierPlan() && spent < parameters.tradingShare()) {
            double heat = (1 - spent / parameters.tradingShare()) * Math.min(1, cooling.initial());
            temperature *= 1 + parameters.tradingHeat() * heat;
            worthPerCost = (parameters.lastWorth() + (parameters.firstWorth() - parameters.lastWorth()) * heat)
                    * unserved.meanWorth
                    / temperature;
        }
    }

    /** Whether a step may serve less worth. */
    boolean trades() {
        return worthPerCost > 0;
    }

    /** How much the next step may raise the score. */
    double allowance() {
        return temperature * random.exponential();
    }

    double allowanceInTowns() {
        return temperatureInTowns * random.exponential();
    }

    /** How much worth a step with this allowance may lose. */
    double allowedLoss(double allowance) {
        return allowance * worthPerCost;
    }

    /** Prices the step under way. */
    boolean accepts(double allowance) {
        double rise = plan.rise();
        if (!(rise < RouteEvaluator.REFUSED) || !plan.keepsFleetRules()) {
            return false;
        }
        long missed = plan.unservedTowns.rise();
        boolean easier = packs && plan.unservedTowns.isEasier();
        return missed < 0 || easier || (missed == 0 ? rise <= allowance : missed <= allowedLoss(allowance));
    }
}
