package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;
import static io.paperround.formats.internal.vroom.Values.refuseUnless;

import io.paperround.TravelMatrix;
import io.paperround.formats.internal.json.JsonIn;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The travel tables of a request's one profile. */
final class Matrices {
    static final List<String> KEYS = List.of("durations", "distances", "costs");

    private String profile = "";
    private double[][] durations = {};
    private double[][] distances = {};

    void readProfiles(JsonIn in, Values values) throws IOException {
        in.map(name -> {
            claim(name);
            in.object(KEYS, key -> {
                refuseUnless(!key.equals("costs"), "a costs matrix", "price vehicles with costs.per_hour and per_km");
                if (key.equals("durations")) {
                    durations = table(in, values);
                } else {
                    distances = table(in, values);
                }
            });
            require(isGiven(), "The profile " + name + " has no durations; give them");
        });
    }

    /** The obsolete {@code matrix} key. */
    void readDurations(JsonIn in, Values values) throws IOException {
        claim(VehicleEntry.USUAL_PROFILE);
        durations = table(in, values);
    }

    private void claim(String name) {
        require(!profile.equals(name), "Give either matrices or the obsolete matrix, not both");
        refuseUnless(profile.isEmpty(), "several profiles", "keep one of " + profile + " and " + name);
        profile = name;
    }

    private static double[][] table(JsonIn in, Values values) throws IOException {
        List<double[]> rows = in.list(() -> {
            DoubleStream.Builder cells = DoubleStream.builder();
            in.array(() -> cells.add((double) values.whole()));
            return cells.build().toArray();
        });
        require(!rows.isEmpty(), "The matrix is empty; give a row and a column for each location_index");
        return rows.toArray(new double[0][]);
    }

    boolean isGiven() {
        return durations.length > 0;
    }

    String profile() {
        return profile;
    }

    int size() {
        return durations.length;
    }

    TravelMatrix travel(Map<String, Integer> rows) {
        TravelMatrix matrix = TravelMatrix.of(rows, durations);
        return distances.length == 0 ? matrix : matrix.withMetres(distances);
    }
}
