package io.paperround.formats.internal.driver;

import io.paperround.Load;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.Waypoint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a driver sheet: leaving the depot, a stop, a reload, a break, a wait, or coming back.
 *
 * @param order the stop's number on its route, or a word for the other rows; empty for an unserved stop
 * @param stop absent on those other rows
 * @param time seconds after midnight; NaN for an unserved stop
 * @param onBoard on leaving; absent for an unserved stop, a break and a wait
 */
record DriverRow(
        String order,
        String id,
        String name,
        @Nullable Stop stop,
        double time,
        @Nullable Load onBoard,
        String note) {
    static List<DriverRow> of(RouteEvents events, Units units) {
        return Agenda.of(events, units).stream().map(DriverRow::of).toList();
    }

    /** A break, a wait and an open end have no place. */
    private static DriverRow of(Agenda.Line line) {
        Service service = line.service();
        Waypoint at = line.event().place();
        boolean placed = service != null || (at.isDepot() && !line.isIdle());
        return new DriverRow(
                service == null ? line.kind().word() : Integer.toString(service.number()),
                placed ? at.id() : "",
                placed ? at.name() : "",
                service == null ? null : service.stop(),
                line.time(),
                line.isIdle() ? null : line.event().load(),
                line.remark());
    }

    static DriverRow of(Unserved left) {
        return new DriverRow("", left.stop().id(), left.stop().name(), left.stop(), Double.NaN, null, left.reason());
    }

    DriverRow withNote(String text) {
        return new DriverRow(order, id, name, stop, time, onBoard, text);
    }

    String town() {
        return stop == null ? "" : Objects.requireNonNullElse(stop.town(), "");
    }

    /** Whether a trip begins here. */
    boolean loads() {
        return order.equals(Agenda.Kind.START.word()) || order.equals(Agenda.Kind.RELOAD.word());
    }

    boolean isIdle() {
        return stop == null && onBoard == null;
    }
}
