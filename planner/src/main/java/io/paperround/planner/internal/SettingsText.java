package io.paperround.planner.internal;

import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.JsonIn;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a settings file into keys and values: lines as people write them, or a JSON object as the API takes it. */
final class SettingsText {
    private static final int LONGEST_LINE = 4_096;
    private static final Pattern ASSIGNMENT = Pattern.compile("([\\w -]++)\\s*+[=:](.*)");
    private static final Pattern WORD = Pattern.compile("([^\\s=:]++)\\s*+[=:]?(.*)");
    private static final Map<Character, Character> QUOTES = Map.of('"', '"', '\'', '\'', '“', '”');
    private static final Map<String, String> TRUTHS = Map.of(
            "", "true", "true", "true", "yes", "true", "on", "true", "false", "false", "no", "false", "off", "false");

    record Entry(int row, String key, String value) {}

    private SettingsText() {}

    static List<Entry> read(Source file, Faults faults, Notices notices) {
        String text = file.text(notices);
        if (text.stripLeading().startsWith("{")) {
            return json(file);
        } else if (text.indexOf('\0') >= 0) {
            throw file.refusal("This is not a text file; write one option to a line, like capacity = 240");
        }
        List<Entry> entries = new ArrayList<>();
        int row = 0;
        for (String line : text.lines().toList()) {
            row++;
            if (line.length() > LONGEST_LINE) {
                faults.add(row, null, line, "The line is longer than " + LONGEST_LINE + " characters");
                continue;
            }
            for (String statement : statements(line.replace('\u00a0', ' ').strip())) {
                entries.add(entry(row, statement));
            }
        }
        return entries;
    }

    /** Null for text that is neither yes nor no. */
    static @Nullable Boolean truth(String text) {
        String truth = TRUTHS.get(text.toLowerCase(Locale.ROOT));
        return truth == null ? null : truth.equals("true");
    }

    private static List<Entry> json(Source file) {
        List<Entry> entries = new ArrayList<>();
        JsonIn.read(
                file,
                Notices.NONE,
                in -> in.entries(key -> {
                    JsonIn.Step value = () -> entries.add(new Entry(in.line(), key, in.scalar()));
                    if (in.isArray()) {
                        in.array(value);
                    } else {
                        value.read();
                    }
                }));
        return entries;
    }

    /** A line without its comment. One that is pasted from a command may hold several options, and end in a backslash. */
    private static List<String> statements(String line) {
        boolean pasted = line.startsWith("--");
        List<String> statements = new ArrayList<>();
        int start = 0;
        int at = 0;
        while (at < line.length()) {
            boolean afterSpace = at == 0 || Character.isWhitespace(line.charAt(at - 1));
            if (afterSpace && isComment(line, start, at)) {
                break;
            } else if (pasted && afterSpace && line.startsWith("--", at)) {
                statements.add(line.substring(start, at));
                start = at;
            }
            at = Math.max(at, closingQuote(line, at)) + 1;
        }
        String last = line.substring(start, at).strip();
        statements.add(pasted && last.endsWith(" \\") ? last.substring(0, last.length() - 2) : last);
        return statements.stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** In the names that a sheet uses, such as "Stop #" and "Store #4", the sign needs a space after it too. */
    private static boolean isComment(String line, int start, int at) {
        if (line.charAt(at) != '#') {
            return false;
        }
        String before = line.substring(start, at);
        return before.isBlank()
                || line.startsWith("# ", at)
                || Options.find(entry(0, before).key())
                        .filter(option -> option.group() == Option.Group.SHEET && option.kind() != Option.Kind.FLAG)
                        .isEmpty();
    }

    /** Where the quotation that opens here closes, or -1. An apostrophe within a word opens none. */
    private static int closingQuote(String text, int at) {
        Character closing = QUOTES.get(text.charAt(at));
        boolean opens = closing != null && (at == 0 || " \t=:".indexOf(text.charAt(at - 1)) >= 0);
        return closing != null && opens ? text.indexOf(closing, at + 1) : -1;
    }

    private static Entry entry(int row, String statement) {
        Matcher parts = ASSIGNMENT.matcher(statement);
        if (!parts.matches() || Options.find(parts.group(1)).isEmpty()) {
            parts = WORD.matcher(statement);
        }
        if (!parts.matches()) {
            return new Entry(row, statement, "");
        }
        String key = parts.group(1).strip().replaceFirst("^--", "");
        String value = unquoted(parts.group(2).strip());
        boolean flag = Options.find(key)
                .filter(option -> option.kind() == Option.Kind.FLAG)
                .isPresent();
        return new Entry(row, key, flag ? TRUTHS.getOrDefault(value.toLowerCase(Locale.ROOT), value) : value);
    }

    /** The quotes may enclose the whole value, or the header in {@code deliver="No. of copies"}. */
    private static String unquoted(String value) {
        for (int at : new int[] {0, value.indexOf('=') + 1}) {
            if (at < value.length() && closingQuote(value, at) == value.length() - 1) {
                return value.substring(0, at) + value.substring(at + 1, value.length() - 1);
            }
        }
        return value;
    }
}
