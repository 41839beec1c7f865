package io.paperround.internal.search.route;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.Window;
import io.paperround.internal.Instance;
import io.paperround.internal.schedule.DayRules;
import io.paperround.internal.schedule.Scheduler;

/**
 * The clock under the rules of a working day. The {@link Scheduler} prices a route, and {@link ScheduleEvaluator}'s
 * earliest and latest times, which leave the breaks out, give the estimates.
 */
final class WorkingTimeEvaluator {
    private static final double REFUSED = RouteEvaluator.REFUSED;

    private final Scheduler scheduler;
    private final ScheduleEvaluator schedule;
    private final double[] ready;
    private final double longestDay;

    WorkingTimeEvaluator(Instance instance, ScheduleEvaluator schedule, double longestDay) {
        this.schedule = schedule;
        this.longestDay = longestDay;
        scheduler = new Scheduler(instance.problem, instance.times, instance.types[0].day);
        ready = instance.times.ready;
    }

    /** What a route's driving, working time and lateness cost. */
    double price(SearchRoute route) {
        if (Double.isNaN(route.timeCost)) {
            // How long a day is depends on how its ties are settled, so a limit on it needs the checker's own timing.
            route.timeCost = longestDay == RouteEvaluator.ANY_DAY
                    ? scheduler.price(route.type.day, route.nodes, route.legs, route.size)
                    : scheduler.time(route.type.day, route.nodes, route.legs, route.size);
            route.working = route.timeCost == REFUSED ? 0 : scheduler.back() - scheduler.out();
        }
        return route.working > longestDay + SLACK ? REFUSED : route.timeCost;
    }

    /** A valid route's times out and back, as the checker will give them. */
    Window day(SearchRoute route) {
        scheduler.time(route.type.day, route.nodes, route.legs, route.size);
        return new Window(scheduler.out(), scheduler.back());
    }

    /**
     * The least more that the working time costs with a stop after a position. With single windows, and no peaks or
     * breaks, the shortest day is the longer of two: all work and no waiting, or from the latest out to the earliest back.
     */
    double added(SearchRoute route, int position, int stop, double in, double out) {
        DayRules day = route.type.day;
        double stay = schedule.leastStay(stop);
        double more = in + out - route.legs[position] + stay;
        double head = route.worked[position];
        double tail = route.worked[route.size + 1] - head - route.legs[position];
        double sooner = Math.min(0, more);
        double back = Math.max(
                route.size == 0 ? 0 : route.departure[route.size + 1] + sooner,
                schedule.leave(stop, route.departure[position] + in) + out + tail);
        double begun = Math.min(schedule.closingOfStop(stop), route.latest[position + 1] - out - stay);
        double leaves = day.flexible
                ? Math.min(route.latest[0] - sooner, begun - in - head)
                : Math.max(route.departure[0], ready[stop]);
        boolean bounds = sooner == 0 || !schedule.hasPeaks;
        return added(
                route,
                more - stay,
                Math.max(route.worked[route.size + 1] + more, bounds && !schedule.nonFifo ? back - leaves : 0));
    }

    /** The same for so many more seconds of driving and of work, wherever they go. */
    double addedBy(SearchRoute route, double driving, double work) {
        return added(route, driving, route.worked[route.size + 1] + driving + work);
    }

    private double added(SearchRoute route, double detour, double working) {
        DayRules day = route.type.day;
        if (working > Math.min(day.maxWorking, longestDay) + SLACK || route.offPeak + detour > day.maxDriving + SLACK) {
            return REFUSED;
        }
        double before = route.size == 0 ? 0 : route.working;
        return day.pay(Math.max(working, before + Math.min(0, detour))) - day.pay(before);
    }
}
