package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Copies a few neighbouring routes of one plan into another, in place of the routes that they overlap most. */
final class RouteExchangeCrossover {
    /** The towns where the copied routes and the kept ones do not fit together, which the search must now repair. */
    final IntList disturbed = new IntList();

    private final SearchData data;
    private final SeededRandom random;
    private final boolean[] copied;

    private record Ranked(Tour tour, double key) {}

    RouteExchangeCrossover(SearchData data, SeededRandom random) {
        this.data = data;
        this.random = random;
        copied = new boolean[data.townOf.length];
    }

    /** Tours with each town at most once. Some towns are missing, and the recipient's tours may now break rules. */
    List<Tour> cross(PlanSnapshot recipient, PlanSnapshot donor) {
        disturbed.size = 0;
        Arrays.fill(copied, false);
        List<Tour> tours = new ArrayList<>(nearOneAnother(donor.tours()));
        int taken = tours.size();
        for (Tour tour : tours) {
            for (int stop : tour.stops) {
                copied[stop] = data.townOf[stop] >= 0;
            }
        }
        List<Ranked> byOverlap = new ArrayList<>();
        for (Tour tour : recipient.tours()) {
            byOverlap.add(new Ranked(tour, -only(tour, true).length / (double) tour.stops.length));
        }
        byOverlap.sort(Comparator.comparingDouble(Ranked::key));
        for (int i = 0; i < byOverlap.size(); i++) {
            Tour tour = byOverlap.get(i).tour();
            int[] rest = data.withoutEmptyTrips(only(tour, false));
            boolean dropped = i < taken && rest.length < tour.stops.length;
            data.addTownsOf(dropped ? rest : only(tour, true), disturbed);
            if (!dropped && rest.length > 0) {
                tours.add(new Tour(tour.type, tour.number, rest));
            }
        }
        return tours;
    }

    private List<Tour> nearOneAnother(List<Tour> tours) {
        if (tours.isEmpty()) {
            return tours;
        }
        Tour first = tours.get(random.below(tours.size()));
        int centre = first.stops[random.below(first.stops.length)];
        List<Ranked> byDistance = new ArrayList<>();
        for (Tour tour : tours) {
            double nearest = Double.POSITIVE_INFINITY;
            double sum = 0;
            for (int stop : tour.stops) {
                nearest = Math.min(nearest, data.legs.seconds(centre, stop));
                sum += data.legs.seconds(centre, stop);
            }
            // A route that only passes the centre counts as less near than one that stays around it.
            byDistance.add(new Ranked(tour, nearest + 0.5 * sum / tour.stops.length));
        }
        byDistance.sort(Comparator.comparingDouble(Ranked::key));
        int count = 1
                + random.below(Math.max(
                        1, Math.min(data.parameters.strategy().offspring().mostRoutes(), tours.size() / 2)));
        return byDistance.subList(0, count).stream().map(Ranked::tour).toList();
    }

    private int[] only(Tour tour, boolean isCopied) {
        IntList stops = new IntList();
        for (int stop : tour.stops) {
            if (copied[stop] == isCopied) {
                stops.add(stop);
            }
        }
        return stops.toArray();
    }
}
