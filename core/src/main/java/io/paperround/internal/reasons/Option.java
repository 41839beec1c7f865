package io.paperround.internal.reasons;

import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.internal.Feature;
import io.paperround.internal.Message.Setting;
import java.util.List;

/** An option for the whole fleet that keeps every route valid, and may serve more. */
enum Option {
    FLEXIBLE_START("max_working"),
    RELOAD("load");

    private static final int RELOAD_MINUTES = 15;

    /** The broken rule that it may mend. */
    final String mends;

    Option(String mends) {
        this.mends = mends;
    }

    boolean isOpenTo(Problem problem) {
        return this == FLEXIBLE_START
                ? !Feature.PEAKS_BY_DEPARTURE.isUsedBy(problem)
                        && problem.fleet().stream()
                                .anyMatch(kind -> !kind.flexibleStart() && Double.isFinite(kind.maxWorkingSeconds()))
                : Feature.CAPACITY.isUsedBy(problem)
                        && problem.fleet().stream()
                                .allMatch(kind -> kind.reloadsAt().isEmpty());
    }

    Vehicle givenTo(Vehicle kind, Problem problem) {
        if (this == FLEXIBLE_START) {
            return kind.toBuilder().flexibleStart(true).build();
        }
        return problem.startOf(kind)
                .map(depot -> kind.toBuilder()
                        .reloadsAt(List.of(depot.id()))
                        .reloadSeconds(60 * RELOAD_MINUTES)
                        .maxReloads(Vehicle.UNLIMITED)
                        .build())
                .orElse(kind);
    }

    /** In the imperative, as parts of a message. */
    List<Object> advice() {
        return this == FLEXIBLE_START
                ? List.of(
                        "let the vehicles start when it suits, with ",
                        Setting.of("flexible-start"),
                        " (flexibleStart in JSON)")
                : List.of(
                        "let the vehicles reload, with ",
                        new Setting("reload", RELOAD_MINUTES + "min"),
                        " (reloadsAt in JSON)");
    }
}
