package io.paperround.internal.search;

import io.paperround.internal.Tour;
import java.util.function.Consumer;

/** Shortens the longest working day by bisection: each round plans within a shorter day and sees what that costs. */
final class Balance {
    private static final int ROUNDS = 8;

    private final Workshop workshop;
    private final Cooling cooling;
    private final Crew crew;
    private final double mostCost;

    Balance(Workshop workshop, Crew crew, Cooling cooling, double mostCost) {
        this.workshop = workshop;
        this.cooling = cooling;
        this.crew = crew;
        this.mostCost = mostCost;
    }

    /** A plan that serves as much as the cheapest and costs no more than allowed; the cheapest itself if none is found. */
    Sketch shorten(Sketch cheapest, Budget budget, Consumer<Sketch> onShorter) {
        Sketch best = cheapest;
        double longest = longestDay(best);
        double tooShort = longest / 2;
        boolean failed = false;
        for (int round = 0; round < ROUNDS && longest > 0 && budget.spent() < 1; round++) {
            // The last round spends no more than it must on the day that was reached.
            double day = round == ROUNDS - 1 ? longest : (tooShort + longest) / 2;
            Budget part = budget.part(1.0 / (ROUNDS - round));
            Sketch tried = workshop.team(crew, day, workshop.mended(best.tours(), day), better -> {})
                    .improve(cooling, part);
            budget.count(part.iterations, 1);
            boolean affordable = tried.missed() <= cheapest.missed() && tried.cost() <= mostCost;
            if (affordable && (day < longest || tried.isBetterThan(best))) {
                best = tried;
                longest = longestDay(best);
                tooShort = failed && tooShort < longest ? tooShort : longest / 2;
                onShorter.accept(best);
            } else {
                tooShort = day;
                failed = true;
            }
        }
        return best;
    }

    private double longestDay(Sketch sketch) {
        ClockRule clock = workshop.rules(ClockRule.ANY_DAY).clock;
        double longest = 0;
        for (Tour tour : sketch.tours()) {
            longest = Math.max(longest, clock.dayOf(tour));
        }
        return longest;
    }
}
