package io.paperround.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Depot;
import io.paperround.Itinerary;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Six towns of two stops each: town t has the stops 2t and 2t + 1. */
class TownRelocationTest {
    private static final List<String> FIRST = ids(0, 6);
    private static final List<String> SECOND = ids(6, 12);
    private static final List<Itinerary> ROUTES =
            List.of(new Itinerary("van-1", FIRST), new Itinerary("van-2", SECOND));

    private static List<String> ids(int from, int until) {
        return IntStream.range(from, until).mapToObj(Integer::toString).toList();
    }

    private static Problem problem(long seed, int vans) {
        Random random = new Random(seed);
        Problem.Builder problem = Problem.builder()
                .depot(Depot.at("depot", 52, -2))
                .vehicle(Vehicle.builder("van").count(vans).capacity(50).build())
                .peak(new Peak(6.5 * 3600, 7.5 * 3600, 2))
                .forbid(Integer.toString(6 + random.nextInt(6)), "0");
        for (int stop = 0; stop < 12; stop++) {
            problem.stop(Stop.builder(Integer.toString(stop))
                    .town("Town " + stop / 2)
                    .at(52 + random.nextDouble() / 5, -2 + random.nextDouble() / 5)
                    .deliver(random.nextInt(11))
                    .collect(random.nextInt(11))
                    .build());
        }
        return problem.build();
    }

    private static Verdict check(Problem problem, List<Itinerary> routes) {
        return PlanChecker.check(problem, TownRelocation.outline(problem, routes));
    }

    @Test
    void noPositionBeatsTheOneChosen() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = problem(seed, 2);
            Verdict chosen = PlanChecker.check(problem, new TownRelocation(problem, ROUTES, "1").to("van-2"));

            for (int gap = 0; gap <= SECOND.size(); gap += 2) {
                for (List<String> order : List.of(List.of("0", "1"), List.of("1", "0"))) {
                    List<String> stops = new ArrayList<>(SECOND);
                    stops.addAll(gap, order);
                    Verdict other =
                            check(problem, List.of(new Itinerary("van-1", ids(2, 6)), new Itinerary("van-2", stops)));
                    assertThat(chosen.violations().size())
                            .isLessThanOrEqualTo(other.violations().size());
                    if (chosen.violations().size() == other.violations().size()) {
                        assertThat(chosen.plan().cost())
                                .isLessThanOrEqualTo(other.plan().cost() + 1e-6);
                    }
                }
            }
        }
    }

    @Test
    void whatIsOfferedIsWhatTheWholePlanThenCostsAndBreaks() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = problem(seed, 3);
            TownRelocation relocation = new TownRelocation(problem, ROUTES, "0");
            double before = check(problem, ROUTES).plan().cost();

            assertThat(relocation.moves())
                    .extracting(TownRelocation.Move::vehicle)
                    .containsExactlyInAnyOrder("van-2", "van-3");
            for (TownRelocation.Move move : relocation.moves()) {
                Verdict after = PlanChecker.check(problem, relocation.to(move.vehicle()));
                assertThat(before + move.change()).isCloseTo(after.plan().cost(), within(1e-6));
                if (move.vehicle().equals("van-2")) {
                    assertThat(move.broken()).hasSameSizeAs(after.violations());
                }
            }
        }
    }

    @Test
    void anUnservedTownCanBePlaced() {
        Problem problem = problem(1, 1);

        var outline = new TownRelocation(problem, List.of(new Itinerary("van", ids(0, 2))), "5").to("van");

        assertThat(outline.routes().get(0).stops()).containsExactlyInAnyOrder("0", "1", "4", "5");
        assertThat(outline.unserved()).hasSize(8);
    }

    private static Problem.Builder line(Vehicle.Builder van) {
        return Rounds.onPlane(
                van.count(3).capacity(10).reloadsAt(List.of("depot")),
                Rounds.stop("a", 1).deliver(8),
                Rounds.stop("b", 2).deliver(8),
                Rounds.stop("c", 3),
                Rounds.stop("d", 4).prize(50));
    }

    private static List<String> moved(Problem problem, String stop, String vehicle, String... routes) {
        Verdict verdict = PlanChecker.check(
                problem, new TownRelocation(problem, Rounds.outline(routes).routes(), stop).to(vehicle));
        assertThat(verdict.violations()).isEmpty();
        return Rounds.orders(verdict.plan());
    }

    @Test
    void aReloadComesAndGoesWithItsTrip() {
        Problem problem = line(Rounds.van()).build();

        assertThat(moved(problem, "b", "van-2", "van-1 a depot b")).containsExactly("a", "b");
        assertThat(moved(problem, "a", "van-2", "van-1 a depot b")).containsExactly("b", "a");
        assertThat(moved(problem, "c", "van-2", "van-1 a depot c depot b")).containsExactly("a depot b", "c");
        assertThat(moved(problem, "b", "van-1", "van-1 a", "van-2 b")).containsExactly("a depot b");
    }

    @Test
    void aShipmentMovesWhole() {
        Problem problem =
                line(Rounds.van()).shipment(new Shipment("c", "a", Load.of(2))).build();

        assertThat(new TownRelocation(problem, List.of(), "a").companions()).containsExactly("c");
        assertThat(moved(problem, "a", "van-2", "van-1 c a depot b")).containsExactly("b", "c a");
        assertThat(moved(problem, "a", "van-2")).containsExactly("c a");
    }

    @Test
    void aFirstStopCannotLeaveAndAPinnedVehicleIsOffered() {
        Problem problem = line(Rounds.van().startsWith(List.of("b")))
                .stop(Rounds.stop("e", 5).vehicles(List.of("van-3")).build())
                .build();
        List<Itinerary> routes = Rounds.outline("van-1 b c").routes();

        assertThat(new TownRelocation(problem, routes, "b").moves())
                .singleElement()
                .satisfies(move -> assertThat(move.broken()).containsExactly("van-1 must begin with b"));
        assertThat(new TownRelocation(problem, routes, "e").moves())
                .filteredOn(move -> move.broken().isEmpty())
                .extracting(TownRelocation.Move::vehicle)
                .containsExactly("van-3");
    }

    /** Each town in turn goes to a vehicle that takes it without breaking a rule, if one does. */
    @Test
    void onAnyWorkingDayAMoveCostsAndBreaksWhatItSays() {
        int reloads = 0;
        int tied = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 7).toBuilder()
                    .usesEveryVehicle(false)
                    .build();
            Random random = new Random(seed);
            Verdict now = check(
                    problem,
                    problem.fleet().stream()
                            .map(kind -> new Itinerary(kind.nameOf(1), kind.startsWith()))
                            .toList());
            for (int step = 0; step < 10 && now.isValid(); step++) {
                String stop = problem.stops().get(random.nextInt(7)).id();
                TownRelocation relocation =
                        new TownRelocation(problem, now.plan().outline().routes(), stop);
                double before = now.plan().cost();
                for (TownRelocation.Move move : relocation.moves()) {
                    Verdict after = PlanChecker.check(problem, relocation.to(move.vehicle()));
                    assertThat(after.isValid())
                            .as("seed " + seed)
                            .isEqualTo(move.broken().isEmpty());
                    assertThat(after.plan().cost()).as("seed " + seed).isCloseTo(before + move.change(), within(1e-4));
                    assertThat(after.violations())
                            .as("seed " + seed)
                            .noneMatch(broken -> broken.rule().equals("town")
                                    || broken.message().contains("empty"));
                    if (after.isValid()) {
                        now = after;
                        tied += relocation.companions().size();
                    }
                }
                reloads += now.plan().routes().stream()
                        .mapToInt(route -> route.reloads().size())
                        .sum();
            }
        }
        assertThat(reloads).isPositive();
        assertThat(tied).isPositive();
    }
}
