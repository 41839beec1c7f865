package io.paperround.internal;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A problem as flat arrays for the solvers. Stops are numbered from 0 as in {@link Legs}. Nothing here is changed. */
public final class Instance {
    /** The most stops in one problem. */
    public static final int MOST_STOPS = 200_000;

    /** How far past a time or distance limit still counts as within it: rounding, not leniency. */
    public static final double SLACK = 1e-6;

    public final Problem problem;
    public final Legs legs;
    public final int stops;
    public final int dimensions;
    /** At {@code stop * dimensions + dimension}, as whole numbers of that dimension's smallest unit. */
    public final long[] deliver;

    /** With the shipments that begin at the stop, less those that end there; so it may be negative. */
    public final long[] collect;

    public final StopTimes times;

    public final double[] service;
    /** As in {@link StopTimes#windows}. */
    public final double[][] windows;

    public final int[][] towns;
    public final int[] townOf;
    /** What serving a town adds to a plan's rank: one point of priority outweighs all the required stops together. */
    public final long[] worth;

    /** Per town, what leaving it out adds to a plan's cost. */
    public final double[] prize;

    public final VehicleType[] types;

    /** Per town, the vehicle types that have its skills and that its stops allow. */
    private final BitSet[] servers;

    public Instance(Problem problem) {
        this.problem = problem;
        legs = new Legs(problem);
        stops = problem.stops().size();
        dimensions = problem.dimensions().size();
        deliver = new long[stops * dimensions];
        collect = new long[stops * dimensions];
        int[] decimals = new int[dimensions];
        for (int dimension = 0; dimension < dimensions; dimension++) {
            decimals[dimension] = scaleAmounts(dimension);
        }
        times = new StopTimes(problem);
        service = times.service;
        windows = times.windows;
        towns = new int[problem.towns().size()][];
        townOf = new int[stops];
        worth = new long[towns.length];
        prize = new double[towns.length];
        servers = new BitSet[towns.length];
        BitSet all = new BitSet();
        all.set(0, problem.fleet().size());
        Map<String, BitSet> skilled = new HashMap<>();
        all.stream()
                .forEach(type -> problem.fleet()
                        .get(type)
                        .skills()
                        .forEach(skill -> skilled.computeIfAbsent(skill, first -> new BitSet())
                                .set(type)));
        VehicleNames names = new VehicleNames(problem.fleet());
        for (int town = 0; town < towns.length; town++) {
            addTown(town, problem.towns().get(town));
            servers[town] = servers(problem.towns().get(town), all, skilled, names);
        }
        types = new VehicleType[problem.fleet().size()];
        for (int type = 0; type < types.length; type++) {
            types[type] = new VehicleType(problem, type, legs, decimals);
        }
    }

    private int scaleAmounts(int dimension) {
        String name = problem.dimensions().get(dimension);
        int decimals = 0;
        for (Stop stop : problem.stops()) {
            decimals = Math.max(decimals, stop.deliver().get(name).scale());
            decimals = Math.max(decimals, stop.collect().get(name).scale());
        }
        for (Shipment shipment : problem.shipments()) {
            decimals = Math.max(decimals, shipment.amount().get(name).scale());
        }
        int at = dimension;
        for (Stop stop : problem.stops()) {
            deliver[at] = stop.deliver().get(name).movePointRight(decimals).longValueExact();
            collect[at] = stop.collect().get(name).movePointRight(decimals).longValueExact();
            at += dimensions;
        }
        for (Shipment shipment : problem.shipments()) {
            long amount = shipment.amount().get(name).movePointRight(decimals).longValueExact();
            collect[legs.place(shipment.from()) * dimensions + dimension] += amount;
            collect[legs.place(shipment.to()) * dimensions + dimension] -= amount;
        }
        return decimals;
    }

    private void addTown(int index, Town town) {
        towns[index] = new int[town.stops().size()];

        for (int i = 0; i < towns[index].length; i++) {
            Stop stop = town.stops().get(i);
            towns[index][i] = legs.place(stop.id());
            townOf[towns[index][i]] = index;
            worth[index] += stop.priority() * (stops + 1L) + (stop.prize().isPresent() ? 0 : 1);
            prize[index] += stop.prize().orElse(0);
        }
    }

    /** {@link Preprocessing} has given each vehicle that a stop names a type of its own. */
    private static BitSet servers(Town town, BitSet all, Map<String, BitSet> skilled, VehicleNames names) {
        if (town.stops().stream()
                .allMatch(stop -> stop.skills().isEmpty() && stop.vehicles().isEmpty())) {
            return all;
        }
        BitSet servers = (BitSet) all.clone();
        for (Stop stop : town.stops()) {

            for (String skill : stop.skills()) {
                servers.and(skilled.getOrDefault(skill, new BitSet()));
            }
            if (!stop.vehicles().isEmpty()) {
                BitSet named = new BitSet();
                stop.vehicles()
                        .forEach(name -> named.set(
                                Objects.requireNonNull(names.find(name)).kind()));
                servers.and(named);
            }
        }
        return servers;
    }

    /** Whether a vehicle has the skills that a town needs, and is one that its stops allow. */
    public boolean mayServe(VehicleType type, int town) {
        return servers[town].get(type.index);
    }

    /** The first vehicle type from an index on that {@link #mayServe} a town; -1 if there is none. */
    public int nextServer(int town, int from) {
        return servers[town].nextSetBit(from);
    }

    /** When service starts for a vehicle that arrives at this time; infinite if every window has closed. */
    public double serviceStart(int stop, double arrival) {
        double[] hours = windows[stop];
        if (hours.length == 0) {
            return arrival;
        }
        for (int i = 0; i < hours.length; i += 2) {
            if (arrival <= hours[i + 1] + SLACK) {
                return arrival > hours[i] ? arrival : hours[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Names the tours' vehicles and stops, and lists every other stop as unserved. */
    public Outline outline(List<Tour> tours) {
        Set<VehicleNames.Slot> taken = new HashSet<>();
        for (Tour tour : tours) {
            if (tour.number != Tour.ANY) {
                taken.add(new VehicleNames.Slot(tour.type, tour.number));
            }
        }
        int[] lastNumber = new int[types.length];
        boolean[] served = new boolean[legs.nowhere];
        List<Itinerary> routes = new ArrayList<>();
        for (Tour tour : tours) {
            int number = tour.number;
            while (number == Tour.ANY) {
                int next = ++lastNumber[tour.type];
                number = !taken.isEmpty() && taken.contains(new VehicleNames.Slot(tour.type, next)) ? Tour.ANY : next;
            }
            List<String> ids = new ArrayList<>();
            for (int stop : tour.stops) {
                ids.add(
                        stop < stops
                                ? problem.stops().get(stop).id()
                                : problem.depots().get(stop - stops).id());
                served[stop] = true;
            }
            routes.add(new Itinerary(types[tour.type].vehicle.nameOf(number), ids));
        }
        List<String> unserved = new ArrayList<>();
        for (int stop = 0; stop < stops; stop++) {
            if (!served[stop]) {
                unserved.add(problem.stops().get(stop).id());
            }
        }
        return new Outline(routes, unserved);
    }
}
