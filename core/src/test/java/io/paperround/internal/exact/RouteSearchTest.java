package io.paperround.internal.exact;

import static io.paperround.internal.exact.Network.NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.internal.Instance;
import io.paperround.internal.Preprocessing;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RouteSearchTest {
    /** Each finds its routes in its own way, so each checks the other on every set, and not only on the best plan's. */
    @Test
    void theGraphAndTheEnumerationAgreeOnRoutesOfUpToNineStops() {
        int routes = 0;
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Rule> rules = EnumSet.allOf(Rule.class);
            rules.removeIf(rule -> random.nextInt(3) > 0);
            rules.removeAll(List.of(Rule.FLEXIBLE_START, Rule.BREAKS, Rule.BREAK_AFTER_DRIVING, Rule.RELOADS));
            Instance instance = new Preprocessing(RandomProblems.of(seed, 9, rules), false).instance;
            WorkLimit work = new WorkLimit(() -> false);
            HeldKarp heldKarp = new HeldKarp(instance, work);
            VehicleGroup group = VehicleGroup.of(instance).get(0);
            Network network = new Network(instance, group.type);
            RouteBounds graph = new RouteBounds(
                    group,
                    new GraphSearch(network, group, heldKarp, new State[heldKarp.cells()], work),
                    network.towns,
                    work);
            RouteBounds enumerated =
                    new RouteBounds(group, new RouteEnumeration(network, group, work), network.towns, work);
            for (int set = 1; set < graph.bounds.length; set++) {
                double cost = settle(graph, set);
                assertThat(settle(enumerated, set))
                        .as("seed %d, set %d", seed, set)
                        .isGreaterThanOrEqualTo(graph.bounds[set] - 1e-6);
                assertThat(cost).as("seed %d, set %d", seed, set).isGreaterThanOrEqualTo(enumerated.bounds[set] - 1e-6);
                routes += cost == NEVER ? 0 : 1;
            }
        }
        assertThat(routes).isGreaterThan(10_000);
    }

    /** The cost of the set's best route. */
    private static double settle(RouteBounds bounds, int set) {
        while (bounds.bounds[set] != NEVER && !bounds.isSettled(set)) {
            bounds.tighten(set, NEVER);
        }
        return bounds.route(set) == null ? NEVER : bounds.route(set).cost;
    }
}
