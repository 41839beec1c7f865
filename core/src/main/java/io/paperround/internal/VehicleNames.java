package io.paperround.internal;

import io.paperround.Stop;
import io.paperround.Vehicle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the names that plans give to vehicles: {@code van-2} is the second {@code van}, and {@code van} the first. */
public final class VehicleNames {
    private static final String NUMBER = "[1-9][0-9]{0,8}";

    private final List<Vehicle> fleet;
    private final Map<String, Integer> kinds = new HashMap<>();

    /** One vehicle: its kind's place in the fleet, and its number from 1, which may exceed the kind's count. */
    public record Slot(int kind, int number) {}

    public VehicleNames(List<Vehicle> fleet) {
        this.fleet = fleet;
        for (int kind = 0; kind < fleet.size(); kind++) {
            kinds.put(fleet.get(kind).id(), kind);
        }
    }

    public @Nullable Slot find(String name) {
        Integer kind = kinds.get(name);
        return kind == null ? numbered(name) : new Slot(kind, 1);
    }

    /** Whether a stop's {@link Stop#vehicles} let one of a kind serve it, counted from 1; with 0, whether they let any. */
    public static boolean allows(Stop stop, Vehicle kind, int number) {
        Set<String> named = stop.vehicles();
        if (named.isEmpty() || named.contains(kind.id()) || (number > 0 && named.contains(kind.nameOf(number)))) {
            return true;
        }
        if (number > 0) {
            return false;
        }
        String prefix = kind.id() + "-";
        return named.stream()
                .anyMatch(name -> name.startsWith(prefix)
                        && name.substring(prefix.length()).matches(NUMBER)
                        && Integer.parseInt(name.substring(prefix.length())) <= kind.count()
                        && kind.count() > 1);
    }

    public boolean clashes(Vehicle vehicle) {
        Slot other = numbered(vehicle.id());
        if (other == null) {
            return false;
        }
        int count = fleet.get(other.kind()).count();
        return count > 1 && other.number() <= count;
    }

    private @Nullable Slot numbered(String name) {
        int dash = name.lastIndexOf('-');
        Integer kind = dash < 0 ? null : kinds.get(name.substring(0, dash));
        String number = name.substring(dash + 1);
        return kind != null && number.matches(NUMBER) ? new Slot(kind, Integer.parseInt(number)) : null;
    }
}
