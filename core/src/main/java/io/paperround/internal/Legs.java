package io.paperround.internal;

import io.paperround.Depot;
import io.paperround.Leg;
import io.paperround.Location;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Travel between a problem's places, by number: the stops in order, then the depots, then {@link #nowhere}, the free
 * end of an open route. It keeps no table of its own, so its size grows with the number of places alone.
 */
public final class Legs {
    public static final double NO_WAY = TravelMatrix.NO_WAY;

    private static final double EARTH_METRES = 6_371_008.8;
    private static final int[] NONE = {};

    public final int nowhere;

    private final Problem problem;
    private final Map<String, Integer> places;
    private final @Nullable Location[] locations;

    /** The legs of vehicles with a profile or a speed factor, as they are asked for. */
    private final Map<List<Object>, Legs> others = new ConcurrentHashMap<>();

    private final double speedFactor;

    private final @Nullable TravelMatrix matrix;
    private final int[] row;
    /** Three coordinates to a place. The globe is a unit sphere, so that nearness needs no trigonometry. */
    private final double[] position;

    private final boolean globe;
    private final Travel.Rounding rounding;
    /** Metres driven for a radian on the globe, or for a unit on a plane. */
    private final double scale;

    private final double secondsPerMetre;
    private final int[][] forbiddenFrom;
    private final Peak[] peaks;
    private final @Nullable GradualPeaks gradual;

    /** By the problem's own travel, at full speed. */
    public Legs(Problem problem) {
        this(problem, problem.travel(), 1, null);
    }

    private Legs(Problem problem, Travel travel, double speedFactor, @Nullable Legs base) {
        this.problem = problem;
        this.speedFactor = speedFactor;
        nowhere = problem.stops().size() + problem.depots().size();
        places = base == null ? new HashMap<>() : base.places;
        locations = base == null ? new Location[nowhere] : base.locations;
        matrix = travel instanceof TravelMatrix given ? given : null;
        globe = travel instanceof Travel.Estimate && problem.depots().get(0).location() instanceof Location.LatLon;
        rounding = travel instanceof Travel.Plane plane ? plane.rounding() : Travel.Rounding.NONE;
        scale = travel instanceof Travel.Estimate estimate ? (globe ? EARTH_METRES : 1) * estimate.detour() : 1;
        secondsPerMetre = travel instanceof Travel.Estimate estimate ? 3.6 / estimate.kmPerHour() : 1;
        boolean shares = base != null && travel.equals(problem.travel());
        row = base != null && shares ? base.row : new int[nowhere];
        position = base != null && shares ? base.position : new double[matrix == null ? 3 * nowhere : 0];
        int stops = problem.stops().size();
        for (int place = 0; place < nowhere && !shares; place++) {
            Waypoint at = place < stops
                    ? Waypoint.of(problem.stops().get(place))
                    : Waypoint.of(problem.depots().get(place - stops));
            if (base == null) {
                places.put(at.id(), place);
                locations[place] = at.location();
            }
            add(place, at.id(), at.location());
        }
        forbiddenFrom = base == null ? forbidden(problem) : base.forbiddenFrom;
        peaks = problem.peaks().toArray(new Peak[0]);
        gradual = problem.peakRule() == Peak.Rule.GRADUAL ? new GradualPeaks(problem) : null;
    }

    /** The legs as a vehicle drives them, by its profile and at its speed. Vehicles that drive alike get the same object. */
    public Legs of(Vehicle vehicle) {
        if (vehicle.profile() == null && vehicle.speedFactor() == 1) {
            return this;
        }
        Travel travel = problem.travelOf(vehicle);
        return others.computeIfAbsent(
                List.of(travel, vehicle.speedFactor()), key -> new Legs(problem, travel, vehicle.speedFactor(), this));
    }

    private void add(int place, String id, @Nullable Location location) {
        if (matrix != null) {
            row[place] = Objects.requireNonNull(matrix.rows().get(id));
        } else if (location instanceof Location.LatLon at) {
            double lat = Math.toRadians(at.lat());
            double lon = Math.toRadians(at.lon());
            position[3 * place] = StrictMath.cos(lat) * StrictMath.cos(lon);
            position[3 * place + 1] = StrictMath.cos(lat) * StrictMath.sin(lon);
            position[3 * place + 2] = StrictMath.sin(lat);
        } else if (location instanceof Location.Point at) {
            position[3 * place] = at.x();
            position[3 * place + 1] = at.y();
        }
    }

    private int[][] forbidden(Problem problem) {
        int[] count = new int[nowhere + 1];
        for (Leg leg : problem.forbidden()) {
            count[place(leg.from())]++;
        }
        int[][] targets = new int[nowhere + 1][];
        for (int from = 0; from <= nowhere; from++) {
            targets[from] = count[from] == 0 ? NONE : new int[count[from]];
        }
        for (Leg leg : problem.forbidden()) {
            int from = place(leg.from());
            targets[from][--count[from]] = place(leg.to());
        }
        for (int[] sorted : targets) {
            Arrays.sort(sorted);
        }
        return targets;
    }

    /** The number of a stop or depot of this problem. */
    public int place(String id) {
        return Objects.requireNonNull(places.get(id), id);
    }

    public int place(Optional<Depot> depot) {
        return depot.isPresent() ? place(depot.get().id()) : nowhere;
    }

    /** Whether two places have equal coordinates, or the same row of a matrix. */
    public boolean isSamePlace(int one, int other) {
        return one != nowhere
                && other != nowhere
                && ((matrix != null && row[one] == row[other])
                        || (locations[one] != null && Objects.equals(locations[one], locations[other])));
    }

    public boolean isForbidden(int from, int to) {
        int[] targets = forbiddenFrom[from];
        return targets.length > 0 && Arrays.binarySearch(targets, to) >= 0;
    }

    /** Off-peak seconds, or {@link #NO_WAY} for a leg that is forbidden or has no road. */
    public double seconds(int from, int to) {
        return isForbidden(from, to) ? NO_WAY : secondsIfAllowed(from, to);
    }

    /** Off-peak seconds even of a forbidden leg; still {@link #NO_WAY} where there is no road. */
    public double secondsIfAllowed(int from, int to) {
        if (from == to || from == nowhere || to == nowhere) {
            return 0;
        }
        double seconds = matrix == null ? line(from, to) * secondsPerMetre : matrix.seconds(row[from], row[to]);
        return speedFactor == 1 ? seconds : seconds / speedFactor;
    }

    /** Zero where the problem has no distances. */
    public double metres(int from, int to) {
        if (from == to || from == nowhere || to == nowhere) {
            return 0;
        }
        return matrix == null ? line(from, to) : matrix.metres(row[from], row[to]);
    }

    /** The seconds a leg takes when it starts at a given time, or {@link #NO_WAY}. */
    public double drive(int from, int to, double departure) {
        return slowed(from, to, seconds(from, to), departure);
    }

    /** The same, for a caller that already has the leg's off-peak seconds. */
    public double slowed(int from, int to, double offPeak, double departure) {
        if (gradual != null) {
            return gradual.slowed(offPeak, departure);
        }
        for (Peak peak : peaks) {
            if (departure >= peak.from() && departure < peak.until()) {
                return inPeak(from, to, offPeak, peak);
            }
        }
        return offPeak;
    }

    /** The seconds of a leg that starts in this peak, under the by-departure rule. */
    public double inPeak(int from, int to, double offPeak, Peak peak) {
        boolean listed = matrix != null && matrix.hasPeakSeconds();
        if (matrix == null || !listed || offPeak == NO_WAY || from == to || from == nowhere || to == nowhere) {
            return offPeak * peak.factor();
        }
        return matrix.peakSeconds(row[from], row[to]) / speedFactor;
    }

    /** Whether travel follows from positions, so that it is the same both ways but for forbidden legs. */
    public boolean hasPositions() {
        return matrix == null;
    }

    /** One of three coordinates in which nearer places have shorter legs. Needs {@link #hasPositions}. */
    public double coordinate(int place, int axis) {
        return position[3 * place + axis];
    }

    private double line(int from, int to) {
        double dx = position[3 * from] - position[3 * to];
        double dy = position[3 * from + 1] - position[3 * to + 1];
        if (globe) {
            double dz = position[3 * from + 2] - position[3 * to + 2];
            return arc(Math.sqrt(dx * dx + dy * dy + dz * dz)) * scale;
        }
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (rounding == Travel.Rounding.NEAREST) {
            return Math.floor(distance + 0.5);
        }
        if (rounding == Travel.Rounding.NONE) {
            return distance * scale;
        }
        if (rounding == Travel.Rounding.NEAREST_THOUSANDTH) {
            return Math.floor(1000 * distance + 0.5) / 1000;
        }
        return rounding == Travel.Rounding.UP ? Math.ceil(distance) : Math.floor(10 * distance) / 10;
    }

    /** Up to 300 km the series is as exact as a double, and many times faster than the arcsine. */
    private static double arc(double chord) {
        if (chord > 0.05) {
            return 2 * StrictMath.asin(Math.min(1, chord / 2));
        }
        double square = chord * chord;
        return chord * (1 + square * (1.0 / 24 + square * (3.0 / 640 + square * (5.0 / 7168))));
    }
}
