package io.paperround.formats.internal.sheet;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Leg;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.fields.Field;
import io.paperround.formats.internal.fields.StopFields;
import io.paperround.formats.internal.sheet.fleet.FleetColumns;
import io.paperround.formats.internal.sheet.fleet.FleetReader;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.table.Places;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Vocabularies;
import io.paperround.internal.Notices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads sheets of every kind. Bad input is an {@link InputException} with every fault, each naming its cell; what
 * was read otherwise than it was written goes to the notices.
 */
public final class Sheets {
    /** What a sheet of routes has for a vehicle, or a workbook calls the tab, where it lists the stops left out. */
    public static final String UNSERVED = "unserved";

    private Sheets() {}

    /**
     * Reads depots and stops, and the vehicles and titles that come with them.
     *
     * @param needsCoordinates false where a matrix gives the travel times
     */
    public static StopsSheet stops(Source source, SheetOptions options, boolean needsCoordinates, Notices notices) {
        StopsSheet sheet = inspectStops(source, options, needsCoordinates, notices);
        if (!sheet.faults().isEmpty()) {
            throw new InputException(sheet.faults());
        }
        return sheet;
    }

    /** As {@link #stops}, but returns the faults beside all that could be read. */
    public static StopsSheet inspectStops(
            Source source, SheetOptions options, boolean needsCoordinates, Notices notices) {
        return new RoundReader(options, needsCoordinates, notices).read(source);
    }

    /** The fields of a sheet of stops, without variants such as {@code deliver_kg} and {@code opens_2}. */
    public static List<Field.Column> stopFields() {
        return StopFields.COLUMNS;
    }

    /** The problem with a sheet's vehicles in place of its own, and with any depots that they give. */
    public static Problem withFleet(Problem problem, Source source, SheetOptions options, Notices notices) {
        FleetReader reader = new FleetReader(
                FleetColumns.of(source, options, !(problem.travel() instanceof TravelMatrix), notices),
                problem.depots(),
                List.of(),
                problem.stops(),
                problem.shipments(),
                problem.profiles().keySet());
        Origins origins = new Origins();
        List<Vehicle> fleet = reader.read(origins);
        return origins.build(problem.toBuilder().fleet(fleet).depots(reader.depots()), source);
    }

    public static List<Leg> forbidden(Source source, List<Depot> depots, List<Stop> stops, Notices notices) {
        Table table = Table.read(source, Vocabularies.forbidden(), notices);
        return new ForbiddenReader(table, new Places(depots, stops)).read();
    }

    /** A matrix of just these depots and stops, in that order; the sheets may list more. */
    public static TravelMatrix matrix(
            Source seconds, @Nullable Source metres, List<Depot> depots, List<Stop> stops, Notices notices) {
        return MatrixReader.read(seconds, metres, depots, stops, notices);
    }
}
