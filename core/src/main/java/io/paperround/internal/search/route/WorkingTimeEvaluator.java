package io.paperround.internal.search.route;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.Window;
import io.paperround.internal.DayRules;
import io.paperround.internal.Instance;
import io.paperround.internal.schedule.Scheduler;

/**
 * The clock under the rules of a working day. {@link ScheduleEvaluator}'s earliest and latest times give the estimates,
 * and the price too unless they are a relaxation; then the {@link Scheduler} prices a route.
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

    /** What a route's driving, working time and lateness cost. A rough price may guide, but never decide. */
    double price(SearchRoute route, boolean rough) {
        if (schedule.isRelaxation && (Double.isNaN(route.day.cost) || (route.day.rough && !rough))) {
            DayRules day = route.type.day;
            route.day.rough = rough && day.flexible && route.size > Scheduler.SHORT_ROUTE;
            if (route.day.rough) {
                route.day.cost = scheduler.priceNear(day, route.nodes, route.legs, route.size, route.day.out);
            } else if (longestDay == RouteEvaluator.ANY_DAY) {
                route.day.cost = scheduler.price(day, route.nodes, route.legs, route.size);
            } else {
                // How long a day is depends on how its ties are settled, so a limit on it needs the checker's own
                // timing.
                route.day.cost = scheduler.time(day, route.nodes, route.legs, route.size);
            }
            if (route.day.cost != REFUSED) {
                route.day.out = scheduler.out();
                route.day.working = scheduler.back() - route.day.out;
            }
        }
        return route.day.working > longestDay + SLACK ? REFUSED : route.day.cost;
    }

    /** Prices a route by its earliest and latest times, which must be no relaxation. */
    void update(SearchRoute route) {
        DayRules day = route.type.day;
        double back = route.departure[route.size + 1];
        double working = day.flexible
                ? Math.max(route.day.worked[route.size + 1], back - route.latest[0])
                : back - route.departure[0];
        boolean kept = back != REFUSED
                && back <= day.shiftEnd + SLACK
                && working <= day.maxWorking + SLACK
                && route.driving <= day.maxDriving + SLACK;
        route.day.working = kept ? working : route.day.working;
        route.day.cost = kept ? day.perDrivingSecond * route.driving + day.pay(working) : REFUSED;
    }

    long work() {
        return scheduler.work();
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
        double head = route.day.worked[position];
        double tail = route.day.worked[route.size + 1] - head - route.legs[position];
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
                route.day.worked[route.size + 1] + more,
                bounds && !schedule.nonFifo ? back - leaves : 0);
    }

    /** The same for so many more seconds of driving and of work, wherever they go. */
    double addedBy(SearchRoute route, double driving, double work) {
        return added(route, driving, route.day.worked[route.size + 1] + driving + work, 0);
    }

    /** The breaks that no timing avoids once a route drives so much more. */
    private double leastRest(SearchRoute route, double detour) {
        DayRules day = route.type.day;
        if (!day.hasBreaks() || detour < 0 || route.size == 0) {
            return 0;
        }
        double latestOut = day.flexible || schedule.hasReadyTimes ? route.latest[0] : route.departure[0];
        return day.leastRest(latestOut, route.departure[route.size + 1], route.day.offPeak + detour);
    }

    /** For a day that takes at least so long without its waits and breaks, and at least so long with them. */
    private double added(SearchRoute route, double detour, double busy, double working) {
        DayRules day = route.type.day;
        double longest = Math.min(Math.min(day.maxWorking, longestDay), day.shiftEnd - day.shiftStart);
        double least = Math.max(working, busy + leastRest(route, detour));
        if (least > longest + SLACK || route.day.offPeak + detour > day.maxDriving + SLACK) {
            return REFUSED;
        }
        double before = route.size == 0 ? 0 : route.day.working;
        return day.pay(Math.max(least, before + Math.min(0, detour))) - day.pay(before);
    }
}
