package io.paperround.formats.internal.sheet.table;

import io.paperround.formats.internal.cells.Numeral;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.Field;
import io.paperround.formats.internal.fields.ValueType;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.values.Breaks;
import io.paperround.formats.internal.sheet.values.Dated;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Lengths;
import io.paperround.formats.internal.sheet.values.Measured;
import io.paperround.formats.internal.sheet.values.Times;
import io.paperround.formats.internal.sheet.words.Gist;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;

/**
 * Finds the columns that give a rule of the working day. Such a column may as well be a note for the driver, so its whole
 * header must say so, in words that the languages' files list, and its cells must suit.
 */
public final class RuleColumns {
    private static final int SHORTEST_WITH_SLIPS = 9;
    private static final Map<String, List<Gist>> GISTS = new ConcurrentHashMap<>();

    private final Table table;
    private final Header header;
    private final boolean basic;

    /** The types of the fields, by the names of their columns. */
    private final Map<String, ValueType<?>> types = new LinkedHashMap<>();

    public RuleColumns(Table table, List<? extends Field<?, ?, ?>> fields, SheetOptions options) {
        this.table = table;
        header = table.header();
        basic = options.basic();
        fields.forEach(field -> field.columns().forEach(column -> types.put(column.name(), field.type())));
    }

    /** Whether rules are looked for at all; the user may name their columns in any case. */
    public boolean areWanted() {
        return !basic && !table.isLiteral();
    }

    /** Gives each field that has none yet the first column that says so, suits it and passes the test. */
    public void find(BiPredicate<String, Column> test) {
        if (!areWanted()) {
            return;
        }
        for (boolean ownNames : new boolean[] {true, false}) {
            types.forEach((field, type) -> header.assignFirst(
                    field,
                    column -> (ownNames ? isOwnName(column, field) : says(column, field))
                            && (isUnmistakable(column, field) || suits(column, type))
                            && test.test(field, column)));
        }
    }

    /** Warns of each header that is a rule's, or nearly, but is not read. To be called once all columns are known. */
    public void doubtRest() {
        for (Column column : basic ? List.<Column>of() : header.open()) {
            String typed = Words.squeezed(column.title());
            types.keySet().stream()
                    .filter(field -> !header.has(field) && !header.isOverridden(field))
                    .filter(field -> table.isLiteral()
                            ? isOwnName(column, field)
                            : field.length() >= SHORTEST_WITH_SLIPS
                                    && !isOwnName(column, field)
                                    && !column.words().isKnown()
                                    && Vocabulary.isSlip(typed, Words.squeezed(field), Vocabulary.Rank.USUAL))
                    .findFirst()
                    .ifPresent(field -> table.findings()
                            .warnAt(
                                    "column " + column.title(),
                                    "column-unread",
                                    "only copied to the driver sheets; if it means " + field + ", give ",
                                    header.setting(field, column)));
        }
    }

    /** With or without {@code _seconds}, and with any unit or currency after it. */
    public static boolean isOwnName(Column column, String field) {
        String title = column.title();
        int bracket = Math.max(title.indexOf('('), title.indexOf('['));
        boolean hasUnit = bracket > 0
                && Gist.of(Lexicon.read(title.substring(bracket))).words().stream()
                        .allMatch(word -> word.equals(Gist.TIME) || word.equals(Gist.MONEY));
        String typed = Words.squeezed(hasUnit ? title.substring(0, bracket) : title);
        String own = field.replace("_", "");
        return typed.equals(own)
                || (field.endsWith("_seconds") && typed.matches(own.replace("seconds", "(minutes|hours)?")));
    }

    /** Nobody calls a column of their own {@code max_reloads}, so a bad cell there is a fault. */
    private static boolean isUnmistakable(Column column, String field) {
        return field.contains("_")
                && Words.squeezed(column.title()).equals(field.replace("_", ""))
                && !field.equals("starts_with");
    }

    private boolean says(Column column, String field) {
        ValueType<?> type = types.get(field);
        String spare = ValueType.MONEY.equals(type)
                ? Gist.MONEY
                : ValueType.FLAG.equals(type) || ValueType.NAMES.equals(type)
                        ? Gist.FLAG
                        : ValueType.LIMIT.equals(type) ? "" : Gist.TIME;
        Gist gist = Gist.of(column.words());
        return GISTS.computeIfAbsent(field, RuleColumns::gists).stream().anyMatch(listed -> gist.says(listed, spare));
    }

    private static List<Gist> gists(String field) {
        return Lexicon.listed("rule." + field).stream()
                .map(Lexicon::read)
                .map(Gist::of)
                .toList();
    }

    private static boolean suits(Column column, ValueType<?> type) {
        if (type.equals(ValueType.FLAG)) {
            return column.mostly(cell -> Flags.of(cell) != null);
        } else if (type.equals(ValueType.NAMES) || type.equals(ValueType.NAME)) {
            return !column.mostly(cell -> Times.looksLikeClock(cell) || Dated.of(cell) != null);
        } else if (type.equals(ValueType.LIMIT)) {
            return column.mostly(
                    cell -> cell.matches("\\d+([.,]0)?") || Lexicon.read(cell).isOnly(Term.ANY));
        } else if (type.equals(ValueType.BREAK_AFTER_DRIVING) || type.equals(ValueType.BREAKS)) {
            return column.any(Breaks::isReadable);
        } else if (type.equals(ValueType.MONEY) || type.equals(ValueType.FACTOR)) {
            return column.mostly(RuleColumns::isFigure);
        } else if (type.equals(ValueType.TIME)) {
            return !column.isFlags()
                    && !column.any(cell -> Dated.of(cell) != null)
                    && column.mostly(cell -> Times.looksLikeClock(cell) || Numeral.of(cell) != null);
        }
        // Under "Max time" 12:00 may be a time of day, and under "Set-up" it surely is.
        boolean isLong = type.equals(ValueType.HOURS_OF_WORK);
        boolean mayBeClock = !isLong
                || (column.has(Term.TIME)
                        && Gist.of(column.words()).words().equals(Set.of(Gist.TIME, Term.MAX.name())));
        return !column.isFlags()
                && column.mostly(cell ->
                        Lengths.isReadable(cell) && !(mayBeClock && cell.matches("(0?[3-9]|[12]\\d):\\d\\d(:00)?")));
    }

    private static boolean isFigure(String cell) {
        Measured figure = Measured.of(Words.trim(cell.replaceAll("[\\p{Sc}%]", "")));
        return figure != null
                && (figure.word().isEmpty() || Lexicon.read(figure.word()).has(Term.MONEY));
    }
}
