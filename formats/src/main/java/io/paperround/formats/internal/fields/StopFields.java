package io.paperround.formats.internal.fields;

import static io.paperround.formats.internal.fields.ValueType.AMOUNTS_BY_NAME;
import static io.paperround.formats.internal.fields.ValueType.LOAD;
import static io.paperround.formats.internal.fields.ValueType.MONEY;
import static io.paperround.formats.internal.fields.ValueType.NAME;
import static io.paperround.formats.internal.fields.ValueType.NAMES;
import static io.paperround.formats.internal.fields.ValueType.RANK;
import static io.paperround.formats.internal.fields.ValueType.SECONDS;
import static io.paperround.formats.internal.fields.ValueType.TEXT;
import static io.paperround.formats.internal.fields.ValueType.TEXTS_BY_NAME;
import static io.paperround.formats.internal.fields.ValueType.TIME;
import static io.paperround.formats.internal.fields.ValueType.WINDOWS;

import io.paperround.Stop;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a stop has besides its id and its place, which a depot has too. */
public final class StopFields {
    /** What a stop has where it says nothing. */
    public static final Stop USUAL = Stop.builder("stop").build();

    /** What people know it by. */
    public static final List<Field<Stop, Stop.Builder, ?>> NAMING = List.of(
            Field.of("name", TEXT, Stop::name, Stop.Builder::name).column("name", "Name"),
            Field.of("town", NAME, Stop::town, Stop.Builder::town).column("town", "Town"));

    private static final List<Field<Stop, Stop.Builder, ?>> BASIC = List.of(
            field("deliver", LOAD, Stop::deliver, Stop.Builder::deliver).column("deliver", "Amount to deliver"),
            field("collect", LOAD, Stop::collect, Stop.Builder::collect).column("collect", "Amount to collect"),
            field("service", SECONDS, stop -> orNull(stop.service()), Stop.Builder::service)
                    .column("service", "Seconds at the stop")
                    .column("service_minutes", "Minutes at the stop")
                    .column("service_hours", "Hours at the stop"),
            field("windows", WINDOWS, Stop::windows, Stop.Builder::windows)
                    .column("opens", "Opens at")
                    .column("closes", "Closes at")
                    .column("windows", "Opening hours"),
            field("skills", NAMES, Stop::skills, Stop.Builder::skills).column("skills", "Skills needed"),
            field("priority", RANK, Stop::priority, Stop.Builder::priority).column("priority", "Priority"));

    /** The rules of the working day. */
    public static final List<Field<Stop, Stop.Builder, ?>> DAY = List.of(
            field("ready", TIME, Stop::ready, Stop.Builder::ready).column("ready", "Goods ready at"),
            field("setup", SECONDS, Stop::setup, Stop.Builder::setup).column("setup", "Time to park"),
            field("lateSeconds", SECONDS, Stop::lateSeconds, Stop.Builder::lateSeconds)
                    .column("late_seconds", "May be late by"),
            field("costPerLateHour", MONEY, Stop::costPerLateHour, Stop.Builder::costPerLateHour)
                    .column("cost_per_late_hour", "Cost per hour late"),
            field("prize", MONEY, stop -> orNull(stop.prize()), Stop.Builder::prize)
                    .column("prize", "Cost if left out"),
            field("vehicles", NAMES, Stop::vehicles, Stop.Builder::vehicles).column("vehicles", "Only these vehicles"));

    private static final List<Field<Stop, Stop.Builder, ?>> OWN = List.of(
            field("copies", AMOUNTS_BY_NAME, Stop::copies, (stop, copies) -> copies.forEach(stop::copies)),
            field("details", TEXTS_BY_NAME, Stop::details, (stop, details) -> details.forEach(stop::detail)));

    public static final List<Field<Stop, Stop.Builder, ?>> NEEDS =
            Stream.of(BASIC, DAY, OWN).flatMap(List::stream).toList();

    /** Of goods that the stop sends to another. */
    public static final List<Field.Column> SHIPMENT =
            List.of(new Field.Column("ship_to", "Sends goods to"), new Field.Column("ship_amount", "Amount sent"));

    public static final List<Field<Stop, Stop.Builder, ?>> ALL =
            Stream.concat(NAMING.stream(), NEEDS.stream()).toList();

    /** The columns of a sheet of stops: those of the fields, and those that say which row is what and where. */
    public static final List<Field.Column> COLUMNS = Stream.of(
                    Stream.of(new Field.Column("id", "Stop id")),
                    NAMING.stream().flatMap(field -> field.columns().stream()),
                    Stream.of(
                            new Field.Column("lat", "Latitude"),
                            new Field.Column("lon", "Longitude"),
                            new Field.Column("coordinates", "Latitude and longitude"),
                            new Field.Column("lon_lat", "Longitude and latitude"),
                            new Field.Column("x", "x on a plane"),
                            new Field.Column("y", "y on a plane")),
                    NEEDS.stream().flatMap(field -> field.columns().stream()),
                    SHIPMENT.stream(),
                    Stream.of(new Field.Column("type", "Kind of stop"), new Field.Column("day", "Day of delivery")))
            .flatMap(columns -> columns)
            .toList();

    private StopFields() {}

    private static <V> Field<Stop, Stop.Builder, V> field(
            String key, ValueType<V> type, Function<Stop, @Nullable V> getter, BiConsumer<Stop.Builder, V> setter) {
        return Field.of(key, type, getter, setter);
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
