package io.paperround.internal.search.route;

import io.paperround.Problem;
import io.paperround.Window;
import io.paperround.internal.Feature;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.schedule.Scheduler;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.data.WaysRound;
import io.paperround.internal.search.support.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the rules of a route, for one thread. Moves ask here what a change would cost, and know no rule themselves. The
 * answers only guide them: {@link #price} decides what is accepted. So a rule is right once pricing knows it, and the
 * other questions need to know it only to make the search quicker.
 *
 * <p>The parts are final fields behind final flags, not a list of constraints, so that the calls inline.
 */
public final class RouteEvaluator {
    public static final double REFUSED = Double.POSITIVE_INFINITY;

    /** As the longest day: only the shifts limit it. */
    public static final double ANY_DAY = Double.POSITIVE_INFINITY;

    /** In place of a job; also the job of a depot. */
    public static final int NO_JOB = -1;

    public final ProblemTraits traits;
    public final Replanning replanning;
    public final JobMeasures jobs;
    public final InsertionEstimates estimates;

    /** What moving a job from its earlier vehicle must save. */
    public final double movePrice;

    /** Whether {@link #detourCost} is always the detour's seconds at the vehicle's rate, so that the shortest wins. */
    public final boolean costFollowsSeconds;

    /** The price of each unit of {@link SearchRoute#excess}; infinite while none is allowed. */
    public double overloadPrice = REFUSED;

    /** Whether an insertion may use a leg that cannot be driven, for a later one to replace. */
    public boolean allowsMissingLegs;

    private final SearchData data;
    private final LoadEvaluator load;
    private final ScheduleEvaluator schedule;
    private final LimitEvaluator limits;
    private final OrderEvaluator order;
    private final WorkingTimeEvaluator workingTime;
    private final @Nullable WayRoundEvaluator waysRound;
    private final ReassignmentCost reassignment;
    private final double missingLeg;
    private final int stops;
    private final boolean timed;

    private final boolean scheduled;

    private final boolean ordered;
    private final boolean narrows;
    private final boolean reassigns;
    private final boolean usesEveryVehicle;

    /** For a problem with no earlier plan, and no limit on the working day but the shifts. */
    public RouteEvaluator(SearchData data) {
        this(data, Replanning.none(data), 0, ANY_DAY);
    }

    /** No working day may last more than {@code longestDay} seconds, whatever the shifts allow. */
    public RouteEvaluator(SearchData data, Replanning replanning, double movePrice, double longestDay) {
        this.data = data;
        this.replanning = replanning;
        this.movePrice = movePrice;
        load = new LoadEvaluator(data.instance);
        Problem problem = data.instance.problem;
        scheduled = data.isScheduled || (data.hasFlexibleStarts && longestDay != ANY_DAY);
        stops = data.instance.stops;
        schedule = new ScheduleEvaluator(data, longestDay, scheduled);
        workingTime = new WorkingTimeEvaluator(data.instance, schedule, longestDay);
        order = new OrderEvaluator(data);
        ordered = order.applies;
        narrows = order.narrowsPositions;
        limits = new LimitEvaluator(data);
        waysRound = data.waysRound == null ? null : new WayRoundEvaluator(data.waysRound);
        reassignment = new ReassignmentCost(data, replanning.earlier(), movePrice);
        jobs = new JobMeasures(data, load, schedule);
        estimates = new InsertionEstimates(data, this, schedule, order, workingTime);
        reassigns = replanning.applies();
        traits = new ProblemTraits(
                schedule.hasWindows,
                schedule.hasWindows || narrows,
                scheduled,
                schedule.hasPeaks,
                schedule.nonFifo,
                schedule.canBeLate,
                load.hasReturns,
                limits.countsMetres,
                reassigns,
                schedule.isRelaxation
                        || data.hasReloads
                        || schedule.hasReadyTimes
                        || data.links.any
                        || data.firstStops.any
                        || ((ordered || scheduled) && data.hasTowns));
        timed = traits.needsSchedule() && !schedule.isRelaxation;
        // Where metres go with seconds, the rate covers both.
        costFollowsSeconds = waysRound == null
                && (!limits.countsMetres || (!Double.isNaN(data.legs.speed) && !Feature.PROFILES.isUsedBy(problem)));
        missingLeg = data.legs.missingLeg;
        usesEveryVehicle = problem.usesEveryVehicle();
    }

    /** Adds a node to a route's totals as it joins the route, or with sign -1 takes it off as it leaves. */
    public void count(SearchRoute route, int node, int sign) {
        if (node >= stops) {
            route.reloads += sign;
            return;
        }
        load.count(route, node, sign);
        if (reassigns) {
            reassignment.count(route, node, sign);
        }
    }

    /** Puts the first {@code added} nodes of an array in place of {@code removed} nodes from a position on. */
    public void replace(SearchRoute route, int from, int removed, int[] source, int added) {
        for (int at = from; at < from + removed; at++) {
            count(route, route.nodes[at], -1);
        }
        route.splice(from, removed, source, added);
        for (int i = 0; i < added; i++) {
            count(route, source[i], 1);
        }
    }

    /** Brings all that the questions about positions need up to date. */
    public void prepare(SearchRoute route) {
        update(route);
        if (schedule.isRelaxation && route.day.stale) {
            route.day.stale = false;
            schedule.update(route);
        }
    }

    private void update(SearchRoute route) {
        if (route.stale) {
            route.stale = false;
            load.update(route);
            route.excess = waysRound == null ? route.overload : route.overload + waysRound.count(route);
            if (timed) {
                schedule.update(route);
                if (scheduled) {
                    workingTime.update(route);
                }
            }
            if (limits.countsMetres) {
                limits.update(route);
            }
            if (ordered) {
                order.update(route);
            }
        }
    }

    /** Sets a route's exact cost and its overload, and returns its {@link #score}; infinite if a rule is broken. */
    public double price(SearchRoute route) {
        return price(route, false);
    }

    private double price(SearchRoute route, boolean rough) {
        update(route);
        route.cost = route.hasOpenShipments ? REFUSED : cost(route, route.seconds(0, route.size + 1), rough);
        return score(route);
    }

    private double cost(SearchRoute route, double offPeak, boolean rough) {
        VehicleType type = route.type;
        if (route.size == 0) {
            return 0;
        }
        if (offPeak >= missingLeg || isRefused(route)) {
            return REFUSED;
        }
        double time = scheduled ? workingTime.price(route, rough) : type.perSecond * (timed ? route.driving : offPeak);
        return type.fixed + time + type.perMetre * route.metres;
    }

    private boolean isRefused(SearchRoute route) {
        return route.late || route.misordered || !limits.isKept(route);
    }

    /**
     * The score of a copy of a route that is still being built, and may have one end of a shipment without the other.
     *
     * @param unfinished whether more nodes are to follow, which may replace a missing leg
     */
    public double priceDraft(SearchRoute draft, boolean unfinished) {
        update(draft);
        double offPeak = draft.seconds(0, draft.size + 1);
        if (overloadCost(draft.excess) == REFUSED) {
            return REFUSED;
        }
        boolean lacksLeg =
                offPeak >= missingLeg && (unfinished || allowsMissingLegs) && !draft.misordered && limits.isKept(draft);
        draft.cost = lacksLeg ? data.rate[draft.type.index] * offPeak : cost(draft, offPeak, true);
        return score(draft);
    }

    /** Whether a route that was just priced was refused because the scheduler could not time it. */
    public boolean hasNoTiming(SearchRoute route) {
        return route.day.cost == REFUSED;
    }

    /** What a draft of a route is set against. A removal may have broken the route, and then any draft that mends it wins. */
    public double scoreToBeat(SearchRoute route) {
        double score = price(route, true);
        return score != REFUSED
                ? score
                : data.rate[route.type.index] * Math.max(missingLeg, route.seconds(0, route.size + 1));
    }

    /** Whether a route breaks no rule, and carries no overload. */
    public boolean holds(SearchRoute route) {
        return price(route) != REFUSED && route.excess == 0;
    }

    /** A priced route's cost, with its overload and its moved jobs at today's prices. */
    public double score(SearchRoute route) {
        return route.cost + overloadCost(route.excess) + movePrice * route.moved;
    }

    double overloadCost(double excess) {
        return excess > 0 ? overloadPrice * excess : 0;
    }

    /**
     * The least that a job adds to a route wherever it goes, driving aside. Ask this or {@link #admits} before any
     * question about a position, since they bring the route up to date.
     *
     * @param moved how many jobs of the plan have left their earlier vehicle so far
     */
    public double routeCost(SearchRoute route, int job, int moved) {
        if (!limits.admits(route, job, data.hasTowns ? data.towns[job].length : 1)) {
            return REFUSED;
        }
        update(route);
        double routeCost = overloadCost(load.leastAdded(route, load.item(job)));
        if (reassigns) {
            routeCost += reassignment.added(route, job, moved < replanning.mostMoves());
        }
        if (route.size == 0) {
            // That a vehicle must not stand idle is no reason to serve a job that does not pay.
            routeCost += usesEveryVehicle && data.instance.worth[job] > 0
                    ? -missingLeg * data.rate[route.type.index]
                    : route.type.fixed;
        }
        return routeCost;
    }

    /** Roughly, a route's overload if one job left it and another came; either may be {@link #NO_JOB}. */
    public double overloadAfter(SearchRoute route, int leaving, int coming) {
        return coming == NO_JOB || data.instance.mayServe(route.type, coming)
                ? load.after(route, leaving, coming)
                : REFUSED;
    }

    /** False if a route can take one node of a job at no position. */
    public boolean admits(SearchRoute route, int node) {
        prepare(route);
        return overloadCost(load.leastAdded(route, node)) != REFUSED;
    }

    /** The first position after which a node is worth trying. */
    public int firstPosition(SearchRoute route, int node) {
        int first = schedule.hasWindows ? schedule.firstPosition(route, node) : 0;
        return narrows ? Math.max(first, order.firstPosition(route, node)) : first;
    }

    /** The last such position; before the first if there is none. */
    public int lastPosition(SearchRoute route, int node) {
        int last = schedule.hasWindows ? schedule.lastPosition(route, node) : route.size;
        return narrows ? Math.min(last, order.lastPosition(route, node)) : last;
    }

    /** False if a route that goes on from a position to a stop would come too late. */
    public boolean canPrecede(SearchRoute route, int position, int stop) {
        return !schedule.hasWindows || schedule.canPrecede(route, position, stop);
    }

    /** False if a route that came from a stop would reach a position too late. */
    public boolean canFollow(SearchRoute route, int position, int stop) {
        return !schedule.hasWindows || schedule.canFollow(route, position, stop);
    }

    /** What the off-peak driving to a node after a position costs, given the seconds into and out of it. */
    public double detourCost(SearchRoute route, int position, int node, double in, double out) {
        double detour = in + out - route.legs[position];
        return costFollowsSeconds || Math.abs(detour) >= missingLeg / 2
                ? data.rate[route.type.index] * detour
                : route.type.perSecond * detour + otherDetourCost(route, position, node, in, out);
    }

    private double otherDetourCost(SearchRoute route, int position, int node, double in, double out) {
        double cost =
                limits.countsMetres ? route.type.perMetre * limits.detourMetres(route, position, node, in, out) : 0;
        int round = waysRound == null ? 0 : waysRound.added(route, position, node);
        boolean refused = overloadPrice == REFUSED && round > 0 && !allowsMissingLegs;
        return refused ? REFUSED : cost + round * Math.min(overloadPrice, missingLeg * data.rate[route.type.index]);
    }

    /** What a node adds after a position beyond {@link #routeCost} and {@link #detourCost}. */
    public double positionCost(SearchRoute route, int position, int node, double in, double out) {
        if ((in >= missingLeg || out >= missingLeg) && !allowsMissingLegs) {
            return REFUSED;
        }
        if (!isInTime(route, position, node, in, out) || (ordered && !order.admits(route, position, node))) {
            return REFUSED;
        }
        if (limits.limitsMetres && !limits.admitsMetres(route, limits.detourMetres(route, position, node, in, out))) {
            return REFUSED;
        }
        return loadCost(route, position, node);
    }

    /** False if the windows or the shift refuse a node after a position. */
    public boolean isInTime(SearchRoute route, int position, int node, double in, double out) {
        return !schedule.canBeLate || schedule.admits(route, position, node, in, out);
    }

    /** {@link #positionCost} for a whole job in no order yet, if the way through it to the next position takes so much driving. */
    public double jobPositionCost(SearchRoute route, int position, int job, double driving) {
        if (schedule.canBeLate && !schedule.mayAdmit(route, position, job, driving < missingLeg / 2 ? driving : 0)) {
            return REFUSED;
        }
        return loadCost(route, position, load.item(job));
    }

    /** What the overload from an item costs after a position, beyond the least it costs anywhere in the route. */
    private double loadCost(SearchRoute route, int position, int item) {
        return load.hasReturns ? overloadCost(load.added(route, position, item) - load.leastAdded(route, item)) : 0;
    }

    /** Whether a route may have other nodes between two of its positions, by the rules that labels do not carry. */
    public boolean admitsBetween(SearchRoute route, int from, int to, IntList nodes) {
        return limits.admitsBetween(route, from, to, nodes);
    }

    /** Whether some order of a job's nodes may fit a route that refuses the shortest orders. */
    public boolean mayFitInLongerOrder(SearchRoute route, int job) {
        return data.towns[job].length > 1
                && (schedule.hasWindows(job)
                        || limits.hasDistanceLimit(route)
                        || (load.hasReturns && overloadPrice == REFUSED));
    }

    /** Whether what follows a position may go to another route. */
    public boolean canCut(SearchRoute route, int position) {
        return !route.isInsideJob(position);
    }

    /**
     * Whether the nodes from one position to another, both included, may be driven backwards. Pricing may still refuse.
     */
    public boolean canReverse(SearchRoute route, int first, int last) {
        return (!route.isInsideJob(first - 1) && !route.isInsideJob(last))
                || data.townOf[route.nodes[first]] == data.townOf[route.nodes[last]];
    }

    /** Extends labels under these rules. Each user needs its own. */
    public LabelExtender newLabelExtender() {
        return new LabelExtender(data, this, load, schedule);
    }

    /** A later time to leave a position that would reach the next one sooner; infinite if there is none. */
    public double betterDeparture(SearchRoute route, int position) {
        update(route);
        return scheduled ? REFUSED : schedule.betterDeparture(route, position);
    }

    /** When the vehicle would leave the last of some nodes that followed a position; infinite if it cannot. */
    public double departureAfter(SearchRoute route, int position, int[] nodes) {
        update(route);
        return schedule.departureAfter(route, position, nodes);
    }

    /** A valid route's times out and back. */
    public Window day(SearchRoute route) {
        return workingTime.day(route);
    }

    /** How many legs have been driven to time routes: a measure of effort that is the same on every machine. */
    public long timingWork() {
        return workingTime.work();
    }

    /** The seconds that a valid tour takes from out to back. */
    public double duration(Tour tour) {
        SearchRoute route = new SearchRoute(data, data.instance.types[tour.type]);
        route.splice(1, 0, tour.stops, tour.stops.length);
        Window day = day(route);
        return day.until() - day.from();
    }

    /** Whether some vehicle could serve a stop alone, if the legs to it and from it took so long. */
    public boolean fitsAlone(int stop, WaysRound.Seconds to, WaysRound.Seconds from) {
        int job = data.townOf[stop];
        for (int index = data.instance.nextServer(job, 0);
                index >= 0;
                index = data.instance.nextServer(job, index + 1)) {
            VehicleType type = data.instance.types[index];
            SearchRoute route = new SearchRoute(data, type);
            route.splice(1, 0, new int[] {stop}, 1);
            route.legs[0] = to.of(type.start, stop);
            route.legs[1] = from.of(stop, type.end);
            if (priceDraft(route, false) != REFUSED) {
                return true;
            }
        }
        return false;
    }

    /** Whether a long route's price may exceed its cost, since only some of its timings are tried. */
    public boolean mayOverprice(SearchRoute route) {
        return schedule.isRelaxation
                && (route.type.day.flexible || route.type.day.hasBreaks())
                && route.size > Scheduler.SHORT_ROUTE;
    }

    /** False only if the vehicles of some tours cannot serve the stops of others, however these are shared out. */
    public boolean couldServe(List<Tour> vehicles, List<Tour> served) {
        return load.couldCarry(vehicles, served);
    }

    /** Whether a plan keeps the rules that span routes, given its numbers of each. */
    public boolean keepsFleetRules(int routes, long idleVehicles, int servedJobs, int movedJobs) {
        return movedJobs <= replanning.mostMoves() && (!usesEveryVehicle || idleVehicles == 0 || routes == servedJobs);
    }
}
