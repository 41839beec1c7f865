package io.paperround.internal.search.data;

import io.paperround.Problem;
import io.paperround.internal.Instance;
import io.paperround.internal.search.support.DataParameters;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The legs that are better driven by way of other stops, because there is no road or a far longer one. Insertion cannot
 * reach stops that lie only on such ways, since every plan that has some of them and not the rest is invalid. So a relaxed
 * search takes these legs at the length of the way round, and pays a penalty for each until the stops on it are in place.
 */
public final class WaysRound {
    /** By row and column, as in a {@link LegTable}. */
    final double[] seconds;

    private final boolean[] goesRound;
    private final int places;
    private final int stops;

    /** The seconds of each leg. */
    public interface Seconds {
        double of(int from, int to);
    }

    /** Tells whether some vehicle could serve a stop alone, if the legs to it and from it took so long. */
    public interface Trial {
        boolean fits(int stop, Seconds to, Seconds from);
    }

    private WaysRound(SearchData data) {
        places = data.townOf.length;
        stops = data.instance.stops;
        seconds = new double[places * places];
        goesRound = new boolean[seconds.length];
        Arrays.setAll(seconds, leg -> data.legs.seconds(leg / places, leg % places));
    }

    /**
     * Null where they would not help, or take too long to work out.
     *
     * @param towns those that are worth trying
     */
    public static @Nullable WaysRound of(SearchData data, List<Integer> towns, Trial trial) {
        DataParameters parameters = data.parameters.data();
        Problem problem = data.instance.problem;
        if (data.hasTowns
                || data.townOf.length > parameters.mostPlacesForWaysRound()
                || (data.instance.legs.hasPositions() && problem.forbidden().isEmpty())
                || Arrays.stream(data.legsOf).anyMatch(table -> table != data.legs)) {
            return null;
        }
        WaysRound ways = new WaysRound(data);
        List<Integer> needy = towns.stream()
                .filter(stop -> !trial.fits(stop, data.legs::seconds, data.legs::seconds))
                .toList();
        return (!needy.isEmpty() || ways.isSparse(parameters)) && ways.find(data, needy, trial) ? ways : null;
    }

    /** With few roads, the way by the nearest stop to the nearest after that is often far shorter than the leg. */
    private boolean isSparse(DataParameters parameters) {

        int shorter = 0;
        for (int from = 0; from < stops; from++) {
            int via = nearest(from, from);
            int to = nearest(via, from);
            double round = seconds[from * places + via] + seconds[via * places + to];
            shorter += round < parameters.wayRoundShare() * seconds[from * places + to] ? 1 : 0;
        }
        return shorter > parameters.sparseShare() * stops;
    }

    private int nearest(int from, int other) {
        int nearest = from;
        for (int to = 0; to < stops; to++) {
            if (to != from
                    && to != other
                    && (nearest == from || seconds[from * places + to] < seconds[from * places + nearest])) {
                nearest = to;
            }
        }
        return nearest;
    }

    /** By the method of Floyd and Warshall. False if no leg goes round, or time is up. */
    private boolean find(SearchData data, List<Integer> needy, Trial trial) {
        double[] least = seconds.clone();
        for (int via = 0; via < stops; via++) {
            if (data.isHurried()) {
                return false;
            }
            for (int from = 0; from < places; from++) {
                relax(least, from, via);
            }
        }
        boolean any = false;
        for (int leg = 0; leg < least.length; leg++) {
            any |= takeIfShorter(leg, least[leg], data.parameters.data().wayRoundShare());
        }
        // Where no vehicle can serve a stop even so, any shorter way counts, on the side of it that needs one.
        Seconds known = (from, to) -> seconds[from * places + to];
        Seconds shortest = (from, to) -> least[from * places + to];
        boolean[] needsWayTo = new boolean[places];
        boolean[] needsWayFrom = new boolean[places];
        for (int stop : needy) {
            if (!trial.fits(stop, known, known)) {
                needsWayFrom[stop] = !trial.fits(stop, shortest, known);
                needsWayTo[stop] = !needsWayFrom[stop] || !trial.fits(stop, known, shortest);
            }
        }
        for (int leg = 0; leg < least.length; leg++) {
            any |= (needsWayFrom[leg / places] || needsWayTo[leg % places]) && takeIfShorter(leg, least[leg], 1);
        }
        return any;
    }

    private boolean takeIfShorter(int leg, double round, double share) {
        if (round < share * seconds[leg] - Instance.SLACK) {
            goesRound[leg] = true;
            seconds[leg] = round;
        }
        return goesRound[leg];
    }

    private void relax(double[] least, int from, int via) {
        double first = least[from * places + via];
        for (int to = 0; to < places; to++) {
            double round = first + least[via * places + to];
            if (round < least[from * places + to]) {
                least[from * places + to] = round;
            }
        }
    }

    public boolean goesRound(int from, int to) {
        return goesRound[from * places + to];
    }

    /** With so many of the legs to a nearest neighbour added to each way round. */
    double[] surcharged(int[][] near, double legs) {
        double typical = legs
                * IntStream.range(0, stops)
                        .filter(stop -> near[stop].length > 0)
                        .mapToDouble(stop -> Math.min(
                                seconds[stop * places + near[stop][0]], seconds[near[stop][0] * places + stop]))
                        .average()
                        .orElse(0);
        double[] surcharged = new double[seconds.length];
        Arrays.setAll(surcharged, leg -> seconds[leg] + (goesRound[leg] ? typical : 0));
        return surcharged;
    }

    /** Per stop, so many others, nearest first. */
    int[][] near(int most) {
        int[][] near = new int[stops][];
        Arrays.setAll(
                near,
                stop -> IntStream.range(0, stops)
                        .filter(other -> other != stop)
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                other -> Math.min(seconds[stop * places + other], seconds[other * places + stop])))
                        .limit(most)
                        .mapToInt(other -> other)
                        .toArray());
        return near;
    }
}
