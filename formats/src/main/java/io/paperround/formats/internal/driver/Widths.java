package io.paperround.formats.internal.driver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How wide the columns of a printed table are, in characters, as a spreadsheet counts them. */
final class Widths {
    /** What A4 takes, upright and on its side, before the print gets too small to read in a van. */
    private static final int PORTRAIT = 130;

    private static final int LANDSCAPE = 185;
    private static final int NARROWEST_PAGE = 88;
    private static final int WIDEST_TEXT = 36;
    private static final int NARROWEST_WRAPPED_TEXT = 14;
    private static final int LONGEST_UNWRAPPED_TITLE = 8;

    private final int[] widths;

    Widths(List<Page.Heading> headings, List<Page.Entry> entries) {
        widths = new int[headings.size()];
        long[] characters = new long[widths.length];
        for (int column = 0; column < widths.length; column++) {
            Column.Type type = headings.get(column).type();
            int longest = least(headings.get(column).title());
            for (Page.Entry entry : entries) {
                int length = shown(entry.cells().get(column), type);
                longest = Math.max(longest, length);
                characters[column] += length;
            }
            widths[column] = Math.min(longest, WIDEST_TEXT) + (type == Column.Type.TEXT ? 3 : 2);
        }
        // Text that has to wrap, such as the reason for an unserved stop, gets what room an upright page has left.
        int widest = widest();
        widths[widest] += Math.max(0, (widths[widest] > WIDEST_TEXT ? PORTRAIT : NARROWEST_PAGE) - total());
        // Wrapping costs least in the columns that hold least, such as a note at a few stops.
        List<Integer> emptiestFirst = IntStream.range(0, widths.length)
                .filter(column -> headings.get(column).type() == Column.Type.TEXT)
                .boxed()
                .sorted(Comparator.comparingLong(column -> characters[column]))
                .toList();
        for (int column : emptiestFirst) {
            widths[column] -= Math.max(0, Math.min(total() - LANDSCAPE, widths[column] - NARROWEST_WRAPPED_TEXT));
        }
    }

    int of(int column) {
        return widths[column];
    }

    int total() {
        return Arrays.stream(widths).sum();
    }

    boolean needsLandscape() {
        return total() > PORTRAIT;
    }

    private int widest() {
        int widest = 0;
        for (int column = 1; column < widths.length; column++) {
            widest = widths[column] > widths[widest] ? column : widest;
        }
        return widest;
    }

    /** A long title may wrap between its words. */
    private static int least(String title) {
        int least = Math.min(title.length(), LONGEST_UNWRAPPED_TITLE);
        for (String word : title.split(" ", -1)) {
            least = Math.max(least, word.length());
        }
        return least;
    }

    /** A number format adds decimals and commas, and a number that does not fit is shown as ###. */
    private static int shown(String cell, Column.Type type) {
        return switch (type) {
            case TIME, DURATION -> "000:00".length();
            case TENTHS, MONEY -> cell.length() * 4 / 3 + ".00".length();
            case TEXT, NUMBER, AMOUNT -> cell.length();
        };
    }
}
