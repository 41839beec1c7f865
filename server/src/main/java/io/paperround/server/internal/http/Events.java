package io.paperround.server.internal.http;

import io.javalin.http.Context;
import io.paperround.server.internal.jobs.Jobs;
import io.paperround.server.internal.jobs.Refusal;
import io.paperround.server.internal.store.Job;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.slf4j.LoggerFactory;

/** Streams a job's progress as server-sent events, whatever the client says it accepts. */
public final class Events {
    /** Each stream holds a thread. */
    public static final int MOST_STREAMS = 100;

    private static final Duration PACE = Duration.ofMillis(250);

    private final Jobs jobs;
    private final Semaphore streams = new Semaphore(MOST_STREAMS);

    Events(Jobs jobs) {
        this.jobs = jobs;
    }

    void stream(Context context) throws InterruptedException {
        Job job = jobs.get(context.pathParam("id"));
        if (!streams.tryAcquire()) {
            throw Refusal.busy("Too many event streams are open", 5);
        }
        try {
            HttpServletResponse response = context.res();
            response.setContentType("text/event-stream");
            response.setHeader("X-Accel-Buffering", "no");
            follow(job, response.getOutputStream());
        } catch (IOException e) {
            LoggerFactory.getLogger(Events.class).debug("A client left its event stream", e);
        } finally {
            streams.release();
        }
    }

    /** The stream of a job that is deleted just closes. */
    private void follow(Job first, OutputStream out) throws IOException, InterruptedException {
        send("progress", first, out);
        Optional<Job> job = jobs.await(first.id(), PACE);
        while (job.isPresent() && !job.get().isOver()) {
            send("progress", job.get(), out);
            job = jobs.await(first.id(), PACE);
        }
        if (job.isPresent()) {
            send("end", job.get(), out);
        }
    }

    private static void send(String event, Job job, OutputStream out) throws IOException {
        String data = new String(Json.bytes(JobView.of(job)), StandardCharsets.UTF_8);
        out.write(("event: " + event + "\ndata: " + data + "\n\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
