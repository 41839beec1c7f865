package io.paperround.internal.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Places a whole town. The gaps between towns are ranked by a rough estimate, and the best few are tried properly, with
 * the entries and exits of the town and of both its neighbours chosen together.
 */
final class TownPlacer extends Placer {
    private static final int SHORTLIST = 3;
    /** Where windows or limits refuse the best few, so many are kept to fall back on. */
    private static final int LONGLIST = 10;

    /** An estimate may be this much too high, so a place is not passed over for less. */
    private static final double DOUBT = 0.1;

    /** How often a place is left off the list, for the same reason as {@link #BLINK}. */
    private static final double NOISE = 0.05;

    private final Atlas atlas;
    private final Rechooser rechooser;
    private final TownPolish polish;
    private final @Nullable Run[] runs = new Run[LONGLIST];
    private final int[] slots = new int[LONGLIST];
    private final double[] fees = new double[LONGLIST];
    private final double[] estimates = new double[LONGLIST];
    private final Ints best = new Ints();
    private final Ints tried = new Ints();
    private int listed;

    TownPlacer(Draft draft, Dice dice, Atlas atlas, Rechooser rechooser, TownPolish polish) {
        super(draft, dice);
        this.atlas = atlas;
        this.rechooser = rechooser;
        this.polish = polish;
    }

    @Override
    boolean hasRoom() {
        return listed > 0;
    }

    @Override
    void tryRun(Run run, int town, double fee) {
        int towns = run.countTowns(terrain.townOf);
        int stop = terrain.centre[town];
        for (int slot = 0; slot <= towns; slot++) {
            int position = run.townStarts.values[slot] - 1;
            int before = run.stops[position];
            int after = run.stops[position + 1];
            double direct = run.size == 0 ? 0 : atlas.between(before, after);
            double links = atlas.between(before, stop) + atlas.between(stop, after);
            double estimate = fee + terrain.rate[run.kind.index] * (links - direct);
            if (listed == LONGLIST && estimate >= estimates[LONGLIST - 1]) {
                continue;
            }
            // Choosing the neighbours' gates anew may win back what their present leg exceeds the shortest.
            double driving = links + atlas.towns[town].shortest - Math.max(0, run.legs[position] - direct);
            if (rules.clock.binds
                    && !rules.clock.mayAdmit(run, position, town, driving < terrain.legs.gap / 2 ? driving : 0)) {
                continue;
            }
            double toll = rules.loadToll(run, position, rules.load.item(town));
            if (toll != Rules.REFUSED && (listed == 0 || run.size == 0 || !dice.chance(NOISE))) {
                list(run, slot, fee + toll, estimate + toll);
            }
        }
    }

    private void list(Run run, int slot, double fee, double estimate) {
        if (listed == LONGLIST && estimate >= estimates[LONGLIST - 1]) {
            return;
        }
        int at = listed < LONGLIST ? listed++ : LONGLIST - 1;
        for (; at > 0 && estimates[at - 1] > estimate; at--) {
            runs[at] = runs[at - 1];
            slots[at] = slots[at - 1];
            fees[at] = fees[at - 1];
            estimates[at] = estimates[at - 1];
        }
        runs[at] = run;
        slots[at] = slot;
        fees[at] = fee;
        estimates[at] = estimate;
    }

    @Override
    double place(int town) {
        listed = 0;
        tryRuns(town);
        double added = placeListed(town);
        if (added == Rules.REFUSED && listed == LONGLIST) {
            listed = 0;
            tryIdleVehicles(town);
            added = placeListed(town);
        }
        return added;
    }

    private double placeListed(int town) {
        int chosen = -1;
        double least = Rules.REFUSED;
        int fitting = 0;
        for (int i = 0; i < listed && fitting < SHORTLIST; i++) {
            Run run = Objects.requireNonNull(runs[i]);
            double rate = terrain.rate[run.kind.index];
            if (chosen >= 0
                    && estimates[i] + rate * atlas.towns[town].shortest > least + (least - fees[chosen]) * DOUBT) {
                break;
            }
            double price = fees[i] + rate * rechooser.tryWith(run, first(i), until(run, i), town, slots[i]);
            price = price < least && !keepsDistance(run, i) ? Rules.REFUSED : price;
            if (price == Rules.REFUSED && chosen < 0 && needsOwnOrder(run, town) && buildAt(run, slots[i], town)) {
                return estimates[i];
            }
            fitting += price == Rules.REFUSED ? 0 : 1;
            if (price < least) {
                least = price;
                chosen = i;
                best.size = 0;
                best.add(tried.values, 0, tried.size);
            }
        }
        if (chosen >= 0) {
            Run listedRun = Objects.requireNonNull(runs[chosen]);
            int from = listedRun.townStarts.values[first(chosen)];
            draft.replace(draft.real(listedRun), from, best.size - terrain.towns[town].length, best.values, best.size);
        }
        return least;
    }

    private int first(int candidate) {
        return Math.max(0, slots[candidate] - 1);
    }

    private int until(Run run, int candidate) {
        return Math.min(run.countTowns(terrain.townOf), slots[candidate] + 1);
    }

    /** Writes out the way just found, and tells whether the run can drive that far. */
    private boolean keepsDistance(Run run, int candidate) {
        rechooser.passage.write(tried);
        int[] starts = run.townStarts.values;
        return rules.limits.admitsStretch(run, starts[first(candidate)] - 1, starts[until(run, candidate)], tried);
    }

    /** Whether an order other than the shortest may fit where the table's paths do not. */
    private boolean needsOwnOrder(Run run, int town) {
        return terrain.towns[town].length > 1
                && (rules.clock.hasWindows(town)
                        || rules.limits.hasDistanceLimit(run)
                        || (rules.load.hasReturns && rules.overloadPrice == Rules.REFUSED));
    }

    private boolean buildAt(Run run, int slot, int town) {
        return polish.build(run, run.townStarts.values[slot] - 1, town);
    }
}
