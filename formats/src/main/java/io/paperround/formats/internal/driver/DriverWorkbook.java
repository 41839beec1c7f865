package io.paperround.formats.internal.driver;

import io.paperround.Route;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.sheet.Sheets;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;

/** The driver sheets as an xlsx workbook. */
final class DriverWorkbook {
    private static final int LONGEST_TAB_NAME = 31;
    private static final String TICK_BOX = "\u2610";

    private final PlanDocument document;
    private final Workbook book;
    private final List<Column> columns;
    private final Set<String> tabNames = new HashSet<>(Set.of("summary", Sheets.UNSERVED, "history"));

    private DriverWorkbook(PlanDocument document, Workbook book) {
        this.document = document;
        this.book = book;
        columns = Columns.of(document);
    }

    static void write(PlanDocument document, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Paperround", "1.0");
        book.setGlobalDefaultFont(Page.FONT, Page.FONT_POINTS);
        DriverWorkbook writer = new DriverWorkbook(document, book);
        new SummaryTab(document).write(book.newWorksheet("Summary"));
        for (Route route : document.plan().routes()) {
            writer.route(route);
        }
        // Even a plan of nothing has one tab that lists stops, so that it reads back.
        if (!document.plan().unserved().isEmpty() || document.plan().routes().isEmpty()) {
            writer.unserved();
        }
        book.finish();
    }

    private void route(Route route) throws IOException {
        List<Call> calls = Call.of(route, document);
        List<Column> shown = new ArrayList<>(columns);
        shown.add(new Column("done", "Done", Column.Type.TEXT, call -> call.stop() == null ? "" : TICK_BOX));
        String leaving = document.hasClock()
                ? "Out at " + Clocks.minutes(route.out()) + " with " + route.startLoad() + " on board, "
                        + (route.kind().endsAtLastStop() ? "done" : "back") + " at " + Clocks.minutes(route.back())
                        + ". "
                : "";
        page(
                tabName(route.vehicle()),
                route.vehicle(),
                List.of(leaving + Phrases.day(route, document) + ".", Phrases.towns(route)),
                shown,
                calls);
    }

    private void unserved() throws IOException {
        List<Column> shown = Columns.ofStop(document.problem());
        shown.add(new Column("reason", "Reason", Column.Type.TEXT, Call::note));
        List<Call> calls = document.plan().unserved().stream().map(Call::of).toList();
        page("Unserved", "Unserved stops", List.of("No vehicle calls at these."), shown, calls);
    }

    /** A column that is empty all the way down is left off the page. */
    private void page(String tab, String title, List<String> lines, List<Column> all, List<Call> calls)
            throws IOException {
        List<Column> shown = all.stream()
                .filter(column -> calls.isEmpty()
                        || calls.stream().anyMatch(call -> !column.of(call).isEmpty()))
                .toList();
        List<Page.Entry> entries = new ArrayList<>();
        String town = "";
        for (Call call : calls) {
            List<String> cells = shown.stream().map(column -> column.of(call)).toList();
            entries.add(new Page.Entry(cells, call.stop() == null, !call.town().equals(town)));
            town = call.town();
        }
        List<Page.Heading> headings = shown.stream()
                .map(column -> new Page.Heading(column.title(), column.type()))
                .toList();
        Page page = new Page(book.newWorksheet(tab), headings, entries);
        page.title(title);
        lines.forEach(page::line);
        page.table(entries);
        page.finish();
    }

    /** Tab names are short, unlike each other whatever the case, and without the characters that formulas use. */
    private String tabName(String vehicle) {
        String plain = vehicle.replaceAll("[^\\p{L}\\p{M}\\p{N} _.()-]|[^\\x00-\\uFFFF]", "_");
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " (" + number + ")";
            String name = plain.substring(0, Math.min(plain.length(), LONGEST_TAB_NAME - suffix.length())) + suffix;
            if (tabNames.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
