package io.paperround.formats.internal.json;

import io.paperround.Costs;
import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.Violation;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.CostPart;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Totals;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Reloading;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a plan as JSON. The same plan always gives the same bytes. */
public final class PlanWriter {
    static final int FORMAT = 1;
    static final String RELOAD = "reload";

    private final JsonOut json;
    private final PlanDocument document;
    private final Plan plan;
    private final Problem problem;

    private PlanWriter(JsonOut json, PlanDocument document) {
        this.json = json;
        this.document = document;
        plan = document.plan();
        problem = plan.problem();
    }

    public static void write(PlanDocument document, OutputStream out) throws IOException {
        try (JsonOut json = new JsonOut(out)) {
            new PlanWriter(json, document).plan(null);
        }
    }

    /** A plan that was checked: it gains {@code valid} and {@code violations}. */
    public static void write(PlanDocument document, List<Violation> violations, OutputStream out) throws IOException {
        try (JsonOut json = new JsonOut(out)) {
            new PlanWriter(json, document).plan(violations);
        }
    }

    private void plan(@Nullable List<Violation> violations) throws IOException {
        json.startObject();
        json.key("format").number(FORMAT);
        json.key("status").text(JsonOut.nameOf(plan.status()));
        json.key("cost").cost(plan.cost());
        if (plan.lowerBound().isPresent()) {
            json.key("lowerBound").cost(plan.lowerBound().getAsDouble());
        }
        costs(plan.costs());
        if (violations != null) {
            violations(violations);
        }
        json.key("dimensions").inline().texts(problem.dimensions());
        totals(Totals.of(plan));
        json.key("routes").startList();
        for (Route route : plan.routes()) {
            route(route);
        }
        json.endList();
        json.key("unserved").startList();
        for (Unserved left : plan.unserved()) {
            startStop(left.stop());
            json.key("code").text(left.code());
            json.key("reason").text(left.reason());
            json.endObject();
        }
        json.endList();
        textIfAny("shortfall", plan.shortfall().orElse(null));
        if (document.changes().isPresent()) {
            changes(document.changes().get());
        }
        json.key("assumptions").texts(document.assumptions());
        json.key("notices").texts(document.notices());
        json.endObject();
    }

    private void violations(List<Violation> violations) throws IOException {
        json.key("valid").flag(violations.isEmpty());
        json.key("violations").startList();
        for (Violation violation : violations) {
            json.inline().startObject();
            json.key("rule").text(violation.rule());
            textIfAny("vehicle", violation.vehicle());
            textIfAny("stop", violation.stop());
            json.key("message").text(violation.message());
            json.endObject();
        }
        json.endList();
    }

    private void totals(Totals totals) throws IOException {
        json.key("totals").startObject();
        json.key("vehicles").number(plan.routes().size());
        json.key("served").number(totals.stops());
        json.key("unserved").number(plan.unserved().size());
        driving(totals.drivingSeconds(), totals.metres());
        json.key("longestDaySeconds").measure(totals.longestDay());
        load("delivered", totals.delivered());
        load("collected", totals.collected());
        json.endObject();
    }

    private void route(Route route) throws IOException {
        json.startObject();
        json.key("vehicle").text(route.vehicle());
        json.key("cost").cost(route.cost());
        costs(route.costs());
        RouteEvents events = document.events(route);
        textIfAny("start", events.start().place().depotId());
        textIfAny("end", events.end().place().depotId());
        json.key("out").text(MessageNumbers.clock(route.out()));
        json.key("back").text(MessageNumbers.clock(route.back()));
        driving(route.drivingSeconds(), route.metres());
        load("startLoad", route.startLoad());
        json.key("stops").startList();
        events.forEach(start -> {}, drive -> {}, wait -> {}, pause -> {}, this::service, this::reloading, end -> {});
        json.endList();
        breaks(events.pauses());
        json.endObject();
    }

    private void costs(Costs costs) throws IOException {
        json.key("costs").inline().startObject();
        for (CostPart part : CostPart.values()) {
            json.key(JsonOut.nameOf(part)).cost(part.of(costs));
        }
        json.endObject();
    }

    private void service(Service service) throws IOException {
        startStop(service.stop());
        times(service.arrival(), service.from() + service.setupSeconds(), service.until());
        secondsIfAny("waitSeconds", service.waitSeconds());
        secondsIfAny("setupSeconds", service.setupSeconds());
        secondsIfAny("lateSeconds", service.lateSeconds());
        load("load", service.load());
        json.endObject();
    }

    private void reloading(Reloading reloading) throws IOException {
        json.inline().startObject();
        json.key("id").text(reloading.place().id());
        json.key("type").text(RELOAD);
        textIfAny("name", reloading.place().name());
        Coordinates.write(reloading.place().location(), json);
        times(reloading.arrival(), reloading.from(), reloading.until());
        secondsIfAny("waitSeconds", reloading.waitSeconds());
        load("load", reloading.load());
        json.endObject();
    }

    private void times(double arrival, double start, double departure) throws IOException {
        String arrived = MessageNumbers.clock(arrival);
        json.key("arrival").text(arrived);
        if (start > arrival) {
            json.key("serviceStart").text(MessageNumbers.clock(start));
        }
        json.key("departure").text(departure == arrival ? arrived : MessageNumbers.clock(departure));
    }

    private void breaks(List<Pause> pauses) throws IOException {
        if (pauses.isEmpty()) {
            return;
        }
        json.key("breaks").startList();
        for (Pause pause : pauses) {
            Waypoint next = pause.next();
            json.inline().startObject();
            json.key("start").text(MessageNumbers.clock(pause.from()));
            json.key("seconds").measure(pause.taken().seconds());
            textIfAny("before", next == null ? null : next.id());
            json.endObject();
        }
        json.endList();
    }

    private void secondsIfAny(String key, double seconds) throws IOException {
        if (seconds > 0) {
            json.key(key).measure(seconds);
        }
    }

    private void startStop(Stop stop) throws IOException {
        json.inline().startObject();
        json.key("id").text(stop.id());
        textIfAny("name", stop.name());
        textIfAny("town", stop.town());
        Coordinates.write(stop.location(), json);
    }

    private void changes(Changes changes) throws IOException {
        json.key("changes").startObject();
        json.key("townsKept").number(changes.townsKept());
        json.key("townsMoved").startList();
        for (Changes.Move move : changes.townsMoved()) {
            json.inline().startObject();
            json.key("town").text(move.town());
            json.key("from").text(move.from());
            json.key("to").text(move.to());
            json.endObject();
        }
        json.endList();
        json.key("stopsAdded").inline().texts(changes.stopsAdded());
        json.key("stopsRemoved").inline().texts(changes.stopsRemoved());
        json.key("vehiclesGone").inline().texts(changes.vehiclesGone());
        json.endObject();
    }

    private void driving(double seconds, double metres) throws IOException {
        json.key("drivingSeconds").measure(seconds);
        if (problem.hasDistances()) {
            json.key("metres").measure(metres);
        }
    }

    private void load(String key, Load load) throws IOException {
        json.key(key).inline().startList();
        for (String dimension : problem.dimensions()) {
            json.amount(load.get(dimension));
        }
        json.endList();
    }

    private void textIfAny(String key, @Nullable String value) throws IOException {
        if (value != null && !value.isEmpty()) {
            json.key(key).text(value);
        }
    }
}
