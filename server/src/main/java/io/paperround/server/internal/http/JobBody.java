package io.paperround.server.internal.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.server.internal.store.Submission;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Reads a job sent as JSON: {@code {"problem": …, "timeLimit": seconds}} and any other option, or a bare problem. */
final class JobBody {
    private static final String SHAPE = "Send {\"problem\": {...}, \"timeLimit\": seconds}, or a multipart upload";

    /** Every problem has the one, and every VROOM request the other. */
    private static final List<String> PROBLEM_KEYS = List.of("stops", "jobs");

    /** Blank lines keep a fault's row true, but are stored with the problem. */
    private static final int MOST_BLANK_LINES = 1_000;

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
                if (PROBLEM_KEYS.contains(key)) {
                    return new Submission(Map.of(Submission.INPUT, Source.of("problem.json", text)), List.of());
                }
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
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                value(key);
            }
        } else if (token != JsonToken.VALUE_NULL) {
            value(key);
        }
        parser.skipChildren();
    }

    private void value(String key) throws IOException {
        if (parser.currentToken().isStructStart()) {
            fields.misshapen(key);
            parser.skipChildren();
        } else {
            fields.option(key, parser.getText());
        }
    }

    /** The object under the cursor, as typed and on the same lines, so that a fault's row is the body's. */
    private Source document(String key) throws IOException {
        JsonLocation start = parser.currentTokenLocation();
        parser.skipChildren();
        int end = (int) parser.currentTokenLocation().getCharOffset() + 1;
        return Source.of(
                key + ".json",
                "\n".repeat(Math.min(MOST_BLANK_LINES, start.getLineNr() - 1))
                        + text.substring((int) start.getCharOffset(), end));
    }
}
