package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import java.util.List;

/** Says why stops are unserved. */
public final class Reasons {
    private Reasons() {}

    public static List<Unserved> explain(Problem problem, List<Route> routes, List<Stop> leftOut) {
        return leftOut.stream()
                .map(stop -> new Unserved(stop, "not_planned", "No route of this plan serves " + stop))
                .toList();
    }
}
