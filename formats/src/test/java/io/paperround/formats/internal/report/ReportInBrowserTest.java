package io.paperround.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.paperround.Itinerary;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.testing.Surroundings;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInBrowserTest {
    @TempDir
    Path folder;

    @Test
    void theScriptRunsUnderThePagesPolicyAndAsksForTheRightTiles() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        tiles.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        tiles.start();
        try {
            String url = "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png";
            String page = chromium(Rounds.small(Rounds.AWKWARD).withTiles(url), "--dump-dom");

            assertThat(page).contains("<body class=\"scripted\">", "title=\"Zoom in\"");
            // 43 N, 3 W at level 12: x = 4096 * 177 / 360 = 2013.9, y = 2048 * (1 - asinh(tan 43) / pi) = 1505.1.
            assertThat(asked).contains("/12/2013/1505.png").hasSizeLessThan(30);
        } finally {
            tiles.stop(0);
        }
    }

    @Test
    void itPrintsAsAnOverviewAndAPageForTheDriver() throws Exception {
        Path pdf = folder.resolve("plan.pdf");
        chromium(
                Rounds.document(
                        Rounds.small("").problem(), List.of(new Itinerary("van", List.of("a", "b", "c"))), List.of()),
                "--print-to-pdf=" + pdf);

        assertThat(Files.readString(pdf, StandardCharsets.ISO_8859_1).split("/Type /Page\\b", -1))
                .hasSize(2 + 1);
    }

    private String chromium(PlanDocument document, String task) throws Exception {
        Path page = Files.writeString(folder.resolve("plan.html"), Rounds.written(HtmlReport::write, document));
        List<String> command =
                new ArrayList<>(List.of(Surroundings.program("chromium").toString()));
        command.addAll(Surroundings.chromiumFlags(folder.resolve("profile")));
        command.addAll(List.of(task, page.toUri().toString()));
        Path output = folder.resolve("output");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroy();
        }
        return Files.readString(output);
    }
}
