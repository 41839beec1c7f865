package io.paperround.formats.internal.summary;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Vehicle;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines that say which plan and which vehicle a page is about. Each is empty if there is nothing to say. */
public final class Captions {
    private Captions() {}

    /** For a heading: {@code North round, Sat}. */
    public static String heading(Problem problem) {
        return joined(", ", problem.name(), problem.day());
    }

    /** For a line under a heading: {@code Plan: North round, Sat}. */
    public static String plan(Problem problem) {
        String heading = heading(problem);
        return heading.isEmpty() ? "" : "Plan: " + heading;
    }

    /** The fleet's own columns, such as {@code Driver: Driver A · Phone: 555}. */
    public static String details(Vehicle kind) {
        return line(kind.details().entrySet().stream()
                .filter(detail -> !detail.getValue().isBlank())
                .map(detail -> detail.getKey() + ": " + detail.getValue())
                .toArray(String[]::new));
    }

    /** What a complete plan serves: every {@code stop}, or every {@code required stop} if it leaves out optional ones. */
    public static String served(Plan plan) {
        return plan.unserved().isEmpty() ? "stop" : "required stop";
    }

    public static String line(String... parts) {
        return joined(" · ", parts);
    }

    private static String joined(String between, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }
}
