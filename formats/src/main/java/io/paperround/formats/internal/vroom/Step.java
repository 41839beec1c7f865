package io.paperround.formats.internal.vroom;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Visit;
import io.paperround.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * One step of a route in VROOM's terms, in whole seconds and metres.
 *
 * @param place the id of a stop or depot; an open end of a route lies at the nearest job
 * @param duration driven so far
 * @param distance driven so far
 */
record Step(
        String type, String place, long arrival, long waiting, long service, long duration, long distance, Load load) {
    static final String START = "start";
    static final String JOB = "job";
    static final String END = "end";

    static List<Step> of(Problem problem, Route route) {
        List<Visit> visits = route.visits();
        Visit last = visits.get(visits.size() - 1);
        // Under peaks a later start would change the driving times, and so the plan that was checked.
        double late = problem.peaks().isEmpty() ? slack(visits) : 0;
        String start = problem.startOf(route.kind())
                .map(Depot::id)
                .orElse(visits.get(0).stop().id());
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(START, start, Math.round(route.out() + late), 0, 0, 0, 0, route.startLoad()));
        double seconds = 0;
        double metres = 0;
        for (Visit visit : visits) {
            seconds += visit.legSeconds();
            metres += visit.legMetres();
            long arrival = Math.round(visit.arrival() + late);
            late = Math.max(0, late - (visit.serviceStart() - visit.arrival()));
            long waiting = Math.max(0, Math.round(visit.serviceStart() + late) - arrival);
            long service = Math.round(problem.serviceAt(visit.stop()));
            steps.add(new Step(
                    JOB,
                    visit.stop().id(),
                    arrival,
                    waiting,
                    service,
                    Math.round(seconds),
                    Math.round(metres),
                    visit.load()));
        }
        String end =
                problem.endOf(route.kind()).map(Depot::id).orElse(last.stop().id());
        steps.add(new Step(
                END,
                end,
                Math.round(route.back()),
                0,
                0,
                Math.round(route.drivingSeconds()),
                Math.round(route.metres()),
                last.load()));
        return steps;
    }

    /** As VROOM does, a route starts as much later as it can without missing a window or ending later. */
    private static double slack(List<Visit> visits) {
        double waited = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (Visit visit : visits) {
            waited += visit.serviceStart() - visit.arrival();
            slack = Math.min(slack, waited + room(visit));
        }
        return Math.min(slack, waited);
    }

    /** How much later the service could start in the same window. */
    private static double room(Visit visit) {
        double room = visit.stop().windows().isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (Window window : visit.stop().windows()) {
            if (window.from() <= visit.serviceStart()) {
                room = Math.max(room, window.until() - visit.serviceStart());
            }
        }
        return room;
    }
}
