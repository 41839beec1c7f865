package io.paperround.formats.internal.sheet.table;

import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.sheet.values.Lengths;
import io.paperround.formats.internal.sheet.values.Measured;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.formats.internal.sheet.words.Unit;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Reads a column of lengths of time, in the unit that its header, its cells or the size of its figures show. */
public final class LengthColumn {
    private final Column column;
    private final Lengths lengths;
    private final @Nullable Unit unit;

    public LengthColumn(Table table, Column column, Lengths lengths) {
        this.column = column;
        this.lengths = lengths;
        Unit named = Unit.in(column.words(), Term.TIME);
        DoubleSummaryStatistics bare = column.numbers().stream()
                .filter(number -> number.word().isEmpty())
                .mapToDouble(Measured::value)
                .filter(figure -> figure > 0)
                .summaryStatistics();
        if (named != null || bare.getCount() == 0) {
            unit = named;
            return;
        }
        // As under "service", and as in JSON.
        boolean isSeconds = column.title().equalsIgnoreCase("setup");
        unit = isSeconds ? Unit.SECONDS : lengths.unitOf(bare.getMin(), bare.getMax());
        if (unit != null && !(isSeconds && bare.getMin() >= 30)) {
            table.findings()
                    .warn(
                            "length-unit",
                            column + " is read as " + unit + "; if it is not, put the unit in its header or its cells");
        }
    }

    /** Of a bare figure; null if that is not known. */
    public @Nullable Unit unit() {
        return unit;
    }

    public double read(String text, Line.Kind kind, Numbers numbers) {
        return lengths.read(text, kind, unit, number -> numbers.figure(number, kind, column.index()));
    }
}
