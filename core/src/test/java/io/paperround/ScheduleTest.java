package io.paperround;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.internal.GradualPeaks;
import io.paperround.internal.Legs;
import io.paperround.testing.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the checker's choice of start and breaks against trying every choice second by second. All times are whole
 * seconds, and peaks halve the speed, so that the best choice is one of those tried.
 */
class ScheduleTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int DAY = 60;

    private Problem problem;
    private Vehicle vehicle;
    private Legs legs;
    private int[] places;
    private double[] best;

    private enum Mix {
        START,
        START_IN_PEAKS,
        BREAKS,
        DRIVING_BREAK,
        BREAKS_IN_PEAKS,
        ALL_BREAKS
    }

    /** In the last two mixes the choice is a heuristic: never better than the best, and nearly always as good. */
    @ParameterizedTest
    @CsvSource({
        "START, 100",
        "START_IN_PEAKS, 100",
        "BREAKS, 100",
        "DRIVING_BREAK, 100",
        "BREAKS_IN_PEAKS, 99",
        "ALL_BREAKS, 99"
    })
    void aRouteIsTimedAsWellAsItCanBe(Mix mix, int percent) {
        int valid = 0;
        List<String> worse = new ArrayList<>();
        for (int seed = 0; seed < 1500; seed++) {
            List<String> ids = draw(new Random(seed * 7919L), mix);
            Optional<Route> route = new RouteTrial(problem).valid(vehicle, ids);
            tryEveryChoice(mix == Mix.START_IN_PEAKS ? 0.125 : 1);
            valid += best[0] == NEVER ? 0 : 1;
            double[] found = route.map(timed -> new double[] {timed.cost(), timed.back(), -timed.out()})
                    .orElse(new double[] {NEVER, 0, 0});
            int order = compare(found, best);
            // Under peaks the best start may lie between two that were tried.
            assertThat(order >= 0 || !problem.peaks().isEmpty())
                    .as("seed %d: %s", seed, Arrays.toString(found))
                    .isTrue();
            if (order > 0) {
                worse.add(seed + ": " + Arrays.toString(found) + " for " + Arrays.toString(best));
            }
        }
        assertThat(valid).isBetween(500, 1400);
        assertThat(worse).hasSizeLessThanOrEqualTo(valid * (100 - percent) / 100);
    }

    private static int compare(double[] one, double[] other) {
        for (int i = 0; i < one.length; i++) {
            if (Math.abs(one[i] - other[i]) > 1e-6) {
                return Double.compare(one[i], other[i]);
            }
        }
        return 0;
    }

    private List<String> draw(Random random, Mix mix) {
        Vehicle.Builder van = van().shift(between(0, DAY))
                .reloadsAt(List.of("depot"))
                .reloadSeconds(random.nextInt(3))
                .flexibleStart(mix.ordinal() < 2 || random.nextBoolean())
                .costPerWorkingHour(3600 * random.nextInt(3))
                .overtimeAfterSeconds(10 + random.nextInt(30))
                .costPerOvertimeHour(3600 * random.nextInt(3))
                .maxWorkingSeconds(20 + random.nextInt(DAY))
                .maxDrivingSeconds(20 + random.nextInt(40));
        List<Break> breaks = new ArrayList<>();
        for (int i = mix.name().contains("BREAKS") ? 1 + random.nextInt(3) : 0; i > 0; i--) {
            breaks.add(new Break(1 + random.nextInt(6), windows(random, 8), random.nextInt(4) == 0));
        }
        if (mix == Mix.DRIVING_BREAK || mix == Mix.ALL_BREAKS) {
            van.breakAfterDriving(new BreakAfterDriving(7 + random.nextInt(10), 2 + random.nextInt(4)));
        }
        Problem.Builder round = Rounds.onPlane(van.breaks(breaks));
        List<String> ids = new ArrayList<>();
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            Stop.Builder stop = stop("s" + i, 2 * random.nextInt(4))
                    .service(random.nextInt(4))
                    .setup(random.nextInt(2));
            stop.windows(random.nextBoolean() ? windows(random, 20) : List.of());
            stop.ready(random.nextInt(5) == 0 ? SIX + random.nextInt(20) : 0);
            if (random.nextInt(3) == 0) {
                stop.lateSeconds(1 + random.nextInt(15)).costPerLateHour(3600 * random.nextInt(4));
            }
            round.stop(stop.build());
            ids.addAll(i > 1 && random.nextInt(6) == 0 ? List.of("s" + i, "depot") : List.of("s" + i));
        }
        if (mix.name().endsWith("PEAKS")) {
            double from = SIX + random.nextInt(30);
            round.peak(new Peak(from, from + 1 + random.nextInt(25), 2));
        }
        problem = round.build();
        vehicle = problem.fleet().get(0);
        legs = new Legs(problem);
        places = Stream.of(List.of("depot"), ids, List.of("depot"))
                .flatMap(List::stream)
                .mapToInt(legs::place)
                .toArray();
        return ids;
    }

    private static List<Window> windows(Random random, int widest) {
        List<Window> windows = new ArrayList<>();
        for (int i = random.nextInt(4) == 0 ? 2 : 1; i > 0; i--) {
            int opens = random.nextInt(40);
            windows.add(between(opens, opens + random.nextInt(widest)));
        }
        return windows;
    }

    /** Where a vehicle is: on the way to a position, with so much off-peak driving left. */
    private record State(
            double out,
            int at,
            double left,
            double time,
            double driving,
            double spell,
            double still,
            double late,
            int taken) {}

    private final Set<State> seen = new HashSet<>();

    private void tryEveryChoice(double step) {
        best = new double[] {NEVER, 0, 0};
        double first = Math.max(SIX, ready(0));
        for (double out = first; out <= (vehicle.flexibleStart() ? SIX + DAY : first); out += step) {
            seen.clear();
            go(new State(out, 1, legs.seconds(places[0], places[1]), out, 0, 0, out, 0, 0));
        }
    }

    private double ready(int position) {
        double ready = 0;
        for (int at = position + 1; places[at] < problem.stops().size(); at++) {
            ready = Math.max(ready, problem.stops().get(places[at]).ready());
        }
        return ready;
    }

    private void go(State s) {
        if (s.time > SIX + DAY || !seen.add(s)) {
            return;
        }
        Stop stop = places[s.at] < problem.stops().size() ? problem.stops().get(places[s.at]) : null;
        boolean atEnd = s.at == places.length - 1;
        double begin = atEnd ? s.time : stop == null ? Math.max(s.time, ready(s.at)) : opening(stop, s.time);
        double work = stop == null
                ? vehicle.reloadSeconds()
                : problem.serviceAt(stop) + (legs.isSamePlace(places[s.at - 1], places[s.at]) ? 0 : stop.setup());
        for (int i = 0; i < vehicle.breaks().size(); i++) {
            Break rule = vehicle.breaks().get(i);
            for (Window window : (s.taken >> i & 1) == 0 ? rule.windows() : List.<Window>of()) {
                boolean mayWait = s.left == 0 && (atEnd ? rule.always() : window.from() < begin + work);
                if (s.time <= window.until() && (s.time >= window.from() || mayWait)) {
                    go(standing(s, Math.max(s.time, window.from()) + rule.seconds(), 1 << i));
                }
            }
        }
        BreakAfterDriving rest = vehicle.breakAfterDriving().orElse(new BreakAfterDriving(1e6, 1));
        if (vehicle.breakAfterDriving().isPresent() && s.spell > 0 && s.spell + ahead(s) > rest.drivingSeconds()) {
            go(standing(s, s.time + rest.seconds(), 0));
        }
        if (s.left > 0) {
            double seconds = Math.min(legs.slowed(0, 0, s.left, s.time), Math.floor(s.time + 1) - s.time);
            double left = s.left - seconds / new GradualPeaks(problem).factorAt(s.time);
            if (s.spell + seconds <= rest.drivingSeconds()) {
                go(new State(
                        s.out,
                        s.at,
                        left,
                        s.time + seconds,
                        s.driving + seconds,
                        s.spell + seconds,
                        s.time + seconds,
                        s.late,
                        s.taken));
            }
        } else if (atEnd) {
            finish(s);
        } else if (begin != NEVER) {
            double late = stop == null ? 0 : Math.max(0, begin - closing(stop)) * stop.costPerLateHour() / 3600;
            go(new State(
                    s.out,
                    s.at + 1,
                    legs.seconds(places[s.at], places[s.at + 1]),
                    begin + work,
                    s.driving,
                    standing(s, begin, 0).spell,
                    work > 0 ? begin + work : s.still,
                    s.late + late,
                    s.taken));
        }
    }

    private double ahead(State s) {
        return s.left
                + IntStream.range(s.at, places.length - 1)
                        .mapToDouble(at -> legs.seconds(places[at], places[at + 1]))
                        .sum();
    }

    private State standing(State s, double until, int taken) {
        boolean rested = vehicle.breakAfterDriving()
                .filter(rule -> until - s.still >= rule.seconds())
                .isPresent();
        return new State(s.out, s.at, s.left, until, s.driving, rested ? 0 : s.spell, s.still, s.late, s.taken | taken);
    }

    private static double closing(Stop stop) {
        return stop.windows().stream().mapToDouble(Window::until).max().orElse(NEVER);
    }

    private static double opening(Stop stop, double arrival) {
        return stop.windows().stream()
                .filter(window -> arrival <= window.until())
                .mapToDouble(window -> Math.max(arrival, window.from()))
                .min()
                .orElse(arrival <= closing(stop) + stop.lateSeconds() ? arrival : NEVER);
    }

    private void finish(State s) {
        double working = s.time - s.out;
        boolean valid = working <= vehicle.maxWorkingSeconds() && s.driving <= vehicle.maxDrivingSeconds();
        for (int i = 0; i < vehicle.breaks().size(); i++) {
            Break rule = vehicle.breaks().get(i);
            valid &= (rule.always() || (s.out < rule.latestStart() && s.time > rule.latestStart()))
                    == ((s.taken >> i & 1) != 0);
        }
        double cost = s.driving
                + s.late
                + working * vehicle.costPerWorkingHour() / 3600
                + Math.max(0, working - vehicle.overtimeAfterSeconds()) * vehicle.costPerOvertimeHour() / 3600;
        double[] timing = {cost, s.time, -s.out};
        best = valid && compare(timing, best) < 0 ? timing : best;
    }
}
