package io.paperround.formats.internal.match;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.internal.Legs;
import io.paperround.internal.VehicleNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Holds the times that a plan shows against today's travel times. Where it shows no places, they stand for them. */
final class LegTimes {
    private static final int UNKNOWN = -1;
    /** Both ends of a leg are rounded: to the second or, in a workbook, to the minute. */
    private static final double SLACK_SECONDS = 1.5;

    private static final double SLACK_MINUTES = 61;

    final boolean areToTheSecond;

    private final Pairs pairs;
    private final Problem problem;
    private final Legs legs;
    private final List<Drive> drives = new ArrayList<>();
    private final Map<Entry, List<Drive>> drivesAt = new HashMap<>();

    /** One end of a leg: a stop, or else the place of a depot, or else neither. */
    private record End(@Nullable Entry stop, int depot, double arrival, double departure) {}

    private record Drive(End from, End to, Legs legs) {}

    /** How many of a stop's legs take the time that they would if it were a certain stop of today's. */
    record Fit(int fitting, int missing) {
        static final Fit UNKNOWN = new Fit(0, 0);

        boolean holds() {
            return fitting > 0 && missing == 0;
        }

        boolean fails() {
            return fitting == 0 && missing > 0;
        }
    }

    LegTimes(Pairs pairs) {
        this.pairs = pairs;
        problem = pairs.problem;
        legs = new Legs(problem);
        areToTheSecond = !pairs.plan.isSheet() || pairs.plan.served().anyMatch(stop -> stop.arrival() % 60 > 0);
        VehicleNames names = new VehicleNames(problem.fleet());
        for (ListedRoute route : pairs.plan.routes()) {
            VehicleNames.Slot slot = names.find(route.vehicle());
            Vehicle kind = problem.fleet().get(slot == null ? 0 : slot.kind());
            End last = new End(null, legs.place(problem.startOf(kind)), route.out(), route.out());
            for (ListedStop stop : route.stops()) {
                int depot = stop.isReload()
                        ? stop.depotIn(problem)
                                .map(found -> legs.place(found.id()))
                                .orElse(UNKNOWN)
                        : UNKNOWN;
                End next = new End(pairs.entryOf(stop), depot, stop.arrival(), stop.departure());
                add(new Drive(last, next, legs.of(kind)), route.breaks());
                last = next;
            }
            End end = new End(null, legs.place(problem.endOf(kind)), route.back(), route.back());
            add(new Drive(last, end, legs.of(kind)), route.breaks());
        }
    }

    /** A leg's time says nothing if a break falls in it, or it follows a reload whose end is not shown. */
    private void add(Drive drive, List<Double> breaks) {
        boolean blurred = (drive.from.stop == null && Double.isNaN(drive.from.departure))
                || breaks.stream().anyMatch(start -> start >= drive.from.arrival && start <= drive.to.arrival);
        boolean open = drive.from.depot == legs.nowhere || drive.to.depot == legs.nowhere;
        if (!open && !blurred && !Double.isNaN(drive.from.arrival + drive.to.arrival)) {
            drives.add(drive);
            for (End end : List.of(drive.from, drive.to)) {
                if (end.stop != null) {
                    List<Drive> known = drivesAt.computeIfAbsent(end.stop, stop -> new ArrayList<>(2));
                    if (known.size() < 2) {
                        known.add(drive);
                    }
                }
            }
        }
    }

    /** False if the legs between paired stops show that the travel times themselves have changed. */
    boolean areTodays() {
        Fit paired = fit(drives, this::partnersPlace);
        return paired.fitting >= paired.missing;
    }

    boolean anyDiffers() {
        return fit(drives, this::partnersPlace).missing > 0;
    }

    /** Whether most legs fit when the stops not yet paired are taken by their ids. */
    boolean bearOutIds() {
        Fit byId = fit(drives, this::placeById);
        return byId.fitting > byId.missing;
    }

    Fit fitById(Entry then) {
        return fit(drivesAt.getOrDefault(then, List.of()), this::placeById);
    }

    /** Of the legs to and from paired stops and depots. */
    Fit fit(Entry then, Entry now) {
        return fit(drivesAt.getOrDefault(then, List.of()), stop -> stop == then ? place(now) : partnersPlace(stop));
    }

    /** Of the legs between two earlier stops that follow one another. */
    Fit fit(Entry then, Entry now, Entry neighbour, Entry neighbourNow) {
        return fit(
                drivesAt.getOrDefault(neighbour, List.of()),
                stop -> stop == then ? place(now) : stop == neighbour ? place(neighbourNow) : partnersPlace(stop));
    }

    List<Entry> neighbours(Entry then) {
        List<Entry> neighbours = new ArrayList<>();
        for (Drive drive : drivesAt.getOrDefault(then, List.of())) {
            Entry other = drive.from.stop == then ? drive.to.stop : drive.from.stop;
            if (other != null) {
                neighbours.add(other);
            }
        }
        return neighbours;
    }

    /** Whether the plan served a stop while one of today's is open, or came shortly before. */
    boolean isInWindow(Entry then, Entry now) {
        Stop stop = problem.stops().get(place(now));
        double left = then.listed.departure();
        double start = Double.isNaN(left) ? then.listed.arrival() : left - problem.serviceAt(stop) - stop.setup();
        return stop.windows().stream()
                .anyMatch(window -> start <= window.until() + stop.lateSeconds() + SLACK_MINUTES
                        && (Double.isNaN(left) || start >= window.from() - SLACK_MINUTES));
    }

    private int place(@Nullable Entry now) {
        return now == null ? UNKNOWN : legs.place(now.id());
    }

    private int partnersPlace(Entry then) {
        return place(then.partner == null ? then.mergedInto : then.partner);
    }

    private int placeById(Entry then) {
        return then.isFree() ? place(pairs.holderOfId(then)) : partnersPlace(then);
    }

    private Fit fit(List<Drive> some, ToIntFunction<Entry> placeOf) {
        int fitting = 0;
        int missing = 0;
        for (Drive drive : some) {
            int from = drive.from.stop == null ? drive.from.depot : placeOf.applyAsInt(drive.from.stop);
            int to = drive.to.stop == null ? drive.to.depot : placeOf.applyAsInt(drive.to.stop);
            if (from != UNKNOWN && to != UNKNOWN) {
                double left = departure(drive.from, from);
                double due = left + drive.legs.slowed(from, to, drive.legs.secondsIfAllowed(from, to), left);
                if (Math.abs(due - drive.to.arrival) <= (areToTheSecond ? SLACK_SECONDS : SLACK_MINUTES)) {
                    fitting++;
                } else {
                    missing++;
                }
            }
        }
        return new Fit(fitting, missing);
    }

    /** A driver sheet shows only the arrival. */
    private double departure(End end, int place) {
        if (!Double.isNaN(end.departure)) {
            return end.departure;
        }
        Stop stop = problem.stops().get(place);
        double opens = stop.windows().stream()
                .filter(window -> end.arrival <= window.until())
                .mapToDouble(Window::from)
                .findFirst()
                .orElse(0);
        return Math.max(end.arrival, opens) + stop.setup() + problem.serviceAt(stop);
    }
}
