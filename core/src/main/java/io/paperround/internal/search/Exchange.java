package io.paperround.internal.search;

import io.paperround.internal.Kind;

/** The changes that ruin and recreate cannot make a few towns at a time: they move or turn long stretches whole. */
final class Exchange {
    private static final int NEIGHBOURS = 10;

    private final Draft draft;
    private final Terrain terrain;
    private final Atlas atlas;
    private final Dice dice;
    private final Ints first = new Ints();
    private final Ints second = new Ints();

    Exchange(Draft draft, Atlas atlas, Dice dice) {
        this.atlas = atlas;
        this.draft = draft;
        this.dice = dice;
        terrain = draft.terrain;
    }

    /**
     * Links a town to a near one, by turning the stretch between them or by exchanging the ends of their routes.
     *
     * @param allowance the most that the new links may cost more than the old
     * @return whether anything was changed
     */
    boolean link(int town, double allowance) {
        int[] near = terrain.near[town];
        if (near.length == 0) {
            return false;
        }
        int from = terrain.centre[town];
        int to = terrain.centre[near[dice.below(Math.min(NEIGHBOURS, near.length))]];
        Run a = draft.runOf(from);
        Run b = draft.runOf(to);
        if (a == null || b == null) {
            return false;
        }
        double longest = allowance / terrain.rate[a.kind.index];
        boolean after = dice.chance(0.5);
        int i = cut(a, from, after);
        if (a == b) {
            int j = cut(a, to, after);
            return turn(a, Math.min(i, j), Math.max(i, j), longest);
        }
        boolean turned = !draft.rules.clock.hasWindows && dice.chance(0.5);
        return swapEnds(a, i, b, cut(b, to, turned == after), turned, longest);
    }

    /** The position whose leg leaves a stop's town, or the one whose leg enters it. */
    private int cut(Run run, int stop, boolean after) {
        int position = draft.positionOf[stop];
        if (!terrain.hasTowns) {
            return after ? position : position - 1;
        }
        run.countTowns(terrain.townOf);
        return run.townStarts.values[run.townAt(position) + (after ? 1 : 0)] - 1;
    }

    /** Between towns the shortest leg stands in for the real one, whose gates are only chosen afterwards. */
    private double leg(int from, int to) {
        return terrain.hasTowns ? atlas.between(from, to) : terrain.legs.seconds(from, to);
    }

    private double leg(Run run, int position) {
        return terrain.hasTowns ? leg(run.stops[position], run.stops[position + 1]) : run.legs[position];
    }

    private boolean turn(Run run, int i, int j, double longest) {
        int[] stops = run.stops;
        double added = leg(stops[i], stops[j]) + leg(stops[i + 1], stops[j + 1]);
        return j - i > 1 && added - leg(run, i) - leg(run, j) <= longest && reverse(run, i, j);
    }

    private boolean reverse(Run run, int i, int j) {
        first.size = 0;
        first.addReversed(run.stops, i + 1, j - i);
        draft.replace(run, i + 1, j - i, first.values, first.size);
        return true;
    }

    /** Drives a whole route the other way round, which changes its times and its loads. */
    boolean turnRound(Run run) {
        return run.size > 1 && reverse(run, 0, run.size);
    }

    private boolean swapEnds(Run a, int i, Run b, int j, boolean turned, double longest) {
        double added = turned
                ? leg(a.stops[i], b.stops[j]) + leg(a.stops[i + 1], b.stops[j + 1])
                : leg(a.stops[i], b.stops[j + 1]) + leg(b.stops[j], a.stops[i + 1]);
        if (added - leg(a, i) - leg(b, j) > longest) {
            return false;
        }
        first.size = 0;
        second.size = 0;
        if (turned) {
            first.addReversed(b.stops, 1, j);
            second.addReversed(a.stops, i + 1, a.size - i);
        } else {
            first.add(b.stops, j + 1, b.size - j);
            second.add(a.stops, i + 1, a.size - i);
        }
        draft.replace(a, i + 1, a.size - i, first.values, first.size);
        draft.replace(b, turned ? 1 : j + 1, turned ? j : b.size - j, second.values, second.size);
        return true;
    }

    /** Gives a route to another vehicle: an idle one, or one that takes this one's route in turn. */
    boolean changeVehicle(Run run) {
        Kind[] kinds = draft.garage.kinds;
        Kind kind = kinds[dice.below(kinds.length)];
        Run other = draft.garage.has(kind) && dice.chance(0.5)
                ? draft.real(draft.garage.blank(kind, terrain.townOf[run.stops[1]]))
                : draft.runs.get(dice.below(draft.runs.size()));
        return other != run && swapRoutes(run, other);
    }

    boolean swapRoutes(Run one, Run other) {
        return swapEnds(one, 0, other, 0, false, Rules.REFUSED);
    }
}
