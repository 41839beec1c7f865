package io.paperround.server.internal;

import static io.paperround.server.internal.Client.JOBS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.InputException;
import io.paperround.formats.internal.Clocks;
import io.paperround.server.internal.Client.Answer;
import io.paperround.server.internal.store.JobStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each fixture was written by a server of its version, and is never rewritten. */
class MigrationTest {
    private static final String SHEETS = "jobs-version-1-sheets.db";
    private static final String MARKED =
            "SELECT jobs.name FROM jobs JOIN options ON job = id WHERE options.name = 'literal'";
    private static final String READ_DIFFERENTLY = "values are read differently";

    /** The jobs with a cell that is now read rightly even by the headers alone, so that their plans change. */
    private static final Map<String, String> CORRECTED = Map.of(
            "window-am-pm", "The times and loads shown are today's",
            "service-format-min", "The times and loads shown are today's",
            "late-for-am-pm", "its shift ends at 13:00",
            "late-for-merged-deadline", "it closes at 07:30");

    @TempDir
    Path data;

    @Test
    void everyJobOfVersionOneOpensAsItWasPlanned() throws Exception {
        copy(SHEETS);
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            Map<String, String> jobs = jobs(client);
            JsonNode queued = client.awaitDone(jobs.get("queued"));

            assertThat(queued.get("cost").asDouble()).isCloseTo(1290.697, within(0.001));
            assertThat(jobs).hasSize(19).containsKeys(CORRECTED.keySet().toArray(String[]::new));
            jobs.forEach((name, id) -> assertOpens(client, name, id));
            assertThat(client.get(JOBS + "/" + jobs.get("late-for-merged-deadline") + "/plan?format=txt")
                            .text())
                    .contains("this plan breaks a rule");
        }
    }

    @Test
    void versionTwoOpensWithoutBeingMarkedAsLiteral() throws Exception {
        copy("jobs-version-2.db");
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());

            assertThat(jobs(client)).hasSize(3).allSatisfy((name, id) -> assertOpens(client, name, id));
        }
        assertThat(run(MARKED)).containsExactly("Literal");
    }

    @Test
    void versionThreeOpensWithItsWorkingDays() throws Exception {
        copy("jobs-version-3.db");
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());

            assertThat(jobs(client)).hasSize(2).allSatisfy((name, id) -> assertOpens(client, name, id));
        }
        assertThat(run("SELECT job FROM options WHERE name = 'basic-columns'")).isEmpty();
    }

    @Test
    void aColumnThatVersionTwoOnlyCopiedIsStillNoRule() throws Exception {
        String sheet = "file@old.csv=id,lat,lon,vehicles,setup\ndepot,52,-2.7,,\na,52.01,-2.7,lorry,600\n";
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            assertThat(client.upload(JOBS, sheet, "iterations=5").status()).isEqualTo(400);
            client.awaitDone(client.upload(JOBS, sheet, "iterations=5", "basic-columns=true")
                    .json()
                    .get("id")
                    .asText());
        }
        run("DELETE FROM options WHERE name = 'basic-columns'");
        run("PRAGMA user_version = 2");

        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());

            assertThat(jobs(client)).hasSize(1).allSatisfy((name, id) -> {
                assertOpens(client, name, id);
                assertThat(client.get(JOBS + "/" + id + "/plan?format=csv").text())
                        .contains("lorry");
            });
        }
    }

    @Test
    void jobsWithASheetAreMarkedOnce() throws Exception {
        copy(SHEETS);
        JobStore.open(data).close();
        JobStore.open(data).close();

        assertThat(run(MARKED))
                .hasSize(18)
                .doesNotHaveDuplicates()
                .contains("json-with-fleet", "queued")
                .doesNotContain("json-alone");
        assertThat(run("PRAGMA user_version")).containsExactly("3");
    }

    @Test
    void aMigrationThatFailsChangesNothing() throws Exception {
        copy(SHEETS);
        run(
                "CREATE TRIGGER halt BEFORE INSERT ON options WHEN (SELECT count(*) FROM options WHERE name = 'literal') = 5"
                        + " BEGIN SELECT raise(FAIL, 'halted'); END");

        assertThatThrownBy(() -> JobStore.open(data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("halted");
        assertThat(run(MARKED)).isEmpty();
        assertThat(run("PRAGMA user_version")).containsExactly("1");
    }

    private static void assertOpens(Client client, String name, String id) {
        JsonNode stored = client.get(JOBS + "/" + id + "/plan").json();
        Answer page = client.get("/page/jobs/" + id + "/plan");
        assertThat(page.status()).as("%s: %s", name, page.text()).isEqualTo(200);
        JsonNode shown = page.json();

        assertThat(routes(shown)).as(name).isNotEmpty().isEqualTo(routes(stored));
        assertThat(shown.get("cost").asDouble())
                .as(name)
                .isCloseTo(stored.get("cost").asDouble(), within(0.01));
        double back = Clocks.time(stored.at("/routes/0/back").asText());
        if (shown.get("status").asText().equals("invalid")
                || Math.abs(shown.at("/routes/0/back").asDouble() - back) > 1) {
            assertThat(CORRECTED).containsKey(name);
            assertThat(page.text()).as(name).contains(READ_DIFFERENTLY, CORRECTED.get(name));
        } else {
            assertThat(page.text()).as(name).doesNotContain("this plan was made");
            assertThat(shown.get("status")).as(name).isEqualTo(stored.get("status"));
        }
        assertThat(client.get("/page/jobs/" + id + "/round").status()).as(name).isEqualTo(200);
        for (String format : List.of("csv", "xlsx", "html", "geojson", "gpx", "sol", "txt")) {
            assertThat(client.get(JOBS + "/" + id + "/plan?format=" + format).status())
                    .as("%s as %s", name, format)
                    .isEqualTo(200);
        }
    }

    private static List<String> routes(JsonNode plan) {
        List<String> routes = new ArrayList<>();
        plan.get("routes").forEach(route -> routes.add(route.get("vehicle").asText() + route.findValuesAsText("id")));
        return routes;
    }

    private static Map<String, String> jobs(Client client) {
        Map<String, String> ids = new LinkedHashMap<>();
        client.get(JOBS)
                .json()
                .get("jobs")
                .forEach(job -> ids.put(job.get("name").asText(), job.get("id").asText()));
        return ids;
    }

    private void copy(String fixture) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/" + fixture)) {
            Files.copy(in, data.resolve(JobStore.FILE));
        }
    }

    /** The first column of the result, if there is one. */
    private List<String> run(String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + data.resolve(JobStore.FILE));
                Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(rows.getString(1));
                    }
                }
            }
        }
        return values;
    }
}
