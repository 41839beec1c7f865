package io.paperround.formats.internal.sheet;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Origins;
import io.paperround.internal.Explained;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet of stops holds, and how it was read.
 *
 * @param fleet from a sheet or a tab of vehicles; without one, as many vans as are needed, of any size
 * @param travel what the coordinates give
 * @param day for people to read; may be empty
 * @param columns left to right; empty if the file could not be opened
 * @param faults if there are any, the rows that they name are missing from the depots and stops
 */
public record StopsSheet(
        List<Depot> depots,
        List<Stop> stops,
        List<Shipment> shipments,
        List<Vehicle> fleet,
        Origins origins,
        Travel travel,
        String day,
        List<Title> titles,
        List<Column> columns,
        List<InputException.Fault> faults) {
    public StopsSheet {
        depots = List.copyOf(depots);
        stops = List.copyOf(stops);
        shipments = List.copyOf(shipments);
        fleet = List.copyOf(fleet);
        titles = List.copyOf(titles);
        columns = List.copyOf(columns);
        faults = Explained.copyOf(faults);
    }

    /** For input that is no sheet, or one that cannot be opened. */
    public static final StopsSheet NONE = new StopsSheet(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            new Origins(),
            Travel.ESTIMATE,
            "",
            List.of(),
            List.of(),
            List.of());

    /**
     * How one column was read.
     *
     * @param header different from every other column's, and what an override names it by
     * @param field such as {@code lat} or {@code deliver_kg}; null for a column of the user's own, or an ignored one
     * @param ignored whether an override keeps it even from the driver sheets
     * @param sample its first value, or empty
     */
    public record Column(String header, @Nullable String field, boolean ignored, String sample) {}
}
