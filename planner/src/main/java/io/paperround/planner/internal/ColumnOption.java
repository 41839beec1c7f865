package io.paperround.planner.internal;

import io.paperround.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code --column FIELD=HEADER} into the headers by field that the sheet reader takes. */
public final class ColumnOption {
    private ColumnOption() {}

    /** For showing a sheet whose request was refused: the values that are themselves at fault are left out. */
    public static Map<String, String> wellFormed(List<String> values) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (String value : values) {
            try {
                add(value, headers);
            } catch (InputException expected) {
                // The request's refusal names it.
            }
        }
        return headers;
    }

    /** Any number of columns may be kept or ignored, so those two fields are numbered when they repeat. */
    static void add(String value, Map<String, String> headers) {
        Map.Entry<String, String> column = OptionValues.pair(value, "Write it as field=header, like deliver=Copies");
        String field = column.getKey();
        boolean repeats = (field.equals("keep") || field.equals("ignore")) && headers.containsKey(field);
        OptionValues.putOnce(
                headers, repeats ? Map.entry(field + "_" + (headers.size() + 1), column.getValue()) : column);
    }
}
