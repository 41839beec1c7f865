package io.paperround.internal.search;

import io.paperround.Itinerary;
import io.paperround.SolveOptions;
import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A town stays with the vehicle that an earlier plan gave it, its home, unless moving it pays; and only so many move. A
 * town that was split has its home where most of its stops were. One whose vehicle is gone has none, and moves freely.
 */
final class HomeRule {
    static final int NONE = -1;

    final int mostMoves;
    /** The earlier plan's vehicles that still exist, by home, each with its stops that still exist. */
    final List<Tour> earlier = new ArrayList<>();

    private final Instance instance;
    private final int[] homeOf;
    private final Map<VehicleNames.Slot, Integer> homes = new HashMap<>();

    HomeRule(Instance instance, SolveOptions options) {
        this.instance = instance;
        mostMoves = options.maxMoves().orElse(Integer.MAX_VALUE);
        homeOf = new int[instance.towns.length];
        Arrays.fill(homeOf, NONE);
        if (options.from().isPresent()) {
            read(options.from().get().routes());
            settle();
        }
    }

    private void read(List<Itinerary> routes) {
        VehicleNames names = new VehicleNames(instance.problem.fleet());
        boolean[] seen = new boolean[instance.stops];
        for (Itinerary route : routes) {
            VehicleNames.Slot slot = names.find(route.vehicle());
            if (slot == null || slot.number() > instance.kinds[slot.kind()].count) {
                continue;
            }
            int home = homes.computeIfAbsent(slot, unseen -> earlier.size());
            if (home == earlier.size()) {
                earlier.add(new Tour(slot.kind(), slot.number(), new int[0]));
            }
            Ints stops = new Ints();
            stops.add(earlier.get(home).stops, 0, earlier.get(home).stops.length);
            for (String id : route.stops()) {
                if (instance.problem.stop(id).isPresent() && !seen[instance.legs.place(id)]) {
                    seen[instance.legs.place(id)] = true;
                    stops.add(instance.legs.place(id));
                }
            }
            earlier.set(home, new Tour(slot.kind(), slot.number(), stops.toArray()));
        }
    }

    private void settle() {
        int[] most = new int[homeOf.length];
        int[] here = new int[homeOf.length];
        for (int home = 0; home < earlier.size(); home++) {
            for (int stop : earlier.get(home).stops) {
                int town = instance.townOf[stop];
                if (++here[town] > most[town]) {
                    most[town] = here[town];
                    homeOf[town] = home;
                }
            }
            for (int stop : earlier.get(home).stops) {
                here[instance.townOf[stop]] = 0;
            }
        }
    }

    boolean applies() {
        return !earlier.isEmpty();
    }

    int homeOf(int town) {
        return homeOf[town];
    }

    int homeOf(Tour tour) {
        return tour.number == Tour.ANY ? NONE : homes.getOrDefault(new VehicleNames.Slot(tour.kind, tour.number), NONE);
    }

    /** The town's home if that is a vehicle of this kind, else none. */
    int homeOf(int town, Kind kind) {
        return homeOf[town] != NONE && earlier.get(homeOf[town]).kind == kind.index ? homeOf[town] : NONE;
    }

    int numberOf(Run run) {
        return run.home == NONE ? Tour.ANY : earlier.get(run.home).number;
    }

    boolean isMoved(int town, Run run) {
        return homeOf[town] != NONE && homeOf[town] != run.home;
    }

    /** Whether a stop on this run counts as a moved town. Each town counts once, by its first stop. */
    boolean countsAsMove(int stop, Run run) {
        int town = instance.townOf[stop];
        return isMoved(town, run) && instance.towns[town][0] == stop;
    }
}
