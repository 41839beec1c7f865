package io.paperround.internal.reasons;

import io.paperround.internal.reasons.DraftRoute.Spot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Places many groups at once: in a plan's routes, then in its idle vehicles, then in vehicles added to the fleet. It fills
 * one route after another by estimates, and keeps what the checker accepts. So its count suffices, though fewer may do.
 */
final class Packing {
    /** A route is offered so many waiting groups at a time, until it has refused half as many. */
    private static final int BATCH = 200;

    private static final int MOST_SETBACKS = 4;

    /** By the id of their kind. */
    final Map<String, Integer> extraVehicles = new LinkedHashMap<>();

    int stopsPlaced;
    int moves;

    private final Trials trials;
    private final Draft draft;
    private final Deque<LeftOut> waiting;

    /** It uses up the draft's idle vehicles. */
    Packing(Trials trials, Draft draft, List<LeftOut> groups, boolean addsVehicles) {
        this.trials = trials;
        this.draft = draft;
        waiting = new ArrayDeque<>(groups);
        for (DraftRoute route : draft.routes) {
            fill(route);
        }
        while (!waiting.isEmpty() && !trials.effort.isSpent()) {
            LeftOut seed = waiting.remove();
            if (!open(draft.idle(seed), seed) && addsVehicles) {
                open(draft.extra(), seed);
            }
        }
    }

    /** The largest vehicle that can serve the seed, unless that would be a needless move. */
    private boolean open(List<DraftRoute> vehicles, LeftOut seed) {
        Trial best = trials.in(vehicles, seed, true).stream()
                .filter(trial -> trial.broken().isEmpty())
                .min(Comparator.comparingInt(Trial::moves)
                        .thenComparingLong(
                                trial -> trials.instance.dimensions == 0 ? 0 : -trial.into().type.capacity[0]))
                .orElse(null);
        if (best == null) {
            return false;
        }
        DraftRoute route = best.into();
        draft.take(route);
        if (route.isExtra()) {
            extraVehicles.merge(route.vehicle.id(), 1, Integer::sum);
        }
        count(seed, route);
        fill(route.with(route.spots(trials.block(seed, route), 1).get(0).nodes()));
        return true;
    }

    private void count(LeftOut group, DraftRoute route) {
        stopsPlaced += group.group.stops().size();
        moves += trials.moveLimit.moves(group, route.slot);
    }

    private void fill(DraftRoute valid) {
        DraftRoute route = valid;
        Deque<LeftOut> refused = new ArrayDeque<>();
        for (int setbacks = 0; setbacks < MOST_SETBACKS; setbacks++) {
            List<LeftOut> added = new ArrayList<>();
            List<int[]> steps = new ArrayList<>(List.of(route.nodes));
            extend(route, added, steps, refused);
            int kept = accepted(route, steps);
            for (LeftOut group : added.subList(0, kept)) {
                count(group, route);
            }
            if (kept == added.size()) {
                break;
            }
            route = route.with(steps.get(kept));
            refused.add(added.get(kept));
            for (int i = added.size() - 1; i > kept; i--) {
                waiting.addFirst(added.get(i));
            }
        }
        refused.descendingIterator().forEachRemaining(waiting::addFirst);
    }

    /** Offers the route the waiting groups, a batch at a time and the nearest of a batch first. */
    private void extend(DraftRoute start, List<LeftOut> added, List<int[]> steps, Deque<LeftOut> refused) {
        DraftRoute route = start;
        int middle = route.nodes[route.nodes.length / 2];
        while (!waiting.isEmpty() && refused.size() < BATCH / 2 && !trials.effort.isSpent()) {
            record Near(LeftOut group, double seconds) {}
            List<Near> batch = new ArrayList<>();
            while (!waiting.isEmpty() && batch.size() < BATCH) {
                LeftOut group = waiting.remove();
                batch.add(new Near(group, StopOrder.seconds(route.type.legs, middle, group.place)));
            }
            batch.sort(Comparator.comparingDouble(Near::seconds));
            trials.effort.spend(batch.size());
            for (Near near : batch) {
                Block block =
                        near.group.allows(route.vehicle, route.slot.number()) ? trials.block(near.group, route) : null;
                List<Spot> spots = List.of();
                if (block != null && !route.isTooFullFor(block)) {
                    trials.effort.spend(route.nodes.length);
                    spots = route.spots(block, 1);
                }
                if (spots.isEmpty() || spots.get(0).faults() > 0) {
                    refused.add(near.group);
                } else {
                    trials.effort.spend(route.nodes.length);
                    route = route.with(spots.get(0).nodes());
                    added.add(near.group);
                    steps.add(route.nodes);
                }
            }
        }
    }

    /** A step that the checker accepts, and if it is not the last, one before a step that it refuses. The first is known. */
    private int accepted(DraftRoute route, List<int[]> steps) {
        int valid = 0;
        int broken = steps.size();
        for (int next = broken - 1; next > valid; next = (valid + broken) / 2) {
            if (trials.check(route, steps.get(next), 0).broken().isEmpty()) {
                valid = next;
            } else {
                broken = next;
            }
        }
        return valid;
    }
}
