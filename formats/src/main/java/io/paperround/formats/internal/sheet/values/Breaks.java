package io.paperround.formats.internal.sheet.values;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.InputException;
import io.paperround.Window;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Numeral;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.sheet.words.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A driver's breaks as people write them: {@code 30 min 11:00-13:00; 45 min after 4.5 h}.
 *
 * @param timed those at a time of day, by the clock
 */
public record Breaks(List<Break> timed, @Nullable BreakAfterDriving afterDriving) {
    public static final Breaks NONE = new Breaks(List.of(), null);

    private static final String HOW = "write it like 30 min 11:00-13:00, or like 45 min after 4.5 h";
    private static final int LONGEST = 500;
    private static final String TIME = "\\d{1,4}(?:[:.hu]\\d\\d){0,2}(?:\\h?(?:[ap]\\.?m\\.?|h|uhr|uur|u)(?!\\p{L}))?";
    private static final Pattern BETWEEN_BREAKS = Pattern.compile("[;|\\n+&]|,(?!\\d)|(?<=:\\d\\d),");
    private static final Pattern PERIOD = Pattern.compile("(?<![\\d:.,])(" + TIME + ")(?:\\h*[-~]\\h*|\\h+"
            + anyOf("break.to") + "\\h+)(" + TIME + ")(?!:?\\d|\\h?min)");
    private static final Pattern MOMENT =
            Pattern.compile("(?:@|\\b" + anyOf("break.at") + "\\h)\\h*(" + TIME + ")\\W*$");
    private static final Pattern AFTER = Pattern.compile("\\b" + anyOf("break.after") + "\\b");
    private static final Pattern ALWAYS = Pattern.compile("\\b" + anyOf("break.always") + "\\b");
    private static final Pattern IDLE =
            Pattern.compile("[@()\\[\\]]|:(?!\\d)|-(?!\\d)|\\b" + anyOf("break.between") + "\\b");

    /** Throws {@link BadValue} or {@link InputException}. The unit is that of a length which has none, if it is known. */
    public static Breaks read(String text, @Nullable Unit unit) {
        if (text.length() > LONGEST) {
            throw new BadValue("this is too long for a list of breaks; " + HOW);
        } else if (Flags.isNothing(text) || Boolean.FALSE.equals(Flags.of(text))) {
            return NONE;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\p{Pd}", "-")
                .toLowerCase(Locale.ROOT);
        Breaks all = NONE;
        for (String item : BETWEEN_BREAKS.split(plain, -1)) {
            all = item.isBlank() ? all : all.plus(one(item, unit));
        }
        return all;
    }

    /** Whether the text says when a break is, and not only how long. */
    public static boolean isReadable(String text) {
        try {
            return !read(text, null).equals(NONE);
        } catch (BadValue | InputException unreadable) {
            return false;
        }
    }

    public Breaks plus(Breaks more) {
        if (afterDriving != null && more.afterDriving != null) {
            throw new BadValue("there can be only one break after so much driving; keep one");
        }
        return new Breaks(
                Stream.concat(timed.stream(), more.timed.stream()).toList(),
                afterDriving == null ? more.afterDriving : afterDriving);
    }

    private static Breaks one(String item, @Nullable Unit unit) {
        List<Window> windows = new ArrayList<>(
                PERIOD.matcher(item).results().map(Breaks::window).toList());
        String rest = PERIOD.matcher(item).replaceAll(" ");
        String[] halves = AFTER.split(rest, -1);
        if (halves.length == 2 && windows.isEmpty()) {
            return new Breaks(List.of(), new BreakAfterDriving(driving(halves[1]), length(bare(halves[0]), unit)));
        }
        boolean always = ALWAYS.matcher(rest).find();
        rest = ALWAYS.matcher(rest).replaceAll(" ");
        Matcher moment = MOMENT.matcher(rest);
        if (windows.isEmpty() && moment.find()) {
            double at = Times.ofDay(moment.group(1), Line.Kind.TEXT);
            windows.add(new Window(at, at));
            rest = rest.substring(0, moment.start());
        }
        String length = bare(rest);
        if (length.isEmpty()
                && windows.size() == 1
                && windows.get(0).until() > windows.get(0).from()) {
            // Hours alone are the break itself.
            Window whole = windows.get(0);
            return new Breaks(
                    List.of(new Break(
                            whole.until() - whole.from(), List.of(new Window(whole.from(), whole.from())), always)),
                    null);
        }
        double seconds = length(length, unit);
        if (windows.isEmpty() && !always) {
            throw new BadValue("this does not say when the break is; " + HOW);
        }
        return new Breaks(List.of(new Break(seconds, windows, always)), null);
    }

    private static Window window(MatchResult hours) {
        Periods.Period period =
                Periods.all(hours.group(1) + "-" + hours.group(2)).get(0);
        double from = Times.ofDay(period.from(), Line.Kind.TEXT);
        double until = Times.ofDay(period.until(), Line.Kind.TEXT);
        if (until < from && from - until <= Clocks.DAY / 2) {
            throw new BadValue("this ends before it starts; write the hours like 11:00-13:00");
        }
        return new Window(from, until < from ? until + Clocks.DAY : until);
    }

    private static double driving(String text) {
        String length = bare(text.replaceAll("\\b" + anyOf("break.driving") + "\\b", " "));
        if (length.matches("(0\\d|[6-9]|\\d\\d):\\d\\d")) {
            throw new BadValue("this could be a time of day or a length of driving; " + HOW);
        }
        return orHow(() -> Lengths.HOURS_LONG.read(length));
    }

    private static double length(String text, @Nullable Unit unit) {
        double seconds = orHow(
                () -> Lengths.MINUTES_LONG.read(unit != null && Numeral.of(text) != null ? text + " " + unit : text));
        if (seconds == 0) {
            throw new BadValue("this break has no length; " + HOW);
        }
        return seconds;
    }

    private static double orHow(DoubleSupplier length) {
        try {
            return length.getAsDouble();
        } catch (BadValue unreadable) {
            throw new BadValue("this is not a break; " + HOW);
        }
    }

    /** Without the words and signs that say nothing, such as "lunch" and "between". */
    private static String bare(String text) {
        return Stream.of(IDLE.matcher(text).replaceAll(" ").split("\\h+", -1))
                .filter(word -> !word.isEmpty()
                        && !(word.matches("\\p{L}{2,}")
                                && Lexicon.read(word).isOnly(Term.BREAK, Term.FILLER, Term.FROM)))
                .collect(Collectors.joining(" "));
    }

    private static String anyOf(String key) {
        return Lexicon.listed(key).stream()
                .collect(Collectors.joining("|", "(?:", ")"))
                .replace('_', ' ');
    }
}
