package io.paperround.internal.search;

import io.paperround.SolveOptions;
import io.paperround.internal.Candidate;
import io.paperround.internal.Instance;
import io.paperround.internal.Obstacles;
import io.paperround.internal.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The search from end to end: survey the problem, build a first plan, improve it. {@code docs/search.md} explains it. */
public final class Search {
    private static final double TABLE_SHARE = 0.2;
    /** The heat at the end and at the start, in typical legs. */
    private static final double COLD = 0.045;

    private static final double HOT = 2;
    /** A town moves from its earlier vehicle only to save this share of what an average town costs. */
    private static final double MOVE_PRICE = 0.1;
    /** A first plan may take this long even when no time is left, which is enough for some hundreds of stops. */
    private static final long GRACE_NANOS = 200_000_000;

    private final Terrain terrain;
    private final Atlas atlas;
    private final HomeRule homes;
    private final long seed;
    private final Consumer<Candidate> onBetter;
    private final List<Integer> towns = new ArrayList<>();
    private final long hopeless;
    private final double movePrice;
    private final double leg;
    private final double legInTown;
    private final Sketch first;
    private Sketch best;
    private long streams;

    /** Builds the first plan. There must always be one, so a budget that runs out only hurries it. */
    public Search(Instance instance, SolveOptions options, Budget budget, Consumer<Candidate> onBetter) {
        this.onBetter = onBetter;
        long begun = System.nanoTime();
        BooleanSupplier hurried = () -> budget.isCutOff() && System.nanoTime() - begun > GRACE_NANOS;
        seed = options.seed();
        terrain = new Terrain(instance);
        homes = new HomeRule(terrain, options);
        try (Crew crew = new Crew(terrain.hasTowns ? options.threads() : 1)) {
            atlas = new Atlas(terrain, crew, seed, hurried);
        }
        boolean[] unservable = Obstacles.hopeless(instance);
        long lost = 0;
        for (int town = 0; town < unservable.length; town++) {
            if (unservable[town]) {
                lost += instance.worth[town];
            } else {
                towns.add(town);
            }
        }
        hopeless = lost;
        // Until costs are known no town is worth moving, but one that no longer fits at home still may.
        double prohibitive =
                terrain.legs.gap / 8 * Arrays.stream(terrain.rate).min().orElse(1);
        Annealer builder = annealer(new Rules(terrain, homes, prohibitive, Rules.REFUSED));
        Sketch start = new Start(builder, towns).fresh(hurried);
        int served = Math.max(1, towns.size() - start.unserved().size());
        movePrice = MOVE_PRICE * start.cost() / served;
        best = start.scored(start.cost() + movePrice * builder.draft.moved);
        first = best;
        leg = typicalLeg(start, false);
        legInTown = typicalLeg(start, true);
        onBetter.accept(best());
    }

    public Candidate best() {
        return best.toCandidate(hopeless);
    }

    /** A few quick steps on one thread, which mend the worst of the first plan. */
    public Candidate open(Budget budget, int steps) {
        Annealer annealer = annealer(rules(Rules.REFUSED));
        annealer.load(Region.whole(best, terrain), false);
        annealer.anneal(new Cooling(leg, legInTown, COLD, COLD), budget.steps(steps, 1), steps, 1);
        if (annealer.best != null && annealer.best.isBetterThan(best)) {
            best = annealer.best;
            onBetter.accept(best());
        }
        return best();
    }

    /** Spends a budget on bettering the best plan so far. */
    public Candidate improve(Budget budget, int threads) {
        if (towns.isEmpty() || budget.spent() >= 1) {
            return best();
        }
        try (Crew crew = new Crew(threads)) {
            atlas.refine(crew, budget, TABLE_SHARE);
            Budget rest = budget.part(1);
            Team team = team(crew, Rules.REFUSED, best, better -> onBetter.accept(better.toCandidate(hopeless)));
            best = team.improve(cooling(team, rest), rest);
            if (homes.applies()) {
                Sketch familiar = new Habit(annealer(rules(Rules.REFUSED)).draft, first).restore(best);
                best = first.isBetterThan(familiar) ? first : familiar;
            }
        }
        return best();
    }

    /** Spends a budget on shortening a plan's longest day, at a cost of up to so many percent more. */
    public Candidate balance(
            Candidate cheapest, double percent, Budget budget, int threads, Consumer<Candidate> onShorter) {
        try (Crew crew = new Crew(threads)) {
            Balance balance = new Balance(this, crew, cheapest.cost() * (1 + percent / 100));
            Sketch start = new Start(annealer(rules(Rules.REFUSED)), towns).from(cheapest.tours(), false);
            best = balance.shorten(start, budget, shorter -> onShorter.accept(shorter.toCandidate(hopeless)));
        }
        return best();
    }

    Rules rules(double longestDay) {
        return new Rules(terrain, homes, movePrice, longestDay);
    }

    /** The best plan found within a budget in which no day is longer than given, starting from one that may have such. */
    Sketch within(double longestDay, Sketch from, Crew crew, Budget budget) {
        Sketch start = new Start(annealer(rules(longestDay)), towns).from(from.tours(), false);
        Team team = team(crew, longestDay, start, better -> {});
        return team.improve(cooling(team, budget), budget);
    }

    private Team team(Crew crew, double longestDay, Sketch start, Consumer<Sketch> listener) {
        Annealer[] annealers = new Annealer[crew.size];
        long firstStream = streams;
        streams += crew.size;
        // Each thread makes its own, so that no two write to neighbouring memory.
        crew.together(thread -> annealers[thread] =
                new Annealer(terrain, atlas, rules(longestDay), new Dice(seed, firstStream + thread)));
        return new Team(crew, annealers, new Dice(seed, streams++), towns, start, listener);
    }

    private Annealer annealer(Rules rules) {
        return new Annealer(terrain, atlas, rules, new Dice(seed, streams++));
    }

    /** The fewer steps there are to a town, the less of the first plan can be melted and still be rebuilt in time. */
    private Cooling cooling(Team team, Budget budget) {
        double stepsPerTown = team.steps(budget) * team.crew.size * (terrain.hasTowns ? 5 : 1) / terrain.towns.length;
        double hot = HOT * Math.min(1, Math.pow(stepsPerTown / 2000, 0.3));
        hot = Math.max(homes.applies() ? Math.min(hot, movePrice / leg) : hot, 2 * COLD);
        return new Cooling(leg, legInTown, hot, COLD);
    }

    /** The mean cost of a plan's legs inside towns, or of those between towns; never zero. */
    private double typicalLeg(Sketch sketch, boolean inTown) {
        double total = 0;
        int count = 0;
        for (Tour tour : sketch.tours()) {
            for (int i = 1; i < tour.stops.length; i++) {
                if ((terrain.townOf[tour.stops[i - 1]] == terrain.townOf[tour.stops[i]]) == inTown) {
                    total += terrain.rate[tour.kind] * terrain.legs.seconds(tour.stops[i - 1], tour.stops[i]);
                    count++;
                }
            }
        }
        return total > 0
                ? total / count
                : Math.max(1e-6, sketch.cost() / (1 + 2 * sketch.tours().size()));
    }
}
