package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;
import static io.paperround.formats.internal.vroom.Values.refuseUnless;

import io.paperround.TravelMatrix;
import io.paperround.formats.internal.json.JsonIn;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The travel tables of a request, by profile. */
final class Matrices {
    static final List<String> KEYS = List.of("durations", "distances", "costs");

    private final Map<String, double[][]> durations = new LinkedHashMap<>();
    private final Map<String, double[][]> distances = new HashMap<>();

    void readProfiles(JsonIn in, Values values) throws IOException {
        requireFirst();
        in.map(name -> {
            in.object(KEYS, key -> {
                refuseUnless(!key.equals("costs"), "a costs matrix", "price vehicles with costs.per_hour and per_km");
                (key.equals("durations") ? durations : distances).put(name, table(in, values));
            });
            require(durations.containsKey(name), "The profile " + name + " has no durations; give them");
        });
    }

    /** The obsolete {@code matrix} key. */
    void readDurations(JsonIn in, Values values) throws IOException {
        requireFirst();
        durations.put(VehicleEntry.USUAL_PROFILE, table(in, values));
    }

    private void requireFirst() {
        require(!isGiven(), "Give either matrices or the obsolete matrix, not both");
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
        return !durations.isEmpty();
    }

    /** Those that have travel times. Without matrices, that is the car. */
    Set<String> profiles() {
        return isGiven() ? durations.keySet() : Set.of(VehicleEntry.USUAL_PROFILE);
    }

    boolean hasDistances(String profile) {
        return distances.containsKey(profile);
    }

    /** How many places all these profiles have. */
    int size(Collection<String> profiles) {
        return profiles.stream()
                .map(durations::get)
                .filter(Objects::nonNull)
                .mapToInt(table -> table.length)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    TravelMatrix travel(String profile, Map<String, Integer> rows) {
        TravelMatrix matrix = TravelMatrix.of(rows, Objects.requireNonNull(durations.get(profile)));
        double[][] metres = distances.get(profile);
        return metres == null ? matrix : matrix.withMetres(metres);
    }
}
