package io.paperround.internal.search.route;

import io.paperround.internal.Instance;
import io.paperround.internal.search.data.SearchData;
import java.util.Arrays;

/** What a job is likely to add to a route, the working time included. */
public final class InsertionEstimates {
    private static final double REFUSED = RouteEvaluator.REFUSED;

    private final SearchData data;
    private final RouteEvaluator evaluator;
    private final ScheduleEvaluator schedule;
    private final OrderEvaluator order;
    private final WorkingTimeEvaluator workingTime;
    private final double missingLeg;
    private final double[] drivingRate;

    InsertionEstimates(
            SearchData data,
            RouteEvaluator evaluator,
            ScheduleEvaluator schedule,
            OrderEvaluator order,
            WorkingTimeEvaluator workingTime) {
        this.data = data;
        this.evaluator = evaluator;
        this.schedule = schedule;
        this.order = order;
        this.workingTime = workingTime;
        missingLeg = data.legs.missingLeg;
        drivingRate = Arrays.stream(data.instance.types)
                .mapToDouble(type -> Math.max(1e-9, data.rate[type.index] - type.day.perWorkingSecond))
                .toArray();
    }

    /** What so many more seconds of off-peak driving cost, the working time aside. */
    public double drivingCost(SearchRoute route, double seconds) {
        return drivingRate[route.type.index] * seconds;
    }

    /** {@link RouteEvaluator#detourCost}, {@link RouteEvaluator#positionCost} and the working time; refused if the first alone reaches a cut-off. */
    public double ofStop(SearchRoute route, int position, int stop, double in, double out, double cutOff) {
        double detour = in + out - route.legs[position];
        double estimate = evaluator.costFollowsSeconds
                ? drivingCost(route, detour)
                : evaluator.detourCost(route, position, stop, in, out);
        estimate = estimate < cutOff ? estimate + evaluator.positionCost(route, position, stop, in, out) : REFUSED;
        if (!schedule.scheduled
                || estimate == REFUSED
                || Math.max(Math.max(in, out), route.legs[position]) >= missingLeg) {
            return estimate;
        }
        return detour < 0 || schedule.isReady(route, position, data.townOf[stop])
                ? estimate + workingTime.added(route, position, stop, in, out)
                : REFUSED;
    }

    /** The same for a whole job, if the way through it to the next position takes so many seconds in place of so many. */
    public double ofJob(SearchRoute route, int position, int job, double through, double direct) {
        if ((order.applies && !order.admitsJob(route, position, job))
                || (schedule.scheduled && through >= direct && !schedule.isReady(route, position, job))) {
            return REFUSED;
        }
        double saved = Math.max(0, route.legs[position] - direct);
        return evaluator.jobPositionCost(route, position, job, through - saved)
                + stretchCost(route, through - direct, saved, schedule.serviceIn(job));
    }

    /** The same with a new reload before the job or after it, which the way through includes. */
    public double withReload(
            SearchRoute route, int position, int job, boolean reloadsFirst, double through, double direct) {
        double reload = route.type.day.reloadSeconds;
        double saved = Math.max(0, route.legs[position] - direct);
        if (route.jobAt(reloadsFirst ? position : position + 1) < 0
                || !order.admitsReload(route, position)
                || (through >= missingLeg / 2 && !evaluator.allowsMissingLegs)) {
            return REFUSED;
        }
        // The part of a trip before the reload need no longer wait for the goods of the part after it.
        boolean mayLeaveSooner = route.jobAt(position + 1) >= 0 && schedule.waitsForGoods(route, position);
        boolean fits = schedule.readyOf(job) + reload <= route.latest[position + 1] + Instance.SLACK
                && (mayLeaveSooner
                        || schedule.mayAdmit(
                                route, position, job, through < missingLeg / 2 ? through - saved + reload : 0));
        return fits ? stretchCost(route, through - direct, saved, schedule.serviceIn(job) + reload) : REFUSED;
    }

    /** Of a detour, so many seconds may yet be saved by choosing the neighbours' entries and exits anew. */
    private double stretchCost(SearchRoute route, double detour, double saved, double work) {
        boolean measured = schedule.scheduled && Math.abs(detour) + saved < missingLeg / 2;
        return drivingCost(route, detour - saved)
                + (measured ? workingTime.addedBy(route, detour - 2 * saved, work) : 0);
    }

    /** The first position after which a job comes after all the stops that send shipments to it. */
    public int firstAfterSenders(SearchRoute route, int job) {
        return order.firstAfterSenders(route, job);
    }

    /** The last position after which a job comes before all the stops that it sends shipments to. */
    public int lastBeforeTargets(SearchRoute route, int job) {
        return order.lastBeforeTargets(route, job);
    }
}
