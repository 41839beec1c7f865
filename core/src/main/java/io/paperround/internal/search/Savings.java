package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Clarke and Wright's start for many single stops and one kind of vehicle: every stop has a route, and routes are joined
 * end to end where that saves most. On large problems the search has no time to make up for a worse start.
 */
final class Savings {
    private static final int FEWEST_STOPS = (int) Tune.get("cw", 600);
    private static final int NEIGHBOURS = (int) Tune.get("cwnb", 48);
    private static final double SHAPE = Tune.get("shape", 1);
    private static final int INDEX_BITS = 24;

    private final Draft draft;
    private final Terrain terrain;
    private final LegTable legs;
    private final Kind kind;
    private final Ints stops = new Ints();
    private final boolean mayTurn;

    Savings(Draft draft) {
        this.draft = draft;
        terrain = draft.terrain;
        legs = terrain.legs;
        kind = terrain.instance.kinds[0];
        mayTurn = terrain.instance.legs.hasPositions() || legs.symmetric;
    }

    static boolean suits(Terrain terrain, Rules rules) {
        return !terrain.hasTowns
                && terrain.towns.length >= FEWEST_STOPS
                && terrain.instance.kinds.length == 1
                && !terrain.instance.problem.usesEveryVehicle()
                && !rules.clock.hasWindows;
    }

    /** Valid tours for most of these stops: the fullest, as many as there are vehicles. */
    List<Tour> tours(List<Integer> wanted) {
        draft.load(List.of(), List.of(), new int[] {wanted.size()});
        for (int stop : wanted) {
            draft.begin();
            draft.insert(draft.open(kind, HomeRule.NONE), 0, stop, legs.seconds(kind.start, stop), legs.seconds(stop, kind.end));
            draft.settle(draft.rise() != Rules.REFUSED);
        }
        long[] joins = joins();
        for (int i = joins.length - 1; i >= 0; i--) {
            int index = (int) (joins[i] & ((1 << INDEX_BITS) - 1));
            join(index / NEIGHBOURS, terrain.near[index / NEIGHBOURS][index % NEIGHBOURS]);
        }
        List<Tour> tours = new ArrayList<>(draft.sketch().tours());
        tours.sort((a, b) -> b.stops.length - a.stops.length);
        return tours.subList(0, Math.min(tours.size(), kind.count));
    }

    /** Each pair of neighbours as one number that sorts by the saving. */
    private long[] joins() {
        long[] joins = new long[terrain.towns.length * NEIGHBOURS];
        double[] home = new double[terrain.towns.length];
        Arrays.setAll(home, stop -> legs.seconds(stop, kind.end));
        double shape = Tune.get("shape", 1);
        double mu = Tune.get("mu", 0);
        int count = 0;
        for (int from = 0; from < terrain.towns.length; from++) {
            for (int i = 0; i < NEIGHBOURS; i++) {
                int to = terrain.near[from][i];
                float saving = (float) (home[from] + terrain.fromDepot[to] - shape * legs.seconds(from, to) + mu * Math.abs(home[from] - home[to]));
                if (saving >= 0 && (!mayTurn || from < to || i < NEIGHBOURS / 4)) {
                    joins[count++] = (long) Float.floatToIntBits(saving) << INDEX_BITS | (from * NEIGHBOURS + i);
                }
            }
        }
        Arrays.sort(joins, 0, count);
        return Arrays.copyOf(joins, count);
    }

    private void join(int from, int to) {
        Run a = draft.runOf(from);
        Run b = draft.runOf(to);
        if (a == null || b == null || a == b || !isEnd(a, from, a.size) || !isEnd(b, to, 1) || !draft.rules.load.totalsFit(a, b)) {
            return;
        }
        draft.begin();
        // The shorter run is the one that is copied.
        boolean intoFirst = a.size >= b.size || !mayTurn;
        Run kept = intoFirst ? a : b;
        Run given = intoFirst ? b : a;
        boolean atEnd = kept.stops[kept.size] == (intoFirst ? from : to);
        stops.size = 0;
        if (atEnd == (given.stops[1] == (intoFirst ? to : from))) {
            stops.add(given.stops, 1, given.size);
        } else {
            stops.addReversed(given.stops, 1, given.size);
        }
        draft.remove(given, 1, given.size);
        draft.replace(kept, atEnd ? kept.size + 1 : 1, 0, stops.values, stops.size);
        draft.settle(draft.rise() != Rules.REFUSED);
    }

    private boolean isEnd(Run run, int stop, int position) {
        return run.stops[position] == stop || (mayTurn && (run.stops[1] == stop || run.stops[run.size] == stop));
    }
}
