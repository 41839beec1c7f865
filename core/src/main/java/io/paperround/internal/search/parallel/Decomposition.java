package io.paperround.internal.search.parallel;

import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.PlanSnapshot;
import io.paperround.internal.search.plan.Subproblem;
import io.paperround.internal.search.plan.VehiclePool;
import io.paperround.internal.search.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Divides a plan's routes into subproblems that threads can improve at the same time, differently each time. */
final class Decomposition {
    private final SearchData data;
    private final SeededRandom random;

    private record Placed(Tour tour, double side) {}

    Decomposition(SearchData data, SeededRandom random) {
        this.data = data;
        this.random = random;
    }

    /** The plan needs at least as many routes as there are to be subproblems. */
    List<Subproblem> divide(PlanSnapshot snapshot, int count) {
        if (count == 1) {
            return List.of(Subproblem.whole(snapshot, data));
        }
        List<List<Tour>> groups = new ArrayList<>();
        halve(snapshot.tours(), count, groups);
        int[] idle = VehiclePool.idleBeside(snapshot.tours(), data.instance.types);
        int[] subproblemOf = new int[snapshot.unserved().isEmpty() ? 0 : data.towns.length];
        int offset = random.below(count);
        List<Subproblem> subproblems = new ArrayList<>();
        for (List<Tour> tours : groups) {
            int[] share = new int[idle.length];
            for (int type = 0; type < idle.length; type++) {
                share[type] = (idle[type] + (subproblems.size() + offset) % count) / count;
            }
            subproblems.add(new Subproblem(tours, new ArrayList<>(), type -> share[type]));
            for (int i = 0; i < tours.size() && subproblemOf.length > 0; i++) {
                for (int stop : tours.get(i).stops) {
                    if (data.townOf[stop] >= 0) {
                        subproblemOf[data.townOf[stop]] = subproblems.size();
                    }
                }
            }
        }
        for (int town : snapshot.unserved()) {
            if (data.links.leads(town)) {
                int[] near = data.near[town];
                int subproblem = subproblemOf[near[random.below(Math.min(5, near.length))]];
                // A district that is not served at all stays together.
                for (int i = 0; i < near.length && subproblem == 0; i++) {
                    subproblem = subproblemOf[near[i]];
                }
                subproblemOf[town] = subproblem == 0 ? 1 + random.below(count) : subproblem;
                Arrays.stream(data.links.group[town])
                        .forEach(subproblems.get(subproblemOf[town] - 1).unserved()::add);
            }
        }
        return subproblems;
    }

    /** Splits by which of two random stops a route lies nearer to, which needs no coordinates. */
    private void halve(List<Tour> tours, int count, List<List<Tour>> groups) {
        if (count == 1) {
            groups.add(tours);
            return;
        }
        int one = anyStop(tours.get(random.below(tours.size())));
        int other = anyStop(tours.get(random.below(tours.size())));
        List<Placed> placed = new ArrayList<>();
        long total = 0;
        for (Tour tour : tours) {
            double side = 0;
            for (int sample = 1; sample <= 3; sample++) {
                int stop = tour.stops[tour.stops.length * sample / 4];
                side += data.legs.seconds(one, stop) - data.legs.seconds(other, stop);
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
        return tour.stops[random.below(tour.stops.length)];
    }
}
