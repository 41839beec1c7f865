package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;
import static io.paperround.formats.internal.vroom.Values.refuseUnless;

import io.paperround.Stop;
import io.paperround.Window;
import io.paperround.formats.internal.json.JsonIn;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of a request's jobs, or one end of a shipment, as read. */
final class JobEntry {
    static final List<String> KEYS = List.of(
            "id",
            "description",
            "location",
            "location_index",
            "setup",
            "service",
            "setup_per_type",
            "service_per_type",
            "delivery",
            "pickup",
            "amount",
            "skills",
            "priority",
            "time_windows",
            "town");

    /** The rest belong to the shipment as a whole. */
    private static final List<String> KEYS_OF_AN_END =
            KEYS.stream().filter(key -> !ShipmentEntry.KEYS.contains(key)).toList();

    final int line;
    final String type;
    final Map<String, List<Long>> amounts = new LinkedHashMap<>();
    String id = "";
    VroomLocation place = VroomLocation.NOWHERE;
    List<String> skills = List.of();
    int priority;

    private String description = "";
    private @Nullable String town;
    private @Nullable Long service;
    private long setup;
    private List<Window> windows = List.of();

    private JobEntry(int line, String type) {
        this.type = type;
        this.line = line;
    }

    static JobEntry read(JsonIn in, Values values, String type) throws IOException {
        JobEntry job = new JobEntry(in.line(), type);
        in.object(type.equals(Task.JOB) ? KEYS : KEYS_OF_AN_END, key -> job.read(key, in, values));
        require(!job.id.isEmpty(), "A " + type + " needs an id");
        return job;
    }

    private void read(String key, JsonIn in, Values values) throws IOException {
        switch (key) {
            case "id" -> id = values.id();
            case "description" -> description = in.text();
            case "town" -> town = in.id();
            case "location" -> place = place.at(values.location());
            case "location_index" -> place = place.at(values.index());
            case "service" -> service = values.whole();
            case "delivery", "pickup", "amount" -> amounts.put(key, values.amount());
            case "skills" -> skills = values.skills();
            case "priority" -> priority = values.priority();
            case "time_windows" -> windows = values.windows();
            case "setup" -> setup = values.whole();
            default -> refuseUnless(values.isEmptyObject(), key, "give one time for all vehicles");
        }
    }

    /** VROOM passes over the obsolete {@code amount} of a job that has either of its successors. */
    boolean overridesAmount() {
        return amounts.containsKey("amount") && amounts.size() > 1;
    }

    Task task() {
        return new Task(type, id);
    }

    Stop stop() {
        Stop.Builder stop = Stop.builder(task().stopId())
                .name(description)
                .town(town)
                .location(place.location())
                .deliver(Values.load(amounts.getOrDefault(
                        amounts.containsKey("amount") && !overridesAmount() ? "amount" : "delivery", List.of())))
                .collect(Values.load(amounts.getOrDefault("pickup", List.of())))
                .skills(skills)
                .windows(windows)
                .setup((double) setup)
                .priority(priority);
        return (service == null ? stop : stop.service(service.doubleValue())).build();
    }
}
