package io.paperround.formats.internal.sheet.values;

import io.paperround.InputException;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Numeral;
import io.paperround.formats.internal.sheet.words.Unit;
import io.paperround.internal.Require;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lengths of time in a working day, where {@code 1:30} is an hour and a half. */
public enum Lengths {
    /** Such as a limit on working time. */
    HOURS_LONG,
    /** Such as a break. */
    MINUTES_LONG;

    private static final Pattern CLOCK_WITH_UNIT = Pattern.compile("(\\d+:\\d\\d)\\h?(\\p{L}+)\\.?");
    private static final Pattern TWO_UNITS =
            Pattern.compile("(\\d{1,3})\\h?(\\p{L}+)\\.?\\h?(\\d{1,2})\\h?(\\p{L}*)\\.?");

    /** Whether the text can be a length of time, in whatever unit. */
    public static boolean isReadable(String text) {
        try {
            return HOURS_LONG.read(text, Line.Kind.TEXT, Unit.SECONDS, number -> 1) >= 0 && !text.startsWith("=");
        } catch (BadValue | InputException unreadable) {
            return false;
        }
    }

    /** What bare figures of these sizes count, noughts aside; null if they could count either of two units. */
    public @Nullable Unit unitOf(double least, double most) {
        if (this == HOURS_LONG) {
            return most <= 24
                    ? Unit.HOURS
                    : least >= 30 && most <= 24 * 60 ? Unit.MINUTES : least > 24 * 60 ? Unit.SECONDS : null;
        }
        return least >= 2 && most <= 90 ? Unit.MINUTES : least >= 120 && most >= 300 ? Unit.SECONDS : null;
    }

    /** Seconds, for text that stands by itself. A bare figure counts what its size suggests. */
    public double read(String text) {
        Measured typed = Measured.of(text);
        return read(text, Line.Kind.TEXT, typed == null ? null : unitOf(typed.value(), typed.value()), Lengths::figure);
    }

    /** Seconds. The unit is that of a bare figure, if it is known. */
    public double read(String text, Line.Kind kind, @Nullable Unit unit, ToDoubleFunction<String> number) {
        Matcher two = TWO_UNITS.matcher(text);
        if (two.matches()
                && Times.unitOf(two.group(2)) == Unit.HOURS
                && (two.group(4).isEmpty() || Times.unitOf(two.group(4)) == Unit.MINUTES)) {
            return Integer.parseInt(two.group(1)) * 3600 + Integer.parseInt(two.group(3)) * 60;
        }
        Matcher clock = CLOCK_WITH_UNIT.matcher(text);
        Unit named = clock.matches() ? Times.unitOf(clock.group(2)) : null;
        if (named == Unit.HOURS || named == Unit.MINUTES) {
            return Times.length(clock.group(1), Line.Kind.TEXT, 1, named.size().intValue(), number);
        } else if (unit == null && Numeral.of(text) != null && number.applyAsDouble(text) > 0) {
            throw new BadValue("this has no unit; write it like " + text + " min, " + text + " h or " + text + " s");
        }
        // Nobody reloads for 15 hours.
        boolean isHours = this == HOURS_LONG || text.matches("0?[0-2]:.*");
        return Require.figure(
                Times.length(text, kind, unit == null ? 1 : unit.size().intValue(), isHours ? 3600 : 0, number),
                "This length of time");
    }

    private static double figure(String text) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null || numeral.ambiguous() || text.startsWith("-")) {
            throw new BadValue("this is not a length of time; write it like 90 s, 45 min or 4.5 h");
        }
        return Numeral.parse(numeral.plain());
    }
}
