package io.paperround.internal;

import static io.paperround.testing.FeatureExample.allBut;
import static io.paperround.testing.FeatureExample.plain;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.paperround.Break;
import io.paperround.Depot;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.testing.FeatureExample;
import io.paperround.testing.Rounds;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeatureTest {
    /** The accessors that each feature is derived from. */
    private static final Map<Feature, String> ACCESSORS = Map.ofEntries(
            entry(Feature.TOWNS, "Stop.town Problem.towns Problem.townRule"),
            entry(Feature.CAPACITY, "Vehicle.capacity Stop.deliver"),
            entry(Feature.RETURNS, "Stop.collect"),
            entry(Feature.SERVICE_TIMES, "Stop.service Problem.defaultService Problem.serviceAt"),
            entry(Feature.SHIFT_END, "Vehicle.shift Window.from Window.until Window.hasEnd"),
            entry(Feature.LIMITED_FLEET, "Vehicle.count"),
            entry(Feature.FORBIDDEN_LEGS, "Problem.forbidden"),
            entry(Feature.GRADUAL_PEAKS, "Problem.peaks Peak.from Peak.until Peak.factor"),
            entry(Feature.PEAKS_BY_DEPARTURE, "Problem.peakRule"),
            entry(Feature.TIME_WINDOWS, "Stop.windows"),
            entry(Feature.SKILLS, "Stop.skills Vehicle.skills"),
            entry(Feature.PRIORITIES, "Stop.priority"),
            entry(Feature.SEVERAL_DIMENSIONS, "Problem.dimensions"),
            entry(Feature.SEVERAL_DEPOTS, "Problem.depots Problem.startOf Problem.endOf Vehicle.start Vehicle.end"),
            entry(Feature.MIXED_FLEET, "Problem.fleet"),
            entry(Feature.OPEN_ROUTES, "Vehicle.startsAtFirstStop Vehicle.endsAtLastStop"),
            entry(Feature.STOP_LIMIT, "Vehicle.maxStops"),
            entry(Feature.DISTANCE_LIMIT, "Vehicle.maxMetres"),
            entry(Feature.VEHICLE_COSTS, "Vehicle.fixedCost Vehicle.costPerHour Vehicle.costPerKm"),
            entry(Feature.EVERY_VEHICLE_USED, "Problem.usesEveryVehicle"),
            entry(Feature.FLEXIBLE_START, "Vehicle.flexibleStart"),
            entry(Feature.PAID_WORKING_TIME, "Vehicle.costPerWorkingHour"),
            entry(Feature.OVERTIME, "Vehicle.overtimeAfterSeconds Vehicle.costPerOvertimeHour"),
            entry(Feature.WORKING_TIME_LIMIT, "Vehicle.maxWorkingSeconds"),
            entry(Feature.DRIVING_TIME_LIMIT, "Vehicle.maxDrivingSeconds"),
            entry(Feature.BREAKS, "Vehicle.breaks Break.seconds Break.windows Break.always Break.latestStart"),
            entry(Feature.BREAK_AFTER_DRIVING, "Vehicle.breakAfterDriving"),
            entry(Feature.RELOADS, "Vehicle.reloadsAt Vehicle.reloadSeconds Vehicle.maxReloads"),
            entry(Feature.SPEED_FACTORS, "Vehicle.speedFactor"),
            entry(Feature.PROFILES, "Vehicle.profile Problem.profiles Problem.travelOf"),
            entry(Feature.DELIVERIES_FIRST, "Vehicle.deliveriesFirst"),
            entry(Feature.FIXED_FIRST_STOPS, "Vehicle.startsWith"),
            entry(Feature.READY_TIMES, "Stop.ready"),
            entry(Feature.SETUP_TIMES, "Stop.setup"),
            entry(Feature.LATENESS, "Stop.lateSeconds Stop.costPerLateHour"),
            entry(Feature.PRIZES, "Stop.prize"),
            entry(Feature.PINS, "Stop.vehicles"),
            entry(Feature.SHIPMENTS, "Problem.shipments"),
            entry(Feature.EARLIER_PLAN, "SolveOptions.from SolveOptions.maxMoves"),
            entry(Feature.BALANCE, "SolveOptions.balancePercent"));

    /** Names and labels, what every problem has, and how long to work: none is a rule that a solver could miss. */
    private static final String HARMLESS = """
            Stop.id Stop.name Stop.location Stop.details Stop.copies
            Vehicle.id Vehicle.nameOf Vehicle.details
            Depot.id Depot.name Depot.location
            Problem.name Problem.day Problem.titles Problem.stops Problem.stop Problem.depot
            Problem.travel Problem.hasDistances
            SolveOptions.algorithm SolveOptions.timeLimit SolveOptions.iterations SolveOptions.seed
            SolveOptions.threads SolveOptions.onProgress SolveOptions.stopWhen
            """;

    @Test
    void everyAccessorOfTheModelBelongsToAFeatureOrIsHarmless() {
        Set<String> plumbing = Set.of("toBuilder", "toString", "equals", "hashCode");
        List<String> accessors = Stream.of(
                        Stop.class,
                        Vehicle.class,
                        Problem.class,
                        Depot.class,
                        Window.class,
                        Peak.class,
                        Break.class,
                        SolveOptions.class)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> !plumbing.contains(method.getName()))
                .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName())
                .toList();
        assertThat(accessors)
                .as("A new accessor needs a new Feature, or the solvers would ignore it and still claim a proof")
                .containsExactlyInAnyOrder((HARMLESS + String.join(" ", ACCESSORS.values())).split("\\s+"));
        assertThat(ACCESSORS).containsOnlyKeys(Feature.values());
    }

    @Test
    void aNewValueOfARuleNeedsAFeatureToo() {
        assertThat(Peak.Rule.values()).containsExactly(Peak.Rule.GRADUAL, Peak.Rule.BY_DEPARTURE);
        assertThat(Town.Rule.values()).containsExactly(Town.Rule.WHOLE, Town.Rule.SPLIT_OVERSIZED, Town.Rule.IGNORED);
    }

    @ParameterizedTest
    @EnumSource
    void aFeatureIsDerivedFromTheProblemThatUsesItAndFromNoOther(Feature feature) {
        FeatureExample example = FeatureExample.of(feature);
        Set<Feature> expected =
                feature == Feature.EVERY_VEHICLE_USED ? Set.of(feature, Feature.LIMITED_FLEET) : Set.of(feature);
        assertThat(Feature.of(example.problem(), example.options())).isEqualTo(expected);
        assertThat(allBut(feature).unsupported(example.problem(), example.options()))
                .contains(example.name());
        assertThat(allBut(feature).covers(example.problem()))
                .isEqualTo(feature == Feature.EARLIER_PLAN || feature == Feature.BALANCE);
    }

    @Test
    void theOtherWaysOfUsingAFeatureCountToo() {
        assertThat(featuresOf(plain().defaultService(5))).containsExactly(Feature.SERVICE_TIMES);
        assertThat(featuresOf(plain(van().startAtFirstStop()))).containsExactly(Feature.OPEN_ROUTES);
        assertThat(featuresOf(plain(van().costPerKm(1)))).containsExactly(Feature.VEHICLE_COSTS);
        assertThat(featuresOf(plain(van().costPerHour(20)))).containsExactly(Feature.VEHICLE_COSTS);
    }

    @Test
    void aSettingThatChangesNothingIsNoFeature() {
        assertThat(featuresOf(plain())).isEmpty();
        assertThat(featuresOf(plain().peakRule(Peak.Rule.BY_DEPARTURE))).isEmpty();
        assertThat(featuresOf(plain(van().skills(List.of("key"))))).isEmpty();
        assertThat(featuresOf(plain().stop(stop("c", 3).collect(0).service(0).build())))
                .isEmpty();
        assertThat(featuresOf(plain().stop(stop("c", 3).town("T").build()).townRule(Town.Rule.IGNORED)))
                .isEmpty();
        assertThat(featuresOf(Rounds.onPlane(
                        van(), stop("a", 1).priority(3), stop("b", 2).priority(3))))
                .isEmpty();
    }

    @Test
    void nothingIsProvenImpossibleUnderAFeatureThatTheProofsDoNotList() {
        Problem problem = plain(van().capacity(0.5)).forbid("a", "b").build();
        Legs legs = new Legs(problem);
        Town town = problem.towns().get(0);
        assertThat(new InfeasibilityProofs(problem, legs).isHopeless(town)).isTrue();
        assertThat(new InfeasibilityProofs(problem, legs, allBut(Feature.FORBIDDEN_LEGS)).isHopeless(town))
                .isFalse();
    }

    @Test
    void noVehiclesAreAlikeUnderAFeatureThatTheKeysDoNotList() {
        Problem problem = FeatureExample.of(Feature.MIXED_FLEET).problem();
        VehicleKeys complete = new VehicleKeys(problem);
        VehicleKeys partial = new VehicleKeys(problem, allBut(Feature.MIXED_FLEET));
        assertThat(problem.fleet().stream().map(complete::limitsAndCosts).distinct())
                .hasSize(1);
        assertThat(problem.fleet().stream().map(partial::limitsAndCosts).distinct())
                .hasSize(2);
    }

    private static Set<Feature> featuresOf(Problem.Builder problem) {
        return Feature.of(problem.build(), SolveOptions.defaults());
    }
}
