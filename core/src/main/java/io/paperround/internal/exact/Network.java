package io.paperround.internal.exact;

import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.VehicleType;

/**
 * The places and legs as one vehicle type sees them. Stops are numbered town by town, then come the start, the
 * end and the depots to reload at. A leg's number is {@code from * places + to}; one that cannot be driven is infinite in
 * every table.
 */
final class Network {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final Instance instance;
    final VehicleType type;
    final int towns;
    final int places;
    final int start;
    final int end;
    /** Each town's first stop, and one entry more. */
    final int[] first;
    /** Each place's number in the instance. */
    final int[] original;

    final TravelClock clock;
    /** The least that a leg takes at any time of day. */
    final double[] seconds;

    final double[] metres;
    /** The least that a leg costs at any time of day. */
    final double[] cost;

    /** By stop, its service, with its set-up unless it can be reached from the same place. */
    final double[] leastStay;

    private final double[] townLeastStay;
    private final double[] townMostStay;
    private final double[] townReady;
    private int townsReadyLate;
    private int townsWithWindows;
    private int townsWithWaits;
    private int townsWithGaps;

    Network(Instance instance, VehicleType type) {
        this.instance = instance;
        this.type = type;
        towns = instance.towns.length;
        start = instance.stops;
        end = start + 1;
        places = start + 2 + type.reloadsAt.length;
        first = new int[towns + 1];
        original = new int[places];
        original[start] = type.start;
        original[end] = type.end;
        System.arraycopy(type.reloadsAt, 0, original, end + 1, type.reloadsAt.length);
        leastStay = new double[start];
        townLeastStay = new double[towns];
        townMostStay = new double[towns];
        townReady = new double[towns];
        for (int town = 0; town < towns; town++) {
            addTown(town);
        }
        clock = new TravelClock(instance, type.legs, original);
        seconds = clock.leastSeconds();
        metres = new double[seconds.length];
        cost = new double[seconds.length];
        for (int leg = 0; leg < seconds.length; leg++) {
            boolean open = seconds[leg] != Legs.NO_WAY;
            metres[leg] = open ? type.legs.metres(original[leg / places], original[leg % places]) : NEVER;
            cost[leg] = open ? seconds[leg] * type.perSecond + metres[leg] * type.perMetre : NEVER;
        }
        for (int stop = 0; stop < start; stop++) {
            leastStay[stop] = mostStay(stop);
            for (int from = 0; from < places && instance.times.setup[original[stop]] > 0; from++) {
                leastStay[stop] = Math.min(leastStay[stop], from == stop || from == end ? NEVER : stay(from, stop));
            }
            townLeastStay[instance.townOf[original[stop]]] += leastStay[stop];
        }
    }

    private void addTown(int town) {
        int next = first[town];
        for (int stop : instance.towns[town]) {
            original[next] = stop;
            townMostStay[town] += mostStay(next++);
            townReady[town] = Math.max(townReady[town], instance.times.ready[stop]);
            townsReadyLate |= townReady[town] > type.shiftStart ? 1 << town : 0;
            double[] windows = instance.windows[stop];
            boolean waits = mayWait(windows, type);
            townsWithWindows |= windows.length > 0 ? 1 << town : 0;
            townsWithWaits |= waits ? 1 << town : 0;
            townsWithGaps |= waits && windows.length > 2 ? 1 << town : 0;
        }
        first[town + 1] = next;
    }

    static boolean mayWait(double[] windows, VehicleType type) {
        return windows.length > 0 && windows[windows.length - 2] > type.shiftStart;
    }

    int size(int town) {
        return first[town + 1] - first[town];
    }

    boolean hasWindows(int set) {
        return (set & townsWithWindows) != 0;
    }

    /** If not, the time driven is the length of the day less the stays. */
    boolean mayWait(int set) {
        return (set & townsWithWaits) != 0;
    }

    /** Whether arriving later can mean a longer wait: for a stop's second window. */
    boolean mayWaitBetweenWindows(int set) {
        return (set & townsWithGaps) != 0;
    }

    /** The earliest that a trip through the set can leave. */
    double out(int set) {
        double out = type.shiftStart;
        for (int rest = set & townsReadyLate; rest != 0; rest &= rest - 1) {
            out = Math.max(out, townReady[Integer.numberOfTrailingZeros(rest)]);
        }
        return out;
    }

    /** The set-up and service, or the reloading, at the end of a leg. */
    double stay(int from, int to) {
        if (to >= start) {
            return to > end ? type.day.reloadSeconds : 0;
        }
        boolean setsUp = instance.times.setup[original[to]] > 0 && !type.legs.isSamePlace(original[from], original[to]);
        return setsUp ? mostStay(to) : instance.service[original[to]];
    }

    double mostStay(int stop) {
        return instance.service[original[stop]] + instance.times.setup[original[stop]];
    }

    double leastStays(int set) {
        return sum(townLeastStay, set);
    }

    double mostStays(int set) {
        return sum(townMostStay, set);
    }

    private static double sum(double[] byTown, int set) {
        double sum = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            sum += byTown[Integer.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    /** When the work begins for a vehicle that arrives at this time; never, if the stop has closed. */
    double begin(int stop, double arrival) {
        return instance.serviceStart(original[stop], arrival);
    }

    /** No work at a stop begins later. */
    double closes(int stop) {
        double[] windows = instance.windows[original[stop]];
        double closes = windows.length == 0 ? NEVER : 0;
        for (int i = 1; i < windows.length; i += 2) {
            closes = Math.max(closes, windows[i] + Instance.SLACK);
        }
        return closes;
    }

    double lateCost(int place, double begin) {
        double rate = place < start ? instance.times.perLateSecond[original[place]] : 0;
        return rate > 0 && begin > instance.times.due[original[place]] + Instance.SLACK
                ? (begin - instance.times.due[original[place]]) * rate
                : 0;
    }

    /** Whether the shift is over. */
    boolean isLate(double time) {
        return time == NEVER || time > type.shiftEnd + Instance.SLACK;
    }

    boolean isTooFar(double distance) {
        return distance > type.maxMetres + Instance.SLACK;
    }

    boolean isTooLong(double working, double driving) {
        return working > type.day.maxWorking + Instance.SLACK || driving > type.day.maxDriving + Instance.SLACK;
    }

    /** All but working time and lateness. */
    double price(double driving, double distance) {
        return type.fixed + driving * type.perSecond + distance * type.perMetre;
    }

    /** A hair less than a finite figure, so that rounding cannot lift a bound above the truth. */
    static double roundDown(double value) {
        return value == NEVER ? value : value - 1e-9 - 2e-15 * Math.abs(value);
    }

    /** A hair more, for a limit. */
    static double roundUp(double value) {
        return -roundDown(-value);
    }
}
