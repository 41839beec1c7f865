package io.paperround.internal.search.insert;

import io.paperround.internal.Feature;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.InsertParameters;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;

/**
 * Puts removed jobs back one by one, in an order drawn from a few that each suit some problems: greedy insertion with
 * blinks (Christiaens and Vanden Berghe 2020).
 */
public final class GreedyRecreate {

    private final InsertParameters.Recreate parameters;
    private final WorkingPlan plan;
    private final SearchData data;
    private final SeededRandom random;
    private final Insertion stopInsertion;
    private final Insertion townInsertion;
    private final boolean mostlySingle;
    private final double[] prize;
    private final boolean hasPrizes;
    private final double[] largestFirst;
    private final double[] farthestFirst;
    private final double[] closingFirst;
    private final double[] worthiestFirst;
    private final double[] bestWorthPerSizeFirst;

    public GreedyRecreate(WorkingPlan plan, SeededRandom random, Insertion stopInsertion, Insertion townInsertion) {
        this.plan = plan;
        this.random = random;
        this.stopInsertion = stopInsertion;
        this.townInsertion = townInsertion;
        data = plan.data;
        parameters = data.parameters.insert().recreate();
        int jobs = data.towns.length;
        largestFirst = new double[jobs];
        farthestFirst = new double[jobs];
        closingFirst = new double[jobs];
        worthiestFirst = new double[jobs];
        bestWorthPerSizeFirst = new double[jobs];
        prize = data.links.summed(town -> data.instance.prize[town]);
        hasPrizes = Feature.PRIZES.isUsedBy(data.instance.problem);
        double[] worth = data.links.summed(town -> (double) data.firstStops.worth[town]);
        int single = 0;
        for (int job = 0; job < jobs; job++) {
            double size = plan.evaluator.jobs.size(job);
            largestFirst[job] = -size;
            farthestFirst[job] = -data.fromDepot[job];
            closingFirst[job] = plan.evaluator.jobs.deadline(job);
            worthiestFirst[job] = -worth[job];
            bestWorthPerSizeFirst[job] = worth[job] == 0 ? RouteEvaluator.REFUSED : size / worth[job];
            single += data.towns[job].length == 1 ? 1 : 0;
        }
        mostlySingle = 3 * single > 2 * jobs;
    }

    /**
     * Places the jobs in their order, and leaves unserved those that fit nowhere.
     *
     * @param allowance how much the score may rise before the step is lost, or infinite to go on regardless
     * @param changedVehicle whether a change of vehicle took them out, so that they may well need a route of their own
     * @return false if it gave up
     */
    public boolean place(IntList jobs, double allowance, boolean changedVehicle) {
        double left = allowance;
        double usual =
                plan.evaluator.traits.hasPeaks() ? parameters.discountChanceWithPeaks() : parameters.discountChance();
        boolean discountsNewRoute =
                random.chance(changedVehicle ? parameters.discountChanceAfterVehicleChange() : usual);
        double generosity = hasPrizes && random.chance(parameters.generousChance()) ? 1 + random.exponential() : 1;
        boolean forces = hasPrizes && random.chance(parameters.forceChance());
        for (int i = 0; i < jobs.size; i++) {
            int job = jobs.values[i];
            Insertion insertion = insertionOf(job);
            insertion.discountsNewRoute = discountsNewRoute && i == 0;
            insertion.blink = insertion.usualBlink;
            insertion.ceiling = forces && i == 0 ? RouteEvaluator.REFUSED : generosity * ceilingOf(job);
            double added = insertion.place(job);
            if (added == RouteEvaluator.REFUSED) {
                plan.unservedTowns.leave(job);
                if (!plan.unservedTowns.triesRequired() && !plan.unservedTowns.isOptional(job)) {
                    return false;
                }
                added = plan.unservedTowns.prizeFactor * prize[job];
            }
            left -= added;
            if (left < 0) {
                return false;
            }
        }
        return true;
    }

    /** The most that serving a job is worth paying. */
    public double ceilingOf(int job) {
        return hasPrizes && plan.unservedTowns.isOptional(job)
                ? plan.unservedTowns.prizeFactor * prize[job]
                : RouteEvaluator.REFUSED;
    }

    public Insertion insertionOf(int job) {
        return !data.hasTowns || (mostlySingle && data.towns[job].length == 1) ? stopInsertion : townInsertion;
    }

    /** The order for a first plan: what matters most, then what is hardest to fit. */
    public void orderForStart(IntList jobs) {
        random.shuffle(jobs.values, jobs.size);
        jobs.sortBy(farthestFirst);
        jobs.sortBy(worthiestFirst);
    }

    /** The order for a step. */
    public void order(IntList jobs) {
        random.shuffle(jobs.values, jobs.size);
        // Of 11 draws 4 are by size, 3 by distance and 4 at random; windows add 2.
        int draw = random.below(plan.evaluator.traits.hasWindows() ? 13 : 11);
        if (plan.unservedTowns.triesRequired() && random.chance(parameters.byWorthChance())) {
            jobs.sortBy(random.chance(0.5) ? worthiestFirst : bestWorthPerSizeFirst);
        } else if (draw < 4) {
            jobs.sortBy(largestFirst);
        } else if (draw < 6) {
            jobs.sortBy(farthestFirst);
        } else if (draw < 7) {
            jobs.sortBy(data.fromDepot);
        } else if (draw >= 11) {
            jobs.sortBy(closingFirst);
        }
    }
}
