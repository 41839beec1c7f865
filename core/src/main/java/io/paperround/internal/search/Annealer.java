package io.paperround.internal.search;

import io.paperround.internal.Ranking;
import org.jspecify.annotations.Nullable;

/** One thread's search: it tries one of its {@link Moves}, prices it, and keeps it if it is better or, while hot, not much worse. */
final class Annealer {
    private static final int STEPS_BETWEEN_LOOKS = 32;
    private static final int VERY_LONG_RUN = 1000;
    private static final int RELIEF_STEPS = 600;
    private static final double RELIEF_PRICE = 1000;
    private static final int LINKS_PER_STEP = 2;
    private static final int STOPS_PER_POLISH = 4;
    private static final int MOST_POLISHES_PER_STEP = 8;

    /** With no more unserved than this many and this share of the towns, the fleet may only be tight and not too small. */
    private static final int FEW_UNSERVED = 3;

    private static final double FEW_UNSERVED_SHARE = 0.05;

    /** The price of overload settles where the draft is overloaded for this share of the time. */
    private static final double OVERLOADED_SHARE = 0.7;

    private static final double PRICE_STEP = 1.02;

    final Atlas atlas;
    final Draft draft;
    final Dice dice;
    final Seeds seeds;
    final Moves moves;

    /** The best valid state since the draft was loaded. */
    @Nullable
    Sketch best;
    /** What overload costs once every town is served; it follows how often the draft is overloaded. */
    double overloadPrice;

    private final Terrain terrain;
    private final Rules rules;
    private double heat;
    private double heatInTowns;
    /** What choosing gates anew, or a shift against the peaks, may yet win back of what the insertions seem to cost. */
    private double leeway;

    private boolean packing;
    private boolean soft;
    private long lastSteps;

    Annealer(Terrain terrain, Atlas atlas, Rules rules, Dice dice) {
        this.terrain = terrain;
        this.atlas = atlas;
        this.rules = rules;
        this.dice = dice;
        draft = new Draft(terrain, rules);
        seeds = new Seeds(draft, dice);
        moves = new Moves(draft, atlas, dice);
    }

    /** Takes over some routes. Overload is allowed only where the whole plan serves every town it can. */
    void load(Region region, boolean allowsOverload) {
        draft.load(region);
        best = draft.overloadedRuns == 0 ? draft.sketch() : null;
        allowOverload(allowsOverload);
        seeds.forget();
    }

    void allowOverload(boolean allowed) {
        soft = allowed;
        rules.overloadPrice = soft ? overloadPrice : Rules.REFUSED;
    }

    /** Takes up to so many steps, and stops once this share of the budget is spent. */
    void anneal(Cooling cooling, Budget budget, long most, double until) {
        long done = 0;
        leeway = terrain.hasTowns || rules.clock.hasPeaks ? 0.5 * cooling.leg() : 0;
        // A step on a very long route takes so long that the clock must be read after each.
        int batch = stopsPerRun() > VERY_LONG_RUN ? 1 : STEPS_BETWEEN_LOOKS / (terrain.hasTowns ? 4 : 1);
        for (double spent = budget.spent();
                done < most && spent < until && draft.towns.size > 0;
                spent = budget.spent(done)) {
            heat = cooling.heat(spent);
            heatInTowns = cooling.heatInTowns(spent);
            packing = cooling.isEarly(spent)
                    && draft.backlog.size() <= FEW_UNSERVED + FEW_UNSERVED_SHARE * draft.towns.size;
            rules.overloadPrice = soft ? overloadPrice : Rules.REFUSED;
            for (int i = 0; i < batch && done < most; i++, done++) {
                step();
            }
            if (soft) {
                double rise = draft.overloadedRuns > 0 ? 1 - OVERLOADED_SHARE : -OVERLOADED_SHARE;
                overloadPrice = cooling.withinReason(overloadPrice * (1 + (PRICE_STEP - 1) * rise));
            }
        }
        lastSteps = done;
    }

    private double stopsPerRun() {
        double perTown = terrain.instance.stops / (double) terrain.towns.length;
        return perTown * draft.towns.size / Math.max(1, draft.runs.size());
    }

    /** The draft once a rising price has driven out its overload, or failing that the best valid state. */
    @Nullable
    Sketch relieved(Budget budget) {
        long most = Math.min(RELIEF_STEPS, 2 + lastSteps / 4);
        double rise = StrictMath.pow(RELIEF_PRICE, 1.0 / most);
        for (int i = 0; i < most && draft.overloadedRuns > 0 && !budget.isCutOff(); i++) {
            rules.overloadPrice *= rise;
            Run run = draft.runs.get(dice.below(draft.runs.size()));
            while (run.excess == 0) {
                run = draft.runs.get((run.index + 1) % draft.runs.size());
            }
            rebuild(terrain.townOf[run.stops[1 + dice.below(run.size)]]);
        }
        return draft.overloadedRuns == 0 ? draft.sketch() : best;
    }

    private void step() {
        rebuild(seeds.next());
        for (int i = 0; i < LINKS_PER_STEP; i++) {
            relink();
        }
        if (terrain.hasTowns) {
            double due = Math.min(
                    MOST_POLISHES_PER_STEP, terrain.instance.stops / (double) terrain.towns.length / STOPS_PER_POLISH);
            for (double left = due; left > dice.fraction(); left--) {
                polish();
            }
        }
    }

    private double allowance(double temperature) {
        return temperature * dice.exponential();
    }

    private void rebuild(int town) {
        double allowance = allowance(heat);
        draft.begin();
        decide(moves.rebuild(town, allowance + leeway), allowance, true);
    }

    private void relink() {
        int town = dice.chance(0.5) ? seeds.any() : seeds.nearLast();
        Run run = draft.runOf(terrain.centre[town]);
        if (run != null) {
            double allowance = allowance(heat);
            draft.begin();
            decide(moves.relink(run, town, allowance + leeway), allowance, true);
        }
    }

    private void polish() {
        Run run = draft.runOf(terrain.centre[seeds.any()]);
        int stop = run == null ? -1 : run.stops[1 + dice.below(run.size)];
        if (run != null && terrain.towns[terrain.townOf[stop]].length > 1) {
            double allowance = allowance(heatInTowns);
            draft.begin();
            decide(moves.polish(run, stop, allowance), allowance, false);
        }
    }

    private void decide(boolean complete, double allowance, boolean rechoose) {
        for (int i = 0; complete && rechoose && terrain.hasTowns && i < draft.touched.size(); i++) {
            moves.rechoose(draft.touched.get(i));
        }
        if (complete && isAcceptable(allowance)) {
            keep();
        } else {
            draft.undo();
        }
    }

    private boolean isAcceptable(double allowance) {
        double rise = draft.rise();
        if (!(rise < Rules.REFUSED) || !draft.keepsFleetRules()) {
            return false;
        }
        long missed = draft.backlog.rise();
        // Early on, serving a town that is hard to place is progress even if it puts out others.
        boolean easier = packing && draft.backlog.isEasier();
        return missed < 0 || easier || (missed == 0 && rise <= allowance);
    }

    private void keep() {
        boolean audited = Audit.ON && draft.hasChanged();
        draft.keep();
        if (audited) {
            Audit.check(draft);
        }
        Sketch known = best;
        if (draft.overloadedRuns == 0
                && (known == null
                        || Ranking.prefers(draft.backlog.missed, draft.score(), known.missed(), known.score()))) {
            best = draft.sketch();
        }
    }
}
