package io.paperround;

import io.paperround.internal.Require;
import java.util.Objects;

/** Where off-peak travel times and distances come from. */
public sealed interface Travel permits Travel.Estimate, Travel.Plane, TravelMatrix {
    /** The straight line times 1.3, at 40 km/h. */
    Estimate ESTIMATE = new Estimate(1.3, 40);

    /** The straight line, on the globe or between points in metres, times a detour factor, at one speed. */
    record Estimate(double detour, double kmPerHour) implements Travel {
        public Estimate {
            if (Require.figure(detour, "The detour factor") < 1 || Require.figure(kmPerHour, "The speed") < 0.1) {
                throw new InputException("An estimate with a detour of " + detour + " at " + kmPerHour
                        + " km/h; give a detour of 1 or more and a speed of 0.1 or more");
            }
        }
    }

    /** The Euclidean distance between points, which counts as both seconds and metres. */
    record Plane(Rounding rounding) implements Travel {
        public Plane {
            Objects.requireNonNull(rounding);
        }
    }

    /** How a benchmark rounds a Euclidean distance. */
    enum Rounding {
        NONE,
        NEAREST,
        UP,
        DOWN_TO_TENTH,
        NEAREST_THOUSANDTH
    }
}
