package io.paperround.formats.internal.fields;

import static io.paperround.formats.internal.fields.ValueType.BREAKS;
import static io.paperround.formats.internal.fields.ValueType.BREAK_AFTER_DRIVING;
import static io.paperround.formats.internal.fields.ValueType.FACTOR;
import static io.paperround.formats.internal.fields.ValueType.FLAG;
import static io.paperround.formats.internal.fields.ValueType.HOURS_OF_WORK;
import static io.paperround.formats.internal.fields.ValueType.LIMIT;
import static io.paperround.formats.internal.fields.ValueType.LOAD;
import static io.paperround.formats.internal.fields.ValueType.METRES;
import static io.paperround.formats.internal.fields.ValueType.MONEY;
import static io.paperround.formats.internal.fields.ValueType.NAME;
import static io.paperround.formats.internal.fields.ValueType.NAMES;
import static io.paperround.formats.internal.fields.ValueType.SECONDS;
import static io.paperround.formats.internal.fields.ValueType.SHIFT;
import static io.paperround.formats.internal.fields.ValueType.TEXTS_BY_NAME;

import io.paperround.Vehicle;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a kind of vehicle has besides its id. */
public final class VehicleFields {
    /** What a vehicle has where it says nothing. */
    public static final Vehicle USUAL = Vehicle.builder("van").build();

    private static final List<Field<Vehicle, Vehicle.Builder, ?>> BASIC = List.of(
            field("count", LIMIT, Vehicle::count, Vehicle.Builder::count).column("count", "How many"),
            field("capacity", LOAD, Vehicle::capacity, Vehicle.Builder::capacity)
                    .column("capacity", "Each holds"),
            field("start", NAME, Vehicle::start, Vehicle.Builder::start).column("start", "Starts from"),
            field("end", NAME, Vehicle::end, Vehicle.Builder::end).column("end", "Ends at"),
            field("startsAtFirstStop", FLAG, Vehicle::startsAtFirstStop, ifSet(Vehicle.Builder::startAtFirstStop)),
            field("endsAtLastStop", FLAG, Vehicle::endsAtLastStop, ifSet(Vehicle.Builder::endAtLastStop)),
            field("shift", SHIFT, Vehicle::shift, Vehicle.Builder::shift)
                    .column("shift", "Working day")
                    .column("shift_start", "Leave at")
                    .column("shift_end", "Back by"),
            field("skills", NAMES, Vehicle::skills, Vehicle.Builder::skills).column("skills", "Skills"),
            field("maxStops", LIMIT, Vehicle::maxStops, Vehicle.Builder::maxStops)
                    .column("max_stops", "Most stops"),
            field("maxMetres", METRES, Vehicle::maxMetres, Vehicle.Builder::maxMetres)
                    .column("max_km", "Most km"),
            field("fixedCost", MONEY, Vehicle::fixedCost, Vehicle.Builder::fixedCost)
                    .column("fixed_cost", "Fixed cost"),
            field("costPerHour", MONEY, Vehicle::costPerHour, Vehicle.Builder::costPerHour)
                    .column("cost_per_hour", "Cost per hour"),
            field("costPerKm", MONEY, Vehicle::costPerKm, Vehicle.Builder::costPerKm)
                    .column("cost_per_km", "Cost per km"));

    /** The rules of the working day. */
    public static final List<Field<Vehicle, Vehicle.Builder, ?>> DAY = List.of(
            field("flexibleStart", FLAG, Vehicle::flexibleStart, Vehicle.Builder::flexibleStart)
                    .column("flexible_start", "May leave later"),
            field("costPerWorkingHour", MONEY, Vehicle::costPerWorkingHour, Vehicle.Builder::costPerWorkingHour)
                    .column("cost_per_working_hour", "Cost per working hour"),
            field(
                            "overtimeAfterSeconds",
                            HOURS_OF_WORK,
                            Vehicle::overtimeAfterSeconds,
                            Vehicle.Builder::overtimeAfterSeconds)
                    .column("overtime_after_seconds", "Overtime after"),
            field("costPerOvertimeHour", MONEY, Vehicle::costPerOvertimeHour, Vehicle.Builder::costPerOvertimeHour)
                    .column("cost_per_overtime_hour", "Extra per hour of overtime"),
            field("maxWorkingSeconds", HOURS_OF_WORK, Vehicle::maxWorkingSeconds, Vehicle.Builder::maxWorkingSeconds)
                    .column("max_working_seconds", "Most working time"),
            field("maxDrivingSeconds", HOURS_OF_WORK, Vehicle::maxDrivingSeconds, Vehicle.Builder::maxDrivingSeconds)
                    .column("max_driving_seconds", "Most driving time"),
            field("breaks", BREAKS, Vehicle::breaks, Vehicle.Builder::breaks)
                    .column("breaks", "Breaks")
                    .column("break_window", "Break begins within")
                    .column("break_from", "Break from")
                    .column("break_until", "Break until"),
            field(
                            "breakAfterDriving",
                            BREAK_AFTER_DRIVING,
                            van -> van.breakAfterDriving().orElse(null),
                            Vehicle.Builder::breakAfterDriving)
                    .column("break_after_driving", "Break after driving"),
            field("reloadsAt", NAMES, Vehicle::reloadsAt, Vehicle.Builder::reloadsAt)
                    .column("reloads_at", "Reloads at"),
            field("reloadSeconds", SECONDS, Vehicle::reloadSeconds, Vehicle.Builder::reloadSeconds)
                    .column("reload_seconds", "Time to reload"),
            field("maxReloads", LIMIT, Vehicle::maxReloads, Vehicle.Builder::maxReloads)
                    .column("max_reloads", "Most reloads")
                    .column("max_trips", "Most trips"),
            field("speedFactor", FACTOR, Vehicle::speedFactor, Vehicle.Builder::speedFactor)
                    .column("speed_factor", "Speed factor"),
            field("profile", NAME, Vehicle::profile, Vehicle.Builder::profile).column("profile", "Travel profile"),
            field("deliveriesFirst", FLAG, Vehicle::deliveriesFirst, Vehicle.Builder::deliveriesFirst)
                    .column("deliveries_first", "Deliveries first"),
            field("startsWith", NAMES, Vehicle::startsWith, Vehicle.Builder::startsWith)
                    .column("starts_with", "Starts with"));

    private static final List<Field<Vehicle, Vehicle.Builder, ?>> OWN =
            List.of(field("details", TEXTS_BY_NAME, Vehicle::details, (van, details) -> details.forEach(van::detail)));

    public static final List<Field<Vehicle, Vehicle.Builder, ?>> ALL =
            Stream.of(BASIC, DAY, OWN).flatMap(List::stream).toList();

    /** The columns of a sheet of vehicles. */
    public static final List<Field.Column> COLUMNS = Stream.concat(
                    Stream.of(new Field.Column("id", "Vehicle")),
                    ALL.stream().flatMap(field -> field.columns().stream()))
            .toList();

    private VehicleFields() {}

    private static <V> Field<Vehicle, Vehicle.Builder, V> field(
            String key,
            ValueType<V> type,
            Function<Vehicle, @Nullable V> getter,
            BiConsumer<Vehicle.Builder, V> setter) {
        return Field.of(key, type, getter, setter);
    }

    private static BiConsumer<Vehicle.Builder, Boolean> ifSet(Consumer<Vehicle.Builder> action) {
        return (vehicle, set) -> {
            if (set) {
                action.accept(vehicle);
            }
        };
    }
}
