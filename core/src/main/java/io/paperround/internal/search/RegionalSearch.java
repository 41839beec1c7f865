package io.paperround.internal.search;

/** For large problems: one plan, cooled once, in many {@link Shifts}. */
final class RegionalSearch {
    private static final int FEWEST_SHIFTS = 40;

    /** With more steps than this times the square of the towns, several plans that learn from each other do better than one. */
    private static final double PLENTY = 5;

    private RegionalSearch() {}

    static boolean suits(Team team, Budget budget) {
        double plenty = team.steps(budget) / Math.pow(team.terrain.towns.length, 2);
        // Routes that are named in an earlier plan cannot be grafted from one plan onto another.
        return team.rules.homes.applies()
                || plenty < (Shifts.divides(team, team.best()) ? PLENTY : PLENTY / 5) / (team.terrain.hasTowns ? 4 : 1);
    }

    static void run(Team team, Sketch start, Cooling cooling, Budget budget) {
        Shifts shifts = new Shifts(team, cooling, budget, FEWEST_SHIFTS);
        Sketch current = start;
        while (budget.spent() < 1) {
            if (!cooling.isEarly(budget.spent())
                    && current.missed() > team.best().missed()) {
                current = team.best();
            }
            current = shifts.next(current, true);
        }
    }
}
