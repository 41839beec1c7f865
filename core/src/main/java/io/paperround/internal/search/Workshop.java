package io.paperround.internal.search;

import io.paperround.SolveOptions;
import io.paperround.internal.Tour;
import java.util.List;
import java.util.function.Consumer;

/** Fits out annealers and teams for one problem. Each gets dice of its own, in a fixed order, so a run can be repeated. */
final class Workshop {
    final Terrain terrain;
    final Atlas atlas;
    final HomeRule homes;

    /** All but the hopeless ones. */
    final List<Integer> towns;

    /** What moving a town from its earlier vehicle must save, in the rules made from now on. */
    double movePrice;

    private final long seed;
    private long streams;

    Workshop(Terrain terrain, Atlas atlas, HomeRule homes, List<Integer> towns, long seed) {
        this.terrain = terrain;
        this.atlas = atlas;
        this.homes = homes;
        this.towns = towns;
        this.seed = seed;
    }

    /** For a likeness of this problem that has a stop for each town, and no earlier plan. */
    Workshop forLikeness(Terrain likeness, Crew crew) {
        Atlas empty = new Atlas(likeness, crew, seed, () -> false);
        return new Workshop(likeness, empty, new HomeRule(likeness, SolveOptions.defaults()), towns, dice().next());
    }

    Rules rules(double longestDay) {
        return new Rules(terrain, homes, movePrice, longestDay);
    }

    Annealer annealer(double longestDay) {
        return new Annealer(terrain, atlas, rules(longestDay), dice());
    }

    /** A valid plan with what holds of some tours. */
    Sketch mended(List<Tour> tours, double longestDay) {
        return new Start(annealer(longestDay), towns).from(tours, false);
    }

    Team team(Crew crew, double longestDay, Sketch start, Consumer<Sketch> onBetter) {
        Annealer[] annealers = new Annealer[crew.size];
        long firstStream = streams;
        streams += crew.size;
        // Each thread makes its own, so that no two write to neighbouring memory.
        crew.together(thread -> annealers[thread] =
                new Annealer(terrain, atlas, rules(longestDay), new Dice(seed, firstStream + thread)));
        return new Team(crew, annealers, dice(), towns, start, onBetter);
    }

    private Dice dice() {
        return new Dice(seed, streams++);
    }
}
