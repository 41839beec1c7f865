package io.paperround.formats.internal.json;

import static io.paperround.formats.internal.json.JsonIn.require;

import io.paperround.InputException;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Reads where a problem's travel times come from. */
final class TravelReader {
    private static final String ONE_KIND = "Give exactly one of estimate, plane and matrix";

    private final JsonIn in;
    private final Parts parts;

    TravelReader(JsonIn in, Parts parts) {
        this.in = in;
        this.parts = parts;
    }

    Travel read() throws IOException {
        List<Travel> given = new ArrayList<>();
        in.object(Keys.TRAVEL, key -> {
            given.add(
                    switch (key) {
                        case "estimate" -> estimate();
                        case "plane" -> plane();
                        default -> matrix();
                    });
        });
        require(given.size() == 1, ONE_KIND);
        return given.get(0);
    }

    private Travel estimate() throws IOException {
        Map<String, Double> given = new HashMap<>();
        in.object(Keys.ESTIMATE, key -> given.put(key, parts.figure()));
        return new Travel.Estimate(
                given.getOrDefault("detour", Travel.ESTIMATE.detour()),
                given.getOrDefault("kmPerHour", Travel.ESTIMATE.kmPerHour()));
    }

    private Travel plane() throws IOException {
        Travel.Rounding[] rounding = {Travel.Rounding.NONE};
        in.object(Keys.PLANE, key -> rounding[0] = in.choice(Travel.Rounding.values()));
        return new Travel.Plane(rounding[0]);
    }

    private Travel matrix() throws IOException {
        List<String> ids = new ArrayList<>();
        Map<String, Integer> rows = new LinkedHashMap<>();
        Map<String, double[][]> tables = new HashMap<>();
        Map<String, String> offRoad = new LinkedHashMap<>();
        boolean[] unitless = {false};
        in.object(Keys.MATRIX, key -> {
            switch (key) {
                case "ids" -> ids.addAll(in.list(in::id));
                case "rows" -> in.entries(id -> rows.put(id, in.integer()));
                case "unitless" -> unitless[0] = in.flag();
                case "offRoad" -> in.entries(id -> offRoad.put(id, in.text()));
                default -> tables.put(key, in.list(this::row).toArray(new double[0][]));
            }
        });
        double[][] seconds = tables.remove("seconds");
        if (seconds == null || seconds.length == 0) {
            throw new InputException("The matrix is empty; give seconds, with a row for each stop and depot");
        }
        require(ids.isEmpty() != rows.isEmpty(), "A matrix needs either ids, in the order of its rows, or rows by id");
        TravelMatrix matrix = rows.isEmpty() ? TravelMatrix.of(ids, seconds) : TravelMatrix.of(rows, seconds);
        for (Map.Entry<String, double[][]> table : tables.entrySet()) {
            boolean metres = table.getKey().equals("metres");
            matrix = metres ? matrix.withMetres(table.getValue()) : matrix.withPeakSeconds(table.getValue());
        }
        return (unitless[0] ? matrix.withoutUnits() : matrix).withOffRoad(offRoad);
    }

    private double[] row() throws IOException {
        DoubleStream.Builder cells = DoubleStream.builder();
        in.array(() -> cells.add(in.isNull() ? TravelMatrix.NO_WAY : parts.figure()));
        return cells.build().toArray();
    }
}
