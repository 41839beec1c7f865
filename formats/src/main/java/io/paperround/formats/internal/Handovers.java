package io.paperround.formats.internal;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.internal.Shipments;
import java.util.List;
import java.util.function.Function;

/** What changes hands at each stop: its own deliveries and returns, and the shipments that end or begin there. */
public final class Handovers {
    private final Shipments shipments;

    public Handovers(Problem problem) {
        shipments = new Shipments(problem);
    }

    public List<Shipment> arriving(Stop stop) {
        return at(stop, Shipment::to);
    }

    public List<Shipment> leaving(Stop stop) {
        return at(stop, Shipment::from);
    }

    public Load delivered(Stop stop) {
        return sum(stop.deliver(), arriving(stop));
    }

    public Load collected(Stop stop) {
        return sum(stop.collect(), leaving(stop));
    }

    private List<Shipment> at(Stop stop, Function<Shipment, String> end) {
        List<Shipment> all = shipments.at(stop.id());
        return all.isEmpty()
                ? all
                : all.stream()
                        .filter(shipment -> end.apply(shipment).equals(stop.id()))
                        .toList();
    }

    private static Load sum(Load own, List<Shipment> shipments) {
        Load sum = own;
        for (Shipment shipment : shipments) {
            sum = sum.plus(shipment.amount());
        }
        return sum;
    }
}
