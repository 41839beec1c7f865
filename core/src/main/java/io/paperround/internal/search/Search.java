package io.paperround.internal.search;

import static io.paperround.internal.search.ClockRule.ANY_DAY;

import io.paperround.SolveOptions;
import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.internal.Obstacles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The search from end to end: survey the problem, build a first plan, improve it. {@code docs/search.md} explains it. */
public final class Search {
    private static final double OPENING_SHARE = 0.02;
    private static final long OPENING_STEPS_PER_TOWN = 4;
    private static final double MINIATURE_SHARE = 0.4;
    private static final double TABLE_SHARE = 0.2;

    /** The heat, in typical legs, at which the search takes over from a miniature, and at which both end. */
    private static final double WARM = 0.3;

    private static final double MINIATURE_COLD = 0.025;

    /** A town moves from its earlier vehicle only to save this share of what an average town costs. */
    private static final double MOVE_PRICE = 0.1;

    /** A first plan may take this long even when no time is left, which is enough for some hundreds of stops. */
    private static final long GRACE_NANOS = 200_000_000;

    private final Terrain terrain;
    private final Workshop workshop;
    private final Consumer<Candidate> onBetter;

    /** The worth of the towns that are proven unservable. */
    private final long hopeless;

    private final Sketch first;
    private final Cooling cooling;
    private Sketch best;

    /** Builds the first plan. There must always be one, so a budget that runs out only hurries it. */
    public Search(Instance instance, SolveOptions options, Budget budget, Consumer<Candidate> onBetter) {
        this.onBetter = onBetter;
        long begun = System.nanoTime();
        BooleanSupplier hurried = () -> budget.isCutOff() && System.nanoTime() - begun > GRACE_NANOS;
        terrain = new Terrain(instance);
        List<Integer> towns = new ArrayList<>();
        try (Crew crew = new Crew(terrain.hasTowns ? options.threads() : 1)) {
            Atlas atlas = new Atlas(terrain, crew, options.seed(), hurried);
            hopeless = sortOut(instance, towns);
            workshop = new Workshop(terrain, atlas, new HomeRule(terrain, options), towns, options.seed());
        }
        // Until costs are known no town is worth moving, but one that no longer fits at home still may.
        workshop.movePrice =
                terrain.legs.gap / 8 * Arrays.stream(terrain.rate).min().orElse(1);
        Annealer builder = workshop.annealer(ANY_DAY);
        Sketch start = new Start(builder, towns).fresh(hurried);
        workshop.movePrice = MOVE_PRICE
                * start.cost()
                / Math.max(1, towns.size() - start.unserved().size());
        first = start.scored(start.cost() + workshop.movePrice * builder.draft.moved);
        best = first;
        Cooling usual = Cooling.toSuit(first, terrain);
        cooling = workshop.homes.applies()
                ? usual.noHotterThan(Math.max(workshop.movePrice / usual.leg(), 2 * usual.cold()))
                : usual;
        onBetter.accept(best());
    }

    /** Lists the towns that are worth trying, and returns the worth of the others. */
    private static long sortOut(Instance instance, List<Integer> towns) {
        boolean[] unservable = Obstacles.hopeless(instance);
        long lost = 0;
        for (int town = 0; town < unservable.length; town++) {
            if (unservable[town]) {
                lost += instance.worth[town];
            } else {
                towns.add(town);
            }
        }
        return lost;
    }

    public Candidate best() {
        return best.toCandidate(hopeless);
    }

    /** A few quick steps on one thread, which mend the worst of the first plan. */
    public Candidate open(Budget budget, long steps) {
        Annealer annealer = workshop.annealer(ANY_DAY);
        annealer.load(Region.whole(best, terrain), false);
        annealer.anneal(cooling.noHotterThan(cooling.cold()), budget.steps(steps, 1), steps, 1);
        offer(annealer.best);
        return best();
    }

    /** Spends a budget on bettering the best plan so far. */
    public Candidate improve(Budget budget, int threads) {
        if (workshop.towns.isEmpty() || budget.spent() >= 1) {
            return best();
        }
        try (Crew crew = new Crew(threads)) {
            Team team = workshop.team(crew, ANY_DAY, best, this::offer);
            Cooling schedule = cooling;
            if (Miniature.suits(team, budget)) {
                schedule = planInMiniature(team, budget);
            } else if (terrain.hasTowns && !workshop.homes.applies()) {
                // The first plan is poor, and the tables take a while.
                long steps = Math.min(OPENING_STEPS_PER_TOWN * terrain.towns.length, budget.stepsIn(OPENING_SHARE));
                open(budget.part(OPENING_SHARE), steps);
                team.offer(best);
            }
            workshop.atlas.refine(crew, budget, budget.spent() + TABLE_SHARE);
            team.improve(schedule, budget.part(1));
        }
        if (workshop.homes.applies()) {
            Sketch familiar = new Habit(workshop.annealer(ANY_DAY).draft, first).restore(best);
            best = first.isBetterThan(familiar) ? first : familiar;
        }
        return best();
    }

    /** Returns the cooling for what follows: mild if the miniature gave the best plan, so as not to melt it. */
    private Cooling planInMiniature(Team team, Budget budget) {
        Sketch before = best;
        Budget part = budget.part(MINIATURE_SHARE);
        new Miniature(workshop, team, part).run(cooling.endingAt(MINIATURE_COLD));
        budget.count(part.iterations, 1);
        return best.isBetterThan(before)
                ? Cooling.toSuit(best, terrain).noHotterThan(WARM).endingAt(MINIATURE_COLD)
                : cooling;
    }

    /** Spends a budget on shortening a plan's longest day, at a cost of up to so many percent more. */
    public Candidate balance(
            Candidate cheapest, double percent, Budget budget, int threads, Consumer<Candidate> onShorter) {
        try (Crew crew = new Crew(threads)) {
            Balance balance = new Balance(workshop, crew, cooling, cheapest.cost() * (1 + percent / 100));
            Sketch start = workshop.mended(cheapest.tours(), ANY_DAY);
            best = balance.shorten(start, budget, shorter -> onShorter.accept(shorter.toCandidate(hopeless)));
        }
        return best();
    }

    private void offer(@Nullable Sketch valid) {
        if (valid != null && valid.isBetterThan(best)) {
            best = valid;
            onBetter.accept(best());
        }
    }
}
