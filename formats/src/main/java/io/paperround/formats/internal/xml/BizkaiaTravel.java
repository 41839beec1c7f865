package io.paperround.formats.internal.xml;

import io.paperround.Location;
import io.paperround.Peak;
import io.paperround.TravelMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** The paper's travel times: the straight line in metres, times a factor that depends on the two ids and the hour. */
public final class BizkaiaTravel {
    /** The factor only labels the peak, since the matrix has each leg's own time in it. */
    public static final Peak PEAK = new Peak(8 * 3600, 10 * 3600, 1.3);

    private BizkaiaTravel() {}

    public static TravelMatrix between(SortedMap<Integer, Location.Point> nodes) {
        List<String> ids = new ArrayList<>();
        nodes.keySet().forEach(id -> ids.add(id.toString()));
        return TravelMatrix.of(ids, table(nodes, 1, 1.2, 0.8))
                .withPeakSeconds(table(nodes, 1.3, 1.44, 1.12))
                .withMetres(table(nodes, 1, 1, 1));
    }

    private static double[][] table(
            SortedMap<Integer, Location.Point> nodes, double upwards, double downFromOdd, double downFromEven) {
        Location.Point[] points = nodes.values().toArray(new Location.Point[0]);
        double[][] table = new double[points.length][points.length];
        int from = 0;
        for (int id : nodes.keySet()) {
            double downwards = id % 2 == 1 ? downFromOdd : downFromEven;
            for (int to = 0; to < points.length; to++) {
                double x = points[from].x() - points[to].x();
                double y = points[from].y() - points[to].y();
                table[from][to] = Math.sqrt(x * x + y * y) * (from < to ? upwards : downwards);
            }
            from++;
        }
        return table;
    }
}
