package io.paperround.formats.internal.vrplib;

import io.paperround.formats.internal.Faults;
import io.paperround.internal.Require;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A VRPLIB file taken apart into its headers and its sections of numbers. */
final class VrplibText {
    private static final List<String> HEADERS = List.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "CAPACITY",
            "VEHICLES",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_MAX_DISTANCE",
            "VEHICLES_MAX_RELOADS",
            "DISTANCE",
            "SERVICE_TIME",
            "SCALE",
            "GVRP_SETS",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE");
    private static final List<String> SECTIONS = List.of(
            "NODE_COORD_SECTION",
            "DISPLAY_DATA_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DEMAND_SECTION",
            "SERVICE_TIME_SECTION",
            "TIME_WINDOW_SECTION",
            "PICKUP_AND_DELIVERY_SECTION",
            "BACKHAUL_SECTION",
            "RELEASE_TIME_SECTION",
            "PRIZE_SECTION",
            "CAPACITY_SECTION",
            "VEHICLES_DEPOT_SECTION",
            "VEHICLES_FIXED_COST_SECTION",
            "VEHICLES_UNIT_DISTANCE_COST_SECTION",
            "VEHICLES_MAX_DURATION_SECTION",
            "VEHICLES_MAX_DISTANCE_SECTION",
            "VEHICLES_MAX_RELOADS_SECTION",
            "VEHICLES_RELOAD_DEPOT_SECTION",
            "VEHICLES_ALLOWED_CLIENTS_SECTION",
            "GVRP_SET_SECTION",
            "INTRA_CLUSTER_DISTANCE",
            "DEPOT_SECTION");

    private final Faults faults;
    private final Map<String, Header> headers = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private @Nullable Section open;
    private boolean skipping;
    private int line;

    private record Header(String value, int line) {}

    VrplibText(String content, Faults faults) {
        this.faults = faults;
        char[] text = content.toCharArray();
        int at = 0;
        while (at < text.length) {
            int end = at;
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            line++;
            readLine(text, at, end);
            at = end + (end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        }
        faults.throwIfAny();
    }

    private void readLine(char[] text, int start, int end) {
        int at = start;
        while (at < end && Section.isSpace(text[at])) {
            at++;
        }
        if (at == end || text[at] == '#') {
            return;
        }
        Section section = open;
        if (Character.isLetter(text[at])) {
            readKeyword(new String(text, at, end - at));
        } else if (section != null) {
            section.readRow(text, at, end, line, faults);
        } else if (!skipping) {
            skipping = true;
            faults.add(line, null, new String(text, at, end - at), "This belongs to no section; add its heading");
        }
    }

    private void readKeyword(String text) {
        int colon = endOfKey(text);
        String key = trimmed(colon < 0 ? text : text.substring(0, colon)).toUpperCase(Locale.ROOT);
        String value = colon < 0 ? "" : trimmed(text.substring(colon + 1));
        open = null;
        skipping = false;
        boolean repeated = false;
        if (SECTIONS.contains(key) && value.isEmpty()) {
            Section section = new Section(key, line);
            repeated = sections.put(key, section) != null;
            skipping = key.equals("INTRA_CLUSTER_DISTANCE");
            open = skipping ? null : section;
        } else if (HEADERS.contains(key)) {
            repeated = headers.put(key, new Header(value, line)) != null && !key.equals("COMMENT");
        } else if (!key.equals("EOF")) {
            skipping = true;
            faults.add(line, null, null, Faults.unknown("keyword", key, colon < 0 ? SECTIONS : HEADERS));
        }
        if (repeated) {
            faults.add(line, null, key, "This is given twice; keep one");
        }
    }

    /** The colon or, where a header is written without one, the space after it; -1 if there is neither. */
    private static int endOfKey(String text) {
        int colon = text.indexOf(':');
        String word = text.split("\\h", 2)[0];
        boolean bare = HEADERS.contains(word.toUpperCase(Locale.ROOT)) && word.length() < text.length();
        return colon < 0 && bare ? word.length() : colon;
    }

    private static String trimmed(String text) {
        return text.replace('\u00a0', ' ').trim();
    }

    /** A header's value, or the empty string. */
    String text(String key) {
        Header header = headers.get(key);
        return header == null ? "" : header.value();
    }

    /** A header's value in capitals, which must be one of those listed. */
    String choice(String key, List<String> known, String otherwise) {
        String value = text(key).toUpperCase(Locale.ROOT);
        if (!value.isEmpty() && !known.contains(value)) {
            throw faults.fatal(line(key), null, text(key), key + " must be one of " + String.join(", ", known));
        }
        return value.isEmpty() ? otherwise : value;
    }

    double number(String key, double otherwise) {
        String value = text(key);
        if (!headers.containsKey(key)) {
            return otherwise;
        } else if (!Section.NUMBER.matcher(value).matches() || !Require.isFigure(Double.parseDouble(value))) {
            throw faults.fatal(line(key), null, value, key + " must be a number from 0 to 1,000,000,000,000");
        }
        return Double.parseDouble(value);
    }

    int count(String key, int most, int otherwise) {
        double value = number(key, otherwise);
        if (has(key) && (value < 1 || value > most || value != Math.rint(value))) {
            throw faults.fatal(line(key), null, text(key), key + " must be a whole number from 1 to " + most);
        }
        return (int) value;
    }

    boolean has(String key) {
        return headers.containsKey(key) || sections.containsKey(key);
    }

    int line(String key) {
        Header header = headers.get(key);
        return header == null ? 0 : header.line();
    }

    Section section(String name) {
        Section section = sections.get(name);
        if (section == null) {
            throw faults.fatal(0, null, null, "There is no " + name + "; is the file cut short?");
        }
        return section;
    }

    /** A section with one row of so many figures for each node or vehicle, in any order. */
    NodeTable table(String name, int nodes, int figures) {
        return new NodeTable(section(name), 1, nodes, figures, faults);
    }
}
