package io.paperround.testing;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.RouteTrial;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.internal.Feature;
import io.paperround.testing.RandomProblems.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Adds the rules of a working day to a random problem, on its own scale so that they bind. */
final class RandomDays {
    private final Random random;
    private final Set<Rule> rules;
    private final Problem base;
    private final double day;
    private final boolean round;

    RandomDays(Random random, Set<Rule> rules, Problem base, double day, boolean round) {
        this.random = random;
        this.rules = rules;
        this.base = base;
        this.day = day;
        this.round = round;
    }

    private boolean sometimes(Rule rule, double chance) {
        return rules.contains(rule) && random.nextDouble() < chance;
    }

    private double between(double low, double high) {
        double value = low + (high - low) * random.nextDouble();
        return round ? 50 * Math.rint(value / 50) : value;
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** The other travel is for the vehicles that get a profile. */
    Problem build(Travel other) {
        Problem.Builder problem = base.toBuilder();
        List<Vehicle> fleet = base.fleet().stream().map(this::vehicle).toList();
        if (rules.contains(Rule.PROFILES)) {
            problem.profile("other", other);
        }
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : base.stops()) {
            stops.add(stop(stop, stops, fleet));
        }
        for (int i = rules.contains(Rule.SHIPMENTS) ? 1 + random.nextInt(1 + stops.size() / 3) : 0; i > 0; i--) {
            Stop from = any(stops);
            Stop to = any(stops);
            if (from != to) {
                problem.shipment(new Shipment(from.id(), to.id(), Load.of(random.nextInt(8))));
            }
        }
        Problem built = problem.fleet(fleet).stops(stops).build();
        return sometimes(Rule.FIRST_STOPS, 0.9) ? withFirstStops(built) : built;
    }

    private Vehicle vehicle(Vehicle plain) {
        Vehicle.Builder vehicle = plain.toBuilder();
        if (!Feature.PEAKS_BY_DEPARTURE.isUsedBy(base)) {
            vehicle.flexibleStart(sometimes(Rule.FLEXIBLE_START, 0.8));
            vehicle.breaks(breaks(plain.shift()));
            if (sometimes(Rule.BREAK_AFTER_DRIVING, 0.8)) {
                vehicle.breakAfterDriving(new BreakAfterDriving(between(300, 0.6 * day + 300), between(50, 400)));
            }
        }
        if (sometimes(Rule.WORKING_COST, 0.8)) {
            vehicle.costPerWorkingHour(between(500, 5000));
        }
        if (sometimes(Rule.OVERTIME, 0.8)) {
            vehicle.overtimeAfterSeconds(between(0, 0.7 * day)).costPerOvertimeHour(between(500, 9000));
        }
        if (sometimes(Rule.WORKING_LIMIT, 0.8)) {
            vehicle.maxWorkingSeconds(between(0.4 * day, 1.2 * day));
        }
        if (sometimes(Rule.DRIVING_LIMIT, 0.8)) {
            vehicle.maxDrivingSeconds(between(0.4 * day, day));
        }
        if (sometimes(Rule.RELOADS, 0.8)) {
            vehicle.reloadsAt(
                            List.of(any(base.depots()).id(), any(base.depots()).id()))
                    .reloadSeconds(between(0, 200))
                    .maxReloads(random.nextBoolean() ? Vehicle.UNLIMITED : 1 + random.nextInt(2))
                    .capacity(plain.capacity()
                            .with(
                                    Load.UNITS,
                                    Math.max(
                                            10, plain.capacity().get(Load.UNITS).intValue() / 2)))
                    .count(Math.min(plain.count(), 1 + base.stops().size() / 8));
        }
        if (sometimes(Rule.SPEED_FACTORS, 0.7)) {
            vehicle.speedFactor(round ? any(List.of(0.5, 2.0)) : 0.6 + random.nextDouble());
        }
        return vehicle.profile(sometimes(Rule.PROFILES, 0.6) ? "other" : null)
                .deliveriesFirst(sometimes(Rule.DELIVERIES_FIRST, 0.8))
                .build();
    }

    private List<Break> breaks(Window shift) {
        List<Break> breaks = new ArrayList<>();
        for (int i = sometimes(Rule.BREAKS, 0.8) ? 1 + random.nextInt(2) : 0; i > 0; i--) {
            double seconds = between(50, 0.1 * day + 50);
            List<Window> windows = new ArrayList<>();
            for (int w = random.nextInt(4) == 0 ? 2 : 1; w > 0; w--) {
                double opens = shift.from() + between(0, 0.6 * day);
                if (opens + seconds <= shift.until()) {
                    windows.add(new Window(opens, opens + between(0, 0.25 * day)));
                }
            }
            if (!windows.isEmpty()) {
                breaks.add(new Break(seconds, windows, random.nextInt(4) == 0));
            }
        }
        return breaks;
    }

    private Stop stop(Stop plain, List<Stop> before, List<Vehicle> fleet) {
        Stop.Builder stop = plain.toBuilder();
        if (sometimes(Rule.DELIVERIES_FIRST, 0.4)) {
            stop.deliver(Load.NONE).collect(1 + random.nextInt(9));
        }
        if (sometimes(Rule.READY, 0.4)) {
            stop.ready(Rounds.SIX + between(0, 0.6 * day));
        }
        if (sometimes(Rule.SETUP, 0.7)) {
            stop.setup(between(0, 300));
            if (!before.isEmpty() && random.nextInt(3) == 0) {
                stop.location(any(before).location());
            }
        }
        if (sometimes(Rule.LATENESS, 0.7)) {
            stop.lateSeconds(between(50, 0.5 * day + 50))
                    .costPerLateHour(random.nextInt(5) == 0 ? 0 : between(500, 9000));
        }
        if (sometimes(Rule.PRIZES, 0.6)) {
            stop.prize(between(0, 1500));
        }
        if (sometimes(Rule.PINS, 0.35)) {
            stop.vehicles(random.nextBoolean() ? List.of(name(fleet)) : List.of(name(fleet), name(fleet)));
        }
        return stop.build();
    }

    private String name(List<Vehicle> fleet) {
        Vehicle kind = any(fleet);
        return random.nextBoolean() ? kind.id() : kind.nameOf(1 + random.nextInt(Math.min(2, kind.count())));
    }

    /** The first stops are the beginning of a valid route, if one is found soon. */
    private Problem withFirstStops(Problem problem) {
        RouteTrial trial = new RouteTrial(problem);
        for (int tries = 0; tries < 10; tries++) {
            List<Town> towns = new ArrayList<>(problem.towns());
            Collections.shuffle(towns, random);
            List<String> ids =
                    towns
                            .subList(0, Math.min(towns.size(), 1 + random.nextInt(base.usesEveryVehicle() ? 1 : 2)))
                            .stream()
                            .flatMap(town -> town.stops().stream())
                            .map(Stop::id)
                            .toList();
            List<Vehicle> fleet = new ArrayList<>(problem.fleet());
            int kind = random.nextInt(fleet.size());
            if (trial.valid(fleet.get(kind), ids).isPresent()) {
                fleet.set(
                        kind,
                        fleet.get(kind).toBuilder()
                                .startsWith(ids.subList(0, 1 + random.nextInt(ids.size())))
                                .build());
                return problem.toBuilder().fleet(fleet).build();
            }
        }
        return problem;
    }
}
