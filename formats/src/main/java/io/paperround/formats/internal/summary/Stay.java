package io.paperround.formats.internal.summary;

import io.paperround.Stop;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.List;

/** A route's consecutive services in one town, or its service of a stop with no town. */
public record Stay(List<Service> services) {
    public static List<Stay> of(RouteEvents events) {
        List<Stay> stays = new ArrayList<>();
        events.services().forEach(service -> add(stays, service));
        return stays;
    }

    private static void add(List<Stay> stays, Service service) {
        if (service.entersTown()) {
            stays.add(new Stay(new ArrayList<>()));
        }
        stays.get(stays.size() - 1).services.add(service);
    }

    /** Empty for a stop with no town. */
    public static String townOf(Stop stop) {
        return stop.town() == null ? "" : title(stop.town());
    }

    /** Benchmarks number their towns, and a bare number on a map would pass for a stop's. */
    public static String title(String town) {
        return town.chars().allMatch(Character::isDigit) ? "Town " + town : town;
    }

    /** The named towns of a route, in the order in which it first enters them. */
    public static List<String> towns(RouteEvents events) {
        return of(events).stream()
                .map(Stay::town)
                .filter(town -> !town.isEmpty())
                .distinct()
                .toList();
    }

    public String town() {
        return townOf(first().stop());
    }

    /** {@code 4–12}, or {@code 4} for one stop. */
    public String numbers() {
        return first().number() + (services.size() == 1 ? "" : "–" + last().number());
    }

    public Service first() {
        return services.get(0);
    }

    public Service last() {
        return services.get(services.size() - 1);
    }
}
