package io.paperround.formats.internal.report;

import io.paperround.Load;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.internal.Figures;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Times, distances and loads as a report shows them. A benchmark's times and distances are bare numbers. */
final class Units {
    private static final int MINUTES_A_DAY = 24 * 60;

    private final DecimalFormat grouped = new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
    private final boolean hasClock;
    private final List<String> dimensions;

    Units(PlanDocument document) {
        hasClock = document.hasClock();
        dimensions = document.problem().dimensions();
    }

    /** {@code 06:30}, or {@code 01:30+1} on the next day. */
    String time(double seconds) {
        if (!hasClock) {
            return number(seconds);
        }
        long minutes = Math.round(seconds / 60);
        long days = minutes / MINUTES_A_DAY;
        return Clocks.minutes(minutes % MINUTES_A_DAY * 60.0) + (days == 0 ? "" : "+" + days);
    }

    String duration(double seconds) {
        return hasClock ? Prose.duration(seconds) : number(seconds);
    }

    String distance(double metres) {
        return hasClock ? number(Math.round(metres / 100) / 10.0) + " km" : number(metres);
    }

    String number(double value) {
        return grouped.format(value);
    }

    /** Every dimension of the problem, so that the cells of a column compare. */
    String load(Load load) {
        return dimensions.stream()
                .map(dimension -> Figures.amount(load.get(dimension)) + suffix(dimension))
                .collect(Collectors.joining(" · "));
    }

    static String suffix(String dimension) {
        return dimension.equals(Load.UNITS) ? "" : " " + dimension;
    }
}
