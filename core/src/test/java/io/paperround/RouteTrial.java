package io.paperround;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The checker on single routes, for tests that try very many. */
public final class RouteTrial {
    private final RouteCheck.Context context;

    public RouteTrial(Problem problem) {
        context = new RouteCheck.Context(problem);
    }

    /** Empty if the route breaks a rule of its own. Whole towns and first stops are the caller's to see to. */
    public Optional<Route> valid(Vehicle vehicle, List<String> ids) {
        List<Violation> broken = new ArrayList<>();
        Route route = new RouteCheck(context, vehicle, 1, ids, new Breaches(vehicle.id(), broken)).drive();
        return broken.isEmpty() ? Optional.of(route) : Optional.empty();
    }
}
