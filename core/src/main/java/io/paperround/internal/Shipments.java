package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Shipment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A problem's shipments by the stops that they name. */
public final class Shipments {
    private final Map<String, List<Shipment>> byStop = new HashMap<>();

    public Shipments(Problem problem) {
        for (Shipment shipment : problem.shipments()) {
            for (String id : List.of(shipment.from(), shipment.to())) {
                byStop.computeIfAbsent(id, first -> new ArrayList<>()).add(shipment);
            }
        }
    }

    /** Those that begin or end at a stop. */
    public List<Shipment> at(String stop) {
        return byStop.getOrDefault(stop, List.of());
    }
}
