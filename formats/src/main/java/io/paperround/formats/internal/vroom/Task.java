package io.paperround.formats.internal.vroom;

import io.paperround.Stop;
import java.util.List;

/** A job or one end of a shipment. Each type counts its own ids, so the stops are called 4, pickup-4 and delivery-4. */
record Task(String type, String id) {
    static final String JOB = "job";
    static final String PICKUP = "pickup";
    static final String DELIVERY = "delivery";
    static final List<String> TYPES = List.of(JOB, PICKUP, DELIVERY);

    static Task of(Stop stop) {
        int dash = stop.id().indexOf('-');
        return new Task(dash < 0 ? JOB : stop.id().substring(0, dash), stop.id().substring(dash + 1));
    }

    String stopId() {
        return type.equals(JOB) ? id : type + "-" + id;
    }
}
