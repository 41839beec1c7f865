package io.paperround.formats.internal.vroom;

import io.paperround.Break;
import io.paperround.Load;
import org.jspecify.annotations.Nullable;

/**
 * One step of a route in VROOM's terms, in whole seconds and metres.
 *
 * @param place the id of a stop or depot; an open end of a route lies at the nearest job
 * @param rule which break it is, if it is one of the vehicle's list
 * @param duration driven so far
 * @param distance driven so far
 */
record Step(
        String type,
        String place,
        @Nullable Break rule,
        long arrival,
        long waiting,
        long setup,
        long service,
        long duration,
        long distance,
        Load load) {
    static final String START = "start";
    static final String BREAK = "break";
    static final String END = "end";

    /** VROOM has no such step; only an option makes a vehicle reload. */
    static final String RELOAD = "reload";
}
