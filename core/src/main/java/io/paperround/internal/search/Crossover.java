package io.paperround.internal.search;

import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Grafts a few neighbouring routes of one plan onto another, in place of the routes that they overlap most. */
final class Crossover {
    private static final int MOST_ROUTES = 8;

    /** The towns where the graft does not fit its host, which the search must now mend. */
    final Ints seam = new Ints();

    private final Terrain terrain;
    private final Dice dice;
    private final boolean[] grafted;

    private record Ranked(Tour tour, double key) {}

    Crossover(Terrain terrain, Dice dice) {
        this.terrain = terrain;
        this.dice = dice;
        grafted = new boolean[terrain.instance.stops];
    }

    /** Tours with each town at most once. Some towns are missing, and the host's tours may now break rules. */
    List<Tour> graft(Sketch host, Sketch donor) {
        seam.size = 0;
        Arrays.fill(grafted, false);
        List<Tour> tours = new ArrayList<>(nearOneAnother(donor.tours()));
        int taken = tours.size();
        for (Tour tour : tours) {
            for (int stop : tour.stops) {
                grafted[stop] = true;
            }
        }
        List<Ranked> byOverlap = new ArrayList<>();
        for (Tour tour : host.tours()) {
            byOverlap.add(new Ranked(tour, -only(tour, true).length / (double) tour.stops.length));
        }
        byOverlap.sort(Comparator.comparingDouble(Ranked::key));
        for (int i = 0; i < byOverlap.size(); i++) {
            Tour tour = byOverlap.get(i).tour();
            int[] rest = only(tour, false);
            boolean dropped = i < taken && rest.length < tour.stops.length;
            terrain.addTownsOf(dropped ? rest : only(tour, true), seam);
            if (!dropped && rest.length > 0) {
                tours.add(new Tour(tour.kind, tour.number, rest));
            }
        }
        return tours;
    }

    private List<Tour> nearOneAnother(List<Tour> tours) {
        if (tours.isEmpty()) {
            return tours;
        }
        Tour first = tours.get(dice.below(tours.size()));
        int centre = first.stops[dice.below(first.stops.length)];
        List<Ranked> byDistance = new ArrayList<>();
        for (Tour tour : tours) {
            double nearest = Double.POSITIVE_INFINITY;
            double sum = 0;
            for (int stop : tour.stops) {
                nearest = Math.min(nearest, terrain.legs.seconds(centre, stop));
                sum += terrain.legs.seconds(centre, stop);
            }
            // A route that only passes the centre counts as less near than one that stays around it.
            byDistance.add(new Ranked(tour, nearest + 0.5 * sum / tour.stops.length));
        }
        byDistance.sort(Comparator.comparingDouble(Ranked::key));
        int count = 1 + dice.below(Math.max(1, Math.min(MOST_ROUTES, tours.size() / 2)));
        return byDistance.subList(0, count).stream().map(Ranked::tour).toList();
    }

    private int[] only(Tour tour, boolean inGraft) {
        Ints stops = new Ints();
        for (int stop : tour.stops) {
            if (grafted[stop] == inGraft) {
                stops.add(stop);
            }
        }
        return stops.toArray();
    }
}
