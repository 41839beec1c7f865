package io.paperround.formats.internal.driver;

import io.paperround.Route;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.summary.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;

/** The driver sheets as an xlsx workbook. */
final class DriverWorkbook {
    private static final int LONGEST_TAB_NAME = 31;
    private static final String TICK_BOX = "\u2610";

    private final PlanDocument document;
    private final Workbook book;
    private final Units units;
    private final Set<String> tabNames = new HashSet<>(Set.of("summary", Sheets.UNSERVED, "history"));

    private DriverWorkbook(PlanDocument document, Workbook book) {
        this.document = document;
        this.book = book;
        units = new Units(document);
    }

    static void write(PlanDocument document, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Paperround", "1.0");
        book.setGlobalDefaultFont(Page.FONT, Page.FONT_POINTS);
        DriverWorkbook writer = new DriverWorkbook(document, book);
        new SummaryTab(document, writer.units).write(book.newWorksheet("Summary"));
        writer.routes();
        // Even a plan of nothing has one tab that lists stops, so that it reads back.
        if (!document.plan().unserved().isEmpty() || document.plan().routes().isEmpty()) {
            writer.unserved();
        }
        book.finish();
    }

    /** Every vehicle's tab has the same columns, so that rows can be moved from one to another. */
    private void routes() throws IOException {
        List<Route> routes = document.plan().routes();
        List<List<Call>> calls =
                routes.stream().map(route -> Call.of(route, document)).toList();
        List<Column> columns = Columns.of(document);
        columns.add(new Column("done", "Done", Column.Type.TEXT, call -> call.stop() == null ? "" : TICK_BOX));
        List<Column> shown = inUse(columns, calls.stream().flatMap(List::stream).toList());
        for (int number = 0; number < routes.size(); number++) {
            Route route = routes.get(number);
            List<String> lines = List.of(leaving(route) + units.day(route) + ".", SummaryTab.towns(route));
            page(tabName(route.vehicle()), route.vehicle(), lines, shown, calls.get(number));
        }
    }

    private String leaving(Route route) {
        return document.hasClock()
                ? "Out at " + units.time(route.out()) + " with " + route.startLoad() + " on board, "
                        + (route.kind().endsAtLastStop() ? "done" : "back") + " at " + units.time(route.back()) + ". "
                : "";
    }

    /** The stops of a town share a long reason, which is given once. */
    private void unserved() throws IOException {
        Map<String, String> firstByReason = new HashMap<>();
        List<Call> calls = new ArrayList<>();
        for (Unserved left : document.plan().unserved()) {
            String first = firstByReason.putIfAbsent(left.reason(), left.stop().id());
            calls.add(first == null ? Call.of(left) : Call.of(left).withNote("As for stop " + first + "."));
        }
        List<Column> columns = Columns.ofStop(document.problem());
        columns.add(new Column("reason", "Reason", Column.Type.TEXT, Call::note));
        page("Unserved", "Unserved stops", List.of("No vehicle calls at these."), inUse(columns, calls), calls);
    }

    private static List<Column> inUse(List<Column> columns, List<Call> calls) {
        return columns.stream()
                .filter(column -> calls.isEmpty() || calls.stream().anyMatch(column::saysAnything))
                .toList();
    }

    private void page(String tab, String title, List<String> lines, List<Column> shown, List<Call> calls)
            throws IOException {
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
