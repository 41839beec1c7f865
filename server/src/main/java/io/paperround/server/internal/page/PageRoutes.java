package io.paperround.server.internal.page;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.paperround.InputException;
import io.paperround.Itinerary;
import io.paperround.Verdict;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.report.Palette;
import io.paperround.internal.TownRelocation;
import io.paperround.server.internal.http.Bodies;
import io.paperround.server.internal.http.JobView;
import io.paperround.server.internal.http.Json;
import io.paperround.server.internal.jobs.Jobs;
import io.paperround.server.internal.jobs.Limits;
import io.paperround.server.internal.jobs.LoadedSubmission;
import io.paperround.server.internal.jobs.Planned;
import io.paperround.server.internal.jobs.Planning;
import io.paperround.server.internal.jobs.Refusal;
import io.paperround.server.internal.store.Job;
import io.paperround.server.internal.store.Submission;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes that only the page calls. They change with it, and are no part of the API. */
public final class PageRoutes {
    private static final String JOB = "/page/jobs/{id}";
    private static final int MOST_COLOURS = 32;

    private final Jobs jobs;
    private final Planning planning;
    private final Bodies bodies;
    private final Limits limits;

    private record Settings(@Nullable String tiles, double maxTimeLimit, int maxBodyBytes, List<String> colours) {}

    /** The routes as they stand on the page and, for a move, a stop of the town and the van to take it. */
    record Edit(List<Itinerary> routes, String stop, String vehicle) {
        Edit {
            routes = List.copyOf(routes);
            routes.forEach(route -> Objects.requireNonNull(route.vehicle()));
            stop = Objects.requireNonNullElse(stop, "");
            vehicle = Objects.requireNonNullElse(vehicle, "");
        }
    }

    public PageRoutes(Jobs jobs, Planning planning, Bodies bodies, Limits limits) {
        this.jobs = jobs;
        this.planning = planning;
        this.bodies = bodies;
        this.limits = limits;
    }

    public void register(RoutesConfig routes) {
        routes.get("/page/settings", this::settings);
        routes.post("/page/preview", this::preview);
        routes.get(
                JOB + "/round",
                context -> Json.send(context, RoundView.of(planning.inspect(jobs.submission(id(context))))));
        routes.get(JOB + "/files/{part}", this::file);
        routes.get(JOB + "/plan", this::plan);
        routes.post(JOB + "/moves", this::moves);
        routes.post(JOB + "/move", this::move);
        routes.post(JOB + "/keep", this::keep);
    }

    private void settings(Context context) {
        List<String> colours = IntStream.range(0, MOST_COLOURS)
                .mapToObj(Palette::colour)
                .distinct()
                .toList();
        Json.send(context, new Settings(planning.tiles().orElse(null), limits.seconds(), limits.bytes(), colours));
    }

    private void preview(Context context) {
        Submission submission = bodies.submission(context);
        try {
            Json.send(context, RoundView.of(planning.inspect(submission)));
        } catch (InputException refusal) {
            Json.send(context, RoundView.refused(submission, planning.sheetOptions(submission), refusal));
        }
    }

    private void file(Context context) {
        Source file = jobs.submission(id(context)).files().get(context.pathParam("part"));
        if (file == null) {
            throw new Refusal(HttpStatus.NOT_FOUND, "The job has no such file");
        }
        context.contentType("application/octet-stream")
                .header("Content-Disposition", "attachment")
                .result(file.bytes());
    }

    /** Road lines wait for the final plan, as finding them would take cores from the search. */
    private void plan(Context context) {
        boolean isOver = jobs.get(id(context)).isOver();
        Planned planned = jobs.plan(id(context));
        PlanDocument document = isOver ? planned.drawn() : planned.document();
        Json.send(context, PlanView.of(document, List.of()));
    }

    private void moves(Context context) {
        Edit edit = edit(context);
        TownRelocation relocation = new TownRelocation(round(context).problem(), edit.routes(), edit.stop());
        Json.send(
                context,
                Map.of(
                        "moves",
                        relocation.moves().stream().map(MoveView::of).toList(),
                        "companions",
                        relocation.companions()));
    }

    private void move(Context context) {
        Edit edit = edit(context);
        LoadedSubmission round = round(context);
        Verdict verdict = round.planner()
                .check(new TownRelocation(round.problem(), edit.routes(), edit.stop()).to(edit.vehicle()));
        PlanDocument document = round.with(verdict.plan()).drawn();
        Json.send(context, PlanView.of(document, verdict.violations()));
    }

    private void keep(Context context) {
        Edit edit = edit(context);
        LoadedSubmission round = round(context);
        Verdict verdict = round.planner().check(TownRelocation.outline(round.problem(), edit.routes()));
        if (!verdict.isValid()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "A plan that breaks a rule cannot be kept: "
                            + verdict.violations().get(0).message());
        }
        Job kept = jobs.keep(jobs.get(id(context)), round, verdict.plan());
        Json.send(context.status(HttpStatus.CREATED), JobView.of(kept));
    }

    private Edit edit(Context context) {
        InputException malformed = new InputException("Send routes, each with its vehicle and stops");
        try {
            Edit edit = Json.MAPPER.readValue(bodies.read(context), Edit.class);
            if (edit == null) {
                throw malformed;
            }
            return edit;
        } catch (IOException e) {
            throw malformed;
        }
    }

    private LoadedSubmission round(Context context) {
        return jobs.plan(id(context)).round();
    }

    private static String id(Context context) {
        return context.pathParam("id");
    }
}
