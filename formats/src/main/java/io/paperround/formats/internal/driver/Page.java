package io.paperround.formats.internal.driver;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** A workbook tab that prints one page wide: a title, a table under a repeating header, and lines of text. */
final class Page {
    static final String FONT = "Arial";
    static final int FONT_POINTS = 10;

    private static final String INK = "1F3A5F";
    private static final String RULE = "BFC5CC";
    private static final String SHADE = "EEF1F5";

    private static final int LONGEST_CELL = 32_767;
    private static final double MINUTES_A_DAY = 24 * 60;
    private static final double LINE_POINTS = 13.5;
    private static final double PADDING_POINTS = 5;
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F]");

    private final Worksheet sheet;
    private final List<Heading> headings;
    private final Widths widths;
    private int row;

    record Heading(String title, Column.Type type) {}

    /** A row of the table. One that opens a group has a darker rule above it. */
    record Entry(List<String> cells, boolean strong, boolean opensGroup) {}

    /** The entries give the widths, which the text above the table needs too. */
    Page(Worksheet sheet, List<Heading> headings, List<Entry> entries) {
        this.sheet = sheet;
        this.headings = headings;
        widths = new Widths(headings, entries);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, widths.of(column));
        }
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation(widths.needsLandscape() ? "landscape" : "portrait");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.leftMargin(0.5f);
        sheet.rightMargin(0.5f);
        sheet.topMargin(0.6f);
        sheet.footer("sheetname", Position.LEFT, FONT, 9);
        sheet.footer("page 1", Position.RIGHT, FONT, 9);
        sheet.hideGridLines();
    }

    void title(String text) {
        put(0, text);
        across().bold().fontSize(20).fontColor(INK).set();
        sheet.rowHeight(row++, 30);
    }

    void subtitle(String text) {
        gap();
        put(0, text);
        across().bold().fontColor(INK).set();
        row++;
    }

    void line(String text) {
        if (!text.isEmpty()) {
            put(0, text);
            across().wrapText(true).set();
            height(lines(text, widths.total()));
        }
    }

    void table(List<Entry> entries) {
        gap();
        int lines = 1;
        for (int column = 0; column < headings.size(); column++) {
            put(column, headings.get(column).title);
            cell(column).bold().fontColor("FFFFFF").fillColor(INK).set();
            lines = Math.max(lines, lines(headings.get(column).title, widths.of(column)));
        }
        sheet.repeatRows(row);
        sheet.freezePane(0, row + 1);
        height(lines);
        for (int i = 0; i < entries.size(); i++) {
            entry(entries.get(i), i + 1 == entries.size() || entries.get(i + 1).opensGroup);
        }
    }

    /** Writes the tab out, so that a long plan is never all in memory. */
    void finish() throws IOException {
        sheet.finish();
    }

    private void entry(Entry entry, boolean closesGroup) {
        int lines = 1;
        for (int column = 0; column < headings.size(); column++) {
            String text = entry.cells.get(column);
            Column.Type type = headings.get(column).type;
            StyleSetter style = cell(column)
                    .format(type.format)
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .borderColor(BorderSide.BOTTOM, closesGroup ? INK : RULE);
            if (type == Column.Type.TEXT || text.isEmpty() || !Character.isDigit(text.charAt(0))) {
                put(column, text);
                lines = Math.max(lines, lines(text, widths.of(column)));
            } else if (type.isSeconds()) {
                sheet.value(row, column, Math.round(Double.parseDouble(text) / 60) / MINUTES_A_DAY);
            } else {
                sheet.value(row, column, new BigDecimal(text));
            }
            (entry.strong ? style.bold().fillColor(SHADE) : style).set();
        }
        height(lines);
    }

    private StyleSetter cell(int column) {
        boolean text = headings.get(column).type == Column.Type.TEXT;
        return sheet.style(row, column)
                .horizontalAlignment(text ? "left" : "right")
                .indent(text ? 1 : 0)
                .fontName(FONT)
                .fontSize(FONT_POINTS)
                .verticalAlignment("center")
                .wrapText(true);
    }

    private StyleSetter across() {
        return sheet.range(row, 0, row, headings.size() - 1)
                .style()
                .merge()
                .fontName(FONT)
                .fontSize(FONT_POINTS)
                .verticalAlignment("center");
    }

    /** A string cell is never run as a formula. What XML cannot hold is written the way workbooks escape it. */
    private void put(int column, String text) {
        if (!text.isEmpty()) {
            String fitting = text.substring(0, Math.min(text.length(), LONGEST_CELL));
            sheet.value(
                    row,
                    column,
                    ESCAPE.matcher(fitting)
                            .replaceAll(found ->
                                    String.format("_x%04X_", (int) found.group().charAt(0))));
        }
    }

    private void gap() {
        sheet.rowHeight(row++, 8);
    }

    private void height(int lines) {
        sheet.rowHeight(row++, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * LINE_POINTS + PADDING_POINTS));
    }

    /** Spreadsheets do not grow a merged row to fit its text, so every height is reckoned here. */
    private static int lines(String text, int width) {
        int room = Math.max(1, width - 2);
        return Math.max(
                1,
                text.lines()
                        .mapToInt(line -> line.length() <= room ? 1 : (line.length() * 11 / 10 + room - 1) / room)
                        .sum());
    }
}
