package io.paperround;

import io.paperround.internal.MessageNumbers;

/** A vehicle's call at one stop. Times are seconds after midnight. */
public final class Visit {
    private final Stop stop;
    private final Call call;
    private final double setupSeconds;
    private final double lateSeconds;
    private final Load load;

    Visit(Stop stop, Call call, double setupSeconds, double lateSeconds, Load load) {
        this.stop = stop;
        this.call = call;
        this.setupSeconds = setupSeconds;
        this.lateSeconds = lateSeconds;
        this.load = load;
    }

    public Stop stop() {
        return stop;
    }

    /** The drive that ends here, peaks included and breaks not. */
    public double legSeconds() {
        return call.legSeconds();
    }

    /** Zero unless {@link Problem#hasDistances}. */
    public double legMetres() {
        return call.legMetres();
    }

    public double arrival() {
        return call.arrival();
    }

    /** The set-up spent just before the service; zero if the vehicle came from the same place. */
    public double setupSeconds() {
        return setupSeconds;
    }

    /** Later than the arrival if the vehicle waits for a window to open, takes a break, or sets up. */
    public double serviceStart() {
        return call.start() + setupSeconds;
    }

    /** How long after the stop's last window closed the work here began; zero if it was in time. */
    public double lateSeconds() {
        return lateSeconds;
    }

    public double departure() {
        return call.departure();
    }

    /** What is on board on leaving. */
    public Load load() {
        return load;
    }

    @Override
    public String toString() {
        return stop + " at " + MessageNumbers.clock(arrival());
    }
}
