package io.paperround.formats.internal.summary;

import io.paperround.Route;
import io.paperround.Visit;
import java.util.ArrayList;
import java.util.List;

/**
 * A route's consecutive visits in one town, or its visit to a stop with no town.
 *
 * @param town empty for a stop with no town
 * @param first the number of its first visit on the route, counted from 1
 */
public record Stay(String town, int first, List<Visit> visits) {
    public static List<Stay> of(Route route) {
        List<Visit> visits = route.visits();
        List<Stay> stays = new ArrayList<>();
        int start = 0;
        for (int next = 1; next <= visits.size(); next++) {
            String town = visits.get(start).stop().town();
            if (next == visits.size()
                    || town == null
                    || !town.equals(visits.get(next).stop().town())) {
                stays.add(new Stay(town == null ? "" : title(town), start + 1, visits.subList(start, next)));
                start = next;
            }
        }
        return stays;
    }

    /** Benchmarks number their towns, and a bare number on a map would pass for a stop's. */
    public static String title(String town) {
        return town.chars().allMatch(Character::isDigit) ? "Town " + town : town;
    }

    /** The named towns of a route, in the order in which it first enters them. */
    public static List<String> towns(Route route) {
        return of(route).stream()
                .map(Stay::town)
                .filter(town -> !town.isEmpty())
                .distinct()
                .toList();
    }

    /** {@code 4–12}, or {@code 4} for one visit. */
    public String numbers() {
        return first + (visits.size() == 1 ? "" : "–" + (first + visits.size() - 1));
    }

    public double arrival() {
        return visits.get(0).arrival();
    }

    public double serviceStart() {
        return visits.get(0).serviceStart();
    }

    public double departure() {
        return visits.get(visits.size() - 1).departure();
    }
}
