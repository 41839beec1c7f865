package io.paperround.internal.search;

import java.util.Arrays;

/** For problems small enough to be cooled several times: each thread has a plan of its own. */
final class PopulationSearch {
    private static final double STEPS_PER_TOWN_AND_CYCLE = Tune.get("cycle", 3000);
    private static final int SHIFTS_PER_CYCLE = 10;
    private static final int MOST_CYCLES = 2000;

    private final Team team;
    private final Cooling cooling;
    private final Budget budget;
    private final Sketch[] current;

    PopulationSearch(Team team, Cooling cooling, Budget budget) {
        this.team = team;
        this.cooling = cooling;
        this.budget = budget;
        current = new Sketch[team.crew.size];
    }

    void run() {
        double perTown = team.terrain.steps(budget) / team.terrain.towns.length;
        int cycles = (int) Math.max(1, Math.min(MOST_CYCLES, perTown / (team.terrain.hasTowns ? Tune.get("tcycle", 200) : STEPS_PER_TOWN_AND_CYCLE)));
        for (int cycle = 0; cycle < cycles && budget.spent() < 1; cycle++) {
            Arrays.fill(current, team.best());
            double from = budget.spent();
            double until = (cycle + 1.0) / cycles;
            for (int shift = 1; shift <= SHIFTS_PER_CYCLE; shift++) {
                shift(cooling.over(from, until), from + (until - from) * shift / SHIFTS_PER_CYCLE);
            }
        }
    }

    private void shift(Cooling cycle, double until) {
        long steps = budget.stepsIn(until - budget.spent());
        boolean early = cycle.isEarly(budget.spent());
        team.crew.together(thread -> {
            Annealer annealer = team.annealers[thread];
            Sketch start = current[thread].missed() > team.best().missed() && (!early || team.best().missed() == 0) ? team.best() : current[thread];
            annealer.load(Regions.whole(start, team.terrain), start.unserved().isEmpty());
            annealer.anneal(cycle, budget, steps, budget.markAt(until));
            current[thread] = annealer.draft.sketch();
        });
        budget.count(steps, 1);
        for (Annealer annealer : team.annealers) {
            team.offer(annealer.best);
        }
    }
}
