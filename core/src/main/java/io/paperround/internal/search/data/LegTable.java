package io.paperround.internal.search.data;

import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.search.support.DataParameters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Off-peak seconds for the inner loops: from a table on small problems, and worked out as needed on large ones.
 *
 * <p>A half-built route may have a leg that cannot be driven. So that moves can compare such routes and prefer
 * to replace that leg, it reads here as {@link #missingLeg}. That is never a price: such a route is not accepted.
 */
public final class LegTable {
    /** Longer than any route that can be driven. */
    public final double missingLeg;

    public final boolean symmetric;

    /** The metres in each second, where that is the same for all legs; else not a number. */
    public final double speed;

    private final Legs legs;
    private final int places;
    private final boolean tabled;
    private final double[] out;
    private final double[] in;

    /** The problem's own legs, then for each vehicle type its own. Types that drive alike share a table. */
    static LegTable[] of(Instance instance, DataParameters parameters) {
        List<Legs> all = Stream.concat(
                        Stream.of(instance.legs), Arrays.stream(instance.types).map(type -> type.legs))
                .toList();
        double longest =
                all.stream().distinct().mapToDouble(LegTable::longestLeg).max().orElseThrow();
        int places = instance.legs.nowhere + 1;
        // With reloads a route may have twice as many legs as stops.
        double missingLeg = 2 * (longest + 1) * (places + 1) * (Feature.RELOADS.isUsedBy(instance.problem) ? 2 : 1);
        int most = instance.towns.length < instance.stops / 2
                ? parameters.mostPlacesWithTowns()
                : parameters.mostPlacesInTable();
        double room = 3 * Math.pow(most / (double) places, 2);
        Map<Legs, LegTable> tables = new HashMap<>();
        for (Legs legs : all) {
            boolean tabled = places <= most && tables.size() < room;
            tables.computeIfAbsent(legs, first -> new LegTable(instance, legs, missingLeg, tabled));
        }
        return all.stream().map(tables::get).toArray(LegTable[]::new);
    }

    private LegTable(Instance instance, Legs legs, double missingLeg, boolean tabled) {
        this.legs = legs;
        this.missingLeg = missingLeg;
        this.tabled = tabled;
        places = legs.nowhere + 1;
        out = new double[tabled ? places * places : 0];
        for (int from = 0; tabled && from < places; from++) {
            fillRow(from);
        }
        symmetric = legs.hasPositions() ? instance.problem.forbidden().isEmpty() : tabled && isMirrored();
        in = symmetric || !tabled ? out : transposed();
        speed = legs.hasPositions() || tabled ? commonSpeed() : Double.NaN;
    }

    /** With other seconds, by row and column. */
    LegTable(LegTable real, double[] seconds) {
        legs = real.legs;
        missingLeg = real.missingLeg;
        tabled = true;
        places = real.places;
        out = seconds;
        symmetric = isMirrored();
        in = symmetric ? out : transposed();
        speed = real.speed;
    }

    private double commonSpeed() {
        double common = Double.NaN;
        // Where legs follow from positions, one row speaks for all.
        for (int from = 0; from < (legs.hasPositions() ? 1 : places); from++) {
            for (int to = 0; to < places; to++) {
                double seconds = legs.secondsIfAllowed(from, to);
                if (seconds < missingLeg) {
                    double metres = legs.metres(from, to);
                    common = Double.isNaN(common) && seconds > 0 ? metres / seconds : common;
                    if (seconds > 0 ? Math.abs(metres - common * seconds) > 1e-14 * metres : metres > 0) {
                        return Double.NaN;
                    }
                }
            }
        }
        return common;
    }

    public double seconds(int from, int to) {
        return tabled ? out[from * places + to] : workOut(from, to);
    }

    /** The same as {@link #seconds}, but faster in a loop that keeps {@code to} and varies {@code from}. */
    public double secondsInto(int from, int to) {
        return tabled ? in[to * places + from] : workOut(from, to);
    }

    private double workOut(int from, int to) {
        double seconds = legs.seconds(from, to);
        return seconds < missingLeg ? seconds : missingLeg;
    }

    private void fillRow(int from) {
        for (int to = 0; to < places; to++) {
            out[from * places + to] = workOut(from, to);
        }
    }

    private static double longestLeg(Legs legs) {
        int places = legs.nowhere + 1;
        // Where legs follow from positions, none is longer than a detour by way of place 0.
        int rows = legs.hasPositions() ? 1 : places;
        double longest = 0;
        for (int from = 0; from < rows; from++) {
            for (int to = 0; to < places; to++) {
                double seconds = legs.secondsIfAllowed(from, to);
                longest = seconds > longest && seconds != Legs.NO_WAY ? seconds : longest;
            }
        }
        return legs.hasPositions() ? 2 * longest + 1 : longest;
    }

    private boolean isMirrored() {
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < from; to++) {
                if (out[from * places + to] != out[to * places + from]) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[] transposed() {
        double[] table = new double[out.length];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                table[to * places + from] = out[from * places + to];
            }
        }
        return table;
    }
}
