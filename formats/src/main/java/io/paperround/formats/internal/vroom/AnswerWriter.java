package io.paperround.formats.internal.vroom;

import io.paperround.Break;
import io.paperround.Depot;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Unserved;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.json.JsonOut;
import io.paperround.formats.internal.vroom.VroomRequest.Labels;
import io.paperround.formats.internal.vroom.VroomRequest.NamedBreak;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a plan as VROOM would. */
final class AnswerWriter {
    private static final String ESTIMATED = "Travel times are an estimate from straight lines. For real ones, give"
            + " matrices, or run Paperround with --roads or --osrm.";

    private final VroomRequest request;
    private final PlanDocument document;
    private final Problem problem;
    private final JsonOut out;
    private final boolean withDistances;

    private record Trip(Route route, List<Step> steps) {
        Step end() {
            return steps.get(steps.size() - 1);
        }

        /** A speed factor makes fractions of a second, and VROOM prices the whole seconds that it reports. */
        long cost() {
            double rounding = route.kind().speedFactor() == 1 ? 0 : (double) end().duration() - route.drivingSeconds();
            return Math.round(route.cost() + rounding * route.kind().costPerHour() / 3600);
        }
    }

    private AnswerWriter(VroomRequest request, PlanDocument document, JsonOut out) {
        this.request = request;
        this.document = document;
        this.out = out;
        problem = document.problem();
        withDistances = problem.hasDistances()
                && (request.hasIndices()
                        || request.geometry()
                        || problem.fleet().stream().anyMatch(vehicle -> vehicle.costPerKm() > 0));
    }

    static void write(VroomRequest request, PlanDocument document, OutputStream stream) throws IOException {
        try (JsonOut out = new JsonOut(stream)) {
            new AnswerWriter(request, document, out).answer();
        }
    }

    private void answer() throws IOException {
        List<Trip> trips = startedLate(document.plan()).routes().stream()
                .map(route -> new Trip(route, Steps.of(problem, route)))
                .toList();
        out.startObject();
        whole("code", 0);
        out.key("summary").startObject();
        whole("routes", trips.size());
        whole("unassigned", document.plan().unserved().size());
        totals(trips);
        out.endObject();
        out.key("unassigned").startList();
        for (Unserved left : document.plan().unserved()) {
            out.inline().startObject();
            out.key("type").text(Task.of(left.stop()).type());
            label(Task.of(left.stop()).id(), left.stop().name());
            place(left.stop().id());
            out.key("reason").text(left.reason());
            out.endObject();
        }
        out.endList();
        out.key("routes").startList();
        for (Trip trip : trips) {
            route(trip);
        }
        out.endList();
        notices();
        out.endObject();
    }

    /**
     * VROOM starts a route as late as it can without ending later. That is left undone where the start bears on the
     * cost or on which breaks are due, since it would change the plan that was checked.
     */
    private static Plan startedLate(Plan plan) {
        Problem problem = plan.problem();
        if (!problem.peaks().isEmpty()) {
            return plan;
        }
        List<Vehicle> fleet = problem.fleet().stream()
                .map(vehicle -> vehicle.costPerWorkingHour() == 0
                                && vehicle.costPerOvertimeHour() == 0
                                && vehicle.breaks().stream().allMatch(Break::always)
                        ? vehicle.toBuilder().flexibleStart(true).build()
                        : vehicle)
                .toList();
        Verdict later = PlanChecker.check(problem.toBuilder().fleet(fleet).build(), plan.outline());
        return later.isValid() ? later.plan() : plan;
    }

    private void totals(List<Trip> trips) throws IOException {
        List<Step> steps = trips.stream().flatMap(trip -> trip.steps().stream()).toList();
        List<Stop> stops = trips.stream()
                .flatMap(trip -> trip.route().visits().stream().map(visit -> visit.stop()))
                .toList();
        Set<String> served = stops.stream().map(Stop::id).collect(Collectors.toSet());
        Load shipped = problem.shipments().stream()
                .filter(shipment -> served.contains(shipment.from()))
                .map(Shipment::amount)
                .reduce(Load.NONE, Load::plus);
        Load delivered = stops.stream().map(Stop::deliver).reduce(shipped, Load::plus);
        whole("cost", trips.stream().mapToLong(Trip::cost).sum());
        amount("delivery", delivered);
        amount("amount", delivered);
        amount("pickup", stops.stream().map(Stop::collect).reduce(shipped, Load::plus));
        whole("setup", steps.stream().mapToLong(Step::setup).sum());
        whole("service", steps.stream().mapToLong(Step::service).sum());
        whole(
                "duration",
                trips.stream().mapToLong(trip -> trip.end().duration()).sum());
        whole("waiting_time", steps.stream().mapToLong(Step::waiting).sum());
        whole("priority", stops.stream().mapToLong(Stop::priority).sum());
        if (withDistances) {
            whole(
                    "distance",
                    trips.stream().mapToLong(trip -> trip.end().distance()).sum());
        }
        out.key("violations").texts(List.of());
    }

    private void route(Trip trip) throws IOException {
        String vehicle = trip.route().vehicle();
        out.startObject();
        id("vehicle", vehicle);
        Labels labels = request.labels().getOrDefault(vehicle, Labels.NONE);
        List<NamedBreak> breaks = new ArrayList<>(labels.breaks());
        description(labels.description());
        totals(List.of(trip));
        out.key("steps").startList();
        for (Step step : trip.steps()) {
            step(step, breaks);
        }
        out.endList();
        if (request.geometry()) {
            out.key("geometry").text(Polyline.encode(line(trip.steps())));
        }
        out.endObject();
    }

    private void step(Step step, List<NamedBreak> breaksToCome) throws IOException {
        out.inline().startObject();
        out.key("type").text(step.type());
        if (step.type().equals(Step.BREAK)) {
            nameBreak(step, breaksToCome);
        } else {
            if (step.type().equals(Step.RELOAD)) {
                out.key("id").text(step.place());
            } else if (Task.TYPES.contains(step.type())) {
                Stop stop = problem.stop(step.place()).orElseThrow();
                label(Task.of(stop).id(), stop.name());
                id("job", Task.of(stop).id());
            }
            place(step.place());
        }
        whole("setup", step.setup());
        whole("service", step.service());
        whole("waiting_time", step.waiting());
        amount("load", step.load());
        whole("arrival", step.arrival());
        whole("duration", step.duration());
        if (withDistances) {
            whole("distance", step.distance());
        }
        out.key("violations").texts(List.of());
        out.endObject();
    }

    /** A break that an option added has no id. */
    private void nameBreak(Step step, List<NamedBreak> breaksToCome) throws IOException {
        Optional<NamedBreak> named = breaksToCome.stream()
                .filter(listed -> listed.rule().equals(step.rule()))
                .findFirst();
        if (named.isPresent()) {
            breaksToCome.remove(named.get());
            label(named.get().id(), named.get().description());
        }
    }

    private void label(String id, String description) throws IOException {
        id("id", id);
        description(description);
    }

    private void place(String id) throws IOException {
        Optional<Location.LatLon> at = locate(id);
        if (at.isPresent()) {
            out.key("location").startList();
            out.number(at.get().lon());
            out.number(at.get().lat());
            out.endList();
        }
        if (request.problem().travel() instanceof TravelMatrix given
                && given.rows().containsKey(id)) {
            whole("location_index", given.rows().get(id));
        }
    }

    private Optional<Location.LatLon> locate(String id) {
        return problem.stop(id)
                .map(Stop::location)
                .or(() -> problem.depot(id).map(Depot::location))
                .map(Location.LatLon.class::cast);
    }

    private List<Location.LatLon> line(List<Step> steps) {
        List<String> places = steps.stream()
                .filter(step -> !step.type().equals(Step.BREAK))
                .map(Step::place)
                .toList();
        List<Location.LatLon> line = new ArrayList<>();
        for (int next = 1; next < places.size(); next++) {
            Leg leg = new Leg(places.get(next - 1), places.get(next));
            List<Location.LatLon> straight = Stream.of(leg.from(), leg.to())
                    .flatMap(id -> locate(id).stream())
                    .toList();
            line.addAll(document.lines().getOrDefault(leg, straight));
        }
        return line;
    }

    private void notices() throws IOException {
        List<String> notices = new ArrayList<>(document.notices());
        if (problem.travel() instanceof Travel.Estimate) {
            notices.add(ESTIMATED);
        } else if (request.geometry() && document.lines().isEmpty()) {
            notices.add("The geometry joins the places with straight lines, as no roads are known for them.");
        }
        if (!notices.isEmpty()) {
            out.key("notices").texts(notices);
        }
    }

    private void amount(String key, Load load) throws IOException {
        if (!problem.dimensions().isEmpty()) {
            out.key(key).inline().startList();
            for (String dimension : problem.dimensions()) {
                out.amount(load.get(dimension));
            }
            out.endList();
        }
    }

    private void description(String text) throws IOException {
        if (!text.isEmpty()) {
            out.key("description").text(text);
        }
    }

    /** A fleet given by option has names that are not numbers, and they stay text. */
    private void id(String key, String id) throws IOException {
        if (id.matches("0|[1-9][0-9]*")) {
            out.key(key).amount(new BigDecimal(id));
        } else {
            out.key(key).text(id);
        }
    }

    private void whole(String key, long value) throws IOException {
        out.key(key).amount(BigDecimal.valueOf(value));
    }
}
