package io.paperround.internal.exact;

/**
 * The beginning of a route, as it leaves a place. It goes out as early as it may and takes no break, so no timing of the
 * same nodes has a lower figure, nor a later {@code latestOut}.
 *
 * @param position of the place on the route; the start is at 0
 * @param busy the seconds of driving and of work
 */
record PartialRoute(
        int place,
        int position,
        double earliestOut,
        double latestOut,
        double time,
        double busy,
        double driving,
        double metres,
        double lateCost) {
    static PartialRoute atStart(Network network, double out) {
        return new PartialRoute(
                network.start, 0, out, network.type.day.flexible ? Network.NEVER : out, out, 0, 0, 0, 0);
    }

    /** Goes on to a stop, or to a reload whose goods are ready at some time. Its time is infinite if it cannot. */
    PartialRoute to(Network network, int next, double ready) {
        int leg = place * network.places + next;
        double seconds = network.seconds[leg] == Network.NEVER ? Network.NEVER : network.clock.drive(leg, time);
        // A later start may miss the peak.
        double driven = network.type.day.flexible ? network.seconds[leg] : seconds;
        boolean isStop = next < network.start;
        double begin = isStop ? network.begin(next, time + seconds) : Math.max(time + seconds, ready);
        double stay = network.stay(place, next);
        return new PartialRoute(
                next,
                position + 1,
                earliestOut,
                isStop ? Math.min(latestOut, network.closes(next) - busy - driven) : latestOut,
                begin + stay,
                busy + driven + stay,
                driving + driven,
                metres + network.metres[leg],
                lateCost + network.lateCost(next, begin));
    }
}
