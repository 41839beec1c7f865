package io.paperround.server.internal.jobs;

import io.paperround.Plan;
import io.paperround.Progress;
import io.paperround.server.internal.store.Job;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A job from entering the queue until it is over. One thread changes it at a time; any may look. */
final class LiveJob {
    private final Consumer<LiveJob> work;
    private final CountDownLatch over = new CountDownLatch(1);
    private volatile Job job;
    private volatile @Nullable Supplier<Planned> best;
    private volatile boolean stopAsked;

    LiveJob(Job job, Consumer<LiveJob> work) {
        this.job = job;
        this.work = work;
    }

    Job job() {
        return job;
    }

    void update(Job changed) {
        job = changed;
    }

    void execute() {
        job = job.running();
        work.accept(this);
    }

    void improved(LoadedSubmission round, Progress progress) {
        best = () -> round.with(progress.plan());
        Plan.Status status = progress.requiredUnservedCount() == 0 ? Plan.Status.FEASIBLE : Plan.Status.INCOMPLETE;
        job = job.improved(
                new Job.Best(status, progress.cost(), null, progress.routeCount(), progress.unservedCount()));
    }

    void reached(Planned planned) {
        best = () -> planned;
        job = job.improved(Job.Best.of(planned.plan()));
    }

    Optional<Planned> best() {
        return Optional.ofNullable(best).map(Supplier::get);
    }

    void askToStop() {
        stopAsked = true;
    }

    boolean isAskedToStop() {
        return stopAsked;
    }

    void end() {
        over.countDown();
    }

    /** Whether the job ended within the wait. */
    boolean await(Duration longest) throws InterruptedException {
        return over.await(longest.toMillis(), TimeUnit.MILLISECONDS);
    }
}
