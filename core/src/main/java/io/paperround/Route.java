package io.paperround;

import java.util.ArrayList;
import java.util.List;

/** One vehicle's day. */
public final class Route {
    private final String vehicle;
    private final Vehicle kind;
    private final Load startLoad;
    private final List<Visit> visits;
    private final List<Reload> reloads;
    private final List<TakenBreak> breaks;
    private final Totals totals;

    record Totals(double out, double back, double drivingSeconds, double metres) {}

    Route(
            String vehicle,
            Vehicle kind,
            Load startLoad,
            List<Visit> visits,
            List<Reload> reloads,
            List<TakenBreak> breaks,
            Totals totals) {
        this.vehicle = vehicle;
        this.kind = kind;
        this.startLoad = startLoad;
        this.visits = List.copyOf(visits);
        this.reloads = List.copyOf(reloads);
        this.breaks = List.copyOf(breaks);
        this.totals = totals;
    }

    /** The vehicle's name, such as {@code van-2}. */
    public String vehicle() {
        return vehicle;
    }

    public Vehicle kind() {
        return kind;
    }

    /** What is on board at the start: all of the first trip's deliveries. */
    public Load startLoad() {
        return startLoad;
    }

    /** In driving order, without depots; never empty. */
    public List<Visit> visits() {
        return visits;
    }

    /** In driving order. They divide the route into trips. */
    public List<Reload> reloads() {
        return reloads;
    }

    /** Earliest first. */
    public List<TakenBreak> breaks() {
        return breaks;
    }

    /**
     * When the vehicle leaves, in seconds after midnight: the start of its shift, unless it waits for goods or has a
     * flexible start.
     */
    public double out() {
        return totals.out;
    }

    /** When it reaches its end depot or, on an open route, finishes its last stop. */
    public double back() {
        return totals.back;
    }

    /** From out to back. */
    public double workingSeconds() {
        return totals.back - totals.out;
    }

    public double drivingSeconds() {
        return totals.drivingSeconds;
    }

    /** Zero unless {@link Problem#hasDistances}. */
    public double metres() {
        return totals.metres;
    }

    public double cost() {
        return costs().total();
    }

    public Costs costs() {
        double lateness = 0;
        for (Visit visit : visits) {
            lateness += visit.lateSeconds() * (visit.stop().costPerLateHour() / 3600);
        }
        return Costs.ofRoute(kind, drivingSeconds(), metres(), workingSeconds(), lateness);
    }

    /** The ids of its stops, with a depot's id for each reload. */
    public Itinerary itinerary() {
        List<String> ids = new ArrayList<>();
        visits.forEach(visit -> ids.add(visit.stop().id()));
        reloads.forEach(reload -> ids.add(reload.position(), reload.depot().id()));
        return new Itinerary(vehicle, ids);
    }

    /** The vehicle and its stop ids. */
    @Override
    public String toString() {
        return vehicle + ": " + String.join(" ", itinerary().stops());
    }
}
