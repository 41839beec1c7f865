package io.paperround.formats.internal.summary;

import io.paperround.Load;
import io.paperround.internal.RouteEvent;
import io.paperround.internal.RouteEvent.End;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Reloading;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvent.Wait;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A route as its driver reads it, line by line in the order of their times. A plain wait is a remark on the stop's line.
 * Where a break is taken on arrival, it and the waits around it follow that line.
 */
public final class Agenda {
    private static final double SHORTEST_WAIT_TOLD = 60;

    private final Units units;
    private final List<Line> lines = new ArrayList<>();

    /** The waits and breaks since the last arrival. */
    private final List<Line> standing = new ArrayList<>();

    public enum Kind {
        START,
        STOP,
        RELOAD,
        BREAK,
        WAIT,
        END;

        /** What a driver sheet has in place of a stop's number. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A line of the agenda.
     *
     * @param time the arrival, at a stop or a reload
     * @param remark what the line's figures do not say; often empty
     */
    public record Line(Kind kind, RouteEvent event, double time, String remark) {
        /** Null unless it is a stop's. */
        public @Nullable Service service() {
            return event instanceof Service service ? service : null;
        }

        /** A break or a wait, which has no place or load of its own. */
        public boolean isIdle() {
            return kind == Kind.BREAK || kind == Kind.WAIT;
        }
    }

    private Agenda(Units units) {
        this.units = units;
    }

    public static List<Line> of(RouteEvents events, Units units) {
        Agenda agenda = new Agenda(units);
        events.forEach(
                start -> agenda.lines.add(new Line(Kind.START, start, start.time(), "")),
                drive -> {},
                agenda::waiting,
                agenda::pause,
                agenda::service,
                agenda::reloading,
                agenda::end);
        return agenda.lines;
    }

    /** For example {@code Corner Shop}, or {@code depot 2} for one with no name. */
    public static String name(Waypoint place) {
        String noun = place.isDepot() ? "depot" : "stop";
        boolean needsNoun =
                place.name().isEmpty() && !place.id().toLowerCase(Locale.ROOT).contains(noun);
        return (needsNoun ? noun + " " : "") + place.title();
    }

    private void waiting(Wait wait) {
        if (isTold(wait.until() - wait.from())) {
            standing.add(new Line(Kind.WAIT, wait, wait.from(), span(wait.from(), wait.until(), "at", wait.place())));
        }
    }

    private void pause(Pause pause) {
        String where = pause.moment() == Pause.Moment.ON_THE_ROAD ? "on the way to" : "at";
        Line line = new Line(Kind.BREAK, pause, pause.from(), span(pause.from(), pause.until(), where, pause.place()));
        (pause.moment() == Pause.Moment.ON_ARRIVAL ? standing : lines).add(line);
    }

    private String span(double from, double until, String where, Waypoint place) {
        return units.duration(until - from) + " " + where + " " + name(place) + ", until " + units.time(until);
    }

    private void service(Service service) {
        List<String> remarks = new ArrayList<>();
        if (standsForBreak()) {
            remarks.add("Start at " + units.time(service.from()) + ", after the break");
        } else if (isTold(service.waitSeconds())) {
            remarks.add("Wait until " + units.time(service.from()));
        }
        if (service.lateSeconds() > 0) {
            remarks.add(units.duration(service.lateSeconds()) + " late");
        }
        remarks.addAll(units.shipments(service.stop()));
        arrive(new Line(Kind.STOP, service, service.arrival(), String.join(". ", remarks)));
    }

    private void reloading(Reloading reloading) {
        List<String> remarks = new ArrayList<>();
        if (!reloading.unloaded().equals(Load.NONE)) {
            remarks.add("Unload " + reloading.unloaded());
        }
        if (!standsForBreak() && isTold(reloading.waitSeconds())) {
            remarks.add("Wait until " + units.time(reloading.from()) + " for the goods");
        }
        if (!reloading.load().equals(Load.NONE)) {
            remarks.add("Load " + reloading.load());
        }
        remarks.add("Leave at " + units.time(reloading.until()));
        arrive(new Line(Kind.RELOAD, reloading, reloading.arrival(), String.join(". ", remarks)));
    }

    private void arrive(Line line) {
        lines.add(line);
        lines.addAll(standsForBreak() ? standing : List.of());
        standing.clear();
    }

    private void end(End end) {
        lines.addAll(standing);
        lines.add(new Line(Kind.END, end, end.time(), ""));
    }

    private boolean standsForBreak() {
        return standing.stream().anyMatch(line -> line.kind == Kind.BREAK);
    }

    private boolean isTold(double waitSeconds) {
        return units.hasClock() && waitSeconds >= SHORTEST_WAIT_TOLD;
    }
}
