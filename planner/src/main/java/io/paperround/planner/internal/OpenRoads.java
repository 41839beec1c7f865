package io.paperround.planner.internal;

import io.paperround.Leg;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.roads.internal.Roads;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The roads that a request's options name, ready for any number of problems. Several threads may share them. */
public final class OpenRoads implements AutoCloseable {
    private final Roads roads;
    private final double maxSnap;

    private OpenRoads(Roads roads, double maxSnap) {
        this.roads = roads;
        this.maxSnap = maxSnap;
    }

    /** Empty if the request has neither {@code --roads} nor {@code --osrm}. */
    public static Optional<OpenRoads> of(Request request, Consumer<String> notices) {
        double maxSnap = Settings.of(request).maxSnap;
        return request.value(Option.ROADS)
                .map(extract -> Roads.osm(Path.of(extract), cache(request), notices))
                .or(() -> request.value(Option.OSRM).map(Roads::osrm))
                .map(roads -> new OpenRoads(roads, maxSnap));
    }

    private static Path cache(Request request) {
        return request.value(Option.ROAD_CACHE).map(Path::of).orElseGet(Roads::defaultCache);
    }

    /** The same problem, with travel times and distances over these roads. */
    Problem carry(Problem problem, Consumer<String> notices) {
        return problem.toBuilder()
                .travel(roads.matrix(problem.depots(), problem.stops(), maxSnap, notices))
                .build();
    }

    Map<Leg, List<Location.LatLon>> lines(Plan plan, Consumer<String> notices) {
        return roads.lines(plan, notices);
    }

    String assumption() {
        return roads.assumption();
    }

    @Override
    public void close() {
        roads.close();
    }
}
