package io.paperround.internal.reasons;

import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Violation;
import io.paperround.internal.Instance;
import io.paperround.internal.VehicleNames;
import io.paperround.internal.VehicleNames.Slot;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plan's routes and its idle vehicles, as places to try what it leaves out. */
final class Draft {
    /** The routes that break no rule. Any other only keeps its vehicle busy. */
    final List<DraftRoute> routes = new ArrayList<>();

    private final Instance instance;
    private final MoveLimit moveLimit;
    private final VehicleNames names;
    private final List<Vehicle> fleet;
    private final Set<Slot> taken = new HashSet<>();
    private final Map<Slot, DraftRoute> empty = new HashMap<>();
    private final Map<Slot, Double> costs = new HashMap<>();

    /** Per kind, the first number that may be free. */
    private final int[] firstFree;

    private Draft(Instance instance, MoveLimit moveLimit, List<Vehicle> fleet) {
        this.instance = instance;
        this.moveLimit = moveLimit;
        this.fleet = fleet;
        names = new VehicleNames(fleet);
        firstFree = fleet.stream()
                .mapToInt(kind -> kind.startsWith().isEmpty() ? 1 : 2)
                .toArray();
    }

    static Draft of(Instance instance, MoveLimit moveLimit, List<Route> routes, List<Violation> violations) {
        Draft draft = new Draft(instance, moveLimit, instance.problem.fleet());
        Set<String> broken = violations.stream().map(Violation::vehicle).collect(Collectors.toSet());
        for (Route route : routes) {
            Slot slot = draft.names.find(route.vehicle());
            if (slot != null && draft.taken.add(slot) && !broken.contains(route.vehicle())) {
                VehicleType type = instance.types[slot.kind()];
                IntStream calls = route.itinerary().stops().stream().mapToInt(instance.legs::place);
                int[] nodes = IntStream.concat(
                                IntStream.concat(IntStream.of(type.start), calls), IntStream.of(type.end))
                        .toArray();
                draft.routes.add(new DraftRoute(instance, type.vehicle, slot, nodes));
                draft.costs.put(slot, route.cost());
            }
        }
        return draft;
    }

    /** A copy in which every vehicle has an option changed. */
    Draft with(UnaryOperator<Vehicle> change) {
        Draft draft = new Draft(instance, moveLimit, fleet.stream().map(change).toList());
        draft.taken.addAll(taken);
        for (DraftRoute route : routes) {
            draft.routes.add(new DraftRoute(instance, draft.fleet.get(route.slot.kind()), route.slot, route.nodes));
        }
        return draft;
    }

    void take(DraftRoute route) {
        taken.add(route.slot);
    }

    /** What a trial adds to the plan's routes. */
    double added(Trial trial) {
        return trial.route().cost() - costs.getOrDefault(trial.into().slot, 0.0);
    }

    /** The routes and the idle vehicles. Where every vehicle must be used, a route takes no more while one is idle. */
    List<DraftRoute> places(LeftOut group) {
        List<DraftRoute> places = idle(group);
        if (places.isEmpty() || !instance.problem.usesEveryVehicle()) {
            places.addAll(routes);
        }
        return places;
    }

    /** One of each kind, and those that the group names or had before. */
    List<DraftRoute> idle(LeftOut group) {
        Set<Slot> slots = new LinkedHashSet<>();
        slots.add(moveLimit.earlierVehicle(group));
        for (Stop stop : group.particular) {
            stop.vehicles().forEach(name -> slots.add(names.find(name)));
        }
        for (int kind = 0; kind < fleet.size(); kind++) {
            slots.add(free(kind));
        }
        List<DraftRoute> idle = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot != null
                    && !taken.contains(slot)
                    && slot.number() >= firstFree[slot.kind()]
                    && slot.number() <= fleet.get(slot.kind()).count()) {
                idle.add(empty(slot));
            }
        }
        return idle;
    }

    /** One more of each kind that has none idle. */
    List<DraftRoute> extra() {
        return IntStream.range(0, fleet.size())
                .mapToObj(kind -> empty(free(kind)))
                .filter(DraftRoute::isExtra)
                .toList();
    }

    private Slot free(int kind) {
        while (taken.contains(new Slot(kind, firstFree[kind]))) {
            firstFree[kind]++;
        }
        return new Slot(kind, firstFree[kind]);
    }

    private DraftRoute empty(Slot slot) {
        VehicleType type = instance.types[slot.kind()];
        return empty.computeIfAbsent(
                slot,
                first -> new DraftRoute(instance, fleet.get(slot.kind()), slot, new int[] {type.start, type.end}));
    }
}
