package io.paperround.internal.reasons;

import io.paperround.Route;
import io.paperround.Vehicle;
import io.paperround.Violation;
import java.util.List;

/** The checker on one route. The vehicle need not be in the fleet. */
public interface RouteChecker {
    /** Drives one of a kind, counted from 1, to stops and reloads by their ids, and adds the rules that it breaks. */
    Route drive(Vehicle kind, int number, List<String> calls, List<Violation> broken);
}
