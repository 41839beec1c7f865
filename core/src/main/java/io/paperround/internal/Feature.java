package io.paperround.internal;

import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Stop;
import io.paperround.Vehicle;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A rule that a problem may use, or an option that changes what a solver must do. Whatever solves, bounds or exports a
 * problem lists the features that it knows in a {@link FeatureSupport}, so a new one is refused until it is listed.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
public enum Feature {
    TOWNS(
            "whole towns",
            problem -> when(problem.towns().size() < problem.stops().size())),
    CAPACITY(
            "vehicle capacities",
            inFleet(vehicle -> !vehicle.capacity().amounts().isEmpty())),
    RETURNS("returns", atStops(stop -> Demand.isSomething(stop.collect()))),
    SERVICE_TIMES("service times", problem -> first(problem.stops(), stop -> problem.serviceAt(stop) > 0)),
    SHIFT_END("a shift with an end", inFleet(vehicle -> vehicle.shift().hasEnd())),
    LIMITED_FLEET("a limited fleet", inFleet(vehicle -> vehicle.count() != Vehicle.UNLIMITED)),
    FORBIDDEN_LEGS("forbidden legs", problem -> when(!problem.forbidden().isEmpty())),
    GRADUAL_PEAKS("gradual peaks", peaks(Peak.Rule.GRADUAL)),
    PEAKS_BY_DEPARTURE("peaks priced by departure", peaks(Peak.Rule.BY_DEPARTURE)),
    TIME_WINDOWS("time windows", atStops(stop -> !stop.windows().isEmpty())),
    SKILLS("skills", atStops(stop -> !stop.skills().isEmpty())),
    /** The same priority everywhere ranks plans as none does, but for optional stops. */
    PRIORITIES(
            "priorities",
            problem -> first(
                    problem.stops(),
                    stop -> stop.priority() != problem.stops().get(0).priority()
                            || (stop.priority() > 0 && stop.prize().isPresent()))),
    SEVERAL_DIMENSIONS(
            "several load dimensions",
            problem -> problem.dimensions().size() > 1
                    ? example(String.join(", ", problem.dimensions()))
                    : Optional.empty()),
    SEVERAL_DEPOTS("several depots", problem -> when(problem.depots().size() > 1)),
    MIXED_FLEET(
            "a mixed fleet",
            problem -> problem.fleet().size() > 1
                    ? example(problem.fleet().size() + " kinds of vehicle")
                    : Optional.empty()),
    OPEN_ROUTES("open routes", inFleet(vehicle -> vehicle.startsAtFirstStop() || vehicle.endsAtLastStop())),
    STOP_LIMIT("a stop limit, max_stops", inFleet(vehicle -> vehicle.maxStops() != Vehicle.UNLIMITED)),
    DISTANCE_LIMIT("a distance limit, max_km", inFleet(vehicle -> Double.isFinite(vehicle.maxMetres()))),
    VEHICLE_COSTS("vehicle costs other than seconds driven", inFleet(vehicle -> !Pricing.drivesAtOneASecond(vehicle))),
    EVERY_VEHICLE_USED("a demand that every vehicle is used", problem -> when(problem.usesEveryVehicle())),
    FLEXIBLE_START("a flexible start", inFleet(Vehicle::flexibleStart)),
    PAID_WORKING_TIME("paid working time", inFleet(vehicle -> vehicle.costPerWorkingHour() > 0)),
    OVERTIME("overtime", inFleet(vehicle -> vehicle.costPerOvertimeHour() > 0)),
    WORKING_TIME_LIMIT("a limit on working time", inFleet(vehicle -> Double.isFinite(vehicle.maxWorkingSeconds()))),
    DRIVING_TIME_LIMIT("a limit on driving time", inFleet(vehicle -> Double.isFinite(vehicle.maxDrivingSeconds()))),
    BREAKS("breaks", inFleet(vehicle -> !vehicle.breaks().isEmpty())),
    BREAK_AFTER_DRIVING(
            "a break after driving",
            inFleet(vehicle -> vehicle.breakAfterDriving().isPresent())),
    RELOADS("reloads", inFleet(vehicle -> !vehicle.reloadsAt().isEmpty() && vehicle.maxReloads() > 0)),
    SPEED_FACTORS("a speed factor", inFleet(vehicle -> vehicle.speedFactor() != 1)),
    PROFILES("travel profiles", inFleet(vehicle -> vehicle.profile() != null)),
    DELIVERIES_FIRST("deliveries before collections", inFleet(Vehicle::deliveriesFirst)),
    FIXED_FIRST_STOPS(
            "fixed first stops", inFleet(vehicle -> !vehicle.startsWith().isEmpty())),
    READY_TIMES("ready times", atStops(stop -> stop.ready() > 0)),
    SETUP_TIMES("set-up times", atStops(stop -> stop.setup() > 0)),
    LATENESS("lateness at a price", atStops(stop -> stop.lateSeconds() > 0)),
    PRIZES("optional stops", atStops(stop -> stop.prize().isPresent())),
    PINS("stops that name their vehicles", atStops(stop -> !stop.vehicles().isEmpty())),
    SHIPMENTS("shipments", problem -> when(!problem.shipments().isEmpty())),
    EARLIER_PLAN(
            "a start from an earlier plan",
            problem -> Optional.empty(),
            options -> options.from().isPresent()),
    BALANCE("balanced routes", problem -> Optional.empty(), options -> options.balancePercent() > 0);

    private final String label;
    private final Use use;
    private final Predicate<SolveOptions> option;

    /** Empty if a problem does not use the feature; else what follows its label in a message, perhaps nothing. */
    private interface Use {
        Optional<String> in(Problem problem);
    }

    Feature(String label, Use use) {
        this(label, use, options -> false);
    }

    Feature(String label, Use use, Predicate<SolveOptions> option) {
        this.label = label;
        this.use = use;
        this.option = option;
    }

    /** The features in use, in the order above. */
    public static Set<Feature> of(Problem problem, SolveOptions options) {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        for (Feature feature : values()) {
            if (feature.isUsedBy(problem) || feature.option.test(options)) {
                used.add(feature);
            }
        }
        return used;
    }

    public boolean isUsedBy(Problem problem) {
        return use.in(problem).isPresent();
    }

    public String label() {
        return label;
    }

    /** For messages, with the first stop or vehicle that uses it: "time windows (stop 7)". */
    public String nameIn(Problem problem) {
        return label + use.in(problem).orElse("");
    }

    private static Optional<String> when(boolean used) {
        return used ? Optional.of("") : Optional.empty();
    }

    private static Optional<String> example(Object example) {
        return Optional.of(" (" + example + ")");
    }

    private static <T> Optional<String> first(List<T> items, Predicate<T> uses) {
        return items.stream().filter(uses).findFirst().flatMap(Feature::example);
    }

    private static Use atStops(Predicate<Stop> uses) {
        return problem -> first(problem.stops(), uses);
    }

    private static Use inFleet(Predicate<Vehicle> uses) {
        return problem -> first(problem.fleet(), uses);
    }

    private static Use peaks(Peak.Rule rule) {
        return problem -> when(!problem.peaks().isEmpty() && problem.peakRule() == rule);
    }
}
