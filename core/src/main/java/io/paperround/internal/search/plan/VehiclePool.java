package io.paperround.internal.search.plan;

import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.route.Replanning;
import io.paperround.internal.search.route.SearchRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The vehicles that a plan is not using. */
public final class VehiclePool {
    public final VehicleType[] types;
    public long idleTotal;

    private final SearchData data;
    private final Replanning replanning;
    private final int[] idle;
    private final boolean[] earlierInUse;
    private final SearchRoute[] candidates;
    private final List<SearchRoute> spare = new ArrayList<>();
    private final List<List<SearchRoute>> inUseByType = new ArrayList<>();
    private SearchRoute[] byId;
    private int built;

    VehiclePool(SearchData data, Replanning replanning) {
        this.data = data;
        this.replanning = replanning;
        types = data.instance.types;
        idle = new int[types.length];
        earlierInUse = new boolean[replanning.earlier().size()];
        candidates = new SearchRoute[types.length];
        for (VehicleType type : types) {
            candidates[type.index] = new SearchRoute(data, type);
            candidates[type.index].index = -1;
            inUseByType.add(new ArrayList<>());
        }
        byId = new SearchRoute[] {candidates[0]};
    }

    /** Per type, the vehicles that these tours leave idle. */
    public static int[] idleBeside(List<Tour> tours, VehicleType[] types) {
        int[] idle = new int[types.length];
        // No plan has a billion routes, and the count must not overflow when one comes back.
        Arrays.setAll(idle, type -> Math.min(types[type].count, 1 << 30));
        for (Tour tour : tours) {
            idle[tour.type]--;
        }
        return idle;
    }

    void setIdle(IntUnaryOperator counts) {
        idleTotal = 0;
        for (int type = 0; type < idle.length; type++) {
            idle[type] = counts.applyAsInt(type);
            idleTotal += idle[type];
        }
    }

    public boolean has(VehicleType type) {
        return idle[type.index] > 0;
    }

    /**
     * An empty route to try a job in: the job's own earlier vehicle if that is idle. See {@link WorkingPlan#opened}.
     */
    public SearchRoute candidate(VehicleType type, int job) {
        SearchRoute candidate = candidates[type.index];
        int earlierVehicle = replanning.vehicleOf(job, type);
        candidate.earlierVehicle = earlierVehicle != EarlierPlan.NO_VEHICLE && !earlierInUse[earlierVehicle]
                ? earlierVehicle
                : EarlierPlan.NO_VEHICLE;
        return candidate;
    }

    SearchRoute take(VehicleType type, int earlierVehicle) {
        SearchRoute route = spare.isEmpty() ? build(type) : spare.remove(spare.size() - 1);
        route.copyFrom(candidates[type.index]);
        route.earlierVehicle = earlierVehicle;
        route.touchedAt = -1;
        note(route, true);
        return route;
    }

    private SearchRoute build(VehicleType type) {
        SearchRoute route = new SearchRoute(data, type);
        route.id = ++built;
        byId = route.id < byId.length ? byId : Arrays.copyOf(byId, 2 * route.id);
        byId[route.id] = route;
        return route;
    }

    public SearchRoute route(int id) {
        return byId[id];
    }

    /** The plan's routes of a type. Not to be changed. */
    public List<SearchRoute> routesOf(int type) {
        return inUseByType.get(type);
    }

    /** No route's id is higher. */
    public int highestId() {
        return built;
    }

    void putBack(SearchRoute route) {
        route.index = -1;
        spare.add(route);
        note(route, false);
    }

    private void note(SearchRoute route, boolean inUse) {
        idle[route.type.index] += inUse ? -1 : 1;
        idleTotal += inUse ? -1 : 1;
        List<SearchRoute> alike = inUseByType.get(route.type.index);
        if (inUse) {
            alike.add(route);
        } else {
            alike.remove(alike.lastIndexOf(route));
        }
        if (route.earlierVehicle != EarlierPlan.NO_VEHICLE) {
            earlierInUse[route.earlierVehicle] = inUse;
        }
    }
}
