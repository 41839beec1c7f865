package io.paperround.formats.internal.json;

import io.paperround.Load;
import io.paperround.Window;
import io.paperround.formats.internal.fields.ValueType;
import io.paperround.internal.MessageNumbers;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Each type of value as JSON has it. */
final class JsonValues {
    private static final int LATEST_CLOCK = 100 * 3600;
    private static final Map<ValueType<?>, Form<?>> FORMS = new HashMap<>();

    private interface Reader<V> {
        V read(JsonIn in, Parts parts) throws IOException;
    }

    private interface Writer<V> {
        void write(JsonOut json, V value) throws IOException;
    }

    private record Form<V>(Reader<V> reader, Writer<V> writer) {}

    static {
        add(ValueType.TEXT, (in, parts) -> in.text(), JsonOut::text);
        add(ValueType.NAME, (in, parts) -> in.id(), JsonOut::text);
        add(ValueType.NAMES, (in, parts) -> in.list(in::id), JsonOut::texts);
        add(ValueType.FLAG, (in, parts) -> in.flag(), JsonOut::flag);
        for (ValueType<Integer> whole : List.of(ValueType.LIMIT, ValueType.RANK)) {
            add(whole, (in, parts) -> in.integer(), (json, value) -> json.number(value));
        }
        for (ValueType<Double> figure : List.of(
                ValueType.SECONDS, ValueType.HOURS_OF_WORK, ValueType.FACTOR, ValueType.METRES, ValueType.MONEY)) {
            add(figure, (in, parts) -> parts.figure(), JsonOut::number);
        }
        add(ValueType.TIME, (in, parts) -> parts.time(), JsonValues::time);
        add(ValueType.LOAD, (in, parts) -> parts.load(), JsonValues::load);
        add(ValueType.SHIFT, (in, parts) -> parts.window(), JsonValues::window);
        add(ValueType.WINDOWS, (in, parts) -> in.list(parts::window), JsonValues::windows);
        add(ValueType.BREAKS, (in, parts) -> in.list(() -> BreakJson.read(in, parts)), BreakJson::write);
        add(ValueType.BREAK_AFTER_DRIVING, BreakJson::readAfterDriving, BreakJson::write);
        add(
                ValueType.TEXTS_BY_NAME,
                (in, parts) -> byName(in, in::id),
                (json, texts) -> byName(json, texts, JsonOut::text));
        add(
                ValueType.AMOUNTS_BY_NAME,
                (in, parts) -> byName(in, in::decimal),
                (json, amounts) -> byName(json, amounts, JsonOut::amount));
    }

    private JsonValues() {}

    static <V> V read(ValueType<V> type, JsonIn in, Parts parts) throws IOException {
        return form(type).reader.read(in, parts);
    }

    static <V> void write(ValueType<V> type, V value, JsonOut json) throws IOException {
        form(type).writer.write(json, value);
    }

    static void time(JsonOut json, double seconds) throws IOException {
        if (seconds == Math.rint(seconds) && seconds < LATEST_CLOCK) {
            json.text(MessageNumbers.clock(seconds));
        } else {
            json.number(seconds);
        }
    }

    private static <V> void add(ValueType<V> type, Reader<V> reader, Writer<V> writer) {
        FORMS.put(type, new Form<>(reader, writer));
    }

    /** Safe, as only {@link #add} fills the map. */
    @SuppressWarnings("unchecked")
    private static <V> Form<V> form(ValueType<V> type) {
        return (Form<V>) Objects.requireNonNull(FORMS.get(type));
    }

    private static <V> Map<String, V> byName(JsonIn in, JsonIn.Item<V> item) throws IOException {
        Map<String, V> values = new LinkedHashMap<>();
        in.entries(name -> values.put(name, item.read()));
        return values;
    }

    private static <V> void byName(JsonOut json, Map<String, V> values, Writer<V> writer) throws IOException {
        json.startObject();
        for (Map.Entry<String, V> entry : values.entrySet()) {
            writer.write(json.key(entry.getKey()), entry.getValue());
        }
        json.endObject();
    }

    private static void load(JsonOut json, Load load) throws IOException {
        if (load.amounts().size() == 1 && load.amounts().containsKey(Load.UNITS)) {
            json.amount(load.get(Load.UNITS));
        } else {
            byName(json, load.amounts(), JsonOut::amount);
        }
    }

    private static void windows(JsonOut json, List<Window> windows) throws IOException {
        json.startList();
        for (Window window : windows) {
            window(json, window);
        }
        json.endList();
    }

    private static void window(JsonOut json, Window window) throws IOException {
        json.startObject();
        time(json.key("from"), window.from());
        if (window.hasEnd()) {
            time(json.key("until"), window.until());
        }
        json.endObject();
    }
}
