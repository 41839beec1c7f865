package io.paperround;

import io.paperround.internal.MessageNumbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A break as a route takes it. */
public final class TakenBreak {
    private final int position;
    private final double start;
    private final double seconds;
    private final @Nullable Break rule;

    TakenBreak(int position, double start, double seconds, @Nullable Break rule) {
        this.position = position;
        this.start = start;
        this.seconds = seconds;
        this.rule = rule;
    }

    /** The index of what it precedes among the stops of {@link Route#itinerary}; their number, for the route's end. */
    public int position() {
        return position;
    }

    /** In seconds after midnight. */
    public double start() {
        return start;
    }

    public double seconds() {
        return seconds;
    }

    /** Which of {@link Vehicle#breaks} it is; empty for one that {@link Vehicle#breakAfterDriving} asks for. */
    public Optional<Break> rule() {
        return Optional.ofNullable(rule);
    }

    @Override
    public String toString() {
        return "break of " + MessageNumbers.length(seconds) + " at " + MessageNumbers.clock(start);
    }
}
