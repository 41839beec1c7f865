package io.paperround.internal.search.data;

import io.paperround.internal.Feature;
import io.paperround.internal.FeatureSupport;
import java.util.Set;

/**
 * What the search and each of its shortcuts know. A feature that the search lacks is refused; one that a shortcut lacks
 * turns the shortcut off. The shortcuts' lists hold only a problem's features: each asks about an earlier plan itself.
 */
public final class SearchFeatures {
    /** What every part knows. */
    private static final FeatureSupport BASIC = FeatureSupport.of(
            Feature.CAPACITY,
            Feature.RETURNS,
            Feature.SERVICE_TIMES,
            Feature.SHIFT_END,
            Feature.LIMITED_FLEET,
            Feature.FORBIDDEN_LEGS,
            Feature.GRADUAL_PEAKS,
            Feature.PEAKS_BY_DEPARTURE,
            Feature.SKILLS,
            Feature.PRIORITIES,
            Feature.SEVERAL_DIMENSIONS,
            Feature.SEVERAL_DEPOTS,
            Feature.OPEN_ROUTES,
            Feature.STOP_LIMIT,
            Feature.DISTANCE_LIMIT,
            Feature.VEHICLE_COSTS);

    /** A first plan that fills one route at a time, with single stops and one vehicle type. */
    public static final FeatureSupport SEQUENTIAL_INSERTION = BASIC.with(
            Feature.FLEXIBLE_START,
            Feature.PAID_WORKING_TIME,
            Feature.OVERTIME,
            Feature.WORKING_TIME_LIMIT,
            Feature.DRIVING_TIME_LIMIT,
            Feature.BREAKS,
            Feature.BREAK_AFTER_DRIVING,
            Feature.RELOADS,
            Feature.SETUP_TIMES);

    /** Each town as one stop. */
    public static final FeatureSupport AGGREGATION = BASIC.with(
            Feature.TOWNS,
            Feature.TIME_WINDOWS,
            Feature.MIXED_FLEET,
            Feature.EVERY_VEHICLE_USED,
            Feature.FLEXIBLE_START,
            Feature.PAID_WORKING_TIME,
            Feature.OVERTIME,
            Feature.WORKING_TIME_LIMIT,
            Feature.DRIVING_TIME_LIMIT,
            Feature.BREAKS,
            Feature.BREAK_AFTER_DRIVING,
            Feature.SPEED_FACTORS);

    /** Finishing a hurried first plan route by route, which keeps no rule that ties routes together. */
    public static final FeatureSupport NEXT_FIT = BASIC.with(
            Feature.TOWNS,
            Feature.TIME_WINDOWS,
            Feature.MIXED_FLEET,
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

    /** Improving groups of routes apart, which keeps no such rule either. */
    public static final FeatureSupport DECOMPOSITION = NEXT_FIT;

    public static final FeatureSupport SEARCH =
            NEXT_FIT.with(Feature.EVERY_VEHICLE_USED, Feature.EARLIER_PLAN, Feature.BALANCE);

    /** The rules under which the earliest times do not tell what a route costs, so that a scheduler must. */
    public static final Set<Feature> SCHEDULED = Set.of(
            Feature.PAID_WORKING_TIME,
            Feature.OVERTIME,
            Feature.WORKING_TIME_LIMIT,
            Feature.DRIVING_TIME_LIMIT,
            Feature.BREAKS,
            Feature.BREAK_AFTER_DRIVING,
            Feature.RELOADS,
            Feature.SPEED_FACTORS,
            Feature.PROFILES,
            Feature.READY_TIMES,
            Feature.SETUP_TIMES,
            Feature.LATENESS);

    private SearchFeatures() {}
}
