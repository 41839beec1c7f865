package io.paperround.planner.internal;

import io.paperround.Break;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.WorkingDays;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.values.Breaks;
import io.paperround.internal.Message;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Lays {@code --flexible-start}, {@code --break} and {@code --reload} over a fleet that has its shifts. */
final class DayOptions {
    /** What {@code --reload} says; with no length, a vehicle keeps its own. */
    record Reloading(boolean allowed, OptionalDouble seconds) {}

    private DayOptions() {}

    static List<Vehicle> over(List<Vehicle> fleet, Problem problem, String file, Settings settings, Notices notices) {
        Breaks breaks = settings.get(Options.BREAK).orElse(null);
        List<Vehicle> changed = new ArrayList<>();
        for (Vehicle vehicle : breaks == null ? fleet : withBreaks(fleet, breaks, file, notices)) {
            Vehicle.Builder builder =
                    vehicle.toBuilder().flexibleStart(vehicle.flexibleStart() || settings.has(Options.FLEXIBLE_START));
            settings.get(Options.RELOAD).ifPresent(reloading -> reload(reloading, vehicle, problem, builder));
            changed.add(builder.build());
        }
        return changed;
    }

    private static void reload(Reloading reloading, Vehicle vehicle, Problem problem, Vehicle.Builder builder) {
        if (!reloading.allowed()) {
            builder.reloadsAt(List.of()).reloadSeconds(0).maxReloads(Vehicle.UNLIMITED);
            return;
        }
        if (vehicle.reloadsAt().isEmpty()) {
            builder.reloadsAt(List.of(WorkingDays.homeOf(vehicle, problem.depots())));
        }
        if (vehicle.maxReloads() == 0) {
            builder.maxReloads(Vehicle.UNLIMITED);
        }
        reloading.seconds().ifPresent(builder::reloadSeconds);
    }

    /** Each kind of break replaces only its own kind, so that a lunch does not drop the law's break after driving. */
    private static List<Vehicle> withBreaks(List<Vehicle> fleet, Breaks given, String file, Notices notices) {
        boolean setsTimed = given.equals(Breaks.NONE) || !given.timed().isEmpty();
        boolean setsDriving = given.equals(Breaks.NONE) || given.afterDriving() != null;
        if (!given.equals(Breaks.NONE)
                && fleet.stream()
                        .anyMatch(vehicle -> (setsTimed && !vehicle.breaks().isEmpty())
                                || (setsDriving && vehicle.breakAfterDriving().isPresent()))) {
            notices.warn(
                    "breaks-replaced",
                    Options.BREAK.setting(),
                    " replaces the breaks of its kind that the vehicles have");
        }
        if (!given.timed().isEmpty() && !new WorkingDays(fleet).areByTheClock()) {
            throw Message.fault(
                            "shifts-off-clock",
                            Options.BREAK.setting(),
                            " gives hours of the day, but the shifts in " + file
                                    + " do not count from midnight; list the breaks in that file, on its own clock")
                    .refusal();
        }
        List<Vehicle> changed = new ArrayList<>();
        for (Vehicle vehicle : fleet) {
            Vehicle.Builder builder = vehicle.toBuilder();
            if (setsTimed) {
                builder.breaks(given.timed().stream()
                        .filter(rule -> takes(vehicle, rule, fleet, notices))
                        .map(rule -> WorkingDays.onShift(rule, vehicle.shift()))
                        .toList());
            }
            changed.add((setsDriving ? builder.breakAfterDriving(given.afterDriving()) : builder).build());
        }
        return changed;
    }

    /** A lunch is not for the night van. A break that suits no shift is kept, for the problem to refuse. */
    private static boolean takes(Vehicle vehicle, Break rule, List<Vehicle> fleet, Notices notices) {
        Predicate<Vehicle> works = one -> WorkingDays.fallsIn(WorkingDays.onShift(rule, one.shift()), one.shift());
        if (works.test(vehicle) || fleet.stream().noneMatch(works)) {
            return true;
        }
        notices.note(
                "break-off-shift",
                "The break from " + Clocks.minutes(rule.windows().get(0).from()) + " is not for "
                        + Words.list(fleet.stream()
                                .filter(works.negate())
                                .map(Vehicle::id)
                                .toList()) + ", as it is outside the shift");
        return false;
    }
}
