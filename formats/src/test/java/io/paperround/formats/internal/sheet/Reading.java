package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.sheet.fleet.FleetColumns;
import io.paperround.formats.internal.sheet.fleet.FleetReader;
import io.paperround.formats.internal.sheet.options.ColumnChoice;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.internal.Notices;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Reads sheets given as text, keeps the notices, and describes what was read so that two readings can be compared. */
final class Reading {
    static final String CLEAN = """
            id,name,town,lat,lon,deliver,collect
            depot,Depot,,43.25,-2.9,,
            1,Café Sol,Deusto,43.271,-2.946,10.5,5
            2,Quiosco Ría,Deusto,43.272,-2.947,20,0
            007,Librería,Güeñes,43.21,-3.09,5,3
            """;

    final List<String> notices = new ArrayList<>();

    interface Filler {
        void fill(Workbook book) throws IOException;
    }

    static SheetOptions columns(String... choices) {
        return SheetOptions.ofColumns(
                Stream.of(choices).map(ColumnChoice::parse).toList());
    }

    static List<Vehicle> fleet(Source source, List<Depot> depots, List<Stop> stops, Notices notices) {
        return new FleetReader(
                        FleetColumns.of(source, SheetOptions.NONE, true, notices),
                        depots,
                        List.of(),
                        stops,
                        List.of(),
                        Set.of())
                .read(new Origins());
    }

    static Source csv(String text) {
        return Source.of("s.csv", text);
    }

    static Source xlsx(Filler filler) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Workbook book = new Workbook(out, "test", "1.0");
        filler.fill(book);
        book.finish();
        return Source.of("s.xlsx", out.toByteArray());
    }

    static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (!cells[column].equals("")) {
                sheet.value(row, column, cells[column].toString());
            }
        }
    }

    static List<InputException.Fault> faults(Runnable read) {
        InputException refusal = catchThrowableOfType(InputException.class, read::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.faults();
    }

    /** Each fault as {@code row/column/value}. */
    static List<String> cells(Runnable read) {
        return faults(read).stream()
                .map(fault -> fault.row() + "/" + fault.column() + "/" + fault.value())
                .toList();
    }

    static List<String> describe(StopsSheet sheet) {
        List<String> lines = new ArrayList<>();
        sheet.depots().forEach(depot -> lines.add(depot.toString()));
        for (Stop s : sheet.stops()) {
            lines.add(Arrays.asList(s.id(), s.name(), s.town(), s.location(), s.deliver(), s.collect()) + " "
                    + List.of(s.service(), s.windows(), s.skills(), s.priority(), s.details()));
        }
        return lines;
    }

    StopsSheet stops(String text) {
        return stops(csv(text));
    }

    StopsSheet stops(Source source) {
        return Sheets.stops(source, SheetOptions.NONE, true, Notices.asText(notices::add));
    }

    /** One stop with these columns beside its id, in a sheet with no coordinates. */
    Stop stop(String header, String cells) {
        Source source = csv("id;" + header + "\ndepot\n1;" + cells + "\n");
        return Sheets.stops(source, SheetOptions.NONE, false, Notices.asText(notices::add))
                .stops()
                .get(0);
    }
}
