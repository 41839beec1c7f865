package io.paperround.server.internal.jobs;

import io.paperround.server.internal.store.Job;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/** The jobs that wait or are being solved, first come first served, and the threads that solve them. */
final class JobQueue implements AutoCloseable {
    private static final long POLL_MILLIS = 200;
    private static final long CLOSING_MILLIS = 3_000;

    private final int capacity;
    private final BlockingDeque<LiveJob> waiting = new LinkedBlockingDeque<>();
    private final Map<String, LiveJob> live = new ConcurrentHashMap<>();
    private final List<Thread> workers = new ArrayList<>();
    private volatile boolean closing;

    JobQueue(Limits limits) {
        capacity = limits.queue();
        for (int worker = 1; worker <= limits.workers(); worker++) {
            Thread thread = new Thread(this::work, "paperround-worker-" + worker);
            thread.setDaemon(true);
            workers.add(thread);
        }
    }

    void start() {
        workers.forEach(Thread::start);
    }

    /** Refuses when the queue is full, with the time until the first running job reaches its limit. */
    void requireRoom() {
        if (waiting.size() >= capacity) {
            double soonest = live.values().stream()
                    .mapToDouble(entry -> secondsLeft(entry.job()))
                    .min()
                    .orElse(1);
            throw Refusal.busy(
                    "The queue is full, with " + capacity + " jobs waiting", Math.max(1, (long) Math.ceil(soonest)));
        }
    }

    private static double secondsLeft(Job job) {
        Instant started = job.started();
        return started == null
                ? Integer.MAX_VALUE
                : job.timeLimit() - Duration.between(started, Instant.now()).toMillis() / 1000.0;
    }

    /** Takes a job if there is room and it can be stored. */
    synchronized void admit(LiveJob entry, Runnable store) {
        requireRoom();
        store.run();
        resume(entry);
    }

    /** Takes a job that was accepted before a restart, room or not. */
    void resume(LiveJob entry) {
        live.put(entry.job().id(), entry);
        waiting.add(entry);
    }

    /** Whether the job was still waiting. If its end cannot be stored, it goes back to the queue. */
    boolean withdraw(LiveJob entry, Runnable store) {
        if (!waiting.remove(entry)) {
            return false;
        }
        try {
            store.run();
        } catch (RuntimeException e) {
            waiting.addFirst(entry);
            throw e;
        }
        end(entry);
        return true;
    }

    Optional<LiveJob> find(String id) {
        return Optional.ofNullable(live.get(id));
    }

    /** Hides a job that is deleted, and has it stop. */
    void abandon(LiveJob entry) {
        entry.askToStop();
        waiting.remove(entry);
        end(entry);
    }

    Map<String, Job> snapshot() {
        return live.values().stream().map(LiveJob::job).collect(Collectors.toMap(Job::id, job -> job));
    }

    boolean isClosing() {
        return closing;
    }

    private void work() {
        try {
            while (!closing) {
                LiveJob entry = waiting.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (entry != null) {
                    execute(entry);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void execute(LiveJob entry) {
        try {
            entry.execute();
        } catch (RuntimeException | Error e) {
            // The job is still queued on disk, and the worker must live to solve the others.
            LoggerFactory.getLogger(JobQueue.class)
                    .error("Job {} waits for a restart", entry.job().id(), e);
        } finally {
            end(entry);
        }
    }

    private void end(LiveJob entry) {
        live.remove(entry.job().id());
        entry.end();
    }

    @Override
    public void close() {
        closing = true;
        try {
            for (Thread worker : workers) {
                worker.join(CLOSING_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        live.values().forEach(LiveJob::end);
    }
}
