package io.paperround.formats.internal.json;

import static io.paperround.formats.internal.json.JsonIn.require;

import io.paperround.Load;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one kind of vehicle. */
final class VehicleReader {
    /** What a vehicle is where its keys are absent. */
    static final Vehicle USUAL = Vehicle.builder("van").build();

    private final JsonIn in;
    private final Parts parts;
    private String id = USUAL.id();
    private int count = USUAL.count();
    private Load capacity = USUAL.capacity();
    private @Nullable String start;
    private @Nullable String end;
    private boolean startsAtFirstStop;
    private boolean endsAtLastStop;
    private Window shift = USUAL.shift();
    private List<String> skills = List.of();
    private int maxStops = USUAL.maxStops();
    private double maxMetres = USUAL.maxMetres();
    private double fixedCost = USUAL.fixedCost();
    private double costPerHour = USUAL.costPerHour();
    private double costPerKm = USUAL.costPerKm();

    VehicleReader(JsonIn in, Parts parts) {
        this.in = in;
        this.parts = parts;
    }

    Vehicle read() throws IOException {
        in.object(Keys.VEHICLE, this::read);
        require(start == null || !startsAtFirstStop, "Give start or startsAtFirstStop, not both");
        require(end == null || !endsAtLastStop, "Give end or endsAtLastStop, not both");
        Vehicle.Builder vehicle = Vehicle.builder(id)
                .count(count)
                .capacity(capacity)
                .shift(shift)
                .skills(skills)
                .maxStops(maxStops)
                .maxMetres(maxMetres)
                .fixedCost(fixedCost)
                .costPerHour(costPerHour)
                .costPerKm(costPerKm);
        if (start != null) {
            vehicle.start(start);
        } else if (startsAtFirstStop) {
            vehicle.startAtFirstStop();
        }
        if (end != null) {
            vehicle.end(end);
        } else if (endsAtLastStop) {
            vehicle.endAtLastStop();
        }
        return vehicle.build();
    }

    private void read(String key) throws IOException {
        switch (key) {
            case "id" -> id = in.id();
            case "count" -> count = in.integer();
            case "capacity" -> capacity = parts.load();
            case "start" -> start = in.id();
            case "end" -> end = in.id();
            case "startsAtFirstStop" -> startsAtFirstStop = in.flag();
            case "endsAtLastStop" -> endsAtLastStop = in.flag();
            case "shift" -> shift = parts.window();
            case "skills" -> skills = in.list(in::id);
            case "maxStops" -> maxStops = in.integer();
            case "maxMetres" -> maxMetres = parts.figure();
            case "fixedCost" -> fixedCost = parts.figure();
            case "costPerHour" -> costPerHour = parts.figure();
            case "costPerKm" -> costPerKm = parts.figure();
            default -> throw new IllegalStateException(key);
        }
    }
}
