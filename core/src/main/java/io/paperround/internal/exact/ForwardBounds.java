package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each set of towns and last stop, what any route that begins so has used at least: time of day, seconds driven
 * and metres. Each is the least on its own, and loads along the way are ignored, so these are bounds and not routes.
 */
final class ForwardBounds {
    private static final Least NONE = new Least(NEVER, NEVER, NEVER);

    private final Network network;
    private final PrecedenceSets precedence;
    private final HeldKarp heldKarp;
    private final WorkLimit work;
    private final int places;
    private final boolean metresMatter;
    /** By set: the departures from each last stop, then the seconds, then the metres. Null if no route begins so. */
    private final double[] @Nullable [] rows;
    /** By town: the least from each entry through every stop to each exit, at {@code entry * size + exit}. */
    private final double[][] pathSeconds;

    private final double[][] pathMetres;
    private final double[] entryMarks;
    private final double[] entrySeconds;
    private final double[] entryMetres;

    /** Of a whole route, each the least on its own: its cost, the {@link Network#price} in that, and its working time. */
    record Least(double cost, double price, double working) {}

    ForwardBounds(Network network, VehicleGroup group, HeldKarp heldKarp, WorkLimit work) {
        this.network = network;
        this.heldKarp = heldKarp;
        this.work = work;
        precedence = group.precedence;
        places = network.places;
        metresMatter = network.type.perMetre > 0 || network.type.maxMetres != NEVER;
        entryMarks = new double[places];
        entrySeconds = new double[places];
        entryMetres = new double[places];
        pathSeconds = new double[network.towns][];
        pathMetres = new double[network.towns][];
        for (int town = 0; town < network.towns; town++) {
            pathSeconds[town] = paths(town, network.seconds);
            pathMetres[town] = metresMatter ? paths(town, network.metres) : new double[pathSeconds[town].length];
        }
        rows = new double[1 << network.towns][];
        double[] origin = blankRow();
        origin[network.start] = network.type.shiftStart;
        origin[places + network.start] = 0;
        origin[2 * places + network.start] = 0;
        rows[0] = origin;
        for (int set = 1; set < rows.length; set++) {
            work.spend(network.towns);
            rows[set] = group.holds(set) ? rowOf(set) : null;
        }
    }

    private double[] blankRow() {
        double[] row = new double[3 * places];
        Arrays.fill(row, NEVER);
        return row;
    }

    private double[] paths(int town, double[] table) {
        int size = network.size(town);
        double[] paths = new double[size * size];
        double[] entries = new double[size];
        for (int entry = 0; entry < size; entry++) {
            Arrays.fill(entries, NEVER);
            entries[entry] = 0;
            System.arraycopy(
                    heldKarp.sums(network, town, table, entries), HeldKarp.exits(size), paths, entry * size, size);
        }
        return paths;
    }

    private double @Nullable [] rowOf(int set) {
        double[] row = blankRow();
        boolean any = false;
        for (int rest = precedence.lastTowns(set); rest != 0; rest &= rest - 1) {
            int town = Integer.numberOfTrailingZeros(rest);
            if (enter(set ^ 1 << town, town)) {
                any |= cross(town, row);
            }
        }
        return any ? row : null;
    }

    /** Works out the least figures on reaching each stop of a town straight after a set. False if none is reached. */
    private boolean enter(int done, int town) {
        double[] row = rows[done];
        if (row == null) {
            return false;
        }
        int size = network.size(town);
        work.spend((size + 2L) * places);
        for (int entry = 0; entry < size; entry++) {
            entryMarks[entry] = NEVER;
            entrySeconds[entry] = NEVER;
            entryMetres[entry] = metresMatter ? NEVER : 0;
        }
        // Goods that are ready later put off all that went before.
        double out = network.out(done | 1 << town);
        double undriven = out > network.type.shiftStart ? out + network.leastStays(done) : Double.NEGATIVE_INFINITY;
        for (int last = 0; last <= network.start; last++) {
            if (row[last] != NEVER) {
                double time = Math.max(row[last], Network.roundDown(undriven + row[places + last]));
                enterFrom(row, last, time, network.first[town], size);
            }
        }
        return true;
    }

    private void enterFrom(double[] row, int last, double time, int first, int size) {
        TravelClock clock = network.clock;
        double mark = clock.mark(time);
        int period = clock.period(time);
        for (int entry = 0; entry < size; entry++) {
            int leg = last * places + first + entry;
            entryMarks[entry] = Math.min(entryMarks[entry], clock.arrivalMark(leg, mark, period));
            entrySeconds[entry] = Math.min(entrySeconds[entry], row[places + last] + network.seconds[leg]);
            if (metresMatter) {
                entryMetres[entry] = Math.min(entryMetres[entry], row[2 * places + last] + network.metres[leg]);
            }
        }
    }

    private boolean cross(int town, double[] row) {
        int size = network.size(town);
        int first = network.first[town];
        if (!crossAtOnePace(town, row)) {
            System.arraycopy(heldKarp.departures(network, town, entryMarks), HeldKarp.exits(size), row, first, size);
        }
        boolean any = false;
        for (int exit = 0; exit < size; exit++) {
            double seconds = NEVER;
            double metres = NEVER;
            for (int entry = 0; entry < size; entry++) {
                seconds = Math.min(seconds, entrySeconds[entry] + pathSeconds[town][entry * size + exit]);
                metres = Math.min(metres, entryMetres[entry] + pathMetres[town][entry * size + exit]);
            }
            if (network.isLate(row[first + exit]) || network.isTooFar(Network.roundDown(metres))) {
                row[first + exit] = NEVER;
            } else {
                row[places + first + exit] = seconds;
                row[2 * places + first + exit] = metres;
                any = true;
            }
        }
        return any;
    }

    /**
     * The path table gives the departures with no run of {@link HeldKarp}, if the town has no windows and is left
     * within the period.
     */
    private boolean crossAtOnePace(int town, double[] row) {
        int size = network.size(town);
        if (size == 1 || network.hasWindows(1 << town)) {
            return false;
        }
        TravelClock clock = network.clock;
        double firstMark = NEVER;
        for (int entry = 0; entry < size; entry++) {
            firstMark = Math.min(firstMark, entryMarks[entry]);
        }
        int period = clock.period(clock.earliestTime(firstMark));
        double pace = clock.pace(period);
        double service = network.leastStays(1 << town);
        for (int exit = 0; pace > 0 && exit < size; exit++) {
            double mark = NEVER;
            for (int entry = 0; entry < size; entry++) {
                mark = Math.min(mark, entryMarks[entry] + pathSeconds[town][entry * size + exit]);
            }
            double departure = clock.earliestTime(mark) + service;
            if (departure != NEVER && departure >= clock.endOf(period)) {
                return false;
            }
            row[network.first[town] + exit] = Network.roundDown(departure);
        }
        return pace > 0;
    }

    /** The earliest departures within a town that follows a set; {@link #costsInTown} then goes with them. */
    double[] departuresInTown(int done, int town) {
        enter(done, town);
        return heldKarp.departures(network, town, entryMarks);
    }

    double[] costsInTown(int town) {
        double[] entries = new double[network.size(town)];
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry] =
                    entryMarks[entry] == NEVER ? NEVER : network.price(entrySeconds[entry], entryMetres[entry]);
        }
        return heldKarp.sums(network, town, network.cost, entries);
    }

    double departure(int set, int last) {
        double[] row = rows[set];
        return row == null ? NEVER : row[last];
    }

    double cost(int set, int last) {
        double[] row = rows[set];
        return row == null || row[last] == NEVER ? NEVER : network.price(row[places + last], row[2 * places + last]);
    }

    /** No whole route through the set is shorter. Zero where metres do not matter. */
    double routeMetres(int set) {
        double[] row = rows[set];
        double least = metresMatter ? NEVER : 0;
        for (int last = 0; row != null && last < network.start; last++) {
            least = Math.min(least, row[2 * places + last] + network.metres[last * places + network.end]);
        }
        return least;
    }

    /** Infinite if no route through the set is valid. */
    Least route(int set) {
        double[] row = rows[set];
        if (row == null) {
            return NONE;
        }
        work.spend(4L * places);
        TravelClock clock = network.clock;
        double out = network.out(set);
        double idle = network.mayWait(set) ? NEVER : out + network.mostStays(set);
        double stays = network.leastStays(set);
        double leastCost = NEVER;
        double leastPrice = NEVER;
        double leastWorking = NEVER;
        for (int last = 0; last < network.start; last++) {
            if (row[last] == NEVER) {
                continue;
            }
            int leg = last * places + network.end;
            double back = clock.earliestTime(clock.arrivalMark(leg, clock.mark(row[last]), clock.period(row[last])));
            double metres = row[2 * places + last] + (metresMatter ? network.metres[leg] : 0);
            if (network.isLate(back) || network.isTooFar(Network.roundDown(metres))) {
                continue;
            }
            double driving = Math.max(row[places + last] + network.seconds[leg], back - idle);
            double working = Network.roundDown(Math.max(driving + stays, back - out));
            if (!network.isTooLong(working, Network.roundDown(driving))) {
                double price = network.price(driving, metres);
                leastCost = Math.min(leastCost, price + network.type.day.pay(working));
                leastPrice = Math.min(leastPrice, price);
                leastWorking = Math.min(leastWorking, working);
            }
        }
        return new Least(leastCost, leastPrice, leastWorking);
    }
}
