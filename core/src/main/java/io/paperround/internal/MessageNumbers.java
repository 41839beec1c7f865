package io.paperround.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers and times as messages show them, the same in every locale. */
public final class MessageNumbers {
    private MessageNumbers() {}

    /** Hours run past 23 on the following days: 25:30:00 is half past one the next night. */
    public static String clock(double secondsAfterMidnight) {
        long seconds = Math.round(secondsAfterMidnight);
        return twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    /** A length of time, such as "4 h 30 min" or "45 s". */
    public static String length(double seconds) {
        double rounded = Math.round(seconds * 100) / 100.0;
        long minutes = (long) (rounded / 60);
        double rest = rounded - 60.0 * minutes;
        String text = (minutes >= 60 ? minutes / 60 + " h " : "")
                + (minutes % 60 > 0 ? minutes % 60 + " min " : "")
                + (rest > 0 || minutes == 0 ? number(rest) + " s" : "");
        return text.strip();
    }

    /** At most two decimals, and no trailing zeros. */
    public static String number(double value) {
        return amount(BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP));
    }

    public static String amount(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static String twoDigits(long value) {
        return value < 10 ? "0" + value : Long.toString(value);
    }
}
