package io.paperround.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiRoutesTest {
    @Test
    void theDocumentListsExactlyTheRoutesAndWhatTheyAnswer(@TempDir Path data) {
        try (Server server = Samples.server(data)) {
            Client client = new Client(server.url());
            Map<String, JsonNode> documented = new LinkedHashMap<>();
            for (var path : client.get("/openapi.json").json().get("paths").properties()) {
                for (var method : path.getValue().properties()) {
                    if (!method.getKey().equals("parameters")) {
                        documented.put(
                                method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
                    }
                }
            }
            List<String> served = server.web.unsafe.internalRouter.allHttpHandlers().stream()
                    .map(handler -> handler.endpoint)
                    .filter(route -> route.method.isHttpMethod() && !route.path.matches("/|/page/.*|/assets/.*"))
                    .map(route -> route.method.name() + " " + route.path)
                    .filter(route -> !route.startsWith("HEAD "))
                    .toList();

            assertThat(served).containsExactlyInAnyOrderElementsOf(documented.keySet());
            documented.forEach((route, operation) -> {
                String[] parts = route.replace("{id}", "unknown").split(" ", 2);
                int status = client.send(client.request(parts[1]).method(parts[0], BodyPublishers.noBody()))
                        .status();
                assertThat(operation.get("responses").has(Integer.toString(status)))
                        .as("%s gave %d", route, status)
                        .isTrue();
            });
        }
    }
}
