package io.paperround.formats.internal.driver;

import java.util.function.Function;

/**
 * One column of a driver sheet.
 *
 * @param name its header in a CSV file
 * @param title its header in a workbook
 * @param cell the text of each row; for a time, the seconds after midnight
 */
record Column(String name, String title, Type type, Function<Call, String> cell) {
    enum Type {
        TEXT,
        NUMBER,
        TIME
    }

    String of(Call call) {
        return cell.apply(call);
    }
}
