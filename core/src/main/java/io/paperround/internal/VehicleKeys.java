package io.paperround.internal;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Vehicle;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What tells vehicles apart besides their ids and counts, as keys to group them by. */
final class VehicleKeys {
    /** The features under which the keys say all that matters. Under any other, no two vehicles count as alike. */
    private static final FeatureSupport SUPPORT = FeatureSupport.of(
            Feature.TOWNS,
            Feature.CAPACITY,
            Feature.RETURNS,
            Feature.SERVICE_TIMES,
            Feature.SHIFT_END,
            Feature.LIMITED_FLEET,
            Feature.FORBIDDEN_LEGS,
            Feature.GRADUAL_PEAKS,
            Feature.PEAKS_BY_DEPARTURE,
            Feature.TIME_WINDOWS,
            Feature.SKILLS,
            Feature.PRIORITIES,
            Feature.SEVERAL_DIMENSIONS,
            Feature.SEVERAL_DEPOTS,
            Feature.MIXED_FLEET,
            Feature.OPEN_ROUTES,
            Feature.STOP_LIMIT,
            Feature.DISTANCE_LIMIT,
            Feature.VEHICLE_COSTS,
            Feature.EVERY_VEHICLE_USED,
            Feature.FLEXIBLE_START,
            Feature.PAID_WORKING_TIME,
            Feature.OVERTIME,
            Feature.WORKING_TIME_LIMIT,
            Feature.DRIVING_TIME_LIMIT,
            Feature.BREAKS,
            Feature.BREAK_AFTER_DRIVING,
            Feature.RELOADS,
            Feature.SPEED_FACTORS,
            Feature.PROFILES,
            Feature.DELIVERIES_FIRST,
            Feature.FIXED_FIRST_STOPS,
            Feature.READY_TIMES,
            Feature.SETUP_TIMES,
            Feature.LATENESS,
            Feature.PRIZES,
            Feature.PINS,
            Feature.SHIPMENTS);

    private final Problem problem;
    private final boolean complete;

    /** By the id of a kind of vehicle, the stops that name it or one of it. */
    private final Map<String, BitSet> pinned = new HashMap<>();

    /** The kinds of which a stop names a single vehicle. */
    private final Set<String> singledOut = new HashSet<>();

    VehicleKeys(Problem problem) {
        this(problem, SUPPORT);
    }

    VehicleKeys(Problem problem, FeatureSupport support) {
        this.problem = problem;
        complete = support.covers(problem);
        VehicleNames names = new VehicleNames(problem.fleet());
        for (int at = 0; at < problem.stops().size(); at++) {
            for (String name : problem.stops().get(at).vehicles()) {
                String kind = problem.fleet()
                        .get(Objects.requireNonNull(names.find(name)).kind())
                        .id();
                pinned.computeIfAbsent(kind, first -> new BitSet()).set(at);
                if (!kind.equals(name)) {
                    singledOut.add(kind);
                }
            }
        }
    }

    /** Equal for vehicles that can drive the same routes. */
    List<Object> limits(Vehicle vehicle) {
        if (!complete || singledOut.contains(vehicle.id())) {
            return List.of(vehicle.id());
        }
        return List.of(
                problem.startOf(vehicle).map(Depot::id),
                problem.endOf(vehicle).map(Depot::id),
                vehicle.shift().from(),
                vehicle.shift().until(),
                vehicle.capacity(),
                vehicle.skills(),
                vehicle.maxStops(),
                vehicle.maxMetres(),
                vehicle.flexibleStart(),
                vehicle.maxWorkingSeconds(),
                vehicle.maxDrivingSeconds(),
                vehicle.breaks(),
                vehicle.breakAfterDriving(),
                vehicle.reloadsAt(),
                vehicle.reloadSeconds(),
                vehicle.maxReloads(),
                vehicle.speedFactor(),
                Optional.ofNullable(vehicle.profile()),
                vehicle.deliveriesFirst(),
                vehicle.startsWith(),
                Optional.ofNullable(pinned.get(vehicle.id())));
    }

    /** Equal for vehicles that can drive the same routes at the same cost. */
    List<Object> limitsAndCosts(Vehicle vehicle) {
        return List.of(
                limits(vehicle),
                vehicle.fixedCost(),
                vehicle.costPerHour(),
                vehicle.costPerKm(),
                vehicle.costPerWorkingHour(),
                vehicle.overtimeAfterSeconds(),
                vehicle.costPerOvertimeHour());
    }
}
