package io.paperround;

import io.paperround.internal.Require;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A round to plan: depots, stops, a fleet and the travel between them. It is immutable, and valid once built. */
public final class Problem {
    private final String name;
    private final String day;
    private final List<Title> titles;
    private final List<Depot> depots;
    private final List<Stop> stops;
    private final List<Vehicle> fleet;
    private final Travel travel;
    private final Map<String, Travel> profiles;
    private final List<Shipment> shipments;
    private final List<Peak> peaks;
    private final Peak.Rule peakRule;
    private final Set<Leg> forbidden;
    private final double defaultService;
    private final Town.Rule townRule;
    private final boolean usesEveryVehicle;
    private final List<String> dimensions;
    private final Map<String, Stop> stopsById = new HashMap<>();
    private final Map<String, Depot> depotsById = new HashMap<>();
    private volatile @Nullable List<Town> towns;

    private Problem(Builder builder) {
        name = builder.name;
        day = builder.day;
        titles = builder.titles;
        depots = List.copyOf(builder.depots);
        stops = List.copyOf(builder.stops);
        fleet = List.copyOf(builder.fleet);
        travel = builder.travel;
        profiles = Collections.unmodifiableMap(new LinkedHashMap<>(builder.profiles));
        shipments = List.copyOf(builder.shipments);
        List<Peak> inOrder = new ArrayList<>(builder.peaks);
        inOrder.sort(Comparator.comparingDouble(Peak::from));
        peaks = List.copyOf(inOrder);
        peakRule = builder.peakRule;
        forbidden = Collections.unmodifiableSet(new LinkedHashSet<>(builder.forbidden));
        defaultService = builder.defaultService;
        townRule = builder.townRule;
        usesEveryVehicle = builder.usesEveryVehicle;
        Set<String> named = new LinkedHashSet<>();
        for (Stop stop : stops) {
            stopsById.put(stop.id(), stop);
            named.addAll(stop.deliver().amounts().keySet());
            named.addAll(stop.collect().amounts().keySet());
        }
        for (Shipment shipment : shipments) {
            named.addAll(shipment.amount().amounts().keySet());
        }
        for (Vehicle vehicle : fleet) {
            named.addAll(vehicle.capacity().amounts().keySet());
        }
        List<String> unitsFirst = new ArrayList<>(named);
        if (unitsFirst.remove(Load.UNITS)) {
            unitsFirst.add(0, Load.UNITS);
        }
        dimensions = List.copyOf(unitsFirst);
        for (Depot depot : depots) {
            depotsById.put(depot.id(), depot);
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .name(name)
                .day(day)
                .titles(titles)
                .depots(depots)
                .stops(stops)
                .fleet(fleet)
                .travel(travel)
                .profiles(profiles)
                .shipments(shipments)
                .peaks(peaks)
                .peakRule(peakRule)
                .forbidden(forbidden)
                .defaultService(defaultService)
                .townRule(townRule)
                .usesEveryVehicle(usesEveryVehicle);
    }

    /** For people to read; may be empty. */
    public String name() {
        return name;
    }

    /** The day that is planned, such as {@code Sat} or {@code 2031-03-03}, for people to read; may be empty. */
    public String day() {
        return day;
    }

    /** In the order of the driver sheets' columns. */
    public List<Title> titles() {
        return titles;
    }

    public List<Depot> depots() {
        return depots;
    }

    public List<Stop> stops() {
        return stops;
    }

    public List<Vehicle> fleet() {
        return fleet;
    }

    public Travel travel() {
        return travel;
    }

    /** Other travel by name, for the vehicles that give a {@link Vehicle#profile}. */
    public Map<String, Travel> profiles() {
        return profiles;
    }

    /** What a vehicle drives by, before its speed factor. */
    public Travel travelOf(Vehicle vehicle) {
        return vehicle.profile() == null ? travel : profiles.getOrDefault(vehicle.profile(), travel);
    }

    public List<Shipment> shipments() {
        return shipments;
    }

    /** Earliest first; they do not overlap. */
    public List<Peak> peaks() {
        return peaks;
    }

    public Peak.Rule peakRule() {
        return peakRule;
    }

    public Set<Leg> forbidden() {
        return forbidden;
    }

    /** Seconds spent at a stop that gives no service time of its own. */
    public double defaultService() {
        return defaultService;
    }

    public Town.Rule townRule() {
        return townRule;
    }

    /** Whether no route may serve two towns while a vehicle stands idle, as the clustered benchmarks demand. */
    public boolean usesEveryVehicle() {
        return usesEveryVehicle;
    }

    /** The load dimensions in use: {@link Load#UNITS} first, then the others in order of appearance. */
    public List<String> dimensions() {
        return dimensions;
    }

    /** Whether distances are known: always, but for a matrix that gives only times. */
    public boolean hasDistances() {
        return hasDistances(travel) && profiles.values().stream().allMatch(Problem::hasDistances);
    }

    static boolean hasDistances(Travel travel) {
        return !(travel instanceof TravelMatrix matrix) || matrix.hasMetres();
    }

    /** The stops in the groups that the town rule keeps whole, in order of each group's first stop. */
    public List<Town> towns() {
        List<Town> known = towns;
        if (known == null) {
            known = Towns.of(this);
            towns = known;
        }
        return known;
    }

    public Optional<Stop> stop(String id) {
        return Optional.ofNullable(stopsById.get(id));
    }

    public Optional<Depot> depot(String id) {
        return Optional.ofNullable(depotsById.get(id));
    }

    public double serviceAt(Stop stop) {
        return stop.service().orElse(defaultService);
    }

    /** Empty for a vehicle that starts at its first stop. */
    public Optional<Depot> startOf(Vehicle vehicle) {
        return vehicle.startsAtFirstStop() ? Optional.empty() : depotOrFirst(vehicle.start());
    }

    /** Empty for a vehicle that ends at its last stop. */
    public Optional<Depot> endOf(Vehicle vehicle) {
        return vehicle.endsAtLastStop()
                ? Optional.empty()
                : depotOrFirst(vehicle.end() == null ? vehicle.start() : vehicle.end());
    }

    private Optional<Depot> depotOrFirst(@Nullable String id) {
        return id == null ? Optional.of(depots.get(0)) : depot(id);
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "problem" : name) + ": stops " + stops.size() + ", depots " + depots.size();
    }

    /** Collects the parts of a {@link Problem}. A method named in the plural replaces what was given before. */
    public static final class Builder {
        private String name = "";
        private String day = "";
        private List<Title> titles = List.of();
        private List<Depot> depots = new ArrayList<>();
        private List<Stop> stops = new ArrayList<>();
        private List<Vehicle> fleet = new ArrayList<>();
        private Travel travel = Travel.ESTIMATE;
        private Map<String, Travel> profiles = new LinkedHashMap<>();
        private List<Shipment> shipments = new ArrayList<>();
        private List<Peak> peaks = new ArrayList<>();
        private Peak.Rule peakRule = Peak.Rule.GRADUAL;
        private List<Leg> forbidden = new ArrayList<>();
        private double defaultService;
        private Town.Rule townRule = Town.Rule.WHOLE;
        private boolean usesEveryVehicle;

        private Builder() {}

        public Builder name(String name) {
            this.name = Objects.requireNonNull(name);
            return this;
        }

        public Builder day(String day) {
            this.day = Objects.requireNonNull(day);
            return this;
        }

        public Builder titles(Collection<Title> titles) {
            this.titles = List.copyOf(titles);
            return this;
        }

        public Builder depot(Depot depot) {
            depots.add(depot);
            return this;
        }

        public Builder depots(Collection<Depot> depots) {
            this.depots = new ArrayList<>(depots);
            return this;
        }

        public Builder stop(Stop stop) {
            stops.add(stop);
            return this;
        }

        public Builder stops(Collection<Stop> stops) {
            this.stops = new ArrayList<>(stops);
            return this;
        }

        public Builder vehicle(Vehicle vehicle) {
            fleet.add(vehicle);
            return this;
        }

        /** Replaces the vehicles given before. */
        public Builder fleet(Collection<Vehicle> fleet) {
            this.fleet = new ArrayList<>(fleet);
            return this;
        }

        /** The default is {@link Travel#ESTIMATE}. */
        public Builder travel(Travel travel) {
            this.travel = Objects.requireNonNull(travel);
            return this;
        }

        public Builder profile(String name, Travel travel) {
            profiles.put(Require.text(name, "A profile's name"), Objects.requireNonNull(travel));
            return this;
        }

        public Builder profiles(Map<String, Travel> profiles) {
            this.profiles = new LinkedHashMap<>();
            profiles.forEach(this::profile);
            return this;
        }

        public Builder shipment(Shipment shipment) {
            shipments.add(shipment);
            return this;
        }

        public Builder shipments(Collection<Shipment> shipments) {
            this.shipments = new ArrayList<>(shipments);
            return this;
        }

        public Builder peak(Peak peak) {
            peaks.add(peak);
            return this;
        }

        public Builder peaks(Collection<Peak> peaks) {
            this.peaks = new ArrayList<>(peaks);
            return this;
        }

        public Builder peakRule(Peak.Rule rule) {
            peakRule = Objects.requireNonNull(rule);
            return this;
        }

        public Builder forbid(String from, String to) {
            forbidden.add(new Leg(from, to));
            return this;
        }

        /** Replaces the legs forbidden before. */
        public Builder forbidden(Collection<Leg> legs) {
            forbidden = new ArrayList<>(legs);
            return this;
        }

        public Builder defaultService(double seconds) {
            defaultService = Require.figure(seconds, "The service time");
            return this;
        }

        public Builder townRule(Town.Rule rule) {
            townRule = Objects.requireNonNull(rule);
            return this;
        }

        public Builder usesEveryVehicle(boolean demanded) {
            usesEveryVehicle = demanded;
            return this;
        }

        /**
         * Builds and validates the problem.
         *
         * @throws InputException with everything that is wrong with it
         */
        public Problem build() {
            Problem problem = new Problem(this);
            ProblemChecks.validate(problem);
            return problem;
        }
    }
}
