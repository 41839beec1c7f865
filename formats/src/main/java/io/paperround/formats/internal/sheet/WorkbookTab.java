package io.paperround.formats.internal.sheet;

import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One visible tab of an xlsx workbook. No workbook or XML class is loaded until this one is. */
final class WorkbookTab implements Tab {
    /** Formatted but empty cells cost time too, though far less than filled ones. */
    private static final long MOST_CELLS_WITH_EMPTY = 20L * Limits.CELLS;

    private final Sheet sheet;
    private final Consumer<String> notices;
    private final WorkbookCells cells = new WorkbookCells();
    private String label;
    private @Nullable List<Line> head;

    private WorkbookTab(String file, Sheet sheet, Consumer<String> notices) {
        this.label = file;
        this.sheet = sheet;
        this.notices = notices;
    }

    /** The workbook lies in memory, so it needs no closing. */
    static List<Tab> open(Source source, Consumer<String> notices) {
        List<WorkbookTab> tabs = new ArrayList<>();
        try {
            ReadingOptions options = new ReadingOptions(WorkbookGuard.check(source), true);
            ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(source.bytes()), options);
            for (Sheet sheet : book.getSheets().toList()) {
                WorkbookTab tab = new WorkbookTab(source.name(), sheet, notices);
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && !tab.head().isEmpty()) {
                    tabs.add(tab);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(source.name(), e);
        }
        if (tabs.isEmpty()) {
            throw Limits.refusal(source.name(), 0, "The file has no visible tab that holds anything");
        }
        if (tabs.size() > 1) {
            for (WorkbookTab tab : tabs) {
                tab.label += ", tab " + Words.quoted(tab.name());
            }
        }
        return List.copyOf(tabs);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String name() {
        return sheet.getName();
    }

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public List<Line> head() {
        if (head == null) {
            head = read(HEAD, new ArrayList<>());
        }
        return head;
    }

    @Override
    public List<Line> lines() {
        List<Integer> hidden = new ArrayList<>();
        List<Line> lines = read(Integer.MAX_VALUE, hidden);
        if (!hidden.isEmpty()) {
            notices.accept(label + ", " + Words.rows(hidden)
                    + ": hidden or filtered out, but read like any other; delete a row to leave it out");
        }
        return lines;
    }

    private List<Line> read(int most, List<Integer> hidden) {
        Lines lines = new Lines(label);
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.iterator();
            int number = 0;
            int widest = 1;
            long passed = 0;
            while (lines.list().size() < most && rows.hasNext()) {
                Row row = rows.next();
                number = Math.max(number + 1, row.getRowNum());
                widest = Math.max(widest, row.getCellCount());
                passed += widest;
                if (passed > MOST_CELLS_WITH_EMPTY) {
                    throw Limits.tooManyCells(label);
                }
                if (lines.add(cells.line(number, row)) && row.isHidden()) {
                    hidden.add(number);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(label, e);
        }
        return lines.list();
    }

    /** The parser meets a damaged file with any of half a dozen unchecked exceptions. */
    private static InputException damaged(String file, Exception cause) {
        if (cause instanceof InputException refusal) {
            return refusal;
        }
        InputException damaged = Limits.refusal(
                file,
                0,
                "The file is damaged, or is not an ordinary .xlsx workbook; open it and save it again as .xlsx or CSV");
        damaged.initCause(cause);
        return damaged;
    }
}
