package io.paperround.server.internal;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The load benchmark: 20 clients each send 10 jobs to a server of its own on 127.0.0.1, and poll them to their end.
 * It needs only the JDK; {@code docs/server.md} has the command.
 */
public final class ServerLoad {
    private static final int CLIENTS = 20;
    private static final int JOBS_EACH = 10;
    private static final long SUBMIT_MILLIS = 500;
    private static final long POLL_MILLIS = 100;
    private static final Duration LONGEST = Duration.ofMinutes(5);
    private static final Pattern FIELD = Pattern.compile("\"(id|state)\":\"([^\"]*)\"");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Double> statusMillis = Collections.synchronizedList(new ArrayList<>());
    private final Map<String, Integer> outcomes = Collections.synchronizedMap(new TreeMap<>());
    private final long deadline = System.nanoTime() + LONGEST.toNanos();
    private final String jobs;
    private final String upload;

    private ServerLoad(String url) throws IOException {
        jobs = url + "/api/v1/jobs";
        String field = "--edge\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        // The search alone never ends early on a proof, so it keeps every core busy for the whole limit.
        upload = field.formatted("file; filename=stops.csv", Files.readString(Path.of("examples/stops.csv")))
                + field.formatted("capacity", 240)
                + field.formatted("algorithm", "search")
                + field.formatted("time-limit", 0.2)
                + "--edge--\r\n";
    }

    public static void main(String[] arguments) throws Exception {
        Path data = Files.createTempDirectory("paperround-load");
        Process server = new ProcessBuilder("./paperround", "serve", "--port", "0", "--data", data.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        boolean clean;
        try {
            Matcher url = Pattern.compile("http://127\\.0\\.0\\.1:\\d+")
                    .matcher(String.valueOf(server.inputReader().readLine()));
            if (!url.find()) {
                throw new IllegalStateException("The server did not start");
            }
            clean = new ServerLoad(url.group()).measure(server);
        } finally {
            server.destroy();
            server.waitFor(10, TimeUnit.SECONDS);
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(clean ? 0 : 1);
    }

    private boolean measure(Process server) throws Exception {
        Duration cpuBefore = server.info().totalCpuDuration().orElse(Duration.ZERO);
        long started = System.nanoTime();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (Future<Void> client : clients.invokeAll(Collections.<Callable<Void>>nCopies(CLIENTS, this::client))) {
                client.get();
            }
        } finally {
            clients.shutdownNow();
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        double cores = server.info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .minus(cpuBefore)
                        .toMillis()
                / 1000.0
                / seconds;
        Collections.sort(statusMillis);
        System.out.printf(
                "%d submissions from %d clients in %.1f s, with the server using %.1f cores: %s%n",
                CLIENTS * JOBS_EACH, CLIENTS, seconds, cores, outcomes);
        System.out.printf(
                "%d status calls: median %.1f ms, 95th percentile %.1f ms, 99th %.1f ms, slowest %.1f ms%n",
                statusMillis.size(), percentile(50), percentile(95), percentile(99), percentile(100));
        return List.of("done", "refused").containsAll(outcomes.keySet());
    }

    private Void client() throws IOException, InterruptedException {
        List<String> open = new ArrayList<>();
        int sent = 0;
        for (long tick = 0; sent < JOBS_EACH || !open.isEmpty(); tick++) {
            if (System.nanoTime() - deadline > 0) {
                open.forEach(id -> outcomes.merge("unfinished", 1, Integer::sum));
                break;
            }
            if (sent < JOBS_EACH && tick % (SUBMIT_MILLIS / POLL_MILLIS) == 0) {
                submit(open);
                sent++;
            }
            if (!open.isEmpty()) {
                poll(open);
            }
            Thread.sleep(POLL_MILLIS);
        }
        return null;
    }

    private void submit(List<String> open) throws IOException, InterruptedException {
        HttpResponse<String> answer = send(HttpRequest.newBuilder(URI.create(jobs))
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(upload)));
        if (answer.statusCode() == 202) {
            open.add(field(answer, "id"));
        } else {
            boolean clean = answer.statusCode() == 429
                    && answer.headers().firstValue("Retry-After").isPresent();
            outcomes.merge(clean ? "refused" : "HTTP " + answer.statusCode(), 1, Integer::sum);
        }
    }

    private void poll(List<String> open) throws IOException, InterruptedException {
        long asked = System.nanoTime();
        String state = field(send(HttpRequest.newBuilder(URI.create(jobs + "/" + open.get(0)))), "state");
        statusMillis.add((System.nanoTime() - asked) / 1e6);
        if (!state.equals("queued") && !state.equals("running")) {
            outcomes.merge(state, 1, Integer::sum);
            open.remove(0);
        }
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.timeout(Duration.ofSeconds(30)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String field(HttpResponse<String> answer, String name) {
        return FIELD.matcher(answer.body())
                .results()
                .filter(match -> match.group(1).equals(name))
                .map(match -> match.group(2))
                .findFirst()
                .orElse("HTTP " + answer.statusCode());
    }

    private double percentile(int percent) {
        return statusMillis.get((statusMillis.size() - 1) * percent / 100);
    }
}
