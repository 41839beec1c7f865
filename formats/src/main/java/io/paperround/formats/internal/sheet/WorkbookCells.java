package io.paperround.formats.internal.sheet;

import io.paperround.internal.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's cells as the text that their owner sees: 7 and not 7.0, 06:30 and not 0.2708. */
final class WorkbookCells {
    /** Spreadsheets show fifteen digits. Those beyond are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LONGEST_PLAIN_NUMBER = 40;
    private static final int DAY = 86_400;
    private static final int LAST_DATE = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Map<String, Look> looks = new HashMap<>();

    private enum Look {
        PLAIN,
        PADDED,
        CLOCK,
        DURATION,
        DATE
    }

    Line line(int number, Row row) {
        int width = row.getCellCount();
        while (width > 0 && isEmpty(row.getCell(width - 1))) {
            width--;
        }
        String[] texts = new String[width];
        Line.Kind[] kinds = new Line.Kind[width];
        for (int column = 0; column < width; column++) {
            Cell cell = row.getCell(column);
            kinds[column] = Line.Kind.TEXT;
            if (isEmpty(cell)) {
                texts[column] = "";
            } else if (cell.getValue() instanceof BigDecimal value) {
                Look look = lookOf(cell, value);
                texts[column] = shown(cell, value, look);
                kinds[column] = switch (look) {
                    case PLAIN, PADDED -> Line.Kind.NUMBER;
                    case CLOCK, DURATION -> Line.Kind.TIME;
                    case DATE -> Line.Kind.TEXT;
                };
            } else {
                texts[column] = text(cell);
            }
        }
        return Line.of(number, Arrays.asList(texts), kinds);
    }

    private static boolean isEmpty(@Nullable Cell cell) {
        return cell == null || cell.getType() == CellType.EMPTY;
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = cell.getRawValue();
        if (text == null) {
            // A formula that no spreadsheet has calculated yet must not pass for an empty cell.
            return cell.getFormula() == null ? "" : "=" + cell.getFormula();
        }
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private Look lookOf(Cell cell, BigDecimal value) {
        String format = cell.getDataFormatString();
        if (format == null || Math.abs(value.scale()) > LONGEST_PLAIN_NUMBER || value.signum() < 0) {
            return Look.PLAIN;
        }
        Look look = looks.computeIfAbsent(format, WorkbookCells::lookOf);
        if (look == Look.PLAIN || look == Look.PADDED) {
            return look;
        }
        double days = value.doubleValue();
        return days > LAST_DATE ? Look.PLAIN : look == Look.DATE && days < 1 ? Look.CLOCK : look;
    }

    private static Look lookOf(String format) {
        if (format.matches("00+")) {
            return Look.PADDED;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("y") || codes.contains("d")) {
            return Look.DATE;
        }
        if (codes.contains("h") || codes.contains("s")) {
            return codes.contains("[") ? Look.DURATION : Look.CLOCK;
        }
        return Look.PLAIN;
    }

    private static String shown(Cell cell, BigDecimal value, Look look) {
        return switch (look) {
            case PLAIN -> plain(value);
            case PADDED ->
                "0"
                                .repeat(Math.max(
                                        0,
                                        cell.getDataFormatString().length()
                                                - plain(value).length()))
                        + plain(value);
            case DURATION -> clock(value.doubleValue());
            case CLOCK -> clock(value.doubleValue() < 2 ? value.doubleValue() : value.doubleValue() % 1);
            case DATE ->
                cell.asDate().toLocalDate()
                        + (value.doubleValue() % 1 == 0 ? "" : " " + clock(value.doubleValue() % 1));
        };
    }

    private static String plain(BigDecimal value) {
        if (Math.abs(value.scale()) > LONGEST_PLAIN_NUMBER || value.scale() == 0) {
            return value.toString();
        }
        return value.round(SHOWN).stripTrailingZeros().toPlainString();
    }

    private static String clock(double days) {
        String clock = Figures.clock(days * DAY);
        return clock.endsWith(":00") ? clock.substring(0, clock.length() - 3) : clock;
    }
}
