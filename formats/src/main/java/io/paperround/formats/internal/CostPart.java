package io.paperround.formats.internal;

import io.paperround.Costs;
import io.paperround.formats.internal.summary.Prose;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a cost, in the order in which they are shown. */
public enum CostPart {
    FIXED("fixed", Costs::fixed),
    DRIVING("driving", Costs::driving),
    DISTANCE("distance", Costs::distance),
    WORKING_TIME("working time", Costs::workingTime),
    OVERTIME("overtime", Costs::overtime),
    LATENESS("lateness", Costs::lateness),
    PRIZES("prizes forgone", Costs::prizes);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    private final ToDoubleFunction<Costs> part;

    CostPart(String label, ToDoubleFunction<Costs> part) {
        this.label = label;
        this.part = part;
    }

    /** Those worth telling a person: none if there is just one, unless it is no cost of a route. */
    public static List<CostPart> shown(Costs costs) {
        List<CostPart> parts =
                Stream.of(values()).filter(part -> part.of(costs) > 0).toList();
        return parts.size() > 1 || parts.contains(PRIZES) ? parts : List.of();
    }

    /** For example {@code fixed 40.00 + driving 18.00}; empty if no part is {@link #shown}. */
    public static String sum(Costs costs) {
        return shown(costs).stream()
                .map(part -> part.label + " " + Prose.figure(part.of(costs), 2))
                .collect(Collectors.joining(" + "));
    }

    public String label() {
        return label;
    }

    public double of(Costs costs) {
        return part.applyAsDouble(costs);
    }
}
