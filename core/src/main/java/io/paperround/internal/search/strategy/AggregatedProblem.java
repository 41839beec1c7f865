package io.paperround.internal.search.strategy;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.internal.Feature;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.Require;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.route.RouteEvaluator;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.town.TimelyOrder;
import io.paperround.internal.search.town.TownPathIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A problem with each town shrunk to one stop. A town's hours are those of its {@link TimelyOrder}. It knows nothing of entries, exits or a load that rises inside a town. */
final class AggregatedProblem {
    /** The load dimension that stands in for a limit on stops. */
    private static final String STOPS = "(stops)";

    private static final int HIGHEST_PRIORITY = 100_000;

    /** Its stops have the numbers of the real towns. */
    final SearchData data;

    private final SearchData real;
    private final TownPathIndex pathIndex;
    private final Problem problem;

    /** The real place that each row of the matrix stands for: the towns, the depots, and the end of an open route. */
    private final int[] places;

    /** Per row, the seconds that a town adds to the legs between centres. It may be less than none. */
    private final double[] inside;

    /**
     * Measures the way through each town on a real plan.
     *
     * @param margin how many times longer every leg is made, so that routes that fit here fit in truth
     */
    AggregatedProblem(SearchData real, TownPathIndex pathIndex, PlanSnapshot plan, double margin) {
        this.real = real;
        this.pathIndex = pathIndex;
        problem = real.instance.problem;
        int towns = real.towns.length;
        places = Arrays.copyOf(real.centre, towns + problem.depots().size() + 1);
        for (int row = towns; row < places.length; row++) {
            places[row] = real.instance.stops + row - towns;
        }
        inside = new double[places.length];
        plan.tours().forEach(this::measure);
        for (int town : plan.unserved()) {
            inside[town] = pathIndex.towns[town].shortest;
        }
        data = new SearchData(
                new Instance(shrunk(margin)),
                isTight(real) ? real.parameters.withShortStrings() : real.parameters,
                real::isHurried,
                real.near);
    }

    /** Windows and a choice of vehicles leave few cheap changes, so that towns settle early, and matter more than their insides. */
    static boolean isTight(SearchData real) {
        return real.instance.types.length > 1 || Feature.TIME_WINDOWS.isUsedBy(real.instance.problem);
    }

    private void measure(Tour tour) {
        VehicleType type = real.instance.types[tour.type];
        for (int at = 0; at <= tour.stops.length; at++) {
            int from = at == 0 ? type.start : tour.stops[at - 1];
            int to = at == tour.stops.length ? type.end : tour.stops[at];
            double seconds = real.legs.seconds(from, to);
            int one = real.townOf[at == 0 ? to : from];
            int other = real.townOf[at == tour.stops.length ? from : to];
            double half = (seconds - (real.townOf[from] == real.townOf[to] ? 0 : link(from, to))) / 2;
            inside[one] += half;
            inside[other] += half;
        }
    }

    /** The leg between the centres of two places' towns, or where that cannot be driven the shortest between the towns. */
    private double link(int from, int to) {
        double central = real.legs.seconds(centreOf(from), centreOf(to));
        return central < real.legs.missingLeg ? central : pathIndex.between(from, to);
    }

    private int centreOf(int place) {
        return real.townOf[place] < 0 ? place : real.centre[real.townOf[place]];
    }

    private Problem shrunk(double margin) {
        Problem.Builder builder = Problem.builder()
                .travel(matrix(margin))
                .peaks(problem.peaks())
                .peakRule(problem.peakRule())
                .usesEveryVehicle(problem.usesEveryVehicle());
        boolean countsStops = problem.fleet().stream().anyMatch(vehicle -> vehicle.maxStops() != Vehicle.UNLIMITED);
        double priorityPerWorth = Math.min(
                1,
                HIGHEST_PRIORITY
                        / (double) Arrays.stream(real.instance.worth).max().orElse(1));
        for (int row = 0; row < places.length; row++) {
            if (row < real.towns.length) {
                builder.stop(shrunk(row, countsStops, priorityPerWorth));
            } else {
                builder.depot(new Depot(Integer.toString(row), "", null));
            }
        }
        for (VehicleType type : real.instance.types) {
            Load capacity = type.vehicle.capacity();
            builder.vehicle(type.vehicle.toBuilder()
                    .start(idOfDepot(type.start))
                    .end(idOfDepot(type.end))
                    .capacity(countsStops ? capacity.with(STOPS, type.maxStops) : capacity)
                    .maxStops(Vehicle.UNLIMITED)
                    .build());
        }
        return builder.build();
    }

    private String idOfDepot(int place) {
        return Integer.toString(place - real.instance.stops + real.towns.length);
    }

    private Stop shrunk(int town, boolean countsStops, double priorityPerWorth) {
        Load deliver = Load.NONE;
        Load collect = Load.NONE;
        double service = 0;
        Set<String> skills = new HashSet<>();
        for (Stop stop : problem.towns().get(town).stops()) {
            deliver = deliver.plus(stop.deliver());
            collect = collect.plus(stop.collect());
            service += problem.serviceAt(stop);
            skills.addAll(stop.skills());
        }
        TimelyOrder timely = pathIndex.towns[town].timely;
        Stop.Builder builder = Stop.builder(Integer.toString(town));
        if (real.towns[town].length == 1) {
            builder.windows(problem.towns().get(town).stops().get(0).windows());
        } else if (timely != null) {
            // Half of the way through the town is part of the leg to it.
            double way = Math.max(0, inside[town]);
            service = Math.max(service, timely.duration - way);
            double until = Math.max(
                    0,
                    timely.latestArrival
                            + way / 2
                            - real.parameters.strategy().aggregation().secondsEarly());
            builder.window(new Window(
                    Math.max(0, Math.min(until, timely.earliestDeparture - service - way / 2)), until));
        }
        return builder.deliver(countsStops ? deliver.with(STOPS, real.towns[town].length) : deliver)
                .collect(collect)
                .service(Math.min(service, Require.LARGEST))
                .skills(skills)
                .priority((int) Math.ceil(real.instance.worth[town] * priorityPerWorth))
                .build();
    }

    /** The way through a town is shared between its two legs, so that peaks slow it too. */
    private TravelMatrix matrix(double margin) {
        double[][] seconds = table(margin);
        List<String> ids =
                IntStream.range(0, places.length).mapToObj(Integer::toString).toList();
        TravelMatrix matrix = TravelMatrix.of(ids, seconds);
        return new RouteEvaluator(real).traits.countsMetres() ? matrix.withMetres(table(margin * real.speed)) : matrix;
    }

    private double[][] table(double factor) {
        double[][] table = new double[places.length][places.length];
        for (int from = 0; from < places.length; from++) {
            for (int to = 0; to < places.length; to++) {
                double leg = from == to ? 0 : link(places[from], places[to]);
                double whole = Math.max(0, leg + (inside[from] + inside[to]) / 2);
                table[from][to] =
                        leg > real.legs.missingLeg / 2 ? Legs.NO_WAY : Math.min(factor * whole, Require.LARGEST);
            }
        }
        return table;
    }

    /** Real tours as tours of the aggregated problem. */
    static List<Tour> shrink(List<Tour> tours, SearchData real) {
        List<Tour> aggregated = new ArrayList<>();
        for (Tour tour : tours) {
            IntList towns = new IntList();
            real.addTownsOf(tour.stops, towns);
            aggregated.add(new Tour(tour.type, tour.number, towns.toArray()));
        }
        return aggregated;
    }

    /** The other way round, with each town in the order that it has in a plan. The real tours have yet to choose their entries and exits, and may break rules. */
    List<Tour> expand(List<Tour> aggregated, PlanSnapshot orders) {
        int[][] paths = new int[real.towns.length][];
        Arrays.setAll(paths, town -> pathIndex.towns[town].safePath());
        for (Tour tour : orders.tours()) {
            for (int at = 0; at < tour.stops.length; at += real.towns[real.townOf[tour.stops[at]]].length) {
                int town = real.townOf[tour.stops[at]];
                paths[town] = Arrays.copyOfRange(tour.stops, at, at + real.towns[town].length);
            }
        }
        List<Tour> tours = new ArrayList<>();
        for (Tour tour : aggregated) {
            IntList stops = new IntList();
            for (int town : tour.stops) {
                stops.add(paths[town], 0, real.towns[town].length);
            }
            tours.add(new Tour(tour.type, tour.number, stops.toArray()));
        }
        return tours;
    }
}
