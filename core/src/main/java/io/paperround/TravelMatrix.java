package io.paperround;

import io.paperround.internal.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Travel given as square tables, {@code [from][to]}, with a row for each stop and depot. */
public final class TravelMatrix implements Travel {
    /** The cell of a leg that cannot be driven. */
    public static final double NO_WAY = Double.POSITIVE_INFINITY;

    private final Map<String, Integer> rows;
    private final double[][] seconds;
    private final double @Nullable [][] metres;
    private final double @Nullable [][] peakSeconds;
    private final Map<String, String> offRoad;
    private final boolean hasUnits;

    private TravelMatrix(
            Map<String, Integer> rows,
            double[][] seconds,
            double @Nullable [][] metres,
            double @Nullable [][] peakSeconds,
            Map<String, String> offRoad,
            boolean hasUnits) {
        this.rows = rows;
        this.seconds = seconds;
        this.metres = metres;
        this.peakSeconds = peakSeconds;
        this.offRoad = offRoad;
        this.hasUnits = hasUnits;
    }

    /** A matrix whose rows and columns follow the order of the ids. */
    public static TravelMatrix of(List<String> ids, double[][] seconds) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (String id : ids) {
            if (rows.putIfAbsent(id, rows.size()) != null) {
                throw new InputException("The matrix lists the id " + id + " twice; give each place one row");
            }
        }
        if (ids.size() != seconds.length) {
            throw new InputException(
                    "The matrix has " + seconds.length + " rows for " + ids.size() + " ids; give one row for each id");
        }
        return of(rows, seconds);
    }

    /** A matrix in which several ids may share a row, counted from 0. */
    public static TravelMatrix of(Map<String, Integer> rows, double[][] seconds) {
        if (seconds.length == 0) {
            throw new InputException("The matrix is empty; give a row and a column for each stop and depot");
        }
        rows.forEach((id, row) -> {
            if (row < 0 || row >= seconds.length) {
                throw new InputException(
                        id + " is given row " + row + " of a matrix whose rows run from 0 to " + (seconds.length - 1));
            }
        });
        Map<String, Integer> kept = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
        return new TravelMatrix(kept, square(seconds, seconds.length, "seconds"), null, null, Map.of(), true);
    }

    /** Adds distances, which distance limits and costs per kilometre need. */
    public TravelMatrix withMetres(double[][] table) {
        return new TravelMatrix(rows, seconds, alongside(table, "metres"), peakSeconds, offRoad, hasUnits);
    }

    /** Adds the time of each leg that starts in a peak. It replaces the factor under {@link Peak.Rule#BY_DEPARTURE}. */
    public TravelMatrix withPeakSeconds(double[][] table) {
        return new TravelMatrix(rows, seconds, metres, alongside(table, "peak seconds"), offRoad, hasUnits);
    }

    /** Adds, by id, why a stop has no way in or out, such as "is outside the map". Plans repeat the reason. */
    public TravelMatrix withOffRoad(Map<String, String> reasons) {
        return new TravelMatrix(
                rows,
                seconds,
                metres,
                peakSeconds,
                Collections.unmodifiableMap(new LinkedHashMap<>(reasons)),
                hasUnits);
    }

    /** Marks the cells as plain numbers, as in a benchmark file. Plans are the same, but shown without clock times. */
    public TravelMatrix withoutUnits() {
        return new TravelMatrix(rows, seconds, metres, peakSeconds, offRoad, false);
    }

    public boolean hasUnits() {
        return hasUnits;
    }

    public int size() {
        return seconds.length;
    }

    /** The row of each id. */
    public Map<String, Integer> rows() {
        return rows;
    }

    public double seconds(int from, int to) {
        return seconds[from][to];
    }

    public boolean hasMetres() {
        return metres != null;
    }

    /** Zero if the matrix has no distances. */
    public double metres(int from, int to) {
        return metres == null ? 0 : metres[from][to];
    }

    public boolean hasPeakSeconds() {
        return peakSeconds != null;
    }

    /** The off-peak time if the matrix has no peak times. */
    public double peakSeconds(int from, int to) {
        return (peakSeconds == null ? seconds : peakSeconds)[from][to];
    }

    public Map<String, String> offRoad() {
        return offRoad;
    }

    private double[][] alongside(double[][] table, String what) {
        double[][] copy = square(table, seconds.length, what);
        for (int from = 0; from < copy.length; from++) {
            for (int to = 0; to < copy.length; to++) {
                if (from != to && copy[from][to] == NO_WAY && seconds[from][to] != NO_WAY) {
                    throw new InputException(cell(what, from, to) + " is empty, but that leg has a travel time");
                }
            }
        }
        return copy;
    }

    private static double[][] square(double[][] table, int size, String what) {
        if (table.length != size) {
            throw new InputException("The matrix of " + what + " has " + table.length + " rows; it needs " + size);
        }
        double[][] copy = new double[size][];
        for (int from = 0; from < size; from++) {
            copy[from] = table[from].clone();
            if (copy[from].length != size) {
                throw new InputException("The matrix of " + what + " is not square: row " + (from + 1) + " has "
                        + copy[from].length + " cells, and there are " + size + " rows");
            }
            for (int to = 0; to < size; to++) {
                if (copy[from][to] != NO_WAY && !Require.isFigure(copy[from][to])) {
                    Require.figure(copy[from][to], cell(what, from, to));
                }
            }
        }
        return copy;
    }

    private static String cell(String what, int from, int to) {
        return "Row " + (from + 1) + ", column " + (to + 1) + " of the matrix of " + what;
    }
}
