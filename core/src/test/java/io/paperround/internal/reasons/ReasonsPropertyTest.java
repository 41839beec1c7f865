package io.paperround.internal.reasons;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Unserved;
import io.paperround.internal.Feature;
import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.Instance;
import io.paperround.internal.Preprocessing;
import io.paperround.internal.reasons.Follower.Way;
import io.paperround.testing.Enumeration;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds proofs and advice to enumeration, under random mixes of all the rules. */
@Tag("unaudited")
class ReasonsPropertyTest {
    private static final Set<String> OPEN = Set.of("no_room", "no_route", "not_planned");

    /** Rules whose advice a random mix seldom calls for. */
    private static final List<Set<Rule>> SCARCE = List.of(
            Set.of(Rule.FEW_VEHICLES, Rule.WINDOWS, Rule.WORKING_LIMIT),
            Set.of(Rule.FEW_VEHICLES, Rule.RELOADS, Rule.RETURNS));

    private static Problem problem(int seed) {
        Problem problem = seed % 4 == 0
                ? RandomProblems.of(seed, 1 + seed / 4 % 6)
                : RandomProblems.workingDay(seed, 1 + seed % 5);
        // Enumerating many orders takes too long where each has many timings.
        boolean slow = Feature.FLEXIBLE_START.isUsedBy(problem)
                && (Feature.BREAK_AFTER_DRIVING.isUsedBy(problem) || Feature.RELOADS.isUsedBy(problem));
        return slow && problem.stops().size() > 3 ? RandomProblems.workingDay(seed, 3) : problem;
    }

    @Test
    void nothingThatCanBeServedIsCalledImpossible() {
        Set<String> codes = new HashSet<>();
        int unservable = 0;
        int caught = 0;
        for (int seed = 0; seed < 1200; seed++) {
            Problem problem = problem(seed);
            boolean[] servable = Enumeration.servable(problem);
            boolean[] hopeless = InfeasibilityProofs.hopeless(new Instance(problem), () -> false);
            assertThat(InfeasibilityProofs.hopeless(new Preprocessing(problem, false).instance, () -> false))
                    .as("seed %d, as the solver restates it", seed)
                    .isEqualTo(hopeless);
            Plan plan = seed % 3 == 0
                    ? PlanChecker.check(problem, Outline.of(List.of())).plan()
                    : Enumeration.best(problem);
            for (int town = 0; town < servable.length; town++) {
                assertThat(hopeless[town] && servable[town]).as("seed " + seed).isFalse();
                unservable += servable[town] ? 0 : 1;
                caught += hopeless[town] ? 1 : 0;
                for (Unserved left : plan.unserved()) {
                    if (problem.towns().get(town).stops().contains(left.stop())) {
                        codes.add(left.code());
                        boolean declined = left.code().equals("not_worth_it");
                        assertThat(declined || OPEN.contains(left.code()) != hopeless[town])
                                .as(left.reason())
                                .isTrue();
                        assertThat(declined && left.stop().prize().isEmpty()).isFalse();
                        assertThat(left.reason().contains("impossible")).isEqualTo(hopeless[town]);
                    }
                }
            }
            if (seed % 3 != 0 && !sharesOutShipments(problem)) {
                assertThat(plan.unserved())
                        .as("seed %d: the best plan has missed nothing", seed)
                        .noneMatch(left -> left.code().equals("not_planned")
                                || left.reason().contains("worth it"));
            }
        }
        assertThat(caught).as("of %d unservable towns", unservable).isGreaterThan(unservable * 2 / 3);
        assertThat(codes)
                .containsAll(OPEN)
                .contains(
                        "capacity",
                        "skills",
                        "max_stops",
                        "max_km",
                        "shift",
                        "window",
                        "unreachable",
                        "town",
                        "no_vehicle")
                .contains(
                        "max_working",
                        "max_driving",
                        "ready",
                        "vehicles",
                        "shipment",
                        "deliveries_first",
                        "not_worth_it");
    }

    @Test
    void allAdviceServesWhatItSaysAndLosesNothing() {
        Set<String> followed = new HashSet<>();
        for (int seed = 0; seed < 700; seed++) {
            Problem problem = seed % 7 == 0 ? RandomProblems.of(seed, 4, SCARCE.get(seed % 2)) : problem(seed);
            // Under this rule, easing a limit also changes which towns are whole.
            if (problem.townRule() == Town.Rule.SPLIT_OVERSIZED || sharesOutShipments(problem)) {
                continue;
            }
            Plan plan = Enumeration.best(problem);
            Set<String> left = ids(plan.unserved());
            for (String reason :
                    plan.unserved().stream().map(Unserved::reason).distinct().toList()) {
                Set<String> about = ids(plan.unserved().stream()
                        .filter(each -> ending(each.reason()).equals(ending(reason)))
                        .toList());
                for (Way way : Follower.ways(reason)) {
                    int least = way.what().equals("it") ? 0 : figure(way.what());
                    Set<String> own = ids(plan.unserved().stream()
                            .filter(each -> each.reason().equals(reason))
                            .toList());
                    followed.addAll(follow(
                            problem, way, left, least == 0 ? own : about, least == 0 ? own.size() : least, seed));
                }
            }
            for (Way way : Follower.ways(plan.shortfall().orElse(""))) {
                Set<String> open = ids(plan.unserved().stream()
                        .filter(each -> OPEN.contains(each.code()))
                        .toList());
                followed.addAll(follow(problem, way, left, open, figure(way.what()), seed));
            }
        }
        assertThat(new Follower(problem(0)).known())
                .filteredOn(step -> !followed.contains(step))
                .as("the steps that have tests of their own")
                .allMatch(step -> step.contains("--max-moves") || step.contains("limit on reloads"));
    }

    /** What the stops of one group have in common, whichever of them is at fault. */
    private static String ending(String reason) {
        return reason.replaceFirst(".* is served whole or not at all\\. ", "");
    }

    /** Priorities make the best plan keep what was served, and then take all it can of what was promised. */
    private static Set<String> follow(
            Problem problem, Way way, Set<String> left, Set<String> promised, int least, int seed) {
        Follower follower = new Follower(problem).follow(way);
        List<Stop> stops = follower.problem.stops().stream()
                .map(stop -> stop.toBuilder()
                        .priority(!left.contains(stop.id()) ? 10 : promised.contains(stop.id()) ? 1 : 0)
                        .build())
                .toList();
        Set<String> after =
                ids(Enumeration.best(follower.problem.toBuilder().stops(stops).build())
                        .unserved());
        assertThat(left).as("seed %d: %s", seed, way).containsAll(after);
        assertThat(promised.stream().filter(id -> !after.contains(id)).count())
                .as("seed %d: %s", seed, way)
                .isGreaterThanOrEqualTo(least);
        return follower.followed;
    }

    @Test
    void theMovesThatAreAdvisedSuffice() {
        int followed = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed, 8, Set.of(Rule.TOWNS, Rule.WINDOWS));
            Outline oneRoute = Outline.of(List.of(new Itinerary(
                    "van0-1", problem.stops().stream().map(Stop::id).toList())));
            SolveOptions.Builder options =
                    SolveOptions.builder().from(oneRoute).iterations(200).threads(1);
            Plan plan = Solver.solve(problem, options.maxMoves(seed % 2).build());
            Set<String> held = ids(plan.unserved().stream()
                    .filter(left -> left.code().equals("max_moves"))
                    .toList());
            if (held.isEmpty() || held.size() < plan.unserved().size()) {
                continue;
            }
            Way way = Follower.ways(
                            plan.shortfall().orElse(plan.unserved().get(0).reason()))
                    .get(0);
            int moves = new Follower(problem).follow(way).maxMoves;
            assertThat(Solver.solve(problem, options.maxMoves(moves).build()).unserved())
                    .as("seed %d: %s", seed, way)
                    .isEmpty();
            followed++;
        }
        assertThat(followed).isGreaterThan(20);
    }

    /** A trial is of one route, so it cannot see that a shipment's two towns leave another vehicle idle. */
    private static boolean sharesOutShipments(Problem problem) {
        return problem.usesEveryVehicle() && !problem.shipments().isEmpty();
    }

    private static Set<String> ids(List<Unserved> unserved) {
        return unserved.stream().map(left -> left.stop().id()).collect(Collectors.toSet());
    }

    private static int figure(String text) {
        Matcher number = Pattern.compile("\\d+").matcher(text);
        assertThat(number.find()).as(text).isTrue();
        return Integer.parseInt(number.group());
    }
}
