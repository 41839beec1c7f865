package io.paperround.server.internal.page;

import io.paperround.Costs;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Violation;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.CostPart;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.formats.internal.summary.Fullest;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.RouteEvent.Drive;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.reasons.Explanation;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A plan as the page draws it. Times are seconds after midnight, and loads are ready to show. */
record PlanView(
        String status,
        double cost,
        List<Part> costs,
        boolean estimated,
        List<Van> routes,
        List<Left> unserved,
        @Nullable MessageView shortfall,
        List<Violation> violations,
        @Nullable Changes changes,
        List<MessageView> notices,
        List<String> assumptions) {

    /** {@code fullest} is the greatest share of any capacity that is ever on board. */
    record Van(
            String vehicle,
            @Nullable String start,
            @Nullable String end,
            double out,
            double back,
            double metres,
            double cost,
            String startLoad,
            @Nullable Double fullest,
            List<VisitView> visits,
            List<Idle> idle,
            List<Mark> marks,
            @Nullable List<List<Float>> roadHome) {}

    /** A stop, or a reload under its depot's id. {@code road} is the line of the leg that ends here, where it follows roads. The amounts are given only where shipments add to the stop's own. */
    record VisitView(
            String id,
            long arrival,
            String load,
            @Nullable String deliver,
            @Nullable String collect,
            @Nullable String remark,
            @Nullable List<List<Float>> road) {}

    /** A break or a wait as a row of the van's table, after so many of its visits. */
    record Idle(String kind, int after, long time, String remark) {}

    /** A stretch of the van's timeline. */
    record Mark(String kind, double from, double until) {}

    record Part(String name, double cost) {}

    record Left(String id, boolean optional, MessageView reason) {}

    static PlanView of(PlanDocument document, List<Violation> violations) {
        Plan plan = document.plan();
        Units units = new Units(document);
        Costs costs = plan.costs();
        return new PlanView(
                plan.status().name().toLowerCase(Locale.ROOT),
                plan.cost(),
                CostPart.shown(costs).stream()
                        .map(part -> new Part(part.label(), part.of(costs)))
                        .toList(),
                plan.problem().travel() instanceof Travel.Estimate,
                plan.routes().stream().map(route -> van(document, units, route)).toList(),
                Explanation.of(plan).entries().stream()
                        .map(left -> new Left(
                                left.item().stop().id(),
                                left.item().stop().prize().isPresent(),
                                MessageView.of(left.message())))
                        .toList(),
                Explanation.of(plan).shortfall().map(MessageView::of).orElse(null),
                violations,
                document.changes().orElse(null),
                MessageView.of(document.messages()),
                document.assumptions());
    }

    private static Van van(PlanDocument document, Units units, Route route) {
        RouteEvents events = document.events(route);
        Iterator<Drive> drives = events.drives().iterator();
        List<VisitView> visits = new ArrayList<>();
        List<Idle> idle = new ArrayList<>();
        for (Agenda.Line line : Agenda.of(events, units)) {
            if (line.isIdle()) {
                idle.add(new Idle(line.kind().word(), visits.size(), Math.round(line.time()), line.remark()));
            } else if (line.kind() == Agenda.Kind.STOP || line.kind() == Agenda.Kind.RELOAD) {
                boolean driven = !visits.isEmpty() || !route.kind().startsAtFirstStop();
                visits.add(visit(line, units, driven ? road(document, drives.next()) : null));
            }
        }
        return new Van(
                route.vehicle(),
                events.start().place().depotId(),
                events.end().place().depotId(),
                route.out(),
                route.back(),
                route.metres(),
                route.cost(),
                route.startLoad().toString(),
                Fullest.of(document.problem(), route)
                        .map(Fullest::share)
                        .filter(Double::isFinite)
                        .orElse(null),
                visits,
                idle,
                marks(events),
                drives.hasNext() ? road(document, drives.next()) : null);
    }

    private static VisitView visit(Agenda.Line line, Units units, @Nullable List<List<Float>> road) {
        Service service = line.service();
        Stop shipping = service == null || units.shipments(service.stop()).isEmpty() ? null : service.stop();
        return new VisitView(
                line.event().place().id(),
                Math.round(line.time()),
                line.event().load().toString(),
                shipping == null ? null : units.handovers().delivered(shipping).toString(),
                shipping == null ? null : units.handovers().collected(shipping).toString(),
                line.remark().isEmpty() ? null : line.remark(),
                road);
    }

    private static List<Mark> marks(RouteEvents events) {
        List<Mark> marks = new ArrayList<>();
        events.forEach(
                start -> {},
                drive -> {},
                wait -> marks.add(new Mark("wait", wait.from(), wait.until())),
                pause -> marks.add(new Mark("break", pause.from(), pause.until())),
                service -> {
                    if (service.lateSeconds() > 0) {
                        marks.add(new Mark("late", service.from() - service.lateSeconds(), service.from()));
                    }
                },
                reloading -> marks.add(new Mark("reload", reloading.from(), reloading.until())),
                end -> {});
        return marks;
    }

    /** A float places a point within a metre or two, in half the text. */
    private static @Nullable List<List<Float>> road(PlanDocument document, Drive drive) {
        List<Location.LatLon> line = document.lines().get(drive.leg());
        return line == null
                ? null
                : line.stream()
                        .map(point -> List.of((float) point.lat(), (float) point.lon()))
                        .toList();
    }
}
