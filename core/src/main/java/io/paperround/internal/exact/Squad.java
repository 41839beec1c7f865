package io.paperround.internal.exact;

import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The vehicles of one kind, and the sets of towns that one of them can carry. */
final class Squad {
    final Kind kind;

    private final Instance instance;
    private final long[] deliver;
    private final long[] collect;
    private final int skilled;

    private Squad(Instance instance, Kind kind) {
        this.instance = instance;
        this.kind = kind;
        skilled = skilledTowns(instance, kind);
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
    static List<Squad> of(Instance instance) {
        List<Squad> squads = new ArrayList<>();
        for (Kind kind : instance.kinds) {
            squads.add(new Squad(instance, kind));
        }
        squads.sort(Comparator.comparingInt(Squad::size));
        return squads;
    }

    private static int skilledTowns(Instance instance, Kind kind) {
        int set = 0;
        for (int town = 0; town < instance.towns.length; town++) {
            set |= instance.hasSkills(kind, town) ? 1 << town : 0;
        }
        return set;
    }

    /** How many of its vehicles a plan can use. */
    int size() {
        return Math.min(kind.count, instance.towns.length);
    }

    /** Whether there is no need to count its vehicles. */
    boolean isPlentiful() {
        return size() == instance.towns.length && !instance.problem.usesEveryVehicle();
    }

    /** Checks what does not depend on the order: skills, the stop limit, and the loads out and back. */
    boolean holds(int set) {
        int stops = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            stops += instance.towns[Integer.numberOfTrailingZeros(rest)].length;
        }
        boolean holds = (set & ~skilled) == 0 && stops <= kind.maxStops;
        for (int dimension = 0; holds && dimension < instance.dimensions; dimension++) {
            holds = Math.max(sum(deliver, set, dimension), sum(collect, set, dimension)) <= kind.capacity[dimension];
        }
        return holds;
    }

    /** The room left on a route through {@code set} once the towns in {@code done} are served. */
    long room(int set, int done, int dimension) {
        return kind.capacity[dimension] - sum(deliver, set & ~done, dimension) - sum(collect, done, dimension);
    }

    private long sum(long[] amounts, int set, int dimension) {
        long sum = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            sum += amounts[Integer.numberOfTrailingZeros(rest) * instance.dimensions + dimension];
        }
        return sum;
    }
}
