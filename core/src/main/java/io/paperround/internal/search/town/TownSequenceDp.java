package io.paperround.internal.search.town;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.LabelExtender;
import io.paperround.internal.search.route.Labels;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the cheapest way through a row of towns between two positions of a route, choosing each town's entry and exit:
 * a shortest path through layers, as in cluster optimisation for the generalised TSP (Fischetti, Salazar González and
 * Toth 1997). A town is driven by a path from its table, or in the order it has now. One label is kept for each exit,
 * so under rules the answer is good rather than certain.
 */
final class TownSequenceDp {
    private static final double NONE = RouteEvaluator.REFUSED;

    private final SearchData data;
    private final TownPathIndex pathIndex;
    final LabelExtender extender;
    private final List<Layer> layers = new ArrayList<>();
    private final Labels origin = new Labels(1);
    private final Labels destination = new Labels(1);
    private final Labels entries;
    private int depth;

    /** One town of the row. Its exits are the table's endpoints, and then the last stops of its own order and its timely one. */
    private static final class Layer {
        final Labels exits;
        /** Per exit, the exit of the layer before that leads to it. */
        final int[] previous;

        int town;
        int[] own = {};
        int ownFrom;

        Layer(int size) {
            exits = new Labels(size);
            previous = new int[size];
        }
    }

    TownSequenceDp(WorkingPlan plan, TownPathIndex pathIndex) {
        this.pathIndex = pathIndex;
        data = plan.data;
        extender = plan.evaluator.newLabelExtender();
        entries = new Labels(pathIndex.mostEndpoints + 2);
    }

    /** Starts after a position; see {@link LabelExtender#start}. */
    void start(SearchRoute route, int position, int newTown, boolean toTheEnd) {
        depth = 0;
        extender.start(route, position, newTown, toTheEnd, origin);
    }

    /** Goes through the route's own town that starts at a position. */
    void through(SearchRoute route, int position) {
        int town = route.jobAt(position);
        double seconds = route.seconds(position, position + data.towns[town].length - 1);
        through(
                town,
                route.nodes,
                position,
                seconds < data.legs.missingLeg ? seconds / data.pace[route.type.index] : seconds);
    }

    /** Goes through a town whose own order starts at an index of an array, and takes so many seconds, or infinite. */
    void through(int town, int[] own, int ownFrom, double ownSeconds) {
        if (depth == layers.size()) {
            layers.add(new Layer(entries.cost.length));
        }
        Labels before = depth == 0 ? origin : layers.get(depth - 1).exits;
        Layer layer = layers.get(depth++);
        Labels exits = layer.exits;
        TownPathTable table = pathIndex.towns[town];
        int count = table.endpoints.length;
        int size = data.towns[town].length;
        layer.town = town;
        layer.own = own;
        layer.ownFrom = ownFrom;
        TimelyOrder timely = table.timely;
        boolean hasOwn = size > 1 && ownSeconds < data.legs.missingLeg;
        exits.size = timely != null ? count + 2 : hasOwn ? count + 1 : count;
        System.arraycopy(table.endpoints, 0, exits.node, 0, count);
        Arrays.fill(exits.cost, 0, exits.size, NONE);
        boolean underRules = extender.beginJob(town, table.paths.length + 1);
        for (int entry = 0; entry < count; entry++) {
            extender.extend(before, table.endpoints[entry], entries, entry);
        }
        exits.node[count] = own[ownFrom + size - 1];
        if (timely != null) {
            extender.extend(before, timely.stops[0], entries, count + 1);
            exits.node[count + 1] = timely.stops[size - 1];
            extender.extendThrough(
                    entries, count + 1, timely.stops, 0, table.paths.length, timely.seconds, exits, count + 1);
        }
        if (hasOwn) {
            extender.extend(before, own[ownFrom], entries, count);
            extender.extendThrough(entries, count, own, ownFrom, LabelExtender.UNNUMBERED, ownSeconds, exits, count);
        }
        crossBySeconds(table, exits);
        if (underRules) {
            crossUnderRules(table, exits);
        }
        for (int exit = 0; exit < exits.size; exit++) {
            layer.previous[exit] = exits.cost[exit] == NONE ? 0 : entries.parent[exits.parent[exit]];
        }
        extender.endJob();
    }

    private void crossBySeconds(TownPathTable table, Labels exits) {
        int count = table.endpoints.length;
        double[] seconds = table.seconds;
        double[] entryCost = entries.cost;
        for (int exit = 0; exit < count; exit++) {
            double best = NONE;
            int from = 0;
            for (int entry = 0; entry < count; entry++) {
                double cost = entryCost[entry] + seconds[entry * count + exit];
                if (cost < best) {
                    best = cost;
                    from = entry;
                }
            }
            exits.cost[exit] = best;
            exits.parent[exit] = from;
        }
    }

    /** Tries the entry that is best by seconds first, since its true cost rules out most others unseen. */
    private void crossUnderRules(TownPathTable table, Labels exits) {
        int count = table.endpoints.length;
        for (int exit = 0; exit < count; exit++) {
            double bound = exits.cost[exit];
            int likely = exits.parent[exit];
            exits.cost[exit] = NONE;
            for (int i = -1; i < count && exits.cost[exit] > bound; i++) {
                int entry = i < 0 ? likely : i;
                int pair = entry * count + exit;
                if (i != likely && entries.cost[entry] + table.seconds[pair] < exits.cost[exit]) {
                    extender.extendThrough(
                            entries, entry, table.paths[pair], 0, pair, table.seconds[pair], exits, exit);
                }
            }
        }
    }

    /** Ends at a position of the route, and returns the seconds of the best way there; infinite if there is none. */
    double finish(SearchRoute route, int position) {
        extender.finish(layers.get(depth - 1).exits, route, position, destination);
        return destination.cost[0];
    }

    /** Writes out the stops of the way that {@link #finish} found. */
    void write(IntList stops) {
        int total = 0;
        for (int i = 0; i < depth; i++) {
            total += data.towns[layers.get(i).town].length;
        }
        stops.size = 0;
        stops.reserve(total);
        stops.size = total;
        int exit = destination.parent[0];
        for (int i = depth - 1; i >= 0; i--) {
            Layer layer = layers.get(i);
            TownPathTable table = pathIndex.towns[layer.town];
            int size = data.towns[layer.town].length;
            total -= size;
            if (exit == table.endpoints.length) {
                System.arraycopy(layer.own, layer.ownFrom, stops.values, total, size);
            } else if (exit > table.endpoints.length) {
                System.arraycopy(table.safePath(), 0, stops.values, total, size);
            } else {
                System.arraycopy(
                        table.paths[layer.exits.parent[exit] * table.endpoints.length + exit],
                        0,
                        stops.values,
                        total,
                        size);
            }
            exit = layer.previous[exit];
        }
    }
}
