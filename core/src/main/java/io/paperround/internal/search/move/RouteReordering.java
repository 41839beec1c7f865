package io.paperround.internal.search.move;

import io.paperround.internal.search.data.LegTable;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.route.SearchRoute;
import io.paperround.internal.search.support.SeededRandom;
import io.paperround.internal.search.town.TownPathSearch;
import java.util.Arrays;

/**
 * Reorders a whole route as a travelling salesman's path, where roads are few. There a good order is many changed legs
 * away from the next, with none that can be driven in between, and insertion seldom gets across.
 */
final class RouteReordering {
    private final WorkingPlan plan;
    private final SeededRandom random;
    private final TownPathSearch pathSearch;

    RouteReordering(WorkingPlan plan, SeededRandom random, LegTable surcharged) {
        this.plan = plan;
        this.random = random;
        pathSearch = new TownPathSearch(plan.data, surcharged, plan.data.near);
    }

    /** False if it leaves the route as it is. */
    boolean reorder(SearchRoute route) {
        if (route.jobCount() < 3 || plan.data.hasReloads) {
            return false;
        }
        int[] path = Arrays.copyOf(route.nodes, route.size + 2);
        pathSearch.improve(path, plan.data.parameters.move().twoOpt().kicks(), random);
        if (Arrays.equals(path, 0, path.length, route.nodes, 0, path.length)) {
            return false;
        }
        plan.replace(route, 1, route.size, Arrays.copyOfRange(path, 1, path.length), route.size);
        return true;
    }
}
