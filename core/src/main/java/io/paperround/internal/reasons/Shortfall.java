package io.paperround.internal.reasons;

import static io.paperround.internal.InfeasibilityProofs.amount;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.internal.Demand;
import io.paperround.internal.InfeasibilityProofs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** By how much the whole fleet is too small, and what would serve all that is left out. Each sentence follows a space. */
final class Shortfall {
    /** For each packing. The one that counts vehicles gets more for each stop, so that it comes to its end. */
    private static final long EFFORT = 1_500_000;

    private static final long EFFORT_PER_STOP = 600;

    private Shortfall() {}

    /** A sentence for each limit of the fleet that the stops exceed by plain sums. */
    static String sums(Problem problem, List<Stop> stops) {
        List<Vehicle> fleet = problem.fleet();
        if (!InfeasibilityProofs.SUPPORT.covers(problem)
                || fleet.stream().anyMatch(vehicle -> vehicle.count() == Vehicle.UNLIMITED)) {
            return "";
        }
        String round = stops.size() < problem.stops().size() ? " The required stops not ruled out " : " The stops ";
        boolean reloads = fleet.stream().anyMatch(vehicle -> trips(vehicle) > 1);
        StringBuilder text = new StringBuilder();
        for (String dimension : problem.dimensions()) {
            Demand demand = Demand.of(stops, dimension);
            BigDecimal holds = BigDecimal.ZERO;
            boolean limited = true;
            for (Vehicle vehicle : fleet) {
                limited &= vehicle.capacity().amounts().containsKey(dimension) && trips(vehicle) <= Vehicle.UNLIMITED;
                holds = holds.add(vehicle.capacity()
                        .get(dimension)
                        .multiply(BigDecimal.valueOf(vehicle.count() * trips(vehicle))));
            }
            BigDecimal need = demand.room();
            if (limited && need.compareTo(holds) > 0) {
                text.append(round + (demand.returnsMore() ? "return " : "need ") + amount(dimension, need)
                        + " in all and the fleet holds " + amount(dimension, holds)
                        + (reloads ? " over all its trips" : "")
                        + ", a shortfall of " + amount(dimension, need.subtract(holds)) + ".");
            }
        }
        long mayMake = 0;
        for (Vehicle vehicle : fleet) {
            mayMake += Math.min(stops.size(), (long) vehicle.count() * vehicle.maxStops());
        }
        if (mayMake < stops.size()) {
            text.append(round + "number " + stops.size() + " and the fleet may make " + mayMake + ", a shortfall of "
                    + (stops.size() - mayMake) + ".");
        }
        return text.toString();
    }

    private static long trips(Vehicle vehicle) {
        return vehicle.reloadsAt().isEmpty() ? 1 : vehicle.maxReloads() + 1L;
    }

    /**
     * The vehicles and moves with which the groups were all placed, and the options that did it too.
     *
     * @param what the stops of the groups, in words
     */
    static List<Object> cures(Trials trials, Draft draft, List<LeftOut> groups, String what, List<Option> options) {
        Problem problem = trials.instance.problem;
        List<LeftOut> choosyFirst = groups.stream()
                .sorted(Comparator.comparing(group -> group.particular.isEmpty()))
                .toList();
        int stops =
                groups.stream().mapToInt(group -> group.group.stops().size()).sum();
        Packing packing = new Packing(
                trials.with(new Effort(EFFORT + EFFORT_PER_STOP * stops)),
                draft.with(UnaryOperator.identity()),
                choosyFirst,
                true);
        List<Object> added = steps(trials.moveLimit, packing);
        List<Object> text = new ArrayList<>();
        if (!added.isEmpty()) {
            String part = packing.stopsPlaced == stops ? "" : packing.stopsPlaced + " of ";
            text.add(List.of(" To serve " + part + what + ", ", Advice.all(added), "."));
        }
        for (Option option :
                packing.extraVehicles.isEmpty() && packing.stopsPlaced == stops ? List.<Option>of() : options) {
            Packing other = new Packing(
                    trials.with(new Effort(EFFORT)),
                    draft.with(kind -> option.givenTo(kind, problem)),
                    choosyFirst,
                    false);
            if (other.stopsPlaced == stops) {
                List<Object> steps = new ArrayList<>(List.of(option.advice()));
                steps.addAll(steps(trials.moveLimit, other));
                text.add(List.of(" To serve " + what + " with the fleet as it is, ", Advice.all(steps), "."));
            }
        }
        return text;
    }

    private static List<Object> steps(MoveLimit limit, Packing packing) {
        List<Object> steps = new ArrayList<>();
        packing.extraVehicles.forEach((kind, count) -> steps.add(Advice.addVehicles(count, kind)));
        if (!limit.allows(packing.moves)) {
            steps.add(Advice.allowMoves(limit.made + packing.moves));
        }
        return steps;
    }
}
