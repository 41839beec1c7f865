package io.paperround.internal.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Town;
import io.paperround.testing.Districts;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a run has to show when it is stopped, or when its problem is looser than another. */
@Tag("unaudited")
class HeadStartTest {
    private static SolveOptions.Builder options(long iterations) {
        return SolveOptions.builder()
                .algorithm(SolveOptions.Algorithm.SEARCH)
                .threads(1)
                .iterations(iterations);
    }

    /** The search asks whether to stop after so many steps, so its questions are a clock that is the same everywhere. */
    @Test
    void aLongRunThatIsStoppedIsNearlyAsGoodAsAShortOne() {
        Problem problem = Districts.plain(1500);
        AtomicLong polls = new AtomicLong();
        Plan brief = Solver.solve(
                problem,
                options(200_000).stopWhen(() -> polls.incrementAndGet() < 0).build());

        Plan stopped = Solver.solve(
                problem,
                options(10_000_000).stopWhen(() -> polls.decrementAndGet() < 0).build());

        assertThat(stopped.cost()).isLessThan(1.01 * brief.cost());
    }

    @Test
    void ignoringTownsIsNoDearerThanKeepingThemWhole() {
        Problem whole = Districts.clustered(400, 25);
        Problem loose = whole.toBuilder().townRule(Town.Rule.IGNORED).build();

        assertThat(Solver.solve(loose, options(3000).build()).cost())
                .isLessThan(Solver.solve(whole, options(3000).build()).cost() + 1e-6);
    }
}
