package io.paperround.internal;

import io.paperround.PlanChecker;
import io.paperround.SolveOptions;
import io.paperround.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Decides which solvers run. */
public final class Strategy {
    /** The best plan, and a bound on the cost of any plan that serves as much. */
    public record Outcome(Candidate best, OptionalDouble lowerBound) {}

    private Strategy() {}

    /** First fit: each town is appended to the first route that the checker lets take it. */
    public static Outcome run(Instance instance, SolveOptions options, long started, Consumer<Candidate> onBetter) {
        Candidate best = new Candidate(List.of(), Arrays.stream(instance.worth).sum(), 0);
        for (int town = 0; town < instance.towns.length; town++) {
            int routes = best.tours().size();
            for (int at = 0; at < routes + instance.kinds.length; at++) {
                List<Tour> tours = new ArrayList<>(best.tours());
                Tour old = at < routes ? tours.remove(at) : new Tour(at - routes, Tour.ANY, new int[0]);
                int[] stops = Arrays.copyOf(old.stops, old.stops.length + instance.towns[town].length);
                System.arraycopy(instance.towns[town], 0, stops, old.stops.length, instance.towns[town].length);
                tours.add(0, new Tour(old.kind, Tour.ANY, stops));
                Verdict verdict = PlanChecker.check(instance.problem, instance.outline(tours));
                if (verdict.isValid()) {
                    best = new Candidate(
                            tours,
                            best.missed() - instance.worth[town],
                            verdict.plan().cost());
                    break;
                }
            }
        }
        onBetter.accept(best);
        return new Outcome(best, OptionalDouble.empty());
    }
}
