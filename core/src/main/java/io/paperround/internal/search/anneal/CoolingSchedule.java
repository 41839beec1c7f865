package io.paperround.internal.search.anneal;

import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.support.AnnealParameters;
import java.util.stream.IntStream;

/**
 * The temperature as its budget is spent: from {@code initial} to {@code last} by equal ratios, both in units of a
 * typical leg's cost.
 *
 * @param leg the cost of a typical leg between towns
 * @param legInTown the cost of a typical leg inside a town
 */
public record CoolingSchedule(
        AnnealParameters.Cooling parameters, double leg, double legInTown, double initial, double last) {

    /** The usual temperatures, by the legs of this plan. */
    public static CoolingSchedule toSuit(PlanSnapshot plan, SearchData data) {
        AnnealParameters.Cooling parameters = data.parameters.anneal().cooling();
        return new CoolingSchedule(
                parameters,
                typicalLeg(plan, data, false),
                typicalLeg(plan, data, true),
                parameters.initial(),
                parameters.last());
    }

    /** The mean cost of a plan's legs inside towns, or of those between towns; never zero. */
    private static double typicalLeg(PlanSnapshot plan, SearchData data, boolean inTown) {
        double total = 0;
        int count = 0;
        for (Tour tour : plan.tours()) {
            for (int i = 1; i < tour.stops.length; i++) {
                if ((data.townOf[tour.stops[i - 1]] == data.townOf[tour.stops[i]]) == inTown) {
                    total += data.rate[tour.type] * data.legsOf[tour.type].seconds(tour.stops[i - 1], tour.stops[i]);
                    count++;
                }
            }
        }
        return total > 0
                ? total / count
                : plan.cost() > 0 ? plan.cost() / (1 + 2 * plan.tours().size()) : nearestLeg(data);
    }

    /** For a plan that serves nothing yet. */
    private static double nearestLeg(SearchData data) {
        double mean = IntStream.range(0, data.towns.length)
                .filter(town -> data.near[town].length > 0)
                .mapToDouble(town -> data.legs.seconds(data.centre[town], data.centre[data.near[town][0]]))
                .filter(seconds -> seconds < data.legs.missingLeg)
                .average()
                .orElse(0);
        return Math.max(1e-6, data.rate[0] * mean);
    }

    /** The fewer steps there are to a town, the less of the first plan can be given up and still be rebuilt in time. */
    public CoolingSchedule withStepsPerTown(double steps) {
        return noHotterThan(Math.max(
                2 * parameters.last(),
                parameters.initial() * StrictMath.pow(steps / parameters.ampleStepsPerTown(), 0.3)));
    }

    double temperature(double spent) {
        return leg
                * initial
                * StrictMath.pow(last / initial, spent)
                * Math.min(1, (1 - spent) / parameters.quenchShare());
    }

    double temperatureInTowns(double spent) {
        return temperature(spent) * parameters.inTowns() * Math.min(1, legInTown / leg);
    }

    /** Keeps the price of overload from drifting so far that it could not come back in time. */
    double clampOverloadPrice(double overloadPrice) {
        return Math.max(0.05 * leg, Math.min(1e5 * leg, overloadPrice));
    }

    /** With every temperature so many times higher. */
    public CoolingSchedule times(double factor) {
        return new CoolingSchedule(parameters, factor * leg, legInTown, initial, last);
    }

    /** No cooling at all. */
    public CoolingSchedule heldAt(double temperature) {
        return new CoolingSchedule(parameters, leg, legInTown, temperature, temperature);
    }

    public CoolingSchedule endingAt(double temperature) {
        return new CoolingSchedule(parameters, leg, legInTown, initial, temperature);
    }

    public CoolingSchedule noHotterThan(double temperature) {
        return new CoolingSchedule(
                parameters, leg, legInTown, Math.min(initial, temperature), Math.min(last, temperature));
    }
}
