package io.paperround.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The threads' annealers under one set of rules, and the best valid plan that they have found. */
final class Team {
    private static final double STEPS_PER_SECOND = 140_000;
    private static final double STEPS_PER_SECOND_ON_TOWNS = 9_000;
    private static final double CLOCK_SLOWDOWN = 2;
    private static final double RETURNS_SLOWDOWN = 1.4;

    /** In typical legs. */
    private static final double FIRST_OVERLOAD_PRICE = 5;

    final Terrain terrain;

    /** All but the hopeless ones. */
    final List<Integer> towns;

    /** The first thread's, to ask between shifts. */
    final Rules rules;

    final Crew crew;
    final Annealer[] annealers;
    final Dice dice;

    private final Consumer<Sketch> onBetter;
    private Sketch best;

    Team(Crew crew, Annealer[] annealers, Dice dice, List<Integer> towns, Sketch start, Consumer<Sketch> onBetter) {
        this.crew = crew;
        this.towns = towns;
        this.annealers = annealers;
        this.dice = dice;
        this.onBetter = onBetter;
        terrain = annealers[0].draft.terrain;
        rules = annealers[0].draft.rules;
        best = start;
    }

    Sketch best() {
        return best;
    }

    /** Called between the threads' shifts only, and in their order, so that a run can be repeated. */
    void offer(@Nullable Sketch valid) {
        if (valid != null && valid.isBetterThan(best)) {
            best = valid;
            onBetter.accept(valid);
        }
    }

    /** Roughly how many steps each thread gets from a budget. Only the choice of method rests on it, not the timing. */
    double steps(Budget budget) {
        double perSecond = terrain.hasTowns ? STEPS_PER_SECOND_ON_TOWNS : STEPS_PER_SECOND;
        perSecond /= rules.clock.binds || rules.clock.hasPeaks ? CLOCK_SLOWDOWN : 1;
        perSecond /= rules.load.hasReturns ? RETURNS_SLOWDOWN : 1;
        return budget.expectedSteps(perSecond);
    }

    /** Spends the budget in the way that suits the plan's size. */
    Sketch improve(Cooling hottest, Budget budget) {
        // A step on towns also polishes them, so it does the work of several.
        Cooling cooling =
                hottest.withStepsPerTown(steps(budget) * crew.size * (terrain.hasTowns ? 5 : 1) / terrain.towns.length);
        Arrays.stream(annealers).forEach(annealer -> annealer.overloadPrice = FIRST_OVERLOAD_PRICE * cooling.leg());
        Sketch start = new FleetCut(this, cooling, budget).slim(best);
        Budget rest = budget.part(1);
        if (RegionalSearch.suits(this, rest)) {
            RegionalSearch.run(this, start, cooling, rest);
        } else {
            new PopulationSearch(this, start, cooling, rest).run();
        }
        return best;
    }
}
