package io.paperround.testing;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded random problems in which the rules bind: legs, peaks, windows and limits are all on one scale. */
public final class RandomProblems {
    private static final double SIX = 6 * 3600;
    private static final double SIDE = 1000;

    /** What a problem may have beyond single stops with deliveries and one kind of vehicle. */
    public enum Rule {
        TOWNS,
        RETURNS,
        DIMENSIONS,
        MATRIX,
        FORBIDDEN,
        GRADUAL_PEAKS,
        DEPARTURE_PEAKS,
        SERVICE,
        WINDOWS,
        SHIFTS,
        MIXED_FLEET,
        FEW_VEHICLES,
        COSTS,
        DEPOTS,
        OPEN_ROUTES,
        SKILLS,
        PRIORITIES,
        STOP_LIMIT,
        DISTANCE_LIMIT,
        EVERY_VEHICLE,
        SPLIT_TOWNS,
        FLEXIBLE_START,
        WORKING_COST,
        OVERTIME,
        WORKING_LIMIT,
        DRIVING_LIMIT,
        BREAKS,
        BREAK_AFTER_DRIVING,
        RELOADS,
        SPEED_FACTORS,
        PROFILES,
        DELIVERIES_FIRST,
        FIRST_STOPS,
        READY,
        SETUP,
        LATENESS,
        PRIZES,
        PINS,
        SHIPMENTS
    }

    /** The rules of a working day, and all the others. */
    public static final Set<Rule> DAY_RULES =
            Collections.unmodifiableSet(EnumSet.range(Rule.FLEXIBLE_START, Rule.SHIPMENTS));

    public static final Set<Rule> BASIC_RULES =
            Collections.unmodifiableSet(EnumSet.range(Rule.TOWNS, Rule.SPLIT_TOWNS));

    private final Random random;
    private final int size;
    private final Set<Rule> rules;
    /** Round figures make ties, and times that fall exactly on a limit. */
    private final boolean round;

    private final boolean onGlobe;
    private final int townSize;
    private final int routeStops;
    private final double day;

    private RandomProblems(long seed, int size, Set<Rule> rules) {
        random = new Random(new SplittableRandom(seed).split().nextLong());
        this.size = size;
        this.rules = rules;
        round = random.nextInt(3) == 0;
        onGlobe = !round && random.nextInt(4) == 0;
        townSize = has(Rule.TOWNS) ? 2 + random.nextInt(size > 8 ? 9 : 4) : 1;
        routeStops = Math.max(1, Math.min(size, townSize + 1 + random.nextInt(size > 8 ? 16 : 6)));
        day = (routeStops + 1) * SIDE * 0.6;
    }

    /** A problem with a random choice of the {@link #BASIC_RULES}. */
    public static Problem of(long seed, int stops) {
        return of(seed, stops, drawn(seed, BASIC_RULES));
    }

    /** A problem with a random choice of all the rules. */
    public static Problem workingDay(long seed, int stops) {
        return of(seed, stops, drawn(seed, EnumSet.allOf(Rule.class)));
    }

    private static Set<Rule> drawn(long seed, Set<Rule> among) {
        SplittableRandom random = new SplittableRandom(seed);
        double share = 0.15 + 0.5 * random.nextDouble();
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        for (Rule rule : among) {
            double chance = rule == Rule.TOWNS ? 0.7 : rule == Rule.EVERY_VEHICLE ? 0.1 : share;
            if (random.nextDouble() < chance) {
                rules.add(rule);
            }
        }
        return rules;
    }

    /** A problem with these rules and no others. Given both peak rules, it takes one. */
    public static Problem of(long seed, int stops, Set<Rule> rules) {
        return new RandomProblems(seed, stops, rules).build();
    }

    private boolean has(Rule rule) {
        return rules.contains(rule);
    }

    private boolean sometimes(Rule rule, double chance) {
        return has(rule) && random.nextDouble() < chance;
    }

    private double between(double low, double high) {
        double value = low + (high - low) * random.nextDouble();
        return round ? 50 * Math.rint(value / 50) : value;
    }

    private Problem build() {
        Problem.Builder problem = Problem.builder().name("random " + rules);
        List<String> ids = new ArrayList<>();
        int depots = has(Rule.DEPOTS) ? 2 + random.nextInt(2) : 1;
        for (int depot = 0; depot < depots; depot++) {
            ids.add("depot" + depot);
            problem.depot(new Depot("depot" + depot, "", place(between(0, SIDE), between(0, SIDE))));
        }
        List<Stop> stops = stops();
        stops.forEach(stop -> ids.add(stop.id()));
        int kinds = has(Rule.MIXED_FLEET) ? 2 + random.nextInt(2) : 1;
        for (int kind = 0; kind < kinds; kind++) {
            Vehicle vehicle = vehicle("van" + kind, kinds, depots, kind == 0);
            problem.vehicle(vehicle);
            if (sometimes(Rule.MIXED_FLEET, 0.15)) {
                problem.vehicle(twin(vehicle));
            }
        }
        for (int i = has(Rule.FORBIDDEN) ? random.nextInt(3 * ids.size()) : 0; i > 0; i--) {
            int from = random.nextInt(ids.size());
            int to = random.nextInt(ids.size());
            if (from != to) {
                problem.forbid(ids.get(from), ids.get(to));
            }
        }
        Travel plane = new Travel.Plane(round ? Travel.Rounding.NEAREST : Travel.Rounding.NONE);
        addPeaks(problem);
        Problem basic = problem.stops(stops)
                .travel(has(Rule.MATRIX) ? matrix(ids) : onGlobe ? Travel.ESTIMATE : plane)
                .defaultService(sometimes(Rule.SERVICE, 0.5) ? between(0, 150) : 0)
                .townRule(has(Rule.SPLIT_TOWNS) ? Town.Rule.SPLIT_OVERSIZED : Town.Rule.WHOLE)
                .usesEveryVehicle(has(Rule.EVERY_VEHICLE))
                .build();
        return Collections.disjoint(rules, DAY_RULES)
                ? basic
                : new RandomDays(random, rules, basic, day, round).build(has(Rule.PROFILES) ? matrix(ids) : plane);
    }

    private Location place(double x, double y) {
        return onGlobe ? Location.latLon(43 + y / 13_000, -3 + x / 9_500) : Location.point(x, y);
    }

    private List<Stop> stops() {
        List<Stop> stops = new ArrayList<>();
        while (stops.size() < size) {
            int members = Math.min(size - stops.size(), 1 + random.nextInt(townSize));
            String town = members > 1 ? "town" + stops.size() : null;
            double x = between(0, SIDE);
            double y = between(0, SIDE);
            for (int i = 0; i < members; i++) {
                stops.add(stop("s" + stops.size())
                        .town(town)
                        .location(place(x + between(-200, 200), y + between(-200, 200)))
                        .build());
            }
        }
        Collections.shuffle(stops, random);
        return stops;
    }

    private Stop.Builder stop(String id) {
        Stop.Builder stop = Stop.builder(id).deliver(load());
        if (sometimes(Rule.RETURNS, 0.8)) {
            stop.collect(load());
        }
        if (sometimes(Rule.SERVICE, 0.5)) {
            stop.service(between(0, 300));
        }
        if (sometimes(Rule.WINDOWS, 0.5)) {
            List<Window> windows = new ArrayList<>();
            for (int i = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1; i > 0; i--) {
                double opens = SIX + between(-0.2 * day, 0.8 * day);
                windows.add(new Window(opens, opens + between(0, 0.6 * day)));
            }
            stop.windows(windows);
        }
        if (sometimes(Rule.SKILLS, 0.2)) {
            stop.skills(List.of(random.nextBoolean() ? "cold" : "lift"));
        }
        return stop.priority(sometimes(Rule.PRIORITIES, 0.4) ? 1 + random.nextInt(3) : 0);
    }

    private Load load() {
        Load load = Load.of(random.nextInt(11));
        return has(Rule.DIMENSIONS) ? load.with("kg", BigDecimal.valueOf(random.nextInt(11), 1)) : load;
    }

    private Vehicle vehicle(String id, int kinds, int depots, boolean first) {
        Load capacity = Load.of(4 * routeStops + random.nextInt(3 * routeStops + 3));
        if (sometimes(Rule.DIMENSIONS, 0.8)) {
            capacity = capacity.with("kg", BigDecimal.valueOf(4L * routeStops + random.nextInt(4 * routeStops), 1));
        }
        Vehicle.Builder vehicle = Vehicle.builder(id).capacity(capacity);
        if (has(Rule.EVERY_VEHICLE) || sometimes(Rule.FEW_VEHICLES, 0.85)) {
            vehicle.count(Math.max(1, size / routeStops / kinds) + random.nextInt(2));
        }
        vehicle.start("depot" + random.nextInt(depots));
        if (sometimes(Rule.DEPOTS, 0.3)) {
            vehicle.end("depot" + random.nextInt(depots));
        }
        if (sometimes(Rule.OPEN_ROUTES, 0.6)) {
            vehicle.endAtLastStop();
        }
        if (sometimes(Rule.OPEN_ROUTES, 0.2)) {
            vehicle.startAtFirstStop();
        }
        if (sometimes(Rule.SHIFTS, 0.8)) {
            double start = first ? SIX : SIX + between(0, 0.4 * day);
            vehicle.shift(new Window(start, start + between(0.5 * day, 1.4 * day)));
        }
        if (has(Rule.SKILLS)) {
            vehicle.skills(List.of("cold", "lift").subList(random.nextInt(2), 1 + random.nextInt(2)));
        }
        if (sometimes(Rule.STOP_LIMIT, 0.7)) {
            vehicle.maxStops(Math.max(1, routeStops - random.nextInt(3)));
        }
        double metresPerSecond = onGlobe && !has(Rule.MATRIX) ? 11 : 1;
        if (sometimes(Rule.DISTANCE_LIMIT, 0.7)) {
            vehicle.maxMetres(metresPerSecond * between(0.4 * day, day));
        }
        if (has(Rule.COSTS)) {
            vehicle.fixedCost(random.nextBoolean() ? between(0, 1000) : 0)
                    .costPerHour(random.nextInt(6) == 0 ? 0 : between(1000, 5000))
                    .costPerKm(random.nextBoolean() ? between(0, 1500) / metresPerSecond : 0);
        }
        return vehicle.build();
    }

    /** The same vehicle under another name, as a fleet sheet with a row for each van has them. */
    private static Vehicle twin(Vehicle like) {
        Vehicle.Builder twin = Vehicle.builder(like.id() + "b")
                .count(1)
                .capacity(like.capacity())
                .shift(like.shift())
                .skills(like.skills())
                .maxStops(like.maxStops())
                .maxMetres(like.maxMetres())
                .fixedCost(like.fixedCost())
                .costPerHour(like.costPerHour())
                .costPerKm(like.costPerKm());
        if (like.start() != null) {
            twin.start(like.start());
        }
        return twin.build();
    }

    private void addPeaks(Problem.Builder problem) {
        if (!has(Rule.GRADUAL_PEAKS) && !has(Rule.DEPARTURE_PEAKS)) {
            return;
        }
        boolean gradual = !has(Rule.DEPARTURE_PEAKS) || sometimes(Rule.GRADUAL_PEAKS, 0.5);
        problem.peakRule(gradual ? Peak.Rule.GRADUAL : Peak.Rule.BY_DEPARTURE);
        double from = SIX + between(-0.1 * day, 0.4 * day);
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            double until = from + 50 + between(0, 0.4 * day);
            problem.peak(new Peak(from, until, round ? 1.5 + 0.5 * random.nextInt(3) : 1 + 2 * random.nextDouble()));
            from = random.nextInt(4) == 0 ? until : until + between(0, 0.3 * day);
        }
    }

    /** Every cell is drawn by itself, so neither symmetry nor the triangle inequality holds. */
    private TravelMatrix matrix(List<String> ids) {
        double[][] seconds = new double[ids.size()][ids.size()];
        double[][] metres = new double[ids.size()][ids.size()];
        double[][] inPeak = new double[ids.size()][ids.size()];
        for (int from = 0; from < ids.size(); from++) {
            for (int to = 0; to < ids.size(); to++) {
                if (from != to) {
                    seconds[from][to] = sometimes(Rule.FORBIDDEN, 0.1) ? TravelMatrix.NO_WAY : between(0, SIDE);
                    metres[from][to] = between(0, SIDE);
                    inPeak[from][to] = seconds[from][to] * (0.75 + 0.25 * random.nextInt(7));
                }
            }
        }
        TravelMatrix matrix = TravelMatrix.of(ids, seconds).withMetres(metres);
        return sometimes(Rule.DEPARTURE_PEAKS, 0.6) ? matrix.withPeakSeconds(inPeak) : matrix;
    }
}
