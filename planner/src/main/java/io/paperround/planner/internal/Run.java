package io.paperround.planner.internal;

import io.paperround.Progress;
import io.paperround.formats.internal.OutputFormat;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The circumstances of one solve.
 *
 * @param startedNanos the {@link System#nanoTime} from which the time limit counts
 * @param outputs what will be written afterwards, which must fit in the limit too
 */
public record Run(
        long startedNanos, List<OutputFormat> outputs, Consumer<Progress> onProgress, BooleanSupplier stopWhen) {
    /** A run that nobody watches or stops. */
    public static Run since(long startedNanos) {
        return new Run(startedNanos, List.of(), progress -> {}, () -> false);
    }

    public Run writing(List<OutputFormat> formats) {
        return new Run(startedNanos, List.copyOf(formats), onProgress, stopWhen);
    }

    public Run watchedBy(Consumer<Progress> listener) {
        return new Run(startedNanos, outputs, listener, stopWhen);
    }

    public Run stoppedBy(BooleanSupplier condition) {
        return new Run(startedNanos, outputs, onProgress, condition);
    }
}
