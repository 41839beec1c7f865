package io.paperround.formats.internal.report;

import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.report.PlanDrawing.Size;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;

/**
 * A plan as one HTML file: an overview for the dispatcher, then the pages of each vehicle. It is complete without its
 * script, which adds zooming, highlighting and tiles.
 */
public final class HtmlReport {
    private static final Size MAP = new Size(860, 620);

    private HtmlReport() {}

    /** Leaves the stream open. */
    public static void write(PlanDocument document, OutputStream out) throws IOException {
        Units units = new Units(document);
        Optional<Tiles> tiles = document.tiles().map(Tiles::of);
        Optional<PlanDrawing> map = PlanDrawing.canDraw(document.problem())
                ? Optional.of(PlanDrawing.whole(document, MAP, true))
                : Optional.empty();
        String style = resource("report.css");
        String script = resource("report.js");
        Notes notes = new Notes(document);
        Markup html = new Markup()
                .add("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .add("<meta http-equiv=\"Content-Security-Policy\" content=\"{}\">\n", policy(style, script, tiles))
                .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .add("<title>{} · Paperround</title>\n", Overview.title(document))
                .add("<style>" + style + "</style>\n</head>\n<body>\n<main>\n<div class=\"overview\">\n")
                .add("{}\n", new Overview(document, units).html())
                .add("{}\n", notes.missed(map.map(PlanDrawing::frame)))
                .add("{}\n", new MapPanel(document, units).html(map, tiles))
                .add("{}\n", notes.changes());
        if (!document.plan().routes().isEmpty()) {
            html.add("{}\n{}\n", new Timeline(document, units).html(), new LoadCharts(document).html());
        }
        html.add("{}", notes.declined(map.map(PlanDrawing::frame)));
        send(html.add("{}\n</div>\n", notes.assumptions()), out);
        boolean loading = LoadingPage.isWanted(document);
        for (int route = 0; route < document.plan().routes().size(); route++) {
            send(new DriverPage(document, units, route, map.map(PlanDrawing::frame)).html(), out);
            if (loading) {
                send(new LoadingPage(document, units, route).html(), out);
            }
        }
        send(new Markup().add("</main>\n<script id=\"viewer\">" + script + "</script>\n</body>\n</html>\n"), out);
    }

    /** The browser itself then holds the page to its own style and script, and off the network. */
    private static String policy(String style, String script, Optional<Tiles> tiles) {
        return "default-src 'none'; base-uri 'none'; style-src " + hash(style) + "; script-src " + hash(script)
                + tiles.map(named -> "; img-src " + named.origin()).orElse("");
    }

    private static String hash(String source) {
        byte[] digest = Sha256.digest().digest(source.getBytes(StandardCharsets.UTF_8));
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            // A browser drops carriage returns before it checks the hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }

    private static void send(Markup html, OutputStream out) throws IOException {
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }
}
