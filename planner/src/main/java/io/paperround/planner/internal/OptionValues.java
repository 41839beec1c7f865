package io.paperround.planner.internal;

import io.paperround.InputException;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.report.Tiles;
import io.paperround.formats.internal.sheet.values.BadValue;
import io.paperround.formats.internal.sheet.values.Breaks;
import io.paperround.formats.internal.sheet.values.Lengths;
import io.paperround.internal.Message;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the text of an option. What is thrown gives only the fix; the caller names the option and its value. */
final class OptionValues {

    private static final double LARGEST = 1e9;
    private static final double LONGEST_LIMIT = 365 * Clocks.DAY;

    private OptionValues() {}

    static String text(String value) {
        require(!value.isBlank(), "Give a value");
        return value;
    }

    static boolean truth(String value) {
        require(value.equals("true") || value.equals("false"), "Give true or false");
        return value.equals("true");
    }

    static Load capacity(@Nullable Load earlier, String value) {
        Load capacity = earlier == null ? Load.NONE : earlier;
        Map.Entry<String, String> amount = value.contains("=")
                ? pair(value, "Write it like 240, or like kg=500")
                : Map.entry(Load.UNITS, value.strip());
        require(!capacity.amounts().containsKey(amount.getKey()), "This capacity is given twice; keep one");
        return capacity.with(amount.getKey(), decimal(amount.getValue()));
    }

    /** The word {@code none} gives an empty list. */
    static List<Peak> peaks(@Nullable List<Peak> earlier, String value) {
        boolean none = value.strip().equalsIgnoreCase("none");
        require(
                earlier == null || !(none || earlier.isEmpty()),
                "This contradicts the other peaks; keep one or the other");
        if (none) {
            return List.of();
        }
        Peak peak = Clocks.peak(value.strip());
        for (Peak other : earlier == null ? List.<Peak>of() : earlier) {
            require(
                    peak.from() >= other.until() || other.from() >= peak.until(),
                    "This overlaps the peak from " + Clocks.minutes(other.from())
                            + "; end one before the other starts");
        }
        return Option.plus(earlier, peak);
    }

    /** The word {@code none} gives no breaks. */
    static Breaks breaks(@Nullable Breaks earlier, String value) {
        Breaks next = typed(() -> Breaks.read(text(value).strip(), null));
        require(
                earlier == null || !(earlier.equals(Breaks.NONE) || next.equals(Breaks.NONE)),
                "This contradicts the other breaks; keep one or the other");
        return earlier == null ? next : typed(() -> earlier.plus(next));
    }

    /** A bare number counts seconds, as for {@code --service}. */
    static DayOptions.Reloading reloading(String value) {
        Boolean allowed = value.isEmpty()
                ? Boolean.TRUE
                : value.equalsIgnoreCase("none") ? Boolean.FALSE : SettingsText.truth(value);
        if (allowed != null) {
            return new DayOptions.Reloading(allowed, OptionalDouble.empty());
        }
        require(!value.matches("[1-5]\\d?|[6-9]"), "Give the unit too, like " + value + "min");
        return new DayOptions.Reloading(
                true,
                OptionalDouble.of(
                        typed(() -> Lengths.MINUTES_LONG.read(value.matches("\\d+") ? value + " s" : value))));
    }

    /** Reads a value as a sheet's cell is read. */
    private static <T> T typed(Supplier<T> read) {
        try {
            return read.get();
        } catch (BadValue e) {
            String fix = Message.fault(Message.BAD_INPUT, e.parts()).toString();
            throw new InputException(Character.toUpperCase(fix.charAt(0)) + fix.substring(1));
        }
    }

    /** Two ids with a tab or {@code ->} between them. */
    static List<Leg> legs(@Nullable List<Leg> earlier, String value) {
        String[] ends = value.contains("\t") ? value.split("\t", -1) : value.split("->", -1);
        require(ends.length == 2, "Give two stop ids, like 12->7");
        return Option.plus(earlier, new Leg(ends[0], ends[1]));
    }

    static Map<String, String> parameters(@Nullable Map<String, String> earlier, String value) {
        Map<String, String> all = new LinkedHashMap<>(earlier == null ? Map.of() : earlier);
        Map.Entry<String, String> next = pair(value, "Write it as name=value, like population=50");
        require(all.put(next.getKey(), next.getValue()) == null, next.getKey() + " is given twice; keep one");
        return Collections.unmodifiableMap(all);
    }

    static String algorithm(String value) {
        String name = value.toLowerCase(Locale.ROOT);
        if (!Algorithms.isOwn(name)) {
            require(Algorithms.names().contains(name), "Give one of " + String.join(", ", Algorithms.names()));
        }
        return name;
    }

    static Optional<String> tiles(String value) {
        return value.equalsIgnoreCase("none") ? Optional.empty() : Optional.of(Tiles.require(value));
    }

    static Duration duration(String seconds) {
        return Duration.ofMillis(Math.round(number(seconds, LONGEST_LIMIT) * 1000));
    }

    static double metres(String value) {
        double metres = number(value);
        require(metres > 0, "Give metres above 0, such as 5000");
        return metres;
    }

    static double percent(String value) {
        return number(value.replaceFirst(" ?%$", ""));
    }

    static int count(String value) {
        return (int) whole(value, 0, Integer.MAX_VALUE);
    }

    static int positive(String value) {
        return (int) whole(value, 1, Integer.MAX_VALUE);
    }

    static double number(String value) {
        return number(value, LARGEST);
    }

    private static Map.Entry<String, String> pair(String value, String fix) {
        int equals = value.indexOf('=');
        require(equals > 0, fix);
        return Map.entry(
                value.substring(0, equals).strip(), value.substring(equals + 1).strip());
    }

    private static BigDecimal decimal(String value) {
        require(
                value.matches("(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE]-?\\d{1,2})?"),
                "Give a number of 0 or more, written like 1200 or 2.5");
        return new BigDecimal(value);
    }

    private static double number(String value, double most) {
        double number = decimal(value).doubleValue();
        require(number <= most, "Give at most " + (long) most);
        return number;
    }

    static long whole(String value, long least, long most) {
        String fix = "Give a whole number" + (least < 0 ? "" : ", " + least + " or more");
        try {
            long number = Long.parseLong(value);
            require(number >= least, fix);
            require(number <= most, "Give at most " + most);
            return number;
        } catch (NumberFormatException e) {
            throw new InputException(fix);
        }
    }

    private static void require(boolean condition, String fix) {
        if (!condition) {
            throw new InputException(fix);
        }
    }
}
