package io.paperround.server.internal.page;

import io.paperround.Leg;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Route;
import io.paperround.Travel;
import io.paperround.Violation;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.summary.Fullest;
import io.paperround.internal.Explained;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan as the page draws it. Times are seconds after midnight, and loads are ready to show. */
record PlanView(
        String status,
        double cost,
        boolean estimated,
        List<Van> routes,
        List<Left> unserved,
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
            @Nullable List<List<Float>> roadHome) {}

    /** {@code road} is the line of the leg that ends here, where it follows roads. */
    record VisitView(
            String id, long arrival, String load, @Nullable List<List<Float>> road) {}

    record Left(String id, MessageView reason) {}

    static PlanView of(PlanDocument document, List<Violation> violations) {
        Plan plan = document.plan();
        return new PlanView(
                plan.status().name().toLowerCase(Locale.ROOT),
                plan.cost(),
                plan.problem().travel() instanceof Travel.Estimate,
                plan.routes().stream().map(route -> van(document, route)).toList(),
                Explained.reasons(plan.unserved()).stream()
                        .map(left -> new Left(left.item().stop().id(), MessageView.of(left.message())))
                        .toList(),
                violations,
                document.changes().orElse(null),
                MessageView.of(document.messages()),
                document.assumptions());
    }

    private static Van van(PlanDocument document, Route route) {
        RouteEvents events = document.events(route);
        Map<Waypoint, Leg> legInto = new HashMap<>();
        List<VisitView> visits = new ArrayList<>();
        events.forEach(
                start -> {},
                drive -> legInto.put(drive.place(), drive.leg()),
                wait -> {},
                pause -> {},
                service -> visits.add(new VisitView(
                        service.stop().id(),
                        Math.round(service.arrival()),
                        service.load().toString(),
                        road(document, legInto.remove(service.place())))),
                reloading -> {},
                end -> {});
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
                road(document, legInto.remove(events.end().place())));
    }

    /** A float places a point within a metre or two, in half the text. */
    private static @Nullable List<List<Float>> road(PlanDocument document, @Nullable Leg leg) {
        List<Location.LatLon> line = leg == null ? null : document.lines().get(leg);
        return line == null
                ? null
                : line.stream()
                        .map(point -> List.of((float) point.lat(), (float) point.lon()))
                        .toList();
    }
}
