package io.paperround.formats.internal.sheet;

import java.util.List;

/** A text file, or one tab of a workbook. */
interface Tab {
    /** How many rows may stand above a header. */
    int HEAD = 50;

    /** The file, and the tab if there are several, for messages. */
    String label();

    /** Empty for a text file. */
    String name();

    /** Zero for a workbook. */
    char separator();

    /** The first {@link #HEAD} rows that hold something. */
    List<Line> head();

    /** Every row that holds something. */
    List<Line> lines();
}
