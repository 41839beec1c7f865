package io.paperround.internal.search;

import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Builds a valid first plan: what still holds of some given tours, and the other towns put in one by one. */
final class Start {
    private final Annealer annealer;
    private final Draft draft;
    private final Terrain terrain;
    private final List<Integer> towns;
    private BooleanSupplier hurried = () -> false;

    /** For these towns, with this annealer's draft, which it overwrites. */
    Start(Annealer annealer, List<Integer> towns) {
        this.annealer = annealer;
        this.towns = towns;
        draft = annealer.draft;
        terrain = draft.terrain;
    }

    /** Once it is hurried, what is left of the plan is finished in the quickest way, however poor. */
    Sketch fresh(BooleanSupplier hurried) {
        this.hurried = hurried;
        annealer.allowOverload(false);
        if (draft.rules.homes.applies()) {
            return from(draft.rules.homes.earlier.tours(terrain.legs), false);
        }
        StopPlacer placer = new StopPlacer(draft, annealer.dice);
        return from(Petals.suits(draft) ? new Petals(draft, placer, towns).tours(hurried) : List.of(), false);
    }

    /** The tours have whole towns, each at most once, but may break other rules. */
    Sketch from(List<Tour> tours, boolean allowsOverload) {
        annealer.allowOverload(allowsOverload);
        draft.load(Region.whole(List.of(), towns, terrain));
        Stringer stringer = new Stringer(draft, annealer.atlas, annealer.rechooser);
        tours.forEach(stringer::keepWhatHolds);
        Ints rest = new Ints();
        draft.backlog.toList().forEach(rest::add);
        annealer.recreate.orderForStart(rest);
        int placed = 0;
        for (boolean mayHurry = !draft.rules.homes.applies() && !terrain.instance.problem.usesEveryVehicle();
                placed < rest.size && !(mayHurry && hurried.getAsBoolean());
                placed++) {
            place(rest.values[placed]);
        }
        // The towns' numbers follow the map.
        Arrays.sort(rest.values, placed, rest.size);
        stringer.string(Arrays.copyOfRange(rest.values, placed, rest.size));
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
}
