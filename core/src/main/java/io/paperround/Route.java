package io.paperround;

import java.util.List;

/** One vehicle's day. */
public final class Route {
    private final String vehicle;
    private final Vehicle kind;
    private final Load startLoad;
    private final List<Visit> visits;
    private final double back;
    private final double drivingSeconds;
    private final double metres;

    Route(
            String vehicle,
            Vehicle kind,
            Load startLoad,
            List<Visit> visits,
            double back,
            double driving,
            double metres) {
        this.vehicle = vehicle;
        this.kind = kind;
        this.startLoad = startLoad;
        this.visits = List.copyOf(visits);
        this.back = back;
        this.drivingSeconds = driving;
        this.metres = metres;
    }

    /** The vehicle's name, such as {@code van-2}. */
    public String vehicle() {
        return vehicle;
    }

    public Vehicle kind() {
        return kind;
    }

    /** What is on board at the start: all of the route's deliveries. */
    public Load startLoad() {
        return startLoad;
    }

    /** In driving order, without the depot; never empty. */
    public List<Visit> visits() {
        return visits;
    }

    /** When the vehicle leaves, in seconds after midnight: the start of its shift. */
    public double out() {
        return kind.shift().from();
    }

    /** When it reaches its end depot or, on an open route, finishes its last stop. */
    public double back() {
        return back;
    }

    public double drivingSeconds() {
        return drivingSeconds;
    }

    /** Zero unless {@link Problem#hasDistances}. */
    public double metres() {
        return metres;
    }

    public double cost() {
        return kind.fixedCost() + drivingSeconds * (kind.costPerHour() / 3600) + metres * (kind.costPerKm() / 1000);
    }

    public Itinerary itinerary() {
        return new Itinerary(
                vehicle, visits.stream().map(visit -> visit.stop().id()).toList());
    }

    /** The vehicle and its stop ids. */
    @Override
    public String toString() {
        return vehicle + ": " + String.join(" ", itinerary().stops());
    }
}
