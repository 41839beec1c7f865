package io.paperround.internal;

import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Stop;
import io.paperround.TakenBreak;
import org.jspecify.annotations.Nullable;

/** One thing that a vehicle does on its route. Times are seconds after midnight. */
public sealed interface RouteEvent {
    /** Where the vehicle is when the event ends. */
    Waypoint place();

    /** What is on board when the event ends. */
    Load load();

    <X extends Exception> void accept(Visitor<X> visitor) throws X;

    /** A handler for every kind of event. None has a default, so that a new kind stops each writer from compiling. */
    record Visitor<X extends Exception>(
            Handler<Start, X> onStart,
            Handler<Drive, X> onDrive,
            Handler<Wait, X> onWait,
            Handler<Pause, X> onPause,
            Handler<Service, X> onService,
            Handler<Reloading, X> onReloading,
            Handler<End, X> onEnd) {}

    @FunctionalInterface
    interface Handler<E extends RouteEvent, X extends Exception> {
        void handle(E event) throws X;
    }

    /** Going out from a depot or, on an open route, from the first stop. */
    record Start(Waypoint place, double time, Load load) implements RouteEvent {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onStart.handle(this);
        }
    }

    /**
     * One leg. The seconds and metres so far are the route's, this leg included.
     *
     * @param seconds of driving: less than from start to end if a break interrupts it
     */
    record Drive(
            Waypoint origin,
            Waypoint place,
            double from,
            double until,
            double seconds,
            Load load,
            double secondsSoFar,
            double metresSoFar)
            implements RouteEvent {
        public Leg leg() {
            return new Leg(origin.id(), place.id());
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onDrive.handle(this);
        }
    }

    /** For a window to open, a stop's or a break's, or for goods to be ready; never of no length. */
    record Wait(Waypoint place, double from, double until, Load load) implements RouteEvent {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onWait.handle(this);
        }
    }

    /**
     * A break.
     *
     * @param place where it is taken; for one on the road, where the leg leads
     * @param next the stop or reload that it precedes; null after the last stop
     */
    record Pause(Waypoint place, Moment moment, @Nullable Waypoint next, TakenBreak taken, Load load)
            implements RouteEvent {
        public enum Moment {
            BEFORE_LEAVING,
            ON_THE_ROAD,
            ON_ARRIVAL
        }

        public double from() {
            return taken.start();
        }

        public double until() {
            return taken.start() + taken.seconds();
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onPause.handle(this);
        }
    }

    /**
     * Setting up at a stop and serving it.
     *
     * @param number the stop's on its route, counted from 1 and without reloads
     * @param entersTown false if the stop before is of the same town
     * @param arrival earlier than {@code from} if the vehicle waited or took a break
     * @param waitSeconds the waits since the arrival, without breaks
     * @param from when the set-up begins, or the service if there is none
     */
    record Service(
            int number,
            Stop stop,
            boolean entersTown,
            double arrival,
            double waitSeconds,
            double from,
            double setupSeconds,
            double lateSeconds,
            double until,
            Load load)
            implements RouteEvent {
        @Override
        public Waypoint place() {
            return Waypoint.of(stop);
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onService.handle(this);
        }
    }

    /**
     * Unloading the returns at a depot and loading for the next trip.
     *
     * @param waitSeconds the waits since the arrival, without breaks
     * @param unloaded what was on board on arrival
     */
    record Reloading(
            Waypoint place, double arrival, double waitSeconds, double from, double until, Load unloaded, Load load)
            implements RouteEvent {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onReloading.handle(this);
        }
    }

    /** Being back at a depot or, on an open route, done at the last stop. */
    record End(Waypoint place, double time, Load load) implements RouteEvent {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.onEnd.handle(this);
        }
    }
}
