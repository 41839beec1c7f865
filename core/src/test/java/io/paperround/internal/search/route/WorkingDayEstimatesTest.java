package io.paperround.internal.search.route;

import static io.paperround.internal.search.route.RouteEvaluator.REFUSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.internal.Preprocessing;
import io.paperround.internal.search.data.SearchData;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the estimates for the rules of a working day against full pricing, on routes that grow town by town. */
class WorkingDayEstimatesTest {
    private RouteEvaluator evaluator;
    private SearchData data;
    private String which;
    private int valid;
    private int refused;
    private int refusedUnseen;

    /** Estimates take a detour to be no short cut, and a later start to arrive no sooner. */
    private static Set<Rule> someOf(Set<Rule> among, Random random) {
        Set<Rule> rules = EnumSet.copyOf(among);
        rules.removeAll(Set.of(
                Rule.MATRIX, Rule.PROFILES, Rule.DEPARTURE_PEAKS, Rule.EVERY_VEHICLE, Rule.SHIPMENTS, Rule.FORBIDDEN));
        rules.removeIf(rule -> random.nextInt(3) > 0);
        return rules;
    }

    @Test
    void noEstimateRefusesWhatPricingTakes() {
        for (int seed = 0; seed < 1200; seed++) {
            grow(seed, RandomProblems.of(seed, 12, someOf(EnumSet.allOf(Rule.class), new Random(seed * 7919L))), false);
        }
        assertThat(valid).isGreaterThan(5000);
        assertThat(refusedUnseen).as("Refusals that only pricing finds").isLessThan(refused / 2);
    }

    @Test
    void withSingleWindowsAndNoPeaksOrBreaksAStopsEstimateIsItsPrice() {
        Set<Rule> exact = EnumSet.of(
                Rule.RETURNS,
                Rule.SERVICE,
                Rule.SHIFTS,
                Rule.STOP_LIMIT,
                Rule.FLEXIBLE_START,
                Rule.OVERTIME,
                Rule.WORKING_LIMIT,
                Rule.DRIVING_LIMIT,
                Rule.SPEED_FACTORS,
                Rule.DELIVERIES_FIRST,
                Rule.PINS);
        for (int seed = 0; seed < 600; seed++) {
            Set<Rule> rules = someOf(exact, new Random(seed * 7919L));
            rules.addAll(Set.of(Rule.WINDOWS, Rule.WORKING_COST));
            Problem problem = RandomProblems.of(seed, 12, rules);
            List<Stop> stops = problem.stops().stream()
                    .map(stop -> stop.toBuilder()
                            .windows(stop.windows().stream().limit(1).toList())
                            .build())
                    .toList();
            grow(seed, problem.toBuilder().stops(stops).build(), true);
        }
        assertThat(valid).isGreaterThan(2000);
        assertThat(refused).isGreaterThan(2000);
    }

    private void grow(int seed, Problem problem, boolean exact) {
        // Rounded legs break the triangle inequality.
        Problem metric = problem.travel() instanceof Travel.Plane
                ? problem.toBuilder()
                        .travel(new Travel.Plane(Travel.Rounding.NONE))
                        .build()
                : problem;
        data = new SearchData(new Preprocessing(metric, true).instance);
        evaluator = new RouteEvaluator(data);
        SearchRoute route = new SearchRoute(data, data.instance.types[0]);
        for (int job = 0; job < data.towns.length; job++) {
            which = "seed " + seed + ", job " + job + ", " + problem.name();
            List<SearchRoute> grown = new ArrayList<>();
            evaluator.price(route);
            double routeCost = evaluator.routeCost(route, job, 0);
            evaluator.prepare(route);
            for (int at = 0; at <= route.size; at++) {
                if (!route.isInsideJob(at)) {
                    tryAt(route, at, job, routeCost, exact, grown);
                }
            }
            route = grown.isEmpty() ? route : grown.get((seed + job) % grown.size());
        }
    }

    private void tryAt(SearchRoute route, int at, int job, double routeCost, boolean exact, List<SearchRoute> grown) {
        int[] stops = data.towns[job];
        double estimate = routeCost;
        if (stops.length == 1) {
            boolean inRange =
                    at >= evaluator.firstPosition(route, stops[0]) && at <= evaluator.lastPosition(route, stops[0]);
            double in = route.table.seconds(route.nodes[at], stops[0]);
            double out = route.table.seconds(stops[0], route.nodes[at + 1]);
            estimate += inRange ? evaluator.estimates.ofStop(route, at, stops[0], in, out, REFUSED) : REFUSED;
        } else {
            estimate += evaluator.estimates.ofJob(route, at, job, through(route, at, stops), route.legs[at]);
        }
        double rise = compare(route, at, stops, estimate, grown);
        if (exact && (rise != REFUSED || estimate != REFUSED)) {
            assertThat(estimate).as(which).isCloseTo(rise, within(1e-5));
        }
        for (int depot : route.mayReloadAgain() ? route.type.reloadsAt : new int[0]) {
            for (boolean first : new boolean[] {true, false}) {
                int[] nodes = (first
                                ? IntStream.concat(IntStream.of(depot), Arrays.stream(stops))
                                : IntStream.concat(Arrays.stream(stops), IntStream.of(depot)))
                        .toArray();
                compare(
                        route,
                        at,
                        nodes,
                        routeCost
                                + evaluator.estimates.withReload(
                                        route, at, job, first, through(route, at, nodes), route.legs[at]),
                        grown);
            }
        }
    }

    private static double through(SearchRoute route, int at, int[] nodes) {
        return route.table.seconds(route.nodes[at], nodes[0])
                + IntStream.range(1, nodes.length)
                        .mapToDouble(i -> route.table.seconds(nodes[i - 1], nodes[i]))
                        .sum()
                + route.table.seconds(nodes[nodes.length - 1], route.nodes[at + 1]);
    }

    private double compare(SearchRoute route, int at, int[] nodes, double estimate, List<SearchRoute> grown) {
        SearchRoute draft = new SearchRoute(data, route.type);
        draft.copyFrom(route);
        evaluator.replace(draft, at + 1, 0, nodes, nodes.length);
        double rise = evaluator.price(draft) - route.cost;
        if (rise == REFUSED) {
            refused++;
            refusedUnseen += estimate == REFUSED ? 0 : 1;
        } else {
            valid++;
            grown.add(draft);
            assertThat(estimate)
                    .as("%s: %s after %d", which, Arrays.toString(nodes), at)
                    .isFinite();
        }
        return rise;
    }
}
