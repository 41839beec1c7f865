package io.paperround.roads.internal;

import io.paperround.Depot;
import io.paperround.Location.LatLon;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A made-up map, written as OpenStreetMap XML. It lies on the equator, where a degree is as long either way. */
final class TinyMap {
    private static final double METRES_A_DEGREE = 111_194.93;

    private final Map<LatLon, Integer> nodes = new LinkedHashMap<>();
    private final StringBuilder ways = new StringBuilder();
    private int wayCount;

    /** The point so many metres east and north of the map's corner. */
    static LatLon at(double east, double north) {
        return new LatLon(north / METRES_A_DEGREE, 10 + east / METRES_A_DEGREE);
    }

    /** A depot at the first point, and stops named 1, 2 and so on at the others. */
    static Problem round(List<LatLon> points) {
        Problem.Builder round = Problem.builder()
                .depot(new Depot("depot", "", points.get(0)))
                .vehicle(Vehicle.builder("van").count(1).build());
        for (int stop = 1; stop < points.size(); stop++) {
            round.stop(Stop.builder("" + stop).location(points.get(stop)).build());
        }
        return round.build();
    }

    /** A square block with sides of 1 km. Its south side has the given tags; the others are two-way streets. */
    static TinyMap block(String southSide) {
        return new TinyMap()
                .street(southSide, at(0, 0), at(1000, 0))
                .street("highway=residential", at(1000, 0), at(1000, 1000), at(0, 1000), at(0, 0));
    }

    /** A crooked grid of streets of every speed, some one-way and some closed. */
    static TinyMap town(Random random, int side) {
        LatLon[][] corners = new LatLon[side][side];
        for (int x = 0; x < side; x++) {
            for (int y = 0; y < side; y++) {
                corners[x][y] = at(x * 300 + random.nextDouble(100), y * 300 + random.nextDouble(100));
            }
        }
        TinyMap map = new TinyMap();
        for (int x = 0; x < side; x++) {
            for (int y = 0; y + 1 < side; y++) {
                map.randomStreet(random, corners[x][y], corners[x][y + 1]);
                map.randomStreet(random, corners[y][x], corners[y + 1][x]);
            }
        }
        return map;
    }

    /** Tags are written {@code key=value}, with spaces between them. */
    TinyMap street(String tags, LatLon... points) {
        ways.append("<way id=\"").append(++wayCount).append("\">");
        for (LatLon point : points) {
            nodes.putIfAbsent(point, nodes.size() + 1);
            ways.append("<nd ref=\"").append(nodes.get(point)).append("\"/>");
        }
        for (String tag : tags.split(" ")) {
            ways.append("<tag k=\"").append(tag.replace("=", "\" v=\"")).append("\"/>");
        }
        ways.append("</way>\n");
        return this;
    }

    Path write(Path file) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n<osm version=\"0.6\">\n");
        nodes.forEach((point, id) -> xml.append(String.format(
                Locale.ROOT, "<node id=\"%d\" lat=\"%.7f\" lon=\"%.7f\"/>%n", id, point.lat(), point.lon())));
        return Files.writeString(file, xml.append(ways).append("</osm>\n"));
    }

    private void randomStreet(Random random, LatLon from, LatLon to) {
        List<String> kinds = List.of("residential", "tertiary", "primary", "service");
        List<String> rules = List.of(" oneway=yes", " oneway=-1", " access=no", " maxspeed:forward=20", "", "", "", "");
        LatLon bend = new LatLon(
                (from.lat() + to.lat()) / 2 + random.nextDouble(0.0004),
                (from.lon() + to.lon()) / 2 + random.nextDouble(0.0004));
        String tags = "highway=" + kinds.get(random.nextInt(kinds.size())) + rules.get(random.nextInt(rules.size()));
        street(tags, from, bend, to);
    }
}
