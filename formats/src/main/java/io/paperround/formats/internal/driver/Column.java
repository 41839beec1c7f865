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
        TEXT("@"),
        NUMBER("General"),
        /** A number that is not worth a column on paper if it is always nought. */
        AMOUNT("General"),
        TENTHS("#,##0.0"),
        MONEY("#,##0.00"),
        /** The cell keeps the day, and shows what a clock would. */
        TIME("hh:mm"),
        DURATION("[h]:mm");

        /** A workbook's number format. */
        final String format;

        Type(String format) {
            this.format = format;
        }

        boolean isSeconds() {
            return this == TIME || this == DURATION;
        }
    }

    String of(Call call) {
        return cell.apply(call);
    }

    boolean saysAnything(Call call) {
        String text = of(call);
        return !text.isEmpty() && !(type == Type.AMOUNT && text.equals("0"));
    }
}
