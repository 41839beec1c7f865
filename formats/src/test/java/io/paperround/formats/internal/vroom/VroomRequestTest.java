package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.vroom.Exchanges.TWO_JOBS;
import static io.paperround.formats.internal.vroom.Exchanges.answer;
import static io.paperround.formats.internal.vroom.Exchanges.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Notices;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VroomRequestTest {
    private final List<String> notices = new ArrayList<>();

    private VroomRequest read(String request) {
        return Vroom.read(Source.of("request.json", request), Notices.asText(notices::add));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``            | {'shipments': [{'amount': [1]}]}            | needs a pickup and a delivery
            ``            | {'shipments': [{'pickup': {'skills': []}}]} | Unknown key "skills"
            ``            | {'options': {'c': true}}                    | does not support plan mode
            ``            | {'options': {'t': 0}}                       | column t, value "0"
            ``            | {'options': {'l': -1}}                      | column l, value "-1"
            ``            | {'options': {'l': 1e12}}                    | from 0 s to a year
            /vehicles/0   | {'breaks': [{'id': 1, 'max_load': [1]}]}    | does not support max_load
            /vehicles/0   | {'breaks': [{'id': 1}, {'id': 1}]}          | Break 1 of vehicle 1 is listed twice
            /vehicles/0   | {'breaks': [{'service': 60}]}               | A break needs an id
            /vehicles/0   | {'steps': [{'type': 'start'}]}              | does not support steps
            /vehicles/0   | {'speed_factor': 0}                         | from 0.01 to 5
            /vehicles/0   | {'costs': {'per_task_hour': 5}}             | does not support per_task_hour
            /jobs/0       | {'setup_per_type': {'van': 1}}              | does not support setup_per_type
            /jobs/0       | {'service_per_type': {'van': 1}}            | does not support service_per_type
            /matrices/car | {'costs': [[0]]}                            | does not support a costs matrix
            /vehicles/0   | {'profile': 'bike'}                         | only for the profile car
            /vehicles/0   | {'time_windows': [[0, 9]]}                  | nearest known key is "time_window"
            ``            | {'job': []}                                 | nearest known key is "jobs"
            ``            | {'matrix': [[0]]}                           | not both
            ``            | {'vehicles': []}                            | There are no vehicles
            ``            | {'vehicles': [{'id': 1}]}                   | needs a start or an end
            ``            | {'jobs': []}                                | There are no jobs
            ``            | {'options': {'g': true}}                    | which options.g needs
            ``            | {'forbidden_legs': [{'from': 1, 'to': 9}]}  | names 9
            ``            | {'peaks': [{'factor': 2}]}                  | needs a time_window
            /jobs/0       | {'id': 2}                                   | Job 2 is listed twice
            /jobs/0       | {'id': '1'}                                 | without quotes
            /jobs/0       | {'id': -1}                                  | An id is a whole number
            /jobs/0       | {'service': 1.5}                            | whole number
            /jobs/0       | {'priority': 101}                           | from 0 to 100
            /jobs/0       | {'delivery': [1, 2]}                        | same length
            /jobs/0       | {'location_index': 3}                       | run from 0 to 2
            /jobs/0       | {'location_index': null}                    | which the matrices need
            /jobs/0       | {'location': [43, 200]}                     | not on the globe
            /jobs/0       | {'time_windows': []}                        | at least one window
            /jobs/0       | {'time_windows': [[9, 1]]}                  | no later than
            /matrices/car | {'durations': []}                           | The matrix is empty
            /matrices/car | {'durations': [[0,1,2], [0,1], [0,1,2]]}    | not square
            /matrices/car | {'durations': [[0,1,null], [], []]}         | Give a number
            /vehicles/0   | {'max_distance': 5}                         | gives only times
            """)
    void refusesByName(String pointer, String keys, String message) throws IOException {
        String request = with(TWO_JOBS, pointer, keys);

        assertThatThrownBy(() -> read(request))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("request.json", message);
    }

    @Test
    void eachProfileThatIsUsedMustHoldEveryPlaceAndAgreeOnDistances() throws IOException {
        String unused = with(TWO_JOBS, "/matrices", "{'bike': {'durations': [[0]], 'distances': [[0]]}}");
        String used = with(unused, "", """
                {'vehicles': [{'id': 1, 'end_index': 0, 'capacity': [9]},
                              {'id': 2, 'end_index': 0, 'capacity': [9], 'profile': 'bike'}]}""");

        assertThat(read(unused).problem().profiles()).isEmpty();
        assertThat(notices).singleElement().asString().contains("No vehicle has the profile bike");
        assertThatThrownBy(() -> read(used))
                .hasMessageContainingAll("Job 1 is outside the matrix", "Only one of the profiles");
    }

    @Test
    void acceptsValuesThatAskForNothing() throws IOException {
        String request = with(TWO_JOBS, "", "{'shipments': [], 'options': {'g': false, 'c': false}}");
        request = with(request, "/jobs/0", "{'setup': 0, 'setup_per_type': {}, 'service_per_type': {}}");
        request = with(request, "/vehicles/0", """
                {'breaks': [], 'steps': [], 'speed_factor': 1.0, 'profile': 'car', 'type': 'van',
                 'max_travel_time': 4294967295, 'max_distance': 4294967295, 'max_tasks': 4294967295,
                 'time_window': [0, 4294967295], 'costs': {'per_task_hour': 0}}""");

        assertThat(answer(request)).isEqualTo(answer(TWO_JOBS));
    }

    @Test
    void readsTheObsoleteKeys() {
        VroomRequest request = read("""
                {"vehicles": [{"id": 1, "start_index": 0, "capacity": [9, 9]}], "matrix": [[0, 1], [1, 0]],
                 "jobs": [{"id": 1, "location_index": 1, "amount": [3, 4]},
                          {"id": 2, "location_index": 1, "amount": [3, 4], "pickup": [1, 1]}]}""");

        assertThat(request.problem().stops())
                .extracting(stop -> stop.deliver().toString())
                .containsExactly("3 units and 4 amount2", "0");
        assertThat(notices).singleElement().asString().contains("job 2");
    }

    @Test
    void readsOptionsAndSaysWhichHasNoEffect() throws IOException {
        VroomRequest request = read(with(TWO_JOBS, "", "{'options': {'l': 1.5, 't': 3, 'x': 5}}"));

        assertThat(request.timeLimit()).contains(Duration.ofMillis(1500));
        assertThat(request.threads()).contains(3);
        assertThat(notices).singleElement().asString().contains("options.x");
    }

    @Test
    void warnsOfTownsThatAreSpelledNearlyAlike() throws IOException {
        String request = with(with(TWO_JOBS, "/jobs/0", "{'town': 'Añorga'}"), "/jobs/1", "{'town': ' ANORGA.'}");

        assertThat(read(request).problem().towns()).hasSize(2);
        assertThat(notices).singleElement().asString().contains("Añorga", "two towns");
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        String manual = Files.readString(Surroundings.root().resolve("docs/vroom.md"));

        Stream.of(
                        RequestReader.KEYS,
                        RequestReader.OPTIONS,
                        JobEntry.KEYS,
                        ShipmentEntry.KEYS,
                        BreakEntry.KEYS,
                        VehicleEntry.KEYS,
                        VehicleEntry.COSTS,
                        Matrices.KEYS)
                .flatMap(List::stream)
                .forEach(key -> assertThat(manual).contains(key + "`"));
    }
}
