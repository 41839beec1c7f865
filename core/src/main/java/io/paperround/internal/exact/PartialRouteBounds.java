package io.paperround.internal.exact;

import static io.paperround.internal.Instance.SLACK;
import static io.paperround.internal.exact.Network.NEVER;

import io.paperround.Break;
import io.paperround.internal.VehicleType;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The least that any route costs which begins as a {@link PartialRoute} does, at any start and with any breaks. */
final class PartialRouteBounds {
    private final Network network;
    private final Trips trips;
    private final CompletionBounds cost;
    private final CompletionBounds busy;
    /** Null unless it has a limit. */
    private final @Nullable CompletionBounds driving;

    private final @Nullable CompletionBounds metres;
    /** By leg, the least seconds of driving between its ends by any way. */
    private final double[] quickest;

    private final Break[] breaks;
    private final double[] breakCloses;
    /** The stops with a window or a ready time. */
    private int timed;

    PartialRouteBounds(Network network, Trips trips, WorkLimit work) {
        this.network = network;
        this.trips = trips;
        int places = network.places;
        double[] withStays = new double[places * places];
        Arrays.setAll(withStays, leg -> network.seconds[leg] + network.stay(leg / places, leg % places));
        cost = new CompletionBounds(network, trips, network.cost, work);
        busy = new CompletionBounds(network, trips, withStays, work);
        driving = network.type.day.maxDriving == NEVER
                ? null
                : new CompletionBounds(network, trips, network.seconds, work);
        metres = network.type.maxMetres == NEVER ? null : new CompletionBounds(network, trips, network.metres, work);
        quickest = network.seconds.clone();
        for (int via = 0; via < places; via++) {
            for (int leg = 0; leg < quickest.length && via != network.start && via != network.end; leg++) {
                quickest[leg] = Math.min(
                        quickest[leg], quickest[leg / places * places + via] + quickest[via * places + leg % places]);
            }
        }
        breaks = network.type.vehicle.breaks().stream()
                .sorted(Comparator.comparingDouble(Break::latestStart))
                .toArray(Break[]::new);
        breakCloses = Arrays.stream(breaks).mapToDouble(Break::latestStart).toArray();
        for (int stop = 0; stop < network.start; stop++) {
            timed |= network.instance.windows[network.original[stop]].length > 0 || ready(stop) > 0 ? 1 << stop : 0;
        }
    }

    /** How many {@link CompletionBounds} it builds. */
    static int tables(VehicleType type) {
        return 2 + (type.day.maxDriving == NEVER ? 0 : 1) + (type.maxMetres == NEVER ? 0 : 1);
    }

    private double ready(int stop) {
        return network.instance.times.ready[network.original[stop]];
    }

    /** With some stops left of its trip, and then later towns within so many reloads. Infinite if no route is valid. */
    double of(PartialRoute route, int stopsLeft, int laterTowns, int reloads) {
        int place = route.place();
        double busyAhead = busy.from(place, stopsLeft, laterTowns, reloads);
        if (route.time() + busyAhead == NEVER) {
            return NEVER;
        }
        double back = route.time() + busyAhead;
        double working = route.busy() + busyAhead;
        double latestOut = Math.min(route.latestOut(), network.type.shiftEnd + SLACK - working);
        double lateCost = route.lateCost();
        for (int rest = (stopsLeft | trips.stopsOf(laterTowns)) & timed; rest != 0; rest &= rest - 1) {
            int stop = Integer.numberOfTrailingZeros(rest);
            double way = quickest[place * network.places + stop];
            double begin = network.begin(stop, Math.max(Network.roundDown(route.time() + way), ready(stop)));
            back = Math.max(back, begin + network.leastStay[stop] + quickest[stop * network.places + network.end]);
            latestOut = Math.min(latestOut, network.closes(stop) - route.busy() - way);
            lateCost += network.lateCost(stop, begin);
        }
        for (int i = 0; i < breaks.length; i++) {
            // The margins leave a break that is only just due to the scheduler.
            if (breaks[i].always() || (latestOut < breakCloses[i] - 3 * SLACK && back > breakCloses[i] + 3 * SLACK)) {
                working += breaks[i].seconds();
                double opens = breaks[i].windows().isEmpty()
                        ? 0
                        : breaks[i].windows().get(0).from();
                back = Math.max(back, Math.max(route.earliestOut() + working, opens + breaks[i].seconds()));
            }
        }
        working = Network.roundDown(Math.max(working, Network.roundDown(back) - latestOut));
        double drivingAhead = driving == null ? 0 : driving.from(place, stopsLeft, laterTowns, reloads);
        double metresAhead = metres == null ? 0 : metres.from(place, stopsLeft, laterTowns, reloads);
        if (network.isLate(Network.roundDown(back))
                || network.isTooLong(working, Network.roundDown(route.driving() + drivingAhead))
                || network.isTooFar(Network.roundDown(route.metres() + metresAhead))) {
            return NEVER;
        }
        double travel =
                network.price(route.driving(), route.metres()) + cost.from(place, stopsLeft, laterTowns, reloads);
        return Network.roundDown(travel + network.type.day.pay(working) + lateCost);
    }
}
