package io.paperround.internal.search;

import static io.paperround.internal.search.EarlierPlan.NO_HOME;

import io.paperround.SolveOptions;
import io.paperround.internal.Kind;
import io.paperround.internal.Tour;
import java.util.List;

/** A town stays with the vehicle that an earlier plan gave it, its home, unless moving it pays; and only so many move. */
final class HomeRule {
    final EarlierPlan earlier;
    final int mostMoves;

    private final Terrain terrain;

    HomeRule(Terrain terrain, SolveOptions options) {
        this.terrain = terrain;
        earlier = new EarlierPlan(
                terrain.instance,
                options.from().isPresent() ? options.from().get().routes() : List.of());
        mostMoves = options.maxMoves().orElse(Integer.MAX_VALUE);
    }

    boolean applies() {
        return earlier.size() > 0;
    }

    /** The town's home if that is a vehicle of this kind, else none. */
    int homeOf(int town, Kind kind) {
        int home = earlier.homeOf(town);
        return home != NO_HOME && earlier.vehicle(home).kind() == kind.index ? home : NO_HOME;
    }

    int numberOf(Run run) {
        return run.home == NO_HOME ? Tour.ANY : earlier.vehicle(run.home).number();
    }

    boolean isMoved(int town, Run run) {
        return earlier.homeOf(town) != NO_HOME && earlier.homeOf(town) != run.home;
    }

    /** Whether a stop on this run counts as a moved town. Each town counts once. */
    boolean countsAsMove(int stop, Run run) {
        return isMoved(terrain.townOf[stop], run) && terrain.standsForTown(stop);
    }
}
