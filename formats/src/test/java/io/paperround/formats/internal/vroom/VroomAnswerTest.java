package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.vroom.Exchanges.JSON;
import static io.paperround.formats.internal.vroom.Exchanges.TWO_JOBS;
import static io.paperround.formats.internal.vroom.Exchanges.answer;
import static io.paperround.formats.internal.vroom.Exchanges.steps;
import static io.paperround.formats.internal.vroom.Exchanges.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.Location;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VroomAnswerTest {
    private static String roomy() throws IOException {
        return with(TWO_JOBS, "/vehicles/0", "{'capacity': [99]}");
    }

    @Test
    void answersVroomsOwnExampleAsVroomDoes() throws IOException {
        JsonNode answer = answer(Files.readString(Surroundings.shared("vroom/example_2.json")));

        assertThat(answer).isEqualTo(JSON.readTree(Files.readString(Surroundings.shared("vroom/example_2_sol.json"))));
    }

    @Test
    void takesTheLongerOrderWhereReturnsWouldOverloadTheShorter() throws IOException {
        JsonNode answer = answer(TWO_JOBS);

        assertThat(steps(answer, "type", "id", "arrival", "duration", "load"))
                .containsExactly("start - 0 0 [9]", "job 2 900 900 [3]", "job 1 1380 1320 [7]", "end - 2160 1980 [7]");
        assertThat(answer.get("summary")).isEqualTo(JSON.readTree("""
                {"cost": 1980, "routes": 1, "unassigned": 0, "delivery": [9], "amount": [9], "pickup": [7], "setup": 0,
                 "service": 180, "duration": 1980, "waiting_time": 0, "priority": 0, "violations": []}"""));
    }

    @Test
    void startsLateToCutWaitingAsFarAsEarlierWindowsAllow() throws IOException {
        String request = with(TWO_JOBS, "/jobs/0", "{'time_windows': [[1600005000, 1600006000]]}");
        request = with(request, "/jobs/1", "{'time_windows': [[1600000000, 1600002000]]}");

        // Job 2 starts at its last moment, 2000, and is left at 2060; job 1 is 420 s on and opens at 5000.
        assertThat(steps(answer(request), "arrival", "waiting_time"))
                .containsExactly("1600001100 0", "1600002000 0", "1600002480 2520", "1600005780 0");
    }

    @Test
    void answersVroomsFirstExample() throws IOException {
        JsonNode answer = answer(Files.readString(Surroundings.shared("vroom/example_1.json")));

        assertThat(answer.at("/routes/1/steps").findValuesAsText("type")).contains("pickup", "break", "delivery");
    }

    @Test
    void aBreakInterruptsALegAndAnIdleVehicleTakesNone() throws IOException {
        JsonNode answer = answer(request("breaks"));

        assertThat(steps(answer, "type", "id", "location_index", "arrival", "duration"))
                .containsExactly(
                        "start - 0 0 0",
                        "job 1 1 600 600",
                        "break 1 - 1200 900",
                        "job 2 2 2400 1200",
                        "end - 0 3300 1800");
        assertThat(totals(answer, "cost", "service", "routes")).containsExactly(1800, 1500, 1);
    }

    @Test
    void setUpIsSpentOnReachingAnotherPlace() throws IOException {
        JsonNode answer = answer(request("setup"));

        assertThat(steps(answer, "arrival", "setup"))
                .containsExactly("0 0", "0 0", "660 300", "1020 0", "1680 240", "2580 0");
        assertThat(totals(answer, "cost", "setup", "unassigned")).containsExactly(1800, 540, 0);
    }

    @Test
    void aShipmentIsServedAtBothEndsOrAtNeither() throws IOException {
        JsonNode answer = answer(request("shipments"));

        assertThat(steps(answer, "type", "load"))
                .containsExactly("start [0]", "pickup [3]", "delivery [0]", "pickup [3]", "delivery [0]", "end [0]");
        assertThat(totals(answer, "cost", "unassigned")).containsExactly(4800, 2);
        assertThat(answer.get("unassigned").findValuesAsText("type")).containsExactly("pickup", "delivery");
        assertThat(answer.get("unassigned").findValuesAsText("id")).containsExactly("3", "3");
    }

    @Test
    void eachVehicleDrivesByItsProfile() throws IOException {
        assertThat(answer(request("two-profiles")).get("routes").findValuesAsText("cost"))
                .containsExactly("1500", "3000");
    }

    @Test
    void aSpeedFactorCountsInWholeHundredthsTowardsTheLimitOnTravel() throws IOException {
        String slow = with(TWO_JOBS, "/vehicles/0", "{'speed_factor': 0.6, 'max_travel_time': 3307}");

        // 1,980 s times 1.67.
        assertThat(totals(answer(slow), "duration", "unassigned")).containsExactly(3307, 0);
        assertThat(totals(answer(slow.replace("3307", "3306")), "unassigned")).containsExactly(1);
    }

    private static String request(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/io/paperround/formats/internal/vroom", name + ".json"));
    }

    private static List<Integer> totals(JsonNode answer, String... keys) {
        return Stream.of(keys)
                .map(key -> answer.get("summary").get(key).asInt())
                .toList();
    }

    @Test
    void anOpenEndLiesAtTheNearestJob() throws IOException {
        assertThat(steps(answer(TWO_JOBS.replace("\"end_index\": 0, ", "")), "type", "location_index", "arrival"))
                .containsExactly("start 0 0", "job 2 900", "job 1 1380", "end 1 1500");
        assertThat(steps(answer(TWO_JOBS.replace("\"start_index\": 0, ", "")), "type", "location_index", "arrival"))
                .containsExactly("start 2 0", "job 2 0", "job 1 480", "end 0 1260");
    }

    @Test
    void pricesTheVehicleAndEchoesDescriptionsAndLargeIds() throws IOException {
        String request = with(TWO_JOBS, "/matrices/car", "{'distances': [[0,1,2000], [4000,0,1], [1,1000,0]]}");
        request = with(
                request, "/vehicles/0", "{'description': 'Van', 'costs': {'fixed': 50, 'per_hour': 100, 'per_km': 3}}");
        request = with(request, "/jobs/1", "{'id': 18446744073709551615, 'description': 'Kiosk'}");

        JsonNode answer = answer(request);

        // 50 + 1,980 s at 100 an hour + 7 km at 3.
        assertThat(answer.at("/summary/cost").asInt()).isEqualTo(50 + 55 + 21);
        assertThat(answer.at("/routes/0/description").asText()).isEqualTo("Van");
        assertThat(steps(answer, "id", "description", "distance"))
                .containsExactly("- - 0", "18446744073709551615 Kiosk 2000", "1 - 3000", "- - 7000");
    }

    @Test
    void aTownIsServedWholeOrNotAtAll() throws IOException {
        String apart = with(TWO_JOBS, "/jobs/0", "{'skills': [4]}");
        String together = with(with(apart, "/jobs/0", "{'town': 'Ea'}"), "/jobs/1", "{'town': 'Ea'}");

        assertThat(answer(apart).at("/summary/unassigned").asInt()).isEqualTo(1);
        assertThat(answer(apart).at("/unassigned/0/reason").asText()).contains("skill");
        assertThat(answer(together).at("/summary/unassigned").asInt()).isEqualTo(2);
    }

    @Test
    void forbiddenLegsTurnTheRouteRound() throws IOException {
        assertThat(answer(roomy()).at("/summary/cost").asInt()).isEqualTo(1860);
        for (String leg : List.of("{'from': 1, 'to': 2}", "{'from': 'start', 'to': 1}", "{'from': 2, 'to': 'end'}")) {
            JsonNode answer = answer(with(roomy(), "", "{'forbidden_legs': [" + leg + "]}"));
            assertThat(answer.at("/summary/cost").asInt()).isEqualTo(1980);
        }
    }

    @Test
    void aPeakSlowsThePartOfALegThatItCovers() throws IOException {
        JsonNode answer = answer(with(TWO_JOBS, "", "{'peaks': [{'time_window': [300, 500], 'factor': 2}]}"));

        assertThat(steps(answer, "arrival")).containsExactly("0", "1000", "1480", "2260");
    }

    @Test
    void coordinatesAreLongitudeFirstAndTheirEstimateIsLabelled() throws IOException {
        JsonNode answer = answer("""
                {"vehicles": [{"id": 1, "start": [-3, 43]}], "jobs": [{"id": 5, "location": [-3, 43.1]}],
                 "options": {"g": true}}""");

        // A tenth of a degree is 11,119.5 m; times 1.3, at 40 km/h.
        assertThat(steps(answer, "location", "distance", "duration"))
                .containsExactly("[-3,43] 0 0", "[-3,43.1] 14455 1301", "[-3,43.1] 14455 1301");
        assertThat(answer.at("/routes/0/geometry").asText())
                .isEqualTo(Polyline.encode(List.of(Location.latLon(43, -3), Location.latLon(43.1, -3))));
        assertThat(answer.at("/notices/0").asText()).contains("estimate");
    }

    @Test
    void encodesThePolylineFormatsPublishedExample() {
        List<Location.LatLon> points = List.of(
                Location.latLon(38.5, -120.2), Location.latLon(40.7, -120.95), Location.latLon(43.252, -126.453));

        assertThat(Polyline.encode(points)).isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
    }
}
