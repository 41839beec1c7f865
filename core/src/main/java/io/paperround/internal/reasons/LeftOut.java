package io.paperround.internal.reasons;

import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.internal.Instance;
import io.paperround.internal.TownGroup;
import io.paperround.internal.VehicleNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A group of towns that is on no route, as it is tried in routes. */
final class LeftOut {
    final TownGroup group;

    /** By their numbers in the instance. */
    final int[] towns;

    /** One of its stops, by which to tell what is near. */
    final int place;

    /** The stops that ask for a skill or name their vehicles. */
    final List<Stop> particular;

    /** By the index of a vehicle type that stands for all that drive alike. */
    final Map<Integer, Block> blocks = new HashMap<>();

    LeftOut(Instance instance, TownGroup group) {
        this.group = group;
        towns = new int[group.towns().size()];
        for (int i = 0; i < towns.length; i++) {
            towns[i] = instance.townOf[
                    instance.legs.place(group.towns().get(i).stops().get(0).id())];
        }
        place = instance.legs.place(group.stops().get(0).id());
        particular = group.stops().stream()
                .filter(stop -> !stop.skills().isEmpty() || !stop.vehicles().isEmpty())
                .toList();
    }

    boolean allows(Vehicle kind, int number) {
        for (Stop stop : particular) {
            if (!kind.skills().containsAll(stop.skills()) || !VehicleNames.allows(stop, kind, number)) {
                return false;
            }
        }
        return true;
    }
}
