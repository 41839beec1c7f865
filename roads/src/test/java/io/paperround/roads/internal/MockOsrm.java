package io.paperround.roads.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A local server with OSRM's default limits and its errors. Its one road is the equator, driven east at 10 m/s and west
 * at 5 m/s.
 */
final class MockOsrm implements AutoCloseable {
    private static final double METRES_A_DEGREE = 111_194.93;

    /** Takes the request and never answers. */
    static final Reply SILENCE = new Reply(0, "");

    record Reply(int status, Object body) {}

    record Point(double lon, double lat) {
        List<Double> onRoad() {
            return List.of(lon, 0.0);
        }
    }

    final List<String> requests = new CopyOnWriteArrayList<>();

    /** Given to the next requests instead of true answers. */
    final Queue<Reply> scripted = new ArrayDeque<>();

    Predicate<Point> unreachable = point -> false;
    Predicate<Point> roadless = point -> false;

    private final HttpServer server;

    MockOsrm() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", this::handle);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    static Reply error(String code, String message) {
        return new Reply(400, Map.of("code", code, "message", message));
    }

    private void handle(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestURI().toString());
        Reply reply = scripted.isEmpty() ? answer(exchange) : scripted.remove();
        if (!reply.equals(SILENCE)) {
            byte[] body = new ObjectMapper().writeValueAsBytes(reply.body());
            exchange.getResponseHeaders().add("Location", url() + "/elsewhere");
            exchange.sendResponseHeaders(reply.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }
    }

    private Reply answer(HttpExchange exchange) {
        String[] path = exchange.getRequestURI().getPath().split("/");
        if (path.length != 5 || !path[2].equals("v1")) {
            return error("InvalidUrl", "URL string malformed");
        }
        List<Point> points = Arrays.stream(path[4].split(";"))
                .map(pair -> pair.split(","))
                .map(pair -> new Point(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toList();
        Map<String, String> options = new HashMap<>();
        for (String option : exchange.getRequestURI().getQuery().split("&")) {
            options.put(option.split("=")[0], option.split("=")[1]);
        }
        if (points.size() < 2) {
            return error("InvalidOptions", "Number of coordinates needs to be at least two.");
        }
        for (Point point : points) {
            if (roadless.test(point)) {
                return error("NoSegment", "Could not find a matching segment for coordinate " + points.indexOf(point));
            }
        }
        return path[1].equals("table") ? table(points, options) : route(points, options);
    }

    private Reply table(List<Point> points, Map<String, String> options) {
        List<Point> sources = chosen(points, options.get("sources"));
        List<Point> targets = chosen(points, options.get("destinations"));
        if (sources.size() * targets.size() > 100 * 100) {
            return error("TooBig", "Too many table coordinates");
        }
        Map<String, Object> body = new HashMap<>(Map.of("code", "Ok"));
        body.put("sources", waypoints(sources));
        body.put("destinations", waypoints(targets));
        for (String measure : options.getOrDefault("annotations", "duration").split(",")) {
            body.put(
                    measure + "s",
                    sources.stream()
                            .map(from -> targets.stream()
                                    .map(to -> cell(from, to, measure))
                                    .toList())
                            .toList());
        }
        return new Reply(200, body);
    }

    private Double cell(Point from, Point to, String measure) {
        if (!from.equals(to) && unreachable.test(to)) {
            return null;
        }
        double metres = Math.abs(to.lon() - from.lon()) * METRES_A_DEGREE;
        return measure.equals("distance") ? metres : metres / (to.lon() > from.lon() ? 10 : 5);
    }

    private Reply route(List<Point> points, Map<String, String> options) {
        if (points.size() > 500) {
            return error("TooBig", "Number of entries is higher than current maximum (500)");
        }
        if (points.stream().anyMatch(unreachable)) {
            return error("NoRoute", "Impossible route between points");
        }
        List<List<Double>> line = new ArrayList<>(List.of(points.get(0).onRoad()));
        for (int to = 1; to < points.size(); to++) {
            line.add(List.of((points.get(to - 1).lon() + points.get(to).lon()) / 2, 0.0));
            line.add(points.get(to).onRoad());
        }
        Object geometry = "geojson".equals(options.get("geometries")) ? Map.of("coordinates", line) : "encoded";
        return new Reply(
                200,
                Map.of("code", "Ok", "waypoints", waypoints(points), "routes", List.of(Map.of("geometry", geometry))));
    }

    private static List<Point> chosen(List<Point> points, String indices) {
        IntStream chosen = indices == null
                ? IntStream.range(0, points.size())
                : Arrays.stream(indices.split(";")).mapToInt(Integer::parseInt);
        return chosen.mapToObj(points::get).toList();
    }

    private static List<Map<String, Object>> waypoints(List<Point> points) {
        return points.stream()
                .map(point -> Map.of("location", point.onRoad(), "distance", Math.abs(point.lat()) * METRES_A_DEGREE))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
