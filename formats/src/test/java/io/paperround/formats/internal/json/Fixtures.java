package io.paperround.formats.internal.json;

import io.paperround.Problem;
import io.paperround.formats.internal.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Stored files for each version of each format. They are never changed: a new version gets new files. */
final class Fixtures {
    private Fixtures() {}

    static String text(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    static Problem read(String json) {
        return ProblemReader.read(Source.of("round.json", json), notice -> {});
    }

    static String written(Problem problem) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemWriter.write(problem, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
