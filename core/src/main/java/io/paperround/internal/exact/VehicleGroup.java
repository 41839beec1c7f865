package io.paperround.internal.exact;

import io.paperround.internal.Instance;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The vehicles of one type, and the sets of towns that one of them can carry. */
final class VehicleGroup {
    final VehicleType type;
    final PrecedenceSets precedence;
    /** The towns that its one vehicle starts with. */
    final int firstTowns;

    private final Instance instance;
    private final long[] deliver;
    private final long[] collect;
    private final int allowed;

    private VehicleGroup(Instance instance, VehicleType type) {
        this.instance = instance;
        this.type = type;
        precedence = new PrecedenceSets(instance, type);
        firstTowns = firstTowns(instance, type);
        allowed = allowedTowns(instance, type);
        int dimensions = instance.dimensions;
        deliver = new long[instance.towns.length * dimensions];
        collect = new long[deliver.length];
        for (int at = 0; at < instance.deliver.length; at++) {
            int total = instance.townOf[at / dimensions] * dimensions + at % dimensions;
            deliver[total] += instance.deliver[at];
            collect[total] += instance.collect[at];
        }
    }

    /** The largest comes last, where the partition is cheapest. */
    static List<VehicleGroup> of(Instance instance) {
        List<VehicleGroup> groups = new ArrayList<>();
        for (VehicleType type : instance.types) {
            groups.add(new VehicleGroup(instance, type));
        }
        groups.sort(Comparator.comparingInt(VehicleGroup::size));
        return groups;
    }

    private static int firstTowns(Instance instance, VehicleType type) {
        int set = 0;
        for (String id : type.vehicle.startsWith()) {
            set |= 1 << instance.townOf[instance.legs.place(id)];
        }
        return set;
    }

    private static int allowedTowns(Instance instance, VehicleType type) {
        int set = 0;
        for (int town = 0; town < instance.towns.length; town++) {
            set |= instance.mayServe(type, town) ? 1 << town : 0;
        }
        for (VehicleType other : instance.types) {
            set &= other.index == type.index ? -1 : ~firstTowns(instance, other);
        }
        return set;
    }

    /** How many of its vehicles a plan can use. */
    int size() {
        return Math.min(type.count, instance.towns.length);
    }

    /** Whether there is no need to count its vehicles. */
    boolean isUnlimited() {
        return size() == instance.towns.length && !instance.problem.usesEveryVehicle();
    }

    /** Whether a set may be a whole route, its loads apart. */
    boolean mayDrive(int set) {
        return mayServe(set) && (firstTowns & ~set) == 0 && precedence.isClosed(set);
    }

    private boolean mayServe(int set) {
        int stops = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            stops += instance.towns[Integer.numberOfTrailingZeros(rest)].length;
        }
        return (set & ~allowed) == 0 && stops <= type.maxStops;
    }

    /** Whether a trip may begin with a set, as far as the order has no say: skills, pins, the stop limit and the loads. */
    boolean holds(int set) {
        boolean holds = mayServe(set);
        for (int dimension = 0; holds && dimension < instance.dimensions; dimension++) {
            holds = Math.max(sum(deliver, set, dimension), sum(collect, set, dimension)) <= type.capacity[dimension];
        }
        return holds;
    }

    /** The room left on a route through {@code set} once the towns in {@code done} are served. */
    long room(int set, int done, int dimension) {
        return type.capacity[dimension] - sum(deliver, set & ~done, dimension) - sum(collect, done, dimension);
    }

    private long sum(long[] amounts, int set, int dimension) {
        long sum = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            sum += amounts[Integer.numberOfTrailingZeros(rest) * instance.dimensions + dimension];
        }
        return sum;
    }
}
