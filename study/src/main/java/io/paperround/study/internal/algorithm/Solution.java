package io.paperround.study.internal.algorithm;

import io.paperround.Outline;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** A feasible plan in the paper's encoding: a permutation of the stops, with a zero before and after each route. */
final class Solution {
    private static final int LEFT_OUT = -1;
    private static final double ROUNDING = 1e-7;

    private final Model model;
    private final int[] order;
    private final double[] routeCosts;
    private double cost;

    // An insertion stays inside a town, so these never change and copies share them.
    private final int[] zeros;
    private final int[] townStarts;
    private final int unserved;

    /**
     * A successor, told by the one stop that moves.
     *
     * @param change what it adds to the cost; infinite if it breaks a rule
     */
    record Insertion(int route, int from, int to, double routeCost, double change) {
        static final Insertion NONE = new Insertion(0, 0, 0, 0, 0);
    }

    Solution(Model model, int[] order) {
        this.model = model;
        this.order = order;
        int routes = -1;
        for (int node : order) {
            routes += node == Model.DEPOT ? 1 : 0;
        }
        zeros = new int[routes + 1];
        townStarts = new int[model.towns.length];
        Arrays.fill(townStarts, LEFT_OUT);
        for (int at = order.length - 1, zero = routes; at >= 0; at--) {
            if (order[at] == Model.DEPOT) {
                zeros[zero--] = at;
            } else {
                townStarts[model.townOf[order[at]]] = at;
            }
        }
        unserved = model.stops - (order.length - zeros.length);
        routeCosts = new double[routes];
        Arrays.setAll(routeCosts, route -> model.price(order, zeros[route]));
        addUp();
    }

    Solution(Solution other) {
        model = other.model;
        order = other.order.clone();
        routeCosts = other.routeCosts.clone();
        cost = other.cost;
        zeros = other.zeros;
        townStarts = other.townStarts;
        unserved = other.unserved;
    }

    double cost() {
        return cost;
    }

    /** Whether this one is the brighter. Serving more stops comes first, for problems where not all fit. */
    boolean isBetterThan(Solution other) {
        return unserved == other.unserved ? cost < other.cost - ROUNDING : unserved < other.unserved;
    }

    static int bestFirst(Solution a, Solution b) {
        return a.unserved == b.unserved ? Double.compare(a.cost, b.cost) : Integer.compare(a.unserved, b.unserved);
    }

    /** Section 4.2: the number of positions that differ, town by town. */
    int hammingDistance(Solution other) {
        int distance = 0;
        for (int town = 0; town < townStarts.length; town++) {
            int mine = townStarts[town];
            int theirs = other.townStarts[town];
            if (mine == LEFT_OUT || theirs == LEFT_OUT) {
                distance += mine == theirs ? 0 : model.towns[town].length;
                continue;
            }
            for (int i = 0; i < model.towns[town].length; i++) {
                distance += order[mine + i] == other.order[theirs + i] ? 0 : 1;
            }
        }
        return distance;
    }

    /**
     * Section 4.2's insertion function: a random stop of a random route goes to another random place in its town. This
     * solution is left as it was.
     */
    Insertion drawInsertion(RandomGenerator random) {
        if (routeCosts.length == 0) {
            return Insertion.NONE;
        }
        int route = random.nextInt(routeCosts.length);
        int from = zeros[route] + 1 + random.nextInt(zeros[route + 1] - zeros[route] - 1);
        int town = model.townOf[order[from]];
        if (model.towns[town].length == 1) {
            return Insertion.NONE;
        }
        int to = townStarts[town] + random.nextInt(model.towns[town].length - 1);
        to += to >= from ? 1 : 0;
        move(from, to);
        double routeCost = model.price(order, zeros[route]);
        move(to, from);
        return new Insertion(route, from, to, routeCost, routeCost - routeCosts[route]);
    }

    /** An insertion that breaks a rule is not made. */
    void apply(Insertion insertion) {
        if (insertion.from() != insertion.to() && insertion.routeCost() != Model.INFEASIBLE) {
            move(insertion.from(), insertion.to());
            routeCosts[insertion.route()] = insertion.routeCost();
            addUp();
        }
    }

    Outline outline() {
        List<Tour> tours = new ArrayList<>();
        for (int route = 0; route < routeCosts.length; route++) {
            int[] stops = Arrays.stream(order, zeros[route] + 1, zeros[route + 1])
                    .map(node -> node - 1)
                    .toArray();
            tours.add(new Tour(0, Tour.ANY, stops));
        }
        return model.instance.outline(tours);
    }

    private void move(int from, int to) {
        int node = order[from];
        int step = from < to ? 1 : -1;
        for (int at = from; at != to; at += step) {
            order[at] = order[at + step];
        }
        order[to] = node;
    }

    private void addUp() {
        cost = 0;
        for (double routeCost : routeCosts) {
            cost += routeCost;
        }
    }
}
