package io.paperround.internal.search;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.internal.Instance;
import io.paperround.internal.Kind;
import io.paperround.internal.Legs;

/** A vehicle has the skills its stops need, and keeps within its limits on stops and distance. */
final class LimitRule {
    /** Whether any vehicle has a distance limit or pays by distance. */
    final boolean countsMetres;

    private final Instance instance;
    private final Legs legs;
    private final double gap;
    private final boolean hasSkills;

    LimitRule(Terrain terrain) {
        instance = terrain.instance;
        legs = instance.legs;
        gap = terrain.legs.gap;
        hasSkills = instance.problem.stops().stream()
                .anyMatch(stop -> !stop.skills().isEmpty());
        boolean counts = false;
        for (Kind kind : instance.kinds) {
            counts |= kind.perMetre > 0 || Double.isFinite(kind.maxMetres);
        }
        countsMetres = counts;
    }

    void update(Run run) {
        double metres = 0;
        for (int at = 0; at <= run.size && run.size > 0; at++) {
            metres += metres(run.stops[at], run.stops[at + 1], run.legs[at]);
        }
        run.metres = metres;
    }

    /** A gap has no length. */
    double metres(int from, int to, double seconds) {
        return seconds >= gap ? 0 : legs.metres(from, to);
    }

    /** Whether a run may take some more stops of a town. */
    boolean admits(Run run, int town, int stops) {
        return stops <= run.kind.maxStops - run.size && (!hasSkills || instance.hasSkills(run.kind, town));
    }

    boolean hasDistanceLimit(Run run) {
        return Double.isFinite(run.kind.maxMetres);
    }

    boolean admitsMetres(Run run, double more) {
        return run.metres + more <= run.kind.maxMetres + SLACK;
    }

    /** Whether a run keeps its distance limit with other stops between two of its positions. */
    boolean admitsStretch(Run run, int from, int to, Ints stops) {
        if (!hasDistanceLimit(run)) {
            return true;
        }
        double more = 0;
        for (int at = from; at < to && run.size > 0; at++) {
            more -= metres(run.stops[at], run.stops[at + 1], run.legs[at]);
        }
        for (int i = 0; i <= stops.size; i++) {
            int before = i == 0 ? run.stops[from] : stops.values[i - 1];
            int after = i == stops.size ? run.stops[to] : stops.values[i];
            more += metres(before, after, legs.seconds(before, after));
        }
        return admitsMetres(run, more);
    }

    boolean isKept(Run run) {
        for (int at = 1; hasSkills && at <= run.size; at++) {
            if (!instance.hasSkills(run.kind, instance.townOf[run.stops[at]])) {
                return false;
            }
        }
        return run.size <= run.kind.maxStops && admitsMetres(run, 0);
    }
}
