package io.paperround.planner.internal;

import io.paperround.InputException;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.PlanSource;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.fields.VehicleFields;
import io.paperround.formats.internal.match.ListedPlan;
import io.paperround.formats.internal.sheet.StopsSheet;
import io.paperround.formats.internal.summary.Assumptions;
import io.paperround.formats.internal.vroom.VroomRequest;
import io.paperround.formats.internal.vrplib.SolCost;
import io.paperround.internal.Message;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Notices;
import io.paperround.internal.reasons.Explanation;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request with its problem read: solve it, check plans for it and write them. Several threads may share one. */
public final class Planner implements AutoCloseable {
    private final Settings settings;
    private final Notices listener;
    private final Set<Message> notices = Collections.synchronizedSet(new LinkedHashSet<>());
    private final ProblemFile input;
    private final Problem problem;
    private final @Nullable StatedPlan earlier;
    private final @Nullable OpenRoads roads;
    private final Optional<OpenRoads> ownRoads;
    private volatile @Nullable PlanDocument lastDrawn;

    private Planner(Request request, @Nullable OpenRoads shared, Notices listener) {
        this.listener = listener;
        settings = Settings.of(request);
        input = Input.read(request.input(), settings, this::notice);
        Problem given = Overrides.apply(input, request.input().name(), settings, this::notice);
        Optional<ListedPlan> listed =
                settings.get(Options.FROM).map(plan -> PlanSource.list(plan, given, this::notice));

        // Roads come last, so that a mistake in any sheet shows before a long import. Word of the import is no notice
        // about the plan, which is the same when the cache has it.
        ownRoads = OpenRoads.of(settings, listener);
        roads = ownRoads.orElse(given.travel() instanceof Travel.Estimate ? shared : null);
        List<String> profiled = given.fleet().stream()
                .filter(vehicle -> vehicle.profile() != null)
                .map(Vehicle::id)
                .toList();
        if (!profiled.isEmpty() && (roads != null || settings.has(Options.MATRIX))) {
            warn(
                    "profiles-kept",
                    (roads == null ? "The matrix is" : "The roads are") + " not for " + Words.list(profiled)
                            + ", as a vehicle with a profile keeps that profile's travel times; to change that, remove its profile");
        }
        try {
            problem = roads == null ? given : roads.carry(given, this::notice);
            earlier = listed.isEmpty() ? null : listed.get().matchedTo(problem, this::notice);
        } catch (RuntimeException e) {
            ownRoads.ifPresent(OpenRoads::close);
            throw e;
        }
    }

    /**
     * Reads the input, applies the options and finds the travel times.
     *
     * @param notices told how the input was read, and of each warning about it; every plan lists them too
     * @throws InputException if a file or an option is wrong
     */
    public static Planner prepare(Request request, Notices notices) {
        return new Planner(request, null, notices);
    }

    /** The same, with open roads for a problem that brings no travel times of its own. The caller closes them. */
    public static Planner prepare(Request request, @Nullable OpenRoads shared, Notices notices) {
        return new Planner(request, shared, notices);
    }

    public Problem problem() {
        return problem;
    }

    /** Whether the input says anything of the vehicles, as a workbook's tab may. */
    public boolean inputHasFleet() {
        return input.problem().fleet().stream()
                .anyMatch(vehicle -> !vehicle.id().equals(VehicleFields.USUAL.id())
                        || vehicle.count() != Vehicle.UNLIMITED
                        || !vehicle.capacity().amounts().isEmpty());
    }

    /** How each column was read; empty unless the input is a sheet. */
    public List<StopsSheet.Column> columns() {
        return input.columns();
    }

    public Settings settings() {
        return settings;
    }

    public List<Message> notices() {
        return List.copyOf(notices);
    }

    /** The request in VROOM's own terms, if it came in them. */
    public Optional<VroomRequest> vroom() {
        return Optional.ofNullable(input.vroom());
    }

    /** The limit on a run: the one given, or else the default. Empty if only iterations limit it. */
    public Optional<Duration> timeLimit(SolveContext run) {
        return givenLimit()
                .or(() -> settings.has(Options.ITERATIONS)
                        ? Optional.empty()
                        : Optional.of(TimeBudget.byDefault(problem, run)));
    }

    private Optional<Duration> givenLimit() {
        return settings.get(Options.TIME_LIMIT).or(() -> vroom().flatMap(VroomRequest::timeLimit));
    }

    /** The best plan within the limits, or the best so far if the run is stopped. It has passed the checker. */
    public PlanDocument solve(SolveContext run) {
        run.outputs().forEach(format -> format.require(problem));
        SolveOptions.Builder options =
                settings.solving().onProgress(run.onProgress()).stopWhen(run.stopWhen());
        if (earlier != null) {
            options.from(earlier.outline());
        }
        if (!settings.has(Options.THREADS)) {
            vroom().flatMap(VroomRequest::threads).ifPresent(options::threads);
        }
        Optional<Duration> limit = timeLimit(run);
        if (limit.isPresent()) {
            Duration left = TimeBudget.forSolver(limit.get(), problem, run);
            if (left.isZero() && !limit.get().isZero()) {
                warn(
                        "out-of-time",
                        "Reading and writing use up the time limit, so this is the first plan found; a longer ",
                        Options.TIME_LIMIT.setting(),
                        " gives a better one");
            }
            options.timeLimit(left);
        }
        Map<String, String> parameters = settings.get(Options.PARAM).orElse(Map.of());
        PlanDocument document = document(settings.paperAlgorithm()
                .map(name -> Algorithms.offering(name).solve(name, problem, options.build(), parameters, this::notice))
                .orElseGet(() -> Solver.solve(problem, options.build())));
        if (limit.isEmpty() || givenLimit().isPresent()) {
            return document;
        }
        List<String> assumptions = new ArrayList<>(document.assumptions());
        assumptions.add("The time limit was " + limit.get().toSeconds() + " s, the default for this size.");
        return document.withNotes(assumptions, document.messages());
    }

    /** Prices a plan and lists every rule that it breaks. */
    public Verdict check(Outline outline) {
        return PlanChecker.check(problem, outline);
    }

    /** A plan that was solved for this request and checked again, with reasons that know its limit on moves. */
    public Plan asSolved(Plan plan) {
        return earlier == null
                ? plan
                : Explanation.under(
                        plan, settings.solving().from(earlier.outline()).build());
    }

    /** Checks a plan from a file, with a notice if the file states another cost. */
    public Verdict check(Source plan) {
        StatedPlan stated = PlanSource.read(plan, problem, this::notice);
        Verdict verdict = check(stated.outline());
        double cost = verdict.plan().cost();
        SolCost scale = SolCost.of(problem);
        if (!scale.agrees(stated.cost().orElse(cost), cost)) {
            warn(
                    "cost-differs",
                    plan.name() + " states a cost of "
                            + MessageNumbers.number(stated.cost().orElse(cost)) + ", but under these rules it costs "
                            + MessageNumbers.number(cost)
                            + (scale == SolCost.PLAIN
                                    ? ""
                                    : ", or " + scale.written(cost) + " as this benchmark's .sol files count"));
        }
        return verdict;
    }

    /** Any plan of this problem, with the assumptions, the notices and the changes that go with it. */
    public PlanDocument document(Plan plan) {
        PlanDocument document = PlanDocument.of(plan);
        List<String> assumptions = new ArrayList<>();
        if (roads != null) {
            assumptions.add(roads.assumption());
        } else if (input.format() == InputFormat.XML && !settings.has(Options.MATRIX)) {
            assumptions.add("Travel times follow the paper's recipe, with depot legs priced like any other.");
        }
        assumptions.addAll(Assumptions.of(problem, document.hasClock()));
        document = document.withNotes(assumptions, notices());
        if (earlier != null) {
            document = document.withChanges(Changes.between(earlier, plan));
        }
        return settings.tiles().map(document::withTiles).orElse(document);
    }

    /** Writes a plan and leaves the stream open. With {@code --vroom}, JSON is in VROOM's form. */
    public void render(PlanDocument document, OutputFormat format, OutputStream out) throws IOException {
        format.require(problem);
        VroomRequest vroom = input.vroom();
        if (format == OutputFormat.JSON && vroom != null && settings.has(Options.VROOM)) {
            vroom.answer(vroom.geometry() ? drawn(document) : document, out);
        } else {
            format.write(format.drawsLines() ? drawn(document) : document, out);
        }
    }

    /** Road lines are found only when a format shows them, and once for all the formats of one plan. */
    public PlanDocument drawn(PlanDocument document) {
        if (roads == null || !document.lines().isEmpty()) {
            return document;
        }
        PlanDocument last = lastDrawn;
        if (last == null || !last.plan().equals(document.plan())) {
            last = document.withLines(roads.lines(document.plan(), this::notice));
            lastDrawn = last;
        }
        return document.withLines(last.lines()).withNotes(document.assumptions(), notices());
    }

    private void warn(String code, Object... parts) {
        notice(Message.of(code, Message.Weight.WARNING, parts));
    }

    private void notice(Message notice) {
        if (notices.add(notice)) {
            listener.add(notice);
        }
    }

    @Override
    public void close() {
        ownRoads.ifPresent(OpenRoads::close);
    }
}
