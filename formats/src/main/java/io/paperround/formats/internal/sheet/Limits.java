package io.paperround.formats.internal.sheet;

import io.paperround.InputException;
import io.paperround.formats.internal.summary.Prose;
import java.util.List;

/** How large a sheet may be. The size of the file itself is limited where it is loaded. */
final class Limits {
    static final int ROWS = 250_000;
    static final int COLUMNS = 5_001;
    static final int CELLS = COLUMNS * COLUMNS;
    static final int ROW_CHARACTERS = 1 << 20;
    static final int INFLATED_MEGABYTES = 256;

    private Limits() {}

    static InputException tooManyRows(String file) {
        return refusal(
                file,
                0,
                "The file has more than " + Prose.figure(ROWS, 0)
                        + " rows, which is the limit; plan each region by itself");
    }

    static InputException tooWide(String file, int row) {
        return refusal(
                file,
                row,
                "The file has more than " + Prose.figure(COLUMNS, 0)
                        + " columns, which is the limit; delete those not needed");
    }

    static InputException tooManyCells(String file) {
        return refusal(
                file,
                0,
                "The file has more than " + Prose.figure(CELLS, 0)
                        + " cells, which is the limit; delete the columns not needed");
    }

    static InputException tooLong(String file, int row) {
        return refusal(
                file,
                row,
                "The file has a row of more than " + Prose.figure(ROW_CHARACTERS, 0)
                        + " characters, which is the limit");
    }

    static InputException inflated(String file) {
        return refusal(
                file,
                0,
                "The file inflates to more than " + INFLATED_MEGABYTES
                        + " MB, which is the limit; save only the tab that is needed, or save it as CSV");
    }

    static InputException refusal(String file, int row, String message) {
        return new InputException(List.of(new InputException.Fault(file, row, null, null, message)));
    }
}
