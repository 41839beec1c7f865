package io.paperround.formats.internal.driver;

import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.sheet.OverviewTabs;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Copies;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.MessageNumbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The driver sheets as an xlsx workbook. */
final class DriverWorkbook {
    private static final int LONGEST_TAB_NAME = 31;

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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Workbook book = new Workbook(bytes, "Paperround", "1.0");
        book.setGlobalDefaultFont(Page.FONT, Page.FONT_POINTS);
        DriverWorkbook writer = new DriverWorkbook(document, book);
        new SummaryTab(document, writer.units).write(book.newWorksheet(OverviewTabs.SUMMARY));
        writer.routes();
        LoadingTab loading = new LoadingTab(document, writer.units);
        List<Integer> breaks =
                loading.isEmpty() ? List.of() : loading.write(book.newWorksheet(writer.tabName(LoadingTab.NAME)));
        // Even a plan of nothing has one tab that lists stops, so that it reads back.
        if (!document.plan().unserved().isEmpty() || document.plan().routes().isEmpty()) {
            writer.unserved();
        }
        book.finish();
        PageBreaks.add(bytes.toByteArray(), document.plan().routes().size() + 2, breaks, out);
    }

    /**
     * Every vehicle's tab has the same columns, so that rows can be moved from one to another. That is why a title that
     * a vehicle does not carry is hidden, and not left out.
     */
    private void routes() throws IOException {
        List<Route> routes = document.plan().routes();
        List<List<DriverRow>> rows = routes.stream()
                .map(route -> DriverRow.of(document.events(route), units))
                .toList();
        List<Column> columns = Columns.of(document);
        columns.add(new Column("done", "Done", Column.Type.TICK, row -> row.stop() == null ? "" : Page.TICK_BOX));
        List<Column> shown = inUse(columns, rows.stream().flatMap(List::stream).toList());
        for (int number = 0; number < routes.size(); number++) {
            Route route = routes.get(number);
            List<String> lines = List.of(
                    Captions.line(Captions.plan(document.problem()), Captions.details(route.kind())),
                    leaving(route) + units.day(route) + ".",
                    SummaryTab.towns(document, route));
            Page.Grid grid = grid(shown, rows.get(number));
            if (shown.stream().anyMatch(column -> column.type() == Column.Type.COPIES)) {
                grid.entries().add(totals(shown, rows.get(number)));
            }
            page(tabName(route.vehicle()), route.vehicle(), lines, grid);
        }
    }

    /** With a word in the place of its order, the routes reader knows that the row lacks no id. */
    private static Page.Entry totals(List<Column> shown, List<DriverRow> rows) {
        List<String> cells = new ArrayList<>(List.of("Total"));
        shown.subList(1, shown.size()).forEach(column -> cells.add(column.total(rows)));
        return new Page.Entry(cells, true, true);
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
        List<DriverRow> rows = new ArrayList<>();
        for (Unserved left : Stream.concat(document.missed().stream(), document.declined().stream())
                .toList()) {
            String first = firstByReason.putIfAbsent(left.reason(), left.stop().id());
            rows.add(first == null ? DriverRow.of(left) : DriverRow.of(left).withNote("As for stop " + first + "."));
        }
        List<Column> columns = Columns.ofStop(document.problem());
        // One column for all titles, as this tab has no "on board" to keep their names from the routes reader.
        columns.add(new Column("copies", "Copies", Column.Type.TEXT, row -> copies(row.stop())));
        columns.add(new Column("prize", "Prize", Column.Type.MONEY, row -> prize(row.stop())));
        columns.add(new Column("reason", "Reason", Column.Type.TEXT, DriverRow::note));
        List<String> lines = List.of(
                Captions.plan(document.problem()),
                "No vehicle calls at these."
                        + (document.declined().isEmpty() ? "" : " Those with a prize are optional."));
        page("Unserved", "Unserved stops", lines, grid(inUse(columns, rows), rows));
    }

    private static String prize(@Nullable Stop stop) {
        return stop == null || stop.prize().isEmpty()
                ? ""
                : MessageNumbers.number(stop.prize().getAsDouble());
    }

    private String copies(@Nullable Stop stop) {
        return document.problem().titles().stream()
                .filter(title -> stop != null && Copies.of(title, stop).count().signum() > 0)
                .map(title -> Columns.copies(title, stop) + " of " + title.name())
                .collect(Collectors.joining("; "));
    }

    private static List<Column> inUse(List<Column> columns, List<DriverRow> rows) {
        return columns.stream()
                .filter(column -> rows.isEmpty() || rows.stream().anyMatch(column::saysAnything))
                .toList();
    }

    private static Page.Grid grid(List<Column> shown, List<DriverRow> rows) {
        List<Page.Entry> entries = new ArrayList<>();
        String town = "";
        for (DriverRow row : rows) {
            List<String> cells = shown.stream().map(column -> column.of(row)).toList();
            entries.add(new Page.Entry(
                    cells, row.stop() == null, !row.isIdle() && !row.town().equals(town)));
            town = row.isIdle() ? town : row.town();
        }
        List<Page.Heading> headings = shown.stream()
                .map(column -> new Page.Heading(
                        column.title(),
                        column.type(),
                        column.type() == Column.Type.COPIES && rows.stream().noneMatch(column::saysAnything)))
                .toList();
        return new Page.Grid(headings, entries);
    }

    private void page(String tab, String title, List<String> lines, Page.Grid grid) throws IOException {
        Page page = Page.of(book.newWorksheet(tab), grid);
        page.title(title);
        lines.forEach(page::line);
        page.table(grid);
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
