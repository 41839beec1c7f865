package io.paperround.testing;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.SolveOptions;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.internal.Feature;
import io.paperround.internal.FeatureSupport;
import java.util.EnumSet;
import java.util.List;

/** A small problem that uses one feature and as little else as it can, with the name that messages give the feature. */
public record FeatureExample(String name, Problem problem, SolveOptions options) {
    private static final Peak PEAK = new Peak(SIX, SIX + 60, 2);

    public static FeatureExample of(Feature feature) {
        return switch (feature) {
            case TOWNS -> of("whole towns", plain().stop(stop("c", 3).town("T").build()));
            case CAPACITY -> of("vehicle capacities (vehicle van)", van().capacity(9));
            case RETURNS -> of("returns (stop c)", stop("c", 3).collect(1));
            case SERVICE_TIMES -> of("service times (stop c)", stop("c", 3).service(5));
            case SHIFT_END -> of("a shift with an end (vehicle van)", van().shift(between(0, 900)));
            case LIMITED_FLEET -> of("a limited fleet (vehicle van)", van().count(2));
            case FORBIDDEN_LEGS -> of("forbidden legs", plain().forbid("a", "b"));
            case GRADUAL_PEAKS -> of("gradual peaks", plain().peak(PEAK));
            case PEAKS_BY_DEPARTURE ->
                of("peaks priced by departure", plain().peak(PEAK).peakRule(Peak.Rule.BY_DEPARTURE));
            case TIME_WINDOWS -> of("time windows (stop c)", stop("c", 3).window(between(0, 900)));
            case SKILLS -> of("skills (stop c)", stop("c", 3).skills(List.of("key")));
            case PRIORITIES -> of("priorities (stop c)", stop("c", 3).priority(1));
            case SEVERAL_DIMENSIONS ->
                of("several load dimensions (units, kg)", stop("c", 3).deliver(Load.NONE.with("kg", 1)));
            case SEVERAL_DEPOTS -> of("several depots", plain().depot(new Depot("yard", "", Location.point(1, 1))));
            case MIXED_FLEET ->
                of(
                        "a mixed fleet (2 kinds of vehicle)",
                        plain().vehicle(Vehicle.builder("bike").build()));
            case OPEN_ROUTES -> of("open routes (vehicle van)", van().endAtLastStop());
            case STOP_LIMIT -> of("a stop limit, max_stops (vehicle van)", van().maxStops(1));
            case DISTANCE_LIMIT -> of("a distance limit, max_km (vehicle van)", van().maxMetres(900));
            case VEHICLE_COSTS -> of("vehicle costs other than seconds driven (vehicle van)", van().fixedCost(1));
            case EVERY_VEHICLE_USED ->
                of("a demand that every vehicle is used", plain(van().count(2)).usesEveryVehicle(true));
            case FLEXIBLE_START -> of("a flexible start (vehicle van)", van().flexibleStart(true));
            case PAID_WORKING_TIME -> of("paid working time (vehicle van)", van().costPerWorkingHour(20));
            case OVERTIME ->
                of("overtime (vehicle van)", van().overtimeAfterSeconds(60).costPerOvertimeHour(20));
            case WORKING_TIME_LIMIT -> of("a limit on working time (vehicle van)", van().maxWorkingSeconds(900));
            case DRIVING_TIME_LIMIT -> of("a limit on driving time (vehicle van)", van().maxDrivingSeconds(900));
            case BREAKS -> of("breaks (vehicle van)", van().breaks(List.of(Break.of(60, between(0, 1)))));
            case BREAK_AFTER_DRIVING ->
                of("a break after driving (vehicle van)", van().breakAfterDriving(new BreakAfterDriving(150, 60)));
            case RELOADS -> of("reloads (vehicle van)", van().reloadsAt(List.of("depot")));
            case SPEED_FACTORS -> of("a speed factor (vehicle van)", van().speedFactor(2));
            case PROFILES ->
                of("travel profiles (vehicle van)", plain(van().profile("slow")).profile("slow", Travel.ESTIMATE));
            case DELIVERIES_FIRST -> of("deliveries before collections (vehicle van)", van().deliveriesFirst(true));
            case FIXED_FIRST_STOPS -> of("fixed first stops (vehicle van)", van().startsWith(List.of("b")));
            case READY_TIMES -> of("ready times (stop c)", stop("c", 3).ready(SIX + 60));
            case SETUP_TIMES -> of("set-up times (stop c)", stop("c", 3).setup(5));
            case LATENESS -> of("lateness at a price (stop c)", stop("c", 3).lateSeconds(60));
            case PRIZES -> of("optional stops (stop c)", stop("c", 3).prize(5));
            case PINS ->
                of("stops that name their vehicles (stop c)", stop("c", 3).vehicles(List.of("van")));
            case SHIPMENTS -> of("shipments", plain().shipment(new Shipment("b", "a", Load.of(1))));
            case EARLIER_PLAN -> of("a start from an earlier plan", quick().from(Rounds.outline("van-1 a b")));
            case BALANCE -> of("balanced routes", quick().balancePercent(5));
        };
    }

    /** What a solver written before the feature would declare. */
    public static FeatureSupport allBut(Feature feature) {
        return new FeatureSupport(EnumSet.complementOf(EnumSet.of(feature)));
    }

    /** Uses no feature. */
    public static Problem.Builder plain() {
        return plain(van());
    }

    public static Problem.Builder plain(Vehicle.Builder vehicle) {
        return Rounds.onPlane(
                vehicle, stop("a", 1).town("T").deliver(1), stop("b", 2).deliver(1));
    }

    private static SolveOptions.Builder quick() {
        return SolveOptions.builder().iterations(10).threads(1);
    }

    private static FeatureExample of(String name, Stop.Builder stop) {
        return of(name, plain().stop(stop.build()));
    }

    private static FeatureExample of(String name, Vehicle.Builder vehicle) {
        return of(name, plain(vehicle));
    }

    private static FeatureExample of(String name, Problem.Builder problem) {
        return new FeatureExample(name, problem.build(), quick().build());
    }

    private static FeatureExample of(String name, SolveOptions.Builder options) {
        return new FeatureExample(name, plain().build(), options.build());
    }
}
