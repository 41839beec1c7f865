package io.paperround;

import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Require;
import java.util.Comparator;
import java.util.List;

/**
 * A driver's break at a time of day. It may interrupt a leg or fill a wait, but never set-up, service or reloading.
 *
 * @param windows when it may begin, earliest first; only a break that is always taken may have none
 * @param always whether every vehicle that is used takes it; if not, it is due only if the vehicle is out before, and
 *     back after, the end of its last window
 */
public record Break(double seconds, List<Window> windows, boolean always) {
    public Break {
        Require.figure(seconds, "The length of a break");
        windows = windows.stream()
                .sorted(Comparator.comparingDouble(Window::from))
                .toList();
        if (!always && (windows.isEmpty() || !windows.stream().allMatch(Window::hasEnd))) {
            throw new InputException("A break of " + MessageNumbers.length(seconds) + " has no time by which it must"
                    + " begin, so it is never due; give it a window with an end, or have it always taken");
        }
    }

    /** A break that begins inside one window, if it is due. */
    public static Break of(double seconds, Window window) {
        return new Break(seconds, List.of(window), false);
    }

    /** The end of its last window; infinite if it has none. */
    public double latestStart() {
        return windows.stream().mapToDouble(Window::until).max().orElse(Double.POSITIVE_INFINITY);
    }
}
