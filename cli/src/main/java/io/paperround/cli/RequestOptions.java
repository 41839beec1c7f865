package io.paperround.cli;

import static io.paperround.planner.internal.Option.Group.PROBLEM;
import static io.paperround.planner.internal.Option.Group.ROADS;
import static io.paperround.planner.internal.Option.Group.SETTINGS;
import static io.paperround.planner.internal.Option.Group.SHEET;
import static io.paperround.planner.internal.Option.Group.SOLVING;
import static io.paperround.planner.internal.Option.Group.WRITING;

import io.paperround.formats.internal.Source;
import io.paperround.internal.Notices;
import io.paperround.planner.internal.Option;
import io.paperround.planner.internal.Options;
import io.paperround.planner.internal.Request;
import io.paperround.planner.internal.Settings;
import io.paperround.planner.internal.SettingsFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A picocli mixin that gives a command some groups of the planner's options, and puts what was typed in a request. */
@Command
class RequestOptions {
    private final List<Option.Group> groups;
    private final Map<Option<?>, OptionSpec> specs = new LinkedHashMap<>();

    /** Every option of {@code solve}. */
    static final class All extends RequestOptions {
        All() {
            super(SETTINGS, PROBLEM, SHEET, ROADS, SOLVING, WRITING);
        }
    }

    /** The options that make the problem. */
    static final class OfProblem extends RequestOptions {
        OfProblem() {
            super(SETTINGS, PROBLEM, SHEET, ROADS);
        }
    }

    /** The options that name a source of roads. */
    static final class OfRoads extends RequestOptions {
        OfRoads() {
            super(ROADS);
        }
    }

    private RequestOptions(Option.Group... groups) {
        this.groups = List.of(groups);
    }

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        for (Option<?> option : Options.all()) {
            if (groups.contains(option.group())) {
                OptionSpec.Builder spec = OptionSpec.builder(option.toString())
                        .description(option.help())
                        .order(Options.all().indexOf(option));
                switch (option.kind()) {
                    case FLAG -> spec.type(Boolean.class);
                    case REPEATED ->
                        spec.paramLabel(option.label()).type(List.class).auxiliaryTypes(String.class);
                    case FLAG_OR_VALUE ->
                        spec.paramLabel(option.label())
                                .type(String.class)
                                .arity("0..1")
                                .preprocessor(RequestOptions::leaveOperand);
                    default -> spec.paramLabel(option.label()).type(String.class);
                }
                OptionSpec built = spec.build();
                specs.put(option, built);
                command.addOption(built);
            }
        }
    }

    /** In {@code --reload stops.csv} the file is not the option's value. */
    private static boolean leaveOperand(
            Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
        boolean hasValue = "=".equals(info.get("separator"))
                || (!rest.isEmpty() && rest.peek().matches("(?i)none|true|false|-?\\d[\\w :]*([.,]\\d[\\w ]*)?"));
        if (!hasValue) {
            rest.push("true");
        }
        return false;
    }

    Request request(Source input, Notices notices) {
        return request(input, List.of(), notices);
    }

    /**
     * A request for this input, with the files that the options name read into it. It has been validated.
     *
     * @param idle the options that this run has no use for, should a settings file give them
     */
    Request request(Source input, List<Option<?>> idle, Notices notices) {
        return build(input, true, idle, notices);
    }

    /** The options for each of a batch's inputs, whatever its format. */
    Request forBatch(Notices notices) {
        return build(Source.of("", ""), false, List.of(Options.TILES), notices);
    }

    private Request build(Source input, boolean isOnlyInput, List<Option<?>> idle, Notices notices) {
        Request request = Request.of(input);
        List<Option<?>> taken = new ArrayList<>(specs.keySet());
        taken.removeAll(idle);
        List<Option<?>> switchedOff = new ArrayList<>();
        for (Option<?> option : specs.keySet()) {
            for (String value : typed(option)) {
                request = request.withTyped(option, value);
            }
            if (option.kind() == Option.Kind.FLAG && typed(option).contains("false")) {
                switchedOff.add(option);
            }
        }
        Source file = request.files().get(Options.SETTINGS);
        if (file != null) {
            request = SettingsFile.read(file, notices).without(switchedOff).under(request, taken, isOnlyInput, notices);
        }
        Settings.of(request);
        return request;
    }

    boolean isTyped(Option<Boolean> flag) {
        return typed(flag).contains("true");
    }

    private List<String> typed(Option<?> option) {
        OptionSpec spec = specs.get(option);
        Object value = spec == null ? null : spec.getValue();
        if (value instanceof List<?> values) {
            return values.stream().map(String::valueOf).toList();
        }
        return value == null ? List.of() : List.of(value.toString());
    }
}
