package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The plan, or the part of it, that one thread works on. A step changes it in place between {@link #begin} and either
 * {@link #keep} or {@link #undo}; only the runs that it touches are saved.
 */
final class Draft {
    private static final int[] NO_STOPS = {};

    final Terrain terrain;
    final Rules rules;
    final List<Run> runs = new ArrayList<>();
    final List<Run> touched = new ArrayList<>();
    /** Per stop, the {@link Run#id} of its run; 0 while it is out, or belongs to another thread. */
    final int[] runIdOf;

    final int[] positionOf;
    final Garage garage;
    final Backlog backlog;
    /** The towns this thread may work on. */
    final Ints towns = new Ints();

    double cost;
    int overloadedRuns;
    int moved;

    private final LegTable legs;
    private final boolean hasHomes;
    private long step;
    private long visit;
    private int movedBefore;

    Draft(Terrain terrain, Rules rules) {
        this.terrain = terrain;
        this.rules = rules;
        legs = terrain.legs;
        hasHomes = rules.homes.applies();
        runIdOf = new int[terrain.instance.stops];
        positionOf = new int[terrain.instance.stops];
        garage = new Garage(terrain.instance.kinds, rules.homes);
        backlog = new Backlog(terrain.instance.worth);
    }

    /** Replaces the whole draft. */
    void load(Region region) {
        List<Tour> tours = region.tours();
        for (int i = runs.size() - 1; i >= 0; i--) {
            garage.putBack(runs.get(i));
        }
        runs.clear();
        Arrays.fill(runIdOf, 0);
        towns.size = 0;
        cost = 0;
        overloadedRuns = 0;
        moved = 0;
        begin();
        for (Tour tour : tours) {
            Run run = open(terrain.instance.kinds[tour.kind], rules.homes.earlier.homeOf(tour));
            replace(run, 1, 0, tour.stops, tour.stops.length);
            terrain.addTownsOf(tour.stops, towns);
            rules.price(run);
        }
        keep();
        for (int i = 0; i < tours.size(); i++) {
            runs.get(i).frozen = tours.get(i);
        }
        garage.setIdle(region.idle());
        backlog.reset(region.unserved());
        for (int town : region.unserved()) {
            towns.add(town);
        }
    }

    @Nullable
    Run runOf(int stop) {
        return runIdOf[stop] == 0 ? null : garage.run(runIdOf[stop]);
    }

    void begin() {
        step++;
        touched.clear();
        movedBefore = moved;
    }

    /** A new mark for {@link Run#seenAt}. */
    long newVisit() {
        return ++visit;
    }

    boolean mayMove() {
        return moved < rules.homes.mostMoves;
    }

    boolean isTouched(Run run) {
        return run.touchedAt == step;
    }

    private void touch(Run run) {
        if (run.touchedAt != step) {
            run.touchedAt = step;
            if (run.backup == null) {
                run.backup = new Run(run.kind);
            }
            run.backup.copyFrom(run);
            touched.add(run);
        }
        run.changed();
    }

    Run open(Kind kind, int home) {
        Run run = garage.take(kind, home);
        run.index = runs.size();
        runs.add(run);
        touch(run);
        return run;
    }

    /** The run itself, or a real one in place of one of the garage's blanks. */
    Run real(Run run) {
        return run.index < 0 ? open(run.kind, run.home) : run;
    }

    void insert(Run run, int after, int stop, double in, double out) {
        touch(run);
        run.reserve(run.size + 1);
        int[] stops = run.stops;
        double[] seconds = run.legs;
        int last = ++run.size;
        stops[last + 1] = stops[last];
        for (int at = last; at > after + 1; at--) {
            int shifted = stops[at - 1];
            stops[at] = shifted;
            seconds[at] = seconds[at - 1];
            positionOf[shifted] = at;
        }
        stops[after + 1] = stop;
        seconds[after] = in;
        seconds[after + 1] = out;
        positionOf[stop] = after + 1;
        runIdOf[stop] = run.id;
        count(run, stop, 1);
    }

    void remove(Run run, int from, int count) {
        replace(run, from, count, NO_STOPS, 0);
    }

    /** Puts the first {@code added} stops of an array in place of {@code removed} stops from a position on. */
    void replace(Run run, int from, int removed, int[] source, int added) {
        touch(run);
        run.reserve(run.size - removed + added);
        int[] stops = run.stops;
        for (int at = from; at < from + removed; at++) {
            count(run, stops[at], -1);
            // In an exchange the other run may have taken the stop already.
            runIdOf[stops[at]] = runIdOf[stops[at]] == run.id ? 0 : runIdOf[stops[at]];
        }
        int tail = run.size + 2 - from - removed;
        System.arraycopy(stops, from + removed, stops, from + added, tail);
        System.arraycopy(run.legs, from + removed, run.legs, from + added, tail - 1);
        run.size += added - removed;
        for (int i = 0; i < added; i++) {
            stops[from + i] = source[i];
            runIdOf[source[i]] = run.id;
            count(run, source[i], 1);
        }
        for (int at = from - 1; at < from + added; at++) {
            run.legs[at] = run.size == 0 ? 0 : legs.seconds(stops[at], stops[at + 1]);
        }
        for (int at = from; at <= run.size; at++) {
            positionOf[stops[at]] = at;
        }
    }

    private void count(Run run, int stop, int sign) {
        rules.load.count(run, stop, sign);
        if (hasHomes && rules.homes.countsAsMove(stop, run)) {
            run.moved += sign;
            moved += sign;
        }
    }

    /** Prices what the step has touched, and returns how much the score has risen; infinite if a rule is broken. */
    double rise() {
        double rise = 0;
        for (int i = 0; i < touched.size(); i++) {
            Run run = touched.get(i);
            rise += rules.price(run) - rules.score(Objects.requireNonNull(run.backup));
        }
        return rise;
    }

    /** How much more the step's off-peak driving costs: a quick guide to {@link #rise}, with no rule in it. */
    double drivingRise() {
        double rise = 0;
        for (int i = 0; i < touched.size(); i++) {
            Run run = touched.get(i);
            Run before = Objects.requireNonNull(run.backup);
            rise += terrain.rate[run.kind.index] * (run.seconds(0, run.size + 1) - before.seconds(0, before.size + 1));
        }
        return rise;
    }

    /** Many steps put everything back where it was. */
    boolean hasChanged() {
        return touched.stream().anyMatch(run -> {
            Run before = Objects.requireNonNull(run.backup);
            return run.cost != before.cost
                    || !Arrays.equals(run.stops, 0, run.size + 2, before.stops, 0, before.size + 2);
        });
    }

    /** Whether the step keeps the rules that span routes. */
    boolean keepsFleetRules() {
        int empty = 0;
        for (int i = 0; i < touched.size(); i++) {
            empty += touched.get(i).size == 0 ? 1 : 0;
        }
        return moved <= rules.homes.mostMoves
                && rules.allowsIdle(garage.idleTotal + empty, runs.size() - empty, towns.size - backlog.size());
    }

    /** Keeps the step or undoes it, and returns which. */
    boolean settle(boolean kept) {
        if (kept) {
            keep();
        } else {
            undo();
        }
        return kept;
    }

    /** Ends a step whose runs are priced. */
    void keep() {
        for (int i = 0; i < touched.size(); i++) {
            Run run = touched.get(i);
            Run before = Objects.requireNonNull(run.backup);
            cost += run.cost - before.cost;
            overloadedRuns += (run.excess > 0 ? 1 : 0) - (before.excess > 0 ? 1 : 0);
            run.frozen = null;
            closeIfEmpty(run);
        }
        backlog.keep();
    }

    void undo() {
        for (int i = 0; i < touched.size(); i++) {
            Run run = touched.get(i);
            run.copyFrom(Objects.requireNonNull(run.backup));
            for (int at = 1; at <= run.size; at++) {
                runIdOf[run.stops[at]] = run.id;
                positionOf[run.stops[at]] = at;
            }
            closeIfEmpty(run);
        }
        for (int i = 0; i < backlog.taken.size; i++) {
            for (int stop : terrain.towns[backlog.taken.values[i]]) {
                runIdOf[stop] = 0;
            }
        }
        backlog.undo();
        moved = movedBefore;
    }

    private void closeIfEmpty(Run run) {
        if (run.size == 0) {
            Run last = runs.remove(runs.size() - 1);
            if (last != run) {
                runs.set(run.index, last);
                last.index = run.index;
            }
            garage.putBack(run);
        }
    }

    double score() {
        return cost + rules.movePrice * moved;
    }

    Sketch sketch() {
        List<Tour> tours = new ArrayList<>(runs.size());
        cost = 0;
        for (Run run : runs) {
            if (run.frozen == null) {
                run.frozen = new Tour(
                        run.kind.index, rules.homes.numberOf(run), Arrays.copyOfRange(run.stops, 1, run.size + 1));
            }
            tours.add(run.frozen);
            cost += run.cost;
        }
        return new Sketch(tours, backlog.toList(), backlog.missed, cost, score());
    }
}
