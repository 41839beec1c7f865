package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The working day in a sheet of stops. Each reading is given as the JSON that it makes of the first stop. */
class StopRulesTest {
    private static final Source VANS = Source.of("vans.csv", "id,count,cost_per_hour\nvan,2,30\nBike,1,10\n7,1,10\n");

    private final List<String> said = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ready                      | 07:30               | 'ready': '07:30:00'
            closes;ready               | 12:00;07:30         | 'windows': [{'from': '00:00:00', 'until': '12:00:00'}], 'ready': '07:30:00'
            From;To;Ready at           | 9:00;12:00;7.30     | 'windows': [{'from': '09:00:00', 'until': '12:00:00'}], 'ready': '07:30:00'
            Off press                  | 2:15 AM             | 'ready': '02:15:00'
            Ware bereit ab             | 7:30                | 'ready': '07:30:00'
            setup                      | 120                 | 'setup': 120
            Set-up (min)               | 2                   | 'setup': 120
            service;Parking time       | 60;2 min            | 'service': 60, 'setup': 120
            late_seconds;cost_per_late_hour | 1800;600       | 'lateSeconds': 1800, 'costPerLateHour': 600
            closes;late                | 12:00;1:30          | 'windows': [{'from': '00:00:00', 'until': '12:00:00'}], 'lateSeconds': 5400
            late                       | 30 min              | 'lateSeconds': 1800
            Retraso máximo             | 30 min              | 'lateSeconds': 1800
            prize                      | 3000                | 'prize': 3000
            Cost if skipped (£)        | £12.50              | 'prize': 12.5
            vehicles                   | Van 2, bike         | 'vehicles': ['van-2', 'Bike']
            vehicles                   | 7                   | 'vehicles': ['7']
            Allowed vans               | van                 | 'vehicles': ['van']
            """)
    void readsARule(String headers, String cells, String expected) throws IOException {
        assertThat(first(headers, cells, null)).isEqualTo(expected);
        assertThat(said).anyMatch(notice -> notice.contains("the plan keeps to"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vehicle          | van-1
            van              | van
            vehicles         | 3
            Required vehicle | Fridge
            ready            | yes
            setup            | 14:00
            setup            | £50
            setup            | by the back door
            prize            | Hamper
            price            | 30
            penalty          | 30
            ship_to          | 4 High Street
            """)
    void aLookalikeIsOnlyCopied(String header, String cell) throws IOException {
        assertThat(first(header, cell, "column:closes=")).isEqualTo("'details': {'" + header + "': '" + cell + "'}");
        assertThat(said).noneMatch(notice -> notice.contains("the plan keeps to"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ready time;Due date", "ready;due", "Early;Late"})
    void aWindowStaysAWindow(String headers) throws IOException {
        assertThat(first(headers, "09:00;12:00", null))
                .isEqualTo("'windows': [{'from': '09:00:00', 'until': '12:00:00'}]");
    }

    @Test
    void theUserHasTheLastWord() throws IOException {
        assertThat(first("Van", "van-1", "column:vehicles=Van")).isEqualTo("'vehicles': ['van-1']");
        assertThat(first("prize", "5", "column:keep=prize")).isEqualTo("'details': {'prize': '5'}");
        assertThat(first("ready;prize", "07:30;5", "basic-columns"))
                .isEqualTo("'windows': [{'from': '07:30:00'}], 'details': {'prize': '5'}");
    }

    @Test
    void aPrizeWithoutRatesGetsAWarning() {
        read(Round.with("prize", "5 / 6 / 7"), SheetOptions.NONE);

        assertThat(said)
                .anyMatch(notice -> notice.contains("driving costs 1 a second, and prize counts in the same unit"));
    }

    @Test
    void theLinesOfAnOrderKeepTheirStrictestRules() throws IOException {
        String lines = """
                id;lat;lon;deliver;ready;setup;late_seconds;prize;vehicles
                depot;52;-1.5
                1;52.1;-1.5;2;05:00;60;600;10;van, Bike
                1;52.1;-1.5;3;07:00;;300;15;Bike
                2;52.2;-1.5;1;;;;10;
                2;52.2;-1.5;2;;;;;van
                """;

        Problem problem = read(Reading.csv(lines), Round.options(null, VANS));

        assertThat(Round.json(problem, "1"))
                .endsWith(
                        "'deliver': 5, 'ready': '07:00:00', 'setup': 60, 'lateSeconds': 300, 'prize': 25, 'vehicles': ['Bike']");
        assertThat(Round.json(problem, "2")).endsWith("'deliver': 3, 'vehicles': ['van']");
        assertThat(said).anyMatch(notice -> notice.contains("row 5: only some of this stop's lines have a prize"));
        assertThatThrownBy(() -> read(Reading.csv(lines.replace("van, Bike", "van")), Round.options(null, VANS)))
                .hasMessageContaining("no vehicle in common");
    }

    @Test
    void shipmentsOnTheSendersRows() {
        Problem problem =
                read(Round.with("deliver_kg;ship_to;ship_amount", ";Cedar Garage;3 / 4;3;2,5 / ;;"), SheetOptions.NONE);

        assertThat(problem.shipments())
                .containsExactly(
                        new Shipment("1", "3", Load.NONE.with("kg", 3)),
                        new Shipment("2", "3", Load.NONE.with("kg", 2.5)));
        assertThat(said).anyMatch(notice -> notice.contains("the plan keeps to ship_to, ship_amount"));
    }

    @Test
    void shipmentsOnATabOfTheirOwnMeetTheFleetsCapacity() throws IOException {
        Source book = Reading.xlsx(workbook -> {
            Worksheet stops = workbook.newWorksheet("Stops");
            Reading.row(stops, 0, "id", "lat", "lon");
            Reading.row(stops, 1, "depot", 52.1, -1.5);
            Reading.row(stops, 2, "a", 52.11, -1.5);
            Reading.row(stops, 3, "b", 52.12, -1.5);
            Worksheet shipments = workbook.newWorksheet("Shipments");
            Reading.row(shipments, 0, "From", "To", "Weight (t)");
            Reading.row(shipments, 1, "b", "a", 0.3);
            Worksheet vans = workbook.newWorksheet("Vans");
            Reading.row(vans, 0, "Van", "Payload kg");
            Reading.row(vans, 1, "van", 500);
        });

        Problem problem = read(book, SheetOptions.NONE);

        assertThat(problem.shipments()).containsExactly(new Shipment("b", "a", Load.NONE.with("kg", 300)));
        assertThat(problem.fleet().get(0).capacity()).isEqualTo(Load.NONE.with("kg", 500));
        assertThat(read(book, Round.options("basic-columns & tab:Stops", null)).shipments())
                .isEmpty();
    }

    @Test
    void aShipToThatNamesNoStopGetsAWarning() {
        assertThat(read(Round.with("ship_to", "9 / - / "), SheetOptions.NONE).shipments())
                .isEmpty();
        assertThat(said).anyMatch(notice -> notice.contains("names no other stops"));
    }

    @Test
    void aShipToOnEveryRowIsTheCustomer() {
        assertThat(read(Round.with("Ship to;Ship qty", "2;5 / 3;6 / 2;7"), SheetOptions.NONE)
                        .shipments())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vehicles            | van / lorry / van | 4 | may be served by lorry, but the fleet has no vehicle
            vehicles            | van-3 / van / van | 3 | may be served by van-3
            cost_per_late_hour  | 5 / - / -         | 3 | may not be late
            late_seconds        | 5 / soon / 6      | 4 | not a length of time
            ship_to;ship_amount | 1;3 / ; / ;       | 3 | goes to itself
            ship_to;ship_amount | ; / 9;3 / ;       | 4 | No stop has the id or the name "9"
            ship_to;ship_amount | 2;3 / ; / ;4      | 5 | goes nowhere
            """)
    void aFaultNamesItsRow(String headers, String cells, int row, String message) {
        assertThatThrownBy(() -> read(Round.with(headers, cells), Round.options(null, VANS)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.csv, row " + row)
                .hasMessageContaining(message);
    }

    /** The first stop's keys after its place, where all three stops have these cells. */
    private String first(String headers, String cells, String options) throws IOException {
        Problem problem =
                read(Round.with(headers, String.join(" / ", cells, cells, cells)), Round.options(options, VANS));
        return Round.json(problem, "1").replaceFirst(".*'lon': -1.48,? ?", "");
    }

    private Problem read(Source sheet, SheetOptions options) {
        return ProblemFile.read(
                        sheet,
                        InputFormat.SHEET,
                        new ProblemFile.Supplied(options, null, false),
                        Notices.asText(said::add))
                .problem();
    }
}
