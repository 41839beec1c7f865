package io.paperround;

import io.paperround.internal.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place to serve: the vehicle unloads its delivery there, then collects its returns. */
public final class Stop {
    private static final int HIGHEST_PRIORITY = 1_000_000;

    private final String id;
    private final String name;
    private final @Nullable String town;
    private final @Nullable Location location;
    private final Load deliver;
    private final Load collect;
    private final OptionalDouble service;
    private final List<Window> windows;
    private final Set<String> skills;
    private final int priority;
    private final double ready;
    private final double setup;
    private final double lateSeconds;
    private final double costPerLateHour;
    private final OptionalDouble prize;
    private final Set<String> vehicles;
    private final Map<String, String> details;
    private final Map<String, BigDecimal> copies;

    private Stop(Builder builder) {
        id = builder.id;
        name = builder.name;
        town = builder.town;
        location = builder.location;
        deliver = builder.deliver;
        collect = builder.collect;
        service = builder.service;
        windows = List.copyOf(builder.windows);
        skills = builder.skills;
        priority = builder.priority;
        ready = builder.ready;
        setup = builder.setup;
        lateSeconds = builder.lateSeconds;
        costPerLateHour = builder.costPerLateHour;
        prize = builder.prize;
        vehicles = builder.vehicles;
        details = frozen(builder.details);
        copies = frozen(builder.copies);
    }

    private static <T> Map<String, T> frozen(Map<String, T> entries) {
        return entries.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        Builder builder = new Builder(id).name(name).town(town).location(location);
        builder.deliver(deliver)
                .collect(collect)
                .windows(windows)
                .skills(skills)
                .priority(priority);
        builder.service = service;
        builder.ready = ready;
        builder.setup = setup;
        builder.lateSeconds = lateSeconds;
        builder.costPerLateHour = costPerLateHour;
        builder.prize = prize;
        builder.vehicles = vehicles;
        builder.details.putAll(details);
        builder.copies.putAll(copies);
        return builder;
    }

    public String id() {
        return id;
    }

    /** For people to read; may be empty. */
    public String name() {
        return name;
    }

    /** Null for a stop that is a town of its own. */
    public @Nullable String town() {
        return town;
    }

    public @Nullable Location location() {
        return location;
    }

    public Load deliver() {
        return deliver;
    }

    public Load collect() {
        return collect;
    }

    /** Seconds spent here, if the stop gives its own; see {@link Problem#serviceAt}. */
    public OptionalDouble service() {
        return service;
    }

    /** When service may start, earliest first. Empty means at any time. */
    public List<Window> windows() {
        return windows;
    }

    /** What a vehicle needs, all of it, to serve this stop. */
    public Set<String> skills() {
        return skills;
    }

    /** Decides who is left out when not all fit. It has no say in the order of visits. */
    public int priority() {
        return priority;
    }

    /** When its goods reach the depot, in seconds after midnight. A trip that serves it leaves no earlier. */
    public double ready() {
        return ready;
    }

    /** Seconds before service, such as parking; not spent if the vehicle comes from the same place. A window applies to when set-up begins. */
    public double setup() {
        return setup;
    }

    /** How long after its last window closes it may still be served. */
    public double lateSeconds() {
        return lateSeconds;
    }

    public double costPerLateHour() {
        return costPerLateHour;
    }

    /** Present if the stop is optional: what leaving it out adds to a plan's cost. */
    public OptionalDouble prize() {
        return prize;
    }

    /** The only vehicles, or kinds of vehicle, that may serve it, by name or id. Empty means any. */
    public Set<String> vehicles() {
        return vehicles;
    }

    /** The user's own columns, carried through to the driver sheets. */
    public Map<String, String> details() {
        return details;
    }

    /** What the delivery is made of, by the name of each {@link Title}. */
    public Map<String, BigDecimal> copies() {
        return copies;
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "stop " + id : "stop " + id + " (" + name + ")";
    }

    /** Collects the parts of a {@link Stop}. */
    public static final class Builder {
        private final String id;
        private String name = "";
        private @Nullable String town;
        private @Nullable Location location;
        private Load deliver = Load.NONE;
        private Load collect = Load.NONE;
        private OptionalDouble service = OptionalDouble.empty();
        private List<Window> windows = List.of();
        private Set<String> skills = Set.of();
        private int priority;
        private double ready;
        private double setup;
        private double lateSeconds;
        private double costPerLateHour;
        private OptionalDouble prize = OptionalDouble.empty();
        private Set<String> vehicles = Set.of();
        private final Map<String, String> details = new LinkedHashMap<>();
        private final Map<String, BigDecimal> copies = new LinkedHashMap<>();

        private Builder(String id) {
            this.id = Require.text(id, "A stop's id");
        }

        public Builder name(String name) {
            this.name = Objects.requireNonNull(name);
            return this;
        }

        /** Stops whose towns are spelled exactly alike are served together. Null or blank means no town. */
        public Builder town(@Nullable String town) {
            this.town = town == null || town.isBlank() ? null : town;
            return this;
        }

        public Builder at(double lat, double lon) {
            return location(Location.latLon(lat, lon));
        }

        public Builder location(@Nullable Location location) {
            this.location = location;
            return this;
        }

        public Builder deliver(double units) {
            return deliver(Load.of(units));
        }

        public Builder deliver(Load load) {
            deliver = Objects.requireNonNull(load);
            return this;
        }

        public Builder collect(double units) {
            return collect(Load.of(units));
        }

        public Builder collect(Load load) {
            collect = Objects.requireNonNull(load);
            return this;
        }

        public Builder service(double seconds) {
            service = OptionalDouble.of(Require.figure(seconds, "The service time of stop " + id));
            return this;
        }

        /** Adds one, in any order; windows may overlap. */
        public Builder window(Window window) {
            List<Window> more = new ArrayList<>(windows);
            more.add(window);
            return windows(more);
        }

        /** Replaces the windows given before. */
        public Builder windows(Collection<Window> windows) {
            this.windows = new ArrayList<>(windows);
            this.windows.sort(Comparator.comparingDouble(Window::from));
            return this;
        }

        public Builder skills(Collection<String> skills) {
            this.skills = inOrder(skills);
            return this;
        }

        /** From 0, the default, to 1,000,000. */
        public Builder priority(int priority) {
            if (priority < 0 || priority > HIGHEST_PRIORITY) {
                throw new InputException(
                        "The priority of stop " + id + " is " + priority + "; give a number from 0 to 1,000,000");
            }
            this.priority = priority;
            return this;
        }

        public Builder ready(double time) {
            ready = Require.figure(time, "The ready time of stop " + id);
            return this;
        }

        public Builder setup(double seconds) {
            setup = Require.figure(seconds, "The set-up time of stop " + id);
            return this;
        }

        public Builder lateSeconds(double seconds) {
            lateSeconds = Require.figure(seconds, "The lateness allowed of stop " + id);
            return this;
        }

        public Builder costPerLateHour(double cost) {
            costPerLateHour = Require.figure(cost, "The cost per late hour of stop " + id);
            return this;
        }

        public Builder prize(double prize) {
            this.prize = OptionalDouble.of(Require.figure(prize, "The prize of stop " + id));
            return this;
        }

        public Builder vehicles(Collection<String> names) {
            vehicles = inOrder(names);
            return this;
        }

        private static Set<String> inOrder(Collection<String> names) {
            return names.isEmpty() ? Set.of() : Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(names)));
        }

        public Builder detail(String column, String value) {
            details.put(Objects.requireNonNull(column), Objects.requireNonNull(value));
            return this;
        }

        /** Only for the driver sheets: it does not add to the delivery. */
        public Builder copies(String title, BigDecimal count) {
            Require.figure(count.doubleValue(), "The copies of " + title + " for stop " + id);
            copies.put(Objects.requireNonNull(title), count);
            return this;
        }

        public Stop build() {
            return new Stop(this);
        }
    }
}
