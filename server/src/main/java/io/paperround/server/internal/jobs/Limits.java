package io.paperround.server.internal.jobs;

import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Require;

/**
 * How much the server takes on.
 *
 * @param workers how many jobs are solved at once; they share the cores
 * @param queue how many jobs may wait
 * @param seconds the longest time limit that a job gets
 * @param megabytes the largest body of a request
 */
public record Limits(int workers, int queue, double seconds, int megabytes) {
    public static final Limits USUAL = new Limits(1, 64, 300, 32);

    private static final int MOST_WORKERS = 256;
    private static final int DAY = 86_400;

    public Limits {
        Require.atLeast(1, queue, "--queue");
        if (workers < 1 || workers > MOST_WORKERS) {
            throw new InputException("--workers is " + workers + "; give from 1 to " + MOST_WORKERS);
        }
        if (!(seconds > 0 && seconds <= DAY)) {
            throw new InputException("--max-time-limit is " + seconds + "; give seconds above 0, up to " + DAY);
        }
        if (megabytes < 1 || megabytes > Source.MOST_BYTES >> 20) {
            throw new InputException("--max-body is " + megabytes + "; give from 1 to " + (Source.MOST_BYTES >> 20));
        }
    }

    public int bytes() {
        return megabytes << 20;
    }

    /** Of each job. */
    public int threads() {
        return Math.max(1, Runtime.getRuntime().availableProcessors() / workers);
    }
}
