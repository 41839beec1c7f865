package io.paperround.cli;

import io.paperround.Progress;
import io.paperround.formats.internal.summary.Prose;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a solver: keeps each improvement for {@code --trace}, and shows the latest on a terminal. */
final class Watcher implements Consumer<Progress> {
    private static final int TICK_MILLIS = 200;

    private final Terminal terminal;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable Timer timer;

    private record Step(double seconds, double cost, int routes, int unserved) {}

    Watcher(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(Progress progress) {
        steps.add(new Step(seconds(), progress.cost(), progress.routeCount(), progress.requiredUnservedCount()));
    }

    synchronized void start(Optional<Duration> limit) {
        if (terminal.isInteractive()) {
            String of = limit.map(time -> " of " + Prose.figure(time.toMillis() / 1000.0, 1))
                    .orElse("");
            TimerTask show = new TimerTask() {
                @Override
                public void run() {
                    show(of);
                }
            };
            timer = new Timer("progress", true);
            timer.schedule(show, 0, TICK_MILLIS);
        }
    }

    synchronized void stop() {
        if (timer != null) {
            timer.cancel();
            timer = null;
            terminal.status("");
        }
    }

    /** Short enough for 80 columns, since a line that wraps cannot be erased. */
    private synchronized void show(String of) {
        if (timer == null) {
            return;
        }
        String best = "building the first plan";
        if (!steps.isEmpty()) {
            Step last = steps.get(steps.size() - 1);
            best = "cost " + Prose.figure(last.cost(), 2) + ", " + Prose.count(last.routes(), "route")
                    + (last.unserved() == 0 ? "  (Ctrl-C keeps it)" : ", " + last.unserved() + " unserved");
        }
        terminal.status(Prose.figure(seconds(), 1) + of + " s: " + best);
    }

    synchronized void writeTrace(OutputStream out) throws IOException {
        StringBuilder csv = new StringBuilder("seconds,cost,routes,unserved\n");
        for (Step step : steps) {
            csv.append(String.format(
                    Locale.ROOT, "%.3f,%.2f,%d,%d\n", step.seconds(), step.cost(), step.routes(), step.unserved()));
        }
        out.write(csv.toString().getBytes(StandardCharsets.UTF_8));
    }

    private double seconds() {
        return (System.nanoTime() - terminal.startedNanos()) / 1e9;
    }
}
