package io.paperround.formats.internal.sheet.table;

import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.Field;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.WordFile;
import io.paperround.internal.Message.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of one kind of sheet, and the whole headers that {@code words/headers.txt} lists for them. */
public final class Vocabulary {
    private static final Map<String, List<String>> HEADERS = WordFile.read("headers");
    private static final Set<String> PLAIN_AMOUNTS = listed("after.plain");
    private static final Set<String> MEASURES = listed("after.measures");
    private static final Set<String> NOT_MEASURES = listed("after.others");
    private static final Set<String> WITH_UNITS = Words.set("service max_km cost_per_hour cost_per_km");

    private final String kind;
    private final List<String> fields = new ArrayList<>();
    private final Map<String, Match> spellings = new LinkedHashMap<>();
    private final Set<String> measured = new HashSet<>();
    private final Set<String> numbered = new HashSet<>();
    private @Nullable String last;
    private String option = "";

    /** How surely a header means a field. When two headers claim one field the surer wins. */
    public enum Rank {
        EXACT,
        USUAL,
        POSSIBLE
    }

    record Match(String field, Rank rank) {}

    Vocabulary(String kind) {
        this.kind = kind;
        HEADERS.forEach((key, words) -> {
            String field = key.substring(key.indexOf('.') + 1);
            if (key.startsWith(kind + ".") && !field.equals("tabs") && !field.equals("depots")) {
                fields.add(field);
                spellings.put(Words.squeezed(field), new Match(field, Rank.EXACT));
                int bar = words.contains("|") ? words.indexOf("|") : words.size();
                for (int at = 0; at < words.size(); at++) {
                    spellings.putIfAbsent(words.get(at), new Match(field, at < bar ? Rank.USUAL : Rank.POSSIBLE));
                }
            }
        });
    }

    public static Set<String> listed(String key) {
        return Set.copyOf(HEADERS.getOrDefault(key, List.of()));
    }

    /** The option by which the user may give any of these fields a column. */
    Vocabulary chosenBy(String name, List<Field.Column> columns) {
        option = name;
        fields.clear();
        columns.forEach(column -> fields.add(column.name()));
        return this;
    }

    boolean isChosenByOption() {
        return !option.isEmpty();
    }

    public Setting setting(String field, String header) {
        return new Setting(option, field + "=" + header);
    }

    /** The field that the user means by a name. */
    @Nullable
    String chosen(String name) {
        Match match = match(name);
        String own = Words.key(name).replace(' ', '_');
        return match != null ? match.field() : fields.contains(own) ? own : null;
    }

    boolean isMeasured(String field) {
        return measured.stream().anyMatch(stem -> field.equals(stem) || field.startsWith(stem + "_"));
    }

    /** These fields may name a load dimension, as {@code deliver_kg} does. */
    Vocabulary measured(String... names) {
        measured.addAll(List.of(names));
        return this;
    }

    /** These fields may come again with a number, as {@code opens_2} does. */
    Vocabulary numbered(String... names) {
        numbered.addAll(List.of(names));
        return this;
    }

    /** Once the id has come, no header to the right of one that starts like this is a field. */
    Vocabulary endingAt(String squeezed) {
        last = squeezed;
        return this;
    }

    /** How many of a row's cells may be fields. */
    int reach(Line line) {
        boolean hasId = false;
        for (int column = 0; last != null && column < line.width(); column++) {
            if (hasId && Words.squeezed(line.text(column)).startsWith(last)) {
                return column;
            }
            Match match = match(line.text(column));
            hasId |= match != null && match.field().equals("id");
        }
        return line.width();
    }

    /** The names by which a workbook's tab says that it holds this kind of sheet. */
    public Set<String> tabNames() {
        return listed(kind + ".tabs");
    }

    public List<String> fields() {
        return List.copyOf(fields);
    }

    @Nullable
    public Match match(String header) {
        if (header.length() > Lexicon.LONGEST_TEXT) {
            return null;
        }
        String key = Words.key(header);
        String squeezed = key.replace(" ", "");
        Match match = spellings.get(header.equals("#") ? "no" : squeezed);
        if (match == null) {
            match = withNumber(squeezed);
        }
        if (match == null) {
            match = withMeasure(key);
        }
        return match == null ? withRemark(header) : match;
    }

    /** The field that a header which means nothing may be a slip for. */
    @Nullable
    String resembling(String header) {
        if (header.length() > Lexicon.LONGEST_TEXT) {
            return null;
        }
        String key = Words.key(header);
        int space = key.lastIndexOf(' ');
        if (space > 0 && MEASURES.contains(key.substring(space + 1))) {
            String field = resembling(key.substring(0, space));
            return field != null && measured.contains(field) ? field + "_" + key.substring(space + 1) : null;
        }
        String squeezed = key.replace(" ", "");
        for (Map.Entry<String, Match> known : spellings.entrySet()) {
            Match match = known.getValue();
            if (match.rank() != Rank.POSSIBLE && isSlip(squeezed, known.getKey(), match.rank())) {
                return match.field();
            }
        }
        return null;
    }

    /** How many different fields a row names. */
    public int score(Line line) {
        return named(line).size();
    }

    public Set<String> named(Line line) {
        Set<String> named = new HashSet<>();
        int reach = reach(line);
        for (int column = 0; column < reach; column++) {
            Match match = line.isBlank(column) ? null : match(line.text(column));
            if (match != null) {
                named.add(match.field());
            }
        }
        return named;
    }

    static boolean isSlip(String typed, String known, Rank rank) {
        int length = Math.max(typed.length(), known.length());
        int allowed = length >= 8 ? 2 : length >= 5 || rank == Rank.EXACT ? 1 : 0;
        return length >= 4 && Math.abs(typed.length() - known.length()) <= allowed && isWithin(typed, known, allowed);
    }

    /** A slip is a letter dropped, added or changed, or two letters swapped. */
    private static boolean isWithin(String a, String b, int slips) {
        int same = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        if (same < 0 || slips == 0 || same == a.length() || same == b.length()) {
            return same < 0 || (slips > 0 && Math.abs(a.length() - b.length()) <= slips);
        }
        String restA = a.substring(same + 1);
        String restB = b.substring(same + 1);
        return isWithin(restA, restB, slips - 1)
                || isWithin(restA, b.substring(same), slips - 1)
                || isWithin(a.substring(same), restB, slips - 1)
                || (restA.indexOf(b.charAt(same)) == 0
                        && restB.indexOf(a.charAt(same)) == 0
                        && isWithin(restA.substring(1), restB.substring(1), slips - 1));
    }

    private @Nullable Match withNumber(String squeezed) {
        char number = squeezed.isEmpty() ? ' ' : squeezed.charAt(squeezed.length() - 1);
        Match stem = number < '1' || number > '9' ? null : spellings.get(squeezed.substring(0, squeezed.length() - 1));
        if (stem == null || !numbered.contains(stem.field())) {
            return null;
        }
        return number == '1' ? stem : new Match(stem.field() + "_" + number, stem.rank());
    }

    /** {@code Delivery kg} is an amount and {@code Delivery notes} is not; after the exact name any unit will do. */
    private @Nullable Match withMeasure(String key) {
        for (int space = key.indexOf(' '); space > 0; space = key.indexOf(' ', space + 1)) {
            Match stem = spellings.get(key.substring(0, space).replace(" ", ""));
            String rest = key.substring(space + 1);
            if (stem == null || !measured.contains(stem.field())) {
                continue;
            }
            if (PLAIN_AMOUNTS.contains(rest)) {
                return new Match(stem.field(), stem.rank() == Rank.EXACT ? Rank.USUAL : stem.rank());
            }
            if (MEASURES.contains(rest) || (stem.rank() == Rank.EXACT && !NOT_MEASURES.contains(rest))) {
                return new Match(stem.field() + "_" + rest.replace(' ', '_'), stem.rank());
            }
        }
        return null;
    }

    /** {@code Latitude (WGS 84)}; but not where the remark could be a unit that changes the figures. */
    private @Nullable Match withRemark(String header) {
        int bracket = Math.max(header.indexOf('('), header.indexOf('['));
        Match stem = bracket <= 0 ? null : spellings.get(Words.squeezed(header.substring(0, bracket)));
        return stem == null || WITH_UNITS.contains(stem.field()) ? null : new Match(stem.field(), Rank.POSSIBLE);
    }
}
