package io.paperround.internal.search;

import io.paperround.internal.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** The path tables of all towns, and how near each town comes to the others. Threads only read it while they search. */
final class Atlas {
    /** A table takes gates × gates × stops; this keeps all of them together to about so many entries. */
    private static final double TABLE_ENTRIES = 400_000;

    private static final int FEWEST_GATES = 8;
    private static final int MOST_GATES = 28;
    private static final int FACING_TOWNS = 12;
    private static final int MOST_ROUNDS = 60;
    private static final int MOST_TOWNS_IN_TABLE = 2000;

    final TownPaths[] towns;
    final int mostGates;

    private final Terrain terrain;
    private final LegTable legs;
    /** Per place, its row in the next two: its town, or after the towns a row for each depot. */
    private final int[] rowOf;

    private final int[][] gatesOf;
    /** Between the nearest gates of two towns, filled as needed. Threads that race here write the same value. */
    private final float[] between;

    Atlas(Terrain terrain, Crew crew, long seed, BooleanSupplier hurried) {
        this.terrain = terrain;
        legs = terrain.legs;
        towns = new TownPaths[terrain.hasTowns ? terrain.towns.length : 0];
        int affordable = (int) Math.sqrt(TABLE_ENTRIES / Math.max(1, terrain.instance.stops));
        mostGates = Math.max(FEWEST_GATES, Math.min(MOST_GATES, affordable));
        rowOf = terrain.hasTowns ? terrain.townOf.clone() : new int[0];
        gatesOf = new int[towns.length + Math.max(0, rowOf.length - terrain.instance.stops)][];
        for (int depot = terrain.instance.stops; depot < rowOf.length; depot++) {
            rowOf[depot] = towns.length + depot - terrain.instance.stops;
            gatesOf[rowOf[depot]] = new int[] {depot};
        }
        between = new float[gatesOf.length <= MOST_TOWNS_IN_TABLE ? gatesOf.length * gatesOf.length : 0];
        Arrays.fill(between, -1);
        AtomicInteger next = new AtomicInteger();
        crew.together(thread -> {
            PathImprover improver = new PathImprover(terrain);
            for (int town = next.getAndIncrement(); town < towns.length; town = next.getAndIncrement()) {
                gatesOf[town] = gates(town);
                towns[town] = new TownPaths(terrain, town, gatesOf[town], seed);
                towns[town].fill(improver, hurried.getAsBoolean());
            }
        });
    }

    /** Improves the tables until they settle, or the given share of the budget is spent. */
    void refine(Crew crew, Budget budget, double until) {
        PathImprover[] improvers = new PathImprover[crew.size];
        Arrays.setAll(improvers, thread -> new PathImprover(terrain));
        int rounds = (int) Math.min(MOST_ROUNDS, budget.iterations / Math.max(1, terrain.instance.stops));
        for (int round = 0; round < rounds && budget.spent() < until; round++) {
            List<TownPaths> open = new ArrayList<>();
            for (TownPaths town : towns) {
                if (!town.isSettled()) {
                    open.add(town);
                }
            }
            open.sort((a, b) -> b.anyPath().length - a.anyPath().length);
            AtomicInteger next = new AtomicInteger();
            crew.together(thread -> {
                for (int i = next.getAndIncrement(); i < open.size(); i = next.getAndIncrement()) {
                    open.get(i).improveAll(improvers[thread], budget, until);
                }
            });
        }
    }

    /** All stops of a small town. Of a large one, those that face the depots and the towns around it. */
    private int[] gates(int town) {
        int[] stops = terrain.towns[town];
        if (stops.length <= mostGates) {
            return stops;
        }
        Ints outside = new Ints();
        Arrays.stream(terrain.instance.kinds)
                .flatMapToInt((Kind kind) -> Arrays.stream(new int[] {kind.start, kind.end}))
                .distinct()
                .limit(FEWEST_GATES / 2)
                .forEach(outside::add);
        int[] near = terrain.near[town];
        for (int i = 0; i < near.length && i < FACING_TOWNS; i++) {
            outside.add(terrain.centre[near[i]]);
        }
        Ints gates = new Ints();
        boolean[] taken = new boolean[stops.length];
        boolean[][] passed = new boolean[outside.size][stops.length];
        for (int turn = 0; gates.size < mostGates; turn++) {
            int nearest = nearest(stops, outside.values[turn % outside.size], passed[turn % outside.size]);
            if (!taken[nearest]) {
                taken[nearest] = true;
                gates.add(stops[nearest]);
            }
        }
        return gates.toArray();
    }

    private int nearest(int[] stops, int place, boolean[] passed) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < stops.length; i++) {
            double far = passed[i] ? least : Math.min(legs.seconds(place, stops[i]), legs.seconds(stops[i], place));
            if (far < least) {
                least = far;
                nearest = i;
            }
        }
        passed[nearest] = true;
        return nearest;
    }

    /** The shortest leg from one place's town to another's. A depot stands for itself. */
    double between(int from, int to) {
        int a = rowOf[from];
        int b = rowOf[to];
        if (between.length == 0) {
            return Math.min(shortestFrom(from, gatesOf[b]), shortestInto(gatesOf[a], to));
        }
        float known = between[a * gatesOf.length + b];
        return known >= 0 ? known : measure(a, b);
    }

    private float measure(int a, int b) {
        double least = legs.gap;
        for (int gate : gatesOf[b]) {
            least = Math.min(least, shortestInto(gatesOf[a], gate));
        }
        between[a * gatesOf.length + b] = (float) least;
        return (float) least;
    }

    private double shortestFrom(int from, int[] gates) {
        double least = legs.gap;
        for (int gate : gates) {
            least = Math.min(least, legs.seconds(from, gate));
        }
        return least;
    }

    private double shortestInto(int[] gates, int to) {
        double least = legs.gap;
        for (int gate : gates) {
            least = Math.min(least, legs.secondsInto(gate, to));
        }
        return least;
    }
}
