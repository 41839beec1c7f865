package io.paperround.formats.internal.json;

import io.paperround.Depot;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.formats.internal.fields.StopFields;
import io.paperround.formats.internal.fields.ValueType;
import io.paperround.formats.internal.fields.VehicleFields;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a problem in Paperround's own JSON, so that it reads back exactly. Defaults are left out. */
public final class ProblemWriter {
    static final int FORMAT = 1;

    private final JsonOut json;

    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private interface Cell {
        double at(int from, int to);
    }

    private ProblemWriter(JsonOut json) {
        this.json = json;
    }

    public static void write(Problem problem, OutputStream out) throws IOException {
        try (JsonOut json = new JsonOut(out)) {
            new ProblemWriter(json).problem(problem);
        }
    }

    private void problem(Problem problem) throws IOException {
        json.startObject();
        json.key("format").number(FORMAT);
        text("name", problem.name());
        text("day", problem.day());
        if (!problem.titles().isEmpty()) {
            objects("titles", problem.titles(), this::title);
        }
        objects("depots", problem.depots(), this::depot);
        objects("fleet", problem.fleet(), this::vehicle);
        number("service", problem.defaultService(), 0);
        json.key("townRule").text(JsonOut.nameOf(problem.townRule()));
        flag("usesEveryVehicle", problem.usesEveryVehicle());
        json.key("peakRule").text(JsonOut.nameOf(problem.peakRule()));
        objects("peaks", problem.peaks(), this::peak);
        objects("stops", problem.stops(), this::stop);
        if (!problem.shipments().isEmpty()) {
            objects("shipments", problem.shipments(), this::shipment);
        }
        objects("forbidden", problem.forbidden(), this::leg);
        travel("travel", problem.travel());
        if (!problem.profiles().isEmpty()) {
            json.key("profiles").startObject();
            for (Map.Entry<String, Travel> profile : problem.profiles().entrySet()) {
                travel(profile.getKey(), profile.getValue());
            }
            json.endObject();
        }
        json.endObject();
    }

    private void depot(Depot depot) throws IOException {
        text("id", depot.id());
        text("name", depot.name());
        Coordinates.write(depot.location(), json);
    }

    private void stop(Stop stop) throws IOException {
        text("id", stop.id());
        JsonFields.STOP.write(StopFields.NAMING, stop, json);
        Coordinates.write(stop.location(), json);
        JsonFields.STOP.write(StopFields.NEEDS, stop, json);
    }

    private void vehicle(Vehicle vehicle) throws IOException {
        text("id", vehicle.id());
        JsonFields.VEHICLE.write(VehicleFields.ALL, vehicle, json);
    }

    private void title(Title title) throws IOException {
        text("name", title.name());
        number("bundle", title.bundle(), 0);
    }

    private void peak(Peak peak) throws IOException {
        JsonValues.time(json.key("from"), peak.from());
        JsonValues.time(json.key("until"), peak.until());
        json.key("factor").number(peak.factor());
    }

    private void leg(Leg leg) throws IOException {
        text("from", leg.from());
        text("to", leg.to());
    }

    private void shipment(Shipment shipment) throws IOException {
        text("from", shipment.from());
        text("to", shipment.to());
        if (!shipment.amount().equals(Load.NONE)) {
            JsonValues.write(ValueType.LOAD, shipment.amount(), json.key("amount"));
        }
    }

    private void travel(String key, Travel travel) throws IOException {
        json.key(key).startObject();
        if (travel instanceof Travel.Estimate estimate) {
            json.key("estimate").inline().startObject();
            json.key("detour").number(estimate.detour());
            json.key("kmPerHour").number(estimate.kmPerHour());
        } else if (travel instanceof Travel.Plane plane) {
            json.key("plane").inline().startObject();
            text("rounding", JsonOut.nameOf(plane.rounding()));
        } else {
            json.key("matrix").startObject();
            matrix((TravelMatrix) travel);
        }
        json.endObject();
        json.endObject();
    }

    private void matrix(TravelMatrix matrix) throws IOException {
        int next = 0;
        boolean inOrder = matrix.rows().size() == matrix.size();
        for (int row : matrix.rows().values()) {
            inOrder &= row == next++;
        }
        if (inOrder) {
            json.key("ids").inline().texts(matrix.rows().keySet());
        } else {
            json.key("rows").inline().startObject();
            for (Map.Entry<String, Integer> row : matrix.rows().entrySet()) {
                json.key(row.getKey()).number(row.getValue());
            }
            json.endObject();
        }
        table("seconds", matrix.size(), matrix::seconds);
        if (matrix.hasPeakSeconds()) {
            table("peakSeconds", matrix.size(), matrix::peakSeconds);
        }
        if (matrix.hasMetres()) {
            table("metres", matrix.size(), matrix::metres);
        }
        if (!matrix.offRoad().isEmpty()) {
            JsonValues.write(ValueType.TEXTS_BY_NAME, matrix.offRoad(), json.key("offRoad"));
        }
        flag("unitless", !matrix.hasUnits());
    }

    private void table(String key, int size, Cell cell) throws IOException {
        json.key(key).startList();
        for (int from = 0; from < size; from++) {
            json.inline().startList();
            for (int to = 0; to < size; to++) {
                json.number(cell.at(from, to));
            }
            json.endList();
        }
        json.endList();
    }

    private <T> void objects(String key, Collection<T> items, Item<T> fields) throws IOException {
        json.key(key).startList();
        for (T item : items) {
            json.inline().startObject();
            fields.write(item);
            json.endObject();
        }
        json.endList();
    }

    private void text(String key, @Nullable String value) throws IOException {
        if (value != null && !value.isEmpty()) {
            json.key(key).text(value);
        }
    }

    private void number(String key, double value, double usual) throws IOException {
        if (value != usual) {
            json.key(key).number(value);
        }
    }

    private void flag(String key, boolean value) throws IOException {
        if (value) {
            json.key(key).flag(true);
        }
    }
}
