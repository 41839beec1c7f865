package io.paperround.internal;

import static io.paperround.internal.TownGroup.subject;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Proves that a vehicle type cannot serve a town, or towns tied by shipments, whatever else is on its route. Finding no proof proves nothing. */
public final class InfeasibilityProofs {
    /** The features under which these proofs and the sums of a shortfall are true. Under any other, nothing is claimed. */
    public static final FeatureSupport SUPPORT = FeatureSupport.of(
            Feature.TOWNS,
            Feature.CAPACITY,
            Feature.RETURNS,
            Feature.SERVICE_TIMES,
            Feature.SHIFT_END,
            Feature.LIMITED_FLEET,
            Feature.FORBIDDEN_LEGS,
            Feature.GRADUAL_PEAKS,
            Feature.PEAKS_BY_DEPARTURE,
            Feature.TIME_WINDOWS,
            Feature.SKILLS,
            Feature.PRIORITIES,
            Feature.SEVERAL_DIMENSIONS,
            Feature.SEVERAL_DEPOTS,
            Feature.MIXED_FLEET,
            Feature.OPEN_ROUTES,
            Feature.STOP_LIMIT,
            Feature.DISTANCE_LIMIT,
            Feature.VEHICLE_COSTS,
            Feature.EVERY_VEHICLE_USED,
            Feature.FLEXIBLE_START,
            Feature.PAID_WORKING_TIME,
            Feature.OVERTIME,
            Feature.WORKING_TIME_LIMIT,
            Feature.DRIVING_TIME_LIMIT,
            Feature.BREAKS,
            Feature.BREAK_AFTER_DRIVING,
            Feature.RELOADS,
            Feature.SPEED_FACTORS,
            Feature.PROFILES,
            Feature.DELIVERIES_FIRST,
            Feature.FIXED_FIRST_STOPS,
            Feature.READY_TIMES,
            Feature.SETUP_TIMES,
            Feature.LATENESS,
            Feature.PRIZES,
            Feature.PINS,
            Feature.SHIPMENTS);

    private final boolean applies;
    private final List<List<Vehicle>> alike;
    private final TravelInfeasibility travel;
    private final Shipments shipments;
    private final Set<String> fleetSkills = new HashSet<>();
    /** Holds only the dimensions that every vehicle limits. */
    private final Map<String, BigDecimal> largest;

    private final int mostStops;

    public InfeasibilityProofs(Problem problem, Legs legs) {
        this(problem, legs, SUPPORT);
    }

    InfeasibilityProofs(Problem problem, Legs legs, FeatureSupport support) {
        applies = support.covers(problem);
        Map<List<Object>, List<Vehicle>> byLimits = new LinkedHashMap<>();
        largest = new HashMap<>(problem.fleet().get(0).capacity().amounts());
        VehicleKeys keys = new VehicleKeys(problem);
        int most = 0;
        for (Vehicle vehicle : problem.fleet()) {
            byLimits.computeIfAbsent(keys.limits(vehicle), key -> new ArrayList<>())
                    .add(vehicle);
            fleetSkills.addAll(vehicle.skills());
            largest.keySet().retainAll(vehicle.capacity().amounts().keySet());
            largest.replaceAll(
                    (dimension, amount) -> amount.max(vehicle.capacity().get(dimension)));
            most = Math.max(most, vehicle.maxStops());
        }
        mostStops = most;
        alike = List.copyOf(byLimits.values());
        travel = new TravelInfeasibility(problem, legs);
        shipments = new Shipments(problem);
    }

    /** By town, whether it is proven that no valid plan serves it. Once told to stop, it proves no more. */
    public static boolean[] hopeless(Instance instance, BooleanSupplier stop) {
        InfeasibilityProofs proofs = new InfeasibilityProofs(instance.problem, instance.legs);
        boolean[] hopeless = new boolean[instance.towns.length];
        for (TownGroup group : proofs.groups(instance.problem.towns())) {
            if (stop.getAsBoolean()) {
                break;
            }
            // Among thousands of kinds of vehicle, one that has the skills is the likeliest to spare asking the rest.
            int likely = instance.nextServer(
                    instance.townOf[instance.legs.place(group.stops().get(0).id())], 0);
            if ((likely <= 0 || proofs.find(instance.types[likely].vehicle, group) != null)
                    && proofs.isHopeless(group)) {
                group.stops().forEach(member -> hopeless[instance.townOf[instance.legs.place(member.id())]] = true);
            }
        }
        return hopeless;
    }

    public List<TownGroup> groups(List<Town> towns) {
        return TownGroup.of(towns, shipments);
    }

    /**
     * The towns, with those that cannot be served whole divided into their stops. A town that is at fault itself goes
     * first, which may spare those that shipments tie to it.
     */
    public List<Town> divided(List<Town> towns) {
        List<Town> each = new ArrayList<>();
        for (Town town : towns) {
            each.addAll(town.stops().size() > 1 && isHopeless(town) ? apart(town.stops()) : List.of(town));
        }
        List<Town> all = new ArrayList<>();
        for (TownGroup group : groups(each)) {
            int size = group.towns().size();
            all.addAll(
                    size > 1 && size < group.stops().size() && isHopeless(group)
                            ? apart(group.stops())
                            : group.towns());
        }
        return all;
    }

    /** Each stop as a town of its own. */
    public static List<Town> apart(List<Stop> stops) {
        return stops.stream().map(stop -> new Town(stop.id(), List.of(stop))).toList();
    }

    /** The fleet in groups with the same limits, for each of which one vehicle can stand. */
    public List<List<Vehicle>> alike() {
        return alike;
    }

    boolean isHopeless(Town town) {
        return isHopeless(groups(List.of(town)).get(0));
    }

    public boolean isHopeless(TownGroup group) {
        for (List<Vehicle> vehicles : alike) {
            InfeasibilityProof proof = find(vehicles.get(0), group);
            if (proof == null || proof.wholeFleet()) {
                return proof != null;
            }
        }
        return true;
    }

    /** A single stop's fault comes before a town's, and that before the group's, since dividing would not cure it. */
    public @Nullable InfeasibilityProof find(Vehicle vehicle, TownGroup group) {
        if (!applies) {
            return null;
        }
        // All of a group is on one trip, which waits for the last of its goods.
        double ready = 0;
        for (Stop stop : group.stops()) {
            ready = Math.max(ready, stop.ready());
        }
        for (Town town : group.towns()) {
            InfeasibilityProof proof = ofTown(vehicle, town, ready);
            if (proof != null) {
                return proof;
            }
        }
        InfeasibilityProof proof = group.towns().size() > 1 ? together(vehicle, group.stops(), group::subject) : null;
        if (proof != null || group.shipments().isEmpty()) {
            return proof;
        }
        proof = order(vehicle, group);
        for (int i = 0; proof == null && i < group.shipments().size(); i++) {
            proof = travel.ofShipment(vehicle, group.shipments().get(i), ready);
        }
        return proof;
    }

    private @Nullable InfeasibilityProof ofTown(Vehicle vehicle, Town town, double ready) {
        for (Stop stop : town.stops()) {
            InfeasibilityProof proof = skills(vehicle, town, stop);
            proof = proof != null ? proof : pin(vehicle, town, stop);
            proof = proof != null ? proof : load(vehicle, List.of(stop), () -> subject(town, stop));
            proof = proof != null
                    ? proof
                    : travel.ofStop(vehicle, town, stop, town.stops().size() > 1 ? stop.ready() : ready);
            if (proof != null) {
                return proof;
            }
        }
        if (town.stops().size() == 1) {
            return stopLimit(vehicle, town.stops(), () -> subject(town, null));
        }
        InfeasibilityProof proof = together(vehicle, town.stops(), town::name);
        proof = proof != null ? proof : travel.ofTown(vehicle, town, ready);
        for (Stop stop : town.stops()) {
            proof = proof != null || ready == stop.ready() ? proof : travel.ofStop(vehicle, town, stop, ready);
        }
        return proof;
    }

    /** For several stops that are on one trip. */
    private @Nullable InfeasibilityProof together(Vehicle vehicle, List<Stop> stops, Supplier<String> subject) {
        InfeasibilityProof proof = load(vehicle, stops, subject);
        proof = proof != null ? proof : stopLimit(vehicle, stops, subject);
        return proof != null ? proof : pins(vehicle, stops, subject);
    }

    public static String amount(String dimension, BigDecimal amount) {
        return MessageNumbers.amount(amount) + (dimension.equals(Load.UNITS) ? "" : " " + dimension);
    }

    private @Nullable InfeasibilityProof skills(Vehicle vehicle, Town town, Stop stop) {
        for (String skill : stop.skills()) {
            if (!vehicle.skills().contains(skill)) {
                boolean all = !fleetSkills.contains(skill);
                String lack = all ? "no vehicle has" : vehicle.id() + " lacks";
                return new InfeasibilityProof(
                        "skills",
                        List.of(stop),
                        subject(town, stop) + " needs the skill \"" + skill + "\", which " + lack,
                        "give a vehicle the skill \"" + skill + "\"",
                        0,
                        all);
            }
        }
        return null;
    }

    private static @Nullable InfeasibilityProof pin(Vehicle vehicle, Town town, Stop stop) {
        return VehicleNames.allows(stop, vehicle, 0)
                ? null
                : new InfeasibilityProof(
                        "vehicles",
                        List.of(stop),
                        subject(town, stop) + " may be served only by " + String.join(" or ", stop.vehicles()),
                        "let another vehicle serve it",
                        0,
                        false);
    }

    /** Each stop allows some vehicle of this kind, but perhaps not the same one. */
    private static @Nullable InfeasibilityProof pins(Vehicle vehicle, List<Stop> stops, Supplier<String> subject) {
        Set<String> common = null;
        for (Stop stop : stops) {
            if (stop.vehicles().isEmpty() || stop.vehicles().contains(vehicle.id())) {
                continue;
            }
            if (common == null) {
                VehicleNames names = new VehicleNames(List.of(vehicle));
                common = new HashSet<>(stop.vehicles());
                common.removeIf(name -> names.find(name) == null);
            }
            common.retainAll(stop.vehicles());
            if (common.isEmpty()) {
                return new InfeasibilityProof(
                        "vehicles",
                        stops,
                        subject.get() + " needs one vehicle, but " + stop + " may be served only by "
                                + String.join(" or ", stop.vehicles()) + ", which its other stops do not allow",
                        "name one vehicle for all its stops",
                        0,
                        false);
            }
        }
        return null;
    }

    private @Nullable InfeasibilityProof stopLimit(Vehicle vehicle, List<Stop> stops, Supplier<String> subject) {
        if (stops.size() <= vehicle.maxStops()) {
            return null;
        }
        boolean all = vehicle.maxStops() == mostStops;
        String need = stops.size() == 1 ? " is one stop; " : " has " + stops.size() + " stops; ";
        String limit = all ? "no vehicle may make more than " : vehicle.id() + " may make ";
        return new InfeasibilityProof(
                "max_stops",
                stops,
                subject.get() + need + limit + vehicle.maxStops(),
                "raise the stop limit to " + stops.size(),
                stops.size() - vehicle.maxStops(),
                all);
    }

    /** Reloading is no help, since these stops are on one trip. */
    private @Nullable InfeasibilityProof load(Vehicle vehicle, List<Stop> stops, Supplier<String> subject) {
        for (Map.Entry<String, BigDecimal> limit : vehicle.capacity().amounts().entrySet()) {
            String dimension = limit.getKey();
            Demand own = Demand.of(stops, dimension);
            Demand demand = stops.size() == 1 ? withShipments(own, stops.get(0), dimension) : own;
            if (demand.room().compareTo(limit.getValue()) > 0) {
                String need = amount(dimension, demand.room());
                BigDecimal most = largest.get(dimension);
                boolean all = most != null && most.compareTo(limit.getValue()) == 0;
                boolean ships = demand.room().compareTo(own.room()) > 0;
                return new InfeasibilityProof(
                        "capacity",
                        stops,
                        subject.get() + (demand.returnsMore() && !ships ? " returns " : " needs ") + need
                                + (ships ? " with its shipments; " : "; ")
                                + (all ? "the largest vehicle" : vehicle.id()) + " holds "
                                + amount(dimension, limit.getValue()),
                        "use a vehicle that holds " + need,
                        demand.room().subtract(limit.getValue()).doubleValue(),
                        all);
            }
        }
        return null;
    }

    /** What is on board for a stop as the vehicle arrives, and from it as it leaves. */
    private Demand withShipments(Demand own, Stop stop, String dimension) {
        Demand demand = own;
        for (Shipment shipment : shipments.at(stop.id())) {
            BigDecimal amount = shipment.amount().get(dimension);
            demand = shipment.to().equals(stop.id())
                    ? new Demand(demand.deliver().add(amount), demand.collect())
                    : new Demand(demand.deliver(), demand.collect().add(amount));
        }
        return demand;
    }

    private static @Nullable InfeasibilityProof order(Vehicle vehicle, TownGroup group) {
        if (Precedence.order(group, group.stops(), vehicle.deliveriesFirst()).isPresent()) {
            return null;
        }
        if (Precedence.order(group, group.stops(), false).isPresent()) {
            return new InfeasibilityProof(
                    "deliveries_first",
                    group.stops(),
                    group.subject() + " needs a collection before a delivery; " + vehicle.id()
                            + " must make its deliveries first",
                    "let a vehicle collect before it has delivered",
                    0,
                    false);
        }
        return new InfeasibilityProof(
                "shipment",
                group.stops(),
                group.subject() + " has shipments that run in a circle, and no stop or town is visited twice",
                "remove a shipment from the circle",
                0,
                true);
    }
}
