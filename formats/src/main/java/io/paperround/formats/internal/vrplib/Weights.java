package io.paperround.formats.internal.vrplib;

import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.formats.internal.Faults;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Require;
import java.util.ArrayList;
import java.util.List;

/** The ways in which TSPLIB gives distances: as a formula on coordinates, or as a whole or half matrix. */
final class Weights {
    /** The most nodes for which a formula that the solver lacks is worked out into a table. */
    private static final int MOST_TABULATED = 6_000;

    private static final List<String> TYPES = List.of(
            "EUC_2D",
            "EXACT_2D",
            "CEIL_2D",
            "FLOOR_2D",
            "MAN_2D",
            "MAX_2D",
            "EUC_3D",
            "MAN_3D",
            "MAX_3D",
            "ATT",
            "GEO",
            "EXPLICIT");
    private static final List<String> FORMATS = List.of(
            "FULL_MATRIX",
            "UPPER_ROW",
            "LOWER_ROW",
            "UPPER_DIAG_ROW",
            "LOWER_DIAG_ROW",
            "UPPER_COL",
            "LOWER_COL",
            "UPPER_DIAG_COL",
            "LOWER_DIAG_COL");
    // TSPLIB's own constants, which its published optima depend on.
    private static final double GEO_PI = 3.141592;
    private static final double GEO_RADIUS = 6378.388;

    private final VrplibText file;
    private final int nodes;
    private final Faults faults;
    private final String type;

    /** FLOOR_2D cuts a distance to this many parts of a unit. */
    private final int scale;

    Weights(VrplibText file, int nodes, Faults faults) {
        this.file = file;
        this.nodes = nodes;
        this.faults = faults;
        type = file.choice("EDGE_WEIGHT_TYPE", TYPES, "EUC_2D");
        scale = type.equals("FLOOR_2D") ? file.count("SCALE", 1_000_000_000, 1) : 1;
        if (!isExplicit() && file.has("EDGE_WEIGHT_SECTION")) {
            int line = file.section("EDGE_WEIGHT_SECTION").line;
            throw faults.fatal(line, null, null, "An EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE : EXPLICIT");
        }
    }

    boolean isExplicit() {
        return type.equals("EXPLICIT");
    }

    int axes() {
        return type.endsWith("_3D") ? 3 : 2;
    }

    /** Every dialect writes EUC_2D, whatever its rounding, so the caller tells that from the file's TYPE. */
    Travel byFormula(NodeTable coordinates, Travel.Rounding usual) {
        return switch (type) {
            case "EUC_2D" -> new Travel.Plane(usual);
            case "EXACT_2D" -> new Travel.Plane(Travel.Rounding.NONE);
            case "CEIL_2D" -> new Travel.Plane(Travel.Rounding.UP);
            case "FLOOR_2D" -> scale == 10 ? new Travel.Plane(Travel.Rounding.DOWN_TO_TENTH) : tabulated(coordinates);
            default -> tabulated(coordinates);
        };
    }

    Travel listed() {
        String format = file.choice("EDGE_WEIGHT_FORMAT", FORMATS, "FULL_MATRIX");
        Section section = file.section("EDGE_WEIGHT_SECTION");
        boolean full = format.equals("FULL_MATRIX");
        int gap = format.contains("DIAG") ? 0 : 1;
        long needed = full ? (long) nodes * nodes : (long) nodes * (nodes + 1 - 2 * gap) / 2;
        if (section.size() != needed) {
            throw faults.fatal(
                    section.line,
                    null,
                    null,
                    "EDGE_WEIGHT_SECTION has " + section.size() + " numbers; a " + format + " of " + nodes
                            + " nodes needs " + needed);
        }
        // One triangle read by columns is the other read by rows.
        boolean upper = format.startsWith("UPPER") == format.endsWith("ROW");
        double[][] table = new double[nodes][nodes];
        int index = 0;
        for (int from = 0; from < nodes; from++) {
            int last = full || upper ? nodes - 1 : from - gap;
            for (int to = !full && upper ? from + gap : 0; to <= last; to++, index++) {
                double weight = from == to ? 0 : section.at(index);
                if (!Require.isFigure(weight)) {
                    faults.add(
                            section.lineAt(index),
                            null,
                            MessageNumbers.number(weight),
                            "Give a weight from 0 to 10^12");
                }
                table[from][to] = weight;
                if (!full) {
                    table[to][from] = weight;
                }
            }
        }
        return matrix(table);
    }

    private Travel tabulated(NodeTable coordinates) {
        if (nodes > MOST_TABULATED) {
            throw faults.fatal(
                    file.line("EDGE_WEIGHT_TYPE"),
                    null,
                    type,
                    "This type is limited to " + MOST_TABULATED + " nodes; EUC_2D, EXACT_2D and CEIL_2D are not");
        }
        double[][] table = new double[nodes][nodes];
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < from; to++) {
                table[from][to] = distance(coordinates, from + 1, to + 1);
                table[to][from] = table[from][to];
            }
        }
        return matrix(table);
    }

    private double distance(NodeTable at, int a, int b) {
        double x = Math.abs(at.get(a, 0) - at.get(b, 0));
        double y = Math.abs(at.get(a, 1) - at.get(b, 1));
        double z = axes() == 3 ? Math.abs(at.get(a, 2) - at.get(b, 2)) : 0;
        return switch (type) {
            case "FLOOR_2D" -> Math.floor(scale * Math.sqrt(x * x + y * y)) / scale;
            case "MAN_2D", "MAN_3D" -> Math.floor(x + y + z + 0.5);
            case "MAX_2D", "MAX_3D" -> Math.floor(Math.max(x, Math.max(y, z)) + 0.5);
            case "ATT" -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
            case "GEO" -> geographic(at, a, b);
            default -> Math.floor(Math.sqrt(x * x + y * y + z * z) + 0.5);
        };
    }

    private static double geographic(NodeTable at, int a, int b) {
        double across = Math.cos(radians(at.get(a, 1)) - radians(at.get(b, 1)));
        double apart = Math.cos(radians(at.get(a, 0)) - radians(at.get(b, 0)));
        double together = Math.cos(radians(at.get(a, 0)) + radians(at.get(b, 0)));
        double cosine = ((1 + across) * apart - (1 - across) * together) / 2;
        return Math.floor(GEO_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** The digits after the point are minutes. */
    private static double radians(double degreesAndMinutes) {
        int degrees = (int) degreesAndMinutes;
        return GEO_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }

    private Travel matrix(double[][] table) {
        List<String> ids = new ArrayList<>();
        for (int node = 1; node <= nodes; node++) {
            ids.add(Integer.toString(node));
        }
        return faults.finish(() -> TravelMatrix.of(ids, table).withoutUnits());
    }
}
