package io.paperround.formats.internal.summary;

import io.paperround.formats.internal.Clocks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Figures and text as people read them, the same in every locale. */
public final class Prose {
    private static final int WIDTH = 100;
    static final int MOST_LISTED = 30;
    private static final int MINUTES_A_DAY = 24 * 60;

    private Prose() {}

    /** Text from a file with its control characters made harmless, so that it cannot move the cursor. */
    public static String safe(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int at = 0; at < safe.length(); at++) {
            char c = safe.charAt(at);
            boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reorders) {
                safe.setCharAt(at, Character.isWhitespace(c) ? ' ' : '\ufffd');
            }
        }
        return safe.toString();
    }

    /** With a comma between thousands. */
    public static String figure(double value, int decimals) {
        StringBuilder text = new StringBuilder(
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int first = value < 0 ? 1 : 0;
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** For example {@code 1 stop} or {@code 1,200 stops}. */
    public static String count(long count, String thing) {
        return figure((double) count, 0) + " " + thing + (count == 1 ? "" : "s");
    }

    /** To the nearest minute: {@code 06:30}, or {@code 01:30+1} on the next day. */
    public static String time(double secondsAfterMidnight) {
        long minutes = Math.round(secondsAfterMidnight / 60);
        long days = minutes / MINUTES_A_DAY;
        return Clocks.minutes(minutes % MINUTES_A_DAY * 60.0) + (days == 0 ? "" : "+" + days);
    }

    /** For example {@code 40 s}, {@code 45 min} or {@code 2 h 05 min}. */
    public static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 59.5) {
            return Math.round(seconds) + " s";
        }
        return minutes < 60
                ? minutes + " min"
                : figure(Math.floor(minutes / 60.0), 0) + " h " + (minutes % 60 < 10 ? "0" : "") + minutes % 60
                        + " min";
    }

    /** The first items, and how many more there are. */
    public static String list(Collection<?> items, String between, int most) {
        return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(between))
                + (items.size() > most ? " and " + figure(items.size() - most, 0) + " more" : "");
    }

    static String list(Collection<?> items, String between) {
        return list(items, between, MOST_LISTED);
    }

    /** Appends the text after a lead such as a bullet, and indents its further lines to match. */
    static void wrap(StringBuilder out, String lead, String text) {
        String rest = safe(text);
        String indent = lead;
        while (true) {
            int room = WIDTH - indent.length();
            int cut = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
            out.append(indent).append(cut <= 0 ? rest : rest.substring(0, cut)).append('\n');
            if (cut <= 0) {
                return;
            }
            rest = rest.substring(cut + 1);
            indent = " ".repeat(lead.length());
        }
    }
}
