package io.paperround.internal.reasons;

import static io.paperround.internal.MessageNumbers.number;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Unserved;
import io.paperround.internal.Demand;
import io.paperround.internal.Explained;
import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.Instance;
import io.paperround.internal.Message;
import io.paperround.internal.TownGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each unserved stop its code and its reason. The plan may be hand-made or cut short, so "impossible" rests on a
 * proof, and whatever is said to serve a stop on a {@link Trial}.
 */
final class Reasons {
    private static final long EFFORT = 5_000_000;

    /** People read the first reasons, so each of those may take a larger share of the effort. The rest get one trial. */
    private static final int THOROUGH = 60;

    private static final int THOROUGH_PARTS = 200;
    private static final String OPTIONAL = "not_worth_it";

    private final Problem problem;
    private final List<Stop> leftOut;
    private final InfeasibilityProofs proofs;
    private final Effort effort = new Effort(EFFORT);
    private final Trials trials;
    private final Draft draft;
    private final Advice advice;
    private final String worthIt;
    private final Map<Stop, Message> byStop = new HashMap<>();

    /** The groups with required stops that are left out, though not impossible. */
    private final List<LeftOut> open = new ArrayList<>();

    record Result(List<Explained.Entry<Unserved>> entries, Optional<Message> shortfall) {}

    private record Case(LeftOut left, @Nullable Impossibility impossible) {}

    Reasons(Explanation.Facts facts, SolveOptions options) {
        problem = facts.problem();
        leftOut = facts.leftOut();
        Instance instance = new Instance(problem);
        MoveLimit moveLimit = new MoveLimit(instance, facts.routes(), options);
        proofs = new InfeasibilityProofs(problem, instance.legs);
        trials = new Trials(instance, facts.checker().apply(problem), moveLimit, effort);
        draft = Draft.of(instance, moveLimit, facts.routes(), facts.violations());
        advice = new Advice(trials, draft, proofs);
        worthIt = options.balancePercent() > 0
                ? ". That is worth it, but balancing may have left it out to shorten the day."
                : ". That is worth it: send it there, or plan again with more time.";
    }

    Result explain() {
        Set<Stop> missing = new HashSet<>(leftOut);
        List<Case> cases = new ArrayList<>();
        List<Stop> required = new ArrayList<>();
        for (TownGroup group : proofs.groups(problem.towns())) {
            long left = group.stops().stream().filter(missing::contains).count();
            Impossibility impossible =
                    left == 0 ? null : Impossibility.of(proofs, group).orElse(null);
            boolean counts = impossible == null && !group.isOptional();
            required.addAll(counts ? group.stops() : List.of());
            if (left == group.stops().size()) {
                cases.add(new Case(new LeftOut(trials.instance, group), impossible));
                open.addAll(counts ? List.of(cases.get(cases.size() - 1).left) : List.of());
            } else if (left > 0) {
                explainPart(group, left, impossible);
            }
        }
        cases.sort(Comparator.comparing(each -> each.left.group.isOptional()));
        for (int done = 0; done < cases.size(); done++) {
            int rest = cases.size() - done;
            effort.share(done < THOROUGH ? Math.min(rest, THOROUGH_PARTS) : rest, done < THOROUGH);
            explain(cases.get(done));
        }
        Optional<Message> shortfall = shortfall(required);
        Map<Message, String> texts = new HashMap<>();
        List<Explained.Entry<Unserved>> entries = new ArrayList<>();
        for (Stop stop : leftOut) {
            Message reason = Objects.requireNonNull(byStop.get(stop));
            String text = texts.computeIfAbsent(reason, Message::toString);
            entries.add(new Explained.Entry<>(new Unserved(stop, reason.code(), text), reason));
        }
        return new Result(List.copyOf(entries), shortfall);
    }

    /** Of a single town it is part of the reason, which is then the one place for it. */
    private Optional<Message> shortfall(List<Stop> required) {
        if (open.isEmpty()) {
            return Optional.empty();
        }
        String sums = Shortfall.sums(problem, required);
        if (open.size() == 1) {
            Message own =
                    Objects.requireNonNull(byStop.get(open.get(0).group.stops().get(0)));
            give(open.get(0).group.stops(), own.code(), own.parts(), sums);
            return Optional.empty();
        }
        int stops = open.stream().mapToInt(left -> left.group.stops().size()).sum();
        String others =
                stops < leftOut.size() ? " required stops that are left out but not impossible" : " stops left out";
        List<Object> cures = Shortfall.cures(trials, draft, open, "the " + stops + others, advice.options);
        return sums.isEmpty() && cures.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("shortfall", Message.Weight.WARNING, sums, cures)
                        .stripped());
    }

    private void give(List<Stop> stops, String code, Object... parts) {
        Message reason = Message.of(code, Message.Weight.WARNING, parts);
        stops.forEach(stop -> byStop.put(stop, reason));
    }

    private void explainPart(TownGroup group, long left, @Nullable Impossibility impossible) {
        if (impossible != null) {
            explainImpossible(group, impossible, List.of("."));
        } else {
            give(
                    group.stops(),
                    "not_planned",
                    group.subject() + " is served in part: " + left + " of its "
                            + group.stops().size() + " stops are on no route. Put all its stops on one route.");
        }
    }

    private void explain(Case each) {
        TownGroup group = each.left.group;
        if (each.impossible != null) {
            explainImpossible(
                    group, each.impossible, group.isOptional() ? List.of(".") : cure(each.left, each.impossible));
            return;
        }
        List<Trial> tried =
                effort.isSpent() ? List.of() : trials.in(draft.places(each.left), each.left, group.isOptional());
        if (group.isOptional()) {
            give(group.stops(), OPTIONAL, declined(each.left, tried));
        } else if (tried.isEmpty()) {
            boolean idle = !draft.idle(each.left).isEmpty();
            give(
                    group.stops(),
                    idle ? "not_planned" : "no_room",
                    described(group) + " is on no route of this plan" + (idle ? "" : ", and no vehicle is idle")
                            + ". Nothing rules it out"
                            + (effort.isSpent() ? ", but too much is left out to try it all." : "."));
        } else {
            explainTried(each.left, tried);
        }
    }

    private void explainImpossible(TownGroup group, Impossibility impossible, List<Object> ending) {
        List<Object> reason = List.of(impossible.facts() + ". It is impossible to serve as things stand", ending);
        if (group.isOptional()) {
            give(group.stops(), OPTIONAL, optional(group) + ". ", reason);
            return;
        }
        for (Town town : group.towns()) {
            if (impossible.touches(town)) {
                give(town.stops(), "town", town.name() + " is served whole or not at all. ", reason);
            } else {
                give(town.stops(), "shipment", group.subject() + " is served whole or not at all. ", reason);
            }
        }
        give(List.copyOf(impossible.culprits()), impossible.code(), reason);
    }

    /** How an impossible group's reason ends. It is tried on a vehicle of its own, which needs the least easing. */
    private List<Object> cure(LeftOut left, Impossibility impossible) {
        List<Object> ways = List.of();
        if (!effort.isSpent()) {
            List<DraftRoute> vehicles = draft.idle(left);
            vehicles.addAll(draft.extra());
            ways = trials.in(vehicles, left, false).stream()
                    .min(Trial.NEAREST_FIRST
                            .thenComparing(trial -> !impossible
                                    .nearest()
                                    .contains(trial.into().vehicle.id()))
                            .thenComparing(trial -> trial.into().isExtra()))
                    .map(trial -> advice.ways(left, withoutExtraVehicle(left, trial)))
                    .orElse(ways);
        }
        return List.of(
                ways.isEmpty() ? ". At the least, " + impossible.fixes() : List.of(". To serve it, ", Advice.any(ways)),
                ".",
                effort.isSpent() ? "" : advice.dividing(left, proofs.divided(left.group.towns()), "split-towns"));
    }

    /** A vehicle is added only if no route of the plan takes the group with just the same rules eased. */
    private Trial withoutExtraVehicle(LeftOut left, Trial alone) {
        if (!alone.into().isExtra() || effort.isShareSpent()) {
            return alone;
        }
        return trials.in(draft.places(left), left, false).stream()
                .filter(trial -> trial.mayMove() && alone.rules().containsAll(trial.rules()))
                .findFirst()
                .orElse(alone);
    }

    private void explainTried(LeftOut left, List<Trial> tried) {
        Trial best = tried.get(0);
        List<Stop> stops = left.group.stops();
        String what = described(left.group);
        if (best.serves()) {
            give(
                    stops,
                    "not_planned",
                    what + " is on no route of this plan, although " + server(best)
                            + " could serve it. Send it there, or plan again with more time.");
        } else if (best.broken().isEmpty()) {
            give(
                    stops,
                    "max_moves",
                    what + " is left out by the limit on moves: " + server(best) + " could serve it, but "
                            + limitOnMoves() + ". To serve it, ",
                    Advice.allowMoves(trials.moveLimit.made + best.moves()),
                    ".");
        } else {
            List<Object> ways = new ArrayList<>();
            // Said of each of several, "one more" would be taken to serve them all.
            if (open.size() == 1) {
                advice.oneMore(left).ifPresent(ways::add);
            }
            ways.addAll(advice.ways(left, best));
            boolean idle = draft.idle(left).stream()
                    .anyMatch(route -> left.allows(route.vehicle, route.slot.number())
                            && proofs.find(route.vehicle, left.group) == null);
            give(
                    stops,
                    idle ? "no_route" : "no_room",
                    what + " " + Obstacles.of(tried, draft.routes.size()),
                    trials.moveLimit.allows(1) ? "" : " No town can make way for it, since " + limitOnMoves() + ".",
                    ways.isEmpty() ? "" : List.of(" To serve it, ", Advice.any(ways), "."),
                    idle ? advice.dividing(left, InfeasibilityProofs.apart(stops), "ignore-towns") : "");
        }
    }

    private String limitOnMoves() {
        int most = trials.moveLimit.most;
        return (most == 0 ? "no town" : "at most " + most + (most == 1 ? " town" : " towns")) + " may change vehicle";
    }

    private static String server(Trial trial) {
        return trial.into().isEmpty()
                ? "an idle " + trial.into().vehicle.id()
                : trial.route().vehicle();
    }

    private String declined(LeftOut left, List<Trial> tried) {
        TownGroup group = left.group;
        if (tried.isEmpty()) {
            OptionalDouble added =
                    effort.mayEstimate() ? trials.estimate(draft.places(left), left) : OptionalDouble.empty();
            if (added.isPresent()) {
                return optional(group) + ". Its detour would cost about " + number(added.getAsDouble()) + ".";
            }
            return optional(group)
                    + (effort.isSpent()
                            ? ". Too much is left out to try it all."
                            : ". No valid route or free vehicle is there to try it in.");
        }
        Trial cheapest = tried.stream()
                .filter(Trial::serves)
                .min(Comparator.comparingDouble(draft::added))
                .orElse(null);
        if (cheapest == null) {
            return optional(group) + ". "
                    + (tried.get(0).broken().isEmpty()
                            ? "Only another vehicle than its earlier one could serve it, but " + limitOnMoves() + "."
                            : "It " + Obstacles.of(tried, draft.routes.size()));
        }
        double added = draft.added(cheapest);
        boolean pays = added < prize(group) - 0.005 || group.stops().stream().anyMatch(stop -> stop.priority() > 0);
        return optional(group) + ". The cheapest way found to serve it, with " + server(cheapest) + ", adds "
                + number(added) + (pays ? worthIt : ".");
    }

    private static String optional(TownGroup group) {
        return group.subject() + " is optional, with a prize of " + number(prize(group));
    }

    private static double prize(TownGroup group) {
        return group.stops().stream()
                .mapToDouble(stop -> stop.prize().orElse(0))
                .sum();
    }

    /** For example "Kington, with 12 stops and 80 to deliver,". */
    private static String described(TownGroup group) {
        Load deliver =
                group.stops().stream().map(Stop::deliver).reduce(Load::plus).orElseThrow();
        Load collect =
                group.stops().stream().map(Stop::collect).reduce(Load::plus).orElseThrow();
        List<String> parts = new ArrayList<>();
        if (group.stops().size() > group.towns().size()) {
            parts.add(group.stops().size() + " stops");
        }
        if (Demand.isSomething(deliver)) {
            parts.add(deliver + " to deliver");
        }
        if (Demand.isSomething(collect)) {
            parts.add(collect + " to collect");
        }
        return group.subject() + (parts.isEmpty() ? "" : ", with " + String.join(" and ", parts) + ",");
    }
}
