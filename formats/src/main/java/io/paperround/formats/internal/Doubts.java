package io.paperround.formats.internal;

import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.formats.internal.summary.Assumptions;
import io.paperround.internal.Notices;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Notices about what a program may have meant, but more likely got wrong. The problem stays as it is. */
public final class Doubts {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private Doubts() {}

    /** Towns that differ only by case, accents or spaces. Unlike in a sheet, they stay two. */
    public static void aboutTowns(Problem problem, Notices notices) {
        Set<String> seen = new HashSet<>();
        Map<String, String> first = new HashMap<>();
        for (Stop stop : problem.stops()) {
            String town = stop.town();
            if (town != null && seen.add(town)) {
                String letters = NOT_A_LETTER
                        .matcher(Normalizer.normalize(town, Normalizer.Form.NFKD))
                        .replaceAll("");
                String other = first.putIfAbsent(letters.toLowerCase(Locale.ROOT), town);
                if (other != null) {
                    notices.warn(
                            "towns-alike",
                            "\"" + other + "\" and \"" + town
                                    + "\" are planned as two towns; if they are one, spell them alike.");
                }
            }
        }
    }

    /** A vehicle that limits a load which no stop has, and leaves free one that they have, has likely misnamed it. */
    public static void aboutCapacities(Problem problem, Notices notices) {
        List<String> carried = problem.dimensions().stream()
                .filter(dimension -> Assumptions.isCarried(problem, dimension))
                .toList();
        for (Vehicle vehicle : problem.fleet()) {
            Set<String> limited = vehicle.capacity().amounts().keySet();
            List<String> idle =
                    limited.stream().filter(name -> !carried.contains(name)).toList();
            List<String> free =
                    carried.stream().filter(name -> !limited.contains(name)).toList();
            if (!idle.isEmpty() && !free.isEmpty()) {
                notices.warn(
                        "capacity-misnamed",
                        "Vehicle " + vehicle.id() + " has a capacity in " + String.join(", ", idle)
                                + ", which no stop has, and none in " + String.join(", ", free)
                                + "; if they are one load, name them alike.");
                return;
            }
        }
    }

    public static boolean hasPeakSeconds(Problem problem) {
        return Stream.concat(Stream.of(problem.travel()), problem.profiles().values().stream())
                .anyMatch(travel -> travel instanceof TravelMatrix matrix && matrix.hasPeakSeconds());
    }

    public static void aboutPeakTimes(Problem problem, Notices notices) {
        if (problem.peakRule() != Peak.Rule.BY_DEPARTURE && hasPeakSeconds(problem)) {
            notices.warn(
                    "peak-seconds-unused",
                    "The matrix's peakSeconds are not used; they apply only under the peakRule byDeparture.");
        }
    }
}
