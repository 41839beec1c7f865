package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.internal.RouteEvent.Drive;
import io.paperround.internal.RouteEvent.End;
import io.paperround.internal.RouteEvent.Handler;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Reloading;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvent.Start;
import io.paperround.internal.RouteEvent.Visitor;
import io.paperround.internal.RouteEvent.Wait;
import java.util.List;
import java.util.stream.Stream;

/**
 * A checked route as its events, from a start to an end, in the order in which they end. So a break on the road comes
 * before the drive that it interrupts.
 */
public final class RouteEvents {
    private final List<RouteEvent> events;

    public RouteEvents(Problem problem, Route route) {
        events = new RouteWalk(problem, route).events();
    }

    /** Hands each event to the handler of its kind. A writer says what it leaves out with an empty handler. */
    public <X extends Exception> void forEach(
            Handler<Start, X> onStart,
            Handler<Drive, X> onDrive,
            Handler<Wait, X> onWait,
            Handler<Pause, X> onPause,
            Handler<Service, X> onService,
            Handler<Reloading, X> onReloading,
            Handler<End, X> onEnd)
            throws X {
        Visitor<X> visitor = new Visitor<>(onStart, onDrive, onWait, onPause, onService, onReloading, onEnd);
        for (RouteEvent event : events) {
            event.accept(visitor);
        }
    }

    /** For what every kind of event has. */
    public Stream<RouteEvent> stream() {
        return events.stream();
    }

    public Start start() {
        return (Start) events.get(0);
    }

    public End end() {
        return (End) events.get(events.size() - 1);
    }

    /** The whole way, leg by leg; empty for a route of one stop and no depot. */
    public List<Drive> drives() {
        return all(Drive.class);
    }

    public List<Service> services() {
        return all(Service.class);
    }

    public List<Pause> pauses() {
        return all(Pause.class);
    }

    private <E extends RouteEvent> List<E> all(Class<E> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Every place on the way, in driving order. */
    public List<Waypoint> waypoints() {
        return Stream.concat(Stream.of(start().place()), drives().stream().map(Drive::place))
                .toList();
    }
}
