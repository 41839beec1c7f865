package io.paperround.formats.internal.vrplib;

import io.paperround.formats.internal.Faults;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The numbers under one heading, with the line that each row came from. */
final class Section {
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final int EXACT_DIGITS = 15;

    final String name;
    final int line;
    private double[] numbers = new double[64];
    private int size;
    private int[] starts = new int[16];
    private int[] lines = new int[16];
    private int rows;

    Section(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** Adds the numbers of one line of the file as a row. */
    void readRow(char[] text, int start, int end, int fromLine, Faults faults) {
        startRow(fromLine);
        int at = start;
        while (at < end) {
            int from = at;
            while (at < end && !isSpace(text[at])) {
                at++;
            }
            double number = at == from ? 0 : parse(text, from, at);
            if (Double.isNaN(number)) {
                faults.add(fromLine, null, new String(text, from, at - from), "Not a number; write it like 12 or 12.5");
            } else if (at > from) {
                add(number);
            }
            at++;
        }
    }

    /** Plain decimals, nearly all there are, need no string: a quotient of two exact doubles is rounded correctly. */
    private static double parse(char[] text, int from, int to) {
        long digits = 0;
        long scale = 0;
        boolean plain = to - from <= EXACT_DIGITS;
        for (int at = from; at < to && plain; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else {
                plain = c == '.' && scale == 0 && at > from;
                scale = 1;
            }
        }
        if (plain) {
            return scale == 0 ? (double) digits : (double) digits / scale;
        }
        String word = new String(text, from, to - from);
        return NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    }

    static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0';
    }

    private void startRow(int fromLine) {
        if (rows == starts.length) {
            starts = Arrays.copyOf(starts, 2 * rows);
            lines = Arrays.copyOf(lines, 2 * rows);
        }
        starts[rows] = size;
        lines[rows++] = fromLine;
    }

    private void add(double number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = number;
    }

    int rows() {
        return rows;
    }

    int width(int row) {
        return (row + 1 == rows ? size : starts[row + 1]) - starts[row];
    }

    double get(int row, int column) {
        return numbers[starts[row] + column];
    }

    int lineOfRow(int row) {
        return lines[row];
    }

    /** How many numbers there are, for a section whose line breaks mean nothing. */
    int size() {
        return size;
    }

    double at(int index) {
        return numbers[index];
    }

    int lineAt(int index) {
        int found = Arrays.binarySearch(starts, 0, rows, index);
        return lines[found >= 0 ? found : -found - 2];
    }
}
