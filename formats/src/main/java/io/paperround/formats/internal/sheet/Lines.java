package io.paperround.formats.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/** Gathers the rows of a tab that hold something, within the limits. */
final class Lines {
    private final String file;
    private final List<Line> lines = new ArrayList<>();
    private long cells;

    Lines(String file) {
        this.file = file;
    }

    /** Returns whether the row held anything. */
    boolean add(Line line) {
        if (line.width() == 0) {
            return false;
        }
        cells += line.width();
        if (line.width() > Limits.COLUMNS) {
            throw Limits.tooWide(file, line.number());
        } else if (line.characters() > Limits.ROW_CHARACTERS) {
            throw Limits.tooLong(file, line.number());
        } else if (lines.size() == Limits.ROWS) {
            throw Limits.tooManyRows(file);
        } else if (cells > Limits.CELLS) {
            throw Limits.tooManyCells(file);
        }
        return lines.add(line);
    }

    List<Line> list() {
        return lines;
    }
}
