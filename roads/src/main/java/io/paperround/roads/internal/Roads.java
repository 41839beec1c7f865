package io.paperround.roads.internal;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Leg;
import io.paperround.Location.LatLon;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.internal.Message;
import io.paperround.internal.Message.Setting;
import io.paperround.internal.Notices;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.Waypoint;
import io.paperround.roads.internal.Places.PlaceRow;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Travel times and road lines for stops and plans, from either source of roads. Several threads may share one. */
public final class Roads implements AutoCloseable {
    public static final double DEFAULT_SNAP_METRES = 5000;

    /** Further from a road than a forecourt or a farm track explains. */
    private static final double WARNING_METRES = 500;

    /** A server does not say where its map ends: it takes the nearest road, however far. */
    private static final double OFF_MAP_METRES = 50_000;

    private static final int MOST_WARNINGS = 20;

    private final Router router;
    private final String source;
    private final String credit;

    Roads(Router router, String source, String credit) {
        this.router = router;
        this.source = source;
        this.credit = credit;
    }

    /** Imports the extract, unless the cache has an import of the same content. */
    public static Roads osm(Path extract, Path cache, Notices notices) {
        return new Roads(
                EmbeddedMap.open(extract, cache, notices),
                "the roads of " + extract.getFileName(),
                " (© OpenStreetMap contributors)");
    }

    /** Checks the address, and sends nothing yet. */
    public static Roads osrm(String url) {
        OsrmClient client = new OsrmClient(url, OsrmClient.TIMEOUT, OsrmClient.PAUSE);
        return new Roads(new OsrmServer(client), "the roads of the OSRM server at " + client.host(), "");
    }

    public static Path defaultCache() {
        return CacheFolder.of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"));
    }

    /** Where the travel times come from, as a plan states it. */
    public String assumption() {
        return "Travel times are those of the fastest way over " + source + credit + ".";
    }

    public TravelMatrix matrix(List<Depot> depots, List<Stop> stops, double maxSnapMetres, Notices notices) {
        if (!(maxSnapMetres > 0 && Double.isFinite(maxSnapMetres))) {
            throw new InputException("The greatest distance from a stop to its road is " + maxSnapMetres
                    + "; give metres above 0, such as 5000");
        }
        Places places = new Places(depots, stops);
        TravelTable table = router.table(places.points());
        Map<String, String> offRoad = new LinkedHashMap<>();
        List<Message> warnings = new ArrayList<>();
        for (PlaceRow place : places.all()) {
            double metres = table.snapMetres[place.row()];
            if (metres > maxSnapMetres) {
                String reason = offRoad(metres, maxSnapMetres);
                List<Object> limit = metres > OFF_MAP_METRES ? List.of() : List.of(" (", Setting.of("max-snap"), ")");
                if (place.isDepot()) {
                    throw Message.fault(
                                    "off-road",
                                    place.title() + " " + reason,
                                    limit,
                                    "; check its latitude and longitude, and that it lies among " + source)
                            .refusal();
                }
                table.cutOff(place.row());
                offRoad.put(place.id(), reason);
                warnings.add(Message.of(
                        "off-road",
                        Message.Weight.WARNING,
                        place.title() + " " + reason,
                        limit,
                        ", so it cannot be served."));
            } else if (metres > WARNING_METRES) {
                warnings.add(Message.of(
                        "far-from-road",
                        Message.Weight.WARNING,
                        place.title() + " is " + distance(metres)
                                + " from the nearest road; travel times run to that road."));
            }
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(notices::add);
        if (warnings.size() > MOST_WARNINGS) {
            notices.warn(
                    "off-road", "Far from a road or outside the map: " + (warnings.size() - MOST_WARNINGS) + " more.");
        }
        return TravelMatrix.of(places.rows(), table.seconds)
                .withMetres(table.metres)
                .withOffRoad(offRoad);
    }

    /** The road line of each leg that has one. A server that fails now costs the plan only its lines. */
    public Map<Leg, List<LatLon>> lines(Plan plan, Notices notices) {
        Map<Leg, List<LatLon>> lines = new LinkedHashMap<>();
        try {
            for (Route route : plan.routes()) {
                if (!plan.problem().travelOf(route.kind()).equals(plan.problem().travel())) {
                    notices.note(
                            "no-road-lines",
                            "The legs of " + route.kind().id()
                                    + " are drawn as straight lines, as it drives by the profile "
                                    + route.kind().profile() + " and not by these roads.");
                    continue;
                }
                List<Waypoint> onRoad = onRoad(plan.problem(), route);
                List<List<LatLon>> legs =
                        router.lines(onRoad.stream().map(Waypoint::onGlobe).toList());
                for (int leg = 0; leg < legs.size(); leg++) {
                    if (!legs.get(leg).isEmpty()) {
                        lines.put(
                                new Leg(
                                        onRoad.get(leg).id(),
                                        onRoad.get(leg + 1).id()),
                                legs.get(leg));
                    }
                }
            }
        } catch (UncheckedIOException failure) {
            notices.warn("no-road-lines", "Some legs are drawn as straight lines. " + failure.getMessage());
        }
        return lines;
    }

    @Override
    public void close() {
        router.close();
    }

    private static List<Waypoint> onRoad(Problem problem, Route route) {
        Set<String> offRoad = problem.travel() instanceof TravelMatrix matrix
                ? matrix.offRoad().keySet()
                : Set.of();
        return new RouteEvents(problem, route)
                .waypoints().stream()
                        .filter(place -> place.location() instanceof LatLon && !offRoad.contains(place.id()))
                        .toList();
    }

    private static String offRoad(double metres, double limit) {
        if (metres == Router.OUTSIDE) {
            return "is outside the map";
        }
        String tooFar = distance(metres) + " from the nearest road, beyond the limit of " + distance(limit);
        return metres > OFF_MAP_METRES ? "is outside the map, " + tooFar : "is " + tooFar;
    }

    private static String distance(double metres) {
        return metres < 999.5 ? Math.round(metres) + " m" : String.format(Locale.ROOT, "%,.1f km", metres / 1000);
    }
}
