package io.paperround.study.internal.generate;

import io.paperround.Depot;
import io.paperround.Location;
import io.paperround.Stop;
import io.paperround.Town;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Lays out a province's towns and their stops. Towns, and the stops in each, come in an order that can be driven. */
final class Settlements {
    private static final double CENTRE_LAT = 41.9;
    private static final double CENTRE_LON = -4.6;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double LARGEST_RADIUS = 50_000;
    private static final double STREET_SPACING = 300;

    static final Depot DEPOT = new Depot("depot", "Print works", onGlobe(new Spot(0, 0)));

    private final Random random;
    private final PlaceNames names;
    private int numbered;

    /** Metres east and north of the depot. */
    private record Spot(double east, double north) {}

    private Settlements(Random random) {
        this.random = random;
        names = new PlaceNames(random);
    }

    static List<Town> layOut(int[] sizes, Random random) {
        return new Settlements(random).towns(sizes);
    }

    private List<Town> towns(int[] sizes) {
        double radius = Math.min(LARGEST_RADIUS, 3_000 + 3_500 * Math.sqrt(sizes.length));
        List<Spot> centres = new ArrayList<>();
        List<Integer> mixed = new ArrayList<>();
        for (int size : sizes) {
            centres.add(inDisc(new Spot(0, 0), radius, 0.6));
            mixed.add(size);
        }
        Collections.shuffle(mixed, random);
        centres.sort(toAndFro(Math.max(2_000, 3 * radius / Math.sqrt(sizes.length))));
        List<Town> towns = new ArrayList<>();
        for (int town = 0; town < sizes.length; town++) {
            towns.add(town(centres.get(town), mixed.get(town)));
        }
        return towns;
    }

    private Town town(Spot centre, int size) {
        String name = names.town();
        // One town in four is a collection point for its district, and sends back more than it takes.
        double returnRate = random.nextInt(4) == 0 ? 1.1 + 0.5 * random.nextDouble() : 0.3 + 0.6 * random.nextDouble();
        List<Spot> spots = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            spots.add(inDisc(centre, 150 + 110 * Math.sqrt(size), 0.7));
            numbers.add(numbered + i + 1);
        }
        numbered += size;
        // Ids are mixed, so that the order of the file does not give the driving order away.
        Collections.shuffle(numbers, random);
        spots.sort(toAndFro(STREET_SPACING));
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            stops.add(stop(numbers.get(i), name, spots.get(i), returnRate));
        }
        return new Town(name, stops);
    }

    private Stop stop(int number, String town, Spot spot, double returnRate) {
        long deliver = Math.max(1, Math.min(60, Math.round(8 * StrictMath.exp(0.6 * random.nextGaussian()))));
        long collect = random.nextInt(5) == 0 ? 0 : Math.round(deliver * returnRate * 2.5 * random.nextDouble());
        return Stop.builder(Integer.toString(number))
                .name(names.shop())
                .town(town)
                .location(onGlobe(spot))
                .deliver((double) deliver)
                .collect((double) collect)
                .service(30.0 + deliver + collect)
                .build();
    }

    /** A crowding of 0.5 is even; more draws places toward the centre. */
    private Spot inDisc(Spot centre, double radius, double crowding) {
        double distance = radius * StrictMath.pow(random.nextDouble(), crowding);
        double angle = 2 * Math.PI * random.nextDouble();
        return new Spot(
                centre.east() + distance * StrictMath.cos(angle), centre.north() + distance * StrictMath.sin(angle));
    }

    /** East along one strip, west along the next. */
    private static Comparator<Spot> toAndFro(double width) {
        return Comparator.<Spot>comparingDouble(spot -> Math.floor(spot.north() / width))
                .thenComparingDouble(spot -> Math.floor(spot.north() / width) % 2 == 0 ? spot.east() : -spot.east());
    }

    private static Location onGlobe(Spot spot) {
        double lat = CENTRE_LAT + spot.north() / METRES_PER_DEGREE;
        double lon = CENTRE_LON + spot.east() / (METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(CENTRE_LAT)));
        return Location.latLon(Math.round(lat * 1e6) / 1e6, Math.round(lon * 1e6) / 1e6);
    }
}
