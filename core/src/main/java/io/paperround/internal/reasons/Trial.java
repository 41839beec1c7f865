package io.paperround.internal.reasons;

import io.paperround.Route;
import io.paperround.Violation;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * A route with a group added, as the checker found it.
 *
 * @param into the route as it was
 * @param moves how many towns would change vehicle
 * @param mayMove whether the limit on moves allows that
 */
record Trial(DraftRoute into, Route route, List<Violation> broken, int moves, boolean mayMove) {
    static final Comparator<Trial> NEAREST_FIRST = Comparator.comparingInt(Trial::distance);

    /** These say that it is the wrong vehicle altogether. */
    private static final Set<String> UNSUITED = Set.of("skills", "vehicles");

    boolean serves() {
        return broken.isEmpty() && mayMove;
    }

    List<String> rules() {
        return broken.stream().map(Violation::rule).distinct().toList();
    }

    boolean breaks(String rule) {
        return rules().contains(rule);
    }

    /** One more trip is easier to allow than a larger vehicle is to find. */
    private int distance() {
        return (mayMove ? 0 : 1)
                + rules().stream()
                        .mapToInt(rule -> UNSUITED.contains(rule) ? 16 : rule.equals("reload") ? 3 : 4)
                        .sum();
    }
}
