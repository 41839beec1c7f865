package io.paperround.internal.search;

import java.util.List;
import java.util.Objects;

/** For large problems: one plan, cooled once. In each shift it is divided into regions, and each goes to one thread. */
final class RegionalSearch {
    private static final int TOWNS_PER_REGION = (int) Tune.get("region", 700);
    private static final int ROUTES_PER_REGION = (int) Tune.get("regionroutes", 12);
    private static final int FEWEST_ROUTES_PER_REGION = 3;
    private static final double STEPS_PER_TOWN_AND_SHIFT = Tune.get("shift", 10);
    private static final int FEWEST_SHIFTS = 40;
    /** With more steps than this to a town, several plans that learn from each other do better than one. */
    private static final double MOST_STEPS_PER_TOWN = Tune.get("regional", 8000);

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
        int towns = team.terrain.towns.length;
        return towns >= 100
                && team.best().tours().size() >= 2 * FEWEST_ROUTES_PER_REGION
                && !team.terrain.instance.problem.usesEveryVehicle()
                && team.terrain.steps(budget) / towns < MOST_STEPS_PER_TOWN;
    }

    void run() {
        Sketch current = team.best();
        int towns = team.terrain.towns.length;
        double share = STEPS_PER_TOWN_AND_SHIFT * towns / team.crew.size / team.terrain.steps(budget);
        share = Math.min(share, 1.0 / FEWEST_SHIFTS);
        while (budget.spent() < 1) {
            if (!cooling.isEarly(budget.spent()) && current.missed() > team.best().missed()) {
                current = team.best();
            }
            current = shift(current, share);
        }
    }

    private Sketch shift(Sketch current, double share) {
        // An earlier plan's vehicles and its limit on moves cannot be shared out, so then there is one region.
        int routes = team.annealers[0].draft.rules.homes.applies() ? 1 : current.tours().size();
        int threads = Math.max(1, Math.min(team.crew.size, routes / FEWEST_ROUTES_PER_REGION));
        int each = Math.max(1, Math.min(team.terrain.towns.length / TOWNS_PER_REGION, routes / ROUTES_PER_REGION) / threads);
        List<Regions.Region> parts = regions.divide(current, threads * each);
        Sketch[] ends = new Sketch[parts.size()];
        Sketch[] bests = new Sketch[parts.size()];
        long steps = budget.stepsIn(share / each);
        double start = budget.spent();
        team.crew.together(thread -> {
            for (int turn = 0; turn < each && thread < threads; turn++) {
                Annealer annealer = team.annealers[thread];
                int part = thread * each + turn;
                annealer.load(parts.get(part), current.unserved().isEmpty());
                annealer.anneal(cooling, budget, steps, budget.markAt(start + share * (turn + 1) / each));
                ends[part] = Objects.requireNonNull(annealer.relieved(budget));
                bests[part] = Objects.requireNonNull(annealer.best);
            }
        });
        budget.count(steps, each);
        team.offer(Sketch.joined(bests));
        return Sketch.joined(ends);
    }
}
