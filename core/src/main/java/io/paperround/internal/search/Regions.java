package io.paperround.internal.search;

import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Divides a plan's routes into regions that threads can improve at the same time, differently each time. */
final class Regions {
    private final Terrain terrain;
    private final Dice dice;

    private record Placed(Tour tour, double side) {}

    Regions(Terrain terrain, Dice dice) {
        this.terrain = terrain;
        this.dice = dice;
    }

    /** The sketch needs at least as many routes as there are to be regions. */
    List<Region> divide(Sketch sketch, int count) {
        if (count == 1) {
            return List.of(Region.whole(sketch, terrain));
        }
        List<List<Tour>> groups = new ArrayList<>();
        halve(sketch.tours(), count, groups);
        int[] idle = Garage.idleBeside(sketch.tours(), terrain.instance.kinds);
        int[] regionOf = new int[sketch.unserved().isEmpty() ? 0 : terrain.towns.length];
        int lucky = dice.below(count);
        List<Region> regions = new ArrayList<>();
        for (List<Tour> tours : groups) {
            int[] share = new int[idle.length];
            for (int kind = 0; kind < idle.length; kind++) {
                share[kind] = (idle[kind] + (regions.size() + lucky) % count) / count;
            }
            regions.add(new Region(tours, new ArrayList<>(), kind -> share[kind]));
            for (int i = 0; i < tours.size() && regionOf.length > 0; i++) {
                for (int stop : tours.get(i).stops) {
                    regionOf[terrain.townOf[stop]] = regions.size();
                }
            }
        }
        for (int town : sketch.unserved()) {
            int[] near = terrain.near[town];
            int region = regionOf[near[dice.below(Math.min(5, near.length))]];
            regions.get(region == 0 ? dice.below(count) : region - 1).unserved().add(town);
        }
        return regions;
    }

    /** Splits by which of two random stops a route lies nearer to, which needs no coordinates. */
    private void halve(List<Tour> tours, int count, List<List<Tour>> groups) {
        if (count == 1) {
            groups.add(tours);
            return;
        }
        int one = anyStop(tours.get(dice.below(tours.size())));
        int other = anyStop(tours.get(dice.below(tours.size())));
        List<Placed> placed = new ArrayList<>();
        long total = 0;
        for (Tour tour : tours) {
            double side = 0;
            for (int sample = 1; sample <= 3; sample++) {
                int stop = tour.stops[tour.stops.length * sample / 4];
                side += terrain.legs.seconds(one, stop) - terrain.legs.seconds(other, stop);
            }
            placed.add(new Placed(tour, side));
            total += tour.stops.length;
        }
        placed.sort(Comparator.comparingDouble(Placed::side));
        List<Tour> sorted = placed.stream().map(Placed::tour).toList();
        int first = count / 2;
        int cut = 0;
        for (long stops = 0;
                cut < first
                        || (cut < tours.size() - (count - first)
                                && (2 * stops + sorted.get(cut).stops.length) * count < 2 * total * first);
                cut++) {
            stops += sorted.get(cut).stops.length;
        }
        halve(sorted.subList(0, cut), first, groups);
        halve(sorted.subList(cut, sorted.size()), count - first, groups);
    }

    private int anyStop(Tour tour) {
        return tour.stops[dice.below(tour.stops.length)];
    }
}
