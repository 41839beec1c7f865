package io.paperround.formats.internal.vroom;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Window;
import io.paperround.internal.RouteEvent;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.List;

/** Turns a route's events into VROOM's steps. */
final class Steps {
    private final Problem problem;
    private final List<Step> steps = new ArrayList<>();
    /** How far the steps run behind the events, until waits make it up. */
    private double late;

    private double waited;
    private double slack = Double.POSITIVE_INFINITY;
    private long duration;
    private long distance;

    private Steps(Problem problem) {
        this.problem = problem;
    }

    static List<Step> of(Problem problem, Route route) {
        return new Steps(problem).walk(new RouteEvents(problem, route));
    }

    private List<Step> walk(RouteEvents events) {
        // Under peaks a later start would change the driving times, and so the plan that was checked.
        late = problem.peaks().isEmpty() ? greatestDelay(events) : 0;
        events.forEach(
                start -> add(Step.START, start, Math.round(start.time() + late), 0, 0),
                drive -> {
                    duration = Math.round(drive.secondsSoFar());
                    distance = Math.round(drive.metresSoFar());
                },
                wait -> {},
                pause -> {},
                this::job,
                reloading -> {},
                end -> add(Step.END, end, Math.round(end.time()), 0, 0));
        return steps;
    }

    private void job(Service service) {
        long arrival = Math.round(service.arrival() + late);
        late = Math.max(0, late - (service.from() - service.arrival()));
        long waiting = Math.max(0, Math.round(service.from() + late) - arrival);
        add(Step.JOB, service, arrival, waiting, Math.round(problem.serviceAt(service.stop())));
    }

    private void add(String type, RouteEvent event, long arrival, long waiting, long service) {
        steps.add(new Step(type, event.place().id(), arrival, waiting, service, duration, distance, event.load()));
    }

    /** As VROOM does, a route starts as much later as it can without missing a window or ending later. */
    private double greatestDelay(RouteEvents events) {
        events.forEach(
                start -> {},
                drive -> {},
                wait -> waited += wait.until() - wait.from(),
                pause -> {},
                service -> slack = Math.min(slack, waited + room(service)),
                reloading -> {},
                end -> {});
        return Math.min(slack, waited);
    }

    /** How much later the service could start in the same window. */
    private static double room(Service service) {
        double room = service.stop().windows().isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (Window window : service.stop().windows()) {
            if (window.from() <= service.from()) {
                room = Math.max(room, window.until() - service.from());
            }
        }
        return room;
    }
}
