package io.paperround.internal.search;

import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Builds a valid first plan: what still holds of some given tours, and the other towns put in one by one. */
final class Start {
    private final Annealer annealer;
    private final Draft draft;
    private final Terrain terrain;
    private final List<Integer> towns;
    private BooleanSupplier hurried = () -> false;

    /** Whether a new route gets the vehicle that is cheapest when full, and not the cheapest for its first town. */
    private boolean plansAhead;

    /** For these towns, with this annealer's draft, which it overwrites. */
    Start(Annealer annealer, List<Integer> towns) {
        this.annealer = annealer;
        this.towns = towns;
        draft = annealer.draft;
        terrain = draft.terrain;
    }

    /** Once it is hurried, what is left of the plan is finished in the quickest way, however poor, unless a rule spans its routes. */
    Sketch fresh(BooleanSupplier hurried) {
        annealer.allowOverload(false);
        if (draft.rules.homes.applies()) {
            return from(draft.rules.homes.earlier.tours(terrain.legs), false);
        }
        if (terrain.instance.problem.usesEveryVehicle()) {
            return from(List.of(), false);
        }
        this.hurried = hurried;
        plansAhead = terrain.instance.kinds.length > 1;
        StopPlacer placer = new StopPlacer(draft, annealer.dice);
        return from(Petals.suits(draft) ? new Petals(draft, placer, towns).tours(hurried) : List.of(), false);
    }

    /** The tours have whole towns, each at most once, but may break other rules. */
    Sketch from(List<Tour> tours, boolean allowsOverload) {
        annealer.allowOverload(allowsOverload);
        draft.load(Region.whole(List.of(), towns, terrain));
        Stringer stringer = new Stringer(draft, annealer.atlas, annealer.moves.rechooser);
        tours.forEach(stringer::keepWhatHolds);
        Ints rest = new Ints();
        draft.backlog.toList().forEach(rest::add);
        annealer.moves.recreate.orderForStart(rest);
        int placed = 0;
        while (placed < rest.size && !hurried.getAsBoolean()) {
            place(rest.values[placed++]);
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
        Kind thriftiest = plansAhead ? thriftiest(town) : null;
        if (!place(town, thriftiest) && thriftiest != null) {
            place(town, null);
        }
    }

    private boolean place(int town, @Nullable Kind onlyOpens) {
        draft.begin();
        draft.backlog.take(town);
        Placer placer = annealer.moves.recreate.placerOf(town);
        placer.blink = 0;
        placer.opensFreely = false;
        placer.onlyOpens = onlyOpens;
        boolean placed = placer.place(town) != Rules.REFUSED;
        placer.onlyOpens = null;
        return draft.settle(placed && draft.rise() != Rules.REFUSED && draft.keepsFleetRules());
    }

    /** The idle kind that would cost least for each town once it is full. */
    private @Nullable Kind thriftiest(int town) {
        Kind best = null;
        double least = Rules.REFUSED;
        for (Kind kind : terrain.instance.kinds) {
            if (draft.garage.has(kind)) {
                double fee = draft.rules.fee(draft.garage.blank(kind, town), town, true);
                double each =
                        (fee + terrain.trip(kind, town)) / Math.min(draft.rules.typicalTownsIn(kind), towns.size());
                best = each < least ? kind : best;
                least = Math.min(least, each);
            }
        }
        return best;
    }
}
