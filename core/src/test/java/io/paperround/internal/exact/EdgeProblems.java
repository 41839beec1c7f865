package io.paperround.internal.exact;

import io.paperround.Break;
import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * Seeded problems at the edges of the model. Every time is a few ticks, so legs of no length, windows of no width and
 * arrivals exactly on a boundary are the rule. A tick may be a figure that doubles cannot hold, or a huge one.
 */
final class EdgeProblems {
    private final SplittableRandom random;
    private final double tick;
    private final double dawn;

    private EdgeProblems(long seed) {
        random = new SplittableRandom(seed);
        tick = oneOf(1, 0.1, 100.0 / 3, 600, 1e6 + 0.1);
        dawn = oneOf(0, 6 * 3600);
    }

    static Problem of(long seed, int stops) {
        return new EdgeProblems(seed).build(stops);
    }

    /** The same with the rules of a working day, as far as a proof takes them. */
    static Problem workingDay(long seed, int stops) {
        EdgeProblems edge = new EdgeProblems(seed);
        Problem plain = edge.build(stops);
        Problem.Builder problem = plain.toBuilder();
        boolean peaks = edge.oneIn(2);
        if (!peaks) {
            problem.peaks(List.of());
        }
        boolean choosesStart = !peaks || plain.peakRule() == Peak.Rule.GRADUAL;
        if (edge.oneIn(3)) {
            int from = edge.random.nextInt(stops);
            int to = (from + 1 + edge.random.nextInt(stops - 1)) % stops;
            problem.shipment(new Shipment("s" + (from + 1), "s" + (to + 1), Load.of(2)));
        }
        return problem.stops(plain.stops().stream().map(edge::withHours).toList())
                .fleet(plain.fleet().stream()
                        .map(vehicle -> edge.withHours(vehicle, choosesStart, !peaks))
                        .toList())
                .build();
    }

    private Stop withHours(Stop plain) {
        Stop.Builder stop = plain.toBuilder().setup(oneIn(2) ? 0 : ticks(2)).ready(oneIn(4) ? dawn + ticks(10) : 0);
        if (oneIn(3)) {
            stop.lateSeconds(tick + ticks(5)).costPerLateHour(oneOf(0, 0.01, 3600, 1e5));
        }
        if (oneIn(3)) {
            stop.prize(ticks(6));
        }
        return stop.build();
    }

    private Vehicle withHours(Vehicle plain, boolean choosesStart, boolean takesBreaks) {
        Vehicle.Builder vehicle = plain.toBuilder()
                .flexibleStart(choosesStart && oneIn(2))
                .costPerWorkingHour(oneOf(0, 0, 0.01, 3600, 1e5))
                .speedFactor(oneOf(1, 1, 0.5, 3))
                .deliveriesFirst(oneIn(4));
        if (oneIn(3)) {
            vehicle.overtimeAfterSeconds(ticks(15)).costPerOvertimeHour(oneOf(0.01, 3600, 1e5));
        }
        if (oneIn(3)) {
            vehicle.maxWorkingSeconds(tick + ticks(25));
        }
        if (oneIn(3)) {
            vehicle.maxDrivingSeconds(tick + ticks(15));
        }
        if (oneIn(3)) {
            vehicle.reloadsAt(List.of("depot")).reloadSeconds(ticks(2)).maxReloads(1 + random.nextInt(3));
        }
        List<Break> breaks = new ArrayList<>();
        for (int count = takesBreaks ? random.nextInt(4) : 0; count > 0; count--) {
            double opens = plain.shift().from() + ticks(15);
            double seconds = ticks(3);
            if (opens + seconds <= plain.shift().until()) {
                breaks.add(new Break(seconds, List.of(new Window(opens, opens + ticks(4))), oneIn(4)));
            }
        }
        return vehicle.breaks(breaks).build();
    }

    private Problem build(int stops) {
        Problem.Builder problem = Problem.builder().depot(new Depot("depot", "", null));
        Map<String, Integer> rows = new LinkedHashMap<>(Map.of("depot", 0));
        for (int stop = 1; stop <= stops; stop++) {
            problem.stop(stop("s" + stop, 1 + stops / 2));
            rows.put("s" + stop, oneIn(5) ? random.nextInt(stop) : stop);
        }
        for (int type = oneIn(3) ? 2 : 1; type > 0; type--) {
            problem.vehicle(vehicle("van" + type));
        }
        double from = dawn + ticks(4);
        for (int peaks = random.nextInt(5); peaks > 0; peaks--) {
            double until = from + tick + ticks(5);
            problem.peak(new Peak(from, until, oneOf(1, 1.3, 2, 3, 100)));
            from = until + ticks(3);
        }
        return problem.peakRule(oneIn(2) ? Peak.Rule.GRADUAL : Peak.Rule.BY_DEPARTURE)
                .travel(matrix(rows, stops + 1))
                .build();
    }

    private Stop stop(String id, int towns) {
        List<Window> windows = new ArrayList<>();
        for (int count = (int) oneOf(0, 0, 1, 2, 12); count > 0; count--) {
            double opens = dawn + ticks(30);
            windows.add(new Window(opens, opens + (oneIn(2) ? 0 : ticks(count > 2 ? 2 : 20))));
        }
        return Stop.builder(id)
                .town("town" + random.nextInt(towns))
                .deliver(random.nextInt(3))
                .collect(random.nextInt(3))
                .service(oneIn(2) ? 0 : ticks(3))
                .priority((int) oneOf(0, 0, 0, 1, 100))
                .windows(windows)
                .build();
    }

    private Vehicle vehicle(String id) {
        double start = dawn + (oneIn(2) ? 0 : ticks(5));
        Vehicle.Builder vehicle = Vehicle.builder(id)
                .capacity(3 + random.nextInt(8))
                .count((int) oneOf(1, 1, 2, Vehicle.UNLIMITED))
                .shift(new Window(start, oneIn(2) ? Double.POSITIVE_INFINITY : start + tick + ticks(40)))
                .fixedCost(oneOf(0, 0, 1e6))
                .costPerHour(oneOf(3600, 3600, 0, 0.01, 1e5))
                .costPerKm(oneOf(0, 0, 1000));
        if (oneIn(4)) {
            vehicle.maxMetres(tick + ticks(15));
        }
        if (oneIn(4)) {
            vehicle.endAtLastStop();
        }
        if (oneIn(4)) {
            vehicle.startAtFirstStop();
        }
        return vehicle.build();
    }

    /** Stops that share a row travel by its diagonal. */
    private TravelMatrix matrix(Map<String, Integer> rows, int size) {
        TravelMatrix matrix = TravelMatrix.of(rows, table(size, () -> oneIn(10) ? TravelMatrix.NO_WAY : ticks(5)))
                .withMetres(table(size, () -> ticks(5)));
        return oneIn(2) ? matrix.withPeakSeconds(table(size, () -> ticks(9))) : matrix;
    }

    private double[][] table(int size, DoubleSupplier cell) {
        double diagonal = oneOf(0, 0, tick, 2 * tick);
        double[][] table = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                table[from][to] = from == to ? diagonal : cell.getAsDouble();
            }
        }
        return table;
    }

    private double ticks(int most) {
        return tick * random.nextInt(most + 1);
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    private double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }
}
