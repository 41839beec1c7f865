package io.paperround.internal.search.data;

import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.internal.Demand;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SearchParameters;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the search knows of a problem before it starts: which towns are near which, and how long the legs are. */
public final class SearchData {
    public final SearchParameters parameters;
    public final Instance instance;

    /** The problem's own legs, which guide the search. A route is priced by its vehicle's. */
    public final LegTable legs;

    /** Per vehicle type, its own legs, and how many times longer they typically take. */
    public final LegTable[] legsOf;

    public final double[] pace;
    /** Set in a relaxed problem, whose legs include them. */
    @Nullable
    public final WaysRound waysRound;

    public final TownLinks links;
    public final FirstStops firstStops;
    public final boolean hasReloads;
    public final boolean hasFlexibleStarts;

    /** Whether it has any of {@link SearchFeatures#SCHEDULED}, or peaks that a flexible start may avoid. */
    public final boolean isScheduled;

    public final int[][] towns;
    /** Per place; -1 for a depot. */
    public final int[] townOf;
    /** Whether any town has several stops. If none has, stops and towns have the same numbers. */
    public final boolean hasTowns;
    /** Per town, the stop that stands for it. */
    public final int[] centre;
    /** Per town, the nearest others, nearest first. */
    public final int[][] near;
    /** Per stop of a town of several, the nearest stops of the same town. */
    public final int[][] nearInTown;
    /** Per town, the seconds from the nearest start. */
    public final double[] fromDepot;
    /** Per vehicle type, what a second of driving costs, with the distance it typically covers and the working time. */
    public final double[] rate;

    /** In metres a second, of a typical leg. */
    public final double speed;

    private final BooleanSupplier hurried;

    public SearchData(Instance instance) {
        this(instance, () -> false);
    }

    public SearchData(Instance instance, BooleanSupplier hurried) {
        this(instance, SearchParameters.DEFAULT, hurried, null);
    }

    /** The neighbours are given for a problem whose legs would mislead as to which towns are near. */
    public SearchData(
            Instance instance, SearchParameters parameters, BooleanSupplier hurried, int @Nullable [][] knownNear) {
        this(instance, parameters, hurried, knownNear, LegTable.of(instance, parameters.data()), null);
    }

    /** The same problem, in which a route may take these ways round at a penalty. */
    public SearchData relaxed(WaysRound ways) {
        LegTable[] tables = new LegTable[1 + legsOf.length];
        Arrays.fill(tables, new LegTable(legs, ways.seconds));
        return new SearchData(
                instance, parameters, hurried, ways.near(parameters.data().nearTowns()), tables, ways);
    }

    private SearchData(
            Instance instance,
            SearchParameters parameters,
            BooleanSupplier hurried,
            int @Nullable [][] knownNear,
            LegTable[] tables,
            @Nullable WaysRound waysRound) {
        this.waysRound = waysRound;
        this.instance = instance;
        this.parameters = parameters;
        this.hurried = hurried;
        legs = tables[0];
        legsOf = Arrays.copyOfRange(tables, 1, tables.length);
        links = new TownLinks(instance);
        firstStops = new FirstStops(instance);
        hasReloads = Feature.RELOADS.isUsedBy(instance.problem);
        hasFlexibleStarts = Feature.FLEXIBLE_START.isUsedBy(instance.problem);
        isScheduled = SearchFeatures.SCHEDULED.stream().anyMatch(feature -> feature.isUsedBy(instance.problem))
                || (hasFlexibleStarts && !instance.problem.peaks().isEmpty());
        towns = instance.towns;
        townOf = Arrays.copyOf(instance.townOf, instance.legs.nowhere + 1);
        Arrays.fill(townOf, instance.stops, townOf.length, -1);
        hasTowns = towns.length < instance.stops;
        centre = new int[towns.length];
        nearInTown = new int[hasTowns ? instance.stops : 0][];
        fromDepot = new double[towns.length];
        int[] starts = Arrays.stream(instance.types)
                .mapToInt(type -> type.start)
                .distinct()
                .toArray();
        for (int town = 0; town < towns.length; town++) {
            centre[town] = towns[town].length == 1 ? towns[town][0] : findNeighboursAndCentre(towns[town]);
            fromDepot[town] = legs.missingLeg;
            for (int start : starts) {
                fromDepot[town] = Math.min(fromDepot[town], legs.seconds(start, centre[town]));
            }
        }
        near = knownNear != null
                ? knownNear
                : NearestNeighbours.among(
                        instance.legs, centre, parameters.data().nearTowns(), hurried);
        if (!hasTowns && instance.problem.fleet().stream().allMatch(Vehicle::deliveriesFirst)) {
            putOwnKindFirst();
        }
        speed = typicalSpeed();
        rate = new double[instance.types.length];
        pace = new double[rate.length];
        for (VehicleType type : instance.types) {
            pace[type.index] = type.vehicle.profile() == null ? 1 / type.vehicle.speedFactor() : typicalPace(type.legs);
            // A vehicle that drives for free should still take the short way.
            rate[type.index] = Math.max(
                    1e-9, type.perSecond + type.perMetre * speed / pace[type.index] + type.day.perWorkingSecond);
        }
    }

    /** The legs with a fixed penalty on each way round, for a search that knows only legs; null if there are none. */
    public @Nullable LegTable surchargedLegs() {
        return waysRound == null
                ? null
                : new LegTable(
                        legs, waysRound.surcharged(near, parameters.data().wayRoundSurcharge()));
    }

    /**
     * Whether the whole run is over, by a stop or by its time limit. Work that has no budget of its own, or that may take
     * long within one step, asks this, and then finishes in the quickest valid way, however poor.
     */
    public boolean isHurried() {
        return hurried.getAsBoolean();
    }

    /** Whether a stop is its town's {@link #centre}, which counts each town on a route once. */
    public boolean standsForTown(int stop) {
        return townOf[stop] >= 0 && centre[townOf[stop]] == stop;
    }

    /** What it costs a vehicle to drive out to a town and on to its end. */
    public double trip(VehicleType type, int town) {
        LegTable own = legsOf[type.index];
        return rate[type.index] * (own.seconds(type.start, centre[town]) + own.seconds(centre[town], type.end));
    }

    /** Adds the towns of a row of stops to a list, in order. The row has whole towns. */
    public void addTownsOf(int[] stops, IntList found) {
        for (int stop : stops) {
            if (standsForTown(stop)) {
                found.add(townOf[stop]);
            }
        }
    }

    /** A row of nodes without the reloads that would leave a trip empty. */
    public int[] withoutEmptyTrips(int[] nodes) {
        IntList kept = new IntList();
        for (int node : nodes) {
            if (townOf[node] >= 0 || (kept.size > 0 && townOf[kept.values[kept.size - 1]] >= 0)) {
                kept.add(node);
            }
        }
        kept.size -= kept.size > 0 && townOf[kept.values[kept.size - 1]] < 0 ? 1 : 0;
        return kept.toArray();
    }

    /** Notes each stop's neighbours, and returns the most central stop. */
    private int findNeighboursAndCentre(int[] stops) {
        int[][] lists =
                NearestNeighbours.among(instance.legs, stops, parameters.data().nearStopsInTown(), hurried);
        int step = 1 + stops.length / parameters.data().centreSample();
        int central = stops[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < stops.length; i++) {
            for (int k = 0; k < lists[i].length; k++) {
                lists[i][k] = stops[lists[i][k]];
            }
            nearInTown[stops[i]] = lists[i];
            double sum = 0;
            for (int other = 0; other < stops.length; other += step) {
                sum += legs.seconds(stops[i], stops[other]);
            }
            if (sum < least) {
                least = sum;
                central = stops[i];
            }
        }
        return central;
    }

    /** A delivery and a collection next door are seldom neighbours on a route, where deliveries come first. */
    private void putOwnKindFirst() {
        List<Stop> stops = instance.problem.stops();
        double[] key = new double[near.length];
        IntList list = new IntList();
        for (int stop = 0; stop < near.length; stop++) {
            boolean delivers = Demand.isSomething(stops.get(stop).deliver());
            list.size = 0;
            for (int other : near[stop]) {
                boolean alike = delivers == Demand.isSomething(stops.get(other).deliver());
                key[other] = legs.seconds(stop, other)
                        * (alike ? 1 : parameters.data().otherKindFactor());
                list.add(other);
            }
            list.sortBy(key);
            near[stop] = list.toArray();
        }
    }

    private double typicalPace(Legs own) {
        double ours = 0;
        double usual = 0;
        for (int stop = 0; stop < instance.stops; stop++) {
            if (own.seconds(stop, stop + 1) + instance.legs.seconds(stop, stop + 1) != Legs.NO_WAY) {
                ours += own.seconds(stop, stop + 1);
                usual += instance.legs.seconds(stop, stop + 1);
            }
        }
        return ours > 0 && usual > 0 ? ours / usual : 1;
    }

    private double typicalSpeed() {
        double metres = 0;
        double seconds = 0;
        for (int stop = 0; stop < instance.stops; stop++) {
            double leg = instance.legs.seconds(stop, stop + 1);
            if (leg != Legs.NO_WAY) {
                seconds += leg;
                metres += instance.legs.metres(stop, stop + 1);
            }
        }
        return seconds > 0 ? metres / seconds : 1;
    }
}
