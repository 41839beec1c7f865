package io.paperround.formats.internal.sheet;

import io.paperround.Load;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The columns that together give one load, such as {@code deliver} and {@code deliver_kg}. */
final class Amounts {
    private final Table table;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    Amounts(Table table, String field, UnaryOperator<String> dimensionOf) {
        this.table = table;
        table.header()
                .family(field)
                .forEach((unit, column) -> columns.put(dimensionOf.apply(unit.isEmpty() ? Load.UNITS : unit), column));
    }

    /** By dimension. */
    Map<String, Integer> columns() {
        return columns;
    }

    /** A blank cell sets nothing: no amount at a stop, and no limit on a vehicle. */
    Load of(Line row, Numbers numbers) {
        Load load = Load.NONE;
        for (Map.Entry<String, Integer> entry : columns.entrySet()) {
            Load before = load;
            int column = entry.getValue();
            Load after = table.read(
                    row,
                    column,
                    // The accounting format shows zero as a dash.
                    (text, kind) ->
                            numbers.amount(before, entry.getKey(), text.equals("-") ? "0" : text, kind, column));
            load = after == null ? before : after;
        }
        return load;
    }
}
