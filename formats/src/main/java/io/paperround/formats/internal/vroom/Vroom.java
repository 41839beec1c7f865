package io.paperround.formats.internal.vroom;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.JsonOut;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The way in to VROOM's format. */
public final class Vroom {
    public static final int INTERNAL_ERROR = 1;
    public static final int INPUT_ERROR = 2;
    public static final int ROUTING_ERROR = 3;
    public static final int TOO_LARGE = 4;

    private Vroom() {}

    /** Whether this is JSON with VROOM's keys at its top. Broken JSON is judged by the keys before the break. */
    public static boolean detect(Source source) {
        if (!source.opening().stripLeading().startsWith("{")) {
            return false;
        }
        boolean likely = false;
        try (JsonParser parser = new JsonFactory().createParser(source.text(notice -> {}))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                switch (parser.currentName()) {
                    case "jobs", "shipments" -> {
                        return true;
                    }
                    case "stops", "depots", "fleet" -> {
                        return false;
                    }
                    case "vehicles", "matrices" -> likely = true;
                    default -> {}
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return likely;
        } catch (IOException broken) {
            return likely;
        }
    }

    /** Reads a request. Whatever in it the model lacks is a fault that names the key. */
    public static VroomRequest read(Source source, Consumer<String> notices) {
        return RequestReader.read(source, notices);
    }

    /** Writes VROOM's answer to a request that failed. */
    public static void error(int code, String text, OutputStream stream) throws IOException {
        try (JsonOut out = new JsonOut(stream)) {
            out.startObject();
            out.key("code").number(code);
            out.key("error").text(text);
            out.endObject();
        }
    }
}
