package io.paperround.internal.search;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Puts all threads to work on one plan for a short while: each on its own regions, or racing where there are too few routes. */
final class Shifts {
    private static final int TOWNS_PER_REGION = 700;
    private static final int ROUTES_PER_REGION = 12;
    private static final int FEWEST_ROUTES_PER_REGION = 3;
    private static final double STEPS_PER_TOWN = 10;

    private final Team team;
    private final Cooling cooling;
    private final Budget budget;
    private final Regions regions;

    /** Of the budget, for each shift. */
    private final double share;

    Shifts(Team team, Cooling cooling, Budget budget, int fewest) {
        this.team = team;
        this.cooling = cooling;
        this.budget = budget;
        regions = new Regions(team.terrain, team.dice);
        share = Math.min(
                STEPS_PER_TOWN * team.terrain.towns.length / team.crew.size / team.steps(budget), 1.0 / fewest);
    }

    /** Rules that span routes cannot be shared out. */
    static boolean divides(Team team, Sketch plan) {
        return plan.tours().size() >= 2 * FEWEST_ROUTES_PER_REGION
                && !team.rules.homes.applies()
                && !team.terrain.instance.problem.usesEveryVehicle();
    }

    /** The plan as one shift leaves it. The best on the way is offered to the team. */
    Sketch next(Sketch plan, boolean usesIdleVehicles) {
        UnaryOperator<Region> fleet = usesIdleVehicles ? region -> region : Region::withNoIdleVehicles;
        return divides(team, plan) ? divide(plan, fleet) : race(fleet.apply(Region.whole(plan, team.terrain)));
    }

    private Sketch race(Region whole) {
        Sketch[] ends = new Sketch[team.crew.size];
        long steps = budget.stepsIn(share);
        double until = budget.markAt(budget.spent() + share);
        team.crew.together(thread -> ends[thread] = work(thread, whole, steps, until));
        budget.count(steps, 1);
        Sketch next = ends[0];
        for (int thread = 0; thread < ends.length; thread++) {
            team.offer(team.annealers[thread].best);
            next = ends[thread].isBetterThan(next) ? ends[thread] : next;
        }
        return next;
    }

    private Sketch divide(Sketch plan, UnaryOperator<Region> fleet) {
        int routes = plan.tours().size();
        int threads = Math.max(1, Math.min(team.crew.size, routes / FEWEST_ROUTES_PER_REGION));
        int each = Math.max(
                1, Math.min(team.terrain.towns.length / TOWNS_PER_REGION, routes / ROUTES_PER_REGION) / threads);
        List<Region> parts = regions.divide(plan, threads * each);
        Sketch[] ends = new Sketch[parts.size()];
        Sketch[] bests = new Sketch[parts.size()];
        long steps = budget.stepsIn(share / each);
        double start = budget.spent();
        team.crew.together(thread -> {
            for (int turn = 0; turn < each && thread < threads; turn++) {
                int part = thread * each + turn;
                double until = budget.markAt(start + share * (turn + 1) / each);
                ends[part] = work(thread, fleet.apply(parts.get(part)), steps, until);
                bests[part] = Objects.requireNonNull(team.annealers[thread].best);
            }
        });
        budget.count(steps, each);
        team.offer(Sketch.joined(bests));
        return Sketch.joined(ends);
    }

    /** With no overload: measured on large plans, the time spent driving it out again outweighs what it finds. */
    private Sketch work(int thread, Region region, long steps, double until) {
        Annealer annealer = team.annealers[thread];
        annealer.load(region, false);
        annealer.anneal(cooling, budget, steps, until);
        return annealer.draft.sketch();
    }
}
