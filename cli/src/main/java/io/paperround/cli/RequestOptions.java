package io.paperround.cli;

import io.paperround.formats.internal.Source;
import io.paperround.planner.internal.Option;
import io.paperround.planner.internal.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A picocli mixin that gives a command some groups of the planner's options, and puts what was typed in a request. */
@Command
class RequestOptions {
    private final List<Option.Group> groups;
    private final Map<Option, OptionSpec> specs = new EnumMap<>(Option.class);

    /** Every option of {@code solve}. */
    static final class All extends RequestOptions {
        All() {
            super(Option.Group.values());
        }
    }

    /** The options that make the problem. */
    static final class OfProblem extends RequestOptions {
        OfProblem() {
            super(Option.Group.PROBLEM, Option.Group.ROADS);
        }
    }

    /** The options that name a source of roads. */
    static final class OfRoads extends RequestOptions {
        OfRoads() {
            super(Option.Group.ROADS);
        }
    }

    private RequestOptions(Option.Group... groups) {
        this.groups = List.of(groups);
    }

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        for (Option option : Option.values()) {
            if (groups.contains(option.group())) {
                OptionSpec.Builder spec = OptionSpec.builder(option.toString())
                        .description(option.help())
                        .order(Arrays.asList(Option.values()).indexOf(option));
                switch (option.kind()) {
                    case FLAG -> spec.type(boolean.class);
                    case REPEATED ->
                        spec.paramLabel(option.label()).type(List.class).auxiliaryTypes(String.class);
                    default -> spec.paramLabel(option.label()).type(String.class);
                }
                OptionSpec built = spec.build();
                specs.put(option, built);
                command.addOption(built);
            }
        }
    }

    /** A request for this input, with the files that the options name read into it. It has been validated. */
    Request request(Source input) {
        Request request = Request.of(input);
        for (Option option : specs.keySet()) {
            for (String value : typed(option)) {
                request = option.kind() == Option.Kind.FILE
                        ? request.with(option, Source.of(Path.of(value)))
                        : request.with(option, value);
            }
        }
        request.validate();
        return request;
    }

    /** Every file that the options name, and these others. No output may replace one. */
    List<Path> inputs(Path... others) {
        List<Path> files = new ArrayList<>(List.of(others));
        for (Option option : specs.keySet()) {
            if (option.kind() == Option.Kind.FILE || option.kind() == Option.Kind.PATH) {
                typed(option).forEach(value -> files.add(Path.of(value)));
            }
        }
        return files;
    }

    boolean has(Option option) {
        return !typed(option).isEmpty();
    }

    private List<String> typed(Option option) {
        OptionSpec spec = specs.get(option);
        Object value = spec == null ? null : spec.getValue();
        if (value instanceof List<?> values) {
            return values.stream().map(String::valueOf).toList();
        }
        return value == null || value.equals(false) ? List.of() : List.of(value.toString());
    }
}
