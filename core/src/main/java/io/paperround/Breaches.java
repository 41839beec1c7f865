package io.paperround;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes the rules that one vehicle breaks. */
record Breaches(String vehicle, List<Violation> violations) {
    /** The text follows the vehicle's name. */
    void add(String rule, @Nullable Stop stop, String what) {
        violations.add(new Violation(rule, vehicle, stop == null ? null : stop.id(), vehicle + " " + what));
    }
}
