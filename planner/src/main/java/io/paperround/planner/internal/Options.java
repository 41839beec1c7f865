package io.paperround.planner.internal;

import static io.paperround.planner.internal.Option.Group.JOB;
import static io.paperround.planner.internal.Option.Group.PROBLEM;
import static io.paperround.planner.internal.Option.Group.SHEET;
import static io.paperround.planner.internal.Option.Group.SOLVING;
import static io.paperround.planner.internal.Option.Group.WRITING;
import static io.paperround.planner.internal.Option.Reach.HTTP;
import static io.paperround.planner.internal.Option.Reach.LOCAL;
import static io.paperround.planner.internal.Option.file;
import static io.paperround.planner.internal.Option.flag;
import static io.paperround.planner.internal.Option.flagOrValue;
import static io.paperround.planner.internal.Option.list;
import static io.paperround.planner.internal.Option.path;
import static io.paperround.planner.internal.Option.repeated;
import static io.paperround.planner.internal.Option.value;
import static io.paperround.planner.internal.OptionValues.whole;

import io.paperround.InputException;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Window;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.sheet.options.ClockUnit;
import io.paperround.formats.internal.sheet.options.ColumnChoice;
import io.paperround.formats.internal.sheet.options.Day;
import io.paperround.formats.internal.sheet.options.TitleChoice;
import io.paperround.formats.internal.sheet.values.Breaks;
import io.paperround.planner.internal.Option.Group;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of options. Help lists them in this order, and a batch's fingerprints depend on it. */
public final class Options {
    private static final List<Option<?>> ALL = new ArrayList<>();

    public static final Option<Source> SETTINGS = add(file(
            "settings",
            Group.SETTINGS,
            LOCAL,
            "FILE",
            "Options kept in a file, one to a line like capacity = 240. The command line wins."));

    public static final Option<Load> CAPACITY = add(repeated(
            "capacity",
            PROBLEM,
            HTTP,
            "N",
            OptionValues::capacity,
            "What a van holds. For a named load, repeat it as kg=500. Default: no limit."));
    public static final Option<Integer> VEHICLES = add(value(
            "vehicles",
            PROBLEM,
            HTTP,
            "N",
            OptionValues::positive,
            "How many vans there are. Default: as many as needed."));
    public static final Option<Source> FLEET =
            add(file("fleet", PROBLEM, HTTP, "FILE", "A sheet of vehicles, in place of --capacity and --vehicles."));
    public static final Option<Window> SHIFT = add(value(
            "shift",
            PROBLEM,
            HTTP,
            "HOURS",
            Clocks::shift,
            "The working day, like 06:00-15:00; it may cross midnight. Default: from 06:00, no end."));
    public static final Option<Boolean> FLEXIBLE_START = add(flag(
            "flexible-start", PROBLEM, HTTP, "Let each van leave later than its shift starts, if that saves waiting."));
    public static final Option<Breaks> BREAK = add(
            repeated(
                    "break",
                    PROBLEM,
                    HTTP,
                    "BREAK",
                    OptionValues::breaks,
                    "A driver's break and when it may begin, like 30min@11:00-13:00 or \"45 min after 4.5 h\" of driving; or none. Repeatable."));
    static final Option<DayOptions.Reloading> RELOAD = add(flagOrValue(
            "reload",
            PROBLEM,
            HTTP,
            "LENGTH",
            OptionValues::reloading,
            "Let each van come back to its depot for another load, which takes this long, like 15min; or none."));
    public static final Option<List<Peak>> PEAK = add(repeated(
            "peak",
            PROBLEM,
            HTTP,
            "PEAK",
            OptionValues::peaks,
            "Hours of slow traffic, like 08:00-10:00x1.3, or none to drop a file's own. Repeatable."));
    public static final Option<Double> SERVICE = add(value(
            "service",
            PROBLEM,
            HTTP,
            "SECONDS",
            OptionValues::number,
            "Time spent at a stop that gives none. Default: 0."));
    public static final Option<Source> FORBID = add(
            file("forbid", PROBLEM, HTTP, "FILE", "A sheet of legs that no van may drive, with columns from and to."));
    public static final Option<List<Leg>> FORBID_LEG = add(repeated(
            "forbid-leg", PROBLEM, HTTP, "LEG", OptionValues::legs, "One more such leg, like \"12->7\". Repeatable."));
    public static final Option<Source> MATRIX = add(file(
            "matrix",
            PROBLEM,
            HTTP,
            "FILE",
            "A sheet of travel times in seconds, with ids along the first row and down the first column."));
    public static final Option<Source> DISTANCES =
            add(file("distances", PROBLEM, HTTP, "FILE", "A sheet of metres, laid out like --matrix."));

    public static final Option<List<String>> DEPOT = add(list(
            "depot",
            SHEET,
            HTTP,
            "PLACE",
            OptionValues::text,
            "The depot, for a sheet that marks none: a row's id or name, or LAT,LON. Repeatable."));
    public static final Option<List<ColumnChoice>> COLUMN = add(list(
            "column",
            SHEET,
            HTTP,
            "FIELD=HEADER",
            ColumnChoice::parse,
            "The column to read a field from, like deliver=Copies. Repeatable."));
    public static final Option<List<ColumnChoice>> FLEET_COLUMN = add(list(
            "fleet-column",
            SHEET,
            HTTP,
            "FIELD=HEADER",
            ColumnChoice::parse,
            "The same for the vehicles, like capacity=Payload. Repeatable."));
    public static final Option<String> TAB = add(value(
            "tab",
            SHEET,
            HTTP,
            "NAME",
            OptionValues::text,
            "The workbook's tab of stops. Default: told from the content."));
    public static final Option<Day> DAY = add(value(
            "day",
            SHEET,
            HTTP,
            "DAY",
            Day::parse,
            "The day to plan, like Sat or 2031-03-03, where a sheet has several."));
    public static final Option<List<TitleChoice>> TITLE = add(list(
            "title",
            SHEET,
            HTTP,
            "HEADER",
            TitleChoice::parse,
            "A column of one title's copies, like Herald or \"Herald: 180 g, bundle 50\". Repeatable."));
    public static final Option<ClockUnit> TIME_UNIT = add(value(
            "time-unit",
            SHEET,
            HTTP,
            "UNIT",
            ClockUnit::parse,
            "What a bare number means as a time of day: clock (630 is 06:30), hours, minutes or seconds."));
    public static final Option<Boolean> PLANE =
            add(flag("plane", SHEET, HTTP, "Take x and y as points on a plane, and not as degrees."));
    public static final Option<Boolean> LITERAL = add(flag(
            "literal",
            SHEET,
            HTTP,
            "Go by the manual's headers alone: tell nothing from the content, and ask nothing."));

    public static final Option<Boolean> BASIC_COLUMNS = add(flag(
            "basic-columns",
            SHEET,
            HTTP,
            "Read no column as a break, a reload or another rule of the working day, unless --column names it."));
    public static final Option<Boolean> SPLIT_TOWNS =
            add(flag("split-towns", PROBLEM, HTTP, "Divide a town if it fits no vehicle."));
    public static final Option<Boolean> IGNORE_TOWNS =
            add(flag("ignore-towns", PROBLEM, HTTP, "Plan each stop by itself, whatever its town."));

    public static final Option<String> ROADS = add(path(
            "roads",
            Group.ROADS,
            "FILE",
            "An OpenStreetMap extract (.osm.pbf) for real travel times. Default: the straight line x 1.3 at 40 km/h."));
    public static final Option<String> OSRM = add(
            value("osrm", Group.ROADS, LOCAL, "URL", OptionValues::text, "An OSRM server to ask for travel times."));
    public static final Option<Double> MAX_SNAP = add(value(
            "max-snap",
            Group.ROADS,
            LOCAL,
            "METRES",
            OptionValues::metres,
            "How far from a road a stop may be. Default: 5000."));
    public static final Option<String> ROAD_CACHE = add(path(
            "road-cache", Group.ROADS, "DIR", "Where imported extracts are kept. Default: the user's cache folder."));

    public static final Option<Duration> TIME_LIMIT = add(value(
            "time-limit",
            SOLVING,
            HTTP,
            "SECONDS",
            OptionValues::duration,
            "For each problem, reading and writing included; a proof ends it sooner. Default: 5 to 120, by size."));
    public static final Option<Source> FROM = add(file(
            "from", SOLVING, HTTP, "PLAN", "An earlier plan to start from; towns keep their vans unless a move pays."));
    public static final Option<Integer> MAX_MOVES = add(value(
            "max-moves",
            SOLVING,
            HTTP,
            "N",
            OptionValues::count,
            "The most towns of the earlier plan that may change van."));
    public static final Option<Double> BALANCE = add(value(
            "balance",
            SOLVING,
            HTTP,
            "PERCENT",
            OptionValues::percent,
            "Pay up to this much more to shorten the longest day. Default: 0."));
    public static final Option<String> ALGORITHM = add(value(
            "algorithm",
            SOLVING,
            HTTP,
            "NAME",
            OptionValues::algorithm,
            "auto (the default), exact, search, or the paper's dfa, ea, esa or fa."));
    public static final Option<Map<String, String>> PARAM = add(repeated(
            "param",
            SOLVING,
            LOCAL,
            "NAME=VALUE",
            OptionValues::parameters,
            "A parameter of one of the paper's algorithms. Repeatable."));
    public static final Option<Long> ITERATIONS = add(value(
            "iterations",
            SOLVING,
            HTTP,
            "N",
            text -> whole(text, 0, Long.MAX_VALUE),
            "Stop after this many steps. With no time limit, the same seed and threads give the same plan."));
    public static final Option<Long> SEED = add(value(
            "seed",
            SOLVING,
            HTTP,
            "N",
            text -> whole(text, Long.MIN_VALUE, Long.MAX_VALUE),
            "For the random choices. Default: 1."));
    public static final Option<Integer> THREADS = add(value(
            "threads",
            SOLVING,
            HTTP,
            "N",
            OptionValues::positive,
            "How many threads search. Default: one for each core; in a batch, 1."));

    public static final Option<Optional<String>> TILES = add(value(
            "tiles",
            WRITING,
            LOCAL,
            "URL",
            OptionValues::tiles,
            "Map tiles for .html, like https://tiles.example/{z}/{x}/{y}.png. Default: none."));
    public static final Option<Boolean> VROOM =
            add(flag("vroom", WRITING, LOCAL, "Answer a VROOM request in VROOM's form."));

    public static final Option<String> NAME =
            add(value("name", JOB, HTTP, "NAME", text -> text, "What the list of jobs calls it."));

    private Options() {}

    private static <T> Option<T> add(Option<T> option) {
        ALL.add(option);
        return option;
    }

    public static List<Option<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Finds {@code time-limit}, {@code --time-limit}, {@code time_limit}, {@code time limit} or {@code timeLimit}. */
    public static Optional<Option<?>> find(String name) {
        String letters = name.replace("-", "").replace("_", "").replace(" ", "");
        return ALL.stream()
                .filter(option -> option.key().replace("-", "").equalsIgnoreCase(letters))
                .findFirst();
    }

    public static Option<?> named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(Faults.unknown(
                        "option", name, ALL.stream().map(Option::key).toList())));
    }
}
