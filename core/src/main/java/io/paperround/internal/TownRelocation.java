package io.paperround.internal;

import io.paperround.InputException;
import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves a town to its best position in another vehicle's route, with the towns that shipments tie to it. A reload is
 * added where that helps, and dropped where its trip is left empty. Every figure comes from {@link PlanChecker}.
 */
public final class TownRelocation {
    /** How many visits the checker may simulate for one vehicle, which keeps a move quick on any route. */
    private static final int VISITS_CHECKED = 4_000;

    private static final int FEWEST_CHECKED = 3;

    /** More tied towns than this are only tried one straight after another. */
    private static final int MOST_PLACED_APART = 8;

    private final Problem problem;
    private final VehicleNames names;
    private final TownPositions positions;
    private final List<Town> tied;

    /** The stops that move, town by town in driving order. */
    private final List<List<String>> towns;

    /** The routes without them. */
    private final Map<String, List<String>> rest = new LinkedHashMap<>();

    private final List<Itinerary> origins = new ArrayList<>();

    /** What moving the town to one vehicle would add to the cost, and the rules that the two routes would break. */
    public record Move(String vehicle, double change, List<String> broken) {}

    private record Priced(List<String> stops, double cost, List<String> broken) {}

    /** The town is named by any of its stops. */
    public TownRelocation(Problem problem, List<Itinerary> routes, String stop) {
        this.problem = problem;
        names = new VehicleNames(problem.fleet());
        TiedTowns ties = new TiedTowns(problem);
        positions = new TownPositions(problem, ties);
        TownGroup group = ties.of(stop);
        tied = group.towns();
        Set<String> moving = tied.stream().flatMap(town -> ids(town).stream()).collect(Collectors.toSet());
        for (Itinerary route : routes) {
            List<String> staying =
                    route.stops().stream().filter(id -> !moving.contains(id)).toList();
            rest.put(route.vehicle(), withoutEmptyTrips(staying));
            if (staying.size() < route.stops().size()) {
                origins.add(route);
            }
        }
        Stream<String> asDriven =
                origins.stream().flatMap(route -> route.stops().stream()).filter(moving::contains);
        Stream<String> members = tied.stream()
                .flatMap(town -> (origins.isEmpty() ? positions.nearestFirst(ids(town)) : ids(town)).stream());
        towns = ties.inOrder(group, Stream.concat(asDriven, members).distinct().toList());
    }

    /** Of two reloads in a row the later stays, as it loads the trip that follows. */
    private List<String> withoutEmptyTrips(List<String> calls) {
        List<String> kept = new ArrayList<>();
        for (int at = 0; at < calls.size(); at++) {
            boolean loadsATrip = at + 1 < calls.size() && !isReload(calls.get(at + 1));
            if (!isReload(calls.get(at)) || (loadsATrip && !kept.isEmpty())) {
                kept.add(calls.get(at));
            }
        }
        return kept;
    }

    private boolean isReload(String id) {
        return problem.depot(id).isPresent();
    }

    /** Routes as an outline in which every other stop is knowingly unserved. */
    public static Outline outline(Problem problem, List<Itinerary> routes) {
        Set<String> served =
                routes.stream().flatMap(route -> route.stops().stream()).collect(Collectors.toSet());
        return new Outline(
                routes,
                problem.stops().stream()
                        .map(Stop::id)
                        .filter(id -> !served.contains(id))
                        .toList());
    }

    /** The other towns that move, each by one of its stops. */
    public List<String> companions() {
        return tied.stream().skip(1).map(town -> town.stops().get(0).id()).toList();
    }

    /** For each other vehicle, an idle one of each kind, and any that the stops name. Valid moves come first, cheapest first. */
    public List<Move> moves() {
        Set<String> served =
                origins.stream().flatMap(route -> route.stops().stream()).collect(Collectors.toSet());
        double saved = tied.stream()
                .flatMap(town -> town.stops().stream())
                .filter(stop -> !served.contains(stop.id()))
                .mapToDouble(stop -> stop.prize().orElse(0))
                .sum();
        List<String> leftBroken = new ArrayList<>();
        List<String> targets = new ArrayList<>(rest.keySet());
        targets.addAll(idleVehicles());
        for (Itinerary origin : origins) {
            targets.remove(origin.vehicle());
            Priced after = price(origin.vehicle(), staying(origin.vehicle()));
            saved += price(origin.vehicle(), origin.stops()).cost() - after.cost();
            leftBroken.addAll(after.broken());
        }
        List<Move> moves = new ArrayList<>();
        for (String vehicle : targets) {
            Priced after = bestIn(vehicle);
            double before = price(vehicle, staying(vehicle)).cost();
            List<String> broken =
                    Stream.concat(after.broken().stream(), leftBroken.stream()).toList();
            moves.add(new Move(vehicle, after.cost() - before - saved, broken));
        }
        moves.sort(Comparator.comparing((Move move) -> !move.broken().isEmpty()).thenComparing(Move::change));
        return moves;
    }

    /** All routes, with the town at its best position in this vehicle's. */
    public Outline to(String vehicle) {
        Map<String, List<String>> routes = new LinkedHashMap<>(rest);
        routes.put(vehicle, bestIn(vehicle).stops());
        return outline(
                problem,
                routes.entrySet().stream()
                        .map(route -> new Itinerary(route.getKey(), route.getValue()))
                        .toList());
    }

    private Priced bestIn(String vehicle) {
        VehicleNames.Slot slot = names.find(vehicle);
        if (slot == null) {
            throw new InputException("The fleet has no vehicle named " + vehicle);
        }
        Vehicle kind = problem.fleet().get(slot.kind());
        List<String> route = staying(vehicle);
        List<String> all = towns.stream().flatMap(List::stream).toList();
        int first = Math.min(route.size(), firstStops(vehicle).size());
        int most = Math.max(FEWEST_CHECKED, VISITS_CHECKED / (route.size() + all.size()) / towns.size());
        List<List<String>> candidates = new ArrayList<>();
        if (towns.size() > 1) {
            candidates.addAll(positions.anywhere(kind, route, List.of(all), first, most));
        }
        if (towns.size() <= MOST_PLACED_APART) {
            List<List<String>> apart = positions.anywhere(kind, route, positions.orders(towns.get(0)), first, most);
            for (int town = 1; town < towns.size(); town++) {
                List<String> placed = best(vehicle, apart).stops();
                int last = placed.indexOf(towns.get(town - 1).get(0));
                apart = positions.behind(kind, placed, positions.orders(towns.get(town)), last, most);
            }
            candidates.addAll(apart);
        }
        return best(vehicle, candidates);
    }

    /** Of routes with the same stops, the one that breaks the fewest rules, and then costs the least. */
    private Priced best(String vehicle, List<List<String>> candidates) {
        Problem part = part(candidates.get(0));
        return candidates.stream()
                .map(stops -> price(part, vehicle, stops))
                .min(Comparator.comparing((Priced priced) -> priced.broken().size())
                        .thenComparing(Priced::cost))
                .orElseThrow();
    }

    private List<String> staying(String vehicle) {
        return rest.getOrDefault(vehicle, List.of());
    }

    private Set<String> idleVehicles() {
        Set<String> idle = new LinkedHashSet<>();
        for (Vehicle kind : problem.fleet()) {
            int number = 1;
            while (number <= kind.count() && rest.containsKey(kind.nameOf(number))) {
                number++;
            }
            if (number <= kind.count()) {
                idle.add(kind.nameOf(number));
            }
        }
        tied.stream()
                .flatMap(town -> town.stops().stream())
                .flatMap(stop -> stop.vehicles().stream())
                .filter(name ->
                        problem.fleet().stream().noneMatch(kind -> kind.id().equals(name)))
                .filter(name -> !rest.containsKey(name))
                .forEach(idle::add);
        return idle;
    }

    /** The problem cut down to some stops, so that checking one route takes no longer in a large round. */
    private Problem part(List<String> ids) {
        Set<String> kept = new HashSet<>(ids);
        problem.depots().forEach(depot -> kept.add(depot.id()));
        return problem.toBuilder()
                .stops(ids.stream()
                        .distinct()
                        .flatMap(id -> problem.stop(id).stream())
                        .toList())
                .forbidden(problem.forbidden().stream()
                        .filter(leg -> kept.contains(leg.from()) && kept.contains(leg.to()))
                        .toList())
                .shipments(problem.shipments().stream()
                        .filter(shipment -> kept.contains(shipment.from()) && kept.contains(shipment.to()))
                        .toList())
                .fleet(problem.fleet().stream()
                        .map(kind -> kind.toBuilder().startsWith(List.of()).build())
                        .toList())
                .townRule(Town.Rule.IGNORED)
                .usesEveryVehicle(false)
                .build();
    }

    private Priced price(String vehicle, List<String> stops) {
        return price(part(stops), vehicle, stops);
    }

    private Priced price(Problem part, String vehicle, List<String> stops) {
        Verdict verdict = PlanChecker.check(part, Outline.of(List.of(new Itinerary(vehicle, stops))));
        List<String> broken = new ArrayList<>(
                verdict.violations().stream().map(Violation::message).toList());
        List<String> first = firstStops(vehicle);
        if (!stops.subList(0, Math.min(stops.size(), first.size())).equals(first)) {
            broken.add(vehicle + " must begin with " + String.join(", ", first));
        }
        return new Priced(stops, verdict.plan().cost(), broken);
    }

    /** A part of the problem cannot hold this rule, which may name stops outside it. */
    private List<String> firstStops(String vehicle) {
        VehicleNames.Slot slot = names.find(vehicle);
        return slot == null || slot.number() != 1
                ? List.of()
                : problem.fleet().get(slot.kind()).startsWith();
    }

    private static List<String> ids(Town town) {
        return town.stops().stream().map(Stop::id).toList();
    }
}
