package io.paperround.roads;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Times a road matrix between random points. Arguments: an extract, the number of points, and SOUTH,WEST,NORTH,EAST. */
public final class MatrixBenchmark {
    private static final double ANY_DISTANCE = 50_000;

    private MatrixBenchmark() {}

    public static void main(String[] args) {
        double[] box = Arrays.stream(args[2].split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Random random = new Random(1);
        Problem.Builder round = Problem.builder()
                .depot(Depot.at("depot", (box[0] + box[2]) / 2, (box[1] + box[3]) / 2))
                .vehicle(Vehicle.builder("van").build());
        for (int stop = 1; stop < Integer.parseInt(args[1]); stop++) {
            round.stop(Stop.builder("" + stop)
                    .at(random.nextDouble(box[0], box[2]), random.nextDouble(box[1], box[3]))
                    .build());
        }
        long start = System.nanoTime();
        try (RoadNetwork roads = RoadNetwork.ofExtract(Path.of(args[0]))) {
            long opened = System.nanoTime();
            TravelMatrix matrix = roads.matrix(round.build(), ANY_DISTANCE, warning -> {});
            System.out.printf(
                    Locale.ROOT,
                    "map opened in %.2f s; %d points, %d of them off the map, in %.2f s%n",
                    (opened - start) / 1e9,
                    matrix.size(),
                    matrix.offRoad().size(),
                    (System.nanoTime() - opened) / 1e9);
        }
    }
}
