package io.paperround.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.paperround.formats.internal.Source;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a JSON file holds, told by the keys at its top. Broken JSON is judged by the keys before the break. */
public enum JsonKind {
    PROBLEM,
    PLAN,
    VROOM_REQUEST,
    VROOM_ANSWER,
    UNKNOWN;

    private static final List<String> OF_A_PROBLEM = List.of("stops", "depots", "fleet");
    private static final List<String> OF_A_REQUEST = List.of("jobs", "shipments");

    public static JsonKind of(Source source) {
        Set<String> keys = keys(source);
        // A file with a version is Paperround's own, whatever other keys a later version has brought.
        boolean own = keys.contains("format");
        if (keys.contains("routes")) {
            return !own && hasAny(keys, List.of("code", "summary", "unassigned")) ? VROOM_ANSWER : PLAN;
        } else if (hasAny(keys, OF_A_PROBLEM)) {
            return PROBLEM;
        }
        boolean request = hasAny(keys, OF_A_REQUEST) || hasAny(keys, List.of("vehicles", "matrices"));
        return request && !own ? VROOM_REQUEST : UNKNOWN;
    }

    /** As far as the first that settles it, so that a large problem is not parsed twice. */
    private static Set<String> keys(Source source) {
        Set<String> keys = new HashSet<>();
        try (JsonParser parser = new JsonFactory().createParser(source.text(notice -> {}))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                keys.add(key);
                // A problem has shipments too.
                if (OF_A_PROBLEM.contains(key) || key.equals("jobs")) {
                    break;
                }
                parser.nextToken();
                parser.skipChildren();
            }
        } catch (IOException expected) {
            // The reader for the kind names the mistake, with its line.
        }
        return keys;
    }

    private static boolean hasAny(Set<String> keys, List<String> wanted) {
        return !Collections.disjoint(keys, wanted);
    }
}
