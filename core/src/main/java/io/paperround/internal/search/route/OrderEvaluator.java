package io.paperround.internal.search.route;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.internal.Demand;
import io.paperround.internal.Feature;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.FirstStops;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.TownLinks;

/**
 * What may follow what: a vehicle's first stops, deliveries before collections, a shipment's two ends on one trip, and
 * no trip that is empty.
 */
final class OrderEvaluator {
    private static final int DELIVERS = 1;
    private static final int COLLECTS = 2;

    /** Whether the problem has any of these rules. */
    final boolean applies;

    private final SearchData data;
    private final TownLinks links;
    private final int[] rank;
    private final int stops;

    /** Whether deliveries come first on some vehicle, and every route is one trip. */
    final boolean narrowsPositions;

    /** Per place, whether it counts as a delivery, as a collection or as neither, where deliveries come first. */
    private final int[] kind;

    /** Per stop, the trip and the position where it was last seen. Trips are numbered on from route to route. */
    private final long[] tripOf;

    private final int[] positionOf;
    private long trip;

    OrderEvaluator(SearchData data) {
        this.data = data;
        links = data.links;
        rank = data.firstStops.rank;
        stops = data.instance.stops;
        Problem problem = data.instance.problem;
        boolean backhauls = Feature.DELIVERIES_FIRST.isUsedBy(problem);
        applies = backhauls || links.any || data.firstStops.any || data.hasReloads;
        narrowsPositions = backhauls && !data.hasReloads;
        kind = new int[applies ? rank.length : 0];
        for (int at = 0; at < stops && backhauls; at++) {
            Stop stop = problem.stops().get(at);
            kind[at] =
                    Demand.isSomething(stop.deliver()) ? DELIVERS : Demand.isSomething(stop.collect()) ? COLLECTS : 0;
        }
        tripOf = new long[links.any ? stops : 0];
        positionOf = new int[tripOf.length];
    }

    void update(SearchRoute route) {

        boolean kept = route.reloads == 0 || keepsTrips(route);
        kept &= !route.type.vehicle.deliveriesFirst() || deliversFirst(route);
        kept &= !data.firstStops.any || startsRight(route);
        kept &= !links.any || collectsBeforeHandingOver(route);
        route.misordered = !kept;
    }

    private boolean keepsTrips(SearchRoute route) {
        for (int at = 1; at <= route.size; at++) {
            int node = route.nodes[at];
            if (node >= stops && (route.nodes[at - 1] >= stops || at == route.size || !reloadsAt(route.type, node))) {
                return false;
            }
        }
        return route.reloads <= route.type.maxReloads;
    }

    private static boolean reloadsAt(VehicleType type, int depot) {
        for (int allowed : type.reloadsAt) {
            if (allowed == depot) {
                return true;
            }
        }
        return false;
    }

    /** Also notes where the last trip turns from delivering to collecting. */
    private boolean deliversFirst(SearchRoute route) {
        int[] nodes = route.nodes;
        int lastDelivery = 0;
        int firstCollection = route.size + 1;
        for (int at = 1; at <= route.size; at++) {
            if (kind[nodes[at]] == DELIVERS) {
                lastDelivery = at;
            } else if (kind[nodes[at]] == COLLECTS) {
                firstCollection = Math.min(firstCollection, at);
            } else if (nodes[at] >= stops && lastDelivery < firstCollection) {
                firstCollection = route.size + 1;
            }
        }
        route.lastDelivery = lastDelivery;
        route.firstCollection = firstCollection;
        return lastDelivery < firstCollection;
    }

    /** The first position that a stop may follow. Needs {@link #narrowsPositions}. */
    int firstPosition(SearchRoute route, int stop) {
        return kind[stop] == COLLECTS && route.type.vehicle.deliveriesFirst() ? route.lastDelivery : 0;
    }

    int lastPosition(SearchRoute route, int stop) {
        return kind[stop] == DELIVERS && route.type.vehicle.deliveriesFirst() ? route.firstCollection - 1 : route.size;
    }

    /** False for a delivery after a collection of its trip, and for a collection before a delivery. */
    private boolean keepsDeliveriesFirst(SearchRoute route, int position, int stop) {
        if (kind[stop] == 0 || !route.type.vehicle.deliveriesFirst()) {
            return true;
        }
        int step = kind[stop] == DELIVERS ? -1 : 1;
        int at = step < 0 ? position : position + 1;
        while (route.nodes[at] < stops && kind[route.nodes[at]] == 0) {
            at += step;
        }
        return route.nodes[at] >= stops || kind[route.nodes[at]] == kind[stop];
    }

    /** Those of its first stops that a route has come first, in their order. */
    private boolean startsRight(SearchRoute route) {
        for (int at = 1; at <= route.size; at++) {
            int own = rank[route.nodes[at]];
            int before = rank[route.nodes[at - 1]];
            if (own != FirstStops.FREE && at > 1 && (before == FirstStops.FREE || before > own)) {
                return false;
            }
        }
        return true;
    }

    /** Judges the shipments that have both ends on the route, and notes whether any has only one. */
    private boolean collectsBeforeHandingOver(SearchRoute route) {
        long firstTrip = ++trip;
        int open = 0;
        for (int at = 1; at <= route.size; at++) {
            int node = route.nodes[at];
            if (node >= stops) {
                trip++;
            } else {
                tripOf[node] = trip;
                positionOf[node] = at;
                open += links.sent[node] + links.sources[node].length;
            }
        }
        for (int at = 1; at <= route.size && open > 0; at++) {
            int node = route.nodes[at];
            for (int i = 0; node < stops && i < links.sources[node].length; i++) {
                int source = links.sources[node][i];
                if (tripOf[source] >= firstTrip) {
                    if (tripOf[source] != tripOf[node] || positionOf[source] > at) {
                        return false;
                    }
                    open -= 2;
                }
            }
        }
        route.hasOpenShipments = open > 0;
        return true;
    }

    /** False if a stop may not follow a position, its shipments aside. */
    boolean admits(SearchRoute route, int position, int stop) {
        if (rank[stop] == FirstStops.FREE) {
            return admitsReload(route, position) && keepsDeliveriesFirst(route, position, stop);
        }
        int before = rank[route.nodes[position]];
        int after = rank[route.nodes[position + 1]];
        return (position == 0 || (before != FirstStops.FREE && before < rank[stop]))
                && (after == FirstStops.FREE || after > rank[stop]);
    }

    /** The same for every stop of a job. */
    boolean admitsJob(SearchRoute route, int position, int job) {
        boolean first = data.firstStops.typeOf[job] != FirstStops.FREE;
        for (int stop : data.towns[job]) {
            if (first == (rank[stop] != FirstStops.FREE) && !admits(route, position, stop)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a reload may follow a position. */
    boolean admitsReload(SearchRoute route, int position) {
        return rank[route.nodes[position + 1]] == FirstStops.FREE;
    }

    /** The first position that comes after every stop that sends to a job.  */
    int firstAfterSenders(SearchRoute route, int job) {
        for (int at = route.size; at > 0; at--) {
            for (int i = 0;
                    route.nodes[at] < stops && links.sent[route.nodes[at]] > 0 && i < data.towns[job].length;
                    i++) {
                for (int source : links.sources[data.towns[job][i]]) {
                    if (source == route.nodes[at]) {
                        return at;
                    }
                }
            }
        }
        return 0;
    }

    /** The last position that comes before every stop that a job sends to. */
    int lastBeforeTargets(SearchRoute route, int job) {
        for (int at = 1; at <= route.size; at++) {
            for (int i = 0; route.nodes[at] < stops && i < links.sources[route.nodes[at]].length; i++) {
                if (data.townOf[links.sources[route.nodes[at]][i]] == job) {
                    return at - 1;
                }
            }
        }
        return route.size;
    }
}
