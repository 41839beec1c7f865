package io.paperround;

import static io.paperround.internal.MessageNumbers.clock;
import static io.paperround.internal.MessageNumbers.length;

import io.paperround.internal.DayRules;
import io.paperround.internal.Feature;
import io.paperround.internal.VehicleNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Whether a problem's hours, breaks, reloads, pins and shipments agree with the rest of it. */
final class WorkingDayChecks {
    private final Problem problem;
    private final Consumer<String> faults;
    private final VehicleNames names;

    /** By the id of a stop, the vehicle that starts with it. */
    private final Map<String, String> startedBy = new HashMap<>();

    WorkingDayChecks(Problem problem, Consumer<String> faults) {
        this.problem = problem;
        this.faults = faults;
        names = new VehicleNames(problem.fleet());
    }

    void run() {
        for (Vehicle vehicle : problem.fleet()) {
            hours(vehicle);
            breaks(vehicle);
            reloads(vehicle);
            firstStops(vehicle);
        }
        problem.stops().forEach(this::stop);
        problem.shipments().forEach(this::shipment);
    }

    private void fault(Vehicle vehicle, String what) {
        faults.accept("Vehicle " + vehicle.id() + " " + what);
    }

    private void hours(Vehicle vehicle) {
        if (vehicle.costPerOvertimeHour() > 0 && !Double.isFinite(vehicle.overtimeAfterSeconds())) {
            fault(vehicle, "has a cost for overtime, but no working time after which it begins; give that too");
        }
        boolean choosesTimes = vehicle.flexibleStart()
                || !vehicle.breaks().isEmpty()
                || vehicle.breakAfterDriving().isPresent();
        if (choosesTimes && Feature.PEAKS_BY_DEPARTURE.isUsedBy(problem)) {
            fault(
                    vehicle,
                    "has " + (vehicle.flexibleStart() ? "a flexible start" : "breaks")
                            + ", which cannot be timed under peaks priced by departure; use gradual peaks");
        }
        if (vehicle.profile() != null && !problem.profiles().containsKey(vehicle.profile())) {
            String known = problem.profiles().isEmpty()
                    ? ""
                    : ", or name one of " + String.join(", ", problem.profiles().keySet());
            fault(
                    vehicle,
                    "drives by the profile " + vehicle.profile()
                            + ", but the problem has no travel of that name; add it" + known);
        }
    }

    private void breaks(Vehicle vehicle) {
        if (vehicle.breaks().size() > DayRules.MOST_BREAKS) {
            fault(vehicle, "has " + vehicle.breaks().size() + " breaks; the limit is " + DayRules.MOST_BREAKS);
        }
        Window shift = vehicle.shift();
        for (Break rule : vehicle.breaks()) {
            List<Window> windows = rule.windows().isEmpty() ? List.of(shift) : rule.windows();
            if (windows.stream()
                    .noneMatch(window -> window.until() >= shift.from()
                            && Math.max(window.from(), shift.from()) + rule.seconds() <= shift.until())) {
                fault(
                        vehicle,
                        "has a break of " + length(rule.seconds()) + " to begin " + span(windows.get(0))
                                + ", which does not fit in its shift, " + span(shift)
                                + "; move the break or the shift");
            }
        }
    }

    private static String span(Window window) {
        return "from " + clock(window.from()) + (window.hasEnd() ? " to " + clock(window.until()) : "");
    }

    private void reloads(Vehicle vehicle) {
        for (String depot : vehicle.reloadsAt()) {
            if (problem.depot(depot).isEmpty()) {
                fault(vehicle, "reloads at " + depot + ", but no depot has that id");
            }
        }
        boolean limited = vehicle.maxReloads() > 0 && vehicle.maxReloads() != Vehicle.UNLIMITED;
        if (vehicle.reloadsAt().isEmpty() && (vehicle.reloadSeconds() > 0 || limited)) {
            fault(
                    vehicle,
                    "has " + (limited ? "a limit on reloads" : "a reloading time")
                            + ", but no depot to reload at; name one");
        }
    }

    private void firstStops(Vehicle vehicle) {
        for (String id : vehicle.startsWith()) {
            String other = startedBy.put(id, vehicle.id());
            if (problem.stop(id).isEmpty()) {
                fault(vehicle, "starts with " + id + ", but no stop has that id");
            } else if (other != null) {
                fault(
                        vehicle,
                        "starts with " + id + (other.equals(vehicle.id()) ? " twice" : ", and so does " + other)
                                + "; a stop is served once");
            }
        }
    }

    private void stop(Stop stop) {
        for (String name : stop.vehicles()) {
            VehicleNames.Slot slot = names.find(name);
            Vehicle kind = slot == null ? null : problem.fleet().get(slot.kind());
            if (slot == null
                    || kind == null
                    || !(name.equals(kind.id())
                            || (slot.number() <= kind.count() && name.equals(kind.nameOf(slot.number()))))) {
                faults.accept("Stop " + stop.id() + " may be served by " + name
                        + ", but the fleet has no vehicle of that name; correct it, or add the vehicle");
            }
        }
        if (stop.costPerLateHour() > 0 && stop.lateSeconds() == 0) {
            faults.accept(
                    "Stop " + stop.id() + " has a cost for lateness, but may not be late; say how late it may be");
        }
    }

    private void shipment(Shipment shipment) {
        for (String id : List.of(shipment.from(), shipment.to())) {
            if (problem.stop(id).isEmpty()) {
                faults.accept("The shipment from " + shipment.from() + " to " + shipment.to() + " names " + id
                        + ", but no stop has that id");
            }
        }
    }
}
