package io.paperround.benchmark.report;

import com.google.errorprone.annotations.FormatMethod;
import io.paperround.formats.internal.report.Markup;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Mean gap over time as SVG, one panel to a set. A line starts once every valid run behind it has a plan. */
public final class GapPlot {
    private static final int PANEL_WIDTH = 440;
    private static final int PANEL_HEIGHT = 300;
    private static final int LEFT = 56;
    private static final int TOP = 36;
    private static final int WIDTH = 360;
    private static final int HEIGHT = 220;
    private static final int LEGEND = 60;
    private static final int SAMPLES = 90;
    private static final double FIRST_SECOND = 0.1;
    private static final double HIGHEST_GAP = 30;
    /** The axis is linear below this gap and logarithmic above it, so that it can show zero. */
    private static final double KNEE = 0.1;

    private static final double[] GAPS = {0, 0.1, 0.3, 1, 3, 10, 30};
    private static final double[] SECONDS = {0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600};
    /** The Okabe-Ito colours, which the colour-blind can tell apart. */
    private static final Map<String, String> COLOURS = Map.of(
            "paperround-1", "#56B4E9",
            "pyvrp", "#D55E00",
            "hgs", "#CC79A7",
            "vroom", "#009E73",
            "jsprit", "#E69F00",
            "ortools", "#555555");

    private final StringBuilder svg = new StringBuilder();

    private GapPlot() {}

    public static String svg(List<Standing> standings) {
        GapPlot plot = new GapPlot();
        int width = 2 * PANEL_WIDTH;
        int height = LEGEND + PANEL_HEIGHT * ((standings.size() + 1) / 2);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%d' height='%d' role='img'"
                        + " font-family='sans-serif' font-size='12' fill='#222'>",
                width, height, width, height);
        plot.add("<title>Mean gap to the best known cost over time</title>");
        plot.add("<rect width='100%%' height='100%%' fill='white'/>");
        plot.add(
                "<text x='%d' y='24' font-size='15' font-weight='bold'>Mean gap to the best known cost; lower is better</text>",
                LEFT);
        plot.legend(Standing.entrants(standings));
        for (int i = 0; i < standings.size(); i++) {
            plot.add(
                    "<g transform='translate(%d %d)'>",
                    i % 2 * PANEL_WIDTH + LEFT, LEGEND + i / 2 * PANEL_HEIGHT + TOP);
            plot.panel(standings.get(i));
            plot.add("</g>");
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void legend(List<String> entrants) {
        int x = LEFT;
        for (String entrant : entrants) {
            add("<path d='M%d 44h22' %s/>", x, stroke(entrant));
            add("<text x='%d' y='48'>%s</text>", x + 28, Markup.escape(entrant));
            x += 50 + 7 * entrant.length();
        }
    }

    private void panel(Standing standing) {
        List<String> files = standing.sharedFiles();
        double last = Math.max(standing.limit(), 2 * FIRST_SECOND);
        add(
                "<text y='-12' font-size='13' font-weight='bold'>%s <tspan dx='6' font-weight='normal' fill='#666'>%d %s</tspan></text>",
                Markup.escape(standing.title()), files.size(), files.size() == 1 ? "file" : "files");
        for (double gap : GAPS) {
            add("<path d='M0 %.1fh%d' stroke='%s'/>", y(gap), WIDTH, gap == 0 ? "#888" : "#e4e4e4");
            add("<text x='-8' y='%.1f' text-anchor='end'>%s%%</text>", y(gap) + 4, plain(gap));
        }
        for (double second : SECONDS) {
            if (second <= last) {
                add("<path d='M%.1f %dv5' stroke='#888'/>", x(second, last), HEIGHT);
                add(
                        "<text x='%.1f' y='%d' text-anchor='middle'>%s s</text>",
                        x(second, last), HEIGHT + 20, plain(second));
            }
        }
        List<String> entrants = standing.entrants();
        for (int i = entrants.size() - 1; i >= 0; i--) {
            line(standing, entrants.get(i), files, last);
        }
    }

    private void line(Standing standing, String entrant, List<String> files, double last) {
        OptionalDouble end = standing.meanGap(entrant, files);
        if (end.isEmpty()) {
            return;
        }
        StringBuilder points = new StringBuilder();
        for (int sample = 0; sample <= SAMPLES; sample++) {
            double time = FIRST_SECOND * Math.pow(last / FIRST_SECOND, (double) sample / SAMPLES);
            double gap = sample == SAMPLES
                    ? end.getAsDouble()
                    : standing.meanGap(entrant, files, run -> run.costAt(time)).orElseThrow();
            if (gap <= HIGHEST_GAP) {
                points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(time, last), y(gap)));
            }
        }
        add("<polyline points='%s' fill='none' %s/>", points.toString().strip(), stroke(entrant));
        add("<circle cx='%d' cy='%.1f' r='3.5' fill='%s'/>", WIDTH, y(end.getAsDouble()), colour(entrant));
    }

    private static double x(double time, double last) {
        return WIDTH * Math.log(time / FIRST_SECOND) / Math.log(last / FIRST_SECOND);
    }

    private static double y(double gap) {
        double shown = Math.max(0, Math.min(gap, HIGHEST_GAP));
        return HEIGHT * (1 - Math.log1p(shown / KNEE) / Math.log1p(HIGHEST_GAP / KNEE));
    }

    private static String colour(String entrant) {
        return COLOURS.getOrDefault(entrant, "#0072B2");
    }

    private static String stroke(String entrant) {
        return "stroke='" + colour(entrant) + "' stroke-linejoin='round' stroke-width='"
                + (Standing.isOurs(entrant) ? "3'" : "1.6'");
    }

    private static String plain(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }

    @FormatMethod
    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
