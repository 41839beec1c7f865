package io.paperround.formats.internal;

import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.formats.internal.driver.DriverSheets;
import io.paperround.formats.internal.json.PlanWriter;
import io.paperround.formats.internal.report.GeoJson;
import io.paperround.formats.internal.report.Gpx;
import io.paperround.formats.internal.report.HtmlReport;
import io.paperround.formats.internal.summary.Summary;
import io.paperround.formats.internal.vrplib.SolFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The forms in which a plan is written, each named by its file extension. */
public enum OutputFormat {
    JSON("application/json"),
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    HTML("text/html; charset=utf-8"),
    GEOJSON("application/geo+json"),
    GPX("application/gpx+xml"),
    SOL("text/plain; charset=utf-8"),
    /** The summary. */
    TXT("text/plain; charset=utf-8");

    private final String mediaType;

    OutputFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public static Optional<OutputFormat> named(String extension) {
        for (OutputFormat format : values()) {
            if (format.extension().equalsIgnoreCase(extension)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** By the file's extension; any other is an {@link InputException}. */
    public static OutputFormat of(Path file) {
        return named(extensionOf(file))
                .orElseThrow(() -> new InputException("Cannot tell what to write to " + file + "; end its name with "
                        + Arrays.stream(values())
                                .map(format -> "." + format.extension())
                                .collect(Collectors.joining(", "))));
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether it shows the roads that the routes follow. */
    public boolean drawsLines() {
        return this == HTML || this == GEOJSON || this == GPX;
    }

    /** Refuses, with an {@link InputException}, a problem whose plans cannot take this form. */
    public void require(Problem problem) {
        if (this == GEOJSON) {
            GeoJson.require(problem);
        } else if (this == GPX) {
            Gpx.require(problem);
        }
    }

    /** Leaves the stream open. */
    public void write(PlanDocument document, OutputStream stream) throws IOException {
        OutputStream out = WholeFile.shielded(stream);
        switch (this) {
            case JSON -> PlanWriter.write(document, out);
            case CSV -> DriverSheets.csv(document, out);
            case XLSX -> DriverSheets.xlsx(document, out);
            case HTML -> HtmlReport.write(document, out);
            case GEOJSON -> GeoJson.write(document, out);
            case GPX -> Gpx.write(document, out);
            case SOL -> SolFile.write(document.plan(), out);
            case TXT -> out.write(Summary.of(document).getBytes(StandardCharsets.UTF_8));
        }
        out.flush();
    }
}
