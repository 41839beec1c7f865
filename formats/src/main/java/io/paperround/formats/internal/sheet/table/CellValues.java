package io.paperround.formats.internal.sheet.table;

import io.paperround.Vehicle;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Numeral;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.Field;
import io.paperround.formats.internal.fields.ValueType;
import io.paperround.formats.internal.sheet.values.BadValue;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Items;
import io.paperround.formats.internal.sheet.values.Lengths;
import io.paperround.formats.internal.sheet.values.Measured;
import io.paperround.formats.internal.sheet.values.Ranks;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.sheet.words.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/** Sets every field of a table that one cell gives, by its type. Loads, windows and shifts take several columns. */
public final class CellValues<B> {
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

    private static final double FASTEST = 10;

    private final Table table;
    private final Numbers numbers;
    private final BinaryOperator<String> spelling;
    private final Map<ValueType<?>, Parser<?>> parsers = new HashMap<>();
    private final List<BiConsumer<Line, B>> setters = new ArrayList<>();

    private interface Parser<V> {
        V parse(String text, Line.Kind kind, Column column);
    }

    /** The spelling takes a field's key and a name in its cell, and gives the name that is meant. */
    public CellValues(
            Table table, List<? extends Field<?, B, ?>> fields, Numbers numbers, BinaryOperator<String> spelling) {
        this.table = table;
        this.numbers = numbers;
        this.spelling = spelling;
        add(ValueType.NAME, (text, kind, column) -> spelled(column, text));
        add(ValueType.NAMES, this::names);
        add(ValueType.FLAG, CellValues::flag);
        add(ValueType.FACTOR, this::factor);
        add(ValueType.SECONDS, length(Lengths.MINUTES_LONG));
        add(ValueType.HOURS_OF_WORK, length(Lengths.HOURS_LONG));
        add(ValueType.LIMIT, this::limit);
        add(ValueType.RANK, this::rank);
        add(ValueType.METRES, this::metres);
        add(ValueType.MONEY, this::money);
        fields.forEach(field -> bind(field));
    }

    public void fill(Line row, B builder) {
        for (BiConsumer<Line, B> setter : setters) {
            setter.accept(row, builder);
        }
    }

    private <V> void add(ValueType<V> type, Parser<V> parser) {
        parsers.put(type, parser);
    }

    /** The cast is safe, as only {@link #add} fills the map. */
    @SuppressWarnings("unchecked")
    private <V> void bind(Field<?, B, V> field) {
        Parser<V> parser = (Parser<V>) parsers.get(field.type());
        int index = field.columns().size() == 1
                ? table.header().column(field.columns().get(0).name())
                : -1;
        if (parser != null && index >= 0) {
            Column column = table.header().get(index);
            boolean isName = field.type().equals(ValueType.NAME);
            // "Unlimited" hours, and "no" reloading.
            Term none = field.type().equals(ValueType.HOURS_OF_WORK)
                    ? Term.ANY
                    : field.type().equals(ValueType.SECONDS) ? Term.NO : null;
            setters.add((row, builder) -> table.read(row, index, (text, kind) -> {
                if (isName
                        || !(Flags.isNothing(text)
                                || (none != null && Lexicon.read(text).isOnly(none)))) {
                    field.setter().accept(builder, parser.parse(text, kind, column));
                }
                return builder;
            }));
        }
    }

    private String spelled(Column column, String name) {
        return spelling.apply(Objects.requireNonNullElse(table.header().field(column.index()), ""), name);
    }

    /** Also a list as a program prints it: {@code ['fridge', 'lift']}. */
    private Collection<String> names(String text, Line.Kind kind, Column column) {
        return Items.listed(text).stream().map(name -> spelled(column, name)).toList();
    }

    private static boolean flag(String text, Line.Kind kind, Column column) {
        Boolean yes = Flags.of(text);
        if (yes == null) {
            throw new BadValue("write yes or no");
        }
        return yes;
    }

    private double factor(String text, Line.Kind kind, Column column) {
        boolean percent = text.endsWith("%");
        double factor = numbers.figure(percent ? Words.trim(text.replace("%", "")) : text, kind, column.index())
                / (percent ? 100 : 1);
        if (factor > FASTEST) {
            throw new BadValue("this looks like a speed or a percentage; write a factor, like 0.8 or 80%");
        }
        return factor;
    }

    private Parser<Double> length(Lengths lengths) {
        Map<Column, LengthColumn> known = new HashMap<>();
        return (text, kind, column) -> known.computeIfAbsent(column, first -> new LengthColumn(table, first, lengths))
                .read(text, kind, numbers);
    }

    private int limit(String text, Line.Kind kind, Column column) {
        Boolean yes = Numeral.of(text) == null ? Flags.of(text) : null;
        if (yes != null) {
            return yes ? 1 : 0;
        }
        return Lexicon.read(text).isOnly(Term.ANY) ? Vehicle.UNLIMITED : numbers.whole(text, kind, column.index());
    }

    private int rank(String text, Line.Kind kind, Column column) {
        Integer rank = Numeral.of(text) == null ? Ranks.of(text) : null;
        return rank == null ? numbers.whole(text, kind, column.index()) : rank;
    }

    private double metres(String text, Line.Kind kind, Column column) {
        Measured typed = Measured.of(text);
        Unit inCell = typed == null ? null : Unit.in(Lexicon.read(typed.word()), Term.DISTANCE);
        Unit unit =
                inCell != null ? inCell : Objects.requireNonNullElse(Unit.in(column.words(), Term.DISTANCE), Unit.KM);
        return numbers.exact(typed == null || inCell == null ? text : typed.number(), kind, column.index())
                .multiply(unit.size())
                .doubleValue();
    }

    private double money(String text, Line.Kind kind, Column column) {
        String bare = Words.trim(CURRENCY.matcher(text).replaceAll(""));
        Measured typed = Measured.of(bare);
        boolean named = typed != null && Lexicon.read(typed.word()).has(Term.MONEY);
        double money = numbers.figure(typed != null && named ? typed.number() : bare, kind, column.index());
        // Rates are by the kilometre and the hour.
        return column.has(Term.MILES)
                ? money * 1000 / Unit.MILES.size().doubleValue()
                : column.has(Term.MINUTES) ? money * 60 : money;
    }
}
