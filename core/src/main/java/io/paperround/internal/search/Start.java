package io.paperround.internal.search;

import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Builds a valid first plan: what still holds of some given tours, and the other towns put in one by one. */
final class Start {
    private final Annealer annealer;
    private final Draft draft;
    private final Terrain terrain;
    private final Instance instance;
    private final List<Integer> towns;
    private BooleanSupplier hurried = () -> false;

    /** For these towns, with this annealer's draft, which it overwrites. */
    Start(Annealer annealer, List<Integer> towns) {
        this.annealer = annealer;
        this.towns = towns;
        draft = annealer.draft;
        terrain = draft.terrain;
        instance = terrain.instance;
    }

    /** Once it is hurried, what is left of the plan is finished in the quickest way, however poor. */
    Sketch fresh(BooleanSupplier hurried) {
        this.hurried = hurried;
        annealer.allowOverload(false);
        if (draft.rules.homes.applies()) {
            return from(earlierTours(), false);
        }
        StopPlacer placer = new StopPlacer(draft, annealer.dice);
        return from(Petals.suits(draft) ? new Petals(draft, placer, towns).tours(hurried) : List.of(), false);
    }

    /** The tours have whole towns, each at most once, but may break other rules. */
    Sketch from(List<Tour> tours, boolean allowsOverload) {
        annealer.allowOverload(allowsOverload);
        int[] idle = Garage.idleBeside(List.of(), instance.kinds);
        draft.load(List.of(), towns, kind -> idle[kind]);
        for (Tour tour : tours) {
            keepWhatHolds(tour);
        }
        Ints rest = new Ints();
        for (int town : draft.backlog.toList()) {
            rest.add(town);
        }
        annealer.recreate.orderForStart(rest);
        int placed = 0;
        for (boolean mayHurry = !draft.rules.homes.applies() && !instance.problem.usesEveryVehicle();
                placed < rest.size && !(mayHurry && hurried.getAsBoolean());
                placed++) {
            place(rest.values[placed]);
        }
        Arrays.sort(rest.values, placed, rest.size);
        string(rest.values, placed, rest.size);
        draft.begin();
        if (!draft.keepsFleetRules()) {
            return from(List.of(), false);
        }
        if (Audit.ON) {
            Audit.check(draft);
        }
        return draft.sketch();
    }

    private void place(int town) {
        draft.begin();
        draft.backlog.take(town);
        Placer placer = annealer.recreate.placerOf(town);
        placer.blink = 0;
        placer.opensFreely = false;
        draft.settle(placer.place(town) != Rules.REFUSED && draft.rise() != Rules.REFUSED && draft.keepsFleetRules());
    }

    /**
     * Strings towns onto new routes in the order of their numbers, which follows the map. It takes them in batches that
     * grow while they fit, so that even one route of all the stops is priced only a few times.
     */
    private void string(int[] rest, int from, int until) {
        Ints stops = new Ints();
        int anchor = -1;
        for (int at = from, batch = 1; at < until; ) {
            batch = Math.min(batch, until - at);
            stops.size = 0;
            for (int i = at; i < at + batch; i++) {
                int[] path = terrain.hasTowns ? annealer.atlas.towns[rest[i]].anyPath() : terrain.towns[rest[i]];
                stops.add(path, 0, path.length);
            }
            boolean fits = false;
            for (int kind = 0; kind < (anchor < 0 ? instance.kinds.length : 1) && !fits; kind++) {
                fits = append(new Tour(kind, Tour.ANY, stops.values), anchor, stops.toArray());
            }
            if (fits) {
                anchor = stops.values[0];
                at += batch;
                batch *= 2;
            } else if (batch > 1) {
                batch /= 2;
            } else {
                at += anchor < 0 ? 1 : 0;
                anchor = -1;
            }
        }
    }

    /** The whole tour if it is valid; else its towns one after another, passing over those that do not fit. */
    private void keepWhatHolds(Tour tour) {
        if (append(tour, -1, tour.stops)) {
            return;
        }
        int anchor = -1;
        for (int at = 0; at < tour.stops.length; ) {
            int size = terrain.towns[terrain.townOf[tour.stops[at]]].length;
            if (append(tour, anchor, Arrays.copyOfRange(tour.stops, at, at + size))) {
                anchor = tour.stops[at];
            }
            at += size;
        }
    }

    /** Adds stops to the end of the run that has the anchor, or with -1 to a new run. */
    private boolean append(Tour tour, int anchor, int[] stops) {
        Kind kind = instance.kinds[tour.kind];
        if (anchor < 0 && !draft.garage.has(kind)) {
            return false;
        }
        draft.begin();
        for (int stop : stops) {
            if (terrain.towns[terrain.townOf[stop]][0] == stop) {
                if (!draft.backlog.holds(terrain.townOf[stop])) {
                    draft.undo();
                    return false;
                }
                draft.backlog.take(terrain.townOf[stop]);
            }
        }
        Run run = anchor < 0
                ? draft.open(kind, draft.rules.homes.homeOf(tour))
                : Objects.requireNonNull(draft.runOf(anchor));
        draft.replace(run, run.size + 1, 0, stops, stops.length);
        if (terrain.hasTowns && draft.rise() == Rules.REFUSED) {
            annealer.rechooser.whole(run);
        }
        return draft.settle(draft.rise() != Rules.REFUSED);
    }

    /** The earlier plan's routes, each town gathered on its home route and given its new stops. */
    private List<Tour> earlierTours() {
        HomeRule homes = draft.rules.homes;
        List<Tour> tours = new ArrayList<>();
        for (int home = 0; home < homes.earlier.size(); home++) {
            Tour earlier = homes.earlier.get(home);
            Map<Integer, List<Integer>> orders = new LinkedHashMap<>();
            for (int stop : earlier.stops) {
                if (homes.homeOf(terrain.townOf[stop]) == home) {
                    orders.computeIfAbsent(terrain.townOf[stop], town -> new ArrayList<>())
                            .add(stop);
                }
            }
            Ints stops = new Ints();
            orders.forEach((town, order) -> withNewStops(town, order).forEach(stops::add));
            if (stops.size > 0) {
                tours.add(new Tour(earlier.kind, earlier.number, stops.toArray()));
            }
        }
        return tours;
    }

    private List<Integer> withNewStops(int town, List<Integer> order) {
        Set<Integer> known = new HashSet<>(order);
        for (int stop : terrain.towns[town]) {
            if (!known.contains(stop)) {
                int nearest = 0;
                for (int i = 1; i < order.size(); i++) {
                    if (terrain.legs.seconds(order.get(i), stop) < terrain.legs.seconds(order.get(nearest), stop)) {
                        nearest = i;
                    }
                }
                order.add(nearest + 1, stop);
            }
        }
        return order;
    }
}
