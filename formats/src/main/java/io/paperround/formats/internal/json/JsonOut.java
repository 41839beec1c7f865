package io.paperround.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;

/** Writes indented JSON in which small things, such as one stop, stay on one line. Closing leaves the stream open. */
public final class JsonOut implements Closeable {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final double LARGEST_EXACT = 1e15;

    private final JsonGenerator json;
    private final Layout layout = new Layout();

    public JsonOut(OutputStream out) throws IOException {
        json = FACTORY.createGenerator(out).setPrettyPrinter(layout);
    }

    /** {@code BY_DEPARTURE} is written {@code byDeparture}. */
    public static String nameOf(Enum<?> constant) {
        StringBuilder name = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
        for (int at = name.indexOf("_"); at >= 0; at = name.indexOf("_")) {
            name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
        }
        return name.toString();
    }

    public JsonOut key(String key) throws IOException {
        json.writeFieldName(key);
        return this;
    }

    /** Keeps the next object or list on one line. */
    public JsonOut inline() {
        layout.inlineFrom = Math.min(layout.inlineFrom, layout.depth + 1);
        return this;
    }

    public void startObject() throws IOException {
        json.writeStartObject();
    }

    public void endObject() throws IOException {
        json.writeEndObject();
    }

    public void startList() throws IOException {
        json.writeStartArray();
    }

    public void endList() throws IOException {
        json.writeEndArray();
    }

    public void text(String text) throws IOException {
        json.writeString(text);
    }

    public void texts(Collection<String> texts) throws IOException {
        startList();
        for (String text : texts) {
            text(text);
        }
        endList();
    }

    public void flag(boolean value) throws IOException {
        json.writeBoolean(value);
    }

    /** Exactly, in as few digits as read back the same. Infinity is null. */
    public void number(double value) throws IOException {
        if (Double.isInfinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    public void amount(BigDecimal value) throws IOException {
        json.writeNumber(
                value.scale() == 0
                        ? value.toString()
                        : value.stripTrailingZeros().toPlainString());
    }

    /** Seconds or metres, to two decimals at most. */
    public void measure(double value) throws IOException {
        long hundredths = Math.round(value * 100);
        if (value >= LARGEST_EXACT || hundredths % 100 == 0) {
            number(Math.rint(value));
        } else {
            json.writeNumber(hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100);
        }
    }

    /** From two to six decimals, so that the costs of thousands of routes still add up to the total. */
    public void cost(double value) throws IOException {
        BigDecimal cost =
                new BigDecimal(value).setScale(6, RoundingMode.HALF_UP).stripTrailingZeros();
        json.writeNumber(cost.setScale(Math.max(2, cost.scale()), RoundingMode.UNNECESSARY)
                .toPlainString());
    }

    @Override
    public void close() throws IOException {
        json.writeRaw('\n');
        json.close();
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;
        private static final String INDENT = "\n" + " ".repeat(2 * JsonIn.DEEPEST);

        private int depth;
        private int inlineFrom = Integer.MAX_VALUE;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw('{');
            depth++;
        }

        @Override
        public void writeStartArray(JsonGenerator json) throws IOException {
            json.writeRaw('[');
            depth++;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            beforeArrayValues(json);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            if (depth < inlineFrom) {
                json.writeRaw(INDENT, 0, 1 + 2 * depth);
            }
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(':');
            json.writeRaw(' ');
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            writeArrayValueSeparator(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            if (depth < inlineFrom) {
                beforeArrayValues(json);
            } else {
                json.writeRaw(' ');
            }
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            end(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            end(json, values, ']');
        }

        private void end(JsonGenerator json, int items, char bracket) throws IOException {
            if (depth < inlineFrom && items > 0) {
                json.writeRaw(INDENT, 0, 2 * depth - 1);
            }
            json.writeRaw(bracket);
            if (depth-- == inlineFrom) {
                inlineFrom = Integer.MAX_VALUE;
            }
        }
    }
}
