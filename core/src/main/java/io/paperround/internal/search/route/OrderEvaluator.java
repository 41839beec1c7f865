package io.paperround.internal.search.route;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.internal.Demand;
import io.paperround.internal.Feature;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.FirstStops;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.TownLinks;
import java.util.Arrays;

/**
 * What may follow what: a vehicle's first stops, deliveries before collections, a shipment's two ends on one trip, and
 * no trip that is empty.
 */
final class OrderEvaluator {
    /** In {@link SearchRoute#order}: the trip has collected by then; it has yet to deliver; a first stop follows. */
    private static final int HAS_COLLECTED = 1;

    private static final int WILL_DELIVER = 2;
    private static final int FIRST_STOP_FOLLOWS = 4;

    /** Whether the problem has any of these rules. */
    final boolean applies;

    private final SearchData data;
    private final TownLinks links;
    private final int[] rank;
    private final int stops;

    /** Per place, the flags of a position after which it may not go, where deliveries come first. */
    private final int[] clashes;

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
        clashes = new int[applies ? rank.length : 0];
        for (int at = 0; at < stops && backhauls; at++) {
            Stop stop = problem.stops().get(at);
            clashes[at] = Demand.isSomething(stop.deliver())
                    ? HAS_COLLECTED
                    : Demand.isSomething(stop.collect()) ? WILL_DELIVER : 0;
        }
        tripOf = new long[links.any ? stops : 0];
        positionOf = new int[tripOf.length];
    }

    void update(SearchRoute route) {
        if (route.order.length < route.size + 1) {
            route.order = new int[route.nodes.length];
        }
        Arrays.fill(route.order, 0, route.size + 1, 0);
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

    private boolean deliversFirst(SearchRoute route) {
        int[] nodes = route.nodes;
        int broken = 0;
        for (int at = 1, flag = 0; at <= route.size; at++) {
            broken |= flag & clashes[nodes[at]];
            flag = nodes[at] >= stops ? 0 : clashes[nodes[at]] == WILL_DELIVER ? HAS_COLLECTED : flag;
            route.order[at] |= flag;
        }
        for (int at = route.size, flag = 0; at > 0; at--) {
            flag = nodes[at] >= stops ? 0 : clashes[nodes[at]] == HAS_COLLECTED ? WILL_DELIVER : flag;
            route.order[at - 1] |= flag;
        }
        return broken == 0;
    }

    /** Those of its first stops that a route has come first, in their order. */
    private boolean startsRight(SearchRoute route) {
        for (int at = 1; at <= route.size; at++) {
            int own = rank[route.nodes[at]];
            int before = rank[route.nodes[at - 1]];
            if (own != FirstStops.FREE) {
                route.order[at - 1] |= FIRST_STOP_FOLLOWS;
                if (at > 1 && (before == FirstStops.FREE || before > own)) {
                    return false;
                }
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
            return (route.order[position] & (clashes[stop] | FIRST_STOP_FOLLOWS)) == 0;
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
        return (route.order[position] & FIRST_STOP_FOLLOWS) == 0;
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
