package io.paperround.formats.internal;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.internal.Explained;
import java.util.HashMap;
import java.util.Map;

/**
 * Where a problem's vehicles, stops and shipments were read. The model knows no file, but each of its complaints begins
 * with what it is about, so it can be given that row.
 */
public final class Origins {
    private final Map<String, Origin> bySubject = new HashMap<>();

    private record Origin(String file, int row) {}

    public void add(Vehicle vehicle, String file, int row) {
        bySubject.putIfAbsent("Vehicle " + vehicle.id(), new Origin(file, row));
    }

    /** Only these rules of a stop depend on others, and a list of stops may be long. */
    public void add(Stop stop, String file, int row) {
        if (!stop.vehicles().isEmpty() || stop.costPerLateHour() > 0) {
            bySubject.putIfAbsent("Stop " + stop.id(), new Origin(file, row));
        }
    }

    public void add(Shipment shipment, String file, int row) {
        bySubject.putIfAbsent("The shipment from " + shipment.from() + " to " + shipment.to(), new Origin(file, row));
    }

    /** A complaint about nothing in particular is laid to the source. */
    public Problem build(Problem.Builder problem, Source source) {
        return new Faults(source).finish(() -> {
            try {
                return problem.build();
            } catch (InputException e) {
                throw new InputException(Explained.of(
                        Explained.faults(e.faults()).stream().map(this::placed).toList()));
            }
        });
    }

    private Explained.Entry<InputException.Fault> placed(Explained.Entry<InputException.Fault> fault) {
        String text = fault.item().message();
        for (int end = text.lastIndexOf(' '); end > 0; end = text.lastIndexOf(' ', end - 1)) {
            Origin origin = bySubject.get(text.substring(0, end));
            if (origin != null) {
                return fault.message().at(origin.file, origin.row, null, null);
            }
        }
        return fault;
    }
}
