package io.paperround.internal;

import static io.paperround.internal.Legs.NO_WAY;

import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Travel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lower bounds on seconds or on metres. A way round by other stops may be shorter than the leg, or the only way. */
final class LeastTravel {
    /** Beyond this, travel that follows from positions is bounded by the straight line and not by a search. */
    private static final int MOST_STOPS_SEARCHED = 1000;

    private static final int LARGEST_TOWN_SPANNED = 3000;

    private final Legs legs;
    /** The places that a way round may pass: the stops, and the depots too if vehicles reload. */
    private final int passable;

    private final boolean inMetres;
    private final List<Peak> peaksWithOwnTimes;
    /** The most by which rounding can make a chain of legs shorter than the straight line. */
    private final double roundingGain;
    /** By depot; the ways back under the complement of its number. */
    private final Map<Integer, double[]> searched = new HashMap<>();

    /** By a town's first stop. Each vehicle type asks again, and reasons are worked out when the time is already up. */
    private final Map<Integer, Double> spanned = new HashMap<>();

    private final long mostSearches;

    /** Whether there are few enough to search from each. It does not depend on the order of asking, so neither do proofs. */
    private final boolean searchesShipments;

    private final Map<Integer, double[]> searchedFromStop = new HashMap<>();

    /** The legs are those of the travel. */
    LeastTravel(Problem problem, Travel travel, Legs legs, boolean inMetres) {
        this.legs = legs;
        this.inMetres = inMetres;
        int stops = problem.stops().size();
        passable = Feature.RELOADS.isUsedBy(problem) ? legs.nowhere : stops;
        boolean ownTimes = problem.peakRule() == Peak.Rule.BY_DEPARTURE && !legs.hasPositions();
        peaksWithOwnTimes = ownTimes ? problem.peaks() : List.of();
        boolean rounded = travel instanceof Travel.Plane plane && plane.rounding() != Travel.Rounding.NONE;
        roundingGain = rounded ? passable + 1 : 0;
        boolean searches = !legs.hasPositions() || stops <= MOST_STOPS_SEARCHED;
        mostSearches = searches ? 8 + 20_000_000 / (1 + (long) stops * stops) : 0;
        searchesShipments = problem.shipments().size() <= mostSearches;
    }

    /** The least that one leg takes at any time of day. */
    double leg(int from, int to) {
        double seconds = legs.seconds(from, to);
        if (inMetres) {
            return seconds == NO_WAY ? NO_WAY : legs.metres(from, to);
        }
        return peaksWithOwnTimes.isEmpty()
                ? seconds
                : Math.min(seconds, legs.inPeak(from, to, seconds, peaksWithOwnTimes.get(0)));
    }

    /** From a depot to a stop, or back, by way of any other stops. */
    double between(int depot, int stop, boolean back) {
        int key = back ? ~depot : depot;
        double[] least = searched.get(key);
        if (least == null && searched.size() < mostSearches) {
            least = search(depot, back);
            searched.put(key, least);
        }
        return least != null ? least[stop] : unsearched(depot, stop, back);
    }

    /** From where a shipment is collected to where it is due. */
    double along(int from, int to) {
        return searchesShipments
                ? searchedFromStop.computeIfAbsent(from, first -> search(from, false))[to]
                : unsearched(from, to, false);
    }

    private double unsearched(int depot, int stop, boolean back) {
        boolean linked = leg(depot, stop, back) != NO_WAY;
        for (int other = 0; other < passable && !linked; other++) {
            linked = other != stop && leg(other, stop, back) != NO_WAY;
        }
        if (!linked || !legs.hasPositions()) {
            return linked ? 0 : NO_WAY;
        }
        return Math.max(0, (inMetres ? legs.metres(depot, stop) : legs.secondsIfAllowed(depot, stop)) - roundingGain);
    }

    private double leg(int near, int far, boolean back) {
        return back ? leg(far, near) : leg(near, far);
    }

    /** Dijkstra's method, with no queue since every place has a leg to every other. */
    private double[] search(int depot, boolean back) {
        double[] least = new double[passable];
        Arrays.fill(least, NO_WAY);
        boolean[] settled = new boolean[passable];
        int place = depot;
        double sofar = 0;
        while (sofar != NO_WAY) {
            int nearest = -1;
            double shortest = NO_WAY;
            for (int stop = 0; stop < passable; stop++) {
                if (!settled[stop]) {
                    least[stop] = Math.min(least[stop], sofar + leg(place, stop, back));
                    if (least[stop] < shortest) {
                        nearest = stop;
                        shortest = least[stop];
                    }
                }
            }
            if (nearest >= 0) {
                settled[nearest] = true;
            }
            place = nearest;
            sofar = shortest;
        }
        return least;
    }

    /** One way through a town, so no less than {@link #through}. */
    double inOrder(int[] town) {
        double sum = 0;
        for (int i = 1; i < town.length; i++) {
            sum += leg(town[i - 1], town[i]);
        }
        return sum;
    }

    /** No way through all of a town's stops is shorter than the shortest tree that joins them. */
    double through(int[] town) {
        return spanned.computeIfAbsent(town[0], first -> spanningTree(town));
    }

    private double spanningTree(int[] town) {
        if (town.length > LARGEST_TOWN_SPANNED) {
            return 0;
        }
        if (deadEnds(town, false) > 1 || deadEnds(town, true) > 1) {
            return NO_WAY;
        }
        int[] outside = town.clone();
        double[] gap = new double[town.length];
        Arrays.fill(gap, NO_WAY);
        double sum = 0;
        for (int left = town.length - 1; left > 0; left--) {
            int joined = outside[left];
            int nearest = 0;
            for (int i = 0; i < left; i++) {
                gap[i] = Math.min(gap[i], Math.min(leg(joined, outside[i]), leg(outside[i], joined)));
                nearest = gap[i] < gap[nearest] ? i : nearest;
            }
            sum += gap[nearest];
            int next = outside[nearest];
            outside[nearest] = outside[left - 1];
            gap[nearest] = gap[left - 1];
            outside[left - 1] = next;
        }
        return sum;
    }

    /** The stops that no other stop of the town leads to, or follows. Only one can be the first, and one the last. */
    private int deadEnds(int[] town, boolean back) {
        int count = 0;
        for (int stop : town) {
            boolean linked = false;
            for (int i = 0; i < town.length && !linked; i++) {
                linked = town[i] != stop && leg(town[i], stop, back) != NO_WAY;
            }
            count += linked ? 0 : 1;
        }
        return count;
    }
}
