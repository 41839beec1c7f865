package io.paperround.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayOptionsTest {
    private static final String STOPS = "id,lat,lon,deliver\ndepot,52,-2.7,\na,52.01,-2.7,4\n";
    private static final String DAY = """
            {"depots": [{"id": "d", "x": 0, "y": 0}, {"id": "e", "x": 9, "y": 0}],
             "stops": [{"id": "a", "x": 3, "y": 4, "deliver": 1, "ready": "01:30", "setup": 5, "prize": 7, "vehicles": ["van-2"]},
                       {"id": "b", "x": 4, "y": 4, "windows": ["07:00-08:00"], "lateSeconds": 60, "costPerLateHour": 9}],
             "shipments": [{"from": "a", "to": "b", "amount": 2}],
             "fleet": [{"count": 2, "start": "e", "profile": "slow", "reloadsAt": ["d"], "reloadSeconds": 300, "maxWorkingSeconds": 9000,
                        "breaks": [{"seconds": 600, "windows": ["01:00-07:00"]}],
                        "breakAfterDriving": {"drivingSeconds": 16200, "seconds": 2700}}],
             "profiles": {"slow": {"estimate": {"kmPerHour": 5}}}}
            """;
    private static final String TWO_SHIFTS = """
            {"depots": [{"id": "d", "x": 0, "y": 0}, {"id": "e", "x": 9, "y": 0}], "stops": [{"id": "a", "x": 3, "y": 4}],
             "fleet": [{"id": "day", "shift": "06:00-15:00"}, {"id": "night", "shift": "22:00-06:00", "start": "e"}]}
            """;

    private final List<String> notices = new ArrayList<>();

    @Test
    void theOptionsGiveEveryVanItsDay() {
        Vehicle van = problem(
                        STOPS,
                        "flexible-start=true",
                        "break=30min@11:00-13:00",
                        "break=45 min after 4.5 h",
                        "reload=15min")
                .fleet()
                .get(0);

        assertThat(van.flexibleStart()).isTrue();
        assertThat(van.breaks()).containsExactly(Break.of(1800, new Window(39_600, 46_800)));
        assertThat(van.breakAfterDriving()).contains(new BreakAfterDriving(16_200, 2700));
        assertThat(van.reloadsAt()).containsExactly("depot");
        assertThat(van.reloadSeconds()).isEqualTo(900);
        assertThat(notices).isEmpty();
    }

    @Test
    void eachShiftTakesItsOwnBreakAndReloadsAtItsOwnDepot() {
        List<Vehicle> fleet = problem(TWO_SHIFTS, "break=30 min 11-13", "break=20 min 1:00-2:00", "reload=true")
                .fleet();

        assertThat(fleet)
                .extracting(Vehicle::breaks)
                .containsExactly(
                        List.of(Break.of(1800, new Window(39_600, 46_800))),
                        List.of(Break.of(1200, new Window(90_000, 93_600))));
        assertThat(fleet).extracting(Vehicle::reloadsAt).containsExactly(List.of("d"), List.of("e"));
        assertThat(notices).hasSize(2).anyMatch(notice -> notice.contains("from 11:00 is not for night"));
    }

    @Test
    void anOptionReplacesOnlyWhatItNames() {
        Vehicle van = problem(DAY, "break=30 min 11-13", "reload=true").fleet().get(0);
        Vehicle bare = problem(DAY, "break=none", "reload=none").fleet().get(0);

        assertThat(van.breaks()).extracting(Break::seconds).containsExactly(1800.0);
        assertThat(van.breakAfterDriving()).isPresent();
        assertThat(van).returns(List.of("d"), Vehicle::reloadsAt).returns(300.0, Vehicle::reloadSeconds);
        assertThat(notices).singleElement().asString().contains("--break replaces");
        assertThat(bare.breaks()).isEmpty();
        assertThat(bare.breakAfterDriving()).isEmpty();
        assertThat(bare.reloadsAt()).isEmpty();
    }

    @Test
    void theOtherOptionsDropNoRule() {
        Problem changed =
                problem(DAY, "capacity=5", "vehicles=3", "ignore-towns=true", "service=9", "peak=08:00-09:00x2");

        assertThat(changed)
                .usingRecursiveComparison()
                .ignoringFields(
                        "towns", "townRule", "defaultService", "peaks", "fleet.parts.capacity", "fleet.parts.count")
                .isEqualTo(problem(DAY));
    }

    @Test
    void aNightShiftFindsItsBreakAndItsEditionAfterMidnight() {
        Problem problem = problem(DAY, "shift=22:00-08:00");

        assertThat(problem.fleet().get(0).breaks()).containsExactly(Break.of(600, new Window(90_000, 111_600)));
        assertThat(problem.stops().get(0).ready()).isEqualTo(91_800);
    }

    @Test
    void aMatrixSaysWhichVehiclesItIsNotFor() {
        Source matrix = Source.of("m.csv", ",d,e,a,b\nd,0,1,1,1\ne,1,0,1,1\na,1,1,0,1\nb,1,1,1,0\n");

        Planner.prepare(request(DAY).with("matrix", matrix), Notices.asText(notices::add))
                .close();

        assertThat(notices).singleElement().asString().contains("The matrix is not for van");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            break=30 min                | shift=06:00-15:00     | does not say when the break is
            break=soon                  | shift=06:00-15:00     | This is not a break; write it like 30 min 11:00-13:00
            break=30 min 16:00-17:00    | shift=06:00-15:00     | 30 min to begin from 16:00:00 to 17:00:00, which does not fit in its shift
            break=30 min 11:00-12:00    | shift=14:00           | does not fit in its shift
            break=45 min after 4 h      | break=1 h after 5 h   | only one break after so much driving
            break=none                  | break=30 min 11-13    | contradicts the other breaks
            reload=15                   | capacity=5            | Give the unit too, like 15min
            reload=-5min                | capacity=5            | not a length of time
            """)
    void refuses(String one, String other, String message) {
        assertThatThrownBy(() -> problem(STOPS, one, other))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Request request(String input, String... options) {
        Request request = Request.of(Source.of("input", input));
        for (String option : options) {
            String[] parts = option.split("=", 2);
            request = request.with(parts[0], parts[1]);
        }
        return request;
    }

    private Problem problem(String input, String... options) {
        try (Planner planner = Planner.prepare(request(input, options), Notices.asText(notices::add))) {
            return planner.problem();
        }
    }
}
