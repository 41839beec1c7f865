package io.paperround.internal.reasons;

import io.paperround.Problem;
import io.paperround.Town;
import io.paperround.Vehicle;
import io.paperround.Visit;
import io.paperround.Window;
import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.Message.Setting;
import io.paperround.internal.TownGroup;
import io.paperround.internal.VehicleNames.Slot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finds what would serve one group, as parts of a message. Each piece rests on a route that the checker has driven. */
final class Advice {
    private final Problem problem;
    private final Trials trials;
    private final Draft draft;
    private final InfeasibilityProofs proofs;
    private final Map<Option, Draft> withOption = new EnumMap<>(Option.class);

    /** Those that the problem does not use yet. */
    final List<Option> options = new ArrayList<>();

    Advice(Trials trials, Draft draft, InfeasibilityProofs proofs) {
        problem = trials.instance.problem;
        this.trials = trials;
        this.draft = draft;
        this.proofs = proofs;
        for (Option option : Option.values()) {
            options.addAll(option.isOpenTo(problem) ? List.of(option) : List.of());
        }
    }

    static String addVehicles(int count, String kind) {
        return "add " + count + (count == 1 ? " vehicle like " : " vehicles like ") + kind;
    }

    static List<Object> allowMoves(int moves) {
        return List.of("allow more moves, with ", new Setting("max-moves", Integer.toString(moves)));
    }

    /** Steps that are all needed. */
    static List<Object> all(List<?> steps) {
        return joined(steps, " and ");
    }

    /** Ways of which one is enough. */
    static List<Object> any(List<?> ways) {
        return joined(ways, "; or ");
    }

    private static List<Object> joined(List<?> items, String between) {
        List<Object> parts = new ArrayList<>();
        for (Object item : items) {
            parts.add(List.of(parts.isEmpty() ? "" : between, item));
        }
        return parts;
    }

    /** The ways to make a trial serve, and the options that serve its group where it failed. There may be none. */
    List<Object> ways(LeftOut group, Trial trial) {
        List<Object> ways = new ArrayList<>();
        for (Option option : options) {
            if (trial.breaks(option.mends) && !trials.effort.isShareSpent()) {
                with(option, group, trial.into().isExtra()).ifPresent(ways::add);
            }
        }
        Easing.of(problem, trial).ifPresent(clauses -> ways.add(steps(clauses, trial)));
        if (trial.into().isEmpty() && trial.rules().equals(List.of("window"))) {
            earlierStart(group, trial).ifPresent(ways::add);
        }
        return ways;
    }

    Optional<List<Object>> oneMore(LeftOut group) {
        return valid(draft.extra(), group).map(trial -> steps(List.of(), trial));
    }

    private List<Object> steps(List<?> first, Trial trial) {
        List<Object> steps = new ArrayList<>(first);
        if (trial.into().isExtra()) {
            steps.add(addVehicles(1, trial.into().vehicle.id()));
        }
        if (!trial.mayMove()) {
            steps.add(allowMoves(trials.moveLimit.made + trial.moves()));
        }
        return all(steps);
    }

    private Optional<List<Object>> with(Option option, LeftOut group, boolean addsVehicle) {
        Draft changed = withOption.computeIfAbsent(option, first -> draft.with(kind -> option.givenTo(kind, problem)));
        return valid(changed.places(group), group)
                .or(() -> addsVehicle ? valid(changed.extra(), group) : Optional.empty())
                .map(trial -> steps(List.of(option.advice()), trial));
    }

    private Optional<Trial> valid(List<DraftRoute> routes, LeftOut group) {
        return trials.in(routes, group, false).stream()
                .findFirst()
                .filter(trial -> trial.broken().isEmpty());
    }

    /** As a vehicle of its own, since an earlier start might break the routes that the others have. */
    private Optional<String> earlierStart(LeftOut group, Trial trial) {
        Vehicle kind = trial.into().vehicle;
        double late = 0;
        for (Visit visit : trial.route().visits()) {
            late = Math.max(late, visit.lateSeconds() - visit.stop().lateSeconds());
        }
        double minutes = Math.floor((kind.shift().from() - late) / 60);
        if (minutes < 0) {
            return Optional.empty();
        }
        Vehicle early = kind.toBuilder()
                .shift(new Window(60 * minutes, kind.shift().until()))
                .build();
        DraftRoute alone = trials.empty(early, new Slot(trial.into().slot.kind(), Integer.MAX_VALUE));
        boolean pinned =
                group.particular.stream().anyMatch(stop -> !stop.vehicles().isEmpty());
        return !pinned && trials.in(List.of(alone), group, false).get(0).serves()
                ? Optional.of(addVehicles(1, kind.id()) + " whose shift starts at " + Easing.minute(minutes))
                : Optional.empty();
    }

    /** A sentence on what an option that divides the group into these towns would serve; nothing if it serves none. */
    List<Object> dividing(LeftOut group, List<Town> towns, String option) {
        if (towns.size() == group.towns.length || trials.effort.isShareSpent()) {
            return List.of();
        }
        List<LeftOut> pieces = new ArrayList<>();
        for (TownGroup piece : proofs.groups(towns)) {
            trials.effort.spend((long) Effort.VISIT * piece.stops().size());
            pieces.addAll(
                    piece.isOptional() || proofs.isHopeless(piece)
                            ? List.of()
                            : List.of(new LeftOut(trials.instance, piece)));
        }
        int stops = group.group.stops().size();
        for (boolean addsVehicles : pieces.isEmpty() ? new boolean[0] : new boolean[] {false, true}) {
            trials.effort.spend(2L * trials.instance.stops);
            Packing packing = new Packing(trials, draft.with(UnaryOperator.identity()), pieces, addsVehicles);
            if (packing.stopsPlaced > 0 && trials.moveLimit.allows(packing.moves)) {
                List<Object> steps = new ArrayList<>(List.of(List.of("divide the town with ", Setting.of(option))));
                packing.extraVehicles.forEach((kind, count) -> steps.add(addVehicles(count, kind)));
                String part = packing.stopsPlaced == stops ? "" : packing.stopsPlaced + " of ";
                return List.of(" To serve " + part + "its " + stops + " stops, ", all(steps), ".");
            }
        }
        return List.of();
    }
}
