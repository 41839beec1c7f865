package io.paperround.formats.internal.driver;

import io.paperround.Load;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.internal.RouteEvent;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a driver sheet: leaving the depot, a stop, or coming back.
 *
 * @param order the stop's number on its route, or a word for the depot's rows; empty for an unserved stop
 * @param stop absent at a depot
 * @param time seconds after midnight; NaN for an unserved stop
 * @param onBoard on leaving; absent for an unserved stop
 */
record DriverRow(
        String order,
        String id,
        String name,
        @Nullable Stop stop,
        double time,
        @Nullable Load onBoard,
        String note) {
    static List<DriverRow> of(Route route, PlanDocument document) {
        List<DriverRow> rows = new ArrayList<>();
        document.events(route)
                .forEach(
                        start -> rows.add(atEnd("start", start, start.time())),
                        drive -> {},
                        wait -> {},
                        pause -> {},
                        service -> rows.add(atStop(service, document.hasClock())),
                        reloading -> {},
                        end -> rows.add(atEnd("end", end, end.time())));
        return rows;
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

    private static DriverRow atStop(Service service, boolean hasClock) {
        Stop stop = service.stop();
        String note =
                hasClock && service.from() - service.arrival() >= 60 ? "Wait until " + Prose.time(service.from()) : "";
        return new DriverRow(
                Integer.toString(service.number()),
                stop.id(),
                stop.name(),
                stop,
                service.arrival(),
                service.load(),
                note);
    }

    /** An open end has a row too, with no place. */
    private static DriverRow atEnd(String order, RouteEvent event, double time) {
        Waypoint at = event.place();
        return new DriverRow(
                order, at.isDepot() ? at.id() : "", at.isDepot() ? at.name() : "", null, time, event.load(), "");
    }
}
