package io.paperround.formats.internal;

import static io.paperround.formats.internal.Clocks.DAY;

import io.paperround.Break;
import io.paperround.Depot;
import io.paperround.Peak;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * People give hours by the clock, which come round each day; the model counts seconds from one midnight. This puts the
 * former on each day that the fleet works, so that a night shift from 22:00 finds "01:00 to 03:00" at 25:00.
 */
public final class WorkingDays {
    private static final int MOST_DAYS = 42;

    private final double first;
    private final double last;
    private final boolean allOvernight;

    public WorkingDays(List<Vehicle> fleet) {
        double earliest = Double.POSITIVE_INFINITY;
        double latest = 0;
        boolean overnight = true;
        for (Vehicle vehicle : fleet) {
            Window shift = vehicle.shift();
            // A shift with no end is taken to stay within its day: nobody waits overnight for a shop to open.
            double end = shift.hasEnd() ? shift.until() : DAY * (Math.floor(shift.from() / DAY) + 1);
            earliest = Math.min(earliest, shift.from());
            latest = Math.max(latest, end);
            overnight &= end > DAY;
        }
        first = earliest;
        last = Math.min(latest, MOST_DAYS * DAY);
        allOvernight = overnight;
    }

    /** False where the shifts count from some other moment, as Unix times do, so that no hour is known for them. */
    public boolean areByTheClock() {
        return first < MOST_DAYS * DAY;
    }

    public List<Peak> peaks(List<Peak> daily) {
        List<Peak> peaks = new ArrayList<>();
        for (Peak peak : daily) {
            peaks.add(peak);
            for (Window again : repeats(new Window(peak.from(), peak.until()))) {
                peaks.add(new Peak(again.from(), again.until(), peak.factor()));
            }
        }
        return peaks.stream().distinct().toList();
    }

    /** A break by the clock falls on the next day if a night shift starts after it. */
    public static Break onShift(Break rule, Window shift) {
        boolean overnight = shift.hasEnd() ? shift.until() > DAY : shift.from() >= DAY / 2;
        List<Window> windows = new ArrayList<>();
        for (Window window : rule.windows()) {
            double later = overnight && window.until() < shift.from()
                    ? DAY * Math.ceil((shift.from() - window.until()) / DAY)
                    : 0;
            // Under a shift with no end, a lunch at noon is not meant for the van that leaves at two.
            boolean reached = window.from() + later <= (shift.hasEnd() ? shift.until() : shift.from() + DAY / 2);
            windows.add(reached ? new Window(window.from() + later, window.until() + later) : window);
        }
        return new Break(rule.seconds(), windows, rule.always());
    }

    /** Whether a break can begin and end within a shift. */
    public static boolean fallsIn(Break rule, Window shift) {
        return rule.windows().isEmpty()
                || rule.windows().stream()
                        .anyMatch(window -> window.until() >= shift.from()
                                && Math.max(window.from(), shift.from()) + rule.seconds() <= shift.until());
    }

    /** The depot where a vehicle reloads if none is named: its start, or else its end. */
    public static String homeOf(Vehicle vehicle, List<Depot> depots) {
        String named = vehicle.startsAtFirstStop() ? vehicle.end() : vehicle.start();
        return named == null ? depots.get(0).id() : named;
    }

    /** Its windows, and the time when its goods are ready. */
    Stop hours(Stop stop) {
        boolean afterMidnight = allOvernight && stop.ready() > 0 && stop.ready() < first && stop.ready() + DAY < last;
        return windows(
                afterMidnight ? stop.toBuilder().ready(stop.ready() + DAY).build() : stop);
    }

    Stop windows(Stop stop) {
        List<Window> windows = new ArrayList<>();
        for (Window window : stop.windows()) {
            if (isNightDeadline(window)) {
                windows.add(new Window(0, window.until() + DAY));
            } else if (window.hasEnd()) {
                List<Window> repeats = repeats(window);
                if (repeats.isEmpty() || (window.until() >= first && window.from() <= last)) {
                    windows.add(window);
                }
                windows.addAll(repeats);
            } else {
                boolean afterMidnight = allOvernight && window.from() < first && window.from() + DAY < last;
                windows.add(afterMidnight && window.from() > 0 ? Window.startingAt(window.from() + DAY) : window);
            }
        }
        return windows.equals(stop.windows())
                ? stop
                : stop.toBuilder().windows(windows.stream().distinct().toList()).build();
    }

    /** A stop that only closes, at 03:00, may be served from 22:00 on. It reads the same as one that opens at 00:00. */
    boolean isNightDeadline(Window window) {
        return allOvernight && window.from() == 0 && window.until() < first;
    }

    /** The same hours on the other days, where they touch the working time. */
    private List<Window> repeats(Window hours) {
        List<Window> repeats = new ArrayList<>();
        // Hours on a later day, or longer than one, are not by the clock: they have been placed already.
        if (hours.from() >= DAY || hours.until() - hours.from() > DAY) {
            return repeats;
        }
        for (int day = -1; hours.from() + day * DAY < last; day++) {
            if (day != 0 && hours.until() + day * DAY > first) {
                repeats.add(new Window(Math.max(0, hours.from() + day * DAY), hours.until() + day * DAY));
            }
        }
        return repeats;
    }
}
