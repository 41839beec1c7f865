package io.paperround.planner.internal;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.WorkingDays;
import io.paperround.formats.internal.summary.Assumptions;
import io.paperround.internal.Message;
import io.paperround.internal.Message.Setting;
import io.paperround.internal.Notices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays {@code --capacity}, {@code --vehicles} and {@code --shift} over a problem's own fleet. */
final class Fleets {
    private static final Setting CAPACITY = Options.CAPACITY.setting();

    private Fleets() {}

    static List<Vehicle> of(Problem problem, String file, Settings settings, Notices notices) {
        List<Vehicle> given = problem.fleet();
        if (settings.has(Options.VEHICLES) && given.size() > 1) {
            throw Message.fault(
                            "several-kinds",
                            Options.VEHICLES.setting(),
                            " counts one kind of vehicle, but " + file + " lists " + given.size()
                                    + "; change them there, or give ",
                            Options.FLEET.setting())
                    .refusal();
        }
        Load capacity = inProblemsTerms(settings.get(Options.CAPACITY).orElse(Load.NONE), problem, notices);
        Window shift = settings.get(Options.SHIFT).orElse(null);
        if (given.size() > 1 && !capacity.amounts().isEmpty()) {
            notices.warn("capacity-replaced", CAPACITY, " replaces the capacity of every vehicle in the fleet");
        }
        if (shift != null && given.stream().map(Vehicle::shift).distinct().count() > 1) {
            notices.warn(
                    "shift-replaced", Options.SHIFT.setting(), " replaces the shift of every vehicle in the fleet");
        }
        List<Vehicle> fleet = new ArrayList<>();
        for (Vehicle vehicle : given) {
            Load holds = vehicle.capacity();
            for (Map.Entry<String, BigDecimal> amount : capacity.amounts().entrySet()) {
                holds = holds.with(amount.getKey(), amount.getValue());
            }
            fleet.add(vehicle.toBuilder()
                    .capacity(holds)
                    .count(settings.get(Options.VEHICLES).orElse(vehicle.count()))
                    .shift(shift == null ? vehicle.shift() : shift)
                    .breaks(vehicle.breaks().stream()
                            .map(rule -> shift == null ? rule : WorkingDays.onShift(rule, shift))
                            .toList())
                    .build());
        }
        return DayOptions.over(fleet, problem, file, settings, notices);
    }

    /** A capacity in a dimension that no stop has would limit nothing, so it is matched to theirs or refused. */
    private static Load inProblemsTerms(Load typed, Problem problem, Notices notices) {
        Load capacity = Load.NONE;
        for (Map.Entry<String, BigDecimal> amount : typed.amounts().entrySet()) {
            String dimension = amount.getKey().equals(Load.UNITS)
                    ? unnamed(problem, typed, notices)
                    : problem.dimensions().stream()
                            .filter(amount.getKey()::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> Message.fault(
                                            "unknown-load",
                                            CAPACITY,
                                            ": " + Faults.unknown("load", amount.getKey(), problem.dimensions()))
                                    .refusal());
            capacity = capacity.with(dimension, amount.getValue());
        }
        return capacity;
    }

    private static String unnamed(Problem problem, Load typed, Notices notices) {
        List<String> carried = problem.dimensions().stream()
                .filter(dimension -> Assumptions.isCarried(problem, dimension))
                .toList();
        if (carried.isEmpty() && !problem.stops().isEmpty()) {
            notices.warn(
                    "capacity-idle", CAPACITY, " limits nothing, since no stop has anything to deliver or collect");
        }
        if (carried.isEmpty() || carried.contains(Load.UNITS)) {
            return Load.UNITS;
        } else if (carried.size() > 1 || typed.amounts().size() > 1) {
            throw Message.fault(
                            "capacity-unnamed",
                            CAPACITY,
                            " does not say which load it limits, and the stops have " + String.join(" and ", carried)
                                    + "; write it like ",
                            new Setting(
                                    CAPACITY.option(),
                                    carried.get(0) + "=" + typed.get(Load.UNITS).toPlainString()))
                    .refusal();
        }
        notices.note(
                "capacity-named",
                CAPACITY,
                " is taken to be in " + carried.get(0) + ", the only load that the stops have");
        return carried.get(0);
    }
}
