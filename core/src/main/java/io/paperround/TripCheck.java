package io.paperround;

import io.paperround.internal.Demand;
import io.paperround.internal.Shipments;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checker's rules for what one trip carries: the load, shipments, and deliveries before collections. */
final class TripCheck {
    private final Shipments shipments;
    private final Vehicle vehicle;
    private final Breaches breaches;
    private final Set<String> visited = new HashSet<>();
    private final Set<Shipment> onBoard = Collections.newSetFromMap(new IdentityHashMap<>());

    private Load load = Load.NONE;
    private boolean overloaded;
    private @Nullable Stop collected;

    /** Loads the deliveries of the trip's stops at a place. */
    TripCheck(Shipments shipments, Vehicle vehicle, String place, List<Stop> stops, Breaches breaches) {
        this.shipments = shipments;
        this.vehicle = vehicle;
        this.breaches = breaches;
        for (Stop stop : stops) {
            load = load.plus(stop.deliver());
        }
        checkLoad(place, null);
    }

    Load load() {
        return load;
    }

    void serve(Stop stop) {
        load = load.minus(stop.deliver()).plus(stop.collect());
        visited.add(stop.id());
        for (Shipment shipment : shipments.at(stop.id())) {
            if (shipment.from().equals(stop.id())) {
                onBoard.add(shipment);
                load = load.plus(shipment.amount());
            } else if (onBoard.remove(shipment)) {
                load = load.minus(shipment.amount());
            } else {
                breaches.add("shipment", stop, "reaches " + stop + " without the shipment from " + shipment.from());
            }
        }
        checkLoad(null, stop);
        if (vehicle.deliveriesFirst()) {
            checkOrder(stop);
        }
    }

    /** One that was collected too late is reported where it was missed. */
    void end(List<Stop> stops) {
        for (Stop stop : stops) {
            for (Shipment shipment : shipments.at(stop.id())) {
                if (onBoard.contains(shipment) && !visited.contains(shipment.to())) {
                    breaches.add(
                            "shipment",
                            stop,
                            "collects a shipment at " + stop + ", but does not take it to " + shipment.to()
                                    + " on that trip");
                }
            }
        }
    }

    private void checkOrder(Stop stop) {
        boolean delivers = Demand.isSomething(stop.deliver());
        if (delivers && collected != null) {
            breaches.add(
                    "deliveries_first",
                    stop,
                    "delivers to " + stop + " after collecting at " + collected
                            + "; it must make its deliveries first");
            collected = null;
        } else if (!delivers && Demand.isSomething(stop.collect())) {
            collected = stop;
        }
    }

    /** One overload is reported once, where it begins. */
    private void checkLoad(@Nullable String place, @Nullable Stop stop) {
        boolean wasOverloaded = overloaded;
        overloaded = false;
        for (Map.Entry<String, BigDecimal> limit : vehicle.capacity().amounts().entrySet()) {
            overloaded |= load.get(limit.getKey()).compareTo(limit.getValue()) > 0;
        }
        if (overloaded && !wasOverloaded) {
            breaches.add(
                    "load",
                    stop,
                    "leaves " + (stop == null ? place : stop) + " with " + load + " on board; it holds "
                            + vehicle.capacity());
        }
    }
}
