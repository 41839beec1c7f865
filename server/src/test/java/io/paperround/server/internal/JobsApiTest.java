package io.paperround.server.internal;

import static io.paperround.server.internal.Client.JOBS;
import static io.paperround.server.internal.Samples.QUICK_JOB;
import static io.paperround.server.internal.Samples.SHEET;
import static io.paperround.server.internal.Samples.TWO_STOPS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.Source;
import io.paperround.planner.internal.Planner;
import io.paperround.planner.internal.Request;
import io.paperround.planner.internal.SolveContext;
import io.paperround.server.internal.Client.Answer;
import io.paperround.server.internal.http.Json;
import io.paperround.testing.Surroundings;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobsApiTest {
    private static Server server;
    private static Client client;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = Samples.server(data);
        client = new Client(server.url());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Answer plan(String id, String format) {
        return client.get(JOBS + "/" + id + "/plan?format=" + format);
    }

    @Test
    void plansAProblemSentAsJson() throws Exception {
        Answer accepted = client.post(JOBS, "{\"timeLimit\": 60, \"problem\": " + TWO_STOPS + "}");

        JsonNode job = client.awaitDone(accepted.id());

        assertThat(accepted.header("Location")).isEqualTo(JOBS + "/" + accepted.id());
        assertThat(job.get("status").asText()).isEqualTo("optimal");
        assertThat(job.get("cost").asDouble()).isEqualTo(1980);
        JsonNode plan = client.get(JOBS + "/" + accepted.id() + "/plan").json();
        assertThat(plan.at("/routes/0/stops").findValuesAsText("id")).containsExactly("2", "1");
        assertThat(client.get(JOBS + "?limit=1").json().get("jobs")).containsExactly(job);
    }

    @Test
    void aBareProblemIsAJobToo() throws Exception {
        JsonNode job = client.awaitDone(client.post(JOBS, TWO_STOPS).id());

        assertThat(job.get("cost").asDouble()).isEqualTo(1980);
    }

    @Test
    void aJobStatesTheCostAsItsPlanDoes() throws Exception {
        String id = client.upload(JOBS, "file@a.csv=" + SHEET).id();

        JsonNode job = client.awaitDone(id);

        JsonNode plan = plan(id, "json").json();
        assertThat(job.get("cost")).isEqualTo(plan.get("cost"));
        assertThat(job.get("lowerBound")).isEqualTo(plan.get("lowerBound"));
    }

    @Test
    void headFindsOnlyWhatIsThere() throws Exception {
        String id = client.post(JOBS, QUICK_JOB).id();
        client.awaitDone(id);

        for (String route : new String[] {"", "/plan", "/events"}) {
            assertThat(head(id + route)).isEqualTo(200);
            assertThat(head("unknown" + route)).isEqualTo(404);
        }
    }

    private static int head(String route) {
        return client.send(client.request(JOBS + "/" + route).method("HEAD", BodyPublishers.noBody()))
                .status();
    }

    @Test
    void anUploadGivesInEveryFormatWhatThePlannerGives() throws Exception {
        String id = client.upload(
                        JOBS,
                        "file@stops.csv=" + Samples.example(),
                        "capacity=240",
                        "peak=08:00-10:00x1.3",
                        "algorithm=search",
                        "iterations=30",
                        "threads=1",
                        "forbid@forbid.csv=from,to\n1,2\n")
                .id();
        Request request = Request.of(Source.of("stops.csv", Samples.example()))
                .with("capacity", "240")
                .with("peak", "08:00-10:00x1.3")
                .with("algorithm", "search")
                .with("iterations", "30")
                .with("threads", "1")
                .with("forbid", Source.of("forbid.csv", "from,to\n1,2\n"));
        Planner planner = Planner.prepare(request, notice -> {});
        var document = planner.solve(SolveContext.since(System.nanoTime()));
        client.awaitDone(id);

        for (OutputFormat format : OutputFormat.values()) {
            Answer answer = plan(id, format.extension());
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            planner.render(document, format, expected);
            assertThat(answer.header("Content-Type")).isEqualToIgnoringWhitespace(format.mediaType());
            // A workbook carries the time at which it was written.
            assertThat(answer.text())
                    .startsWith(format == OutputFormat.XLSX ? "PK" : expected.toString(StandardCharsets.UTF_8));
        }
        assertThat(plan(id, "pdf").refusal(400)).contains("xlsx");
        assertThat(plan(id, "vroom").refusal(400)).contains("Only a VROOM request");
    }

    @Test
    void badInputIsRefusedAtOnceWithEachRow() {
        int before = client.get(JOBS).json().get("jobs").size();

        Answer answer = client.upload(
                JOBS, "file@a/b/bad.csv=" + SHEET.replace("52.01", "n/a").replace(",5,0", ",-5,0"));

        answer.refusal(400);
        assertThat(answer.json().get("errors"))
                .extracting(error -> error.get("file").asText() + " " + error.get("row") + " "
                        + error.get("value").asText())
                .containsExactly("bad.csv 4 n/a", "bad.csv 5 -5");
        assertThat(client.get(JOBS).json().get("jobs")).hasSize(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                          | not a JSON object
            [1]                                         | not a JSON object
            {"problem": {                               | not valid JSON
            {"problem": P} {}                           | Nothing may follow
            {"problem": P, "seed": 1, "seed": 2}        | repeats a key
            {"timeLimit": 1}                            | There is no "problem"
            {"problem": P, "timeLimt": 1}               | nearest known option is "time-limit"
            {"problem": P, "timeLimit": -1}             | 0 or more
            {"problem": P, "timeLimit": [1]}            | timeLimit takes text or a number
            {"problem": P, "name": {"a": 1}}            | name takes text or a number
            {"problem": P, "capacity": [{"kg": 5}]}     | or a list of those
            {"problem": P, "options": {"g": true}}      | Unknown option "options"
            {"problem": P, "peak": ["08:00-10:00"]}     | Not a peak
            {"problem": P, "forbidLeg": ["1->9"]}       | names 9
            {"problem": {"stops": [], "flet": []}}      | nearest known key is "fleet"
            """)
    void aMalformedBodyIsNamed(String body, String message) {
        assertThat(client.post(JOBS, body.replace("P", TWO_STOPS)).refusal(400)).contains(message);
    }

    @Test
    void aFaultHasACodeAndTheSettingsThatItNames() {
        Answer answer = client.upload(JOBS, "file@a.csv=" + SHEET, "split-towns=true", "ignoreTowns=true", "day=Never");

        answer.refusal(400);
        assertThat(answer.json().get("errors").findValuesAsText("code"))
                .containsExactly("bad-option", "options-conflict");
        assertThat(answer.json().at("/errors/0/settings")).hasToString("[{\"option\":\"day\"}]");
        assertThat(answer.json().at("/errors/1/settings/1"))
                .hasToString("{\"option\":\"ignore-towns\",\"value\":\"true\"}");
    }

    @Test
    void aMalformedUploadIsNamed() {
        Answer cut = client.send(client.request(JOBS)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(BodyPublishers.ofString("--edge\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1")));

        assertThat(cut.refusal(400)).contains("not a whole multipart form");
        assertThat(client.upload(JOBS, "stops@a.csv=" + SHEET).refusal(400))
                .contains("\"stops\" takes no file", "part named file");
        assertThat(client.upload(JOBS, "file@a.csv=").refusal(400)).contains("a.csv");
        assertThat(client.post(JOBS + "?timeLimit=3", QUICK_JOB).refusal(400)).contains("in the body");
    }

    @Test
    void stoppingKeepsTheBestPlanAndCancelsWhatWaits() throws Exception {
        String running = Samples.submitEndless(client);
        String waiting = client.post(JOBS, QUICK_JOB).id();
        client.await(running, job -> job.has("cost"));
        CompletableFuture<Answer> events =
                CompletableFuture.supplyAsync(() -> client.get(JOBS + "/" + running + "/events"));

        double soFar = plan(running, "json").json().get("cost").asDouble();
        assertThat(plan(waiting, "json").refusal(409)).contains("queued");
        assertThat(client.post(JOBS + "/" + waiting + "/stop", "")
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("cancelled");
        client.post(JOBS + "/" + running + "/stop", "");

        JsonNode stopped = client.awaitDone(running);
        assertThat(stopped.get("stoppedEarly").asBoolean()).isTrue();
        assertThat(stopped.get("cost").asDouble()).isLessThanOrEqualTo(soFar + 1e-3);
        assertThat(events.join().header("Content-Type")).startsWith("text/event-stream");
        assertThat(events.join().text())
                .startsWith("event: progress\ndata: {")
                .endsWith("event: end\ndata: " + stopped + "\n\n");
    }

    @Test
    void deletingARunningJobFreesItsWorker() throws Exception {
        String running = Samples.submitEndless(client);
        client.await(running, job -> job.has("cost"));

        assertThat(client.delete(JOBS + "/" + running).status()).isEqualTo(204);

        client.awaitDone(client.post(JOBS, QUICK_JOB).id());
        client.get(JOBS + "/" + running).refusal(404);
        plan(running, "json").refusal(404);
        client.delete(JOBS + "/" + running).refusal(404);
    }

    @Test
    void aJobThatTheSolverRefusesFailsWithTheReason() throws Exception {
        String id = client.upload(JOBS, "file@a.csv=" + SHEET.replace("collect", "skills"), "algorithm=dfa")
                .id();

        JsonNode job = client.await(id, shown -> shown.has("finished"));

        assertThat(job.get("state").asText()).isEqualTo("failed");
        assertThat(job.get("error").asText()).contains("skills");
    }

    @Test
    void aNameStaysOutOfHeaders() throws Exception {
        String id = client.upload(JOBS, "file@a.csv=" + SHEET, "iterations=5", "name=\"Añorga\"\r\nX-Evil: 1")
                .id();
        client.awaitDone(id);

        assertThat(plan(id, "csv").header("Content-Disposition"))
                .isEqualTo(
                        "inline; filename=\"A_orga-X-Evil-1-plan.csv\"; filename*=UTF-8''A%C3%B1orga-X-Evil-1-plan.csv");
    }

    @Test
    void unknownRoutesAndMethodsAreProblemsToo() {
        client.get("/api/v2/jobs").refusal(404);
        client.get(JOBS + "/" + "a".repeat(10_000)).refusal(414);
        Answer wrongMethod = client.delete(JOBS);
        wrongMethod.refusal(405);
        assertThat(wrongMethod.header("Allow")).contains("GET", "POST");
    }

    @Test
    void answersVroomInItsOwnForm() throws Exception {
        Answer solved = client.post("/vroom", Files.readString(Surroundings.shared("vroom/example_2.json")));
        Answer refused = client.post("/vroom", "{\"jobs\": [], \"options\": {\"c\": true}}");

        assertThat(solved.json())
                .isEqualTo(Json.MAPPER.readTree(
                        Surroundings.shared("vroom/example_2_sol.json").toFile()));
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.json().get("code").asInt()).isEqualTo(2);
        assertThat(refused.json().get("error").asText()).contains("does not support plan mode");
        assertThat(client.post("/vroom", SHEET).json().get("error").asText()).contains("not a VROOM request");
    }
}
