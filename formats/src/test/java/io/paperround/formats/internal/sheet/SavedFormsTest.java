package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Stop;
import io.paperround.Window;
import io.paperround.formats.internal.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a sheet was saved, it gives the stops of the clean one. */
class SavedFormsTest {
    private static final String CLEAN = Reading.CLEAN;
    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

    private final Reading read = new Reading();

    @Test
    void readsTheCleanFileWithNoNotice() {
        StopsSheet sheet = read.stops(CLEAN);

        assertThat(sheet.depots()).containsExactly(new Depot("depot", "Depot", Location.latLon(43.25, -2.9)));
        assertThat(sheet.stops()).extracting(Stop::id).containsExactly("1", "2", "007");
        Stop first = sheet.stops().get(0);
        assertThat(first.name()).isEqualTo("Café Sol");
        assertThat(first.town()).isEqualTo("Deusto");
        assertThat(first.location()).isEqualTo(Location.latLon(43.271, -2.946));
        assertThat(first.deliver()).isEqualTo(Load.of(10.5));
        assertThat(first.collect()).isEqualTo(Load.of(5));
        assertThat(read.notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsAnyEncoding(String charset, boolean marked) {
        assertSame(Source.of("s.csv", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset))));
    }

    static List<String> forms() {
        String body = CLEAN.substring(CLEAN.indexOf('\n'));
        String depot = "depot,Depot,,43.25,-2.9,,\n";
        return List.of(
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                EUROPEAN,
                "sep=;\n" + EUROPEAN,
                "\"sep=;\"\r\n" + EUROPEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.strip(),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",Deusto", ", \"Deusto\" "),
                CLEAN.replace("Deusto", "\u00A0Deusto\u200B"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replaceAll("(?m)^(?=.)", ","),
                "Monday's round, north\n\n" + CLEAN,
                "Round; week 3, Monday, north, early\n;;;\n" + EUROPEAN,
                CLEAN.replace("\n", "\n\n,,,,,,\n"),
                CLEAN.replace(depot, "") + depot,
                CLEAN + "Total,,,,,35.5,8\n",
                CLEAN + "TOTAL,,,173.003,-11.883,35.5,8\n",
                CLEAN.replace("007", CLEAN.lines().findFirst().orElseThrow() + "\n007"),
                CLEAN.replace("007", "=\"007\""),
                CLEAN.replace("-2.946", "2.946° W").replace("-3.09", "\u22123.09"),
                CLEAN.replaceAll("(?m)^([^,\n]*),(.*)$", "$2,$1"),
                "ID,NAME,Town,LAT,Lon,Deliver,COLLECT" + body,
                "Stop ID,Name,City,Latitude,lng,Demand,Returns" + body,
                "Código,Nombre,Municipio,Latitud,Longitud,Entrega,Recogida" + body,
                "id,name,town,Latitude (WGS84),Longitude (WGS84),Delivery qty,Pick-up" + body,
                CLEAN.replace("lat,lon", "coordinates").replaceAll("(43\\.\\d+),(-[\\d.]+)", "\"$1, $2\""));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsAnyLayout(String text) {
        assertSame(Reading.csv(text));
    }

    @Test
    void findsTheStopsAmongAWorkbooksTabsAndShowsNumbersAsTheirOwnerSeesThem() throws IOException {
        assertSame(Reading.xlsx(book -> {
            Reading.row(book.newWorksheet("Read me"), 0, "Update this every Monday");
            Worksheet old = book.newWorksheet("Stops");
            Reading.row(old, 0, "id", "name", "town", "lat", "lon", "deliver", "collect", "priority");
            old.setVisibilityState(VisibilityState.HIDDEN);
            Worksheet sheet = book.newWorksheet("Monday");
            Reading.row(sheet, 0, "North round");
            Reading.row(sheet, 2, "id", "name", "town", "lat", "lon", "deliver", "collect");
            Reading.row(sheet, 3, "depot", "Depot", "", 43.25, -2.9);
            Reading.row(sheet, 4, 1.0, "Café Sol", "Deusto", 43.271, -2.946, 10.500000000000002, 5);
            Reading.row(sheet, 6, 2, "Quiosco Ría", "", "43,272", "-2,947", "20", 0);
            Reading.row(sheet, 7, 7, "Librería", "Güeñes", 43.21, -3.09, 5, 3);
            sheet.style(7, 0).format("000").set();
            sheet.range(4, 2, 6, 2).merge();
            sheet.hideRow(6);
        }));
        assertThat(read.notices)
                .anyMatch(notice -> notice.contains("read the tab \"Monday\""))
                .anyMatch(notice -> notice.contains("row 7: hidden"));
    }

    @Test
    void readsAWorkbooksTimesAndDates() throws IOException {
        Stop stop = read.stops(Reading.xlsx(book -> {
                    Worksheet sheet = book.newWorksheet("Stops");
                    Reading.row(sheet, 0, "id", "lat", "lon", "opens", "closes", "service", "deliver", "since");
                    Reading.row(sheet, 1, "depot", 43, -3);
                    Reading.row(sheet, 2, 7, 43.1, -3, 6.5 / 24, 9.3, 5.0 / 1440, 1.125);
                    sheet.style(2, 3).format("h:mm AM/PM").set();
                    sheet.style(2, 5).format("mm:ss").set();
                    sheet.value(2, 7, LocalDate.of(2024, 3, 1));
                    sheet.style(2, 7).format("dd/mm/yyyy").set();
                }))
                .stops()
                .get(0);

        assertThat(stop.id()).isEqualTo("7");
        assertThat(stop.windows()).containsExactly(new Window(6.5 * 3600, 9.5 * 3600));
        assertThat(stop.service()).hasValue(300);
        assertThat(stop.deliver()).isEqualTo(Load.of(1.125));
        assertThat(stop.details()).containsExactly(entry("since", "2024-03-01"));
    }

    @Test
    void aFormulaWithNoResultIsNotAnEmptyCell() throws IOException {
        Source source = Reading.xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Stops");
            Reading.row(sheet, 0, "id", "lat", "lon", "deliver");
            Reading.row(sheet, 1, "depot", 43, -3);
            Reading.row(sheet, 2, 1, 43.1, -3);
            sheet.formula(2, 3, "2*3");
        });
        assertThat(Reading.cells(() -> read.stops(source))).containsExactly("3/deliver/=2*3");
    }

    private void assertSame(Source source) {
        assertThat(Reading.describe(read.stops(source))).isEqualTo(Reading.describe(new Reading().stops(CLEAN)));
    }
}
