package io.paperround.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.server.internal.http.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.Predicate;

/** Calls a test's own server. */
final class Client {
    static final String JOBS = "/api/v1/jobs";

    private static final Duration PATIENCE = Duration.ofSeconds(120);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String base;
    private final String[] headers;

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() {
            try {
                return Json.MAPPER.readTree(response.body());
            } catch (IOException e) {
                throw new AssertionError(text(), e);
            }
        }

        /** The id of the job that was accepted. */
        String id() {
            assertThat(status()).as(text()).isEqualTo(202);
            return json().get("id").asText();
        }

        /** The detail of a problem that must have this status. */
        String refusal(int expected) {
            assertThat(status()).as(text()).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(json().get("status").asInt()).isEqualTo(expected);
            return json().get("detail").asText();
        }
    }

    /** Headers come as a name, then its value. */
    Client(String base, String... headers) {
        this.base = base;
        this.headers = headers;
    }

    Answer get(String path) {
        return send(request(path));
    }

    Answer post(String path, String json) {
        return send(request(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(json)));
    }

    Answer delete(String path) {
        return send(request(path).DELETE());
    }

    /** Each field is {@code name=value}, or {@code name@file=content} for a file. */
    Answer upload(String path, String... fields) {
        StringBuilder body = new StringBuilder();
        for (String field : fields) {
            String[] pair = field.split("=", 2);
            body.append("--edge\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(pair[0].replace("@", "\"; filename=\""), pair[1]));
        }
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(BodyPublishers.ofString(body + "--edge--\r\n")));
    }

    JsonNode job(String id) {
        return get(JOBS + "/" + id).json();
    }

    JsonNode await(String id, Predicate<JsonNode> condition) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        JsonNode job = job(id);
        while (!condition.test(job)) {
            assertThat(job.path("state").asText()).as("%s", job).isIn("queued", "running");
            assertThat(System.nanoTime() - deadline).as("%s", job).isNegative();
            Thread.sleep(15);
            job = job(id);
        }
        return job;
    }

    JsonNode awaitDone(String id) throws InterruptedException {
        return await(id, job -> job.path("state").asText().equals("done"));
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).timeout(PATIENCE);
        return headers.length == 0 ? request : request.headers(headers);
    }

    Answer send(HttpRequest.Builder request) {
        try {
            return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
