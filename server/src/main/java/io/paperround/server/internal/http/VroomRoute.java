package io.paperround.server.internal.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import io.paperround.server.internal.jobs.Jobs;
import io.paperround.server.internal.store.Submission;
import java.util.List;
import java.util.Map;

/** Answers a VROOM request while the client waits, as vroom-express does. */
public final class VroomRoute {
    static final String PATH = "/vroom";

    private final Jobs jobs;
    private final Bodies bodies;

    public VroomRoute(Jobs jobs, Bodies bodies) {
        this.jobs = jobs;
        this.bodies = bodies;
    }

    public void register(RoutesConfig routes) {
        routes.post(PATH, this::answer);
    }

    private void answer(Context context) throws InterruptedException {
        JobRoutes.allowParameters(context);
        jobs.requireRoom();
        Source request = Source.of("request", bodies.read(context));
        if (InputFormat.of(request) != InputFormat.VROOM) {
            throw request.refusal("This is not a VROOM request; send a JSON object with vehicles and jobs");
        }
        Submission submission = new Submission(Map.of(Submission.INPUT, request), List.of());
        context.contentType(Json.TYPE).result(jobs.solveUnstored(submission).renderAsVroom());
    }
}
