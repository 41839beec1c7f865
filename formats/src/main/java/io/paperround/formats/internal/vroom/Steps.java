package io.paperround.formats.internal.vroom;

import io.paperround.Break;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.internal.RouteEvent;
import io.paperround.internal.RouteEvent.Drive;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a route's events into VROOM's steps, whose whole seconds must add up. Only the start and the driving so far are
 * rounded, with halves going opposite ways, so no time is a full second off and none leaves its window.
 */
final class Steps {
    /** So that a half which falls a hair short is still a half. */
    private static final double HAIR = 1e-4;

    private final List<Step> steps = new ArrayList<>();

    /** The breaks within the leg to come. */
    private final List<Pause> onTheWay = new ArrayList<>();

    private double seconds;
    private double metres;
    private long clock;
    private long waiting;

    private Steps() {}

    static List<Step> of(Problem problem, Route route) {
        return new Steps().walk(new RouteEvents(problem, route));
    }

    private List<Step> walk(RouteEvents events) {
        clock = -whole(-events.start().time());
        events.forEach(
                start -> add(Step.START, start, null, 0, 0),
                this::drive,
                wait -> waiting = Math.max(0, whole(wait.until()) - clock),
                this::pause,
                this::serve,
                reloading -> add(Step.RELOAD, reloading, null, 0, reloading.until() - reloading.from()),
                end -> add(Step.END, end, null, 0, 0));
        return steps;
    }

    private void drive(Drive drive) {
        double metresPerSecond = (drive.metresSoFar() - metres) / drive.seconds();
        double from = drive.from();
        for (Pause pause : onTheWay) {
            double part = pause.from() - from;
            advance(seconds + part, metres + part * metresPerSecond);
            take(pause);
            from = pause.until();
        }
        onTheWay.clear();
        advance(drive.secondsSoFar(), drive.metresSoFar());
    }

    private void advance(double secondsSoFar, double metresSoFar) {
        clock += whole(secondsSoFar) - whole(seconds);
        seconds = secondsSoFar;
        metres = metresSoFar;
    }

    private void pause(Pause pause) {
        if (pause.moment() == Pause.Moment.ON_THE_ROAD) {
            onTheWay.add(pause);
        } else {
            take(pause);
        }
    }

    private void take(Pause pause) {
        add(
                Step.BREAK,
                pause,
                pause.taken().rule().orElse(null),
                0,
                pause.taken().seconds());
    }

    private void serve(Service service) {
        double setup = service.setupSeconds();
        add(Task.of(service.stop()).type(), service, null, setup, service.until() - service.from() - setup);
    }

    private void add(String type, RouteEvent event, @Nullable Break rule, double setup, double service) {
        steps.add(new Step(
                type,
                event.place().id(),
                rule,
                clock,
                waiting,
                whole(setup),
                whole(service),
                whole(seconds),
                Math.round(metres),
                event.load()));
        clock += waiting + whole(setup) + whole(service);
        waiting = 0;
    }

    private static long whole(double time) {
        return Math.round(time + HAIR);
    }
}
