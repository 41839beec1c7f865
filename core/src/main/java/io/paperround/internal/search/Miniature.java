package io.paperround.internal.search;

import static io.paperround.internal.search.ClockRule.ANY_DAY;

import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plans many towns first as their {@link Likeness}, on which the search takes some fifteen times as many steps. */
final class Miniature {
    private static final int STEPS_PER_STEP = 15;

    /** The likeness has a table of its legs. */
    private static final int MOST_TOWNS = 1500;

    /** A first glance gives an early plan to show, and to measure the towns on. */
    private static final double GLANCE_SHARE = 0.06;

    private static final double MAIN_SHARE = 0.75;

    /** While the real routes break a limit, it tries again: so many times, at this heat, with legs this much longer. */
    private static final int RETRIES = 3;

    private static final double RETRY_HEAT = 0.3;
    private static final double CAUTION_STEP = 0.01;

    private final Workshop workshop;
    private final Team team;
    private final Budget budget;
    private double caution = 1 + CAUTION_STEP / 2;
    private List<Tour> tours;
    private Sketch real;

    Miniature(Workshop workshop, Team team, Budget budget) {
        this.workshop = workshop;
        this.team = team;
        this.budget = budget;
        real = team.best();
        tours = Likeness.shrink(real.tours(), team.terrain);
    }

    /** With windows the likeness is too poor to help. With few towns for the time, the real search does as well. */
    static boolean suits(Team team, Budget budget) {
        int towns = team.terrain.towns.length;
        return team.terrain.hasTowns
                && towns <= Math.min(MOST_TOWNS, team.steps(budget))
                && !team.rules.clock.hasWindows
                && !team.rules.homes.applies()
                && RegionalSearch.suits(team, budget);
    }

    /** Offers the team the real plans that it finds. */
    void run(Cooling cooling) {
        round(cooling, GLANCE_SHARE);
        round(cooling, MAIN_SHARE);
        for (int left = RETRIES; left > 0 && !routesHold(); left--) {
            caution += CAUTION_STEP;
            round(cooling.noHotterThan(RETRY_HEAT), 1.0 / left);
        }
    }

    private void round(Cooling cooling, double share) {
        if (budget.isCutOff()) {
            return;
        }
        Likeness likeness = new Likeness(team.terrain, workshop.atlas, real, caution);
        Workshop small = workshop.forLikeness(likeness.terrain, team.crew);
        Team planners = small.team(team.crew, ANY_DAY, small.mended(tours, ANY_DAY), better -> {});
        Budget part = budget.part(share);
        tours = planners.improve(cooling, part.times(STEPS_PER_STEP)).tours();
        budget.count(part.iterations, 1);
        real = workshop.mended(likeness.enlarge(tours), ANY_DAY);
        team.offer(real);
    }

    private boolean routesHold() {
        List<Tour> kept = Likeness.shrink(real.tours(), team.terrain);
        return kept.size() == tours.size()
                && IntStream.range(0, kept.size()).allMatch(i -> Arrays.equals(kept.get(i).stops, tours.get(i).stops));
    }
}
