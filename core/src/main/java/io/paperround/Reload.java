package io.paperround;

import io.paperround.internal.MessageNumbers;

/** A vehicle's call at a depot between two trips, where it unloads its returns and loads anew. */
public final class Reload {
    private final Depot depot;
    private final int position;
    private final Call call;
    private final Load load;

    Reload(Depot depot, int position, Call call, Load load) {
        this.depot = depot;
        this.position = position;
        this.call = call;
        this.load = load;
    }

    public Depot depot() {
        return depot;
    }

    /** Its index among the stops of {@link Route#itinerary}. */
    public int position() {
        return position;
    }

    /** The drive that ends here, peaks included and breaks not. */
    public double legSeconds() {
        return call.legSeconds();
    }

    public double legMetres() {
        return call.legMetres();
    }

    public double arrival() {
        return call.arrival();
    }

    /** Later than the arrival if the vehicle waits for goods to be ready, or takes a break. */
    public double start() {
        return call.start();
    }

    public double departure() {
        return call.departure();
    }

    /** What is on board on leaving: all of the next trip's deliveries. */
    public Load load() {
        return load;
    }

    @Override
    public String toString() {
        return "reload at " + depot.id() + " at " + MessageNumbers.clock(arrival());
    }
}
