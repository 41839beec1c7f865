package io.paperround.study.internal.generate;

import io.paperround.Load;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.internal.Legs;

/**
 * A route that grows town by town, kept only as the figures that size a fleet.
 *
 * @param highest the most that is on board at any point
 * @param clock when the vehicle leaves its last stop
 */
record Round(int place, double clock, long collected, long highest) {
    static Round leaving(Legs legs, double clock) {
        return new Round(legs.place(Settlements.DEPOT.id()), clock, 0, 0);
    }

    Round then(Town town, Legs legs) {
        Round round = this;
        for (Stop stop : town.stops()) {
            int next = legs.place(stop.id());
            double arrival = round.clock + legs.drive(round.place, next, round.clock);
            long returns = round.collected + units(stop.collect());
            long most = Math.max(round.highest + units(stop.deliver()), returns);
            round = new Round(next, arrival + stop.service().orElse(0), returns, most);
        }
        return round;
    }

    double back(Legs legs) {
        return clock + legs.drive(place, legs.place(Settlements.DEPOT.id()), clock);
    }

    private static long units(Load load) {
        return load.get(Load.UNITS).longValueExact();
    }
}
