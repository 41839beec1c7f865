package io.paperround.formats.internal;

import io.paperround.Problem;
import io.paperround.Stop;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Towns in JSON that differ only by case, accents or spaces. A program may mean that, so unlike in a sheet they stay two. */
public final class Lookalikes {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private Lookalikes() {}

    /** Returns the problem as it is. */
    public static Problem warnOf(Problem problem, Consumer<String> notices) {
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
                    notices.accept("\"" + other + "\" and \"" + town
                            + "\" are planned as two towns; if they are one, spell them alike.");
                }
            }
        }
        return problem;
    }
}
