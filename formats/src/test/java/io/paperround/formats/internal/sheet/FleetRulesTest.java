package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The working day in a sheet of vehicles. Each reading is given as the JSON that it makes. */
class FleetRulesTest {
    private static final String STOPS = """
            id;name;type;lat;lon
            yard;Mill Yard;depot;52.1;-1.5
            2;North Shed;depot;52.2;-1.5
            007;Alder Stores;;52.11;-1.48
            8;Birch Café;;52.125;-1.515
            """;
    private static final String LUNCH =
            "'breaks': [{'seconds': 1800, 'windows': [{'from': '11:00:00', 'until': '13:00:00'}]}]";
    private static final String NOON =
            "'breaks': [{'seconds': 1800, 'windows': [{'from': '12:00:00', 'until': '12:00:00'}]}]";

    private final List<String> said = new ArrayList<>();

    @Test
    void everyKeyUnderItsOwnName() throws IOException {
        String rules = rules(
                "flexible_start;cost_per_working_hour;overtime_after_seconds;cost_per_overtime_hour;max_working_seconds;"
                        + "max_driving_seconds;breaks;break_after_driving;reloads_at;reload_seconds;max_reloads;speed_factor;deliveries_first;starts_with",
                "yes;20;28800;10,5;36000;9 h;30 min 11:00-13:00;45 min after 4,5 h;yard, North Shed;900;2;0,8;true;8 > 7",
                null);

        assertThat(rules)
                .isEqualTo(
                        "'costPerHour': 0, 'flexibleStart': true, 'costPerWorkingHour': 20, 'overtimeAfterSeconds': 28800,"
                                + " 'costPerOvertimeHour': 10.5, 'maxWorkingSeconds': 36000, 'maxDrivingSeconds': 32400, "
                                + LUNCH
                                + ", 'breakAfterDriving': {'drivingSeconds': 16200, 'seconds': 2700}, 'reloadsAt': ['yard', '2'], 'reloadSeconds': 900,"
                                + " 'maxReloads': 2, 'speedFactor': 0.8, 'deliveriesFirst': true, 'startsWith': ['8', '007']");
        assertThat(said)
                .anyMatch(notice -> notice.contains("the plan keeps to flexible_start, cost_per_working_hour,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            max hours                      | 8                        | 'maxWorkingSeconds': 28800
            max_working                    | 7:30                     | 'maxWorkingSeconds': 27000
            max_working                    | 480                      | 'maxWorkingSeconds': 28800
            Working time limit (min)       | 20                       | 'maxWorkingSeconds': 1200
            Max. Arbeitszeit (Std)         | 8,5                      | 'maxWorkingSeconds': 30600
            Jornada máxima                 | 8 h                      | 'maxWorkingSeconds': 28800
            Max. Lenkzeit                  | 4 Std 30 Min             | 'maxDrivingSeconds': 16200
            Temps de conduite max          | 4h30                     | 'maxDrivingSeconds': 16200
            Max driving hours              | 9                        | 'maxDrivingSeconds': 32400
            overtime after;Overtime rate   | 8 h;£12                  | 'overtimeAfterSeconds': 28800, 'costPerOvertimeHour': 12
            Überstunden ab                 | 8:00                     | 'overtimeAfterSeconds': 28800
            Cost per hour;Kosten pro Arbeitsstunde | 5;20             | 'costPerHour': 5, 'costPerWorkingHour': 20
            Flexible start (y/n)           | Y                        | 'flexibleStart': true
            Salida flexible                | sí                       | 'flexibleStart': true
            speed factor                   | 80%                      | 'speedFactor': 0.8
            break                          | 30 min 11:00-13:00       | LUNCH
            Pausa                          | 30 min dalle 11 alle 13  | LUNCH
            Break (min);Break window       | 30;11:00-13:00           | LUNCH
            Break from;Break to;Break length | 11:00;13:00;0:30       | LUNCH
            Lunch                          | 12:00-12:30              | NOON
            Break start;Break end          | 12:00;12:30              | NOON
            Break time;Break minutes       | 12:00;30                 | NOON
            break                          | 45 min after 4.5 h       | 'breakAfterDriving': {'drivingSeconds': 16200, 'seconds': 2700}
            reload                         | yes                      | 'reloadsAt': ['yard']
            reload                         | 15 min                   | 'reloadsAt': ['yard'], 'reloadSeconds': 900
            Depot;Reload time              | North Shed;0:15          | 'reloadsAt': ['2'], 'reloadSeconds': 900
            Reload at                      | 2                        | 'reloadsAt': ['2']
            reloads                        | 1                        | 'reloadsAt': ['yard'], 'maxReloads': 1
            Max trips                      | 3                        | 'reloadsAt': ['yard'], 'maxReloads': 2
            Starts with                    | Birch Café               | 'startsWith': ['8']
            """)
    void asPeopleWriteThem(String headers, String cells, String expected) throws IOException {
        assertThat(rules(headers, cells, null))
                .isEqualTo(expected.replace("LUNCH", LUNCH).replace("NOON", NOON));
        assertThat(said).anyMatch(notice -> notice.contains("the plan keeps to"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Break (min)        | 30          |               | write its length and its hours
            Break window       | 11:00-13:00 |               | write its length and its hours
            Max hours per week | 40          |               | does not keep to them
            Max wait           | 20          |               | does not keep to them
            Hora máxima        | 12:00       |               | does not keep to them
            Speed              | 60          |               | does not keep to them
            profile            | truck       |               | only a problem in JSON has travel profiles
            flexable_start     | yes         |               | if it means flexible_start
            max_driving_seconds | 600        | literal       | give --fleet-column max_driving_seconds=
            max_driving_seconds | 600        | basic-columns | does not keep to them
            """)
    void whatIsNoRuleIsOnlyCopied(String header, String cell, String options, String warning) throws IOException {
        assertThat(rules(header, cell, options)).isEqualTo("'details': {'" + header + "': '" + cell + "'}");
        assertThat(said).anyMatch(notice -> notice.contains(warning));
    }

    @Test
    void aColumnThatTheUserNamesIsReadWhateverItsHeader() throws IOException {
        assertThat(rules("Tacho", "9 h", "literal & fleet-column:max_driving_seconds=Tacho"))
                .isEqualTo("'maxDrivingSeconds': 32400");
    }

    @Test
    void longHoursAloneAreTheBreakWithAWarning() throws IOException {
        assertThat(rules("Lunch", "11:00-13:00", null)).contains("'seconds': 7200");
        assertThat(said).anyMatch(notice -> notice.contains("the break at 11:00 lasts 2 h"));
    }

    @Test
    void aWordMaySwitchARuleOffForOneVehicle() throws IOException {
        assertThat(rules("reload;max_driving;breaks", "no;unlimited;none\nbike;1;15 min;4 h;12:00-12:30", null))
                .isEmpty();
    }

    @Test
    void aNightBreakFallsAfterMidnight() throws IOException {
        String expected = "'breaks': [{'seconds': 1200, 'windows': [{'from': '25:00:00', 'until': '26:00:00'}]}]";

        assertThat(rules("shift;break", "22:00-06:00;20 min 01:00-02:00", null)).isEqualTo(expected);
        assertThat(rules("break", "20 min 01:00-02:00", "shift:22:00-06:00")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shift;breaks            | 06:00-10:00;30 min 11:00-13:00 | which does not fit in its shift
            breaks                  | 30 min                         | does not say when the break is
            max_working_seconds     | all day long                   | not a length of time
            reload_seconds          | 15:00                          | could be hours and minutes, or minutes and seconds
            Reload time             | 100                            | has no unit
            reloads_at              | quay                           | No depot has this id
            cost_per_overtime_hour  | 5                              | no working time after which it begins
            starts_with             | 9                              | No stop has the id or the name "9"
            starts_with;max_stops   | 8, 007;1                       | which breaks a rule
            speed_factor            | 80                             | like 0.8 or 80%
            flexible_start          | maybe                          | Write yes or no
            """)
    void aFaultNamesItsRow(String headers, String cells, String message) {
        assertThatThrownBy(() -> rules(headers, cells, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("vans.csv, row 2")
                .hasMessageContaining(message);
    }

    /** The vehicle's keys after its shift. */
    private String rules(String headers, String cells, String options) throws IOException {
        Source vans = Source.of("vans.csv", "id;count;" + headers + "\nvan;2;" + cells + "\n");
        ProblemFile.Supplied supplied = new ProblemFile.Supplied(Round.options(options, vans), null, true);
        Problem problem = ProblemFile.read(Reading.csv(STOPS), InputFormat.SHEET, supplied, Notices.asText(said::add))
                .problem();
        return Round.json(problem, "van").replaceFirst(".*?'shift': \\{.*?},? ?", "");
    }
}
