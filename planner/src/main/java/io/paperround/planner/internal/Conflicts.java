package io.paperround.planner.internal;

import static io.paperround.planner.internal.Options.ALGORITHM;
import static io.paperround.planner.internal.Options.CAPACITY;
import static io.paperround.planner.internal.Options.DISTANCES;
import static io.paperround.planner.internal.Options.FLEET;
import static io.paperround.planner.internal.Options.FLEET_COLUMN;
import static io.paperround.planner.internal.Options.FROM;
import static io.paperround.planner.internal.Options.IGNORE_TOWNS;
import static io.paperround.planner.internal.Options.LITERAL;
import static io.paperround.planner.internal.Options.MATRIX;
import static io.paperround.planner.internal.Options.MAX_MOVES;
import static io.paperround.planner.internal.Options.MAX_SNAP;
import static io.paperround.planner.internal.Options.OSRM;
import static io.paperround.planner.internal.Options.PARAM;
import static io.paperround.planner.internal.Options.ROADS;
import static io.paperround.planner.internal.Options.ROAD_CACHE;
import static io.paperround.planner.internal.Options.SPLIT_TOWNS;
import static io.paperround.planner.internal.Options.VEHICLES;
import static io.paperround.planner.internal.Options.VROOM;

import io.paperround.formats.internal.InputFormat;
import io.paperround.internal.Message;
import io.paperround.internal.Message.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The options that exclude each other, need each other, or apply to only one kind of input. */
final class Conflicts {
    private static final String ONE_SOURCE = "keep one source of travel times";
    private static final List<Exclusion> EXCLUSIONS = List.of(
            new Exclusion(FLEET, CAPACITY, "put the capacity in the fleet's sheet"),
            new Exclusion(FLEET, VEHICLES, "put the count in the fleet's sheet"),
            new Exclusion(SPLIT_TOWNS, IGNORE_TOWNS, "keep one"),
            new Exclusion(MATRIX, ROADS, ONE_SOURCE),
            new Exclusion(MATRIX, OSRM, ONE_SOURCE),
            new Exclusion(ROADS, OSRM, ONE_SOURCE));
    private static final List<Need> NEEDS = List.of(
            new Need(DISTANCES, given -> given.has(MATRIX), List.of(MATRIX.setting())),
            new Need(MAX_MOVES, given -> given.has(FROM), List.of(FROM.setting())),
            new Need(
                    MAX_SNAP,
                    given -> given.has(ROADS) || given.has(OSRM),
                    List.of(ROADS.setting(), " or ", OSRM.setting())),
            new Need(ROAD_CACHE, given -> given.has(ROADS), List.of(ROADS.setting())),
            new Need(
                    PARAM,
                    given -> given.paperAlgorithm().isPresent(),
                    List.of(new Setting(ALGORITHM.key(), "dfa"), ", ea, esa or fa")));

    private record Exclusion(Option<?> one, Option<?> other, String fix) {}

    private record Need(Option<?> option, Predicate<Settings> isMet, List<Object> what) {}

    private Conflicts() {}

    static List<Message> in(Settings settings) {
        List<Message> faults = new ArrayList<>();
        for (Exclusion pair : EXCLUSIONS) {
            if (settings.has(pair.one()) && settings.has(pair.other())) {
                faults.add(together(pair));
            }
        }
        for (Need need : NEEDS) {
            if (settings.has(need.option()) && !need.isMet().test(settings)) {
                faults.add(Message.fault(
                        "option-needs",
                        need.option().setting(),
                        " applies only with ",
                        need.what(),
                        "; add that, or leave it out"));
            }
        }
        return faults;
    }

    /** The fault in giving both, if it is one. */
    static Optional<Message> between(Option<?> one, Option<?> other) {
        return EXCLUSIONS.stream()
                .filter(pair -> (pair.one().equals(one) && pair.other().equals(other))
                        || (pair.one().equals(other) && pair.other().equals(one)))
                .findFirst()
                .map(Conflicts::together);
    }

    private static Message together(Exclusion pair) {
        return Message.fault(
                "options-conflict",
                pair.one().setting(),
                " and ",
                pair.other().setting(),
                " cannot be used together; " + pair.fix());
    }

    /** Whether the option applies only with another, which is not given. */
    static boolean lacksAnother(Option<?> option, Settings settings) {
        return NEEDS.stream()
                .anyMatch(need -> need.option().equals(option) && !need.isMet().test(settings));
    }

    /** The kind of input that the option is for, unless this is one. */
    static Optional<String> lacksInput(Option<?> option, InputFormat format, Settings settings) {
        if (option.equals(VROOM) && format != InputFormat.VROOM) {
            return Optional.of("a VROOM request");
        }
        // A stored job may have been marked as literal whatever its input, and the sheets beside it are sheets too.
        boolean besideInput = option.equals(LITERAL)
                || option.equals(Options.BASIC_COLUMNS)
                || (option.equals(FLEET_COLUMN) && settings.has(FLEET));
        return option.group() == Option.Group.SHEET && format != InputFormat.SHEET && !besideInput
                ? Optional.of("a sheet")
                : Optional.empty();
    }
}
