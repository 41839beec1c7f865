package io.paperround.formats.internal.match;

import io.paperround.Depot;
import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.formats.internal.Handovers;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.internal.Notices;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A plan as its file lists it, before its stops are found among today's. */
public record ListedPlan(
        String file, boolean isSheet, List<ListedRoute> routes, List<ListedStop> unserved, OptionalDouble cost) {
    /** A plan that gives ids alone. */
    public static ListedPlan of(String file, StatedPlan plan) {
        List<ListedRoute> routes = plan.outline().routes().stream()
                .map(route -> new ListedRoute(route.vehicle(), Double.NaN, bare(route.stops()), List.of(), Double.NaN))
                .toList();
        return new ListedPlan(file, false, routes, bare(plan.outline().unserved()), plan.cost());
    }

    private static List<ListedStop> bare(List<String> ids) {
        return ids.stream().map(ListedStop::bare).toList();
    }

    /** The plan in the problem's ids. Whatever is not simply taken by its id gets a notice. */
    public StatedPlan matchedTo(Problem problem, Notices notices) {
        Pairs pairs = new Pairs(this, problem);
        if (!pairs.earlier.isEmpty()) {
            new Matcher(pairs).run();
            new MatchNotices(pairs, notices).give();
        }
        Map<String, String> formerIds = new HashMap<>();
        List<Itinerary> itineraries = routes.stream()
                .map(route -> new Itinerary(route.vehicle(), ids(route.stops(), pairs, formerIds, notices)))
                .toList();
        return new StatedPlan(new Outline(itineraries, ids(unserved, pairs, formerIds, notices)), cost, formerIds);
    }

    private List<String> ids(List<ListedStop> stops, Pairs pairs, Map<String, String> formerIds, Notices notices) {
        List<String> ids = new ArrayList<>();
        for (ListedStop stop : stops) {
            Entry entry = pairs.entryOf(stop);
            if (stop.isReload()) {
                ids.add(depotId(stop, pairs.problem, notices));
            } else if (entry == null) {
                ids.add(stop.id());
            } else if (entry.partner != null) {
                ids.add(entry.partner.id());
            } else if (entry.mergedInto == null) {
                String id = stop.id();
                while (pairs.problem.stop(id).isPresent()
                        || pairs.problem.depot(id).isPresent()) {
                    id = "the former " + id + (entry.title().isEmpty() ? "" : " (" + entry.title() + ")");
                }
                formerIds.put(id, stop.id());
                ids.add(id);
            }
        }
        return ids;
    }

    private String depotId(ListedStop reload, Problem problem, Notices notices) {
        String id = reload.depotIn(problem).map(Depot::id).orElse(null);
        if (id != null && !id.equals(reload.id())) {
            notices.note("id-changed", file, ": the reload at ", reload.id(), " is taken to be at the depot ", id);
        }
        return id == null ? "the former depot " + reload.id() : id;
    }

    /** Whether some leg takes another time in this problem than the file shows. */
    public boolean hasOtherTravelTimes(Problem problem) {
        Pairs pairs = new Pairs(this, problem);
        new Matcher(pairs).run();
        return new LegTimes(pairs).anyDiffers();
    }

    /** Whether the file shows the times and amounts that a plan of the same routes has, so far as it shows any. */
    public boolean hasFiguresOf(Plan plan) {
        List<ListedStop> listed = served().toList();
        List<Service> services = plan.routes().stream()
                .flatMap(route -> new RouteEvents(plan.problem(), route).services().stream())
                .toList();
        Handovers handovers = new Handovers(plan.problem());
        boolean same = listed.size() == services.size();
        for (int i = 0; same && i < services.size(); i++) {
            ListedStop stop = listed.get(i);
            Service service = services.get(i);
            same = !(Math.abs(stop.arrival() - service.arrival()) > 1)
                    && !(Math.abs(stop.departure() - service.until()) > 1)
                    && (stop.amounts() == null
                            || Objects.equals(
                                    stop.amounts(),
                                    ListedStop.of(service.stop(), handovers, isSheet)
                                            .amounts()));
        }
        return same;
    }

    Stream<ListedStop> served() {
        return routes.stream().flatMap(route -> route.stops().stream()).filter(stop -> !stop.isReload());
    }
}
