package io.paperround.internal.search.route;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.FirstStops;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.WaysRound;
import io.paperround.internal.search.support.IntList;
import org.jspecify.annotations.Nullable;

/** A vehicle is one that its stops allow, has the skills they need, and keeps within its limits on stops and distance. */
final class LimitEvaluator {
    /** Whether any vehicle has a distance limit or pays by distance. */
    final boolean countsMetres;

    final boolean limitsMetres;

    private final Instance instance;
    private final int[] startedBy;
    private final double missingLeg;
    private final @Nullable WaysRound waysRound;
    private final double typicalSpeed;
    private final boolean choosesVehicles;

    LimitEvaluator(SearchData data) {
        instance = data.instance;
        startedBy = data.firstStops.typeOf;
        missingLeg = data.legs.missingLeg;
        waysRound = data.waysRound;
        typicalSpeed = data.speed;
        choosesVehicles = data.firstStops.any
                || Feature.SKILLS.isUsedBy(instance.problem)
                || Feature.PINS.isUsedBy(instance.problem);
        boolean counts = false;
        for (VehicleType type : instance.types) {
            counts |= type.perMetre > 0 || Double.isFinite(type.maxMetres);
        }
        countsMetres = counts;
        limitsMetres = Feature.DISTANCE_LIMIT.isUsedBy(instance.problem);
    }

    void update(SearchRoute route) {
        double metres = 0;
        for (int at = 0; at <= route.size && route.size > 0; at++) {
            metres += metres(route, route.nodes[at], route.nodes[at + 1], route.legs[at]);
        }
        route.metres = metres;
    }

    double detourMetres(SearchRoute route, int position, int node, double in, double out) {
        int before = route.nodes[position];
        int after = route.nodes[position + 1];
        return metres(route, before, node, in)
                + metres(route, node, after, out)
                - (route.size == 0 ? 0 : metres(route, before, after, route.legs[position]));
    }

    /** A missing leg has no length. */
    private double metres(SearchRoute route, int from, int to, double seconds) {
        if (seconds >= missingLeg) {
            return 0;
        }
        if (!Double.isNaN(route.table.speed)) {
            return route.table.speed * seconds;
        }
        return waysRound != null && waysRound.goesRound(from, to)
                ? typicalSpeed * seconds
                : route.type.legs.metres(from, to);
    }

    /** Whether a route may take some more stops of a job. */
    boolean admits(SearchRoute route, int job, int stops) {
        return stops <= route.type.maxStops - (route.size - route.reloads)
                && (!choosesVehicles || mayServe(route.type, job));
    }

    private boolean mayServe(VehicleType type, int job) {
        return instance.mayServe(type, job) && (startedBy[job] == FirstStops.FREE || startedBy[job] == type.index);
    }

    boolean hasDistanceLimit(SearchRoute route) {
        return Double.isFinite(route.type.maxMetres);
    }

    boolean admitsMetres(SearchRoute route, double more) {
        return route.metres + more <= route.type.maxMetres + SLACK;
    }

    /** Whether a route keeps its distance limit with other nodes between two of its positions. */
    boolean admitsBetween(SearchRoute route, int from, int to, IntList nodes) {
        if (!hasDistanceLimit(route)) {
            return true;
        }
        double more = 0;
        for (int at = from; at < to && route.size > 0; at++) {
            more -= metres(route, route.nodes[at], route.nodes[at + 1], route.legs[at]);
        }
        for (int i = 0; i <= nodes.size; i++) {
            int before = i == 0 ? route.nodes[from] : nodes.values[i - 1];
            int after = i == nodes.size ? route.nodes[to] : nodes.values[i];
            more += metres(route, before, after, route.table.seconds(before, after));
        }
        return admitsMetres(route, more);
    }

    boolean isKept(SearchRoute route) {
        for (int at = 1; choosesVehicles && at <= route.size; at++) {
            if (route.jobAt(at) >= 0 && !mayServe(route.type, route.jobAt(at))) {
                return false;
            }
        }
        return route.size - route.reloads <= route.type.maxStops && admitsMetres(route, 0);
    }
}
