package io.paperround.planner.internal;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.SolveOptions;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.internal.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A request's options, parsed. It is immutable. */
public final class Settings {
    private final Set<Option<?>> given;
    private final Map<Option<?>, Object> parsed;

    private Settings(Request request, Faults faults) {
        Map<Option<?>, Object> values = new HashMap<>(request.files());
        request.values()
                .forEach((option, texts) -> parse(option, texts, faults).ifPresent(value -> values.put(option, value)));
        parsed = Map.copyOf(values);
        given = Set.copyOf(request.options());
    }

    /**
     * Checks all that can be checked without reading the input.
     *
     * @throws InputException with every option that is malformed or contradicts another
     */
    public static Settings of(Request request) {
        Faults faults = new Faults((String) null);
        Settings settings = new Settings(request, faults);
        Conflicts.in(settings).forEach(faults::add);
        faults.throwIfAny();
        return settings;
    }

    /** For a request that may be refused: a value that is itself at fault is left out. */
    public static Settings lenient(Request request) {
        return new Settings(request, new Faults((String) null));
    }

    private static <T> Optional<T> parse(Option<T> option, List<String> texts, Faults faults) {
        T value = null;
        for (String text : texts) {
            try {
                value = option.parser().parse(value, text);
            } catch (InputException e) {
                faults.add(Message.fault("bad-option", option.setting(), " \"" + text + "\": " + e.getMessage()));
            }
        }
        return Optional.ofNullable(value);
    }

    public boolean has(Option<?> option) {
        return given.contains(option);
    }

    @SuppressWarnings("unchecked") // Each value comes from its own option's parser, or is the file of a file option.
    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable((T) parsed.get(option));
    }

    public <T> List<T> all(Option<List<T>> option) {
        return get(option).orElse(List.of());
    }

    /** The URL template of map tiles; empty for a map with none. */
    public Optional<String> tiles() {
        return get(Options.TILES).flatMap(template -> template);
    }

    public SheetOptions sheet() {
        return new SheetOptions(
                all(Options.COLUMN),
                all(Options.FLEET_COLUMN),
                all(Options.DEPOT),
                get(Options.TAB).orElse(null),
                has(Options.PLANE),
                get(Options.DAY).orElse(null),
                get(Options.TIME_UNIT).orElse(null),
                all(Options.TITLE),
                get(Options.CAPACITY).orElse(Load.NONE),
                has(Options.VEHICLES),
                get(Options.FLEET).orElse(null),
                has(Options.LITERAL),
                has(Options.BASIC_COLUMNS),
                get(Options.SHIFT).orElse(null));
    }

    Optional<String> paperAlgorithm() {
        return get(Options.ALGORITHM).filter(name -> !Algorithms.isOwn(name));
    }

    /** The solver's options, but for the time limit and the earlier plan. */
    SolveOptions.Builder solving() {
        SolveOptions.Builder solving = SolveOptions.builder();
        get(Options.BALANCE).ifPresent(solving::balancePercent);
        get(Options.ITERATIONS).ifPresent(solving::iterations);
        get(Options.SEED).ifPresent(solving::seed);
        get(Options.THREADS).ifPresent(solving::threads);
        get(Options.MAX_MOVES).ifPresent(solving::maxMoves);
        get(Options.ALGORITHM)
                .filter(name -> paperAlgorithm().isEmpty())
                .ifPresent(name -> solving.algorithm(SolveOptions.Algorithm.valueOf(name.toUpperCase(Locale.ROOT))));
        return solving;
    }
}
