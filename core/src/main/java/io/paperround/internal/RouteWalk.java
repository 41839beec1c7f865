package io.paperround.internal;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Reload;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.TakenBreak;
import io.paperround.Visit;
import io.paperround.internal.RouteEvent.Drive;
import io.paperround.internal.RouteEvent.End;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Pause.Moment;
import io.paperround.internal.RouteEvent.Reloading;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvent.Start;
import io.paperround.internal.RouteEvent.Wait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Merges a route's visits, reloads and breaks into its events. */
final class RouteWalk {
    private final Route route;
    private final Optional<Waypoint> start;
    private final Optional<Waypoint> end;
    private final Deque<Reload> reloads;
    private final Deque<TakenBreak> breaks;
    private final List<RouteEvent> events = new ArrayList<>();

    private Waypoint here;
    private Load load;
    private double clock;
    private double seconds;
    private double metres;
    private int position;
    private int served;
    private @Nullable String town;

    RouteWalk(Problem problem, Route route) {
        this.route = route;
        start = problem.startOf(route.kind()).map(Waypoint::of);
        end = problem.endOf(route.kind()).map(Waypoint::of);
        reloads = new ArrayDeque<>(route.reloads());
        breaks = new ArrayDeque<>(route.breaks());
        here = start.orElse(
                reloadsNext()
                        ? Waypoint.of(reloads.element().depot())
                        : Waypoint.of(route.visits().get(0).stop()));
        load = route.startLoad();
        clock = route.out();
    }

    List<RouteEvent> events() {
        events.add(new Start(here, clock, load));
        for (; served < route.visits().size() || reloadsNext(); position++) {
            if (reloadsNext()) {
                reload(reloads.remove());
            } else {
                serve(route.visits().get(served++));
            }
        }
        end.ifPresent(this::driveHome);
        stand(null, route.back());
        events.add(new End(here, route.back(), load));
        return events;
    }

    private boolean reloadsNext() {
        return !reloads.isEmpty() && reloads.element().position() == position;
    }

    private void serve(Visit visit) {
        Stop stop = visit.stop();
        reach(Waypoint.of(stop), visit.legSeconds(), visit.legMetres(), visit.arrival());
        double from = Math.max(visit.arrival(), visit.serviceStart() - visit.setupSeconds());
        double waited = stand(here, from);
        boolean entersTown = town == null || !town.equals(stop.town());
        town = stop.town();
        load = visit.load();
        clock = visit.departure();
        events.add(new Service(
                served,
                stop,
                entersTown,
                visit.arrival(),
                waited,
                from,
                visit.setupSeconds(),
                visit.lateSeconds(),
                clock,
                load));
    }

    private void reload(Reload reload) {
        reach(Waypoint.of(reload.depot()), reload.legSeconds(), reload.legMetres(), reload.arrival());
        double waited = stand(here, reload.start());
        events.add(
                new Reloading(here, reload.arrival(), waited, reload.start(), reload.departure(), load, reload.load()));
        town = null;
        load = reload.load();
        clock = reload.departure();
    }

    private void reach(Waypoint place, double legSeconds, double legMetres, double arrival) {
        seconds += legSeconds;
        metres += legMetres;
        if (position > 0 || start.isPresent()) {
            drive(place, place, legSeconds, arrival);
        }
    }

    /** The route is back later than it arrives if it has yet to take a break. */
    private void driveHome(Waypoint depot) {
        double legSeconds = Math.max(0, route.drivingSeconds() - seconds);
        double arrival = clock + legSeconds;
        for (TakenBreak taken : breaks) {
            arrival += taken.start() < arrival - SLACK ? taken.seconds() : 0;
        }
        seconds = route.drivingSeconds();
        metres = route.metres();
        drive(depot, null, legSeconds, arrival < route.back() - SLACK ? arrival : route.back());
    }

    private void drive(Waypoint place, @Nullable Waypoint next, double legSeconds, double arrival) {
        double from = clock;
        while (pausesNext() && breaks.element().start() < arrival - SLACK) {
            TakenBreak taken = breaks.remove();
            if (taken.start() <= from + SLACK) {
                from = taken.start() + taken.seconds();
                events.add(new Pause(here, Moment.BEFORE_LEAVING, next, taken, load));
            } else {
                events.add(new Pause(place, Moment.ON_THE_ROAD, next, taken, load));
            }
        }
        events.add(new Drive(here, place, from, arrival, legSeconds, load, seconds, metres));
        here = place;
        clock = arrival;
    }

    /** Takes the breaks and waits between an arrival and the work there. Returns the seconds of waiting. */
    private double stand(@Nullable Waypoint next, double until) {
        double waited = 0;
        while (pausesNext()) {
            Pause pause = new Pause(here, Moment.ON_ARRIVAL, next, breaks.remove(), load);
            waited += waitUntil(pause.from());
            events.add(pause);
            clock = pause.until();
        }
        return waited + waitUntil(until);
    }

    private boolean pausesNext() {
        return !breaks.isEmpty() && breaks.element().position() == position;
    }

    private double waitUntil(double until) {
        if (until <= clock + SLACK) {
            return 0;
        }
        events.add(new Wait(here, clock, until, load));
        return until - clock;
    }
}
