package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;
import static io.paperround.formats.internal.vroom.Values.refuseUnless;

import io.paperround.Break;
import io.paperround.Window;
import io.paperround.formats.internal.json.JsonIn;
import java.io.IOException;
import java.util.List;

/** One of a vehicle's breaks, as read. */
final class BreakEntry {
    static final List<String> KEYS = List.of("id", "description", "service", "time_windows", "max_load");

    final int line;
    String id = "";

    private String description = "";
    private long service;
    private List<Window> windows = List.of();

    private BreakEntry(int line) {
        this.line = line;
    }

    static BreakEntry read(JsonIn in, Values values) throws IOException {
        BreakEntry entry = new BreakEntry(in.line());
        in.object(KEYS, key -> entry.read(key, in, values));
        require(!entry.id.isEmpty(), "A break needs an id");
        return entry;
    }

    private void read(String key, JsonIn in, Values values) throws IOException {
        switch (key) {
            case "id" -> id = values.id();
            case "description" -> description = in.text();
            case "service" -> service = values.whole();
            case "time_windows" -> windows = values.windows();
            default -> refuseUnless(values.isEmptyList(), key, "a break may be taken with any load, so remove it");
        }
    }

    Break rule() {
        return new Break((double) service, windows, true);
    }

    VroomRequest.NamedBreak named() {
        return new VroomRequest.NamedBreak(id, description, rule());
    }
}
