package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;

import io.paperround.Shipment;
import io.paperround.formats.internal.json.JsonIn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One of a request's shipments, as read. */
final class ShipmentEntry {
    static final List<String> KEYS = List.of(Task.PICKUP, Task.DELIVERY, "amount", "skills", "priority");

    final int line;
    List<Long> amount = List.of();

    /** The pickup first. */
    private final List<JobEntry> ends = new ArrayList<>();

    private List<String> skills = List.of();
    private int priority;

    private ShipmentEntry(int line) {
        this.line = line;
    }

    static ShipmentEntry read(JsonIn in, Values values) throws IOException {
        ShipmentEntry shipment = new ShipmentEntry(in.line());
        in.object(KEYS, key -> shipment.read(key, in, values));
        require(shipment.ends.size() == 2, "A shipment needs a pickup and a delivery");
        // As in VROOM, the priority counts at both ends.
        for (JobEntry end : shipment.ends) {
            end.skills = shipment.skills;
            end.priority = shipment.priority;
        }
        return shipment;
    }

    private void read(String key, JsonIn in, Values values) throws IOException {
        switch (key) {
            case "amount" -> amount = values.amount();
            case "skills" -> skills = values.skills();
            case "priority" -> priority = values.priority();
            default -> ends.add(key.equals(Task.PICKUP) ? 0 : ends.size(), JobEntry.read(in, values, key));
        }
    }

    List<JobEntry> ends() {
        return ends;
    }

    Shipment shipment() {
        return new Shipment(ends.get(0).task().stopId(), ends.get(1).task().stopId(), Values.load(amount));
    }
}
