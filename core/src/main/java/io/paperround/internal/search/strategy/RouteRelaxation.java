package io.paperround.internal.search.strategy;

import io.paperround.internal.Tour;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.RoutePool;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SearchBudget;
import io.paperround.internal.search.support.StrategyParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses among many routes as the linear relaxation of set partitioning would, and rounds the result. Each route has a
 * share, and town by town the shares are scaled to add up to one (iterative proportional fitting). Raising them to a power
 * between sweeps sharpens them towards the optimum.
 */
final class RouteRelaxation {
    /** The exponent of a share is kept within this, so that no sum overflows. */
    private static final double LARGEST_EXPONENT = 200;

    private static final double LEAST = 1e-300;

    private final StrategyParameters.Relaxation parameters;

    private final List<RoutePool.Entry> routes;
    private final SearchBudget budget;
    /** Per route, its towns, and then a row for its vehicle type. After the routes, each town that may be left out. */
    private final int[][] rowsOf;

    private final int towns;
    /** Per row, what its shares may add up to. */
    private final int[] left;

    private final double[] share;
    /** Per row of a type, how far its number has scaled its routes down. */
    private final double[] held;

    private int[] kept;

    /** Per town, what leaving it out costs; none if all must be served. */
    private final double[] penalty;

    RouteRelaxation(SearchData data, List<RoutePool.Entry> routes, double[] penalty, SearchBudget budget) {
        this.penalty = penalty;
        parameters = data.parameters.strategy().relaxation();
        this.routes = routes;
        this.budget = budget;
        towns = data.towns.length;
        rowsOf = new int[routes.size() + penalty.length][];
        IntList rows = new IntList();
        for (int route = 0; route < routes.size(); route++) {
            rows.size = 0;
            data.addTownsOf(routes.get(route).tour().stops, rows);
            rows.add(towns + routes.get(route).tour().type);
            rowsOf[route] = rows.toArray();
        }
        for (int town = 0; town < penalty.length; town++) {
            rowsOf[routes.size() + town] = new int[] {town};
        }
        left = new int[towns + data.instance.types.length];
        Arrays.setAll(left, row -> row < towns ? 1 : data.instance.types[row - towns].count);
        share = new double[rowsOf.length];
        held = new double[left.length];
        Arrays.fill(held, 1);
        kept = IntStream.range(0, rowsOf.length).toArray();
    }

    /** Tours that have no town in common. A few towns may be on none. */
    List<Tour> rounded() {
        start();
        int stages = penalty.length > 0 ? parameters.stagesToTrade() : parameters.stages();
        double shrink = StrictMath.pow(Math.min(1, parameters.keptPerTown() * towns / rowsOf.length), 1.0 / stages);
        for (int stage = 0; stage < stages && kept.length > 0 && !budget.isCutOff(); stage++) {
            // Sweeps get quicker as routes drop out.
            fit((int) (parameters.sweeps() * Math.sqrt(rowsOf.length / (double) kept.length)));
            sharpen((int) Math.ceil(kept.length * shrink));
        }
        List<Tour> tours = new ArrayList<>();
        fit(parameters.sweeps());
        while (kept.length > 0 && !budget.isCutOff()) {
            fit(parameters.sweepsWhileRounding());
            takeSurest(tours);
        }
        return tours;
    }

    /** Takes the routes that are nearly whole, or else the one with the largest share. */
    private void takeSurest(List<Tour> tours) {
        double sure = Math.min(
                parameters.sureShare(),
                Arrays.stream(kept).mapToDouble(route -> share[route]).max().orElseThrow());
        for (int route : kept) {
            if (!(share[route] < sure) && isOpen(route)) {
                if (route < routes.size()) {
                    tours.add(routes.get(route).tour());
                }
                Arrays.stream(rowsOf[route]).forEach(row -> left[row]--);
            }
        }
        kept = Arrays.stream(kept).filter(this::isOpen).toArray();
    }

    private boolean isOpen(int route) {
        for (int row : rowsOf[route]) {
            if (left[row] == 0) {
                return false;
            }
        }
        return true;
    }

    /** At first a town is worth its penalty, or else its mean part of the routes that have it. */
    private void start() {
        double[] worth = Arrays.copyOf(penalty.length > 0 ? penalty : meanParts(), left.length);
        double[] reduced = new double[routes.size()];

        double total = 0;
        for (int route = 0; route < reduced.length; route++) {
            double earned = 0;
            for (int row : rowsOf[route]) {
                earned += worth[row];
            }
            reduced[route] = routes.get(route).cost() - earned;
            total += earned;
        }
        double temperature = Math.max(LEAST, parameters.firstTemperature() * total / reduced.length);
        Arrays.fill(share, 1);
        for (int route = 0; route < reduced.length; route++) {
            share[route] = StrictMath.exp(
                    Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, -reduced[route] / temperature)));
        }
    }

    private double[] meanParts() {
        double[] parts = new double[towns];
        int[] count = new int[towns];
        for (int route = 0; route < routes.size(); route++) {
            int size = rowsOf[route].length - 1;
            for (int i = 0; i < size; i++) {
                parts[rowsOf[route][i]] += routes.get(route).cost() / size;
                count[rowsOf[route][i]]++;
            }
        }
        Arrays.setAll(parts, town -> parts[town] / Math.max(1, count[town]));
        return parts;
    }

    private void fit(int sweeps) {
        int[] size = new int[left.length];
        for (int route : kept) {
            for (int row : rowsOf[route]) {
                size[row]++;
            }
        }
        int[][] routesOf = new int[left.length][];
        Arrays.setAll(routesOf, row -> new int[size[row]]);
        for (int route : kept) {
            for (int row : rowsOf[route]) {
                routesOf[row][--size[row]] = route;
            }
        }
        for (int sweep = 0; sweep < sweeps && !budget.isCutOff(); sweep++) {
            for (int row = left.length - 1; row >= 0; row--) {
                scale(row, routesOf[row]);
            }
        }
    }

    private void scale(int row, int[] routesOf) {
        double sum = LEAST;
        for (int route : routesOf) {
            sum += share[route];
        }
        double factor = left[row] / sum;
        if (factor > 0.5 && factor < 2) {
            // Overshooting a little carries a change across the map in fewer sweeps.
            factor = StrictMath.pow(factor, parameters.overshoot());
        }
        factor = row < towns ? factor : Math.min(1 / held[row], factor);
        held[row] = row < towns ? 1 : Math.max(LEAST, held[row] * factor);
        for (int i = 0; factor != 1 && i < routesOf.length; i++) {
            share[routesOf[i]] *= factor;
        }
    }

    private void sharpen(int count) {
        double[] sorted = Arrays.stream(kept).mapToDouble(route -> share[route]).toArray();
        Arrays.sort(sorted);
        double least = sorted[sorted.length - count];
        kept = Arrays.stream(kept)
                .filter(route -> share[route] >= least || route >= routes.size())
                .toArray();
        for (int route : kept) {
            share[route] = StrictMath.pow(share[route], parameters.power());
        }
        Arrays.setAll(held, row -> Math.max(LEAST, StrictMath.pow(held[row], parameters.power())));
    }
}
