package io.paperround.internal.exact;

import io.paperround.SolveOptions;
import io.paperround.internal.Candidate;
import io.paperround.internal.Feature;
import io.paperround.internal.FeatureSupport;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the best plan of a small problem and proves it. One thread, repeatable, and bounded in work and memory. */
public final class ExactSolver {
    /** Balancing follows the proof, whose bound is that of the cheapest plan. */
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
            Feature.SHIPMENTS,
            Feature.BALANCE);

    /** With more, the scheduler may run short of labels, or leave some order of the breaks untried. */
    private static final int MOST_BREAKS = 3;

    /**
     * What the solver knew when it ended.
     *
     * @param best the incumbent itself unless a better plan was found; null if there is neither
     * @param lowerBound given only if no plan serves more than {@code best}: none that serves as much costs less
     */
    public record Result(@Nullable Candidate best, OptionalDouble lowerBound) {}

    private ExactSolver() {}

    /** Why no proof can be tried, if none can: a clause such as "it has 40 towns, and …". */
    public static Optional<String> refusal(Instance instance, SolveOptions options) {
        return refusal(instance, options, SUPPORT);
    }

    static Optional<String> refusal(Instance instance, SolveOptions options, FeatureSupport support) {
        Set<Feature> lacked = support.lacks(instance.problem, options);
        if (lacked.contains(Feature.EARLIER_PLAN)) {
            return Optional.of("it starts from an earlier plan, and a proof takes no account of one");
        }
        if (!lacked.isEmpty()) {
            // The instance's vehicles need not have the user's names, so none is named.
            return Optional.of(ignored(lacked.stream().map(Feature::label).collect(Collectors.joining(", "))));
        }
        return inexactTiming(instance).or(() -> SizeLimits.exceeded(instance));
    }

    private static String ignored(String rules) {
        return "it has " + rules + ", and a proof takes no account of that";
    }

    /** Where the scheduler places breaks well, but not surely as well as can be. */
    private static Optional<String> inexactTiming(Instance instance) {
        for (VehicleType type : instance.types) {
            int breaks = type.vehicle.breaks().size();
            if (breaks > 0 && !instance.problem.peaks().isEmpty()) {
                return Optional.of(ignored("breaks together with peaks"));
            }
            if (breaks > MOST_BREAKS) {
                return Optional.of("it has a vehicle with " + breaks + " breaks, and a proof reaches " + MOST_BREAKS);
            }
        }
        return Optional.empty();
    }

    /** Ends on a proof, when {@code stop} says so, or when its allowance of work or memory is used up. */
    public static Result solve(Instance instance, @Nullable Candidate incumbent, BooleanSupplier stop) {
        if (refusal(instance, SolveOptions.defaults()).isPresent()) {
            return new Result(incumbent, OptionalDouble.empty());
        }
        return new BoundAndTighten(instance, incumbent, new WorkLimit(stop)).run();
    }
}
