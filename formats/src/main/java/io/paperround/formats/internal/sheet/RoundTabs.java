package io.paperround.formats.internal.sheet;

import io.paperround.InputException;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Tab;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.TabContent.Kind;
import io.paperround.formats.internal.sheet.options.ColumnChoice;
import io.paperround.formats.internal.sheet.options.Day;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.stops.ShipmentRows;
import io.paperround.formats.internal.sheet.table.HeaderRows;
import io.paperround.formats.internal.sheet.table.JoinedTab;
import io.paperround.formats.internal.sheet.table.SheetFile;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.table.Tabs;
import io.paperround.formats.internal.sheet.table.Vocabularies;
import io.paperround.formats.internal.sheet.table.Vocabulary;
import io.paperround.formats.internal.sheet.values.Dated;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.sheet.words.Weekdays;
import io.paperround.internal.Message;
import io.paperround.internal.Message.Setting;
import io.paperround.internal.Notices;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which tab of a workbook holds the stops, and which the orders, the depots, the vans, the titles and the shipments. */
final class RoundTabs {
    private final Source source;
    private final SheetOptions options;
    private final Notices notices;
    private final List<Tab> tabs;
    private final List<TabContent> contents = new ArrayList<>();
    private final Map<String, String> used = new LinkedHashMap<>();

    private @Nullable ShipmentRows shipments;

    RoundTabs(Source source, SheetOptions options, Notices notices) {
        this.source = source;
        this.options = options;
        this.notices = notices;
        ToIntFunction<Line> score = Table.scorer(Vocabularies.stops(), options.columns());
        tabs = SheetFile.open(
                source,
                options.literal() ? score : line -> Math.max(score.applyAsInt(line), HeaderRows.knownCells(line)),
                notices);
        if (tabs.size() > 1 && !options.literal()) {
            for (Tab tab : tabs) {
                boolean mayShip =
                        shipments == null && !options.basic() && !tab.name().equalsIgnoreCase(options.tab());
                if (mayShip && ShipmentRows.ofTab(tab, Notices.NONE) != null) {
                    shipments = ShipmentRows.ofTab(tab, notices);
                    used.put(tab.name(), "goods from one stop to another");
                } else {
                    contents.add(TabContent.of(tab, options.columns()));
                }
            }
        }
    }

    /** The tab of that name. */
    static Tab named(Source source, List<Tab> tabs, String name) {
        return tabs.stream()
                .filter(tab -> tab.name().equals(name))
                .findFirst()
                .or(() -> tabs.stream()
                        .filter(tab -> !tab.name().isEmpty()
                                && Words.squeezed(tab.name()).equals(Words.squeezed(name)))
                        .findFirst())
                .orElseThrow(() -> new Faults(source)
                        .fatal(
                                0,
                                null,
                                null,
                                Message.fault(
                                        "unknown-tab",
                                        new Setting("tab", name),
                                        tabs.get(0).name().isEmpty()
                                                ? " applies only to a workbook; leave it out"
                                                : " names no tab; those that hold something are " + names(tabs))));
    }

    Table stops() {
        Tab tab = options.tab() == null ? likeliest() : named(source, tabs, options.tab());
        TabContent chosen = contents.stream()
                .filter(content -> content.name().equals(tab.name()))
                .findFirst()
                .orElse(null);
        List<TabContent> orders = holding(Kind.ORDERS);
        List<TabContent> bare = places().stream().filter(one -> !one.amounts()).toList();
        if (chosen != null && orders.contains(chosen) && bare.size() == 1) {
            return joined(bare.get(0), chosen);
        } else if (chosen != null && options.tab() == null && places().contains(chosen)) {
            return joined(chosen, chosen.amounts() || orders.isEmpty() ? null : one(orders, "orders"));
        }
        used.put(tab.name(), "the stops");
        return table(tab, options.columns(), notices);
    }

    Optional<Tab> depots() {
        return use(
                Stream.of(Kind.DEPOTS, Kind.LIKELY_DEPOTS)
                        .flatMap(kind -> holding(kind).stream())
                        .sorted(Comparator.comparing(
                                one -> !Lexicon.read(one.name()).has(Term.DEPOT, Term.BASE)))
                        .toList(),
                "the depot");
    }

    /** That of the day, or else the first with capacities. Those that the options replace are passed over. */
    Optional<Tab> fleet() {
        List<TabContent> fleets = new ArrayList<>(holding(Kind.FLEET));
        fleets.sort(Comparator.comparing((TabContent one) -> !isOfTheDay(one.name()))
                .thenComparing(one -> !one.amounts()));
        if (!fleets.isEmpty()
                && !options.capacity().amounts().isEmpty()
                && (options.counted() || fleets.get(0).amounts())) {
            notices.warn(
                    "tab-unread",
                    source.name() + ": the vans on the tab "
                            + Words.quoted(fleets.get(0).name()) + " are not used, as ",
                    Setting.of("capacity"),
                    " describes the vans");
            return Optional.empty();
        } else if (fleets.size() > 1 && !isOfTheDay(fleets.get(0).name())) {
            fleets.subList(1, fleets.size())
                    .forEach(one -> warnUnread(one.name(), "vans too; list them all on one tab"));
        }
        return use(fleets, "the vans");
    }

    /** Whether or not they are used, the vans may say where the depot is. */
    Optional<Tab> anyFleet() {
        return holding(Kind.FLEET).stream().map(TabContent::tab).findFirst();
    }

    @Nullable
    ShipmentRows shipments() {
        return shipments;
    }

    Optional<Tab> titles() {
        return use(holding(Kind.TITLES), "the titles");
    }

    void report() {
        if (contents.isEmpty()) {
            return;
        }
        List<Tab> unused =
                tabs.stream().filter(tab -> !used.containsKey(tab.name())).toList();
        notices.note(
                "tab-chosen",
                source.name() + ": read "
                        + used.entrySet().stream()
                                .map(use -> "the tab " + Words.quoted(use.getKey()) + " for " + use.getValue())
                                .collect(Collectors.joining(", "))
                        + (unused.isEmpty() ? "" : "; not " + names(unused)));
        if (options.tab() == null && holding(Kind.ORDERS).stream().noneMatch(one -> used.containsKey(one.name()))) {
            contents.stream()
                    .filter(one -> !used.containsKey(one.name()))
                    .filter(one -> one.kind() == Kind.ORDERS
                            || one.kind() == Kind.DETAILS
                            || (one.kind() == Kind.OTHER
                                    && Lexicon.read(one.name()).is(Term.ORDER)))
                    .forEach(
                            one -> warnUnread(one.name(), "orders or hours; if they count, put them beside the stops"));
        }
    }

    private void warnUnread(String tab, String what) {
        notices.warn(
                "tab-unread",
                source.name() + ": the tab " + Words.quoted(tab) + " is not read, but seems to hold " + what);
    }

    private Optional<Tab> use(List<TabContent> some, String what) {
        Optional<Tab> tab = some.stream()
                .filter(one -> !used.containsKey(one.name()))
                .map(TabContent::tab)
                .findFirst();
        tab.ifPresent(one -> used.put(one.name(), what));
        return tab;
    }

    private List<TabContent> places() {
        return holding(holding(Kind.PLACES).isEmpty() ? Kind.LIKELY_DEPOTS : Kind.PLACES);
    }

    private Tab likeliest() {
        if (places().isEmpty()) {
            Vocabulary stops = Vocabularies.stops();
            List<Tab> rest = contents.stream()
                    .filter(one -> one.kind() != Kind.FLEET && one.kind() != Kind.DEPOTS)
                    .map(TabContent::tab)
                    .toList();
            return Tabs.best(
                    source,
                    rest.isEmpty() ? tabs : rest,
                    stops.tabNames(),
                    Table.scorer(stops, options.columns()),
                    options.literal() ? notices : Notices.NONE);
        }
        return one(places(), "stops").tab();
    }

    /** The only one, or that of the day, or that which is named for the purpose; else the user must say. */
    private TabContent one(List<TabContent> some, String what) {
        List<Predicate<TabContent>> tests = List.of(
                tab -> true,
                tab -> isOfTheDay(tab.name()),
                tab -> Vocabularies.stops().tabNames().contains(Words.squeezed(tab.name()))
                        && (tab.amounts() || some.stream().noneMatch(TabContent::amounts)));
        for (Predicate<TabContent> test : tests) {
            if (some.stream().filter(test).count() == 1) {
                TabContent only = some.stream().filter(test).findFirst().orElseThrow();
                if (options.day() != null && !days(only.name()).isEmpty() && !isOfTheDay(only.name())) {
                    notices.warn(
                            "tab-other-day",
                            source.name() + ": the tab " + Words.quoted(only.name())
                                    + " is named for another day than ",
                            Setting.of("day"));
                }
                return only;
            }
        }
        List<Object> parts = new ArrayList<>(
                List.of("The tabs " + names(some.stream().map(TabContent::tab).toList()) + " each hold " + what
                        + "; which is to be planned? Give "));
        some.stream().limit(7).forEach(tab -> parts.addAll(List.of(new Setting("tab", tab.name()), " or ")));
        throw question(parts.subList(0, parts.size() - 1));
    }

    private Set<DayOfWeek> days(String name) {
        return Weekdays.of(tabs.stream().map(Tab::name).toList()).in(name);
    }

    private boolean isOfTheDay(String name) {
        Day day = options.day();
        Dated dated = Dated.of(name);
        return day != null && (days(name).contains(day.weekday()) || (dated != null && day.is(dated.date(false))));
    }

    /** The places with their orders, and with the amounts or hours that only other tabs give. */
    private Table joined(TabContent places, @Nullable TabContent orders) {
        used.put(places.name(), orders == null ? "the stops" : "the places");
        boolean amounts = places.amounts() || orders != null;
        boolean hours = places.hours() || (orders != null && orders.hours());
        Tab all = places.tab();
        for (TabContent more : holding(Kind.DETAILS)) {
            JoinedTab joined = (more.amounts() && amounts) || (more.hours() && hours) ? null : join(all, more);
            if (joined != null && joined.isOneToOne()) {
                used.put(more.name(), (more.amounts() ? "the amounts" : "the hours") + ", joined by " + joined.key());
                amounts |= more.amounts();
                hours |= more.hours();
                all = joined;
            }
        }
        if (orders != null) {
            JoinedTab joined = join(all, orders);
            if (joined == null) {
                throw question(List.of(
                        "The tab " + Words.quoted(orders.name()) + " has no coordinates and "
                                + Words.quoted(places.name())
                                + " no amounts, and no column links them; give both the customer's id, or plan without amounts by ",
                        new Setting("tab", places.name())));
            }
            used.put(orders.name(), "the orders, joined by " + joined.key());
            all = joined;
        }
        List<ColumnChoice> choices = new ArrayList<>(options.columns());
        if (all instanceof JoinedTab joined) {
            joined.finish();
            if (choices.stream().noneMatch(choice -> choice.field().equals("id"))
                    && !joined.key().has(Term.NAME)) {
                choices.add(new ColumnChoice("id", joined.key().title()));
            }
        }
        return table(all, choices, notices);
    }

    private @Nullable JoinedTab join(Tab places, TabContent more) {
        return JoinedTab.of(table(places, List.of(), Notices.NONE), table(more.tab(), List.of(), Notices.NONE));
    }

    private InputException question(List<Object> parts) {
        return new Faults(source).fatal(0, null, null, Message.of("tab-unchosen", Message.Weight.QUESTION, parts));
    }

    private Table table(Tab tab, List<ColumnChoice> choices, Notices listener) {
        return new Table(tab, tab.lines(), Vocabularies.stops(), choices, options.literal(), listener);
    }

    private List<TabContent> holding(Kind kind) {
        return contents.stream().filter(one -> one.kind() == kind).toList();
    }

    private static String names(List<Tab> tabs) {
        return Words.list(tabs.stream().map(tab -> Words.quoted(tab.name())).toList());
    }
}
