package io.paperround.server.internal.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.server.internal.store.Submission;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a job sent as JSON: {@code {"problem": …, "timeLimit": seconds}} and any other option. */
final class JobBody {
    private static final String SHAPE = "Send {\"problem\": {...}, \"timeLimit\": seconds}, or a multipart upload";

    private final Fields fields = new Fields();
    private final String text;
    private final JsonParser parser;

    private JobBody(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    static Submission read(byte[] body) {
        String text = Source.of("The body", body).text(notUnicode -> {
            throw new InputException("The body is not UTF-8. " + SHAPE);
        });
        try (JsonParser parser = Json.MAPPER.createParser(text.toCharArray())) {
            return new JobBody(text, parser).read();
        } catch (IOException e) {
            throw new InputException("The body is not valid JSON. " + SHAPE);
        }
    }

    private Submission read() {
        try {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException("The body is not a JSON object. " + SHAPE);
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                field(key);
            }
            if (parser.nextToken() != null) {
                throw new InputException("Nothing may follow the body's closing brace");
            }
        } catch (IOException e) {
            JsonLocation at = parser.currentLocation();
            throw new InputException("The body is not valid JSON, or repeats a key, at line " + at.getLineNr()
                    + ", column " + at.getColumnNr() + ". " + SHAPE);
        }
        return fields.submission("There is no \"problem\". " + SHAPE);
    }

    private void field(String key) throws IOException {
        JsonToken token = parser.currentToken();
        if (key.equals("problem") || key.equals("from")) {
            if (token == JsonToken.START_OBJECT) {
                fields.file(key.equals("from") ? key : Submission.INPUT, document(key));
            } else {
                fields.fault(key + " must be a JSON object; the server reads no path and calls no URL");
            }
        } else if (token == JsonToken.START_ARRAY && Fields.isRepeatable(key)) {
            for (String value : values(key)) {
                fields.option(key, value);
            }
        } else if (token != JsonToken.VALUE_NULL) {
            fields.option(key, parser.getText());
        }
        parser.skipChildren();
    }

    private List<String> values(String key) throws IOException {
        List<String> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() == JsonToken.VALUE_STRING) {
                values.add(parser.getText());
            } else {
                fields.fault("Each " + key + " must be text, in quotes");
                parser.skipChildren();
            }
        }
        return values;
    }

    /** The object under the cursor, as typed and on the same lines, so that a fault's row is the body's. */
    private Source document(String key) throws IOException {
        JsonLocation start = parser.currentTokenLocation();
        parser.skipChildren();
        int end = (int) parser.currentTokenLocation().getCharOffset() + 1;
        return Source.of(
                key + ".json",
                "\n".repeat(Math.min(1_000, start.getLineNr() - 1)) + text.substring((int) start.getCharOffset(), end));
    }
}
