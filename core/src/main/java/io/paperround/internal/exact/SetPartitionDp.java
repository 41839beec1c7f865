package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Set partitioning by dynamic programming: divides the towns among the vehicles at the least sum of route bounds.
 * There is a layer for each vehicle, or one for a
 * whole group that cannot run short. The bounds only rise, so a stale entry is still a bound, and only the entries on
 * the way to the best answer need bringing up to date.
 */
final class SetPartitionDp {
    private final List<RouteBounds> layers = new ArrayList<>();
    private final boolean usesEveryVehicle;
    private final WorkLimit work;
    /** By layer and set: the least cost at which this layer and those after it serve exactly the set. */
    private final double[][] least;

    private final long[] worth;
    private final double[] prizes;
    /** The towns that add nothing to a plan's rank. */
    private int optional;
    /** The towns that some vehicle starts with, which no plan leaves out. */
    private int firstTowns;

    private final long stepsToFill;
    private long stepsSinceFill;
    private int served;

    /** One route's vehicle group and towns. */
    record Assignment(RouteBounds routeBounds, int set) {}

    SetPartitionDp(Instance instance, List<VehicleGroup> groups, List<RouteBounds> boundsByGroup, WorkLimit work) {
        this.work = work;
        usesEveryVehicle = instance.problem.usesEveryVehicle();
        stepsToFill = steps(groups, instance.towns.length);
        for (RouteBounds routeBounds : boundsByGroup) {
            firstTowns |= routeBounds.group.firstTowns;
            for (int i = 0; i < layersOf(routeBounds.group); i++) {
                layers.add(routeBounds);
            }
        }
        worth = new long[1 << instance.towns.length];
        prizes = new double[worth.length];
        for (int set = 1; set < worth.length; set++) {
            prizes[set] = prizes[set & (set - 1)] + instance.prize[Integer.numberOfTrailingZeros(set)];
            worth[set] = worth[set & (set - 1)] + instance.worth[Integer.numberOfTrailingZeros(set)];
        }
        for (int town = 0; town < instance.towns.length; town++) {
            optional |= instance.worth[town] == 0 ? 1 << town : 0;
        }
        least = new double[layers.size() + 1][worth.length];
        Arrays.fill(least[layers.size()], 1, worth.length, NEVER);
        fill();
    }

    private static int layersOf(VehicleGroup group) {
        return group.isUnlimited() ? 1 : group.size();
    }

    static long steps(List<VehicleGroup> groups, int towns) {
        long halves = 0;
        for (int i = 0; i < groups.size(); i++) {
            halves += layersOf(groups.get(i)) * (i == groups.size() - 1 ? 1L : 2L);
        }
        return halves * (long) Math.pow(3, towns) / 2;
    }

    private void fill() {
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            for (int set = 1; set < worth.length; set++) {
                choose(layer, set);
            }
        }
        stepsSinceFill = 0;
    }

    /** Brings one entry up to date, and returns the towns that the layer's vehicle takes: perhaps none. */
    private int choose(int layer, int set) {
        RouteBounds routeBounds = layers.get(layer);
        double[] bounds = routeBounds.bounds;
        boolean unlimited = routeBounds.group.isUnlimited();
        if (layer == layers.size() - 1 && !unlimited) {
            least[layer][set] = bounds[set];
            return set;
        }
        double[] rest = least[unlimited ? layer : layer + 1];
        int spare = Integer.bitCount(set) - (layers.size() - layer);
        int mostTowns = usesEveryVehicle ? Math.max(0, spare) + 1 : Integer.SIZE;
        // Among vehicles that are all alike, this one may as well be the one that takes the first town.
        int forced = routeBounds.equals(layers.get(layers.size() - 1)) ? set & -set : 0;
        int free = set ^ forced;
        double best = forced != 0 || (usesEveryVehicle && spare >= 0) ? NEVER : least[layer + 1][set];
        int taken = 0;
        int subset = free;
        do {
            int towns = subset | forced;
            double cost = bounds[towns] + rest[set ^ towns];
            if (cost < best && towns != 0 && Integer.bitCount(towns) <= mostTowns) {
                best = cost;
                taken = towns;
            }
            subset = (subset - 1) & free;
        } while (subset != free);
        least[layer][set] = best;
        spend(8 + (1L << Integer.bitCount(free)));
        return taken;
    }

    private void spend(long steps) {
        stepsSinceFill += steps;
        work.spend(steps);
    }

    /** The assignments that serve the most worth at the least sum of bounds and forgone prizes. */
    List<Assignment> best() {
        List<Assignment> assignments = new ArrayList<>();
        do {
            if (stepsSinceFill > stepsToFill) {
                fill();
            }
            assignments.clear();
            served = bestLeavingOut(optional & ~firstTowns);
            if (bound() == NEVER) {
                served = bestLeavingOut((worth.length - 1) & ~firstTowns);
            }
        } while (bound() != NEVER && !isCurrent(0, served, assignments));
        return assignments;
    }

    /** The best set to serve, of those that leave out none but these towns. */
    private int bestLeavingOut(int free) {
        spend(1L << Integer.bitCount(free));
        double[] costs = least[0];
        int top = worth.length - 1;
        double topCost = costs[top];
        for (int out = free & -free; out != 0; out = (out - free) & free) {
            int set = (worth.length - 1) ^ out;
            if (costs[set] != NEVER && (topCost == NEVER || worth[set] >= worth[top])) {
                double cost = costs[set] + prizes[out];
                if (worth[set] > worth[top] || cost < topCost) {
                    top = set;
                    topCost = cost;
                }
            }
        }
        return top;
    }

    /** Follows the best choices down, and says whether every entry on the way was up to date. */
    private boolean isCurrent(int layer, int set, List<Assignment> assignments) {
        if (set == 0) {
            return true;
        }
        double before = least[layer][set];
        RouteBounds routeBounds = layers.get(layer);
        while (true) {
            int taken = choose(layer, set);
            if (least[layer][set] != before) {
                return false;
            }
            if (isCurrent(
                    taken != 0 && routeBounds.group.isUnlimited() ? layer : layer + 1, set ^ taken, assignments)) {
                if (taken != 0) {
                    assignments.add(new Assignment(routeBounds, taken));
                }
                return true;
            }
        }
    }

    /** The worth that the last answer leaves unserved. No plan misses less. */
    long missed() {
        return worth[worth.length - 1] - worth[served];
    }

    /** The prizes of the towns that the last answer leaves out. */
    double forgone() {
        return prizes[(worth.length - 1) ^ served];
    }

    /** The sum of the last answer's bounds and forgone prizes; infinite if there is no plan. */
    double bound() {
        return least[0][served] + forgone();
    }
}
