package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the ways to put a town into a route, as candidates for the checker. */
final class TownPositions {
    private static final int MOST_ENTRIES = 30;

    private final Problem problem;
    private final Legs legs;
    private final TiedTowns ties;

    private record Candidate(int gap, List<String> calls, double detour) {}

    TownPositions(Problem problem, TiedTowns ties) {
        this.problem = problem;
        this.ties = ties;
        legs = new Legs(problem);
    }

    /**
     * Routes with the stops between two towns, in any of these orders and at a gap from {@code first} on. So many of
     * least detour are taken of each sort: within a trip, as a trip of their own, and dividing a trip.
     */
    List<List<String>> anywhere(Vehicle vehicle, List<String> route, List<List<String>> orders, int first, int most) {
        int[] gaps = gaps(route, first, route.size());
        List<List<String>> routes = new ArrayList<>(shortest(vehicle, route, orders, gaps, most));
        for (String depot : vehicle.reloadsAt()) {
            for (boolean ownTrip : List.of(true, false)) {
                int[] after = IntStream.of(gaps)
                        .filter(gap -> !isTripEdge(route, gap - 1) && isTripEdge(route, gap) == ownTrip)
                        .toArray();
                int[] before = IntStream.of(gaps)
                        .filter(gap -> !isTripEdge(route, gap) && isTripEdge(route, gap - 1) == ownTrip)
                        .toArray();
                routes.addAll(shortest(vehicle, route, reloading(orders, depot, true), after, most));
                routes.addAll(shortest(vehicle, route, reloading(orders, depot, false), before, most));
            }
        }
        return routes;
    }

    /** The same for the gaps after a stop, on its trip. */
    List<List<String>> behind(Vehicle vehicle, List<String> route, List<List<String>> orders, int stop, int most) {
        int end = stop;
        while (!isTripEdge(route, end)) {
            end++;
        }
        return shortest(vehicle, route, orders, gaps(route, stop + 1, end), most);
    }

    /** Whether a position is a reload's, or beyond either end. */
    private boolean isTripEdge(List<String> route, int position) {
        return position < 0
                || position >= route.size()
                || problem.depot(route.get(position)).isPresent();
    }

    private int[] gaps(List<String> route, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(gap -> gap == 0 || gap == route.size() || !ties.shareATown(route.get(gap - 1), route.get(gap)))
                .toArray();
    }

    private static List<List<String>> reloading(List<List<String>> orders, String depot, boolean first) {
        List<List<String>> calls = new ArrayList<>();
        for (List<String> order : orders) {
            calls.add(with(order, first ? 0 : order.size(), List.of(depot)));
        }
        return calls;
    }

    private static List<String> with(List<String> route, int gap, List<String> calls) {
        List<String> longer = new ArrayList<>(route);
        longer.addAll(gap, calls);
        return longer;
    }

    private List<List<String>> shortest(
            Vehicle vehicle, List<String> route, List<List<String>> orders, int[] gaps, int most) {
        Legs own = legs.of(vehicle);
        int[] places = new int[route.size() + 2];
        places[0] = own.place(problem.startOf(vehicle));
        places[route.size() + 1] = own.place(problem.endOf(vehicle));
        for (int stop = 0; stop < route.size(); stop++) {
            places[stop + 1] = own.place(route.get(stop));
        }
        List<Candidate> candidates = new ArrayList<>();
        for (List<String> order : orders) {
            int[] calls = order.stream().mapToInt(own::place).toArray();
            double inside = IntStream.range(1, calls.length)
                    .mapToDouble(next -> own.seconds(calls[next - 1], calls[next]))
                    .sum();
            for (int gap : gaps) {
                double direct = own.seconds(places[gap], places[gap + 1]);
                double through = own.seconds(places[gap], calls[0])
                        + inside
                        + own.seconds(calls[calls.length - 1], places[gap + 1]);
                candidates.add(new Candidate(
                        gap, order, direct == Legs.NO_WAY || route.isEmpty() ? through : through - direct));
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::detour))
                .limit(most)
                .map(candidate -> with(route, candidate.gap(), candidate.calls()))
                .toList();
    }

    /** The town entered at any stop and driven either way, so far as its shipments allow. */
    List<List<String>> orders(List<String> town) {
        List<List<String>> orders = new ArrayList<>();
        for (int entry = 0; entry < town.size(); entry += 1 + town.size() / MOST_ENTRIES) {
            List<String> order = new ArrayList<>(town);
            Collections.rotate(order, -entry);
            orders.add(List.copyOf(order));
            Collections.reverse(order);
            orders.add(order);
        }
        return orders.stream()
                .distinct()
                .filter(order -> order.equals(town) || ties.isInOrder(order))
                .toList();
    }

    /** An order for a town that no route has given one: always on to the nearest stop. */
    List<String> nearestFirst(List<String> town) {
        return NearestFirst.order(town, legs.place(town.get(0)), legs::place, legs);
    }
}
