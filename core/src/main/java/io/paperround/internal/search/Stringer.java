package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.Objects;

/** Strings unserved towns onto new routes in a given order. It looks for no good place, so it is quick. */
final class Stringer {
    /** In place of a stop of the route to add to. */
    private static final int NEW_ROUTE = -1;

    private final Draft draft;
    private final Terrain terrain;
    private final Kind[] kinds;
    private final Atlas atlas;
    private final Rechooser rechooser;
    private final Ints towns = new Ints();

    Stringer(Draft draft, Atlas atlas, Rechooser rechooser) {
        this.draft = draft;
        this.atlas = atlas;
        this.rechooser = rechooser;
        terrain = draft.terrain;
        kinds = terrain.instance.kinds;
    }

    /** The whole tour if it is valid; else its towns one after another, passing over those that do not fit. */
    void keepWhatHolds(Tour tour) {
        Kind kind = kinds[tour.kind];
        int home = draft.rules.homes.earlier.homeOf(tour);
        if (append(kind, home, NEW_ROUTE, tour.stops)) {
            chooseGates(tour.stops[0]);
            return;
        }
        int anchor = NEW_ROUTE;
        for (int at = 0; at < tour.stops.length; ) {
            int size = terrain.towns[terrain.townOf[tour.stops[at]]].length;
            if (append(kind, home, anchor, Arrays.copyOfRange(tour.stops, at, at + size))) {
                anchor = tour.stops[at];
            }
            at += size;
        }
    }

    /** An earlier plan's routes stay as their drivers know them. */
    private void chooseGates(int anchor) {
        if (terrain.hasTowns && !draft.rules.homes.applies()) {
            draft.begin();
            rechooser.whole(Objects.requireNonNull(draft.runOf(anchor)));
            draft.settle(draft.rise() <= 0);
        }
    }

    /** Takes the towns in batches that grow while they fit, so that even one route of all is priced only a few times. */
    void string(int[] order) {
        int anchor = NEW_ROUTE;
        for (int at = 0, batch = 1; at < order.length; ) {
            batch = Math.min(batch, order.length - at);
            int[] stops = stopsOf(order, at, at + batch);
            boolean fits = false;
            for (int kind = 0; kind < (anchor == NEW_ROUTE ? kinds.length : 1) && !fits; kind++) {
                fits = append(kinds[kind], EarlierPlan.NO_HOME, anchor, stops);
            }
            if (fits) {
                anchor = stops[0];
                at += batch;
                batch *= 2;
            } else if (batch > 1) {
                batch /= 2;
            } else {
                at += anchor == NEW_ROUTE ? 1 : 0;
                anchor = NEW_ROUTE;
            }
        }
    }

    private int[] stopsOf(int[] order, int from, int until) {
        Ints stops = new Ints();
        for (int i = from; i < until; i++) {
            int[] path = terrain.hasTowns ? atlas.towns[order[i]].anyPath() : terrain.towns[order[i]];
            stops.add(path, 0, path.length);
        }
        return stops.toArray();
    }

    /** Adds stops to the end of the run that has the anchor, or to a new run of this kind and home, if they fit. */
    private boolean append(Kind kind, int home, int anchor, int[] stops) {
        if (anchor == NEW_ROUTE && !draft.garage.has(kind)) {
            return false;
        }
        draft.begin();
        towns.size = 0;
        terrain.addTownsOf(stops, towns);
        for (int i = 0; i < towns.size; i++) {
            if (!draft.backlog.holds(towns.values[i])) {
                return draft.settle(false);
            }
            draft.backlog.take(towns.values[i]);
        }
        Run run = anchor == NEW_ROUTE ? draft.open(kind, home) : Objects.requireNonNull(draft.runOf(anchor));
        draft.replace(run, run.size + 1, 0, stops, stops.length);
        if (terrain.hasTowns && draft.rise() == Rules.REFUSED) {
            rechooser.whole(run);
        }
        return draft.settle(draft.rise() != Rules.REFUSED);
    }
}
