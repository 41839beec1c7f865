package io.paperround.formats.internal;

import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.formats.internal.cells.Words;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vehicles that stops name, against a fleet that comes from elsewhere. */
public final class Pins {
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)0*([1-9]\\d{0,8})");

    private Pins() {}

    /** For a file whose fleet is about to be replaced: its stops may name vehicles that only the new fleet has. */
    public static List<Vehicle> withStandIns(List<Vehicle> fleet, List<Stop> stops) {
        Set<String> own = fleet.stream().map(Vehicle::id).collect(Collectors.toSet());
        Stream<Vehicle> standIns = stops.stream()
                .flatMap(stop -> stop.vehicles().stream())
                .distinct()
                .filter(name -> !name.isBlank() && !own.contains(name) && !name.equals(numbered(name, fleet)))
                .map(name -> Vehicle.builder(name).count(1).build());
        return Stream.concat(fleet.stream(), standIns).toList();
    }

    /** As the fleet spells it: {@code Van 2} is {@code van-2}. A name that stands for no one vehicle stays as it is. */
    public static String spelled(String name, List<Vehicle> fleet) {
        List<String> alike = fleet.stream()
                .map(Vehicle::id)
                .filter(id -> Words.squeezed(id).equals(Words.squeezed(name)))
                .toList();
        if (alike.isEmpty()) {
            return Objects.requireNonNullElse(numbered(name, fleet), name);
        }
        return alike.size() == 1 ? alike.get(0) : name;
    }

    private static @Nullable String numbered(String name, List<Vehicle> fleet) {
        Matcher parts = NUMBERED.matcher(name);
        if (!parts.matches()) {
            return null;
        }
        int number = Integer.parseInt(parts.group(2));
        List<Vehicle> kinds = fleet.stream()
                .filter(kind -> Words.squeezed(kind.id()).equals(Words.squeezed(parts.group(1))))
                .toList();
        return kinds.size() == 1 && number <= kinds.get(0).count()
                ? kinds.get(0).nameOf(number)
                : null;
    }
}
