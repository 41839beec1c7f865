package io.paperround.internal.schedule;

import io.paperround.Break;
import org.jspecify.annotations.Nullable;

/**
 * A break that a timing takes, linked to the one before it so that timings can share their beginnings.
 *
 * @param position of the node that it precedes; the start is at 0
 * @param rule null for a break after driving
 */
public record Pause(
        int position,
        double start,
        double seconds,
        @Nullable Break rule,
        @Nullable Pause previous) {}
