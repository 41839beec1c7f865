package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;
import static io.paperround.formats.internal.vroom.Values.refuseUnless;

import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.json.JsonIn;
import io.paperround.internal.Message.Setting;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** One of a request's vehicles, as read. */
final class VehicleEntry {
    static final String USUAL_PROFILE = "car";
    static final List<String> KEYS = List.of(
            "id",
            "profile",
            "description",
            "type",
            "start",
            "end",
            "start_index",
            "end_index",
            "capacity",
            "skills",
            "time_window",
            "breaks",
            "speed_factor",
            "max_tasks",
            "max_travel_time",
            "max_distance",
            "costs",
            "steps");
    static final List<String> COSTS = List.of("fixed", "per_hour", "per_km", "per_task_hour");

    final int line;
    String id = "";
    String profile = USUAL_PROFILE;
    VroomLocation start = VroomLocation.NOWHERE;
    VroomLocation end = VroomLocation.NOWHERE;
    List<Long> capacity = List.of();
    List<BreakEntry> breaks = List.of();

    private String description = "";
    private List<String> skills = List.of();
    private Window shift = Window.startingAt(0);
    private int maxTasks = Vehicle.UNLIMITED;
    private double maxDistance = Double.POSITIVE_INFINITY;
    private double maxTravelTime = Double.POSITIVE_INFINITY;
    private double speedFactor = 1;
    private double fixed;
    private double perHour = 3600;
    private double perKm;

    private VehicleEntry(int line) {
        this.line = line;
    }

    static VehicleEntry read(JsonIn in, Values values) throws IOException {
        VehicleEntry vehicle = new VehicleEntry(in.line());
        in.object(KEYS, key -> vehicle.read(key, in, values));
        require(!vehicle.id.isEmpty(), "A vehicle needs an id");
        require(vehicle.start.isGiven() || vehicle.end.isGiven(), "Vehicle " + vehicle.id + " needs a start or an end");
        return vehicle;
    }

    private void read(String key, JsonIn in, Values values) throws IOException {
        switch (key) {
            case "id" -> id = values.id();
            case "profile" -> profile = in.text();
            case "description" -> description = in.text();
            // A type matters only to the per-type times of jobs, which are refused.
            case "type" -> in.text();
            case "start" -> start = start.at(values.location());
            case "end" -> end = end.at(values.location());
            case "start_index" -> start = start.at(values.index());
            case "end_index" -> end = end.at(values.index());
            case "capacity" -> capacity = values.amount();
            case "skills" -> skills = values.skills();
            case "time_window" -> shift = values.window();
            case "max_tasks" -> maxTasks = values.index();
            case "max_distance" -> maxDistance = values.limit();
            case "max_travel_time" -> maxTravelTime = values.limit();
            case "costs" -> in.object(COSTS, cost -> readCost(cost, values));
            case "breaks" -> breaks = in.list(() -> BreakEntry.read(in, values));
            case "speed_factor" -> speedFactor = rounded(in.number());
            default ->
                refuseUnless(values.isEmptyList(), key, "remove them; ", Setting.of("from"), " takes an earlier plan");
        }
    }

    /** VROOM multiplies each duration by a whole number of hundredths. */
    private static double rounded(double speedFactor) {
        require(speedFactor >= 0.01 && speedFactor <= 5, "Give a speed_factor from 0.01 to 5");
        return 100.0 / (double) Math.round(100 / speedFactor);
    }

    private void readCost(String key, Values values) throws IOException {
        double cost = (double) values.whole();
        switch (key) {
            case "fixed" -> fixed = cost;
            case "per_hour" -> perHour = cost;
            case "per_km" -> perKm = cost;
            default -> refuseUnless(cost == 0, key, "time at stops is free, so remove it");
        }
    }

    VroomRequest.Labels labels() {
        return new VroomRequest.Labels(
                description, breaks.stream().map(BreakEntry::named).toList());
    }

    /** A vehicle of the main profile drives by the problem's own travel. */
    Vehicle vehicle(String mainProfile, Function<VroomLocation, String> depotAt) {
        Vehicle.Builder vehicle = Vehicle.builder(id)
                .count(1)
                .capacity(Values.load(capacity))
                .skills(skills)
                .shift(shift)
                .maxStops(maxTasks)
                .maxMetres(maxDistance)
                .maxDrivingSeconds(maxTravelTime)
                .speedFactor(speedFactor)
                .profile(profile.equals(mainProfile) ? null : profile)
                .breaks(breaks.stream().map(BreakEntry::rule).toList())
                .fixedCost(fixed)
                .costPerHour(perHour)
                .costPerKm(perKm);
        vehicle = start.isGiven() ? vehicle.start(depotAt.apply(start)) : vehicle.startAtFirstStop();
        return (end.isGiven() ? vehicle.end(depotAt.apply(end)) : vehicle.endAtLastStop()).build();
    }
}
