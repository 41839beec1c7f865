package io.paperround.server.internal;

import static io.paperround.server.internal.Client.JOBS;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.server.internal.jobs.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills server processes of its own in the midst of storing and solving. */
class KillTest {
    private static final int KILLS = 20;
    private static final int LONGEST_LIFE_MILLIS = 150;

    /** The process that is killed. It ends by itself if the test goes away. */
    static final class Victim {
        public static void main(String[] arguments) throws IOException {
            try (Server server =
                    Samples.server(Path.of(arguments[0]), Samples.OPEN, new Limits(1, 10_000, 60, 1), Map.of())) {
                System.out.println(server.url());
                System.in.readAllBytes();
            }
        }
    }

    @Test
    void noAcceptedJobIsLost(@TempDir Path folder) throws Exception {
        Path data = folder.resolve("data");
        Random random = new Random(1);
        List<String> accepted = new ArrayList<>();
        for (int kill = 0; kill < KILLS; kill++) {
            Process victim = start(folder, data);
            try {
                String url = victim.inputReader().readLine();
                assertThat(url).as(Files.readString(folder.resolve("errors"))).startsWith("http://127.0.0.1:");
                Client client = new Client(url);
                accepted.add(client.post(JOBS, Samples.QUICK_JOB).id());
                CompletableFuture.delayedExecutor(random.nextInt(LONGEST_LIFE_MILLIS), TimeUnit.MILLISECONDS)
                        .execute(victim::destroyForcibly);
                submitUntilItDies(client, accepted);
            } finally {
                victim.destroyForcibly().waitFor();
            }
        }

        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            for (String id : accepted) {
                client.awaitDone(id);
                assertThat(client.get(JOBS + "/" + id + "/plan")
                                .json()
                                .get("cost")
                                .asDouble())
                        .isEqualTo(1980);
            }
        }
    }

    private static void submitUntilItDies(Client client, List<String> accepted) {
        try {
            while (true) {
                accepted.add(client.post(JOBS, Samples.QUICK_JOB).id());
            }
        } catch (UncheckedIOException died) {
            assertThat(accepted).doesNotHaveDuplicates();
        }
    }

    private static Process start(Path folder, Path data) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        // A killed JVM leaves its temporary files behind.
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        data.toString())
                .redirectError(folder.resolve("errors").toFile())
                .start();
    }
}
