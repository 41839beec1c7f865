package io.paperround;

import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Require;

/**
 * Never more than so much driving without standing still for so long, as in 45 minutes after 4.5 hours. A wait or
 * another break counts if it is long enough; work at a stop or a depot does not.
 */
public record BreakAfterDriving(double drivingSeconds, double seconds) {
    public BreakAfterDriving {
        if (Require.figure(drivingSeconds, "The driving before a break") == 0
                || Require.figure(seconds, "The length of a break after driving") == 0) {
            throw new InputException("A break of " + MessageNumbers.length(seconds) + " after "
                    + MessageNumbers.length(drivingSeconds) + " of driving; both must be more than zero");
        }
    }
}
