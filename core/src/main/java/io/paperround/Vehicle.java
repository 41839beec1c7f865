package io.paperround;

import io.paperround.internal.Require;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of vehicle and how many of it there are. By default there are as many as needed, they hold any load, leave
 * the first depot at 06:00, return to it at any time, and cost one for each second driven.
 */
public final class Vehicle {
    /** A count or a stop limit that sets no limit. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final Builder parts;

    private Vehicle(Builder parts) {
        this.parts = parts;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return parts.copy(parts.id);
    }

    /** A builder of the same vehicle under another id. */
    public Builder toBuilder(String id) {
        return parts.copy(id);
    }

    public String id() {
        return parts.id;
    }

    public int count() {
        return parts.count;
    }

    /** What plans call one of these, counting from 1: {@code van-2}, or the bare id if there is only one. */
    public String nameOf(int number) {
        return parts.count == 1 && number == 1 ? parts.id : parts.id + "-" + number;
    }

    /** A dimension that is not set has no limit. */
    public Load capacity() {
        return parts.capacity;
    }

    /** The depot named as the start, if one was; {@link Problem#startOf} applies the default. */
    public @Nullable String start() {
        return parts.start;
    }

    /** The depot named as the end, if one was; {@link Problem#endOf} applies the default. */
    public @Nullable String end() {
        return parts.end;
    }

    public boolean startsAtFirstStop() {
        return parts.startsAtFirstStop;
    }

    public boolean endsAtLastStop() {
        return parts.endsAtLastStop;
    }

    public Window shift() {
        return parts.shift;
    }

    public Set<String> skills() {
        return parts.skills;
    }

    public int maxStops() {
        return parts.maxStops;
    }

    /** Infinite if there is no limit. */
    public double maxMetres() {
        return parts.maxMetres;
    }

    public double fixedCost() {
        return parts.fixedCost;
    }

    public double costPerHour() {
        return parts.costPerHour;
    }

    public double costPerKm() {
        return parts.costPerKm;
    }

    /** It may go out at any time in its shift, and takes the cheapest; then the earliest back; then the latest out. */
    public boolean flexibleStart() {
        return parts.flexibleStart;
    }

    /** For each hour from out to back, on top of the cost of driving. */
    public double costPerWorkingHour() {
        return parts.costPerWorkingHour;
    }

    /** The working time after which overtime is paid; infinite, the default, for never. */
    public double overtimeAfterSeconds() {
        return parts.overtimeAfterSeconds;
    }

    /** For each hour of overtime, on top of the cost per working hour. */
    public double costPerOvertimeHour() {
        return parts.costPerOvertimeHour;
    }

    /** From out to back; infinite, the default, for no limit. */
    public double maxWorkingSeconds() {
        return parts.maxWorkingSeconds;
    }

    /** On all its trips together; infinite, the default, for no limit. */
    public double maxDrivingSeconds() {
        return parts.maxDrivingSeconds;
    }

    public List<Break> breaks() {
        return parts.breaks;
    }

    public Optional<BreakAfterDriving> breakAfterDriving() {
        return Optional.ofNullable(parts.breakAfterDriving);
    }

    /** The ids of the depots where it may unload its returns and load anew. */
    public List<String> reloadsAt() {
        return parts.reloadsAt;
    }

    public double reloadSeconds() {
        return parts.reloadSeconds;
    }

    public int maxReloads() {
        return parts.maxReloads;
    }

    /** Its legs take their seconds divided by this, from 0.01 to 100. */
    public double speedFactor() {
        return parts.speedFactor;
    }

    /** Which of {@link Problem#profiles} it drives by; null, the default, for {@link Problem#travel}. */
    public @Nullable String profile() {
        return parts.profile;
    }

    /** In a trip, no stop with deliveries follows a stop that only collects. */
    public boolean deliveriesFirst() {
        return parts.deliveriesFirst;
    }

    /** The ids of the stops that its route begins with, in this order. Of several vehicles, it binds the first. */
    public List<String> startsWith() {
        return parts.startsWith;
    }

    /** The user's own columns, such as the driver, carried through to the driver sheets. */
    public Map<String, String> details() {
        return Collections.unmodifiableMap(parts.details);
    }

    @Override
    public String toString() {
        return "vehicle " + parts.id;
    }

    /** Collects the parts of a {@link Vehicle}. */
    public static final class Builder {
        private final String id;
        private int count = UNLIMITED;
        private Load capacity = Load.NONE;
        private @Nullable String start;
        private @Nullable String end;
        private boolean startsAtFirstStop;
        private boolean endsAtLastStop;
        private Window shift = Window.startingAt(6 * 3600);
        private Set<String> skills = Set.of();
        private int maxStops = UNLIMITED;
        private double maxMetres = Double.POSITIVE_INFINITY;
        private double fixedCost;
        private double costPerHour = 3600;
        private double costPerKm;
        private boolean flexibleStart;
        private double costPerWorkingHour;
        private double overtimeAfterSeconds = Double.POSITIVE_INFINITY;
        private double costPerOvertimeHour;
        private double maxWorkingSeconds = Double.POSITIVE_INFINITY;
        private double maxDrivingSeconds = Double.POSITIVE_INFINITY;
        private List<Break> breaks = List.of();
        private @Nullable BreakAfterDriving breakAfterDriving;
        private List<String> reloadsAt = List.of();
        private double reloadSeconds;
        private int maxReloads = UNLIMITED;
        private double speedFactor = 1;
        private @Nullable String profile;
        private boolean deliveriesFirst;
        private List<String> startsWith = List.of();

        private final Map<String, String> details = new LinkedHashMap<>();

        private Builder(String id) {
            this.id = Require.text(id, "A vehicle's id");
        }

        private Builder copy(String newId) {
            Builder copy = new Builder(newId);
            copy.count = count;
            copy.capacity = capacity;
            copy.start = start;
            copy.end = end;
            copy.startsAtFirstStop = startsAtFirstStop;
            copy.endsAtLastStop = endsAtLastStop;
            copy.shift = shift;
            copy.skills = skills;
            copy.maxStops = maxStops;
            copy.maxMetres = maxMetres;
            copy.fixedCost = fixedCost;
            copy.costPerHour = costPerHour;
            copy.costPerKm = costPerKm;
            copy.flexibleStart = flexibleStart;
            copy.costPerWorkingHour = costPerWorkingHour;
            copy.overtimeAfterSeconds = overtimeAfterSeconds;
            copy.costPerOvertimeHour = costPerOvertimeHour;
            copy.maxWorkingSeconds = maxWorkingSeconds;
            copy.maxDrivingSeconds = maxDrivingSeconds;
            copy.breaks = breaks;
            copy.breakAfterDriving = breakAfterDriving;
            copy.reloadsAt = reloadsAt;
            copy.reloadSeconds = reloadSeconds;
            copy.maxReloads = maxReloads;
            copy.speedFactor = speedFactor;
            copy.profile = profile;
            copy.deliveriesFirst = deliveriesFirst;
            copy.startsWith = startsWith;
            copy.details.putAll(details);
            return copy;
        }

        public Builder count(int count) {
            this.count = Require.atLeast(1, count, "The count of vehicle " + id);
            return this;
        }

        public Builder capacity(double units) {
            return capacity(Load.of(units));
        }

        public Builder capacity(Load capacity) {
            this.capacity = Objects.requireNonNull(capacity);
            return this;
        }

        public Builder start(String depot) {
            start = Objects.requireNonNull(depot);
            startsAtFirstStop = false;
            return this;
        }

        /** By default a vehicle ends where it starts. */
        public Builder end(String depot) {
            end = Objects.requireNonNull(depot);
            endsAtLastStop = false;
            return this;
        }

        public Builder startAtFirstStop() {
            start = null;
            startsAtFirstStop = true;
            return this;
        }

        public Builder endAtLastStop() {
            end = null;
            endsAtLastStop = true;
            return this;
        }

        public Builder shift(Window shift) {
            this.shift = Objects.requireNonNull(shift);
            return this;
        }

        public Builder skills(Collection<String> skills) {
            this.skills = Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(skills)));
            return this;
        }

        public Builder maxStops(int stops) {
            maxStops = Require.atLeast(0, stops, "The stop limit of vehicle " + id);
            return this;
        }

        public Builder maxMetres(double metres) {
            maxMetres = Require.limit(metres, "The distance limit of vehicle " + id);
            return this;
        }

        /** Paid once if the vehicle is used. */
        public Builder fixedCost(double cost) {
            fixedCost = Require.figure(cost, "The fixed cost of vehicle " + id);
            return this;
        }

        /** For each hour driven; waiting and service are free. The default, 3,600, makes the cost seconds driven. */
        public Builder costPerHour(double cost) {
            costPerHour = Require.figure(cost, "The cost per hour of vehicle " + id);
            return this;
        }

        public Builder costPerKm(double cost) {
            costPerKm = Require.figure(cost, "The cost per kilometre of vehicle " + id);
            return this;
        }

        public Builder flexibleStart(boolean wanted) {
            flexibleStart = wanted;
            return this;
        }

        public Builder costPerWorkingHour(double cost) {
            costPerWorkingHour = Require.figure(cost, "The cost per working hour of vehicle " + id);
            return this;
        }

        public Builder overtimeAfterSeconds(double seconds) {
            overtimeAfterSeconds = Require.limit(seconds, "The working time before overtime of vehicle " + id);
            return this;
        }

        public Builder costPerOvertimeHour(double cost) {
            costPerOvertimeHour = Require.figure(cost, "The cost per hour of overtime of vehicle " + id);
            return this;
        }

        public Builder maxWorkingSeconds(double seconds) {
            maxWorkingSeconds = Require.limit(seconds, "The limit on working time of vehicle " + id);
            return this;
        }

        public Builder maxDrivingSeconds(double seconds) {
            maxDrivingSeconds = Require.limit(seconds, "The limit on driving time of vehicle " + id);
            return this;
        }

        public Builder breaks(Collection<Break> all) {
            breaks = List.copyOf(all);
            return this;
        }

        public Builder breakAfterDriving(@Nullable BreakAfterDriving rule) {
            breakAfterDriving = rule;
            return this;
        }

        public Builder reloadsAt(Collection<String> depots) {
            reloadsAt = List.copyOf(depots);
            return this;
        }

        public Builder reloadSeconds(double seconds) {
            reloadSeconds = Require.figure(seconds, "The reloading time of vehicle " + id);
            return this;
        }

        public Builder maxReloads(int reloads) {
            maxReloads = Require.atLeast(0, reloads, "The limit on reloads of vehicle " + id);
            return this;
        }

        public Builder speedFactor(double factor) {
            if (!(factor >= 0.01 && factor <= 100)) {
                throw new InputException("The speed factor of vehicle " + id + " is " + factor
                        + "; give a number from 0.01 to 100, such as 0.8");
            }
            speedFactor = factor;
            return this;
        }

        public Builder profile(@Nullable String name) {
            profile = name;
            return this;
        }

        public Builder deliveriesFirst(boolean wanted) {
            deliveriesFirst = wanted;
            return this;
        }

        public Builder startsWith(Collection<String> stops) {
            startsWith = List.copyOf(stops);
            return this;
        }

        public Builder detail(String column, String value) {
            details.put(Objects.requireNonNull(column), Objects.requireNonNull(value));
            return this;
        }

        public Vehicle build() {
            return new Vehicle(copy(id));
        }
    }
}
