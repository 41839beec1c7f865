package io.paperround.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The threads' annealers under one set of rules, and the best valid plan that they have found. */
final class Team {
    final Terrain terrain;

    /** All but the hopeless ones. */
    final List<Integer> towns;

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
        Rules rules = annealers[0].draft.rules;
        double perSecond = terrain.hasTowns ? 9_000 : 140_000;
        perSecond /= rules.clock.binds || rules.clock.hasPeaks ? 2 : 1;
        perSecond /= rules.load.hasReturns ? 1.4 : 1;
        return budget.expectedSteps(perSecond);
    }

    /** Spends the budget in the way that suits the plan's size. */
    Sketch improve(Cooling cooling, Budget budget) {
        Arrays.stream(annealers).forEach(annealer -> annealer.overloadPrice = 5 * cooling.leg());
        if (RegionalSearch.suits(this, budget)) {
            new RegionalSearch(this, cooling, budget).run();
        } else {
            new PopulationSearch(this, cooling, budget).run();
        }
        return best;
    }
}
