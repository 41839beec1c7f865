package io.paperround.server.internal;

import static io.paperround.server.internal.Client.JOBS;
import static io.paperround.server.internal.Samples.QUICK_JOB;
import static io.paperround.server.internal.Samples.SHEET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.server.internal.Client.Answer;
import io.paperround.server.internal.jobs.Limits;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path data;

    private Server server(Limits limits) {
        return Samples.server(data, Samples.OPEN, limits, Map.of());
    }

    @Test
    void aFullQueueSaysWhenToComeBackAndTakesNoMoreThanItHolds() throws Exception {
        try (Server server = server(new Limits(1, 3, 100, 1))) {
            Client client = new Client(server.url());
            String running = Samples.submitEndless(client);
            client.await(running, job -> job.has("started"));

            ExecutorService senders = Executors.newFixedThreadPool(10);
            List<Callable<Answer>> posts = Stream.<Callable<Answer>>generate(() -> () -> client.post(JOBS, QUICK_JOB))
                    .limit(10)
                    .toList();
            int accepted = 0;
            for (var sent : senders.invokeAll(posts)) {
                Answer answer = sent.get();
                if (answer.status() == 202) {
                    accepted++;
                } else {
                    answer.refusal(429);
                    assertThat(Integer.parseInt(answer.header("Retry-After"))).isBetween(1, 100);
                }
            }
            senders.shutdown();

            assertThat(accepted).isEqualTo(3);
            assertThat(client.post("/vroom", "{}").status()).isEqualTo(429);
            client.delete(JOBS + "/" + running);
            client.awaitDone(client.get(JOBS).json().at("/jobs/0/id").asText());
            client.awaitDone(client.post(JOBS, QUICK_JOB).id());
        }
    }

    @Test
    void anOversizedBodyIsRefusedWhetherOrNotItStatesItsLength() {
        try (Server server = server(new Limits(1, 3, 100, 1))) {
            Client client = new Client(server.url());
            String large = " ".repeat(5 << 20);

            assertThat(client.post(JOBS, large).refusal(413)).contains("1 MB");
            client.upload(JOBS, "file@a.csv=" + large).refusal(413);
            client.send(client.request(JOBS)
                            .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[5 << 20]))))
                    .refusal(413);
            assertThat(client.post("/vroom", large).json().get("code").asInt()).isEqualTo(4);
            client.post(JOBS, QUICK_JOB + " ".repeat((1 << 20) - QUICK_JOB.length()))
                    .id();
        }
    }

    @Test
    void timeAndThreadsAreCappedWithANotice() throws Exception {
        try (Server server = server(new Limits(1, 3, 0.25, 1))) {
            Client client = new Client(server.url());
            String timed = client.upload(
                            JOBS, "file@a.csv=" + SHEET, "algorithm=search", "timeLimit=9000", "threads=1000")
                    .id();
            String counted = Samples.submitEndless(client);

            JsonNode job = client.awaitDone(timed);
            client.awaitDone(counted);

            assertThat(job.get("timeLimit").asDouble()).isEqualTo(0.25);
            assertThat(client.get(JOBS + "/" + timed + "/plan").text())
                    .contains("9000 s was cut", "1000 threads were cut");
            assertThat(client.get(JOBS + "/" + counted + "/plan").text()).contains("cap on time ended the search");
        }
    }
}
