package io.paperround.internal.reasons;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Route;
import io.paperround.SolveOptions;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleNames;
import io.paperround.internal.VehicleNames.Slot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limit on towns that change vehicle, and how much of it a plan has used. Without one, no town counts as moved. */
final class MoveLimit {
    final int most;
    final int made;

    /** By town, its earlier vehicle if that still exists. */
    private final @Nullable Slot[] earlier;

    MoveLimit(Instance instance, List<Route> routes, SolveOptions options) {
        most = options.maxMoves().orElse(Integer.MAX_VALUE);
        earlier = vehicles(instance, options.from().map(Outline::routes).orElse(List.of()));
        @Nullable
        Slot[] now = vehicles(instance, routes.stream().map(Route::itinerary).toList());
        int moved = 0;
        for (int town = 0; town < now.length; town++) {
            Slot slot = now[town];
            moved += slot != null && isMove(town, slot) ? 1 : 0;
        }
        made = moved;
    }

    /** A town that is divided belongs to the first vehicle with most of its stops. */
    private static @Nullable Slot[] vehicles(Instance instance, List<Itinerary> routes) {
        VehicleNames names = new VehicleNames(instance.problem.fleet());
        @Nullable Slot[] vehicles = new Slot[instance.towns.length];
        int[] most = new int[vehicles.length];
        for (Itinerary route : routes) {
            Slot slot = names.find(route.vehicle());
            if (slot == null || slot.number() > instance.types[slot.kind()].count) {
                continue;
            }
            Map<Integer, Integer> here = new HashMap<>();
            for (String id : route.stops()) {
                int town = instance.problem.stop(id).isEmpty() ? -1 : instance.townOf[instance.legs.place(id)];
                if (town >= 0 && here.merge(town, 1, Integer::sum) > most[town]) {
                    most[town]++;
                    vehicles[town] = slot;
                }
            }
        }
        return vehicles;
    }

    @Nullable
    Slot earlierVehicle(LeftOut group) {
        return earlier[group.towns[0]];
    }

    /** How many towns would change vehicle if this one served the group. */
    int moves(LeftOut group, Slot vehicle) {
        int moves = 0;
        for (int town : group.towns) {
            moves += isMove(town, vehicle) ? 1 : 0;
        }
        return moves;
    }

    boolean allows(int moves) {
        return moves == 0 || made + moves <= most;
    }

    private boolean isMove(int town, Slot vehicle) {
        return earlier[town] != null && !vehicle.equals(earlier[town]);
    }
}
