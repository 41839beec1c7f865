package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.vroom.Exchanges.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small requests that mix every key, answered and held to a checker that shares no code with ours. */
class RandomRequestsTest {
    private static final int REQUESTS = 150;
    private static final int PLACES = 6;

    /** Takes the checker's folder, and a file with a request and its answer on each line. */
    private static final String CHECK_ALL = """
            import json, sys
            sys.path.insert(0, sys.argv[1])
            import vroom_check
            for line in open(sys.argv[2]):
                try:
                    vroom_check.check(*json.loads(line))
                    print("kept")
                except vroom_check.BrokenRule as rule:
                    print(rule, line)
            """;

    private final Random random = new Random(1);

    @Test
    void theIndependentCheckerAcceptsEveryAnswer(@TempDir Path folder) throws IOException, InterruptedException {
        String python = Surroundings.program("python3").toString();
        Path tools = Surroundings.shared("tools/vroom_check.py").getParent();
        List<String> exchanges = new ArrayList<>();
        Set<String> types = new HashSet<>();
        for (int trial = 0; trial < REQUESTS; trial++) {
            JsonNode request = request(trial % 2 == 0 ? 0 : 1_700_000_000);
            JsonNode answer = Exchanges.answer(request.toString());
            types.addAll(answer.get("routes").findValuesAsText("type"));
            exchanges.add(JSON.createArrayNode().add(request).add(answer).toString());
        }
        Path file = Files.write(folder.resolve("exchanges"), exchanges);

        Process check = new ProcessBuilder(python, "-B", "-c", CHECK_ALL, tools.toString(), file.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(check.inputReader().lines().toList()).containsOnly("kept").hasSize(REQUESTS);
        assertThat(check.waitFor()).isZero();
        assertThat(types).contains("job", "pickup", "delivery", "break");
    }

    private JsonNode request(int epoch) {
        ObjectNode request = JSON.createObjectNode();
        for (int id = 1 + random.nextInt(2); id > 0; id--) {
            vehicle(request.withArray("vehicles").addObject().put("id", id), epoch);
        }
        for (int id = 1 + random.nextInt(4); id > 0; id--) {
            ObjectNode job = task(request.withArray("jobs").addObject(), id, epoch);
            job.putArray(random.nextBoolean() ? "delivery" : "pickup").add(random.nextInt(5));
        }
        for (int id = random.nextInt(3); id > 0; id--) {
            ObjectNode shipment = request.withArray("shipments").addObject().put("priority", random.nextInt(3));
            shipment.putArray("amount").add(random.nextInt(7));
            task(shipment.putObject("delivery"), id, epoch);
            task(shipment.putObject("pickup"), id, epoch);
        }
        for (String profile : List.of("car", "bike")) {
            ObjectNode tables = request.withObject("/matrices").putObject(profile);
            table(tables.putArray("durations"));
            table(tables.putArray("distances"));
        }
        return request;
    }

    private void vehicle(ObjectNode vehicle, int epoch) {
        int ends = random.nextInt(5);
        if (ends != 0) {
            vehicle.put("start_index", random.nextInt(PLACES));
        }
        if (ends != 1) {
            vehicle.put("end_index", random.nextInt(PLACES));
        }
        vehicle.put("profile", random.nextBoolean() ? "car" : "bike")
                .put("speed_factor", List.of(1.0, 1.0, 0.7, 1.3, 2.0).get(random.nextInt(5)))
                .put("max_travel_time", 1500 + random.nextInt(6000));
        vehicle.putArray("capacity").add(10);
        vehicle.putArray("time_window").add(epoch).add(epoch + 9000);
        vehicle.putObject("costs").put("per_hour", random.nextInt(40_000)).put("per_km", random.nextInt(100));
        for (int id = random.nextInt(3); id > 0; id--) {
            ObjectNode pause = vehicle.withArray("breaks").addObject();
            windows(pause.put("id", id).put("service", 300 * random.nextInt(3)), epoch);
        }
    }

    private ObjectNode task(ObjectNode task, int id, int epoch) {
        task.put("id", id).put("location_index", random.nextInt(PLACES));
        task.put("setup", 100 * random.nextInt(3)).put("service", 100 * random.nextInt(3));
        windows(task, epoch);
        return task;
    }

    private void windows(ObjectNode owner, int epoch) {
        int time = epoch;
        for (int left = random.nextInt(3); left > 0; left--) {
            int opens = time + 1 + random.nextInt(3000);
            time = opens + random.nextInt(1500);
            owner.withArray("time_windows").addArray().add(opens).add(time);
        }
    }

    private void table(ArrayNode rows) {
        for (int from = 0; from < PLACES; from++) {
            ArrayNode row = rows.addArray();
            for (int to = 0; to < PLACES; to++) {
                row.add(from == to ? 0 : 1 + random.nextInt(900));
            }
        }
    }
}
