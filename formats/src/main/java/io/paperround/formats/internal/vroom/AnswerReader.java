package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.formats.internal.json.JsonIn;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads who goes where from an answer in VROOM's form. The other keys are results, which are worked out afresh. */
final class AnswerReader {
    private final List<Itinerary> routes = new ArrayList<>();
    private final List<String> unassigned = new ArrayList<>();
    private OptionalDouble cost = OptionalDouble.empty();

    private AnswerReader() {}

    static StatedPlan read(Source source, Notices notices) {
        AnswerReader reader = new AnswerReader();
        JsonIn.read(source, notices, in -> in.map(key -> reader.read(key, in)));
        return new StatedPlan(new Outline(reader.routes, reader.unassigned), reader.cost);
    }

    private void read(String key, JsonIn in) throws IOException {
        switch (key) {
            case "routes" -> in.array(() -> readRoute(in));
            case "unassigned" -> in.array(() -> readTask(in, unassigned));
            case "summary" -> in.map(total -> cost = total.equals("cost") ? OptionalDouble.of(in.number()) : cost);
            default -> {}
        }
    }

    private void readRoute(JsonIn in) throws IOException {
        List<String> vehicle = new ArrayList<>();
        List<String> stops = new ArrayList<>();
        in.map(key -> {
            if (key.equals("vehicle")) {
                vehicle.add(in.id());
            } else if (key.equals("steps")) {
                in.array(() -> readTask(in, stops));
            }
        });
        require(!vehicle.isEmpty(), "The route has no \"vehicle\"; add it");
        routes.add(new Itinerary(vehicle.get(0), stops));
    }

    /** Older answers give a job's id only as {@code job}, and no type to an unassigned one. */
    private static void readTask(JsonIn in, List<String> stops) throws IOException {
        Map<String, String> given = new HashMap<>();
        in.map(key -> {
            if (key.equals("type") || key.equals("id") || key.equals("job")) {
                given.put(key, in.id());
            }
        });
        String type = given.getOrDefault("type", Task.JOB);
        String id = given.getOrDefault("id", given.getOrDefault("job", ""));
        if (!List.of(Step.START, Step.BREAK, Step.END).contains(type)) {
            require(
                    type.equals(Step.RELOAD) || Task.TYPES.contains(type),
                    "A step of type " + type + " is unknown; a task is a job, a pickup or a delivery");
            require(!id.isEmpty(), "A " + type + " needs an id");
            stops.add(type.equals(Step.RELOAD) ? id : new Task(type, id).stopId());
        }
    }
}
