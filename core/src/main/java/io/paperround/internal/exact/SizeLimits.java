package io.paperround.internal.exact;

import io.paperround.Peak;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import java.util.List;
import java.util.Optional;

/** Sizes up a problem before any table is built. */
final class SizeLimits {
    private static final int MOST_TOWNS = 18;
    private static final int MOST_STOPS_IN_TOWN = 15;
    private static final int MOST_TYPES = 32;

    private SizeLimits() {}

    static Optional<String> exceeded(Instance instance) {
        for (int type = 0; type < instance.types.length && instance.stops > RouteEnumeration.MOST_STOPS; type++) {
            Optional<Feature> rule = RouteEnumeration.neededFor(instance, instance.types[type]);
            if (rule.isPresent()) {
                return Optional.of(
                        "it has " + instance.stops + " stops and " + rule.get().label()
                                + ", with which a proof reaches " + RouteEnumeration.MOST_STOPS + " stops");
            }
        }
        int towns = instance.towns.length;
        if (towns > MOST_TOWNS) {
            String what = towns == instance.stops ? " stops that stand alone" : " towns";
            return Optional.of("it has " + towns + what + ", and a proof reaches " + MOST_TOWNS);
        }
        for (int town = 0; town < towns; town++) {
            if (instance.towns[town].length > MOST_STOPS_IN_TOWN) {
                return Optional.of(instance.problem.towns().get(town).name() + " has " + instance.towns[town].length
                        + " stops, and a proof reaches " + MOST_STOPS_IN_TOWN + " in one town");
            }
        }
        if (instance.types.length > MOST_TYPES) {
            return Optional.of(
                    "it has " + instance.types.length + " kinds of vehicle, and a proof reaches " + MOST_TYPES);
        }
        return tooMuch(instance, VehicleGroup.of(instance));
    }

    private static Optional<String> tooMuch(Instance instance, List<VehicleGroup> groups) {
        int towns = instance.towns.length;
        long sets = 1L << towns;
        long places = instance.stops + 2L;
        boolean timed = !instance.problem.peaks().isEmpty();
        for (double[] windows : instance.windows) {
            timed |= windows.length > 0;
        }
        long[] stepsInTown = new long[towns];
        long heldKarpBytes = 0;
        for (int town = 0; town < towns; town++) {
            int size = instance.towns[town].length;
            stepsInTown[town] = size * places + (timed ? HeldKarp.steps(size) : 0);
            heldKarpBytes = Math.max(heldKarpBytes, 24L * HeldKarp.cellsOf(size));
        }
        boolean tabled = instance.problem.peakRule() == Peak.Rule.BY_DEPARTURE;
        long legTables = 4L + (tabled ? instance.problem.peaks().size() : 0);
        long steps = SetPartitionDp.steps(groups, towns);
        long bytes = heldKarpBytes;
        for (VehicleGroup group : groups) {
            bytes += sets * (12 + 8L * (group.isUnlimited() ? 1 : group.size())) + 8 * legTables * places * places;
            if (RouteEnumeration.neededFor(instance, group.type).isPresent()) {
                steps += RouteEnumeration.steps(instance, group.type);
                bytes += RouteEnumeration.bytes(instance, group.type);
                continue;
            }
            for (int set = 1; set < sets && steps <= WorkLimit.MOST_STEPS; set++) {
                if (group.holds(set)) {
                    bytes += 16 + 24 * places;
                    for (int rest = set; rest != 0; rest &= rest - 1) {
                        steps += stepsInTown[Integer.numberOfTrailingZeros(rest)];
                    }
                }
            }
        }
        String what = "its " + towns + " towns of " + instance.stops + " stops in all, with this fleet, need ";
        if (steps > WorkLimit.MOST_STEPS / 2) {
            return Optional.of(what + "at least " + steps / 1_000_000 + " million steps, and a proof may start with "
                    + WorkLimit.MOST_STEPS / 2_000_000 + " million");
        }
        if (bytes > WorkLimit.memoryShare()) {
            return Optional.of(what + ((bytes >> 20) + 1) + " MB of tables, and a proof may take "
                    + (WorkLimit.memoryShare() >> 20) + " MB");
        }
        return Optional.empty();
    }
}
