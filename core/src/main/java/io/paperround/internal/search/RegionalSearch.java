package io.paperround.internal.search;

import java.util.List;
import java.util.Objects;

/** For large problems: one plan, cooled once. In each shift it is divided into regions, and each goes to one thread. */
final class RegionalSearch {
    private static final int TOWNS_PER_REGION = 700;
    private static final int ROUTES_PER_REGION = 12;
    private static final int FEWEST_ROUTES_PER_REGION = 3;
    private static final double STEPS_PER_TOWN_AND_SHIFT = 10;
    private static final int FEWEST_SHIFTS = 40;
    /** With more steps than this times the square of the towns, several plans that learn from each other do better than one. */
    private static final double PLENTY = 5;

    private final Team team;
    private final Cooling cooling;
    private final Budget budget;
    private final Regions regions;

    RegionalSearch(Team team, Cooling cooling, Budget budget) {
        this.team = team;
        this.cooling = cooling;
        this.budget = budget;
        regions = new Regions(team.terrain, team.dice);
    }

    static boolean suits(Team team, Budget budget) {
        double plenty = team.steps(budget) / Math.pow(team.terrain.towns.length, 2);
        // Routes that are named in an earlier plan cannot be grafted from one plan onto another.
        return team.annealers[0].draft.rules.homes.applies()
                || plenty < (divides(team, team.best()) ? PLENTY : PLENTY / 5) / (team.terrain.hasTowns ? 4 : 1);
    }

    /** Rules that span routes cannot be shared out. */
    private static boolean divides(Team team, Sketch plan) {
        return plan.tours().size() >= 2 * FEWEST_ROUTES_PER_REGION
                && !team.annealers[0].draft.rules.homes.applies()
                && !team.terrain.instance.problem.usesEveryVehicle();
    }

    void run() {
        Sketch current = team.best();
        int towns = team.terrain.towns.length;
        double share = STEPS_PER_TOWN_AND_SHIFT * towns / team.crew.size / team.steps(budget);
        share = Math.min(share, 1.0 / FEWEST_SHIFTS);
        while (budget.spent() < 1) {
            if (!cooling.isEarly(budget.spent())
                    && current.missed() > team.best().missed()) {
                current = team.best();
            }
            current = divides(team, current) ? shift(current, share) : race(current, share);
        }
    }

    /** Where the plan cannot be divided, every thread takes all of it, and the best result goes on. */
    private Sketch race(Sketch current, double share) {
        Sketch[] ends = new Sketch[team.crew.size];
        long steps = budget.stepsIn(share);
        double until = budget.markAt(budget.spent() + share);
        team.crew.together(thread -> ends[thread] = work(thread, Region.whole(current, team.terrain), steps, until));
        budget.count(steps, 1);
        Sketch next = ends[0];
        for (int thread = 0; thread < ends.length; thread++) {
            team.offer(team.annealers[thread].best);
            next = ends[thread].isBetterThan(next) ? ends[thread] : next;
        }
        return next;
    }

    /** With no overload: measured on large plans, the time spent driving it out again outweighs what it finds. */
    private Sketch work(int thread, Region region, long steps, double until) {
        Annealer annealer = team.annealers[thread];
        annealer.load(region, false);
        annealer.anneal(cooling, budget, steps, until);
        return annealer.draft.sketch();
    }

    private Sketch shift(Sketch current, double share) {
        int routes = current.tours().size();
        int threads = Math.max(1, Math.min(team.crew.size, routes / FEWEST_ROUTES_PER_REGION));
        int each = Math.max(
                1, Math.min(team.terrain.towns.length / TOWNS_PER_REGION, routes / ROUTES_PER_REGION) / threads);
        List<Region> parts = regions.divide(current, threads * each);
        Sketch[] ends = new Sketch[parts.size()];
        Sketch[] bests = new Sketch[parts.size()];
        long steps = budget.stepsIn(share / each);
        double start = budget.spent();
        team.crew.together(thread -> {
            for (int turn = 0; turn < each && thread < threads; turn++) {
                int part = thread * each + turn;
                ends[part] = work(thread, parts.get(part), steps, budget.markAt(start + share * (turn + 1) / each));
                bests[part] = Objects.requireNonNull(team.annealers[thread].best);
            }
        });
        budget.count(steps, each);
        team.offer(Sketch.joined(bests));
        return Sketch.joined(ends);
    }
}
