package io.paperround.formats.internal.driver;

import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.sheet.OverviewTabs;
import io.paperround.formats.internal.summary.Batches;
import io.paperround.formats.internal.summary.Captions;
import io.paperround.formats.internal.summary.Trip;
import io.paperround.formats.internal.summary.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;

/** The tab with every vehicle's loading list. A list of titles has its own page; narrow lists stand side by side. */
final class LoadingTab {
    static final String NAME = "Loading";

    /** Two lists of so many amounts fit across a page. */
    private static final int MOST_AMOUNTS_ABREAST = 2;

    private final PlanDocument document;
    private final Units units;
    private final List<LoadingList> lists;

    LoadingTab(PlanDocument document, Units units) {
        this.document = document;
        this.units = units;
        lists = document.plan().routes().stream()
                .flatMap(route -> LoadingList.of(document.problem(), units, route).stream())
                .toList();
    }

    boolean isEmpty() {
        return lists.isEmpty();
    }

    /** Returns the rows that start a page. */
    List<Integer> write(Worksheet sheet) throws IOException {
        boolean narrow = document.problem().titles().isEmpty() && units.loaded().size() <= MOST_AMOUNTS_ABREAST;
        List<List<LoadingList>> groups = Batches.of(lists, narrow ? 2 : 1);
        List<Page.Grid> grids = groups.stream().map(this::grid).toList();
        Page page = Page.ofSeveral(sheet, grids);
        for (int number = 0; number < groups.size(); number++) {
            List<LoadingList> group = groups.get(number);
            page.turn();
            page.title(OverviewTabs.LOADING
                    + group.stream()
                            .map(LoadingList::name)
                            .collect(Collectors.joining(
                                    group.stream()
                                                    .allMatch(list ->
                                                            list.trip().label().isEmpty())
                                            ? ", "
                                            : "; ")));
            page.line(Captions.line(
                    Captions.plan(document.problem()), group.get(0).key()));
            page.line(group.stream()
                    .map(list -> vehicle(list.trip()))
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n")));
            page.tableOverPages(grids.get(number));
        }
        page.finish();
        return page.breaks();
    }

    private String vehicle(Trip trip) {
        String leaves = document.hasClock() ? "leaves " + trip.leaving(units) : "";
        String about = Captions.line(leaves, Captions.details(trip.route().kind()));
        return about.isEmpty() ? "" : trip.name() + " " + about;
    }

    private Page.Grid grid(List<LoadingList> group) {
        List<Page.Heading> headings = new ArrayList<>();
        int rows = 0;
        for (LoadingList list : group) {
            headings.add(new Page.Heading("Done", Column.Type.TICK));
            headings.add(new Page.Heading("Drop", Column.Type.NUMBER));
            headings.add(new Page.Heading("Stops of " + list.trip().name(), Column.Type.TEXT));
            list.headings().forEach(heading -> headings.add(new Page.Heading(heading, Column.Type.BUNDLES)));
            rows = Math.max(rows, list.picks().size() + list.drops().size());
        }
        int picks = group.get(0).picks().size();
        List<Page.Entry> entries = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<String> cells = new ArrayList<>();
            for (LoadingList list : group) {
                cells.addAll(cells(list, row));
            }
            entries.add(new Page.Entry(cells, row < picks, row == picks));
        }
        return new Page.Grid(headings, entries);
    }

    /** Blank below the end of a list that is shorter than its neighbour. */
    private static List<String> cells(LoadingList list, int number) {
        int drop = number - list.picks().size();
        if (drop >= list.drops().size()) {
            return Collections.nCopies(3 + list.headings().size(), "");
        }
        LoadingList.Row row = drop < 0 ? list.picks().get(number) : list.drops().get(drop);
        List<String> cells = new ArrayList<>(List.of(drop < 0 ? "" : Page.TICK_BOX, row.drop(), row.label()));
        cells.addAll(row.amounts());
        return cells;
    }
}
