package io.paperround.formats.internal.sheet.values;

import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Phrase;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.sheet.words.Unit;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times of day and lengths of time, with what spreadsheets make of them. */
public final class Times {
    private static final Pattern DECIMAL = Pattern.compile("(\\d{1,2})[.,](\\d+)");
    private static final Pattern DIGITS = Pattern.compile("([01]?\\d|2[0-4])([0-5]\\d)(?:\\.0)?");
    private static final Pattern SIX_DIGITS = Pattern.compile("([01]?\\d|2[0-4])([0-5]\\d)(00|59)");
    private static final Pattern LATER_DAY = Pattern.compile("(\\d)d (\\d\\d?)(:.+)");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern SPELLED = Pattern.compile(
            "(?:pt)?(?:(\\d{1,3}) ?h[a-z]* ?)?(?:(\\d{1,4}) ?(?:m[a-z]*|'|$) ?)?(?:(\\d{1,5}) ?s[a-z]*)?");
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:\\dd )?\\d{1,2}(?::\\d:\\d\\d?|[:hu]\\d\\d(?::\\d\\d?(?:\\.\\d+)?)?\\h?(?:[ap]\\.?\\h?m\\.?|h|hrs?|hs|uhr|uur)?"
                    + "|(?:\\.\\d\\d)?\\h?(?:[ap]\\.?\\h?m\\.?|uhr))");
    private static final Pattern O_CLOCK = Pattern.compile("(?i)(?<=\\d)\\h?(?:hrs?|hs|uhr|uur|u|horas)\\.?$");
    private static final Set<String> QUARTER_DAYS = Words.set("0.25 0.5 0.75");

    private Times() {}

    /** Whether this can only be a time of day, with a date or without. */
    public static boolean looksLikeClock(String text) {
        Dated dated = Dated.of(text);
        return CLOCK.matcher(dated == null ? text : dated.time()).matches();
    }

    /** A carrier's "24h" or "48 h" is how soon it delivers, and no time at a stop. */
    public static boolean isLeadTime(String text) {
        return text.matches("(?i)(24|48|72) ?h\\p{L}*");
    }

    /** As a clock shows it. A program may write this where it has no time. */
    public static boolean isMidnight(String text) {
        return text.matches("0?0:00(:00)?|0000(00)?");
    }

    /** Whether it may be hours, minutes and seconds with nothing between them. */
    public static boolean mayBeSixDigitClock(String text) {
        return SIX_DIGITS.matcher(text).matches();
    }

    /** Puts {@code 1d 02:00}, and if asked {@code 083000}, as a clock would, and leaves any other text alone. */
    public static String asClock(String text, boolean sixDigits) {
        Matcher days = LATER_DAY.matcher(text);
        if (days.matches()) {
            return (24 * part(days.group(1)) + part(days.group(2))) + days.group(3);
        }
        Matcher digits = SIX_DIGITS.matcher(text);
        return sixDigits && digits.matches() ? digits.replaceFirst("$1:$2:$3") : text;
    }

    /** Seconds after midnight. A date before the time is passed over, and the clock taken as written. */
    public static double ofDay(String text, Line.Kind kind) {
        Dated dated = Dated.of(text);
        if (dated != null) {
            return dated.time().isEmpty() ? 0 : Clocks.time(dated.time());
        }
        String bare = O_CLOCK.matcher(text).replaceFirst("").replace('u', ':');
        // Some programs write 6:0:0.
        bare = bare.matches("\\d+:\\d\\d?:\\d\\d?") ? bare.replaceAll(":(\\d)\\b", ":0$1") : bare;
        Matcher decimal = DECIMAL.matcher(bare);
        if (decimal.matches()) {
            return ofDecimal(decimal.group(1), decimal.group(2), kind);
        }
        Matcher digits = DIGITS.matcher(bare);
        return Clocks.time(digits.matches() ? digits.group(1) + ":" + digits.group(2) : bare);
    }

    /**
     * Seconds.
     *
     * @param unitSeconds what a bare number counts
     * @param clockSeconds what the first part of {@code 5:00} counts, or 0 if that is not known
     */
    public static double length(
            String text, Line.Kind kind, int unitSeconds, int clockSeconds, ToDoubleFunction<String> number) {
        Matcher clock = LENGTH.matcher(text);
        if (clock.matches()) {
            int first = Integer.parseInt(clock.group(1));
            int second = Integer.parseInt(clock.group(2));
            if (clock.group(3) != null || (kind == Line.Kind.TIME && first == 0)) {
                return first * 3600 + second * 60 + part(clock.group(3));
            } else if (clockSeconds == 0) {
                // Typing 5:00 for five minutes gives a time cell of five hours.
                throw new BadValue("this could be hours and minutes, or minutes and seconds; write "
                        + (first * 60 + second) + " s or " + (first * 60 + second) + " min");
            }
            return (first * 60.0 + second) * clockSeconds / 60;
        }
        Measured measured = Measured.of(text);
        if (text.startsWith("=") || (measured != null && measured.word().isEmpty())) {
            return number.applyAsDouble(text) * unitSeconds;
        }
        Unit unit = measured == null ? null : unitOf(measured.word());
        if (measured != null && unit != null) {
            return number.applyAsDouble(measured.number()) * unit.size().intValue();
        }
        Matcher spelled = SPELLED.matcher(text.toLowerCase(Locale.ROOT));
        if (measured != null || !spelled.matches() || text.equalsIgnoreCase("pt")) {
            throw new BadValue("this is not a length of time; write it like 90 s or 5 min");
        }
        return part(spelled.group(1)) * 3600 + part(spelled.group(2)) * 60 + part(spelled.group(3));
    }

    /** What the first part of lengths such as {@code 0:05} counts, by what is usual at a stop; 0 if either could be. */
    public static int clockSeconds(List<String> cells) {
        IntSummaryStatistics firsts = cells.stream()
                .map(LENGTH::matcher)
                .filter(clock -> clock.matches()
                        && clock.group(3) == null
                        && !clock.group().matches("[0:]+"))
                .mapToInt(clock -> Integer.parseInt(clock.group(1)))
                .summaryStatistics();
        if (firsts.getCount() < 2) {
            return firsts.getMax() == 0 ? 3600 : 0;
        }
        return firsts.getMin() == 0 && firsts.getMax() <= 2 ? 3600 : firsts.getMax() >= 10 ? 60 : 0;
    }

    static @Nullable Unit unitOf(String word) {
        Phrase words = Lexicon.read(word);
        return word.equalsIgnoreCase("m")
                ? Unit.MINUTES
                : words.isOnly(Term.TIME) ? Unit.HOURS : Unit.in(words, Term.TIME);
    }

    private static int part(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** A spreadsheet turns 6.30 into the number 6.3, and shows a time that lost its format as a part of a day. */
    private static double ofDecimal(String whole, String part, Line.Kind kind) {
        String plain = whole + "." + part;
        boolean belowOne = whole.equals("0");
        if (belowOne && (part.length() > 2 || (kind == Line.Kind.NUMBER && QUARTER_DAYS.contains(plain)))) {
            return Math.rint(Double.parseDouble(plain) * Clocks.DAY);
        }
        boolean cut = part.length() == 1;
        if (!part.equals("0")
                && ((cut && part.charAt(0) >= '5')
                        || (belowOne && (cut || kind == Line.Kind.NUMBER || part.equals("25"))))) {
            throw new BadValue("this could be hours and minutes or a decimal number; write it like 06:30");
        }
        return Clocks.time(cut ? plain + "0" : plain);
    }
}
