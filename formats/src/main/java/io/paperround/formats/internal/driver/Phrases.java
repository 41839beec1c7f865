package io.paperround.formats.internal.driver;

import io.paperround.Route;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.internal.Figures;
import java.util.List;
import java.util.Objects;

/** A route in a few words. */
final class Phrases {
    private static final int MOST_TOWNS = 12;

    private Phrases() {}

    /** For example {@code 31 stops, 84.2 km, 2 h 07 min of driving}. */
    static String day(Route route, PlanDocument document) {
        String stops = count(route.visits().size(), "stop");
        if (!document.hasClock()) {
            return stops + ", cost " + Figures.number(route.cost());
        }
        long minutes = Math.round(route.drivingSeconds() / 60);
        String driving = minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
        String km = document.problem().hasDistances() ? Figures.number(km(route)) + " km, " : "";
        return stops + ", " + km + driving + " of driving";
    }

    static double km(Route route) {
        return Math.round(route.metres() / 100) / 10.0;
    }

    /** In driving order. */
    static String towns(Route route) {
        List<String> towns = route.visits().stream()
                .map(visit -> visit.stop().town())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return towns.size() <= MOST_TOWNS
                ? String.join(", ", towns)
                : String.join(", ", towns.subList(0, MOST_TOWNS)) + " and " + (towns.size() - MOST_TOWNS) + " more";
    }

    static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
