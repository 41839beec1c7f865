package io.paperround.formats.internal.sheet.table;

import io.paperround.Stop;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.values.BadValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the stop that a cell names by its id or, failing that, by a name that only it has. */
public final class StopNames {
    private static final String SEVERAL = "";

    private final Places ids;
    private final Map<String, String> byName = new HashMap<>();

    public StopNames(List<Stop> stops) {
        ids = new Places(List.of(), stops);
        stops.forEach(stop -> byName.merge(Words.key(stop.name()), stop.id(), (one, other) -> SEVERAL));
        byName.remove("");
    }

    public boolean knows(String text) {
        return ids.knows(text) || byName.containsKey(Words.key(text));
    }

    /** Throws {@link BadValue} unless the text stands for one stop. */
    public String idOf(String text) {
        String id = ids.knows(text) ? ids.resolve(text) : byName.get(Words.key(text));
        if (id == null) {
            throw new BadValue(
                    "no stop has the id or the name " + Words.quoted(text) + "; correct it, or add the stop");
        } else if (id.equals(SEVERAL)) {
            throw new BadValue("several stops have the name " + Words.quoted(text) + "; give the id of one");
        }
        return id;
    }

    public void report(Findings findings) {
        ids.report(findings);
    }
}
