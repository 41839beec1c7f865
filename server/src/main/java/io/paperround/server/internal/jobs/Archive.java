package io.paperround.server.internal.jobs;

import io.javalin.http.HttpStatus;
import io.paperround.Plan;
import io.paperround.Verdict;
import io.paperround.Violation;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.PlanReader;
import io.paperround.formats.internal.match.ListedPlan;
import io.paperround.formats.internal.summary.Prose;
import io.paperround.internal.Bounds;
import io.paperround.internal.Message;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Notices;
import io.paperround.planner.internal.Options;
import io.paperround.server.internal.store.Job;
import io.paperround.server.internal.store.JobStore;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Brings the plans of finished jobs back from the store, and keeps the last few at hand. */
final class Archive {
    private static final int KEPT = 4;
    private static final double SAME_COST = 0.005;
    private static final int MOST_RULES = 3;

    private final JobStore store;
    private final Planning planning;
    private final Map<String, SoftReference<Planned>> recent = new LinkedHashMap<>(KEPT, 1, true);
    private final Object reopening = new Object();

    Archive(JobStore store, Planning planning) {
        this.store = store;
        this.planning = planning;
    }

    Planned planOf(Job job, Job.Best best) {
        return remembered(job.id()).orElseGet(() -> {
            // One at a time: the page asks for a plan in several calls, and each would work out the roads again.
            synchronized (reopening) {
                Planned planned = remembered(job.id()).orElseGet(() -> reopen(job.id(), best));
                remember(job.id(), planned);
                return planned;
            }
        });
    }

    private Planned reopen(String id, Job.Best best) {
        LoadedSubmission round = planning.open(store.submission(id).orElseThrow(Refusal::noSuchJob));
        Source json = Source.of("The stored plan", store.plan(id).orElseThrow(Refusal::noSuchJob));
        ListedPlan listed = PlanReader.read(json, round.problem(), Notices.NONE);
        // The upload is the one that the plan was made from, so word of which stop is which would only alarm.
        Verdict verdict = round.planner()
                .check(listed.matchedTo(round.problem(), Notices.NONE).outline());
        Plan plan = round.planner().asSolved(verdict.plan());
        boolean sameCost = Math.abs(plan.cost() - best.cost()) < SAME_COST;
        if (verdict.isValid() && sameCost && listed.hasFiguresOf(plan)) {
            Double bound = best.lowerBound();
            return round.with(bound == null ? plan : Bounds.restore(plan, bound));
        }

        boolean otherTravel = listed.hasOtherTravelTimes(round.problem());
        String cause = otherTravel
                ? "The server's travel times have changed since this plan was made"
                : sameCost
                        ? "Some of the uploaded values are read differently than when this plan was made"
                        : "The travel times or the reading of the upload have changed since this plan was made";
        List<String> broken =
                verdict.violations().stream().map(Violation::message).toList();
        String outcome =
                broken.isEmpty() ? "" : ", and now " + Prose.list(broken, "; ", MOST_RULES) + ". Plan the round again";
        // In a job of an earlier version a corrected cell may be what breaks the rule, and such a job must always open.
        if (!broken.isEmpty() && otherTravel && !round.planner().settings().has(Options.LITERAL)) {
            throw new Refusal(HttpStatus.CONFLICT, cause + outcome);
        }
        String figures = sameCost
                ? ". The times and loads shown are today's."
                : ". It cost " + MessageNumbers.number(best.cost()) + " then; the times shown are today's.";
        String code = otherTravel ? "roads-changed" : "reading-changed";
        return round.with(plan).noting(List.of(Message.of(code, Message.Weight.WARNING, cause, outcome, figures)));
    }

    private synchronized Optional<Planned> remembered(String id) {
        return Optional.ofNullable(recent.get(id)).map(SoftReference::get);
    }

    synchronized void remember(String id, Planned planned) {
        recent.put(id, new SoftReference<>(planned));
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    synchronized void forget(String id) {
        recent.remove(id);
    }
}
