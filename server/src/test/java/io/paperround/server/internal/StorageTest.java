package io.paperround.server.internal;

import static io.paperround.server.internal.Client.JOBS;
import static io.paperround.server.internal.Samples.QUICK_JOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.InputException;
import io.paperround.server.internal.store.JobStore;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
    @TempDir
    Path data;

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + data.resolve(JobStore.FILE));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The fixture was written by version 1 and is never rewritten. */
    @Test
    void opensADatabaseOfVersionOne() throws Exception {
        try (InputStream fixture = getClass().getResourceAsStream("/jobs-version-1.db")) {
            Files.copy(fixture, data.resolve(JobStore.FILE));
        }
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            JsonNode jobs = client.get(JOBS).json().get("jobs");

            assertThat(jobs.findValuesAsText("name")).containsExactly("Unfinished", "Cancelled", "Failed", "Proven");
            assertThat(jobs.findValuesAsText("state").subList(1, 4)).containsExactly("cancelled", "failed", "done");
            String proven = JOBS + "/" + jobs.at("/3/id").asText();
            assertThat(client.get(proven + "/plan").json().get("cost").asDouble())
                    .isEqualTo(1980);
            assertThat(client.get(proven + "/plan?format=txt").text()).contains("Optimal");
            assertThat(client.awaitDone(jobs.at("/0/id").asText()).get("routes").asInt())
                    .isEqualTo(2);
        }
    }

    @Test
    void aStoredPlanStillBlamesItsLimitOnMoves() throws Exception {
        String stops = "file@stops.csv=id,lat,lon,deliver\ndepot,52,-2,\na,52.1,-2,6\nb,52.2,-2,6\n";
        String earlier = "from@earlier.csv=vehicle,id\nvan-1,a\nvan-1,b\n";
        String id;
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            id = client.upload(JOBS, stops, earlier, "capacity=10", "max-moves=0", "iterations=20")
                    .id();
            client.awaitDone(id);
        }
        try (Server server = Samples.server(data)) {
            JsonNode plan =
                    new Client(server.url()).get(JOBS + "/" + id + "/plan").json();
            assertThat(plan.get("unserved").findValuesAsText("code")).containsExactly("max_moves");
        }
    }

    @Test
    void aNewerDatabaseIsRefusedUntouched() throws Exception {
        JobStore.open(data).close();
        execute("PRAGMA user_version = 99");
        byte[] before = Files.readAllBytes(data.resolve(JobStore.FILE));

        assertThatThrownBy(() -> Samples.server(data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("version 99", "newer Paperround");
        assertThat(data.resolve(JobStore.FILE)).hasBinaryContent(before);
    }

    @Test
    void otherFilesAndASecondServerAreRefused() throws Exception {
        execute("CREATE TABLE recipes (name TEXT)");
        assertThatThrownBy(() -> Samples.server(data)).hasMessageContaining("another program's database");

        Files.writeString(data.resolve(JobStore.FILE), "These are not the bytes of a database. ".repeat(9));
        assertThatThrownBy(() -> Samples.server(data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Cannot open");

        Path odd = data.resolve("plans? 100% #1");
        try (Server first = Samples.server(odd)) {
            assertThatThrownBy(() -> Samples.server(odd)).hasMessageContaining("Another Paperround server");
            new Client(first.url()).post(JOBS, QUICK_JOB).id();
            assertThat(odd.resolve(JobStore.FILE)).isRegularFile();
        }
    }

    @Test
    void aFullDiskRefusesNewJobsHoldsAResultAndHarmsNothing() throws Exception {
        String earlier;
        String running;
        String plan;
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            earlier = client.post(JOBS, QUICK_JOB).id();
            client.awaitDone(earlier);
            plan = client.get(JOBS + "/" + earlier + "/plan").text();
            running = Samples.submitEndless(client);
            client.await(running, job -> job.has("cost"));

            server.store.limitGrowth(0);
            assertThat(client.upload(JOBS, "file@a.csv=" + Samples.example()).refusal(507))
                    .contains("disk is full");
            Thread stopping = new Thread(() -> client.post(JOBS + "/" + running + "/stop", ""));
            stopping.start();
            assertThat(client.await(running, job -> job.has("error"))
                            .get("error")
                            .asText())
                    .contains("disk is full");
            assertThat(client.get(JOBS + "/" + running + "/plan?format=csv").status())
                    .isEqualTo(200);

            server.store.limitGrowth(1_000);
            assertThat(client.awaitDone(running).has("error")).isFalse();
            stopping.join();
        }
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());

            assertThat(client.get(JOBS).json().findValuesAsText("id")).containsExactly(running, earlier);
            assertThat(client.get(JOBS + "/" + earlier + "/plan").text()).isEqualTo(plan);
            assertThat(client.get(JOBS + "/" + running + "/plan?format=gpx").status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aJobRunningAtCloseRunsAgain() throws Exception {
        String id;
        try (Server server = Samples.server(data)) {
            id = Samples.submitEndless(new Client(server.url()));
            new Client(server.url()).await(id, job -> job.has("cost"));
        }
        try (Server server = Samples.server(data)) {
            assertThat(new Client(server.url())
                            .await(id, job -> job.has("cost"))
                            .get("state")
                            .asText())
                    .isEqualTo("running");
        }
    }
}
