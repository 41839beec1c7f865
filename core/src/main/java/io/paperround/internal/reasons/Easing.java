package io.paperround.internal.reasons;

import static io.paperround.internal.MessageNumbers.number;

import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Violation;
import io.paperround.Visit;
import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.MessageNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Eases each rule that a trial breaks to the figure that the trial reached, so that its very route is valid. */
final class Easing {
    private static final int MOST_NAMED = 12;

    private final Problem problem;
    private final Trial trial;
    private final Route route;
    private final Vehicle kind;

    private Easing(Problem problem, Trial trial) {
        this.problem = problem;
        this.trial = trial;
        route = trial.route();
        kind = trial.into().vehicle;
    }

    /** Clauses in the imperative, all of which it takes. Empty if some rule cannot be eased, as where there is no road. */
    static Optional<List<String>> of(Problem problem, Trial trial) {
        Easing easing = new Easing(problem, trial);
        List<String> clauses = new ArrayList<>();
        for (String rule : trial.rules()) {
            List<String> own = easing.clauses(rule);
            if (own.isEmpty() || own.size() > MOST_NAMED) {
                return Optional.empty();
            }
            clauses.addAll(own);
        }
        return Optional.of(clauses);
    }

    /** What a sentence calls a rule that is broken. */
    static String name(String rule) {
        return switch (rule) {
            case "load" -> "the capacity";
            case "window" -> "closing times";
            case "shift" -> "the shift";
            case "max_stops" -> "the stop limit";
            case "max_km" -> "the distance limit";
            case "max_working" -> "the limit on working time";
            case "max_driving" -> "the limit on driving time";
            case "reload" -> "the limit on reloads";
            case "skills" -> "the skills rule";
            case "vehicles" -> "its choice of vehicles";
            case "leg" -> "the leg rule";
            case "break" -> "the break rule";
            case "deliveries_first" -> "the deliveries-first rule";
            default -> "the rule \"" + rule + "\"";
        };
    }

    private List<String> clauses(String rule) {
        return switch (rule) {
            case "load" -> capacity();
            case "window" -> windows();
            case "shift" ->
                List.of("end the shift of " + kind.id() + " at " + minute(Math.ceil(up(route.back()) / 60)));
            case "max_stops" -> raise(rule, route.visits().size());
            case "max_km" -> raise(rule, number(up(route.metres() / 100) / 10) + " km");
            case "max_working" -> raise(rule, length(route.workingSeconds()));
            case "max_driving" -> raise(rule, length(route.drivingSeconds()));
            case "reload" -> raise(rule, route.reloads().size());
            case "skills" ->
                culprits(rule)
                        .flatMap(stop -> stop.skills().stream())
                        .filter(skill -> !kind.skills().contains(skill))
                        .distinct()
                        .map(skill -> "give " + kind.id() + " the skill \"" + skill + "\"")
                        .toList();
            case "vehicles" ->
                named("let " + kind.id() + " serve ", culprits(rule).toList(), "");
            case "leg" -> legs();
            case "break" -> List.of("free " + kind.id() + " of its breaks");
            case "deliveries_first" -> List.of("let " + kind.id() + " collect before it has delivered");
            default -> List.of();
        };
    }

    private List<String> raise(String rule, Object figure) {
        return List.of("raise " + name(rule) + " of " + kind.id() + " to " + figure);
    }

    private Stream<Stop> culprits(String rule) {
        return trial.broken().stream()
                .filter(violation -> violation.rule().equals(rule))
                .map(Violation::stop)
                .flatMap(id -> id == null ? Stream.empty() : problem.stop(id).stream())
                .distinct();
    }

    private static List<String> named(String before, List<Stop> stops, String after) {
        String ids = String.join(", ", stops.stream().map(Stop::id).toList());
        return stops.size() > MOST_NAMED
                ? List.of()
                : List.of(before + (stops.size() == 1 ? "stop " : "stops ") + ids + after);
    }

    private List<String> capacity() {
        List<Load> loads = new ArrayList<>(List.of(route.startLoad()));
        route.visits().forEach(visit -> loads.add(visit.load()));
        route.reloads().forEach(reload -> loads.add(reload.load()));
        List<String> clauses = new ArrayList<>();
        kind.capacity().amounts().forEach((dimension, holds) -> {
            BigDecimal most = loads.stream().map(load -> load.get(dimension)).reduce(holds, BigDecimal::max);
            clauses.addAll(
                    most.compareTo(holds) > 0 ? raise("load", InfeasibilityProofs.amount(dimension, most)) : List.of());
        });
        return clauses;
    }

    private List<String> windows() {
        List<Stop> late = culprits("window").toList();
        double until = route.visits().stream()
                .filter(visit -> late.contains(visit.stop()))
                .mapToDouble(Visit::serviceStart)
                .max()
                .orElseThrow();
        return named("keep ", late, " open until " + minute(Math.ceil(up(until) / 60)));
    }

    private List<String> legs() {
        List<String> ids = new ArrayList<>(route.itinerary().stops());
        problem.startOf(kind).map(Depot::id).ifPresent(start -> ids.add(0, start));
        problem.endOf(kind).map(Depot::id).ifPresent(ids::add);
        Legs legs = trial.into().type.legs;
        List<String> clauses = new ArrayList<>();
        for (int at = 1; at < ids.size(); at++) {
            int from = legs.place(ids.get(at - 1));
            int to = legs.place(ids.get(at));
            if (legs.secondsIfAllowed(from, to) == Legs.NO_WAY) {
                return List.of();
            }
            if (legs.isForbidden(from, to)) {
                clauses.add("allow the leg from " + ids.get(at - 1) + " to " + ids.get(at));
            }
        }
        return clauses;
    }

    private static double up(double figure) {
        return Math.ceil(figure - Instance.SLACK / 1000);
    }

    /** In whole minutes, unless it is short. */
    private static String length(double seconds) {
        return MessageNumbers.length(seconds < 600 ? up(seconds) : 60 * Math.ceil(up(seconds) / 60));
    }

    /** So many minutes after midnight, as in {@code 07:53}. */
    static String minute(double minutes) {
        String clock = MessageNumbers.clock(60 * minutes);
        return clock.substring(0, clock.length() - ":00".length());
    }
}
