package io.paperround.formats.internal.vrplib;

import java.util.Arrays;

/** The numbers under one heading, with the line that each row came from. */
final class Section {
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

    void startRow(int fromLine) {
        if (rows == starts.length) {
            starts = Arrays.copyOf(starts, 2 * rows);
            lines = Arrays.copyOf(lines, 2 * rows);
        }
        starts[rows] = size;
        lines[rows++] = fromLine;
    }

    void add(double number) {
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
