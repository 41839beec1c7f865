package io.paperround.formats.internal.sheet.options;

import io.paperround.Load;
import io.paperround.Window;
import io.paperround.formats.internal.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a sheet of stops, where it does not speak for itself.
 *
 * @param columns the header to read a field from
 * @param fleetColumns the same for the vehicles
 * @param depots each a row's id or name, or a pair of coordinates
 * @param plane whether x and y are on a plane, and not degrees
 * @param timeUnit what a bare number counts in a column of times of day
 * @param titles the columns that count towards one capacity
 * @param capacity what the user says that each van holds, which tells what amounts to look for
 * @param counted whether the user also says how many vans there are
 * @param fleet a sheet of vehicles, in place of a workbook's own tab
 * @param literal whether to go by the known headers alone: nothing is told from the content, and nothing is asked
 * @param basic whether to read no column or tab as a rule of the working day, unless the user names it
 * @param shift what the user says that every van works, which tells on what day a break falls
 */
public record SheetOptions(
        List<ColumnChoice> columns,
        List<ColumnChoice> fleetColumns,
        List<String> depots,
        @Nullable String tab,
        boolean plane,
        @Nullable Day day,
        @Nullable ClockUnit timeUnit,
        List<TitleChoice> titles,
        Load capacity,
        boolean counted,
        @Nullable Source fleet,
        boolean literal,
        boolean basic,
        @Nullable Window shift) {
    public static final SheetOptions NONE = ofColumns(List.of());

    public static SheetOptions ofColumns(List<ColumnChoice> columns) {
        return new SheetOptions(
                columns, List.of(), List.of(), null, false, null, null, List.of(), Load.NONE, false, null, false, false,
                null);
    }
}
